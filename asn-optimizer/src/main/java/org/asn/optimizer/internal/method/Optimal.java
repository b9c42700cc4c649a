package org.asn.optimizer.internal.method;

import org.asn.evaluation.Estimate;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.SearchStopped;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.search.Enumeration;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLog;
import org.asn.optimizer.internal.search.SuccessiveLinearization;
import org.asn.optimizer.internal.search.Visitor;
import org.asn.settings.Progress;

/**
 * One anytime search for the best fixed plan: {@link SuccessiveLinearization} for a good plan,
 * {@link BranchAndBound} for the proof, and {@link EqualPlans} for the least spend. It has an
 * affordable plan and a bound at all times. The problem holds the knapsack problem, so the worst
 * case is exponential.
 */
public final class Optimal {
  /**
   * The grid alone decides if three margins fit into a proof's tolerance; see {@link Incumbent}.
   */
  private static final double TARGET_MARGIN = 0.33 * SearchContext.PROOF;

  /** A first bound is seldom within 0.001 of the best plan, so this margin hardly adds to it. */
  private static final double FIRST_MARGIN = 1e-4;

  /**
   * A small network gets no finer a grid than this much work per activity, about 1.5 ms: the
   * evaluator scores plans in less.
   */
  private static final double MOST_PASS_WORK_PER_ACTIVITY = 3e6;

  private final SearchContext context;
  private Goal goal;
  private final PlanSpace space;
  private final SuccessiveLinearization linearization;
  private int[] plan;
  private double upperBound;
  private boolean proven;

  /** Sets up the search, with a first plan. */
  public Optimal(SearchContext context) {
    this.context = context;
    goal = Goal.worthwhile(context.flat);
    space = context.allPlans();
    linearization = new SuccessiveLinearization(goal, space, context.calibrator, context.effort);
    plan = linearization.best;
    upperBound = goal.ceiling[0];
  }

  /** Returns the best plan so far. */
  public int[] plan() {
    return plan;
  }

  /** Returns the objective that no plan exceeds. */
  public double upperBound() {
    return (context.evidence.isContradicted() ? goal.ceiling[0] : upperBound) * goal.scale;
  }

  /** Returns whether the plan is proven best. */
  public boolean isProven() {
    return proven && context.evidence.objection().isEmpty();
  }

  /** Withdraws the proof and the bound if the evaluator puts any plan above the bound. */
  void holdAgainst(int[] other) {
    context.evidence.expected(context.score(goal, other), 0, upperBound);
  }

  /** Climbs to a good plan, unless time runs out first. */
  public void findGoodPlan() {
    try {
      linearization.run(value -> report(value, upperBound));
    } catch (SearchStopped stopped) {
      // The plan so far stands.
    }
    plan = linearization.best;
    SearchLog.debug("Found a good plan");
  }

  /** Starts the proof from another plan. */
  public void startFrom(int[] better) {
    plan = better;
  }

  /** Looks for better plans and a lower bound until there is a proof or time runs out. */
  public void prove() {
    try {
      if (context.effort.settings.exhaustive()) {
        tryEverything();
      } else {
        branchAndBound();
      }
    } catch (SearchStopped stopped) {
      SearchLog.debug("Stopped; the plan stands, with the bound %.9f", upperBound());
    }
  }

  /** Returns the first bound of a proof, for methods that have none of their own. */
  public static double firstBound(SearchContext context) {
    Goal goal = Goal.worthwhile(context.flat);
    PlanSpace space = context.allPlans();
    try {
      PolicyRelaxation relaxation = relax(context, goal, space, FIRST_MARGIN);
      double bound = PolicyRelaxation.bound(relaxation.solve(space, context.effort), space);
      return goal.scale * Math.min(goal.ceiling[0], bound + relaxation.calibrated.margin());
    } catch (SearchStopped stopped) {
      return goal.scale * goal.ceiling[0];
    }
  }

  private static PolicyRelaxation relax(
      SearchContext context, Goal goal, PlanSpace space, double margin) {
    context.effort.check();
    double work =
        Math.min(
            context.limits.gridWork() / PolicyRelaxation.meanStates(goal, space),
            MOST_PASS_WORK_PER_ACTIVITY * goal.activities.length);
    CalibratedGrid calibrated = context.calibrator.choose(goal, space, margin, work);
    SearchLog.debug(
        "Chose a grid of %d cells, rounding %s, with the margin %.2g",
        calibrated.grid().last + 1, calibrated.grid().rounding, calibrated.margin());
    return context.relax(goal, calibrated, space);
  }

  private void branchAndBound() {
    goal = goal.scaledTo(plan, space, context.calibrator, Double.POSITIVE_INFINITY);
    upperBound = goal.ceiling[0];
    PolicyRelaxation relaxation = relax(context, goal, space, TARGET_MARGIN);
    Incumbent incumbent = new Incumbent(context, relaxation, space, plan);
    BranchAndBound search = new BranchAndBound(context, relaxation, space, incumbent);
    try {
      proven = search.run(() -> report(incumbent.value, search.upperBound()));
    } finally {
      plan = incumbent.plan;
      upperBound = search.upperBound();
      SearchLog.debug("Branch and bound made %d parts", search.parts());
    }
    context.evidence.expected(context.score(goal, plan), incumbent.low, incumbent.high);
    EqualPlans equals = new EqualPlans(context, relaxation, space, incumbent);
    try {
      equals.run(relaxation);
    } finally {
      plan = equals.best;
    }
    SearchLog.debug("Compared the spend of equal plans");
  }

  private void tryEverything() {
    FlatNetwork flat = context.flat;
    double[] most = {0};
    Enumeration.run(
        Goal.whole(flat),
        space,
        new Visitor() {
          private double best = context.score(goal, plan).value();

          @Override
          public boolean prunes(double bound) {
            return false;
          }

          @Override
          public boolean visit(int[] candidate, double unknown) {
            Estimate score = context.decisiveScore(goal, candidate);
            most[0] = Math.max(most[0], score.value() + score.error());
            double value = score.value();
            if (value > best + SearchContext.TIE
                || (value >= best - SearchContext.TIE
                    && flat.spend(candidate) < flat.spend(plan))) {
              plan = candidate.clone();
            }
            best = Math.max(best, value);
            report(best, upperBound);
            return true;
          }
        },
        context.effort);
    Estimate score = context.score(goal, plan);
    upperBound = Math.min(upperBound, most[0] + SearchContext.TIE);
    proven = most[0] - (score.value() - score.error()) < SearchContext.PROOF;
  }

  private void report(double best, double bound) {
    Progress progress = context.progress("Searching for the best plan");
    double value = Math.max(0, Math.min(best, bound));
    context.effort.settings.report(progress.withBounds(value * goal.scale, bound * goal.scale));
  }
}
