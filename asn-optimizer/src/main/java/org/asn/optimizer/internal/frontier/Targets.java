package org.asn.optimizer.internal.frontier;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.SearchStopped;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.optimizer.Frontier;
import org.asn.optimizer.internal.engine.Engine;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.settings.Settings;

/** Finds the least budget and the earliest due date that reach a chance. */
final class Targets {
  /** A chance this close to the target reaches it. */
  private static final double ROOM = 1e-9;

  /** A policy's chance can level off just short of the target, by this share of the tolerance. */
  private static final double POLICY_ROOM = 0.05;

  /** Due dates are found to this share of themselves, and then rounded up. */
  private static final double PRECISION = 1e-4;

  private record Answer(Optional<Amount> leastBudget, OptionalDouble earliestDue, boolean isProven)
      implements Frontier.Target {}

  private final BudgetRange range;
  private final long[] budgets;
  private final List<Frontier.Point> points;
  private final double target;
  private final Evaluator evaluator;
  private final Settings settings;
  private final Deadline time;
  private boolean proven = true;

  Targets(
      BudgetRange range,
      long[] budgets,
      List<Frontier.Point> points,
      double confidence,
      Evaluator evaluator,
      Settings settings) {
    this.range = range;
    this.budgets = budgets;
    this.points = points;
    this.target = confidence - ROOM;
    this.evaluator = evaluator;
    this.settings = settings;
    time = Deadline.after(settings.timeLimit());
  }

  Frontier.Target fixed() {
    if (needsCertaintyThatNoPlanHas()) {
      return new Answer(Optional.empty(), OptionalDouble.empty(), true);
    }
    Optional<Amount> budget =
        leastBudget(
            point -> reaches(point.fixed(), point.isProven(), point.upperBound()),
            units -> reaches(search(range.at(units))));
    OptionalDouble due = isPossible() ? earliestFixed() : OptionalDouble.empty();
    return new Answer(budget, due, proven);
  }

  /** Returns what the plans need as what a policy needs at most, where no policy is known. */
  static Frontier.Target unproven(Frontier.Target fixed) {
    return new Answer(fixed.leastBudget(), fixed.earliestDue(), false);
  }

  /**
   * A policy can follow any plan, so what is enough for the fixed plans is enough for it. It is
   * said to need less only where that is more than its error: where it surely reaches the target,
   * or comes within its error of it and measurably beats the best plan there.
   */
  Frontier.Target adaptive(Frontier.Target fixed) {
    if (needsCertaintyThatNoPlanHas()) {
      return fixed;
    }
    Optional<Amount> budget = adaptiveBudget(fixed, this::hopeful);
    if (budget.isPresent()
        && !budget.equals(fixed.leastBudget())
        && isOnlyError(range.network.withBudget(budget.get()))) {
      budget = adaptiveBudget(fixed, PolicyPoint::least);
    }
    OptionalDouble due = fixed.earliestDue();
    if (due.isPresent()) {
      double enough = due.getAsDouble();
      double date = adaptiveDate(enough, this::hopeful);
      boolean doubtful = date < enough && isOnlyError(range.network.withDueDate(date));
      due = OptionalDouble.of(doubtful ? adaptiveDate(enough, PolicyPoint::least) : date);
    }
    return new Answer(budget, due, proven);
  }

  private Optional<Amount> adaptiveBudget(
      Frontier.Target fixed, ToDoubleFunction<PolicyPoint> reading) {
    Predicate<Amount> paysForPlan =
        budget -> fixed.leastBudget().filter(least -> least.fitsIn(budget)).isPresent();
    return leastBudget(
        point -> paysForPlan.test(point.budget()) || reading.applyAsDouble(policy(point)) >= target,
        units ->
            paysForPlan.test(range.at(units).budget())
                || reading.applyAsDouble(policy(range.at(units))) >= target);
  }

  private double adaptiveDate(double enough, ToDoubleFunction<PolicyPoint> reading) {
    DoubleUnaryOperator chance =
        date ->
            date >= enough
                ? Math.max(target, 1)
                : reading.applyAsDouble(policy(range.network.withDueDate(date)));
    return Math.min(enough, earliest(chance, enough));
  }

  private boolean isOnlyError(Network network) {
    PolicyPoint policy = policy(network);
    return policy.least() < target && !policy.beats(search(network).assessment());
  }

  /**
   * Returns whether the target leaves no room for lateness, and some activity can take any time.
   */
  private boolean needsCertaintyThatNoPlanHas() {
    Network network = range.network;
    if (!network.isPlainRoute()) {
      return false;
    }
    return most() < target + 2 * ROOM
        && Arrays.stream(Goal.worthwhile(new FlatNetwork(network)).activities)
            .mapToObj(network.activities()::get)
            .map(Activity::levels)
            .anyMatch(
                levels ->
                    levels.stream().allMatch(level -> Double.isInfinite(level.duration().max())));
  }

  /** Returns whether some due date reaches the target: time cannot make up for failure or money. */
  private boolean isPossible() {
    return most() > target + ROOM / 2 && range.network.isAffordable();
  }

