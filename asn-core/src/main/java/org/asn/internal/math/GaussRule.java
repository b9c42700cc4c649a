package org.asn.internal.math;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** A Gauss-Legendre rule on the interval from 0 to 1. */
public final class GaussRule {
  public final double[] points;
  public final double[] weights;

  /** Builds the rule with a factory of its own, since a factory's cache is not thread-safe. */
  public GaussRule(int size) {
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(size);
    points = new double[size];
    weights = new double[size];
    for (int i = 0; i < size; i++) {
      points[i] = (rule.getPoint(i) + 1) / 2;
      weights[i] = rule.getWeight(i) / 2;
    }
  }

  /** Integrates a function from {@code from} to {@code to}. */
  public double integrate(DoubleUnaryOperator function, double from, double to) {
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      sum += weights[i] * function.applyAsDouble(from + points[i] * (to - from));
    }
    return sum * (to - from);
  }
}
