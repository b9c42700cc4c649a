package org.asn.io;

import static java.util.Objects.requireNonNull;

import jakarta.inject.Inject;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.function.Consumer;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.FileProblems;
import org.asn.io.internal.project.Estimates;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.Problem;
import org.asn.model.RuleBook;
import org.asn.model.Run;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes networks, plans and progress. Immutable and thread-safe.
 *
 * <pre>{@code
 * NetworkFiles files = NetworkFiles.create();
 * Network network = files.withDueDate(12).read(Path.of("project.xlsx"));
 * files.write(network, Path.of("project.json"));
 * }</pre>
 *
 * <p>A file's extension picks its {@link NetworkFormat}. Where the extension is missing, unknown or
 * wrong, the contents do. Whatever goes wrong with a file, also its absence, is an {@link
 * InvalidInputException} that lists every problem found, each with a place that starts with the
 * file's name. Files are written by rename, so a failure leaves an existing file as it was.
 */
public final class NetworkFiles {
  private final Plugins plugins;
  private final FileAccess access;
  private final @Nullable String project;
  private final Adjustments adjustments;
  private final Consumer<Problem> warnings;

  private NetworkFiles(
      FileAccess access,
      @Nullable String project,
      Adjustments adjustments,
      Consumer<Problem> warnings) {
    this.plugins = access.plugins();
    this.access = access;
    this.project = project;
    this.adjustments = adjustments;
    this.warnings = warnings;
  }

  /**
   * For an injector, which so needs no binding of this class. The same as {@link #create(Plugins)}.
   */
  @Inject
  @SuppressWarnings("exports") // Only an injector reads the annotation, and it brings that module.
  public NetworkFiles(Plugins plugins) {
    this(new FileAccess(requireNonNull(plugins), null), null, new Adjustments(), warning -> {});
  }

  /** Returns an instance with the formats and distributions that {@link Plugins#discover} finds. */
  public static NetworkFiles create() {
    return create(Plugins.discover());
  }

  /** Returns an instance with the given formats and distributions. */
  public static NetworkFiles create(Plugins plugins) {
    return new NetworkFiles(plugins);
  }

  /**
   * Returns a copy that reads text in this encoding. A file that is Unicode is still read as such.
   * Files are always written as UTF-8.
   */
  public NetworkFiles withEncoding(Charset encoding) {
    return new NetworkFiles(
        new FileAccess(plugins, requireNonNull(encoding)), project, adjustments, warnings);
  }

  /** Returns a copy that reads the project with this id or name, from a file that holds several. */
  public NetworkFiles withProject(String project) {
    return new NetworkFiles(access, requireNonNull(project), adjustments, warnings);
  }

  /** Returns a copy that gives networks this due date, whether or not their files have one. */
  public NetworkFiles withDueDate(double dueDate) {
    return adjusted(copy -> copy.dueDate(dueDate));
  }

  /** As {@link #withDueDate(double)}, for the end of a day. The networks need a start date. */
  public NetworkFiles withDueDate(LocalDate day) {
    return adjusted(copy -> copy.dueDate(requireNonNull(day)));
  }

  /**
   * As {@link #withDueDate(double)}, for a time or a date as a person types it.
   *
   * @throws InvalidInputException if it is neither, or could be two dates
   */
  public NetworkFiles withDueDate(String typed) {
    return adjusted(copy -> copy.dueDate(typed));
  }

  /**
   * Returns a copy that gives networks this budget, whether or not their files have one. As in
   * {@link Network#withBudget}, a resource left out keeps the file's quantity.
   */
  public NetworkFiles withBudget(Amount budget) {
    return adjusted(copy -> copy.budget(requireNonNull(budget)));
  }

  /**
   * As {@link #withBudget(Amount)}, for a budget as a person types it: {@code 45k}, {@code $45,000}
   * or {@code money=14,fuel=3}.
   *
   * @throws InvalidInputException if it is no amount, or could be two
   */
  public NetworkFiles withBudget(String typed) {
    return adjusted(copy -> copy.budget(typed));
  }

  /** Returns a copy that gives networks this budget rule. */
  public NetworkFiles withBudgetRule(BudgetRule rule) {
    return adjusted(copy -> copy.budgetRule(requireNonNull(rule)));
  }

  /**
   * Returns a copy that puts all activities in one correlated group, in place of the file's groups.
   *
   * @throws InvalidInputException unless the correlation is from 0 to 1
   */
  public NetworkFiles withCorrelation(double correlation) {
    return adjusted(copy -> copy.correlation(correlation));
  }

  /**
   * Returns a copy that makes every fixed duration triangular, with itself as the mode, from {@code
   * low} to {@code high} times itself: 0.9 and 1.3 for 90% to 130%.
   *
   * @throws InvalidInputException unless {@code 0 <= low <= 1 <= high}
   */
  public NetworkFiles withUncertainty(double low, double high) {
    return adjusted(copy -> copy.uncertainty(low, high));
  }

  /**
   * Returns a copy that takes rows of levels from a CSV, TSV or XLSX table, by task id. They
   * replace those tasks' own.
   */
  public NetworkFiles withEstimates(Path table) {
    return adjusted(copy -> copy.estimates(requireNonNull(table)));
  }

