package org.asn.engine.internal.blocks;

import java.util.ArrayList;
import java.util.List;
import org.asn.internal.flow.Station;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;

/** Decides whether a network's chance can be computed without sampling, and in which way. */
public final class ExactForm {
  private ExactForm() {}

  /**
   * Returns whether nothing is uncertain: every level is a fixed time, and all work happens once.
   */
  public static boolean isCertain(Network network) {
    for (Activity activity : network.activities()) {
      if (activity.probability() < 1 || activity.rework().isPresent()) {
        return false;
      }
      for (Level level : activity.levels()) {
        if (level.duration().min() < level.duration().max()) {
          return false;
        }
      }
    }
    return !network.uses(Feature.LOOPS);
  }

  /** Returns the one run of a network that {@link #isCertain}, as its time and its endings. */
  public static Part onlyRun(Plan plan) {
    Network network = plan.network();
    List<Part> parts = new ArrayList<>(List.of(new Part.Wait(plan.plannedFinish())));
    network
        .activities()
        .forEach(
            task ->
                task.weight()
                    .ifPresent(weight -> parts.add(new Part.Ending(weight, Station.NONE))));
    for (Node sink : network.isTaskList() ? List.<Node>of() : network.sinks()) {
      parts.add(new Part.Ending(sink.weight(), sink.index()));
    }
    return new Part.Series(parts);
  }

  /** Returns whether a run's spend can decide if it counts, which ties its time to its route. */
  public static boolean spendMatters(Plan plan) {
    Network network = plan.network();
    return network.hasBudget()
        && network.uses(Feature.JOINT_BUDGET)
        && plan.spendLimit().filter(worst -> worst.fitsIn(network.budget())).isEmpty();
  }

  /** Returns whether a plan's chance can be computed without sampling. */
  public static boolean exists(Plan plan) {
    Network network = plan.network();
    return !spendMatters(plan)
        && (isRoute(network) || isCertain(network) || BlockTree.of(network).isPresent());
  }

  /** Returns whether every run is one path of independent durations. */
  public static boolean isRoute(Network network) {
    return network.hasPaths() && !network.uses(Feature.CORRELATION);
  }
}
