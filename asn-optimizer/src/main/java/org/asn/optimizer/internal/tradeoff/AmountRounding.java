package org.asn.optimizer.internal.tradeoff;

import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;
import org.asn.internal.math.Times;
import org.asn.model.Level;
import org.asn.model.Plan;
import org.asn.optimizer.internal.tradeoff.CostCurve.Segment;

/**
 * Turns the values of variables into a plan with decimal amounts, which is checked against the
 * deadline and, exactly, the budget. Rounding toward the faster side nearly always passes. Where it
 * does not, the continuous tasks are solved again with margins that no rounding can use up.
 */
final class AmountRounding {
  /** Above the solver's error, so that 12.0000000001 is not rounded up; below any rounding. */
  private static final double NUDGE = 1e-8;

  /** The pivots for solving again, per variable. The first relaxation nearly always settles it. */
  private static final int PIVOTS_PER_VARIABLE = 50;

  private final Purchases purchases;
  private final int[] continuous;

  /**
   * The most time that rounding can add to a path, and the budget less the most that it can add.
   */
  private double timeMargin;

  private final double[] safeRoom;

  AmountRounding(Purchases purchases) {
    this.purchases = purchases;
    safeRoom = purchases.room.clone();
    continuous =
        IntStream.of(purchases.choosing())
            .filter(t -> IntStream.range(first(t), first(t + 1)).anyMatch(v -> !purchases.whole[v]))
            .toArray();
    for (int task : continuous) {
      for (int v = first(task); v < first(task + 1); v++) {
        double share = 2 * purchases.curve(task).roundingShare(purchases.segments.get(v));
        timeMargin += purchases.whole[v] ? 0 : share * Math.abs(purchases.saving[v]);
        for (int r = 0; r < safeRoom.length && !purchases.whole[v]; r++) {
          safeRoom[r] -= share * Math.abs(purchases.use[r][v]);
        }
      }
    }
  }

  private int first(int task) {
    return purchases.first[task];
  }

  /** Returns a plan near the values that meets a deadline within the budget, if it finds one. */
  Optional<Plan> onTime(double[] values, double deadline) {
    Optional<Plan> plan = checked(values, deadline);
    for (int margins = 1; margins <= 3 && plan.isEmpty() && continuous.length > 0; margins++) {
      Programme again =
          Programme.leastCost(
              purchases,
              deadline - (margins >= 2 ? timeMargin : 0),
              margins != 2 ? safeRoom : purchases.room);
      plan = solveAgain(again, values).flatMap(safer -> checked(safer, deadline));
    }
    return plan;
  }

  /** Returns a plan near the values that is within the budget, and at most a rounding later. */
  Optional<Plan> withinBudget(double[] values) {
    double finish = purchases.finish(values);
    return checked(values, finish * (1 + Programme.ACCURACY))
        .or(() -> Optional.of(round(values, -1, NUDGE)).filter(this::fits))
        .or(
            () ->
                solveAgain(Programme.earliest(purchases, finish, safeRoom, finish), values)
                    .flatMap(safer -> checked(safer, Double.POSITIVE_INFINITY)));
  }

  private Optional<double[]> solveAgain(Programme programme, double[] values) {
    PathRelaxation part = new PathRelaxation(programme, continuous, values);
    new BranchAndBound(
            part, () -> Double.POSITIVE_INFINITY, new Pseudocosts(purchases.size + 1), () -> false)
        .advance((long) PIVOTS_PER_VARIABLE * part.size);
    return programme.hasPlan() ? Optional.of(programme.best()) : Optional.empty();
  }

  private Optional<Plan> checked(double[] values, double deadline) {
    for (double nudge : new double[] {-NUDGE, NUDGE}) {
      Plan plan = round(values, 1, nudge);
      if (fits(plan) && Times.isWithin(finish(plan), deadline)) {
        return Optional.of(plan);
      }
    }
    return Optional.empty();
  }

  /** Rounds toward the faster side (1) or the cheaper one (-1), after a nudge to the faster. */
  private Plan round(double[] values, int side, double nudge) {
    return Plan.of(
        purchases.network,
        activity -> {
          int task = purchases.flow.positionOf(activity.index());
          CostCurve curve = purchases.curve(task);
          Level level = curve.first;
          for (int v = first(task); v < first(task + 1) && values[v] > 0; v++) {
            Segment segment = purchases.segments.get(v);
            double faster = purchases.saving[v] > 0 ? 1 : -1;
            boolean exact = purchases.whole[v] || values[v] == 1;
            RoundingMode mode = side > 0 && faster > 0 ? RoundingMode.CEILING : RoundingMode.FLOOR;
            level = curve.level(segment, values[v] + (exact ? 0 : faster * nudge), mode);
          }
          return level;
        });
  }

  boolean fits(Plan plan) {
    return plan.worstSpend().fitsIn(purchases.network.budget());
  }

  double finish(Plan plan) {
    double[] durations = new double[purchases.slowest.length];
    purchases
        .network
        .activities()
        .forEach(
            a ->
                durations[purchases.flow.positionOf(a.index())] =
                    CostCurve.duration(plan.level(a)));
    return purchases.schedule.finish(durations);
  }
}
