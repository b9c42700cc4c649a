package org.asn.internal.distribution;

import java.util.List;

/** The triangular distribution. */
record Triangle(double min, double mode, double max) implements Composite {
  @Override
  public double cdf(double time) {
    if (time <= min || time >= max) {
      return time <= min ? 0 : 1;
    }
    return time < mode
        ? (time - min) / (max - min) * ((time - min) / (mode - min))
        : 1 - (max - time) / (max - min) * ((max - time) / (max - mode));
  }

  @Override
  public double quantile(double probability) {
    double width = max - min;
    double time =
        probability * width < mode - min
            ? min + Math.sqrt(probability * width * (mode - min))
            : max - Math.sqrt((1 - probability) * width * (max - mode));
    return Math.max(min, time);
  }

  @Override
  public double mean() {
    return (min + mode + max) / 3;
  }

  @Override
  public double variance() {
    double rise = mode - min;
    double fall = max - mode;
    return (rise * rise + rise * fall + fall * fall) / 18;
  }

  @Override
  public List<Double> kinks() {
    return min < mode && mode < max ? List.of(mode) : List.of();
  }
}
