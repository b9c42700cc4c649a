package org.asn.cli;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.asn.evaluation.Assessment;
import org.asn.internal.text.Chances;
import org.asn.internal.text.Text;
import org.asn.internal.wording.SpendingDecision;
import org.asn.internal.wording.Wording;
import org.asn.method.Stage;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Plan;
import org.asn.optimizer.Solution;
import org.asn.optimizer.StopReason;

/** A solution in a planner's words: the decision first, then how sure it is, then the details. */
record SolveSummary(Solution solution, SpendingDecision decision, AssessmentView view) {
  private static final int SHOWN_STAGES = 12;
  private static final int SHOWN_SPENDS = 25;

  /** A gap below this does not show in the digits of a chance. */
  private static final double UNSEEN = 1e-4;

  /** Does the slow parts, and returns what prints the summary. */
  Consumer<Console> prepare() {
    Wording words = new Wording(solution.plan().network());
    List<String> lines =
        new ArrayList<>(
            List.of(
                decision.headline(
                    solution.isProven() || solution.stopReason() == StopReason.FINISHED)));
    lines.addAll(verdict(words));
    solution.alternatives().forEach((name, other) -> lines.add(compare(name, other, words)));
    lines.addAll(solution.notes());
    decision.reserveHint().ifPresent(lines::add);
    return console -> {
      lines.forEach(console::println);
      printSpends(console, words);
      console.println("");
      view.printOutlook(console);
      view.printTables(console);
      solution
          .alternatives()
          .forEach((name, other) -> printDifferences(console, name, other.plan(), words));
      printStages(console);
      view.printFooter(console);
    };
  }

  private List<String> verdict(Wording words) {
    OptionalDouble bound = solution.upperBound();
    String stop =
        switch (solution.stopReason()) {
          case FINISHED -> "";
          case TIME_LIMIT -> " by the time limit";
          case CANCELLED -> " before the search was interrupted";
        };
    boolean best = solution.method().equals("optimal");
    if (best && solution.isProven()) {
      return List.of("This is the best fixed plan, proven.");
    }
    List<String> lines = new ArrayList<>();
    lines.add(
        best
            ? "This is the best plan found" + stop + "; it is not proven."
            : "This is the plan of "
                + Wording.method(solution.method())
                + (solution.isProven()
                    ? ", solved with proof."
                    : " as found" + stop + "; it is not proven."));
    if (solution.method().equals("maximin")) {
      lines.add(
          "The worst path is on time with chance "
              + Chances.percent(solution.objective())
              + (solution.isProven()
                  ? "."
                  : "; no plan gives it more than " + Chances.percent(bound.orElse(1)) + "."));
    } else if (solution.objective() != solution.assessment().objective()) {
      lines.add("Its own objective is " + Text.number(solution.objective(), 4) + ".");
    } else if (bound.isPresent() && bound.getAsDouble() - solution.objective() < UNSEEN) {
      lines.add("No fixed plan can be measurably better.");
    } else if (bound.isPresent()
        && bound.getAsDouble() >= Collections.max(solution.plan().network().weights())) {
      lines.add(
          "No useful bound is known, so the gap could be up to "
              + words.gap(bound.getAsDouble() - solution.objective())
              + ".");
    } else if (bound.isPresent()) {
      lines.add(
          "No fixed plan can exceed "
              + words.objective(bound.getAsDouble(), 0)
              + ": a gap of at most "
              + words.gap(
                  bound.getAsDouble()
                      - solution.objective()
                      + solution.assessment().objectiveError())
              + ".");
    }
    return lines;
  }

  private String compare(String name, Assessment other, Wording words) {
    String method = "T" + Wording.method(name).substring(1);
    return other.plan().equals(solution.plan())
        ? method + " gives the same plan."
        : method + " reaches " + words.objective(other) + ".";
  }

  private void printSpends(Console console, Wording words) {
    Table table = new Table(words.noun(true), "give", ">extra", ">mean time", ">was");
    List<Activity> changed = new ArrayList<>(decision.changed());
    String resource = solution.plan().network().resources().get(0);
    changed.sort(
        Comparator.comparing((Activity activity) -> decision.extra(activity).get(resource))
            .reversed());
    for (Activity activity : changed) {
      Level level = solution.plan().level(activity);
      table.add(
          Wording.activity(activity),
          words.priced(activity, level),
          words.amount(decision.extra(activity)),
          Wording.figure(level.duration().mean()),
          Wording.figure(decision.cheapest().plan().level(activity).duration().mean()));
    }
    if (!changed.isEmpty()) {
      table.print(console, "Where to spend", SHOWN_SPENDS);
    }
  }

  private void printDifferences(Console console, String name, Plan other, Wording words) {
    Plan plan = solution.plan();
    Table table = new Table(words.noun(true), "this plan", Wording.method(name));
    for (Activity activity : plan.network().activities()) {
      if (!plan.level(activity).equals(other.level(activity))) {
        table.add(
            Wording.activity(activity),
            words.priced(activity, plan.level(activity)),
            words.priced(activity, other.level(activity)));
      }
    }
    if (!plan.equals(other)) {
      table.print(console, "Where the two plans differ", SHOWN_STAGES);
    }
  }

  private void printStages(Console console) {
    Table stages = new Table(">stage", "path", ">on time", "fixed");
    int number = 0;
    for (Stage stage : solution.stages()) {
      List<String> fixed = new ArrayList<>();
      stage.fixed().forEach((activity, level) -> fixed.add(activity.id() + ": " + level.amount()));
      stages.add(
          String.valueOf(++number),
          Wording.path(stage.path()),
          Chances.percent(stage.onTime().value(), stage.onTime().error()),
          fixed.isEmpty() ? "nothing: tied" : Text.abridge(fixed, "; ", 8));
    }
    if (number > 0) {
      stages.print(console, "Stages", SHOWN_STAGES);
    }
  }
}
