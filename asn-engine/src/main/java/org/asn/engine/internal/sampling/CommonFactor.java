package org.asn.engine.internal.sampling;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Sorted;
import org.asn.model.Activity;
import org.asn.model.Correlation;
import org.asn.model.Run;
import org.asn.model.Step;

/**
 * The normal factor that a correlated group's durations share, given those that are known.
 *
 * <p>Each duration's score is {@code load * factor + own * noise}. A finished activity tells its
 * score, or a range of it, and a running one a least score. The factor's posterior is their
 * likelihood times its prior, on a grid, and is drawn by inversion.
 */
final class CommonFactor implements Quantiles {
  /** The grid covers the scores that a prior chance of 1e-15 allows. */
  private static final double WIDEST = 8;

  /** The cells are under half as wide as the narrowest likelihood. */
  private static final int CELLS = 4000;

  /** At a correlation of 1, two durations that differ would contradict each other. */
  private static final double LEAST_OWN = 0.01;

  /** A duration outside its estimate's range counts as this far into the tail. */
  private static final double RAREST = 1e-4;

  final double load;
  final double own;

  /** The posterior chance up to each cell's end; empty while nothing is known. */
  private final double[] cumulative;

  CommonFactor(Correlation group, Run run) {
    load = Math.sqrt(group.correlation());
    Set<Activity> members = Set.copyOf(group.activities());
    Predicate<Step> telling =
        step ->
            members.contains(step.activity())
                && step.level().duration().min() < step.level().duration().max();
    List<Step> done = run.steps().stream().filter(telling).toList();
    List<Step> running = run.running().stream().filter(telling).toList();
    cumulative = new double[done.isEmpty() && running.isEmpty() ? 0 : CELLS];
    own = Math.max(cumulative.length == 0 ? 0 : LEAST_OWN, Math.sqrt(1 - group.correlation()));
    if (cumulative.length > 0) {
      double[] logs = new double[CELLS];
      Arrays.setAll(logs, cell -> -factor(cell + 0.5) * factor(cell + 0.5) / 2);
      done.forEach(step -> observe(step, logs));
      running.forEach(step -> observe(leastScore(step), Double.POSITIVE_INFINITY, logs));
      double top = Doubles.max(logs);
      double sum = 0;
      for (int cell = 0; cell < CELLS; cell++) {
        sum += Math.exp(logs[cell] - top);
        cumulative[cell] = sum;
      }
    }
  }

  /** Returns the score that a running activity's duration is known to exceed. */
  static double leastScore(Step running) {
    return Gaussian.score(Math.min(1 - RAREST, running.level().duration().cdf(running.time())));
  }

  private static double factor(double cell) {
    return WIDEST * (2 * cell / CELLS - 1);
  }

  private void observe(Step done, double[] logs) {
    Distribution duration = done.level().duration();
    double upTo = duration.cdf(done.time());
    double jump =
        duration.pointMasses().stream()
            .filter(mass -> mass.value() == done.time())
            .mapToDouble(PointMass::probability)
            .sum();
    if (jump > 0) {
      observe(Gaussian.score(upTo - jump), Gaussian.score(upTo), logs);
      return;
    }
    double score = Gaussian.score(upTo <= 0 ? RAREST : upTo >= 1 ? 1 - RAREST : upTo);
    for (int cell = 0; cell < CELLS; cell++) {
      double noise = (score - load * factor(cell + 0.5)) / own;
      logs[cell] -= noise * noise / 2;
    }
  }

  private void observe(double low, double high, double[] logs) {
    for (int cell = 0; cell < CELLS; cell++) {
      double from = (low - load * factor(cell + 0.5)) / own;
      double to = (high - load * factor(cell + 0.5)) / own;
      double chance =
          from > 0
              ? Gaussian.chance(-from) - Gaussian.chance(-to)
              : Gaussian.chance(to) - Gaussian.chance(from);
      logs[cell] += Math.log(Math.max(chance, Double.MIN_NORMAL));
    }
  }

  @Override
  public double atScore(double score) {
    if (cumulative.length == 0) {
      return score;
    }
    double wanted = Gaussian.chance(score) * cumulative[CELLS - 1];
    int cell = Math.min(CELLS - 1, Sorted.countUpTo(cumulative, Math.nextDown(wanted)));
    double before = cell == 0 ? 0 : cumulative[cell - 1];
    return factor(
        cell + (cumulative[cell] > before ? (wanted - before) / (cumulative[cell] - before) : 0));
  }
}
