package org.asn.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.asn.internal.text.Text;
import org.asn.internal.wording.Wording;
import org.asn.io.ScheduleCheck;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Problem;
import picocli.CommandLine.Command;

@Command(
    name = "validate",
    description = "Check a network, list every problem in it, and say how it was read.",
    footer = {"  asn validate project.xlsx", "  asn validate schedule.mpp"})
final class ValidateCommand extends NetworkCommand {
  private static final int MOST_NAMED = 10;

  @Override
  Result run(Job job) {
    Network network = job.network();
    Optional<Amount> least = network.cheapestPlan().spendLimit();
    List<ScheduleCheck> checks = ScheduleCheck.of(network);
    return result(
        () -> json(job, least, checks),
        console -> {
          console.println(verdict(job));
          console.println(
              new Wording(network).project()
                  + least
                      .map(
                          amount ->
                              ". The cheapest plan needs "
                                  + new Wording(network).amount(amount)
                                  + ".")
                      .orElse(". A loop can repeat without limit, so the spend has none."));
          printModel(network, console);
          printNotes(network, console);
          printChecks(checks, console);
        });
  }

  private static Json json(Job job, Optional<Amount> least, List<ScheduleCheck> checks) {
    Network network = job.network();
    Json json = new Json().put("valid", true).put("activities", network.activities().size());
    if (!network.isTaskList()) {
      json.put("nodes", network.nodes().size())
          .put("sinks", network.sinks().stream().map(Node::id).toList());
    }
    if (network.hasPaths()) {
      json.put("pathCount", network.pathCount().toString());
    }
    json.put("dueDate", network.dueDate())
        .put("budget", network.hasBudget() ? network.budget() : null)
        .put("cheapestSpend", least.orElse(null))
        .put("features", network.features().stream().map(Feature::description).toList());
    if (network.isTaskList()) {
      double finish = network.plannedFinish();
      json.put("plannedFinish", finish);
      network
          .calendar()
          .ifPresent(days -> json.put("plannedFinishDate", days.finishDate(finish).toString()));
      Json found = new Json();
      checks.forEach(check -> found.put(check.name(), ids(check)));
      json.put("checks", found);
    }
    return json.put("notes", network.notes())
        .put("warnings", job.warnings().stream().map(Problem::toString).toList());
  }

  private String verdict(Job job) {
    Network network = job.network();
    int count = network.activities().size();
    List<String> sizes = new ArrayList<>();
    if (network.isTaskList()) {
      int links = network.activities().stream().mapToInt(task -> task.predecessors().size()).sum();
      sizes.add(Wording.count(count, "task", "tasks"));
      sizes.add(Wording.count(links, "link", "links"));
    } else {
      sizes.add(Wording.count(count, "activity", "activities"));
      sizes.add(Wording.count(network.sinks().size(), "sink", "sinks"));
      if (network.hasPaths()) {
        sizes.add(Wording.pathCount(network.pathCount()));
      }
    }
    int warnings = job.warnings().size();
    return file
        + " is valid"
        + (warnings == 0 ? "" : ", with " + Wording.count(warnings, "warning", "warnings"))
        + ": "
        + String.join(", ", sizes)
        + ".";
  }

  private static void printModel(Network network, Console console) {
    List<String> features =
        network.features().stream()
            .filter(feature -> feature != Feature.TASK_LIST)
            .map(Feature::description)
            .toList();
    if (!features.isEmpty()) {
      console.println("It has " + String.join(", ", features) + ".");
    }
    if (network.isTaskList()) {
      double finish = network.plannedFinish();
      console.println(
          "With no uncertainty it takes "
              + Text.number(finish, 6)
              + network.timeUnit().map(unit -> " " + unit).orElse("")
              + network.calendar().map(days -> ", to " + days.finishDate(finish)).orElse("")
              + ".");
    }
  }

  private static void printNotes(Network network, Console console) {
    if (!network.notes().isEmpty()) {
      console.println("");
      console.println("How it was read:");
      network.notes().forEach(note -> console.println("  " + note));
    }
  }

  private static void printChecks(List<ScheduleCheck> checks, Console console) {
    if (checks.isEmpty()) {
      return;
    }
    console.println("");
    console.println("Before a risk analysis:");
    for (ScheduleCheck check : checks) {
      int count = check.tasks().size();
      if (count == 0) {
        console.println("  ok    0 tasks " + check.description());
      } else {
        console.println(
            "  look  "
                + Wording.count(count, "task", "tasks")
                + " "
                + check.description()
                + ": "
                + Text.abridge(ids(check), ", ", MOST_NAMED));
        console.println("        " + check.advice());
      }
    }
  }

  private static List<String> ids(ScheduleCheck check) {
    return check.tasks().stream().map(Activity::id).toList();
  }
}