  private double most() {
    return Engine.ceiling(range.network);
  }

  private FixedPoint search(Network network) {
    return FixedPoint.of(network, evaluator, settings, time.left() / 4);
  }

  private boolean reaches(FixedPoint point) {
    return reaches(point.value(), point.isProven(), point.upperBound());
  }

  /** A miss is sure only if the search proved it. */
  private boolean reaches(double value, boolean isProven, double upperBound) {
    proven &= value >= target || isProven || upperBound < target;
    return value >= target;
  }

  /** Once the time is up, what is not known to reach the target is taken to miss it. */
  private PolicyPoint policy(Network network) {
    Effort effort = Effort.untilCancelled(settings);
    try {
      return noted(PolicyPoint.of(network, effort.within(time.left())));
    } catch (SearchStopped stopped) {
      effort.check();
      return noted(PolicyPoint.unknown(most()));
    }
  }

  private PolicyPoint policy(Frontier.Point point) {
    double value = point.adaptive();
    double error = point.adaptiveError();
    return noted(new PolicyPoint(value, value - error, value + error));
  }

  /** An answer is not proven if it rests on a wide range with the target inside it. */
  private PolicyPoint noted(PolicyPoint policy) {
    boolean straddles = policy.least() < target && target <= policy.most();
    proven &= !straddles || policy.error() <= 2 * settings.tolerance() * Math.max(1, most());
    return policy;
  }

  private double hopeful(PolicyPoint policy) {
    return policy.value() + Math.min(policy.error(), POLICY_ROOM * settings.tolerance());
  }

  /** Bisects between the last point that misses the target and the first that reaches it. */
  private Optional<Amount> leastBudget(Predicate<Frontier.Point> known, LongPredicate reaches) {
    int first = 0;
    while (first < points.size() && !known.test(points.get(first))) {
      first++;
    }
    if (first == points.size()) {
      proven &= !range.isOpenEnded;
      return Optional.empty();
    }
    long enough = budgets[first];
    for (long tooLittle = first == 0 ? enough : budgets[first - 1]; enough - tooLittle > 1; ) {
      long middle = tooLittle + (enough - tooLittle) / 2;
      if (reaches.test(middle)) {
        enough = middle;
      } else {
        tooLittle = middle;
      }
    }
    return Optional.of(range.at(enough).budget());
  }

  /** Takes a plan's own earliest date, and asks for a plan that reaches the target just before. */
  private OptionalDouble earliestFixed() {
    double date = dueDateOf(search(range.network).assessment());
    if (Double.isInfinite(date) && range.network.uses(Feature.JOINT_BUDGET)) {
      // With all the time in the world, the cheapest plan is the likeliest to keep the budget.
      date = dueDateOf(Assessment.of(range.network.cheapestPlan(), evaluator, settings));
    }
    while (date > 0 && Double.isFinite(date)) {
      FixedPoint sooner = search(range.network.withDueDate(date * (1 - 3 * PRECISION)));
      double next = reaches(sooner) ? dueDateOf(sooner.assessment()) : date;
      if (next >= date) {
        break;
      }
      date = next;
    }
    return Double.isFinite(date) ? OptionalDouble.of(date) : OptionalDouble.empty();
  }

  private double dueDateOf(Assessment plan) {
    return plan.objectiveBy(Times.NEVER_LATE) < target
        ? Double.POSITIVE_INFINITY
        : earliest(plan::objectiveBy, plan.percentile(0.5));
  }

  /**
   * Returns the earliest date at which a rising chance reaches the target, as a short decimal. A
   * jump at a typed date, such as 7.5, is found exactly.
   */
  private double earliest(DoubleUnaryOperator chance, double guess) {
    double low = 0;
    double below = chance.applyAsDouble(0) - target;
    if (below >= 0) {
      return 0;
    }
    double high = Math.max(1e-9, guess);
    double above = chance.applyAsDouble(high) - target;
    for (int i = 0; above < 0 && i < 200; i++) {
      low = high;
      below = above;
      high *= 1.5;
      above = chance.applyAsDouble(high) - target;
    }
    while (high - low > PRECISION / 4 * high) {
      // False position, kept away from the ends so that both of them move.
      double share = Math.max(0.15, Math.min(0.85, below / (below - above)));
      double date = low + share * (high - low);
      double miss = chance.applyAsDouble(date) - target;
      if (miss >= 0) {
        high = date;
        above = miss;
      } else {
        low = date;
        below = miss;
      }
    }
    for (int digits = 1; ; digits++) {
      MathContext up = new MathContext(digits, RoundingMode.CEILING);
      double inside = BigDecimal.valueOf(Math.nextUp(low)).round(up).doubleValue();
      if (inside < high && chance.applyAsDouble(inside) >= target) {
        return inside;
      }
      double after = BigDecimal.valueOf(high).round(up).doubleValue();
      if (after <= high * (1 + PRECISION)) {
        return after;
      }
    }
  }
}
