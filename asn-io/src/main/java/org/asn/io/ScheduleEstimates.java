package org.asn.io;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;

/**
 * Fits a table of estimates to a schedule that has progress, or no budget. One table serves week
 * after week, so it still lists tasks that have since begun or ended.
 */
final class ScheduleEstimates {
  private static final int MOST_NAMED = 8;

  private ScheduleEstimates() {}

  /** Returns the estimated network, in which finished tasks are as they were. */
  static Network fit(Network original, String table, Supplier<Network> estimator) {
    Network estimated;
    try {
      estimated = estimator.get();
    } catch (InvalidInputException e) {
      throw original.hasBudget() ? e : askingForBudget(e, original);
    }
    List<String> finished = new ArrayList<>();
    List<String> running = new ArrayList<>();
    for (Activity task : original.activities()) {
      if (task.hasStarted() && !isSame(task, estimated.activity(task.id()))) {
        (task.levels().get(0).impact().max() == 0 ? finished : running).add(task.id());
      }
    }
    if (finished.isEmpty() && running.isEmpty()) {
      return estimated;
    }
    NetworkBuilder builder = estimated.toBuilder();
    finished.forEach(id -> builder.edit(id, draft -> restore(original.activity(id), draft)));
    warn(builder, table, "the rows of finished tasks are not used: ", finished, "");
    warn(
        builder,
        table,
        "for tasks under way, a duration is taken as what remains after the status date: ",
        running,
        "If it is the whole task's, shorten it, or remove the row to keep the schedule's own");
    return builder.build();
  }

  private static boolean isSame(Activity own, Activity estimated) {
    Level before = own.levels().get(0);
    Level after = estimated.levels().get(0);
    return estimated.levels().size() == 1
        && after.amount().equals(before.amount())
        && after.impact().definition().equals(before.impact().definition());
  }

  private static void restore(Activity task, ActivityBuilder draft) {
    Level own = task.levels().get(0);
    draft.clearLevels().level(own.amount(), own.impact());
  }

  private static void warn(
      NetworkBuilder builder, String table, String cause, List<String> ids, String fix) {
    if (!ids.isEmpty()) {
      builder.warning(Problem.of(table, cause + Text.abridge(ids, ", ", MOST_NAMED), fix));
    }
  }

  /** The model would have the budget typed into a file, which a schedule has no place for. */
  private static InvalidInputException askingForBudget(
      InvalidInputException failure, Network original) {
    String fix =
        "The table has options to choose from, so give --budget; as planned, the project costs "
            + original.budget();
    InvalidInputException reworded =
        new InvalidInputException(
            failure.problems().stream()
                .map(
                    problem ->
                        problem.cause().equals("the budget is missing")
                            ? Problem.of(problem.place(), problem.cause(), fix)
                            : problem)
                .toList());
    reworded.initCause(failure.getCause());
    return reworded;
  }
}
