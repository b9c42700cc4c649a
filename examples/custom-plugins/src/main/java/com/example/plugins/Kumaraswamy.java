package com.example.plugins;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;

/** The Kumaraswamy distribution: shaped like a beta, with a distribution function in one line. */
public final class Kumaraswamy implements DistributionType {
  @Override
  public String name() {
    return "kumaraswamy";
  }

  @Override
  public List<String> parameterNames() {
    return List.of("a", "b", "min", "max");
  }

  @Override
  public Distribution create(Parameters parameters) {
    double a = parameters.positive("a");
    double b = parameters.positive("b");
    double min = parameters.number("min");
    double max = parameters.number("max");
    return Distribution.of(
        min, max, time -> 1 - Math.pow(1 - Math.pow((time - min) / (max - min), a), b));
  }
}
