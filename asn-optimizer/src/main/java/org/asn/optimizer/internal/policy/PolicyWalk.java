package org.asn.optimizer.internal.policy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.asn.distribution.PointMass;
import org.asn.internal.effort.Effort;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.optimizer.internal.grid.BackwardPass;
import org.asn.optimizer.internal.grid.Bands;
import org.asn.optimizer.internal.grid.BudgetSteps;
import org.asn.optimizer.internal.grid.Convolver;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Kernel;
import org.asn.optimizer.internal.grid.Row;
import org.asn.optimizer.internal.grid.SplitDurations;
import org.asn.optimizer.internal.grid.StaircaseIteration;
import org.asn.optimizer.internal.grid.TimeGrid;

/**
 * Follows a solved policy forward on a grid: its chance of reaching any sink on time, its mean
 * spend, and the states and bands that it really comes to. Every layer of an uncapped loop follows
 * the first layer's decisions. It costs one convolution for each band that is reached.
 */
final class PolicyWalk {
  /** A decision in one state, less the bands that cannot be reached. */
  record Visit(int activity, int state, double chance, Bands bands) {}

  /** How a decision is used, over all layers. */
  private static final class Use {
    final BitSet bands = new BitSet();
    double chance;
  }

  /** Mass that is this many cells past the due date cannot come back by interpolation. */
  private static final int LATE_CELLS = 24;

  private final BackwardPass policy;
  private final BudgetSteps steps;
  private final TimeGrid grid;
  private final double unit;
  private final int[] firstCopy;
  private final int[] firstNode;

  /** States and bands that are rarer than this are not followed. */
  private final double rare;

  private final FlatNetwork flat;
  private final Convolver convolver;
  private final SplitDurations parts;
  private final List<TreeMap<Integer, Arrivals>> states = new ArrayList<>();
  private final Map<Integer, TreeMap<Integer, Use>> uses = new LinkedHashMap<>();

  /** By sink: the chance of reaching it on time. */
  final double[] onTime;

  /** By resource, in its units. */
  final double[] spend;

  /** Follows a solver's decisions on one of its grids. */
  PolicyWalk(AdaptiveSolver solver, BackwardPass policy, TimeGrid grid, Effort effort) {
    this.policy = policy;
    this.grid = grid;
    steps = policy.steps;
    unit = solver.grids.alignedUnit();
    firstCopy = solver.firstCopy;
    firstNode = solver.passes.firstNode;
    flat = grid.flat;
    rare = Math.max(1e-14, grid.negligible / 100);
    convolver = new Convolver(grid);
    parts = new SplitDurations(grid);
    onTime = new double[flat.nodes];
    spend = new double[flat.resources];
    Goal goal = steps.goal;
    for (int node = 0; node < flat.nodes; node++) {
      states.add(new TreeMap<>());
    }
    arrivals(0, steps.state(0, flat.budget)).start(policy instanceof StaircaseIteration);
    for (int node : goal.nodes) {
      effort.check();
      for (int a : goal.leaving[node]) {
        states.get(node).forEach((state, here) -> follow(a, state, here));
      }
      for (Arrivals here : goal.endsAt(node) ? states.get(node).values() : List.<Arrivals>of()) {
        onTime[node] += here.onTime();
      }
      states.get(node).clear();
    }
  }

  private Arrivals arrivals(int node, int state) {
    return states.get(node).computeIfAbsent(state, key -> new Arrivals(grid));
  }

  private void follow(int activity, int state, Arrivals here) {
    Bands bands = policy.decision(firstCopy[activity], state);
    if (bands == null) {
      return; // Under the joint rule, a run that cannot pay is lost.
    }
    Use use =
        uses.computeIfAbsent(firstCopy[activity], key -> new TreeMap<>())
            .computeIfAbsent(state, key -> new Use());
    double share = steps.goal.probability[activity];
    double slack = flat.network.dueDate() * Times.ROUNDING;
    for (int band = 0; band < bands.levels().length; band++) {
      double most = band == 0 ? Double.POSITIVE_INFINITY : bands.thresholds()[band - 1];
      double least =
          band == bands.thresholds().length ? Double.NEGATIVE_INFINITY : bands.thresholds()[band];
      Row mass = here.between(position(most), position(least));
      Map<Double, Double> exact = here.exact.subMap(least - slack, most - slack);
      double late = band == bands.thresholds().length ? here.late : 0;
      double chance = mass.sum() + Arrivals.sum(exact) + late;
      int level = bands.levels()[band];
      int after = Math.abs(chance) < rare ? -1 : after(activity, level, state);
      if (after < 0) {
        continue;
      }
      use.chance += share * chance;
      for (int r = 0; r < spend.length; r++) {
        spend[r] += share * chance * (double) flat.cost[r][level];
      }
      Arrivals next = arrivals(flat.to[activity], after);
      next.late += share * late;
      push(grid.kernel(level), mass, share, next);
      if (!exact.isEmpty()) {
        pushExact(parts.of(level), exact, share, next);
      }
      if (least <= here.most + slack && most > here.least + slack) {
        next.least = Math.min(next.least, Math.max(least, here.least) - flat.duration(level).max());
        next.most = Math.max(next.most, Math.min(most, here.most) - flat.duration(level).min());
        use.bands.set(band);
      }
    }
  }

  /** Returns the next state, as the first layer numbers it. */
  private int after(int activity, int level, int state) {
    long[] left = new long[flat.resources];
    int from = firstNode[flat.from[activity]];
    Arrays.setAll(left, r -> steps.budget(from, state, r) - flat.cost[r][level]);
    return steps.state(firstNode[flat.to[activity]], left);
  }

  private void push(Kernel kernel, Row mass, double share, Arrivals next) {
    Row moved = convolver.push(kernel, mass, share, grid.last + LATE_CELLS);
    next.mass = next.mass.plus(1, moved);
    double lost = share * mass.sum() - moved.sum();
    next.late += lost > 100 * rare ? lost : 0; // Less than that is only the trimming of tails.
  }

  private void pushExact(
      SplitDurations.Parts duration, Map<Double, Double> exact, double share, Arrivals next) {
    Kernel rest = duration.rest();
    if (rest != null) {
      push(rest, next.onGrid(exact), share * duration.share(), next);
    }
    for (PointMass jump : duration.jumps()) {
      next.addExact(exact, jump.value(), share * jump.probability());
    }
  }

  /**
   * Returns a threshold's position. On a grid that is laid on the point masses, each of them is
   * extrapolated from the two cells above it, and a threshold must not part those.
   */
  private double position(double threshold) {
    double lattice = unit > 0 ? Math.floor(threshold / unit + 1e-9) * unit : Double.NaN;
    double cells = (threshold - lattice) / grid.step;
    return grid.position(cells > 1e-6 && cells < 2 ? lattice + 2 * grid.step : threshold);
  }

  /** Returns the decisions that are used: each activity's from the most budget to the least. */
  List<Visit> visits() {
    List<Visit> visits = new ArrayList<>();
    uses.forEach(
        (activity, byState) ->
            byState
                .descendingMap()
                .forEach(
                    (state, use) -> {
                      if (!use.bands.isEmpty()) {
                        Bands all = requireNonNull(policy.decision(activity, state));
                        visits.add(
                            new Visit(
                                activity, state, use.chance, all.only(use.bands).rounded(grid)));
                      }
                    }));
    return visits;
  }
}
