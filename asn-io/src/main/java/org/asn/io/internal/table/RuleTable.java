package org.asn.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.asn.format.ReadOptions;
import org.asn.internal.text.Text;
import org.asn.io.internal.CsvOutput;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.RuleParts;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.sheet.Sheet;
import org.asn.io.internal.sheet.TextSheet;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.RuleBook;

/** Reads and writes a policy's rules as a table with one row for each band. */
public final class RuleTable {
  private static final String TIMES = "times done ";
  private static final String BUDGET = "budget left";
  private static final String FROM = "time left from";
  private static final String UNDER = "time left under";
  private static final String GIVE = "give";

  private final Network network;
  private final RuleParts parts;

  /** Each heading's column. It is empty until the first row is read. */
  private final Map<String, Integer> columns = new LinkedHashMap<>();

  private RuleTable(Network network, Sheet sheet, String source) {
    this.network = network;
    parts = new RuleParts(source, sheet::place, network);
  }

  /** Reads what {@link #write} wrote, with any delimiter and its columns in any order. */
  public static RuleBook read(
      InputStream in, Network network, ReadOptions options, Consumer<Problem> warnings)
      throws IOException {
    byte[] bytes = in.readNBytes(Limit.TABLE_BYTES.most() + 1);
    Limit.TABLE_BYTES.check(bytes.length, options.sourceName());
    for (Sheet sheet : TextSheet.candidates(bytes, options)) {
      RuleTable table = new RuleTable(network, sheet, options.sourceName());
      sheet.scan(row -> table.columns.isEmpty() ? table.header(row) : table.band(row));
      if (!table.columns.isEmpty()) {
        sheet.warning().ifPresent(warnings);
        return table.parts.finish(warnings);
      }
    }
    throw new InvalidInputException(
        options.sourceName(),
        "its first row has no headings 'activity' and '" + FROM + "'",
        "Give a file from 'policy --out'");
  }

  private static String heading(String start, String resource) {
    return (start + " " + resource).strip();
  }

  private static List<String> headings(Network network, Collection<Activity> counted) {
    List<String> all = new ArrayList<>(List.of("activity", "name"));
    counted.forEach(activity -> all.add(TIMES + activity.id()));
    network.resources().forEach(resource -> all.add(heading(BUDGET, resource)));
    all.addAll(List.of(FROM, UNDER));
    network.resources().forEach(resource -> all.add(heading(GIVE, resource)));
    all.addAll(List.of("level", "level name"));
    return all;
  }

  private boolean header(Row row) {
    if (!row.cells().stream().map(Value::text).toList().containsAll(List.of("activity", FROM))) {
      return false;
    }
    List<String> known = headings(network, List.of());
    for (Value cell : row.cells()) {
      if (columns.put(cell.text(), cell.column()) != null) {
        parts.reading.error(cell, "the heading " + cell.describe() + " is there twice", "Keep one");
      } else if (!known.contains(cell.text()) && !cell.text().startsWith(TIMES)) {
        parts.reading.warning(
            cell,
            "the column " + cell.describe() + " is not used",
            Text.suggest(cell.text(), known));
      }
    }
    for (String heading : known) {
      if (!columns.containsKey(heading)
          && !heading.startsWith("level")
          && !heading.equals("name")) {
        parts.reading.error(
            row.whole(),
            "there is no column '" + heading + "'",
            "Save the rules again for this network, with 'policy --out'");
      }
    }
    return parts.reading.problems().isEmpty();
  }

  private boolean band(Row row) {
    int problems = parts.reading.problems().size();
    List<Value> counts = new ArrayList<>();
    for (String heading : columns.keySet()) {
      if (heading.startsWith(TIMES) && !cell(row, heading).isBlank()) {
        counts.add(number(row, heading).as(heading.substring(TIMES.length())));
      }
    }
    Value band =
        row.holding(
            List.of(
                number(row, FROM).as("minTimeLeft"),
                number(row, UNDER).as("maxTimeLeft"),
                amount(row, GIVE).as("resource"),
                number(row, "level").as("level")));
    Value rule =
        row.holding(
            List.of(
                cell(row, "activity").as("activity"),
                row.holding(counts).as("timesDone"),
                amount(row, BUDGET).as("budgetLeft"),
                Value.of(Value.Kind.LIST, "bands", List.of(band), row.line())));
    if (parts.reading.problems().size() > problems) {
      return false;
    }
    parts.rule(rule);
    return true;
  }

  private Value cell(Row row, String heading) {
    Value cell = row.at(columns.getOrDefault(heading, 0));
    return cell != null ? cell : Value.of(Value.Kind.NOTHING, "", "", row.line());
  }

  private Value number(Row row, String heading) {
    Value cell = cell(row, heading);
    if (!cell.isBlank() && !Numbers.isPlain(cell.text())) {
      parts.reading.error(
          cell, "'" + heading + "' is " + cell.describe(), "Write a plain number, such as 1400.5");
    }
    return cell.isBlank() ? cell : cell.with(Value.Kind.NUMBER, cell.text());
  }

  private Value amount(Row row, String start) {
    if (network.budget().isBare()) {
      return number(row, start);
    }
    return row.holding(
        network.resources().stream().map(r -> number(row, heading(start, r)).as(r)).toList());
  }

  /** Writes CSV, with a column for each activity whose count tells rounds apart. */
  public static void write(RuleBook book, OutputStream out) throws IOException {
    Set<Activity> counted = new TreeSet<>(Comparator.comparingInt(Activity::index));
    book.lines().forEach(line -> counted.addAll(line.timesDone().keySet()));
    List<String> resources = book.network().resources();
    List<List<String>> rows = new ArrayList<>(List.of(headings(book.network(), counted)));
    for (RuleBook.Line line : book.lines()) {
      List<String> row = new ArrayList<>(List.of(line.activity().id(), line.activity().name()));
      counted.forEach(activity -> row.add(Objects.toString(line.timesDone().get(activity), "")));
      resources.forEach(resource -> row.add(line.budgetLeft().get(resource).toPlainString()));
      row.addAll(List.of(limit(line.minTimeLeft()), limit(line.maxTimeLeft())));
      resources.forEach(resource -> row.add(line.level().amount().get(resource).toPlainString()));
      row.addAll(List.of(String.valueOf(line.level().index() + 1), line.level().name().orElse("")));
      rows.add(row);
    }
    CsvOutput.write(out, rows);
  }

  private static String limit(double time) {
    return Double.isFinite(time) ? Numbers.write(time) : "";
  }
}
