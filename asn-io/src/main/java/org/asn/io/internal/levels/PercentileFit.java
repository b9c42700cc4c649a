package org.asn.io.internal.levels;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.io.internal.common.Words;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Finds a distribution that has given percentiles, by quantile matching.
 *
 * <p>Two percentiles fix the place and width of a family. A third, or a mode, fixes its skew, which
 * is found by bisection, since the share of the range that lies below the middle figure is monotone
 * in it. Where no family fits, the percentiles are joined by lines on normal probability paper.
 */
final class PercentileFit {
  /** A distribution's type and its parameters, a list being any with more than one number. */
  record Fit(String type, Map<String, List<Double>> parameters) {}

  /** Halving an interval this often leaves less than the rounding of a double. */
  private static final int HALVINGS = 55;

  /** The range of a lognormal's sigma: below it is a normal, above it no plausible duration. */
  private static final double LEAST_SIGMA = 0.02;

  private static final double MOST_SIGMA = 3;

  /** A normal that is cut at 0 so many deviations from its mean loses less than 1e-6. */
  private static final double UNCUT = 4.8;

  /**
   * The normal scores at which joined lines get corners of their own. They end at the outer two.
   */
  private static final double[] SCORES = {-3, -2, -0.6, 0.6, 2, 3};

  /** The standard normal, moved to where its cut at 0 is nothing. */
  private static final double FAR = 40;

  private static final Distribution NORMAL = Distributions.normal(FAR, 1);

  private final double[] chances;
  private final double[] values;
  private final int last;

  private PercentileFit(SortedMap<Double, Double> points) {
    chances = points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
    values = points.values().stream().mapToDouble(Double::doubleValue).toArray();
    last = values.length - 1;
  }

  /**
   * Fits two or more points, of which 0 and 1 are the bounds.
   *
   * @param type the family, or empty to choose one
   * @param mode the most likely value, with two points only; or null
   * @throws InvalidInputException with no place, if nothing fits
   */
  static Fit of(String type, SortedMap<Double, Double> points, @Nullable Double mode) {
    return new PercentileFit(points).fit(type, mode);
  }

  private Fit fit(String type, @Nullable Double mode) {
    for (int i = 0; i <= last; i++) {
      if (values[i] < (i == 0 ? 0 : values[i - 1])) {
        throw new InvalidInputException(
            "",
            "its percentiles do not rise from 0 or more",
            "Give a longer duration for each higher percentile");
      }
    }
    if (values[0] == values[last] && (mode == null || mode == values[0])) {
      return fit("constant", "value", values[0]);
    }
    boolean threePoint = type.equals("pert") || type.equals("triangular");
    boolean bounded = chances[0] == 0 || chances[last] == 1;
    Fit fit = null;
    if (mode != null) {
      fit = threePoint || type.isEmpty() ? threePoint(type, mode) : null;
    } else if (last == 2 && (threePoint || (type.isEmpty() && bounded))) {
      fit = threePoint(type, null);
    } else if (last == 1 && (!bounded || type.equals("uniform"))) {
      fit = twoPoint(type.isEmpty() && values[0] > 0 ? "lognormal" : type);
    } else if (last == 2 && !bounded) {
      fit = skewed(type);
    }
    if (fit == null && mode == null && type.isEmpty() && (last > 1 || !bounded)) {
      fit = joined();
    }
    if (fit == null) {
      throw new InvalidInputException(
          "",
          "no "
              + (type.isEmpty() ? "PERT" : Words.quote(type))
              + " distribution has these percentiles"
              + (mode == null ? "" : " and this mode"),
          "Give two percentiles and the most likely duration, or three percentiles and no distribution");
    }
    return fit;
  }

  private @Nullable Fit twoPoint(String type) {
    double scores = score(chances[last]) - score(chances[0]);
    if (type.equals("uniform")) {
      double width = (values[last] - values[0]) / (chances[last] - chances[0]);
      double min = values[0] - chances[0] * width;
      return min < 0 ? null : fit(type, "min", min, "max", min + width);
    } else if (type.equals("normal")) {
      double sd = (values[last] - values[0]) / scores;
      return fit(type, "mean", values[0] - sd * score(chances[0]), "sd", sd);
    } else if (type.equals("lognormal") && values[0] > 0) {
      return lognormal(Math.log(values[last] / values[0]) / scores, 0);
    }
    return null;
  }

  private Fit lognormal(double sigma, double shift) {
    double mean = (values[0] - shift) * Math.exp(sigma * sigma / 2 - sigma * score(chances[0]));
    double sd = mean * Math.sqrt(Math.expm1(sigma * sigma));
    Fit fit = fit("lognormal", "mean", mean, "sd", sd);
    if (shift > 0) {
      fit.parameters().put("shift", List.of(shift));
    }
    return fit;
  }

