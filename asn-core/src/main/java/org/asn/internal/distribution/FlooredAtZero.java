package org.asn.internal.distribution;

import java.util.List;
import java.util.random.RandomGenerator;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;

/** A distribution that reaches below 0, with that part counted as a duration of 0. */
record FlooredAtZero(Distribution inner) implements Composite {
  @Override
  public double cdf(double time) {
    return time < 0 ? 0 : inner.cdf(time);
  }

  @Override
  public double min() {
    return 0;
  }

  @Override
  public double max() {
    return inner.max();
  }

  @Override
  public double quantile(double probability) {
    return Math.max(0, inner.quantile(probability));
  }

  @Override
  public double sample(RandomGenerator random) {
    return Math.max(0, inner.sample(random));
  }

  @Override
  public List<Double> kinks() {
    return inner.kinks().stream().filter(kink -> kink > 0).toList();
  }

  @Override
  public List<String> warnings() {
    return List.of(
        "p10, mode and p90 imply a min of "
            + Text.number(inner.min(), 3)
            + "; the "
            + Text.number(100 * inner.cdf(0), 2)
            + "% below 0 counts as a duration of 0");
  }
}
