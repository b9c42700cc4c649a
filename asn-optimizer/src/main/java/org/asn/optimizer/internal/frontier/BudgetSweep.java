package org.asn.optimizer.internal.frontier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.feature.Support;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.internal.work.Cancellable;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.Log;
import org.asn.internal.work.SearchStopped;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.Frontier;
import org.asn.optimizer.internal.engine.Engine;
import org.asn.optimizer.internal.policy.AdaptivePolicy;
import org.asn.optimizer.internal.policy.AdaptiveSolver;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.settings.Progress;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * The frontier: one search for a fixed plan at each budget, and on one route one policy pass for
 * them all, since backward induction yields the value at every starting budget at once. They share
 * one time limit. If it cuts the pass short, each policy figure is the fixed plan's, which a policy
 * can follow, with an error that reaches up to the ceiling.
 */
public final class BudgetSweep implements Frontier {
  /** The policy pass goes first and may take this share of the time; what it leaves is searched. */
  private static final double POLICY_SHARE = 0.5;

  /** Whatever the limit, it gets the seconds that a small network needs on a cold machine. */
  private static final double LEAST_POLICY_SECONDS = 0.5;

  /**
   * Beyond a few activities, parallel work or loops make a search as slow as one route with this
   * many times more.
   */
  private static final int HARDER = 8;

  private static final int FEW = 10;

  private record Found(
      Amount budget,
      Assessment assessment,
      double fixed,
      boolean isProven,
      double upperBound,
      double adaptive,
      double adaptiveError)
      implements Point {
    @Override
    public String toString() {
      return budget + ": plan " + Text.number(fixed, 6) + ", policy " + Text.number(adaptive, 6);
    }
  }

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
    // Fewer points in a larger network leave each search enough time to climb to a good plan.
    int weight = network.isPlainRoute() || size < FEW ? size : HARDER * size;
    budgets = range.sample(weight > 400 ? 8 : weight > 80 ? 14 : narrow ? 41 : 24);
    Deadline time = Deadline.after(settings.timeLimit());
    if (!hasPolicy()) {
      for (FixedPoint point : searchAll(time)) {
        Assessment plan = point.assessment();
        points.add(
            new Found(
                plan.plan().network().budget(),
                plan,
                plan.objective(),
                point.isProven(),
                point.upperBound(),
                Double.NaN,
                Double.NaN));
      }
      return;
    }
    PolicyPoint[] policies =
        solvePolicies(Math.max(LEAST_POLICY_SECONDS, POLICY_SHARE * time.allowed()));
    FixedPoint[] fixed = searchAll(time);
    Arrays.setAll(policies, i -> policies[i].beside(fixed[i].assessment()));
    for (int i = budgets.length - 2; i >= 0; i--) {
      policies[i] = policies[i].atMost(Math.max(policies[i + 1].value(), fixed[i].value()));
    }
    for (int i = 0; i < budgets.length; i++) {
      points.add(point(fixed[i], policies[i]));
    }
  }

  /** No plan beats the best policy, so the policy's bound holds for plans too. */
  private static Point point(FixedPoint fixed, PolicyPoint policy) {
    Assessment plan = fixed.assessment();
    return new Found(
        plan.plan().network().budget(),
        plan,
        plan.objective(),
        fixed.isProven(),
        FixedPoint.checked(plan, false, Math.min(fixed.upperBound(), policy.most())).upperBound(),
        policy.value(),
        policy.error());
  }

  private PolicyPoint[] solvePolicies(double seconds) {
    PolicyPoint[] found = new PolicyPoint[budgets.length];

    Effort effort = Effort.untilCancelled(settings);
    try {
      Effort limited = effort.within(seconds);
      AdaptiveSolver solver = null;
      if (range.network.isPlainRoute()) {
        FlatNetwork flat = new FlatNetwork(range.at(range.most));
        solver =
            new AdaptiveSolver(
                flat,
                Arrays.stream(budgets).mapToObj(units -> range.inUnits(flat, units)).toList(),
                false,
                limited);
      }
      for (int i = 0; i < found.length; i++) {
        found[i] =
            solver != null
                ? PolicyPoint.of(solver, i)
                : PolicyPoint.of(range.at(budgets[i]), limited);
        found[i] = i == 0 ? found[i] : found[i].after(found[i - 1]);
      }
    } catch (SearchStopped stopped) {
      effort.check();
      Log.debug(BudgetSweep.class, () -> "The policy's pass ran out of time");
      Arrays.fill(found, PolicyPoint.unknown(Engine.ceiling(range.network)));
    }
    return found;
  }

  /** Gives each budget an equal share of the time left, then the unproven ones what remains. */
  private FixedPoint[] searchAll(Deadline time) {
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
        boolean proven = fixed[i].isProven() && same.error() < SearchContext.PROOF;
        fixed[i] = FixedPoint.checked(same, proven, fixed[i].upperBound());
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

  /** A policy takes continuous amounts only on a ladder, so it would not bound the plans. */
  @Override
  public boolean hasPolicy() {
    Network network = range.network;
    return !network.uses(Feature.CONTINUOUS)
        && Support.lackedToJudge(network, new AdaptivePolicy(settings).features()).isEmpty();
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
    return hasPolicy()
        ? Cancellable.run(() -> targets(confidence).adaptive(fixed))
        : Targets.unproven(fixed);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof BudgetSweep that
        && range.network.equals(that.range.network)
        && resource().equals(that.resource())
        && points.equals(that.points);
  }

  @Override
  public int hashCode() {
    return Objects.hash(range.network, resource(), points);
  }

  @Override
  public String toString() {
    return "Frontier of " + points.size() + " budgets: " + points;
  }

  private Targets targets(double confidence) {
    if (!(confidence > 0 && confidence <= 1)) {
      throw new InvalidInputException(
          "", "the confidence is " + Text.number(confidence), "Give a chance such as 0.9, for 90%");
    }
    return new Targets(range, budgets, points, confidence, evaluator, settings);
  }
}
