package org.asn.optimizer.internal.tradeoff;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.Station;
import org.asn.internal.math.Times;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.tradeoff.CostCurve.Segment;
import org.jspecify.annotations.Nullable;

/**
 * A project as variables: one for each segment of each {@link CostCurve}, which holds the units
 * bought of it. Time saved and resources used are then linear. A plan is an array of their values.
 */
final class Purchases {
  final Network network;
  final Flow flow;
  final CriticalPath schedule;

  /** By task; null for a moment. */
  private final @Nullable CostCurve[] curves;

  /** Task t has the variables from first[t] to before first[t + 1]. */
  final int[] first;

  /** By task: its duration with nothing bought. */
  final double[] slowest;

  final List<Segment> segments = new ArrayList<>();
  final int size;
  final double[] units;
  final boolean[] whole;
  final double[] saving;

  /** By resource, then variable. */
  final double[][] use;

  /** By resource: the budget less what is spent with nothing bought. */
  final double[] room;

  /** By resource: the most by which two plans can differ in it. */
  final double[] useRange;

  /** By variable: the one resource's use, or of several the sum of their shares of the budgets. */
  final double[] cost;

  /** The cost with nothing bought. */
  final double baseCost;

  /** The most by which two plans can differ in cost. */
  final double costRange;

  /** A cost, less the base, that no plan within the budget is above. */
  final double mostCost;

  /** Whether every variable is whole. */
  final boolean discrete;

  /** Every plan's cost, less the base, is a multiple of this; 0 if there is no such figure. */
  final double costUnit;

  /** Every plan's finish is a multiple of this; 0 if there is no such figure. */
  final double timeUnit;

  Purchases(Network network) {
    this.network = network;
    flow = Flow.of(network);
    schedule = CriticalPath.of(flow);
    curves = new CostCurve[flow.size()];
    first = new int[flow.size() + 1];
    slowest = new double[flow.size()];
    Amount base = network.budget().minus(network.budget());
    for (int t = 0; t < flow.size(); t++) {
      Station station = flow.station(t);
      if (station.isActivity()) {
        CostCurve curve =
            new CostCurve(network.activities().get(station.activity()), schedule.isReversible(t));
        curves[t] = curve;
        slowest[t] = CostCurve.duration(curve.first);
        base = base.plus(curve.first.amount());
        segments.addAll(curve.segments);
      }
      first[t + 1] = segments.size();
    }
    size = segments.size();
    units = segments.stream().mapToDouble(Segment::units).toArray();
    saving = segments.stream().mapToDouble(Segment::savingPerUnit).toArray();
    whole = new boolean[size];
    IntStream.range(0, size).forEach(v -> whole[v] = segments.get(v).steps() > 0);
    List<String> resources = network.resources();
    use = new double[resources.size()][];
    room = new double[resources.size()];
    useRange = new double[resources.size()];
    cost = new double[size];
    for (int r = 0; r < use.length; r++) {
      String name = resources.get(r);
      use[r] = segments.stream().mapToDouble(s -> s.usePerUnit(name).doubleValue()).toArray();
      room[r] = network.budget().minus(base).get(name).doubleValue();
      useRange[r] = range(use[r]);
      double weight = weight(network, name);
      for (int v = 0; v < size; v++) {
        cost[v] += weight * use[r][v];
      }
    }
    baseCost = cost(base);
    costRange = range(cost);
    double dearest = total(Arrays.stream(cost).map(c -> Math.max(0, c)).toArray(), units);
    mostCost = Math.min(dearest, cost(network.budget()) - baseCost);
    discrete = segments.stream().allMatch(segment -> segment.steps() > 0);
    costUnit = discrete && use.length == 1 ? commonUnit(Arrays.stream(cost)) : 0;
    DoubleStream times = DoubleStream.concat(Arrays.stream(slowest), schedule.offsets());
    timeUnit = discrete ? commonUnit(DoubleStream.concat(times, savings())) : 0;
  }

  private static double weight(Network network, String resource) {
    BigDecimal budget = network.budget().get(resource);
    return network.resources().size() == 1 ? 1 : budget.signum() > 0 ? 1 / budget.doubleValue() : 0;
  }

