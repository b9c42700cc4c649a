package org.asn.optimizer.internal.tradeoff;

import org.asn.internal.math.Times;

/**
 * What is minimised, and the best plan for it so far. It is either the cost of meeting a deadline,
 * or the cost plus a price on lateness.
 */
final class Programme {
  /** The share of a continuous figure by which the simplex method may miss it. */
  static final double ACCURACY = 1e-9;

  /** With no common unit of time, finishes this share of the horizon apart count as equal. */
  static final double TIME_RESOLUTION = 1e-6;

  final Purchases purchases;
  final double deadline;

  /** By resource; infinite where the budget is no constraint. */
  final double[] room;

  /** The price of a unit of time past the deadline; 0 if that is not allowed. */
  final double latePrice;

  /** The most time past the deadline that is worth looking at. */
  final double mostLate;

  private final double noise;
  private double finish;
  private double[] best = new double[0];
  private double value = Double.POSITIVE_INFINITY;

  private Programme(
      Purchases purchases, double deadline, double[] room, double mostLate, double latePrice) {
    this.purchases = purchases;
    this.room = room;
    this.latePrice = latePrice;
    double unit = purchases.timeUnit;
    this.deadline = unit == 0 ? deadline : unit * Math.floor(Times.limit(deadline) / unit);
    this.mostLate = mostLate == 0 ? 0 : mostLate + deadline - this.deadline;
    double range = purchases.costRange + latePrice * this.mostLate;
    noise = Math.max(Double.MIN_NORMAL, 10 * ACCURACY * range);
  }

  static Programme leastCost(Purchases purchases, double deadline, double[] room) {
    return new Programme(purchases, deadline, room, 0, 0);
  }

  /** Allows a finish up to so much after the deadline, at a price for each unit of time. */
  static Programme priced(
      Purchases purchases, double deadline, double[] room, double mostLate, double price) {
    return new Programme(purchases, deadline, room, mostLate, price);
  }

  /** Prices the least step in time above any change of cost, at a whole number of cost units. */
  static Programme earliest(Purchases purchases, double deadline, double[] room, double mostLate) {
    double step = resolution(purchases, deadline + mostLate);
    double price = (purchases.costRange == 0 ? 1 : 2 * purchases.costRange) / step;
    return new Programme(purchases, deadline, room, mostLate, mostLate == 0 ? 0 : price);
  }

  private static double resolution(Purchases purchases, double horizon) {
    return purchases.timeUnit > 0 ? purchases.timeUnit : TIME_RESOLUTION * horizon;
  }

  /** Returns the same programme with no plan yet. */
  Programme afresh() {
    return new Programme(purchases, deadline, room, mostLate, latePrice);
  }

  boolean hasPlan() {
    return Double.isFinite(value);
  }

  double[] best() {
    return best;
  }

  /** Returns when the best plan ends. */
  double finish() {
    return finish;
  }

  double value() {
    return value;
  }

  /** Returns the most that the solver's perturbation and rounding can take off a bound. */
  double noise() {
    return noise;
  }

  /** Returns the value above which a plan is no better than the best. */
  double cutoff() {
    double unit = latePrice == 0 || purchases.timeUnit > 0 ? purchases.costUnit : 0;
    return value - Math.max(noise, unit - noise);
  }

  /** Returns the value above which a plan ends no earlier than the best, whatever they cost. */
  double earlierCeiling() {
    double earlier = Math.max(0, finish - deadline) - resolution(purchases, deadline + mostLate);
    return hasPlan() ? latePrice * earlier + purchases.mostCost + noise : value;
  }

  /** Returns a finish that no plan can beat, given a value that none can. */
  double finishBound(double valueBound) {
    double late =
        latePrice == 0 ? 0 : Math.max(0, (valueBound - purchases.mostCost - noise) / latePrice);
    double unit = purchases.timeUnit;
    return deadline + (unit == 0 ? late : unit * Math.ceil(late / unit - ACCURACY));
  }

  /** Returns whether a plan's use of each resource is within some room. */
  boolean isWithin(double[] limits, double[] plan) {
    for (int r = 0; r < limits.length; r++) {
      double slack = (purchases.discrete ? Times.ROUNDING : ACCURACY) * purchases.useRange[r];
      if (Purchases.total(purchases.use[r], plan) > limits[r] + slack) {
        return false;
      }
    }
    return true;
  }

  /** Keeps a plan if it is allowed, and at least as good as the best. */
  void offer(double[] plan) {
    double end = purchases.finish(plan);
    boolean onTime = Times.isWithin(end, purchases.discrete ? deadline : deadline * (1 + ACCURACY));
    double late = onTime ? 0 : end - deadline;
    double own = Purchases.total(purchases.cost, plan) + latePrice * late;
    if (own <= value && (onTime || latePrice > 0) && isWithin(room, plan)) {
      value = own;
      finish = end;
      best = plan.clone();
    }
  }

  /** Offers the cheapest choices that are no slower than some durations, or else the last ones. */
  void offerNoSlowerThan(double[] durations) {
    double[] plan = purchases.units.clone();
    for (int t = 0; t < durations.length; t++) {
      purchases.chooseWithin(t, durations[t], plan);
    }
    offerStretched(plan);
  }

  /** Offers a plan, and the same with its float spent on cheaper choices. It changes the array. */
  void offerStretched(double[] plan) {
    offer(plan);
    double[] now = purchases.durations(plan);
    purchases.schedule.stretch(
        now,
        Math.max(deadline, purchases.schedule.finish(now)),
        (task, most) -> {
          if (!purchases.schedule.isReversible(task)) {
            purchases.chooseWithin(task, most, plan);
          }
          return purchases.duration(task, plan);
        });
    offer(plan);
  }
}