  private NetworkFiles adjusted(Consumer<Adjustments> change) {
    return new NetworkFiles(access, project, adjustments.with(change), warnings);
  }

  /**
   * Returns a copy that passes on the warnings about plan and progress files, such as a column that
   * is ignored. A network holds its own, in {@link Network#warnings}.
   */
  public NetworkFiles withWarningListener(Consumer<Problem> listener) {
    return new NetworkFiles(access, project, adjustments, requireNonNull(listener));
  }

  /**
   * Reads a network.
   *
   * @throws InvalidInputException if the file cannot be read or is not a valid network
   */
  public Network read(Path file) {
    return adjustments.refine(access.parse(file, this::network), this::estimated);
  }

  /**
   * Reads a network from a stream, which the caller closes.
   *
   * @param fileName picks the format by its extension, and names the stream in messages
   * @throws InvalidInputException if the stream fails or is not a valid network
   */
  public Network read(InputStream in, String fileName) {
    return adjustments.refine(access.parse(in, fileName, this::network), this::estimated);
  }

  /**
   * Writes a network in the format of the file's extension.
   *
   * @throws InvalidInputException if the file cannot be written, or the format cannot hold the
   *     network
   */
  public void write(Network network, Path file) {
    FileAccess.save(
        file,
        out ->
            FormatChoice.fitting(FormatChoice.toWrite(plugins, file.toString()), network)
                .write(network, out));
  }

  /**
   * Writes a network to a stream, which is flushed and left open.
   *
   * @param formatName such as {@code json}, {@code xml}, {@code csv}, {@code tsv} or {@code dot}
   * @throws InvalidInputException if the stream fails, or the format is unknown or cannot hold the
   *     network
   */
  public void writeTo(Network network, OutputStream out, String formatName) {
    NetworkFormat format = plugins.get(NetworkFormat.class, formatName);
    if (!format.canWrite()) {
      throw new InvalidInputException(
          "", "the format '" + format.name() + "' is only read", "Use another, such as csv");
    }
    try {
      FormatChoice.fitting(format, network).write(network, out);
      out.flush();
    } catch (IOException e) {
      throw FileProblems.unwritable("the output", e);
    }
  }

  /**
   * Reads a plan: a JSON result of {@code asn solve}, a JSON object of amounts by activity id, or a
   * table with activity and resource columns. The plan may be over budget.
   *
   * @throws InvalidInputException if the file cannot be read or does not fit the network
   */
  public Plan readPlan(Path file, Network network) {
    return access.parse(
        file, (in, options) -> RecordFiles.readPlan(in, network, options, warnings));
  }

  /**
   * Writes a plan as JSON, CSV, TSV or XLSX, by the file's extension.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public void writePlan(Plan plan, Path file) {
    FileAccess.save(file, out -> RecordFiles.writePlan(plan, out, file.toString()));
  }

  /**
   * Reads what is done and under way, from JSON or from a status table.
   *
   * @throws InvalidInputException if the file cannot be read or does not fit the network
   */
  public Run readProgress(Path file, Network network) {
    return access.parse(
        file, (in, options) -> RecordFiles.readProgress(in, network, options, null, warnings));
  }

  /**
   * As {@link #readProgress(Path, Network)}, at a time since the start that overrules the file's.
   * Work under way has run from its actual start until then.
   */
  public Run readProgress(Path file, Network network, double now) {
    return access.parse(
        file, (in, options) -> RecordFiles.readProgress(in, network, options, now, warnings));
  }

  /**
   * Writes what is done and under way as JSON, CSV, TSV or XLSX, by the file's extension.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public void writeProgress(Run run, Path file) {
    FileAccess.save(file, out -> RecordFiles.writeProgress(run, out, file.toString()));
  }

  /**
   * Reads a policy's rules, from JSON or CSV.
   *
   * @throws InvalidInputException if the file cannot be read or does not fit the network
   */
  public RuleBook readRules(Path file, Network network) {
    return access.parse(file, (in, options) -> RuleFiles.read(in, network, options, warnings));
  }

  /**
   * Writes a policy's rules as JSON or CSV, by the file's extension.
   *
   * @throws InvalidInputException if it has another, or the file cannot be written
   */
  public void writeRules(RuleBook rules, Path file) {
    FileAccess.save(file, out -> RuleFiles.write(rules, out, file.toString()));
  }

  private Network network(InputStream in, ReadOptions options) throws IOException {
    NetworkFormat format = FormatChoice.toRead(plugins, options.sourceName(), in);
    NetworkBuilder builder = adjustments.start();
    if (project != null && FormatChoice.holdsOneProject(format)) {
      throw new InvalidInputException(
          "", "a project was chosen, but such a file holds only one", "Leave --project out");
    }
    format.read(in, builder, project == null ? options : options.withProject(project));
    if (format.name().equals(FormatChoice.SCHEDULE) && !adjustments.addsUncertainty()) {
      builder.warning(
          Problem.of(
              options.sourceName(),
              "its durations are all fixed, so the chance of any date is 0 or 1",
              "Add --uncertainty 90%..130%, or give ranges and options by task with --estimates"));
    }
    return adjustments.build(builder);
  }

  private Network estimated(Network network, Path table) {
    return ScheduleEstimates.fit(
        network,
        table.toString(),
        () -> access.parse(table, (in, options) -> Estimates.apply(network, in, options)));
  }
}
