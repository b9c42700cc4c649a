package org.asn.optimizer.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.text.Text;
import org.asn.internal.work.Cancellable;
import org.asn.internal.work.Deadline;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.Frontier;
import org.asn.optimizer.internal.policy.AdaptiveSolver;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/** The frontier: one search for a fixed plan at each budget, and one policy pass for them all. */
public final class BudgetSweep implements Frontier {
  private record Found(
      Amount budget,
      Assessment assessment,
      double fixed,
      boolean isProven,
      double upperBound,
      double adaptive,
      double adaptiveError)
      implements Point {}

  private final BudgetRange range;
  private final Evaluator evaluator;
  private final Settings settings;
  private final long[] budgets;
  private final List<Point> points = new ArrayList<>();
  private final Map<Double, Target> fixedTargets = new ConcurrentHashMap<>();

  /** Finds all points. */
  public BudgetSweep(Network network, String resource, Evaluator evaluator, Settings settings) {
    this.evaluator = evaluator;
    this.settings = settings;
    range = new BudgetRange(network, resource);
    int size = network.activities().size();
    boolean narrow = range.most - range.least <= 40;
    budgets = range.sample(size > 400 ? 8 : size > 80 ? 14 : narrow ? 41 : 24);
    List<long[]> starts = Arrays.stream(budgets).mapToObj(range::inUnits).toList();
    AdaptiveSolver policy =
        new AdaptiveSolver(range.flat, starts, false, Effort.untilCancelled(settings));
    FixedPoint[] fixed = searchAll();
    double adaptive = 0;
    for (int i = 0; i < budgets.length; i++) {
      // A policy can follow any fixed plan, or any smaller budget's policy: a dip is only its
      // error.
      Assessment plan = fixed[i].assessment();
      adaptive =
          Math.max(adaptive, Math.max(policy.value(i), plan.error() < 1e-6 ? plan.objective() : 0));
      adaptive = Math.min(adaptive, policy.upperBound(i));
      points.add(
          new Found(
              plan.plan().network().budget(),
              plan,
              plan.objective(),
              fixed[i].isProven(),
              Math.max(plan.objective(), Math.min(fixed[i].upperBound(), policy.upperBound(i))),
              adaptive,
              policy.error(i)));
    }
  }

  /** Gives each budget an equal share of the time left, then the unproven ones what remains. */
  private FixedPoint[] searchAll() {
    Deadline time = Deadline.after(settings.timeLimit());
    FixedPoint[] fixed = new FixedPoint[budgets.length];
    double[] given = new double[budgets.length];
    for (int round = 0; round < 2; round++) {
      int[] open =
          IntStream.range(0, fixed.length)
              .filter(i -> fixed[i] == null || !fixed[i].isProven())
              .toArray();
      for (int k = 0; k < open.length; k++) {
        int i = open[k];
        double seconds = time.left() / (open.length - k);
        if (fixed[i] == null || seconds > 2 * given[i]) {
          settings.report(
              Progress.of(
                  "Best plan for a budget of " + range.at(budgets[i]).budget(),
                  (double) i / fixed.length));
          FixedPoint found = FixedPoint.of(range.at(budgets[i]), evaluator, settings, seconds);
          fixed[i] =
              fixed[i] == null || found.isProven() || found.value() >= fixed[i].value()
                  ? found
                  : fixed[i];
          given[i] = seconds;
        }
      }
    }
    for (int i = 1; i < fixed.length; i++) {
      if (fixed[i].value() < fixed[i - 1].value()) {
        Plan smaller = fixed[i - 1].assessment().plan();
        Assessment same =
            Assessment.of(Plan.of(range.at(budgets[i]), smaller::level), evaluator, settings);
        fixed[i] =
            new FixedPoint(same, fixed[i].isProven() && same.error() < 1e-6, fixed[i].upperBound());
      }
    }
    return fixed;
  }

  @Override
  public String resource() {
    return range.resource;
  }

  @Override
  public List<Point> points() {
    return Collections.unmodifiableList(points);
  }

  @Override
  public boolean isSampled() {
    return budgets.length <= range.most - range.least;
  }

  @Override
  public Target fixedTarget(double confidence) {
    return fixedTargets.computeIfAbsent(
        confidence, key -> Cancellable.run(() -> targets(confidence).fixed()));
  }

  @Override
  public Target adaptiveTarget(double confidence) {
    Target fixed = fixedTarget(confidence);
    return Cancellable.run(() -> targets(confidence).adaptive(fixed));
  }

  private Targets targets(double confidence) {
    if (!(confidence > 0 && confidence <= 1)) {
      throw new InvalidInputException(
          "", "the confidence is " + Text.number(confidence), "Give a chance such as 0.9, for 90%");
    }
    return new Targets(range, budgets, points, confidence, evaluator, settings);
  }
}
