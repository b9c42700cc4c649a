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
import org.asn.optimizer.internal.grid.ValueIteration;
import org.asn.optimizer.internal.search.DepthFirstSearch;
import org.asn.optimizer.internal.search.Enumeration;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;

/**
 * The proof of the best fixed plan. It takes the spaces with the highest bounds first, so that the
 * upper bound falls steadily. Each gets a fresh relaxation and a short descent, and is split if the
 * descent does not settle it. Batches have a fixed size and are merged in order, so the result is
 * the same on any number of threads.
 */
final class BranchAndBound {
  private static final int BATCH = 16;

  /** A descent may work as long as its relaxation did; the first, this much longer. */
  private static final long FIRST_DESCENT = 200_000_000;

  private record Part(PlanSpace space, double bound, long number) {}

  private record Outcome(List<PlanSpace> halves, double bound) {}

  private final SearchContext context;
  private final PolicyRelaxation relaxation;
  private final Incumbent incumbent;
  private final ReserveBranching branching;
  private final PriorityQueue<Part> open =
      new PriorityQueue<>(
          Comparator.comparingDouble(Part::bound).thenComparingLong(Part::number).reversed());

  /** Once the queue would fill the heap, new parts go here and are taken depth first. */
  private final Deque<Part> overflow = new ArrayDeque<>();

  private final long mostOpen;
  private long parts;

  /** The highest bound, on the grid, of a space that is not yet settled. */
  private volatile double openBound = Double.POSITIVE_INFINITY;

  BranchAndBound(
      SearchContext context, PolicyRelaxation relaxation, PlanSpace space, Incumbent incumbent) {
    this.context = context;
    this.relaxation = relaxation;
    this.incumbent = incumbent;
    branching = new ReserveBranching(relaxation, space, incumbent.plan);
    FlatNetwork flat = context.flat;
    long bytes = 300 + flat.levels.length + 16L * flat.nodes * flat.resources;
    mostOpen = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 4) / bytes;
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
      if (!incumbent.prunes(part.bound())) {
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
    ValueIteration tables = relaxation.solve(space, context.effort);
    double bound = Math.min(part.bound(), PolicyRelaxation.bound(tables, space));
    if (part.number() == 0) {
      openBound = bound;
    }
    List<PlanSpace> halves = new ArrayList<>(2);
    if (!best.prunes(bound)) {
      long work = tables.work() + (part.number() == 0 ? FIRST_DESCENT : 0);
      boolean last = Enumeration.count(relaxation.goal, space) == 1;
      if (!new DepthFirstSearch(tables, space, context.effort)
          .run(best, last ? Long.MAX_VALUE : work, part.number() == 0)) {
        halves.addAll(branching.split(space, tables));
        halves.removeIf(half -> !half.tighten());
      }
    }
    return new Outcome(halves, bound);
  }
}
