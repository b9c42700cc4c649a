package org.asn.optimizer.internal.analysis;

import com.google.common.primitives.Doubles;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.GridCalibrator;
import org.asn.optimizer.internal.grid.Rounding;
import org.asn.settings.Progress;
import org.asn.settings.Settings;

/**
 * The effect of each one-level move. In a small network the evaluator scores each changed plan. In
 * a large one, a single forward and backward pass on a calibrated grid gives them all.
 */
public final class Sensitivity {
  private static final int FEW_ACTIVITIES = 12;

  /** Up to this size, the evaluator is also used where the grid gives only a bound. */
  private static final int SOME_ACTIVITIES = 80;

  private static final double TARGET_MARGIN = 1e-6;
  private static final double MOST_WORK = 1e9;

  private record Move(
      Activity activity,
      Level from,
      Level to,
      boolean isUp,
      double probabilityChange,
      double objectiveChange,
      double error,
      boolean isAffordable)
      implements LevelChange {}

  private record Effect(double probability, double objective, double error) {}

  private final Plan plan;
  private final Evaluator evaluator;
  private final Effort effort;
  private final FlatNetwork flat;
  private final int[] levels;
  private final PlanSpace neighbours;
  private final long[][] needs;
  private final long[][] left;

  /** Sets up the analysis of a plan. */
  public Sensitivity(Plan plan, Evaluator evaluator, Settings settings) {
    this.plan = plan;
    this.evaluator = evaluator;
    effort = Effort.untilCancelled(settings);
    flat = new FlatNetwork(plan.network());
    levels = flat.numbers(plan);
    neighbours = new PlanSpace(flat);
    for (int a : flat.order) {
      for (int level : neighbours.levels(a)) {
        if (Math.abs(level - levels[a]) > 1) {
          neighbours.forbid(level);
        }
      }
    }
    needs = new long[flat.resources][];
    left = new long[flat.resources][];
    for (int r = 0; r < flat.resources; r++) {
      needs[r] = flat.needs(levels, r);
      left[r] = flat.leftOver(levels, r);
    }
  }

  /** Returns the moves, those with the largest effect first. */
  public List<LevelChange> changes() {
    List<int[]> moves = new ArrayList<>();
    for (int a : flat.order) {
      for (int level : neighbours.levels(a)) {
        if (level != levels[a]) {
          moves.add(new int[] {a, level});
        }
      }
    }
    if (moves.isEmpty()) {
      return List.of();
    }
    Function<int[], Effect> effects = flat.activities <= FEW_ACTIVITIES ? byEvaluator() : byGrid();
    LevelChange[] changes = new LevelChange[moves.size()];
    effort.forEach(changes.length, true, i -> changes[i] = describe(moves.get(i), effects));
    Arrays.sort(changes, Comparator.comparingDouble(change -> -Math.abs(change.objectiveChange())));
    return List.of(changes);
  }

  private LevelChange describe(int[] move, Function<int[], Effect> effects) {
    Activity activity = flat.network.activities().get(move[0]);
    Effect effect = effects.apply(move);
    return new Move(
        activity,
        plan.level(activity),
        flat.levels[move[1]],
        move[1] > levels[move[0]],
        effect.probability(),
        effect.objective(),
        effect.error(),
        isAffordable(move[0], move[1]));
  }

  private boolean isAffordable(int activity, int level) {
    boolean affordableNow = true;
    for (int r = 0; r < flat.resources; r++) {
      affordableNow &= needs[r][0] <= flat.budget[r];
    }
    return flat.fits(activity, level, left, needs)
        && (affordableNow || flat.affords(moved(activity, level)));
  }

  private int[] moved(int activity, int level) {
    int[] moved = levels.clone();
    moved[activity] = level;
    return moved;
  }

  private Function<int[], Effect> byEvaluator() {
    Assessment now = Assessment.of(plan, evaluator, effort.settings);
    double heaviest =
        Math.max(1, plan.network().sinks().stream().mapToDouble(Node::weight).max().orElse(1));
    return move -> {
      Assessment then =
          Assessment.of(flat.plan(moved(move[0], move[1])), evaluator, effort.settings);
      return new Effect(
          then.probability() - now.probability(),
          then.objective() - now.objective(),
          heaviest * (then.error() + now.error()));
    };
  }

  private Function<int[], Effect> byGrid() {
    GridCalibrator calibrator = new GridCalibrator(flat, effort);
    Goal plain = Goal.anySink(flat);
    Goal weighted = Goal.whole(flat);
    double work = Math.min(MOST_WORK, 3e6 * flat.activities);
    effort.settings.report(Progress.of("Trying each change of level", 0));
    CalibratedGrid calibrated = calibrator.choose(plain, neighbours, TARGET_MARGIN, work);
    if (!calibrated.twoSided() && flat.activities <= SOME_ACTIVITIES) {
      return byEvaluator();
    }
    effort.settings.report(Progress.of("Trying each change of level", 0.7));
    ForwardBackwardPass pass = new ForwardBackwardPass(calibrated.grid(), plain, levels);
    double[] chances = pass.gains(neighbours, effort);
    double[] objectives =
        Arrays.equals(plain.worth, weighted.worth)
            ? chances
            : new ForwardBackwardPass(calibrated.grid(), weighted, levels)
                .gains(neighbours, effort);
    double margin =
        calibrated.twoSided()
            ? calibrated.margin()
            : pass.value
                - new ForwardBackwardPass(
                        calibrator.rounded(Rounding.UP, plain, neighbours, work), plain, levels)
                    .value;
    double error = 2 * Math.abs(margin) * Math.max(1, weighted.scale * Doubles.max(weighted.worth));
    return move -> new Effect(chances[move[1]], weighted.scale * objectives[move[1]], error);
  }
}
