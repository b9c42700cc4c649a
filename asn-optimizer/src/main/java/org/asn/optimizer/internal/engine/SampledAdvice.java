package org.asn.optimizer.internal.engine;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.engine.internal.sampling.Project;
import org.asn.engine.internal.sampling.SampledCompletion;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.internal.effort.Effort;
import org.asn.internal.work.Deadline;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Recommendation;
import org.asn.optimizer.StopReason;
import org.asn.optimizer.internal.crashing.Purse;
import org.asn.optimizer.internal.crashing.SampledSearch;
import org.asn.settings.Settings;

/**
 * Advice where no policy is known: the best fixed plan for what is left, found and scored by
 * sampling.
 */
public record SampledAdvice(
    Run run,
    Advice.State state,
    double probability,
    double objective,
    double error,
    List<Recommendation> next,
    Amount leastToFinish,
    Map<Activity, Level> allocation,
    Optional<Completion> completion,
    StopReason stopReason)
    implements Advice {
  /** The parts that each continuous range is cut into. */
  private static final int LADDER = 8;

  /** The share of the time limit for the search; scoring its plan takes the rest. */
  private static final double SEARCH = 0.85;

  private record Item(
      Activity activity,
      Level level,
      double probability,
      double objective,
      double error,
      boolean isPayable)
      implements Recommendation {}

  /** Advises a run. */
  public static Advice of(Run run, Settings settings) {
    Network network = run.network();
    Project project = Project.leftOf(run, activity -> activity.ladder(LADDER));
    Sampler sampler = new Sampler(project, settings.seed());
    Effort effort = Effort.untilCancelled(settings);
    Purse cheapest = new Purse(project, new int[project.size()]);
    if (!cheapest.isAllowed() && network.resources().size() > 1 && network.isAffordable()) {
      Purse other = new Purse(project, project.positions(network.cheapestPlan()));
      cheapest = other.isAllowed() ? other : cheapest;
    }
    boolean payable = cheapest.isAllowed();
    State state = run.isFinished() ? State.FINISHED : run.isLate() ? State.LATE : State.RUNNING;
    int[] plan = cheapest.plan;
    StopReason stop = StopReason.FINISHED;
    if (payable && state == State.RUNNING) {
      double seconds = Deadline.seconds(settings.timeLimit());
      SampledSearch.Found found =
          SampledSearch.find(
              sampler, plan, effort.within(seconds), Deadline.after(SEARCH * seconds));
      plan = found.plan();
      stop = found.isCutShort() ? StopReason.TIME_LIMIT : stop;
    }
    Completion completion = new SampledCompletion(sampler, plan, effort);
    Estimate onTime = completion.onTime();
    double objective = completion.objective().orElseThrow().value();
    double error = state == State.RUNNING ? onTime.error() : 0;
    Plan levels = project.plan(plan);
    Map<Activity, Level> allocation = new LinkedHashMap<>();
    network.activities().stream()
        .filter(activity -> project.meanTimes(activity.index()) > 0)
        .forEach(activity -> allocation.put(activity, levels.level(activity)));
    List<Recommendation> next =
        run.next().stream()
            .<Recommendation>map(
                activity ->
                    new Item(
                        activity,
                        levels.level(activity),
                        onTime.value(),
                        objective,
                        error,
                        payable))
            .toList();

    return new SampledAdvice(
        run,
        state,
        onTime.value(),
        objective,
        error,
        next,
        project.costs().amount(cheapest.spend),
        Collections.unmodifiableMap(allocation),
        Optional.of(completion),
        stop);
  }

  @Override
  public List<NetworkPath> unpayablePaths() {
    return List.of();
  }
}
