package org.asn.cli;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.asn.evaluation.Completion;
import org.asn.internal.math.Times;
import org.asn.internal.text.Chances;
import org.asn.internal.text.Text;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Recommendation;
import org.asn.optimizer.StopReason;

/** Advice in either form of output. */
record AdviceView(Advice advice) {
  /** {@link Advice#unpayablePaths} lists no more than this. */
  private static final int MOST_PATHS = 20;

  private static final int SHOWN_LATER = 25;

  private Run run() {
    return advice.run();
  }

  private Wording words() {
    return new Wording(run().network());
  }

  boolean isOverspent() {
    Network network = run().network();
    boolean binding =
        network.hasBudget()
            && network.budgetRule() == BudgetRule.ALWAYS
            && advice.state() != Advice.State.FINISHED;
    return !advice.unpayablePaths().isEmpty()
        || (binding
            && !advice.allocation().isEmpty()
            && !advice.leastToFinish().fitsIn(run().budgetLeft()));
  }

  String overspent() {
    return "The budget left, "
        + words().amount(run().budgetLeft())
        + ", cannot pay for every way to finish; that takes "
        + words().amount(advice.leastToFinish())
        + ".";
  }

  Json json(String method) {
    Json next = new Json();
    for (Recommendation item : advice.next()) {
      next.put(
          item.activity().id(),
          new Json()
              .put("resource", item.level().amount())
              .put("level", AssessmentJson.position(item.level()))
              .put("probability", item.probability())
              .put("objective", item.objective())
              .put("payable", item.isPayable()));
    }
    Json json =
        new Json()
            .put("state", advice.state().name().toLowerCase(Locale.ROOT))
            .put("method", method)
            .put("at", run().at().id())
            .put("now", run().now())
            .put("timeLeft", run().timeLeft())
            .put("budgetLeft", run().budgetLeft())
            .put("probability", advice.probability())
            .put("objective", advice.objective())
            .put("error", advice.error())
            .put("next", next)
            .put("leastToFinish", advice.leastToFinish())
            .put(
                "unpayablePaths",
                advice.unpayablePaths().stream().map(AssessmentJson::ids).toList());
    if (advice.completion().isEmpty()) {
      return json.put("budgetRule", run().network().budgetRule().name().toLowerCase(Locale.ROOT));
    }
    Completion completion = advice.completion().get();
    Json allocation = new Json();
    advice.allocation().forEach((activity, level) -> allocation.put(activity.id(), level.amount()));
    DoubleUnaryOperator percentile =
        share -> Double.parseDouble(Text.number(completion.percentile(share), 10));
    json.put("stopReason", advice.stopReason() == StopReason.FINISHED ? "finished" : "timeLimit")
        .put("allocation", allocation)
        .put("percentiles", AssessmentJson.percentiles(percentile::applyAsDouble))
        .put("mean", completion.mean())
        .put("sd", completion.sd());
    return AssessmentJson.addTerms(json, run().network(), percentile);
  }

  void print(Console console) {
    Wording words = words();
    Network network = run().network();
    String time =
        words.time(Math.abs(run().timeLeft())) + (words.unit().isEmpty() ? " time units" : "");
    String money =
        network.hasBudget() ? " Budget left: " + words.amount(run().budgetLeft()) + "." : "";
    String place =
        network.uses(Feature.PARALLEL) || network.isTaskList()
            ? words.activities(run().steps().size())
                + " done, "
                + run().running().size()
                + " under way."
            : "You are at " + run().at().name() + ".";
    if (advice.state() == Advice.State.FINISHED) {
      console.println(finished(time) + money);
      return;
    }
    if (advice.state() == Advice.State.LATE) {
      console.println("The project is late: the due date passed " + time + " ago.");
      console.println(
          "The levels below are the cheapest way to finish, which costs "
              + (network.budgetRule() == BudgetRule.ALWAYS ? "at most " : "about ")
              + words.amount(advice.leastToFinish())
              + ".");
      console.println(place + money);
    } else {
      console.println(
          words.goal()
              + ": "
              + words.objective(advice.objective(), advice.error())
              + (isOverspent() ? ", if the shortfall below is found." : "."));
      console.println(place + " Time left: " + words.time(run().timeLeft()) + "." + money);
    }
    advice
        .completion()
        .ifPresentOrElse(completion -> printPlan(console, completion), () -> printNext(console));
    if (isOverspent()) {
      console.println("");
      console.println(overspent());
    }
    if (!advice.unpayablePaths().isEmpty()) {
      console.println(
          "These paths can no longer be paid"
              + (advice.unpayablePaths().size() < MOST_PATHS
                  ? ":"
                  : " (the first " + MOST_PATHS + "):"));
      advice.unpayablePaths().forEach(path -> console.println("  " + path));
    }
  }

