package org.asn.cli;

import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Problem;
import picocli.CommandLine.Command;

@Command(
    name = "validate",
    description = "Check a network, and list every problem in it.",
    footer = {"  asn validate project.xlsx", "  asn validate project.csv --encoding windows-1252"})
final class ValidateCommand extends NetworkCommand {
  @Override
  Result run(Job job) {
    Network network = job.network();
    Amount least = network.cheapestPlan().worstSpend();
    return result(
        () ->
            new Json()
                .put("valid", true)
                .put("activities", network.activities().size())
                .put("nodes", network.nodes().size())
                .put("sinks", network.sinks().stream().map(Node::id).toList())
                .put("pathCount", network.pathCount().toString())
                .put("dueDate", network.dueDate())
                .put("budget", network.budget())
                .put("cheapestSpend", least)
                .put("warnings", job.warnings().stream().map(Problem::toString).toList()),
        console -> {
          console.println(
              file
                  + " is valid"
                  + (job.warnings().isEmpty()
                      ? ""
                      : ", with " + Wording.count(job.warnings().size(), "warning", "warnings"))
                  + ": "
                  + Wording.count(network.activities().size(), "activity", "activities")
                  + ", "
                  + Wording.count(network.sinks().size(), "sink", "sinks")
                  + ", "
                  + Wording.pathCount(network.pathCount())
                  + ".");
          console.println(
              new Wording(network).project() + ". The cheapest plan needs " + least + ".");
        });
  }
}
