package org.asn.optimizer.internal.tradeoff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on a {@link PathRelaxation}: a depth-first search with reliability branching
 * (Achterberg, Koch and Martin, Branching rules revisited, 2005). A branch cuts one task's cost
 * curve in two. The worst case is exponential, so it works in slices, and has a true bound between
 * any two.
 */
final class BranchAndBound {
  /** A branch is tried out until it has been seen this often; then its record is trusted. */
  private static final int RELIABLE = 2;

  /** Trying ends after so many branches in a row that are no better than the best. */
  private static final int LOOKAHEAD = 4;

  /** Reading the clock at every pivot would cost as much as a small pivot does. */
  private static final int PIVOTS_PER_LOOK = 16;

  /** A value this near to a whole number counts as one. */
  private static final double WHOLE = 1e-7;

  /** Keeps a side that does not raise the bound from hiding, in their product, one that does. */
  private static final double LEAST_RISE = 1e-9;

  /** An open part of the search: its solver, a bound, and the branch that made it. */
  private record Node(DualSimplex simplex, double bound, @Nullable Branch branch, int side) {}

  /** Cuts a column's range after {@code low}, and before {@code high}. */
  private record Branch(int column, double low, double high, double down, double up) {
    /** Returns how far a side is from the point that is cut off. */
    double distance(int side) {
      return side == 0 ? down : up;
    }
  }

  private final PathRelaxation relaxation;
  private final Programme programme;
  private final BooleanSupplier stop;
  private final double heldCost;
  private final DoubleSupplier ceiling;
  private final Pseudocosts pseudocosts;
  private final Deque<Node> open = new ArrayDeque<>();

  /** The least bound of the parts that rounding kept from being settled. */
  private double unsettled = Double.POSITIVE_INFINITY;

  private long pivots;

  /** Looks for plans that beat both the programme's best and a ceiling. */
  BranchAndBound(
      PathRelaxation relaxation,
      DoubleSupplier ceiling,
      Pseudocosts pseudocosts,
      BooleanSupplier stop) {
    this.relaxation = relaxation;
    this.ceiling = ceiling;
    this.pseudocosts = pseudocosts;
    this.stop = stop;
    programme = relaxation.programme;
    heldCost = relaxation.heldCost();
    DualSimplex root = relaxation.newSimplex();
    open.push(new Node(root, root.bound(new double[relaxation.size]), null, 0));
  }

  boolean isFinished() {
    return open.isEmpty();
  }

  /** Returns whether no plan is left that beats the best and the ceiling. */
  boolean isProven() {
    return leastOpen() > cutoff();
  }

  /** Returns a value that no plan is below. */
  double bound() {
    return Math.min(leastOpen() + heldCost, Math.min(ceiling.getAsDouble(), programme.value()));
  }

  private double leastOpen() {
    // Bounds only rise with depth, so the oldest open part has the least.
    return open.isEmpty() ? unsettled : Math.min(unsettled, open.getLast().bound());
  }

  long pivots() {
    return pivots;
  }

  private double cutoff() {
    return Math.min(Math.min(ceiling.getAsDouble(), Double.MAX_VALUE), programme.cutoff())
        - heldCost;
  }

  /** Works on for about so many pivots. */
  void advance(long slice) {
    long end = pivots + slice;
    while (!open.isEmpty() && pivots < end && !stop.getAsBoolean()) {
      Node node = open.pop();
      if (node.bound() <= cutoff()) {
        pivots++; // A part that needs no pivot still counts as work.
        explore(node);
      }
    }
  }

  private boolean solve(DualSimplex simplex) {
    return simplex.solve(
        relaxation, cutoff(), () -> ++pivots % PIVOTS_PER_LOOK != 0 || !stop.getAsBoolean());
  }

  private void explore(Node node) {
    DualSimplex simplex = node.simplex();
    double before = simplex.estimate();
    boolean optimal = solve(simplex);
    Branch made = node.branch();
    if (made != null) {
      learn(made, node.side(), simplex.estimate() - before);
    } else {
      programme.offerNoSlowerThan(relaxation.durations(simplex.point));
    }
    double[] rates = new double[relaxation.size];
    double own = simplex.bound(rates);
    double bound = Math.max(node.bound(), own);
    if (bound > cutoff()) {
      return;
    }
    List<Branch> branches = optimal ? branches(simplex) : List.of();
    if (branches.isEmpty()) {
      if (optimal) {
        programme.offer(relaxation.plan(simplex.point));
      }
      unsettled = Math.min(unsettled, bound);
      return;
    }
    fixByRates(simplex, rates, cutoff() - own);
    split(simplex, branches, bound);
  }

