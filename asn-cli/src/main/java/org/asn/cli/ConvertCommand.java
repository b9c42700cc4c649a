package org.asn.cli;

import java.nio.file.Path;
import org.asn.internal.wording.Wording;
import picocli.CommandLine.Command;

@Command(
    name = "convert",
    description = "Write a network in another format.",
    footer = {
      "  asn convert project.xlsx project.json",
      "  asn convert schedule.mpp plan.xlsx",
      "  asn convert project.json project.dot"
    })
final class ConvertCommand extends NetworkCommand {
  @picocli.CommandLine.Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "The file to write. Its ending picks the format: .json, .xml, .csv, .tsv, .xlsx or .dot.")
  Path out = Path.of("");

  @Override
  Result run(Job job) {
    requireNotInput(out);
    job.files().write(job.network(), out);
    int count = job.network().activities().size();
    return result(
        () -> new Json().put("file", out.toString()).put("activities", count),
        console ->
            console.println(
                "Wrote " + Wording.count(count, "activity", "activities") + " to " + out + "."));
  }
}
