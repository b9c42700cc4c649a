package org.asn.cli;

import static org.asn.cli.BaseCommand.badOption;
import static org.asn.cli.BaseCommand.option;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.io.NetworkFiles;
import org.asn.model.BudgetRule;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say how to read a network, and what to change in it. */
final class NetworkOptions {
  @Option(
      names = "--due",
      order = 70,
      paramLabel = "T",
      description = "Use this due date, not the file's: a time, or a date such as 2027-03-12.")
  @Nullable String due;

  @Option(
      names = "--budget",
      order = 71,
      paramLabel = "B",
      description = "Use this budget: 45000, 45k, '$45,000', or money=14,fuel=3.")
  @Nullable String budget;

  @Option(
      names = "--budget-rule",
      order = 72,
      paramLabel = "RULE",
      description =
          "always: the budget holds whatever happens. joint: a run counts if it is on time and within budget.")
  @Nullable String budgetRule;

  @Option(
      names = "--uncertainty",
      order = 73,
      paramLabel = "RANGE",
      description = "Let every fixed duration vary, as in 90%%..130%%.")
  @Nullable String uncertainty;

  @Option(
      names = "--estimates",
      order = 74,
      paramLabel = "TABLE",
      description =
          "Replace tasks' levels with this table's rows: ranges, options and costs by id.")
  @Nullable Path estimates;

  @Option(
      names = "--correlation",
      order = 75,
      paramLabel = "R",
      description = "Correlate all durations by R, from 0 to 1.")
  @Nullable Double correlation;

  @Option(
      names = "--project",
      order = 76,
      paramLabel = "ID",
      description = "The project to read, from a Primavera file with several.")
  @Nullable String project;

  @Option(
      names = "--encoding",
      order = 82,
      paramLabel = "NAME",
      description = "The encoding of files that are not Unicode, such as windows-1251.")
  @Nullable String encoding;

  NetworkFiles applyTo(NetworkFiles plain) {
    NetworkFiles files = apply(plain, "--due", due, NetworkFiles::withDueDate);
    files = apply(files, "--budget", budget, NetworkFiles::withBudget);
    files = apply(files, "--budget-rule", budgetRule, NetworkOptions::withRule);
    files = apply(files, "--uncertainty", uncertainty, NetworkOptions::withRange);
    files = apply(files, "--estimates", estimates, NetworkFiles::withEstimates);
    files = apply(files, "--correlation", correlation, NetworkFiles::withCorrelation);
    files = apply(files, "--project", project, NetworkFiles::withProject);
    return apply(files, "--encoding", encoding, NetworkOptions::withEncoding);
  }

  private static <T> NetworkFiles apply(
      NetworkFiles files,
      String name,
      @Nullable T value,
      BiFunction<NetworkFiles, T, NetworkFiles> change) {
    return value == null ? files : option(name, () -> change.apply(files, value));
  }

  private static NetworkFiles withRule(NetworkFiles files, String rule) {
    return switch (rule.strip().toLowerCase(Locale.ROOT)) {
      case "always" -> files.withBudgetRule(BudgetRule.ALWAYS);
      case "joint" -> files.withBudgetRule(BudgetRule.JOINT);
      default -> throw badOption("", "'" + rule + "' is not a budget rule", "Give always or joint");
    };
  }

  /** Takes {@code 90%..130%}, {@code 0.9..1.3}, or the changes themselves: {@code -10%..+30%}. */
  private static NetworkFiles withRange(NetworkFiles files, String text) {
    String number = "(\\d{1,9}(?:\\.\\d{1,9})?|\\.\\d{1,9})";
    Matcher range =
        Pattern.compile("(-?)" + number + "(%?)(?:\\.\\.|-|to)(\\+?)" + number + "(%?)")
            .matcher(text.replace(" ", ""));
    if (!range.matches()) {
      throw new InvalidInputException(
          "", "'" + text + "' is not a range", "Give the shortest and longest, as in 90%..130%");
    }
    int places = range.group(3).isEmpty() && range.group(6).isEmpty() ? 0 : 2;
    BigDecimal low = new BigDecimal(range.group(1) + range.group(2)).movePointLeft(places);
    BigDecimal high = new BigDecimal(range.group(5)).movePointLeft(places);
    BigDecimal base =
        range.group(1).isEmpty() && range.group(4).isEmpty() ? BigDecimal.ZERO : BigDecimal.ONE;
    return files.withUncertainty(base.add(low).doubleValue(), base.add(high).doubleValue());
  }

  private static NetworkFiles withEncoding(NetworkFiles files, String name) {
    try {
      return files.withEncoding(Charset.forName(name));
    } catch (IllegalArgumentException e) {
      throw badOption(
          "",
          "'" + name + "' is not a known encoding",
          "Use a name such as windows-1252 or UTF-16");
    }
  }
}
