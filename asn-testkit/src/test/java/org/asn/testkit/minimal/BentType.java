package org.asn.testkit.minimal;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;
import org.asn.testkit.DistributionExample;

/**
 * A distribution function and a support, and nothing else. It is straight from 0 to {@code at},
 * where it reaches {@code before} and jumps to {@code after}, and straight again to {@code max}.
 * Neither the kink nor the jump is declared.
 */
public class BentType implements DistributionType {
  @Override
  public String name() {
    return "bent";
  }

  @Override
  public List<String> parameterNames() {
    return List.of("at", "before", "after", "max");
  }

  @Override
  public Distribution create(Parameters parameters) {
    double at = parameters.positive("at");
    double before = parameters.positive("before");
    double after = parameters.number("after");
    double max = parameters.number("max");
    if (at >= max || before > after || after > 1) {
      throw new IllegalArgumentException("keep at < max, and before <= after <= 1");
    }
    return Distribution.of(
        0, max, t -> t < at ? before * t / at : after + (1 - after) * (t - at) / (max - at));
  }

  public static Parameters parameters(double at, double before, double after, double max) {
    return Parameters.none()
        .with("at", at)
        .with("before", before)
        .with("after", after)
        .with("max", max);
  }

  /** The figures are those of a mix of two uniforms and a constant. */
  public static List<DistributionExample> examples() {
    return List.of(
        DistributionExample.of(parameters(1, 0.6, 0.6, 3))
            .withCdf(2, 0.8)
            .withQuantile(0.3, 0.5)
            .withMean(0.6 * 0.5 + 0.4 * 2)
            .withVariance(0.6 / 3 + 0.4 * 13 / 3 - 1.1 * 1.1),
        DistributionExample.of(parameters(1, 0.55, 0.65, 3))
            .withCdf(1, 0.65)
            .withQuantile(0.6, 1)
            .withMean(0.55 * 0.5 + 0.1 + 0.35 * 2)
            .withVariance(0.55 / 3 + 0.1 + 0.35 * 13 / 3 - 1.075 * 1.075));
  }
}
