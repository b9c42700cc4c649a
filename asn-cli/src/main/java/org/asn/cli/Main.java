package org.asn.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.asn.model.InvalidInputException;
import org.asn.model.UnaffordableException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Runs one command, and turns every failure into a message and an exit code. */
@Command(
    name = "asn",
    mixinStandardHelpOptions = true,
    synopsisSubcommandLabel = "COMMAND",
    description = {
      "Where to spend a fixed budget for the best chance of finishing on time, in a project that"
          + " can take several routes and whose durations are uncertain."
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  asn solve examples/nine-activities.json",
      "  asn advise examples/nine-activities.json --done 1:4:0.7",
      "  asn report examples/stage-gate.json --out report.html",
      "  asn solve --help",
      "",
      "Exit codes: 0 done, 2 bad input or usage or a failed write, 3 the budget pays",
      "for no plan, 130 interrupted before there was an answer, 1 a defect."
    })
public final class Main {
  static final int DEFECT = 1;
  static final int BAD_INPUT = 2;
  static final int UNAFFORDABLE = 3;
  static final int INTERRUPTED = 130;

  /** What a shell reports for a program whose reader, such as {@code head}, has had enough. */
  static final int PIPE_CLOSED = 141;

  private static final List<String> COMMANDS =
      List.of(
          "solve",
          "evaluate",
          "policy",
          "advise",
          "simulate",
          "frontier",
          "report",
          "validate",
          "convert",
          "init",
          "plugins");

  private Main() {}

  /** Runs the command line, and exits. */
  public static void main(String[] args) {
    // These spare picocli a search, by reflection, for types that no option has.
    System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
    System.setProperty("picocli.disable.closures", "true");
    Console console = Console.system();
    Interruption interruption = new Interruption(console);
    interruption.exit(run(console, args));
  }

  static int run(Console console, String... args) {
    CommandLine line = new CommandLine(new Main());
    // Reading a command's annotations takes time, so only the one that is named is set up.
    for (String name :
        args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS) {
      line.addSubcommand(name, command(name));
    }
    line.setOut(console.out).setErr(console.err).setExpandAtFiles(false);
    line.registerConverter(Double.class, new NumberConverter());
    try {
      CommandLine.ParseResult parsed = line.parseArgs(args);
      if (parsed.isVersionHelpRequested()) {
        String version = Main.class.getPackage().getImplementationVersion();
        console.out.println("asn " + (version == null ? "(development build)" : version));
      } else if (parsed.hasSubcommand()
          && !parsed.subcommand().isUsageHelpRequested()
          && !parsed.isUsageHelpRequested()) {
        ((BaseCommand) parsed.subcommand().commandSpec().userObject()).execute(console);
      } else if (!CommandLine.printHelpIfRequested(parsed)) {
        line.usage(console.err);
        return BAD_INPUT;
      }
      Optional<IOException> failure = console.finishOutput();
      return failure.isPresent() ? failToWrite(console, failure.get()) : 0;
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError | LinkageError e) {
      console.clearProgress();
      return fail(console, e);
    } finally {
      console.out.flush();
      console.err.flush();
    }
  }

  private static BaseCommand command(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "evaluate" -> new EvaluateCommand();
      case "policy" -> new PolicyCommand();
      case "advise" -> new AdviseCommand();
      case "simulate" -> new SimulateCommand();
      case "frontier" -> new FrontierCommand();
      case "report" -> new ReportCommand();
      case "validate" -> new ValidateCommand();
      case "convert" -> new ConvertCommand();
      case "init" -> new InitCommand();
      default -> new PluginsCommand();
    };
  }

  private static int failToWrite(Console console, IOException failure) {
    String cause = String.valueOf(failure.getMessage());
    if (cause.equals("Broken pipe")) {
      return PIPE_CLOSED;
    }
    console.error(
        "standard output: the result could not be written ("
            + cause
            + "). Send it somewhere else.");
    return BAD_INPUT;
  }

  private static int fail(Console console, Throwable failure) {
    if (failure instanceof ParameterException usage) {
      console.error(usage.getMessage());
      UnmatchedArgumentException.printSuggestions(usage, console.err);
      console.err.println(
          "See '" + usage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return BAD_INPUT;
    }
    if (failure instanceof InvalidInputException || failure instanceof UnaffordableException) {
      String.valueOf(failure.getMessage()).lines().forEach(console::error);
      return failure instanceof UnaffordableException ? UNAFFORDABLE : BAD_INPUT;
    }
    if (failure instanceof CancellationException) {
      console.error("Interrupted before there was an answer.");
      return INTERRUPTED;
    }
    if (failure instanceof OutOfMemoryError) {
      long megabytes = Runtime.getRuntime().maxMemory() >> 20;
      console.error(
          "This problem does not fit in Java's heap of "
              + megabytes
              + " MB. Give Java more, such as -Xmx"
              + 4 * megabytes
              + "m (with ./asn, in ASN_JAVA_OPTS).");
      return BAD_INPUT;
    }
    console.error("This is a defect in ASN or in a plugin: " + failure);
    if (System.getenv("ASN_DEBUG") != null) {
      failure.printStackTrace(console.err);
    } else {
      console.err.println("Run again with ASN_DEBUG=1 for the details to report.");
    }
    return DEFECT;
  }

  /** A lambda would keep picocli's converters out of the class-data archive. */
  private static final class NumberConverter implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return Numbers.parse(text);
    }
  }
}
