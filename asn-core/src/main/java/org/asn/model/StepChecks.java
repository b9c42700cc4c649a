package org.asn.model;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.asn.internal.flow.Flow;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;

/** Checks what is recorded of a {@link Run}. */
final class StepChecks {
  private StepChecks() {}

  /** Returns a step that can follow a run, or throws. */
  static Step step(Run run, String id, Amount spent, double time, OptionalDouble start) {
    String place = "step '" + id + "'";
    Activity activity = run.followsRoute() ? onRoute(run, place, id) : anywhere(run, place, id);
    Amount budget = run.network().budget();
    Amount amount = Validator.named(spent, budget);
    List<Problem> problems = new ArrayList<>(Validator.checkAmount("the spend", amount, budget));
    if (!(time >= 0) || Double.isInfinite(time)) {
      problems.add(Problem.of("", "the time is " + Text.number(time), "Give 0 or more"));
    }
    if (!(start.orElse(0) >= 0) || Double.isInfinite(start.orElse(0))) {
      problems.add(
          Problem.of("", "its start is " + Text.number(start.getAsDouble()), "Give 0 or more"));
    }
    Validator.throwAny(problems.stream().map(problem -> problem.at(place)).toList());
    return new Step(activity, budget.minus(budget).plus(amount), time, start);
  }

  private static Activity onRoute(Run run, String place, String id) {
    for (Activity candidate : run.next()) {
      if (candidate.id().equals(id)) {
        return candidate;
      }
    }
    if (run.isFinished()) {
      throw new InvalidInputException(
          place, "the project has already finished at '" + run.at() + "'", "Remove this step");
    }
    if (!run.running().isEmpty()) {
      throw new InvalidInputException(
          place,
          "activity '" + run.running().get(0).activity() + "' is still running",
          "On one route, only one activity runs at a time: mark that one as done");
    }
    String cause =
        run.network().structure().activityById.containsKey(id)
            ? "activity '" + id + "' cannot come next"
            : "there is no activity '" + id + "'";
    List<String> next = run.next().stream().map(activity -> "'" + activity + "'").toList();
    throw new InvalidInputException(
        place,
        cause,
        "At '" + run.at() + "' the next activity is " + Text.abridge(next, " or ", 24));
  }

  private static Activity anywhere(Run run, String place, String id) {
    Structure structure = run.network().structure();
    Activity activity = structure.activityById.get(id);
    if (activity == null) {
      throw new InvalidInputException(
          place,
          "there is no activity '" + id + "'",
          Text.suggest(id, structure.activityById.keySet()));
    }
    Flow flow = structure.flow();
    if (flow.isInLoop(flow.positionOf(activity.index()))) {
      return activity;
    }
    if (run.timesDone(activity) > 0) {
      throw new InvalidInputException(
          place, "it is already done, and no loop leads back to it", "Remove this step");
    }
    for (Step step :
        activity.choice().isEmpty()
            ? List.<Step>of()
            : Stream.concat(run.steps().stream(), run.running().stream()).toList()) {
      if (step.activity().choice().equals(activity.choice())) {
        throw new InvalidInputException(
            place, "its alternative '" + step.activity() + "' has happened", "Keep one of the two");
      }
    }
    return activity;
  }

  static List<Problem> warnings(
      Run run, List<Step> outOfOrder, boolean overLimit, double earliestNow) {
    List<Problem> warnings = new ArrayList<>();
    if (overLimit) {
      warnings.add(
          Problem.of(
              "",
              "the steps go round a loop more often than its atMost allows",
              "They count as recorded; check the steps, or raise the limit"));
    }
    for (Step step : outOfOrder) {
      warnings.add(
          Problem.of(
              "step '" + step.activity() + "'",
              "it is out of order: something that comes before it is not done, or belongs to another alternative",
              "It counts as recorded, and the earlier work as still to do"));
    }
    for (Step step : run.running()) {
      if (step.level().impact().cdf(step.time()) >= 1) {
        warnings.add(
            Problem.of(
                "step '" + step.activity() + "'",
                "it has run for "
                    + Text.number(step.time())
                    + ", and its estimate allows no more than "
                    + Text.number(step.level().impact().max()),
                "It is taken to end now; give it a new estimate"));
      }
    }
    if (!Times.isWithin(earliestNow, run.now())) {
      warnings.add(
          Problem.of(
              "",
              "the steps take "
                  + Text.number(earliestNow)
                  + " in their planned order, but the time since the start is "
                  + Text.number(run.now()),
              "They are taken to have overlapped; check their times"));
    }
    return List.copyOf(warnings);
  }
}
