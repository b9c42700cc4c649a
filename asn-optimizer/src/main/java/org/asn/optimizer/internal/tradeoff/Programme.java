package org.asn.optimizer.internal.tradeoff;

import org.asn.internal.math.Times;

/**
 * What is minimised, and the best plan for it so far. It is either the cost of meeting a deadline,
 * or the cost plus a price on lateness so high that the earliest finish comes first.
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

  private final double resolution;
  private final double mostCost;
  private final double noise;
  private final boolean discrete;
  private double lateness;
  private double[] best = new double[0];
  private double value = Double.POSITIVE_INFINITY;

  private Programme(Purchases purchases, double deadline, double[] room, double mostLate) {
    this.purchases = purchases;
    this.room = room;
    double unit = purchases.timeUnit;
    this.deadline = unit == 0 ? deadline : unit * Math.floor(Times.limit(deadline) / unit);
    this.mostLate = mostLate == 0 ? 0 : mostLate + deadline - this.deadline;
    resolution = unit > 0 ? unit : TIME_RESOLUTION * (deadline + mostLate);
    mostCost = purchases.mostCost();
    // One resolution of time outweighs any change of cost, and is a whole number of cost units.
    double range = purchases.costRange();
    latePrice = mostLate == 0 ? 0 : (range == 0 ? 1 : 2 * range) / resolution;
    noise = Math.max(Double.MIN_NORMAL, 10 * ACCURACY * (range + latePrice * this.mostLate));
    discrete = purchases.isDiscrete();
  }

  private Programme(Programme other) {
    purchases = other.purchases;
    deadline = other.deadline;
    room = other.room;
    latePrice = other.latePrice;
    mostLate = other.mostLate;
    resolution = other.resolution;
    mostCost = other.mostCost;
    noise = other.noise;
    discrete = other.discrete;
  }

  /** Returns the same programme with no plan yet. */
  Programme afresh() {
    return new Programme(this);
  }

  static Programme leastCost(Purchases purchases, double deadline, double[] room) {
    return new Programme(purchases, deadline, room, 0);
  }

  /** Allows a finish up to so much after the deadline. */
  static Programme earliest(Purchases purchases, double deadline, double[] room, double mostLate) {
    return new Programme(purchases, deadline, room, mostLate);
  }

  boolean hasPlan() {
    return Double.isFinite(value);
  }

  double[] best() {
    return best;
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
    return hasPlan() ? latePrice * (lateness - resolution) + mostCost + noise : value;
  }

  /** Returns a finish that no plan can beat, given a value that none can. */
  double finishBound(double valueBound) {
    double late = latePrice == 0 ? 0 : Math.max(0, (valueBound - mostCost - noise) / latePrice);
    double unit = purchases.timeUnit;
    return deadline + (unit == 0 ? late : unit * Math.ceil(late / unit - ACCURACY));
  }

  /** Returns whether a plan's use of each resource is within some room. */
  boolean isWithin(double[] limits, double[] plan) {
    for (int r = 0; r < limits.length; r++) {
      double slack = (discrete ? Times.ROUNDING : ACCURACY) * purchases.useRange[r];
      if (Purchases.total(purchases.use[r], plan) > limits[r] + slack) {
        return false;
      }
    }
    return true;
  }

  /** Keeps a plan if it is allowed, and at least as good as the best. */
  void offer(double[] plan) {
    double finish = purchases.finish(plan);
    boolean onTime = Times.isWithin(finish, discrete ? deadline : deadline * (1 + ACCURACY));
    double late = onTime ? 0 : finish - deadline;
    double own = Purchases.total(purchases.cost, plan) + latePrice * late;
    if (own <= value && (onTime || latePrice > 0) && isWithin(room, plan)) {
      value = own;
      lateness = late;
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
