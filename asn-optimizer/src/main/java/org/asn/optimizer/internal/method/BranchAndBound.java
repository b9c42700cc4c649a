package org.asn.optimizer.internal.method;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.search.BoundCheck;
import org.asn.optimizer.internal.search.DepthFirstSearch;
import org.asn.optimizer.internal.search.Enumeration;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;
import org.asn.optimizer.internal.search.Visitor;

/**
 * The proof of the best fixed plan, by best-first branch and bound (Land and Doig, 1960). It takes
 * the spaces with the highest bounds first, so that the upper bound falls steadily. Each gets a
 * fresh {@link PolicyRelaxation} and a short {@link DepthFirstSearch}, and is split if that does
 * not settle it. Batches have a fixed size and are merged in order, so the result is the same on
 * any number of threads.
 *
 * <p>Each part costs one bound, on a coarse {@link Resolution} while it is far from the best plan,
 * and the parts can be exponentially many.
 */
final class BranchAndBound {
  /** Enough parts to keep several threads busy, and few enough that their order still counts. */
  private static final int BATCH = 16;

  private record Part(PlanSpace space, double bound, long number) {}

  private record Outcome(List<PlanSpace> halves, double bound) {}

  private final SearchContext context;
  private final PolicyRelaxation relaxation;
  private final Incumbent incumbent;
  private final PlanSpace all;
  private final Resolution fine;
  private Resolution coarse;
  private final PriorityQueue<Part> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Part::bound).thenComparingLong(Part::number).reversed());

  /** Once the queue would fill the heap, new parts go here and are taken depth first. */
  private final Deque<Part> overflow = new ArrayDeque<>();

  private final long mostOpen;
  private long parts;
  private boolean triedCoarse;

  /** The highest bound, on the grid, of a space that is not yet settled. */
  private volatile double openBound = Double.POSITIVE_INFINITY;

  BranchAndBound(
      SearchContext context, PolicyRelaxation relaxation, PlanSpace space, Incumbent incumbent) {
    this.context = context;
    this.relaxation = relaxation;
    this.incumbent = incumbent;
    all = space;
    fine = new Resolution(relaxation, space, incumbent.plan);
    coarse = fine;
    FlatNetwork flat = context.flat;
    // A part's objects, its allowed levels, and two limits for each reserve.
    long bytes = 300 + flat.levels.length + 16L * flat.nodes * flat.resources;
    long room = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4);
    mostOpen = Math.min(context.limits.mostOpen(), room / bytes);
    open.add(new Part(space, openBound, parts++));
  }

  /** Returns the most that any plan can be worth, as far as the search has come. */
  double upperBound() {
    double unsettled = Math.max(incumbent.atMost(openBound), incumbent.low + SearchContext.PROOF);
    double seen = Math.max(incumbent.rivals, incumbent.high);
    return incumbent.atMost(Math.max(unsettled, seen) - relaxation.calibrated.margin());
  }

  /**
   * Searches until nothing is left, and returns whether that proves the incumbent best. It does not
   * if grid and evaluator are both too coarse to tell it from a rival.
   */
  boolean run(Runnable progress) {
    for (List<Part> batch = take(); !batch.isEmpty(); batch = take()) {
      if (batch.get(0).number() > 0 && !triedCoarse) {
        triedCoarse = true;
        coarse = fine.coarser(context, all, incumbent.plan);
      }
      expandAll(batch);
      double bound = open.isEmpty() ? Double.NEGATIVE_INFINITY : open.element().bound();
      openBound = overflow.stream().mapToDouble(Part::bound).reduce(bound, Math::max);
      progress.run();
    }
    openBound = Double.NEGATIVE_INFINITY;
    return incumbent.rivals <= incumbent.low + SearchContext.PROOF;
  }

  private List<Part> take() {
    List<Part> batch = new ArrayList<>();
    while (batch.size() < BATCH && !(overflow.isEmpty() && open.isEmpty())) {
      Part part = overflow.isEmpty() ? open.remove() : overflow.pop();
      if (incumbent.prunes(part.bound())) {
        relaxation.check.ruledOut(part.space(), part.bound());
      } else {
        batch.add(part);
      }
    }
    return batch;
  }

  private void expandAll(List<Part> batch) {
    Incumbent[] forks = new Incumbent[batch.size()];
    Arrays.setAll(forks, i -> incumbent.fork());
    Outcome[] outcomes = new Outcome[batch.size()];
    try {
      context.effort.forEach(
          forks.length, relaxation.isSmall(), i -> outcomes[i] = expand(batch.get(i), forks[i]));
    } finally {
      for (Incumbent fork : forks) {
        incumbent.merge(fork);
      }
    }
    for (Outcome outcome : outcomes) {
      for (PlanSpace half : outcome.halves()) {
        Part part = new Part(half, outcome.bound(), parts++);
        if (open.size() < mostOpen && overflow.isEmpty()) {
          open.add(part);
        } else {
          overflow.push(part);
        }
      }
    }
  }

  private Outcome expand(Part part, Incumbent best) {
    PlanSpace space = part.space();
    Resolution grid = coarse.suits(part.bound() - best.low) ? coarse : fine;
    BoundCheck check = grid.relaxation.check;
    BoundTables tables = grid.relaxation.solve(space, context.effort);
    double bound = Math.min(part.bound(), PolicyRelaxation.bound(tables, space) + grid.allowance);
    if (part.number() == 0) {
      openBound = bound;
    }
    List<PlanSpace> halves = new ArrayList<>(2);
    if (best.prunes(bound)) {
      relaxation.check.ruledOut(space, bound);
    } else if (!settles(part, tables, check, grid.seeing(best))) {
      halves.addAll(grid.branching.split(space, tables));
      halves.removeIf(half -> !half.tighten());
      relaxation.check.split(space, halves);
    }
    return new Outcome(halves, bound);
  }

  /** Searches a part depth first for a while, and returns whether that was enough. */
  private boolean settles(Part part, BoundTables tables, BoundCheck check, Visitor best) {
    SearchLimits limits = context.limits;
    boolean first = part.number() == 0;
    long work = (long) (limits.searchShare() * (double) tables.work());
    work += first ? limits.firstSearch() : 0;
    boolean onePlan = Enumeration.count(relaxation.goal, part.space()) == 1;
    return new DepthFirstSearch(tables, part.space(), check, context.effort)
        .run(best, onePlan ? Long.MAX_VALUE : work, first);
  }

  /** Returns the number of parts that were made. */
  long parts() {
    return parts;
  }
}
