package org.asn.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.asn.io.internal.AtomicFiles;
import org.asn.io.internal.StarterSheet;
import org.asn.plugin.Plugins;
import picocli.CommandLine.Command;

@Command(
    name = "init",
    description = "Write a small example sheet to start a project from.",
    footer = {"  asn init plan.xlsx", "  asn init plan.csv"})
final class InitCommand extends BaseCommand {
  @picocli.CommandLine.Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The file to write: .xlsx, .csv or .tsv. Default: plan.xlsx.")
  Path file = Path.of("plan.xlsx");

  @Override
  Result run(Console console, Plugins plugins) {
    String name = String.valueOf(file.getFileName());
    String format = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!name.contains(".") || !List.of("xlsx", "csv", "tsv").contains(format)) {
      throw badOption(
          file.toString(),
          "a starter sheet is a table",
          "End the name in .xlsx, .csv or .tsv; 'asn convert' turns it into other formats");
    }
    if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw badOption(
          file.toString(), "it exists already, and is left as it is", "Choose another name");
    }
    AtomicFiles.write(
        file, out -> StarterSheet.write(out, format, name, LocalDate.now(ZoneId.systemDefault())));
    return result(
        () -> new Json().put("file", file.toString()),
        out ->
            out.println(
                "Wrote " + file + ". Put your own tasks in it, then run: asn solve " + file));
  }
}
