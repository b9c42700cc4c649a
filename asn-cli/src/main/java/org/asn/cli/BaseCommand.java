package org.asn.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.asn.model.InvalidInputException;
import org.asn.plugin.Plugins;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What every command has: help, JSON output and plugins. */
@Command(sortOptions = false, abbreviateSynopsis = true, footerHeading = "%nExamples:%n")
abstract class BaseCommand {
  @Option(names = "--json", order = 90, description = "Print one JSON object, not a summary.")
  boolean json;

  @Option(
      names = "--plugins",
      order = 91,
      paramLabel = "DIR",
      description = "Also load the plugins in this folder's jars. May be repeated.")
  List<Path> pluginFolders = new ArrayList<>();

  @Option(names = "--verbose", order = 92, description = "Log each phase on standard error.")
  boolean verbose;

  @Option(
      names = {"-h", "--help"},
      order = 99,
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  /** A command's result, in both forms. Only the one that is asked for is made. */
  interface Result {
    Json json();

    void print(Console console);
  }

  /** Does the work. Progress shows until the result is printed, so slow parts belong here. */
  abstract Result run(Console console, Plugins plugins);

  final void execute(Console console) {
    ConsoleLog.direct(console, verbose);
    System.setProperty("asn.log", String.valueOf(verbose));
    console.startProgress();
    try {
      Result result = run(console, PluginFolders.load(pluginFolders, console));
      Json object = json ? result.json() : null;
      console.stopProgress();
      if (object != null) {
        object.writeTo(console.out);
      } else {
        result.print(console);
      }
    } finally {
      console.stopProgress();
    }
  }

  static Result result(Supplier<Json> json, Consumer<Console> summary) {
    return new Result() {
      @Override
      public Json json() {
        return json.get();
      }

      @Override
      public void print(Console console) {
        summary.accept(console);
      }
    };
  }

  static InvalidInputException badOption(String option, String cause, String fix) {
    return new InvalidInputException(option, cause, fix);
  }

  /** Applies an option's value, and names the option in any complaint about it. */
  static <T> T option(String option, Supplier<T> apply) {
    try {
      return apply.get();
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.problems().stream().map(p -> p.at(option)).toList());
    }
  }
}
