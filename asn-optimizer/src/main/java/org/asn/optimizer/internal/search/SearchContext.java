package org.asn.optimizer.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.SinkResult;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.Deadline;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/** What the parts of one search share. */
public final class SearchContext {
  /** A result is proven if nothing can be better by more than this; 1e-6, less room for ties. */
  public static final double PROOF = 9.5e-7;

  /** Chances this close are tied. */
  public static final double TIE = 1e-9;

  /** A spend is lower only if it is below this share of another: less than that is rounding. */
  public static final double CHEAPER = 1 - 1e-12;

  public final FlatNetwork flat;
  public final Search search;
  public final Effort effort;
  public final GridCalibrator calibrator;
  public final SearchLimits limits;
  public final Evidence evidence;

  private final AtomicInteger checksLeft;

  /** Sets up a search of a network, which stops when the search says so. */
  public SearchContext(Network network, Search search) {
    this(network, search, SearchLimits.DEFAULT);
  }

  /** Sets up a search with other limits than the usual ones. */
  public SearchContext(Network network, Search search, SearchLimits limits) {
    this(
        new FlatNetwork(network),
        search,
        new Effort(search.settings(), search::shouldStop),
        limits);
  }

  private SearchContext(FlatNetwork flat, Search search, Effort effort, SearchLimits limits) {
    this.flat = flat;
    this.search = search;
    this.effort = effort;
    this.limits = limits;
    calibrator = new GridCalibrator(flat, effort);
    evidence = new Evidence(search.settings());
    checksLeft = new AtomicInteger(limits.checks());
  }

  /** Returns a context for a part of this search that has its own end and its own evidence. */
  public SearchContext with(Effort effort) {
    return new SearchContext(flat, search, effort, limits);
  }

  /** Returns the bounds of a goal on a grid, for a tightened space and all inside it. */
  public PolicyRelaxation relax(Goal goal, CalibratedGrid calibrated, PlanSpace space) {
    BoundCheck check =
        new BoundCheck(goal, calibrated, plan -> score(goal, plan), checksLeft, effort);
    return new PolicyRelaxation(goal, calibrated, space, limits.mostStates(), check, effort);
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

  /** Returns a plan's value by the chosen evaluator, in a goal's scale. */
  public Estimate score(Goal goal, int[] plan) {
    return goal.path == null
        ? weighted(goal, search.assess(flat.plan(plan)))
        : score(goal, plan, search.settings());
  }

  /** As {@link #score}, for a figure that decides something: the {@link #evidence} notes it. */
  public Estimate decisiveScore(Goal goal, int[] plan) {
    effort.check();
    return decideBy(goal, plan, score(goal, plan));
  }

  /** Notes that a plan's score decides something, and returns it. */
  public Estimate decideBy(Goal goal, int[] plan, Estimate score) {
    evidence.restsOn(score, settings -> score(goal, plan, settings));
    return score;
  }

  private Estimate score(Goal goal, int[] plan, Settings settings) {
    if (goal.path == null) {
      return weighted(goal, Assessment.of(flat.plan(plan), search.evaluator(), settings));
    }
    List<Distribution> durations = new ArrayList<>(goal.activities.length);
    for (int a : goal.activities) {
      durations.add(flat.duration(plan[a]));
    }
    return search.evaluator().chanceWithin(durations, flat.network.dueDate(), settings);
  }

  private static Estimate weighted(Goal goal, Assessment assessment) {
    double bySink = 0;
    for (SinkResult sink : assessment.sinks()) {
      bySink += goal.worth[sink.sink().index()] * sink.reached() * sink.errorIfReached();
    }
    return Estimate.of(assessment.objective() / goal.scale, bySink);
  }
}
