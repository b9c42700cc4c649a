package org.asn.model;

import java.util.List;
import java.util.function.Consumer;

/** Turns a network back into a builder. */
final class NetworkCopy {
  private NetworkCopy() {}

  static NetworkBuilder of(Network network) {
    Structure structure = network.structure();
    Structure.Labels labels = structure.labels;
    NetworkBuilder copy =
        Network.builder()
            .name(labels.name())
            .description(labels.description())
            .timeUnit(labels.timeUnit())
            .currency(labels.currency())
            .dueDate(network.dueDate());
    if (network.hasBudget()) {
      copy.budget(network.budget());
    }
    network.calendar().ifPresent(copy::calendar);
    network.statedBudgetRule().ifPresent(copy::budgetRule);
    labels.notes().forEach(copy::note);
    labels.readerWarnings().forEach(copy::warning);
    for (Correlation group : network.correlations()) {
      copy.correlation(
          group.name(),
          group.correlation(),
          group.activities().stream().map(Activity::id).toList());
    }
    for (Activity activity : network.activities()) {
      Consumer<ActivityBuilder> details =
          draft -> describe(activity, draft.place(structure.places.get(activity.index())));
      if (network.isTaskList()) {
        copy.task(activity.id(), details);
      } else {
        copy.activity(activity.id(), activity.from().id(), activity.to().id(), details);
      }
    }
    for (Node node : network.isTaskList() ? List.<Node>of() : network.nodes()) {
      copy.node(
          node.id(),
          draft ->
              draft.name(node.name()).weight(node.weight()).split(node.split()).join(node.join()));
    }
    return copy;
  }

  private static void describe(Activity activity, ActivityBuilder draft) {
    draft.name(activity.name()).probability(activity.probability());
    activity
        .levels()
        .forEach(
            level ->
                draft.level(
                    level.amount(), level.impact(), level.name().orElse(""), level.chance()));
    draft.continuous = activity.isContinuous();
    draft.step = activity.step().orElse(null);
    draft.atMost = activity.atMost();
    activity
        .predecessors()
        .forEach(before -> draft.after(before.activity().id(), before.link(), before.lag()));
    draft.notBefore(activity.notBefore()).choice(activity.choice().orElse(""));
    draft.weight = activity.weight();
    draft.hasStarted = activity.hasStarted();
    draft.rework =
        activity
            .rework()
            .map(
                again ->
                    new ActivityBuilder.Again(
                        again.probability(), again.backTo().id(), again.atMost()))
            .orElse(null);
  }
}
