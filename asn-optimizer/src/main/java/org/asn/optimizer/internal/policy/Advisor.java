package org.asn.optimizer.internal.policy;

import java.util.Optional;
import java.util.Set;
import org.asn.distribution.Distribution;
import org.asn.internal.feature.Support;
import org.asn.internal.work.Cancellable;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Policy;
import org.asn.optimizer.Recommendation;
import org.asn.optimizer.internal.rounds.Unrolling;
import org.asn.settings.Settings;

/** A policy that solves what is left of a run, and copes with runs that are late or overspent. */
abstract class Advisor implements Policy {
  /** The answer for a remainder: its first activity's level, and the chances with it. */
  record Answer(Level level, double probability, double objective, double error) {}

  final Settings settings;

  Advisor(Settings settings) {
    this.settings = settings;
  }

  /** Refuses a network that this policy cannot take. */
  abstract void require(Network network);

  /** Solves a remainder that is not late, given as its copies with a budget that is enough. */
  abstract Answer solve(Unrolling rest, Network network);

  /** Refuses a network with a feature that a policy does not know, and names it. */
  static void refuseOthers(Network network, Set<Feature> known, String policy, String fix) {
    boolean hint = network.isTaskList() && network.uses(Feature.PARALLEL);
    String note = hint ? "A task list counts as that unless it is a plain chain. " : "";
    Support.require(policy, Support.lackedToChoose(network, known), note + fix);
  }

  @Override
  public Level choose(Run run, Activity next) {
    require(run.network());
    Remainder.requireNext(run, next);
    return Cancellable.run(() -> recommend(run, next).level());
  }

  @Override
  public final Advice advise(Run run) {
    require(run.network());
    return Cancellable.run(() -> RouteAdvice.of(run, activity -> recommend(run, activity)));
  }

  private Recommendation recommend(Run run, Activity activity) {
    Unrolling rest = Unrolling.after(run, activity, settings.tolerance());
    Optional<Network> payable = RouteAdvice.withBudgetLeft(rest, run);
    Activity first = Remainder.first(rest.network);
    Answer answer;
    if (run.isLate() || (payable.isEmpty() && run.network().uses(Feature.JOINT_BUDGET))) {
      answer = new Answer(RouteAdvice.cheapest(rest, run).level(first), 0, 0, 0);
    } else {
      answer = solve(rest, payable.orElseGet(() -> cheapestOnly(rest.network)));
    }
    Level level = activity.levelsByAmount().get(0);
    if (!run.running().isEmpty()) {
      level = run.running().get(0).level();
    } else if (payable.isPresent()) {
      level = rest.original(first.index(), answer.level());
    }
    return new RouteAdvice.Item(
        activity,
        level,
        answer.probability(),
        answer.objective(),
        answer.error(),
        payable.isPresent());
  }

  /** Returns a network in which each activity has only its cheapest level, and that is paid for. */
  private static Network cheapestOnly(Network network) {
    NetworkBuilder only = Network.builder().dueDate(network.dueDate()).budget(0);
    network.sinks().forEach(sink -> only.node(sink.id(), copy -> copy.weight(sink.weight())));
    for (Activity a : network.activities()) {
      Distribution duration = a.levelsByAmount().get(0).duration();
      only.activity(
          a.id(),
          a.from().id(),
          a.to().id(),
          copy -> copy.probability(a.probability()).level(0, duration));
    }
    return only.build();
  }
}
