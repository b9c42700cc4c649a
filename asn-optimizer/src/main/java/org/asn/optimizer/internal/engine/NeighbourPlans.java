package org.asn.optimizer.internal.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.asn.engine.internal.blocks.ExactForm;
import org.asn.engine.internal.sampling.Project;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Plan;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.internal.crashing.Purse;
import org.asn.optimizer.internal.crashing.SampledChanges;
import org.asn.settings.Settings;

/**
 * The effect of each one-level move in a network of any shape. In a small one with exact figures
 * the evaluator scores each changed plan; otherwise they are sampled.
 */
final class NeighbourPlans {
  /** Up to this size, an exact evaluation of every move takes well under a second. */
  private static final int FEW_ACTIVITIES = 12;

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

  private final Plan plan;
  private final Evaluator evaluator;
  private final Settings settings;
  private final Project project;
  private final int[] positions;

  NeighbourPlans(Plan plan, Evaluator evaluator, Settings settings) {
    this.plan = plan;
    this.evaluator = evaluator;
    this.settings = settings;
    project = Project.of(plan.network(), this::neighbours);
    positions = project.positions(plan);
  }

  /** Returns the plan's level between the listed ones next to it. */
  private List<Level> neighbours(Activity activity) {
    Level own = plan.level(activity);
    List<Level> listed = activity.levelsByAmount();
    if (listed.size() == 1 || !plan.network().canHappen(activity)) {
      return List.of(own);
    }
    int place = listed.indexOf(activity.levels().get(own.index()));
    return own.isBetween()
        ? List.of(listed.get(place), own, listed.get(place + 1))
        : listed.subList(Math.max(0, place - 1), Math.min(listed.size(), place + 2));
  }

  List<LevelChange> changes() {
    if (project.levels.stream().allMatch(levels -> levels.size() == 1)) {
      return List.of();
    }
    Effort effort = Effort.untilCancelled(settings);
    boolean exact =
        project.size() <= FEW_ACTIVITIES && !project.isJoint() && ExactForm.exists(plan);
    List<SampledChanges.Change> found =
        exact
            ? byEvaluator(effort)
            : SampledChanges.of(new Sampler(project, settings.seed()), positions, effort);
    Purse affordable = new Purse(project, positions);
    return found.stream()
        .map(change -> describe(change, affordable))
        .sorted(Comparator.comparingDouble(change -> -Math.abs(change.objectiveChange())))
        .toList();
  }

  private List<SampledChanges.Change> byEvaluator(Effort effort) {
    Assessment now = Assessment.of(plan, evaluator, settings);
    List<SampledChanges.Change> changes = new ArrayList<>();
    for (Activity activity : plan.network().activities()) {
      List<Level> levels = project.levels.get(activity.index());
      for (int level = 0; level < levels.size(); level++) {
        effort.check();
        if (level != positions[activity.index()]) {
          Assessment then =
              Assessment.of(plan.with(activity, levels.get(level)), evaluator, settings);
          double error =
              Math.max(then.error() + now.error(), then.objectiveError() + now.objectiveError());
          changes.add(
              new SampledChanges.Change(
                  activity.index(),
                  level,
                  then.probability() - now.probability(),
                  then.objective() - now.objective(),
                  error));
        }
      }
    }
    return changes;
  }

  private LevelChange describe(SampledChanges.Change change, Purse affordable) {
    Activity activity = plan.network().activities().get(change.activity());
    return new Move(
        activity,
        plan.level(activity),
        project.levels.get(change.activity()).get(change.level()),
        change.level() > positions[change.activity()],
        change.probability(),
        change.objective(),
        change.error(),
        project.isJoint() || affordable.wouldFit(change.activity(), change.level()));
  }
}
