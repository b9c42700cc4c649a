package org.asn.engine.internal.sampling;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.asn.internal.flow.CostTable;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.Replay;
import org.asn.internal.flow.ScenarioGraph;
import org.asn.model.Activity;
import org.asn.model.BudgetRule;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.model.Step;

/**
 * What is still open in a network: all of it, or what a running project has left.
 *
 * <p>A plan is an array that gives each activity the position of one of its {@link #levels}, which
 * rise in cost. Activities under way come after the network's own, and have one level, paid for.
 */
public final class Project {
  /** The network, for its due date, budget rule and correlations. */
  public final Network network;

  /** The work that is left. */
  public final Flow flow;

  /** The levels on offer, by activity. */
  public final List<List<Level>> levels;

  /** What is done; nothing for a whole network. */
  final Run run;

  private final Supplier<CostTable> costs;
  private final Supplier<ScenarioGraph> scenarios;
  private final Supplier<Boolean> exactGains = Suppliers.memoize(this::isPlain);

  private Project(Run run, Flow flow, Function<Activity, List<Level>> offer) {
    this.run = run;
    this.network = run.network();
    this.flow = flow;
    List<List<Level>> all = new ArrayList<>(flow.activities);
    network.activities().forEach(activity -> all.add(offer.apply(activity)));
    run.running().forEach(step -> all.add(List.of(step.level())));
    levels = List.copyOf(all);
    costs = Suppliers.memoize(() -> new CostTable(network, levels, run));
    scenarios = Suppliers.memoize(() -> new ScenarioGraph(flow));
  }

  /** Returns a whole network, with the levels on offer for each activity, the cheapest first. */
  public static Project of(Network network, Function<Activity, List<Level>> offer) {
    return new Project(Run.start(network), Flow.of(network), offer);
  }

  /** Returns a whole network with one plan's levels alone. */
  public static Project of(Plan plan) {
    return of(plan.network(), activity -> List.of(plan.level(activity)));
  }

  /** Returns what a run has left. */
  public static Project leftOf(Run run, Function<Activity, List<Level>> offer) {
    return new Project(run, Replay.of(Flow.of(run.network()), run).rest, offer);
  }

  /** Returns the number of activities. */
  public int size() {
    return levels.size();
  }

  /** Returns the levels' costs, and the budget that is left. */
  public CostTable costs() {
    return costs.get();
  }

  /** Returns what can happen. */
  public ScenarioGraph scenarios() {
    return scenarios.get();
  }

  /** Returns how often an activity still happens, on average. */
  public double meanTimes(int activity) {
    int station = flow.positionOf(activity);
    return flow.station(station).activity() == activity ? scenarios().meanTimes(station) : 0;
  }

  /** Returns whether {@link BackwardPass} gives the exact effect of a change on the finish. */
  public boolean hasExactGains() {
    return exactGains.get();
  }

  private boolean isPlain() {
    return !flow.hasLoops()
        && IntStream.range(0, flow.size())
            .mapToObj(flow::station)
            .noneMatch(
                station ->
                    station.takesFirst()
                        || station.arcs().stream()
                            .anyMatch(arc -> arc.link() != null && arc.link().isToFinish()));
  }

  /** Returns whether a run counts only if it is within budget. */
  public boolean isJoint() {
    return network.hasBudget() && network.budgetRule() == BudgetRule.JOINT;
  }

  /** Returns the step of an activity that is under way. */
  Optional<Step> running(int activity) {
    int position = activity - network.activities().size();
    return position < 0 ? Optional.empty() : Optional.of(run.running().get(position));
  }

  /** Converts positions to a plan of the network. */
  public Plan plan(int[] chosen) {
    return Plan.of(network, activity -> levels.get(activity.index()).get(chosen[activity.index()]));
  }

  /** Converts a plan whose levels are all on offer to positions. */
  public int[] positions(Plan plan) {
    int[] chosen = new int[size()];
    for (Activity activity : network.activities()) {
      chosen[activity.index()] = levels.get(activity.index()).indexOf(plan.level(activity));
    }
    return chosen;
  }
}