  /** Returns the savings, rid of the rounding that subtracting two durations leaves. */
  private DoubleStream savings() {
    return IntStream.range(0, size)
        .mapToDouble(
            v -> {
              Segment s = segments.get(v);
              BigDecimal from = BigDecimal.valueOf(CostCurve.duration(s.from()));
              return from.subtract(BigDecimal.valueOf(CostCurve.duration(s.to()))).doubleValue()
                  / s.units();
            });
  }

  /** Returns the greatest common divisor of numbers with few decimals, or else 0. */
  private static double commonUnit(DoubleStream numbers) {
    double[] sizes = numbers.map(Math::abs).distinct().toArray();
    double scale = Times.decimalScale(sizes);
    BigInteger unit = BigInteger.ZERO;
    for (double size : sizes) {
      unit = unit.gcd(BigInteger.valueOf(Math.round(size * scale)));
    }
    return scale == 0 ? 0 : unit.doubleValue() / scale;
  }

  CostCurve curve(int task) {
    return requireNonNull(curves[task]);
  }

  /** Returns the tasks that have a choice. */
  int[] choosing() {
    return IntStream.range(0, slowest.length).filter(t -> first[t] < first[t + 1]).toArray();
  }

  /** Returns the most by which two plans can differ in a total. */
  double range(double[] rates) {
    return total(Arrays.stream(rates).map(Math::abs).toArray(), units);
  }

  /**
   * Returns the room for a search: one budget is left out, so plans above it can be improved too.
   */
  double[] searchRoom() {
    return room.length == 1 ? new double[] {Double.POSITIVE_INFINITY} : room;
  }

  /** Returns the cost of an amount, in the terms of {@link #cost}. */
  double cost(Amount amount) {
    return network.resources().stream()
        .mapToDouble(name -> weight(network, name) * amount.get(name).doubleValue())
        .sum();
  }

  /** Returns the sum of a plan's values, each times its rate. */
  static double total(double[] rates, double[] plan) {
    double sum = 0;
    for (int v = 0; v < plan.length; v++) {
      sum += rates[v] * plan[v];
    }
    return sum;
  }

  double duration(int task, double[] plan) {
    double duration = slowest[task];
    for (int v = first[task]; v < first[task + 1]; v++) {
      duration -= saving[v] * plan[v];
    }
    return duration;
  }

  double[] durations(double[] plan) {
    double[] durations = new double[slowest.length];
    Arrays.setAll(durations, task -> duration(task, plan));
    return durations;
  }

  double finish(double[] plan) {
    return schedule.finish(durations(plan));
  }

  /** Returns the values of a plan of listed levels, or of levels that are no worse. */
  double[] valuesOf(Plan plan) {
    double[] values = new double[size];
    for (int t = 0; t < flow.size(); t++) {
      if (first[t] < first[t + 1]) {
        Level level = plan.level(network.activities().get(flow.station(t).activity()));
        int v = first[t];
        while (v < first[t + 1] && !segments.get(v).from().amount().fitsIn(level.amount())) {
          values[v] = units[v];
          v++;
        }
      }
    }
    return values;
  }

  /** Moves a task to its cheapest choice that lasts at most so long, if it has one. */
  void chooseWithin(int task, double most, double[] plan) {
    double duration = slowest[task];
    double spent = 0;
    double limit = Times.limit(most + slowest[task]) - slowest[task];
    double least = duration <= limit ? 0 : Double.POSITIVE_INFINITY;
    int last = first[task];
    double lastUnits = 0;
    for (int v = first[task]; v < first[task + 1]; v++) {
      double edge = (duration - (whole[v] ? limit : most)) / saving[v];
      edge = !whole[v] ? edge : saving[v] > 0 ? Math.ceil(edge) : Math.floor(edge);
      for (double bought : new double[] {edge > 0 ? Math.min(edge, units[v]) : 0, units[v]}) {
        if (duration - saving[v] * bought <= limit && spent + cost[v] * bought < least) {
          least = spent + cost[v] * bought;
          last = v;
          lastUnits = bought;
        }
      }
      duration -= saving[v] * units[v];
      spent += cost[v] * units[v];
    }
    for (int v = first[task]; v < first[task + 1] && Double.isFinite(least); v++) {
      plan[v] = v < last ? units[v] : v == last ? lastUnits : 0;
    }
  }
}
