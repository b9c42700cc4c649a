package org.asn.optimizer.internal.policy;

import java.util.Optional;
import org.asn.distribution.Distribution;
import org.asn.internal.work.Cancellable;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Policy;
import org.asn.optimizer.Recommendation;

/** A policy that solves what is left of a run, and copes with runs that are late or overspent. */
abstract class Advisor implements Policy {
  /** The answer for a remainder: its first activity's level, and the chances with it. */
  record Answer(Level level, double probability, double objective, double error) {}

  /** Solves a remainder that is affordable and not late. */
  abstract Answer solve(Network remainder);

  @Override
  public Level choose(Run run, Activity next) {
    Remainder.requireNext(run, next);
    return Cancellable.run(() -> recommend(run, next).level());
  }

  @Override
  public final Advice advise(Run run) {
    return Cancellable.run(() -> RouteAdvice.of(run, activity -> recommend(run, activity)));
  }

  private Recommendation recommend(Run run, Activity activity) {
    Network rest =
        Remainder.after(run.network(), activity).withDueDate(Math.max(0, run.timeLeft()));
    Optional<Network> payable = RouteAdvice.withBudgetLeft(rest, run);
    Answer answer;
    if (run.isLate()) {
      answer = new Answer(RouteAdvice.cheapest(rest, run).level(Remainder.first(rest)), 0, 0, 0);
    } else {
      answer = solve(payable.orElseGet(() -> cheapestOnly(rest)));
    }
    Level level =
        payable.isPresent()
            ? activity.levels().get(answer.level().index())
            : activity.levelsByAmount().get(0);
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
