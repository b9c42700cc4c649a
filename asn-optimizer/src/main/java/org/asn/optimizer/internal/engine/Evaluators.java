package org.asn.optimizer.internal.engine;

import java.util.Collections;
import java.util.Comparator;
import org.asn.engine.internal.blocks.ExactForm;
import org.asn.evaluation.Evaluator;
import org.asn.internal.feature.Support;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.plugin.Plugins;

/** Chooses the evaluator for a user who named none: an exact one where the network allows. */
public final class Evaluators {
  /** The name of the exact evaluator. */
  public static final String EXACT = "quadrature";

  /** The name of the evaluator that samples. */
  public static final String SAMPLING = "montecarlo";

  private Evaluators() {}

  /**
   * Returns the evaluator for one plan.
   *
   * @param usual the evaluator for one route
   */
  public static Evaluator forPlan(Plan plan, Plugins plugins, Evaluator usual) {
    return choose(plan.network(), ExactForm.exists(plan), plugins, usual);
  }

  /** Returns the evaluator for all of a network's plans. */
  public static Evaluator forNetwork(Network network, Plugins plugins, Evaluator usual) {
    boolean exact =
        network.isPlainRoute()
            || network.resources().stream()
                .allMatch(
                    resource ->
                        ExactForm.exists(
                            Plan.of(
                                network,
                                activity ->
                                    Collections.max(
                                        activity.levels(),
                                        Comparator.comparing(
                                            level -> level.amount().get(resource))))));
    return choose(network, exact, plugins, usual);
  }

  private static Evaluator choose(
      Network network, boolean exact, Plugins plugins, Evaluator usual) {
    if (Support.lackedToJudge(network, usual.features()).isEmpty()
        && (exact || !usual.name().equals(EXACT))) {
      return usual;
    }
    return plugins
        .find(Evaluator.class, SAMPLING)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "",
                    "this project has to be sampled, and the evaluator '"
                        + SAMPLING
                        + "' is not there",
                    "Add the dependency org.asn:asn-eval-" + SAMPLING));
  }
}
