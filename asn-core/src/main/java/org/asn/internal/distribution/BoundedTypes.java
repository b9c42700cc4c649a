package org.asn.internal.distribution;

import java.util.List;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.asn.distribution.Distribution;
import org.asn.distribution.Parameters;

/** The types that have a least and a greatest duration. Equal bounds give a constant. */
public final class BoundedTypes {
  private BoundedTypes() {}

  /** The uniform distribution. */
  public static final class Uniform extends BuiltInType {
    /** Creates the type. */
    public Uniform() {
      super("uniform", "equally likely anywhere between two bounds", "min", "max");
    }

    @Override
    public Distribution create(Parameters parameters) {
      double[] ends = rising(parameters, "min", "max");
      return ends[0] == ends[1] ? Points.at(ends[0]) : new Polyline(ends, new double[] {0, 1});
    }
  }

  /** The beta distribution. */
  public static final class Beta extends BuiltInType {
    /** Creates the type. */
    public Beta() {
      super("beta", "a beta distribution between two bounds", "alpha", "beta", "min", "max");
    }

    @Override
    public Distribution create(Parameters parameters) {
      double alpha = parameters.positive("alpha");
      double beta = parameters.positive("beta");
      double[] ends = rising(parameters, "min", "max");
      return ends[0] == ends[1]
          ? Points.at(ends[0])
          : new StretchedBeta(alpha, beta, ends[0], ends[1]);
    }
  }

  /** The triangular distribution. */
  public static final class Triangular extends ThreePoint {
    /** Creates the type. */
    public Triangular() {
      super("triangular", "three estimates joined by straight lines");
    }

    @Override
    Distribution shape(double min, double mode, double max) {
      return new Triangle(min, mode, max);
    }
  }

  /** The PERT distribution. */
  public static final class Pert extends ThreePoint {
    /** Creates the type. */
    public Pert() {
      super("pert", "three estimates as a beta distribution, the mode weighted 4");
    }

    @Override
    Distribution shape(double min, double mode, double max) {
      double share = (mode - min) / (max - min);
      return new StretchedBeta(1 + 4 * share, 5 - 4 * share, min, max);
    }
  }

  /** A shape given by its mode and either its bounds or its 10th and 90th percentiles. */
  abstract static class ThreePoint extends BuiltInType {
    ThreePoint(String name, String description) {
      super(name, description, "min", "mode", "max", "p10", "p90");
    }

    abstract Distribution shape(double min, double mode, double max);

    @Override
    public final Distribution create(Parameters parameters) {
      boolean percentiles = usesSecond(parameters, List.of("min", "max"), List.of("p10", "p90"));
      double[] given =
          percentiles
              ? rising(parameters, "p10", "mode", "p90")
              : rising(parameters, "min", "mode", "max");
      if (given[0] == given[2]) {
        return Points.at(given[0]);
      }
      return percentiles
          ? fromPercentiles(given[0], given[1], given[2])
          : shape(given[0], given[1], given[2]);
    }

    /** Finds the unit shape whose mode divides its percentiles as given, then stretches it. */
    private Distribution fromPercentiles(double p10, double mode, double p90) {
      double wanted = (mode - p10) / (p90 - p10);
      double peak = new BrentSolver(1e-15, 1e-15, 0).solve(500, at -> modeShare(at) - wanted, 0, 1);
      Distribution unit = shape(0, peak, 1);
      double width = (p90 - p10) / (unit.quantile(0.9) - unit.quantile(0.1));
      Distribution fitted = shape(mode - peak * width, mode, mode + (1 - peak) * width);
      return fitted.min() < 0 ? new FlooredAtZero(fitted) : fitted;
    }

    private double modeShare(double peak) {
      Distribution unit = shape(0, peak, 1);
      double low = unit.quantile(0.1);
      return (peak - low) / (unit.quantile(0.9) - low);
    }
  }
}
