package org.asn.optimizer.internal.search;

import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.SinkResult;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.Deadline;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.settings.Progress;

/** What the parts of one search share. */
public final class SearchContext {
  /** A result is proven if nothing can be better by more than this; a little under 1e-6. */
  public static final double PROOF = 9.5e-7;

  /** Chances this close are tied. */
  public static final double TIE = 1e-9;

  public final FlatNetwork flat;
  public final Search search;
  public final Effort effort;
  public final GridCalibrator calibrator;

  /** Sets up a search of a network, which stops when the search says so. */
  public SearchContext(Network network, Search search) {
    this(new FlatNetwork(network), search, new Effort(search.settings(), search::shouldStop));
  }

  private SearchContext(FlatNetwork flat, Search search, Effort effort) {
    this.flat = flat;
    this.search = search;
    this.effort = effort;
    calibrator = new GridCalibrator(flat, effort);
  }

  /** Returns a context for a part of this search that has its own end. */
  public SearchContext with(Effort effort) {
    return new SearchContext(flat, search, effort);
  }

  /** Returns all plans, tightened. */
  public PlanSpace allPlans() {
    PlanSpace space = new PlanSpace(flat);
    if (!space.tighten()) {
      throw new IllegalStateException("A search needs an affordable network");
    }
    return space;
  }

  /** Returns a plan that the budget pays for. */
  public int[] cheapestPlan() {
    return flat.numbers(flat.network.cheapestPlan());
  }

  /** Returns the time limit in seconds, which may be infinite. */
  public double secondsAllowed() {
    return Deadline.seconds(search.settings().timeLimit());
  }

  /** Returns a report on a task, with the share of the time limit that is used up. */
  public Progress progress(String task) {
    double elapsed = (double) search.elapsed().toNanos() / 1e9;
    return Progress.of(task, elapsed / Math.max(1e-9, secondsAllowed()));
  }

  /** Returns a plan's weighted chance by the chosen evaluator, in a goal's scale. */
  public Estimate score(Goal goal, int[] plan) {
    Assessment assessment = search.assess(flat.plan(plan));
    double bySink = 0;
    for (SinkResult sink : assessment.sinks()) {
      bySink += goal.worth[sink.sink().index()] * sink.reached() * sink.errorIfReached();
    }
    return Estimate.of(assessment.objective() / goal.scale, bySink);
  }
}