  /** Fits three percentiles by a normal if they allow it, or else by a shifted lognormal. */
  private @Nullable Fit skewed(String type) {
    double share = (values[1] - values[0]) / (values[2] - values[0]);
    double[] z = Arrays.stream(chances).map(PercentileFit::score).toArray();
    boolean even = Math.abs(share - (z[1] - z[0]) / (z[2] - z[0])) < 1e-9;
    double sd = (values[2] - values[0]) / (z[2] - z[0]);
    if (even && (type.equals("normal") || (type.isEmpty() && values[1] - sd * z[1] > UNCUT * sd))) {
      return twoPoint("normal");
    }
    Double sigma =
        solve(
            s -> Math.expm1(s * (z[1] - z[0])) / Math.expm1(s * (z[2] - z[0])) - share,
            LEAST_SIGMA,
            MOST_SIGMA);
    if (sigma == null || !(type.isEmpty() || type.equals("lognormal"))) {
      return null;
    }
    double shift = values[0] - (values[2] - values[0]) / Math.expm1(sigma * (z[2] - z[0]));
    return shift > -1e-9 * values[0] ? lognormal(sigma, Math.max(0, shift)) : null;
  }

  /** Finds where the peak of a unit shape divides its percentiles as given, then stretches it. */
  private @Nullable Fit threePoint(String named, @Nullable Double mode) {
    String type = named.isEmpty() ? "pert" : named;
    double share = ((mode == null ? values[1] : mode) - values[0]) / (values[last] - values[0]);
    Double peak =
        solve(
            at -> {
              Distribution unit = unit(type, at);
              double low = unit.quantile(chances[0]);
              double middle = mode == null ? unit.quantile(chances[1]) : at;
              return (middle - low) / (unit.quantile(chances[last]) - low) - share;
            },
            0,
            1);
    if (peak == null) {
      return null;
    }
    Distribution unit = unit(type, peak);
    double width =
        (values[last] - values[0]) / (unit.quantile(chances[last]) - unit.quantile(chances[0]));
    double min = values[0] - width * unit.quantile(chances[0]);
    // Only the form with p10 and p90 may reach below 0, where the type then floors it.
    Fit fit =
        min >= 0
            ? fit(type, "min", min, "max", min + width)
            : fit(
                type,
                "p10",
                min + width * unit.quantile(0.1),
                "p90",
                min + width * unit.quantile(0.9));
    fit.parameters().put("mode", List.of(min + width * peak));
    return fit;
  }

  private static Distribution unit(String type, double peak) {
    return type.equals("pert")
        ? Distributions.pert(0, peak, 1)
        : Distributions.triangular(0, peak, 1);
  }

  private Fit joined() {
    SortedMap<Double, Double> corners = new TreeMap<>();
    int from = chances[0] == 0 ? 1 : 0;
    int to = chances[last] == 1 ? last - 1 : last;
    for (int k = 0; k < SCORES.length && from < to; k++) {
      double z = SCORES[k];
      double chance = k == 0 ? 0 : k == SCORES.length - 1 ? 1 : NORMAL.cdf(FAR + z);
      int i = from;
      while (i + 1 < to && chances[i + 1] < chance) {
        i++;
      }
      double slope = (values[i + 1] - values[i]) / (score(chances[i + 1]) - score(chances[i]));
      double value = values[i] + slope * (z - score(chances[i]));
      double most = to < last ? values[last] : Double.MAX_VALUE;
      corners.put(chance, Math.min(most, Math.max(from > 0 ? values[0] : 0, value)));
    }
    for (int i = 0; i <= last; i++) {
      corners.put(chances[i], values[i]);
    }
    return new Fit(
        "cumulative",
        Map.of(
            "values",
            List.copyOf(corners.values()),
            "probabilities",
            List.copyOf(corners.keySet())));
  }

  /** Returns where a monotone function is 0, or null if it is not so between the ends. */
  private static @Nullable Double solve(DoubleUnaryOperator function, double from, double to) {
    double low = from;
    double high = to;
    double atLow = function.applyAsDouble(low);
    if (!(atLow * function.applyAsDouble(high) <= 0)) {
      return null;
    }
    for (int i = 0; i < HALVINGS; i++) {
      double middle = (low + high) / 2;
      if (function.applyAsDouble(middle) * atLow > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }

  private static double score(double chance) {
    return NORMAL.quantile(chance) - FAR;
  }

  private static Fit fit(String type, String name, double value) {
    return new Fit(type, new LinkedHashMap<>(Map.of(name, List.of(value))));
  }

  private static Fit fit(String type, String first, double a, String second, double b) {
    Fit fit = fit(type, first, a);
    fit.parameters().put(second, List.of(b));
    return fit;
  }
}
