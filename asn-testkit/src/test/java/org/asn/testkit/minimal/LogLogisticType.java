package org.asn.testkit.minimal;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;
import org.asn.testkit.DistributionExample;

/** A heavy tail: the mean is infinite up to a shape of 1, and the variance up to 2. */
public class LogLogisticType implements DistributionType {
  @Override
  public String name() {
    return "loglogistic";
  }

  @Override
  public List<String> parameterNames() {
    return List.of("median", "shape");
  }

  @Override
  public Distribution create(Parameters parameters) {
    double median = parameters.positive("median");
    double shape = parameters.positive("shape");
    return Distribution.of(
        0, Double.POSITIVE_INFINITY, time -> 1 / (1 + Math.pow(median / time, shape)));
  }

  public static Parameters parameters(double median, double shape) {
    return Parameters.none().with("median", median).with("shape", shape);
  }

  /** Returns the mean of the duration to a power, from its closed form. */
  public static double moment(double median, double shape, int order) {
    double angle = order * Math.PI / shape;
    return shape <= order
        ? Double.POSITIVE_INFINITY
        : Math.pow(median, order) * angle / Math.sin(angle);
  }

  public static DistributionExample example(double median, double shape) {
    double mean = moment(median, shape, 1);
    return DistributionExample.of(parameters(median, shape))
        .withCdf(median, 0.5)
        .withMean(mean)
        .withVariance(
            shape <= 2 ? Double.POSITIVE_INFINITY : moment(median, shape, 2) - mean * mean)
        .withTolerance(1e-4);
  }
}
