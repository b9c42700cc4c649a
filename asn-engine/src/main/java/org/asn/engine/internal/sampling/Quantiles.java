package org.asn.engine.internal.sampling;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;

/** A fast quantile function, by chance or by normal score. */
interface Quantiles {
  /** Returns the quantile of a normal score. */
  double atScore(double score);

  /** Returns the quantile of a chance. */
  default double atChance(double chance) {
    return atScore(Gaussian.score(chance));
  }

  /** Tabulates a duration's quantiles. */
  static Quantiles of(Distribution duration) {
    List<PointMass> masses = duration.pointMasses();
    double mass = 0;
    for (PointMass jump : masses) {
      mass += jump.probability();
    }
    return mass > 1 - Times.ROUNDING ? new Steps(masses) : new QuantileSpline(duration);
  }

  /** The quantiles of a duration with finitely many values. */
  final class Steps implements Quantiles {
    private final double[] values;
    private final double[] chances;
    private final double[] scores;

    Steps(List<PointMass> masses) {
      values = new double[masses.size()];
      chances = new double[values.length - 1];
      scores = new double[chances.length];
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        values[i] = masses.get(i).value();
        sum += masses.get(i).probability();
        if (i < chances.length) {
          chances[i] = sum;
          scores[i] = Gaussian.score(sum);
        }
      }
    }

    @Override
    public double atScore(double score) {
      return values[Sorted.countUpTo(scores, score)];
    }

    @Override
    public double atChance(double chance) {
      return values[Sorted.countUpTo(chances, chance)];
    }
  }

  /**
   * Another's quantiles with the chance of exceeding each time scaled: down for a risk, which is 0
   * otherwise, and up for work that is known to have lasted for some time.
   */
  final class ScaledTail implements Quantiles {
    private final Quantiles whole;
    private final double factor;
    private final double least;
    private final double leastScore;

    ScaledTail(Quantiles whole, double factor, double least) {
      this.whole = whole;
      this.factor = factor;
      this.least = least;
      leastScore = Gaussian.score(1 - factor);
    }

    @Override
    public double atScore(double score) {
      return score <= leastScore ? least : beyond(Gaussian.chance(-score));
    }

    @Override
    public double atChance(double chance) {
      return 1 - chance >= factor ? least : beyond(1 - chance);
    }

    private double beyond(double tail) {
      return Math.max(least, whole.atScore(-Gaussian.score(tail / factor)));
    }
  }
}