  /** A column cannot move so far from its cheaper end that this alone would use up the gap. */
  private void fixByRates(DualSimplex simplex, double[] rates, double gap) {
    for (int j = 0; j < rates.length; j++) {
      double reach = Math.floor(gap / Math.abs(rates[j]) + WHOLE);
      if (relaxation.whole[j] && reach < simplex.upper[j] - simplex.lower[j]) {
        simplex.restrict(
            j,
            rates[j] > 0 ? simplex.lower[j] : simplex.upper[j] - reach,
            rates[j] > 0 ? simplex.lower[j] + reach : simplex.upper[j]);
      }
    }
  }

  /** Returns the ways to cut off a point with a fraction of a step, or a segment begun too soon. */
  private List<Branch> branches(DualSimplex simplex) {
    List<Branch> branches = new ArrayList<>();
    double[] point = simplex.point;
    for (int j = 0; j < point.length; j++) {
      double units = relaxation.units[j];
      if (relaxation.whole[j] && Math.abs(point[j] - Math.rint(point[j])) > WHOLE) {
        double low = Math.floor(point[j]);
        branches.add(new Branch(j, low, low + 1, point[j] - low, low + 1 - point[j]));
      } else if (j + 1 < relaxation.chainEnd[j]
          && point[j + 1] > WHOLE
          && point[j] < units - WHOLE) {
        double begun = point[j + 1] / relaxation.units[j + 1];
        branches.add(new Branch(j, units, units, begun, 1 - point[j] / units));
      }
    }
    return branches;
  }

  private DualSimplex side(DualSimplex parent, Branch branch, int side) {
    DualSimplex child = new DualSimplex(parent);
    int column = branch.column();
    child.restrict(
        column, side == 0 ? 0 : branch.high(), side == 0 ? branch.low() : relaxation.units[column]);
    for (int j = relaxation.chainStart[column]; j < relaxation.chainEnd[column]; j++) {
      if (side == 0 ? j > column : j < column) {
        child.restrict(j, side * relaxation.units[j], side * relaxation.units[j]);
      }
    }
    return child;
  }

  private void split(DualSimplex simplex, List<Branch> branches, double bound) {
    branches.sort(Comparator.comparingDouble(branch -> -expected(branch, 0) * expected(branch, 1)));
    Branch best = branches.get(0);
    double bestScore = -1;
    int idle = 0;
    for (Branch branch : branches) {
      double score =
          pseudocosts.trials(relaxation.variable[branch.column()]) < RELIABLE
              ? trial(simplex, branch, 0) * trial(simplex, branch, 1)
              : expected(branch, 0) * expected(branch, 1);
      idle = score > bestScore ? 0 : idle + 1;
      best = score > bestScore ? branch : best;
      bestScore = Math.max(bestScore, score);
      if (idle >= LOOKAHEAD || Double.isInfinite(score) || stop.getAsBoolean()) {
        break;
      }
    }
    int first = expected(best, 1) <= expected(best, 0) ? 1 : 0;
    for (int side : new int[] {1 - first, first}) {
      open.push(new Node(side(simplex, best, side), bound, best, side));
    }
  }

  private double trial(DualSimplex parent, Branch branch, int side) {
    DualSimplex child = side(parent, branch, side);
    solve(child);
    learn(branch, side, child.estimate() - parent.estimate());
    return child.estimate() > cutoff()
        ? Double.POSITIVE_INFINITY
        : Math.max(LEAST_RISE, child.estimate() - parent.estimate());
  }

  private void learn(Branch branch, int side, double rise) {
    pseudocosts.learn(relaxation.variable[branch.column()], side, rise / branch.distance(side));
  }

  private double expected(Branch branch, int side) {
    double rate = pseudocosts.rate(relaxation.variable[branch.column()], side);
    return Math.max(LEAST_RISE, rate * branch.distance(side));
  }
}