  private String finished(String time) {
    Network network = run().network();
    String where =
        network.uses(Feature.PARALLEL) || network.isTaskList() ? "" : " at " + run().at().name();
    boolean failed =
        advice
            .completion()
            .map(completion -> completion.successBy(Times.NEVER_LATE).orElse(1) == 0)
            .orElse(run().at().weight() == 0);
    if (failed) {
      return "The project has ended without success" + where + ".";
    }
    if (network.hasBudget() && !Amount.of(0).fitsIn(run().budgetLeft())) {
      return "The project has finished"
          + where
          + (run().isLate() ? " late and" : " on time, but")
          + " over budget.";
    }
    if (run().statedNow().isPresent() || network.uses(Feature.PARALLEL)) {
      return "The project has finished" + where + (run().isLate() ? ", late." : ", on time.");
    }
    return "The project has finished"
        + where
        + ", "
        + (run().isLate() ? time + " late." : "on time with " + time + " to spare.");
  }

  private void printNext(Console console) {
    Wording words = words();
    Table table = new Table("if next is", ">happens", "give", ">chance then", "");
    for (Recommendation item : advice.next()) {
      table.add(
          Wording.activity(item.activity()),
          Chances.percent(run().chanceOfNext(item.activity())),
          words.priced(item.activity(), item.level()),
          words.objective(item.objective(), item.error()),
          item.isPayable() ? "" : "at the cheapest levels; may run out of budget");
    }
    if (!advice.next().isEmpty()) {
      table.print(console, "Next");
    }
    if (run().network().uses(Feature.CONTINUOUS)) {
      console.println(
          "  Continuous amounts are taken in equal steps; finer ones may do a little better.");
    }
  }

  private void printPlan(Console console, Completion completion) {
    Wording words = words();

    console.println(AssessmentView.ends(run().network(), completion::successPercentile));
    Table now = new Table(words.noun(true), "give", "");
    Set<Activity> starting = new HashSet<>();
    for (Recommendation item : advice.next()) {
      starting.add(item.activity());
      now.add(
          Wording.activity(item.activity()),
          words.priced(item.activity(), item.level()),
          item.activity().probability() < 1 ? "if it is needed" : "");
    }
    if (!starting.isEmpty()) {
      now.print(console, "Can start now", SHOWN_LATER);
    }
    List<Activity> raised =
        advice.allocation().keySet().stream()
            .filter(
                activity ->
                    !starting.contains(activity)
                        && !activity
                            .levelsByAmount()
                            .get(0)
                            .equals(advice.allocation().get(activity)))
            .toList();
    Table later = new Table(words.noun(true), "give");
    raised.forEach(
        activity ->
            later.add(
                Wording.activity(activity),
                words.priced(activity, requireNonNull(advice.allocation().get(activity)))));
    if (!raised.isEmpty()) {
      later.print(console, "Later, above the cheapest level", SHOWN_LATER);
    }
    console.println("");
    console.println(
        "This is the best plan that was found for what is left; it is not proven. Ask again as work ends.");
    if (advice.stopReason() != StopReason.FINISHED) {
      console.println(
          "The search was cut short, so a longer --time-limit may find a much better one.");
    }
  }
}
