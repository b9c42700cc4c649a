package org.asn.optimizer.internal.search;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.asn.evaluation.Estimate;
import org.asn.internal.route.PlanSpace;
import org.asn.model.NetworkPath;
import org.asn.optimizer.internal.grid.AdversarialBound;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.Row;
import org.jspecify.annotations.Nullable;

/**
 * One path's chance of being on time, as a function of the plan: to score, and to search. The grid
 * only rules plans out. The evaluator's figure decides, and each is held against the grid's.
 */
public final class PathChance {
  /** Plans this close to a path's best are few enough for the evaluator to score. */
  private static final double TARGET_MARGIN = 1e-6;

  /** Where the best is all but hopeless or sure, plans differ by little more than a tie. */
  private static final double TAIL_MARGIN = 1e-8;

  /** The evaluator's steps, about half a second's, that are worth a second grid to avoid. */
  private static final double MANY_STEPS = 5000;

  /** There is a grid for each of many paths, so each gets this share of the usual work. */
  private static final double GRID_SHARE = 0.075;

  /** A search comes back to recent plans, and this many take about a megabyte. */
  private static final int MOST_REMEMBERED = 4096;

  public final NetworkPath path;
  public final Goal goal;

  private final SearchContext context;
  private final PlanSpace widest;
  private final Map<List<Integer>, Estimate> scores = new HashMap<>();
  private @Nullable PolicyRelaxation relaxation;
  private boolean refined;

  /** Twice the largest error of the evaluator so far: how far it may stray from the grid. */
  private double stray;

  /** Sets up the path for a tightened space, and all spaces inside it. */
  public PathChance(SearchContext context, NetworkPath path, PlanSpace space) {
    this.context = context;
    this.path = path;
    goal = Goal.along(context.flat, path);
    widest = space.copy();
  }

  /** Returns the evaluator's figure. {@code gridValue} is the grid's, or NaN if it is not known. */
  public Estimate score(int[] plan, double gridValue) {
    List<Integer> levels = levels(plan);
    Estimate score = scores.get(levels);
    boolean isNew = score == null;
    if (score == null) {
      score = context.decisiveScore(goal, plan);
      if (scores.size() == MOST_REMEMBERED) {
        scores.clear();
      }
      scores.put(levels, score);
    }
    stray = Math.max(stray, score.error() > SearchContext.TIE ? 2 * score.error() : 0);
    if (relaxation != null && isNew) {
      CalibratedGrid calibrated = relaxation.calibrated;
      if (Double.isNaN(gridValue)) {
        gridValue = new ForwardBackwardPass(calibrated.grid(), goal, plan).value;
      }
      double margin = calibrated.marginAt(gridValue);
      context.evidence.expected(
          score, calibrated.twoSided() ? gridValue - margin : 0, gridValue + margin);
    }
    return score;
  }

  private List<Integer> levels(int[] plan) {
    int[] levels = new int[goal.activities.length];
    Arrays.setAll(levels, i -> plan[goal.activities[i]]);
    return Ints.asList(levels);
  }

  /** Returns the most that the evaluator could give a plan with this bound on the grid. */
  public double atMost(double bound) {
    return Math.min(1, bound + requireNonNull(relaxation).calibrated.marginAt(bound) + stray);
  }

  /** Returns whether a plan reaches a chance. The evaluator is asked only if the grid is unsure. */
  public boolean reaches(int[] plan, double chance) {
    double value = Double.NaN;
    if (relaxation != null && !scores.containsKey(levels(plan))) {
      value = new ForwardBackwardPass(relaxation.calibrated.grid(), goal, plan).value;
      if (atMost(value) < chance || atLeast(value) >= chance) {
        return atMost(value) >= chance;
      }
    }
    Estimate score = score(plan, value);
    context.evidence.compared(score, Estimate.of(chance, score.error()));
    return score.value() >= chance;
  }

  private double atLeast(double value) {
    CalibratedGrid calibrated = requireNonNull(relaxation).calibrated;
    return calibrated.twoSided() ? value - calibrated.marginAt(value) - stray : 0;
  }

  /**
   * Returns true if every plan in a space is sure to reach a chance; false if that is not known.
   */
  public boolean alwaysReaches(PlanSpace space, double chance) {
    if (chance <= 0 || relaxation == null) {
      return chance <= 0;
    }
    CalibratedGrid calibrated = relaxation.calibrated;
    Row worst = new AdversarialBound(calibrated, goal, space::levels, context.effort).ahead[0];
    return atLeast(worst.weigh(calibrated.grid().start())) >= chance;
  }

  /** Shows a visitor the combinations of this path's levels that a tightened space can pay for. */
  public void search(PlanSpace space, Visitor visitor) {
    double combinations = Enumeration.count(goal, space);
    boolean few =
        relaxation == null && combinations * goal.activities.length <= context.limits.listedSteps();
    if (few || combinations == 1 || context.effort.settings.exhaustive()) {
      Enumeration.run(goal, space, visitor, context.effort);
      return;
    }
    if (relaxation == null) {
      relaxation = relax(TARGET_MARGIN);
    }
    BoundTables tables = relaxation.solve(space, context.effort);
    if (!refined && blursTies(PolicyRelaxation.bound(tables, space), combinations)) {
      refined = true;
      relaxation = relax(TAIL_MARGIN);
      tables = relaxation.solve(space, context.effort);
    }
    new DepthFirstSearch(tables, space, relaxation.check, context.effort)
        .run(visitor, Long.MAX_VALUE, false);
  }

  /** Returns whether many plans may lie so far in a tail that the grid cannot tell if they tie. */
  private boolean blursTies(double bound, double combinations) {
    CalibratedGrid calibrated = requireNonNull(relaxation).calibrated;
    return combinations * goal.activities.length > MANY_STEPS
        && calibrated.marginAt(0) > SearchContext.TIE / 10
        && Math.min(bound, 1 - bound) < 10 * calibrated.marginAt(bound);
  }

  private PolicyRelaxation relax(double margin) {
    double work =
        GRID_SHARE * context.limits.gridWork() / PolicyRelaxation.meanStates(goal, widest);
    return context.relax(goal, context.calibrator.choose(goal, widest, margin, work), widest);
  }
}
