package org.asn.io.internal.records;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.asn.io.internal.common.Writing;
import org.asn.io.internal.sheet.Cell;
import org.asn.io.internal.sheet.SheetOutput;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.model.Step;

/** Writes plans and progress as CSV, TSV or XLSX. */
public final class RecordWriter {
  private RecordWriter() {}

  /** Writes each activity's amount, the position that settles equal amounts, and any names. */
  public static void plan(Plan plan, OutputStream out, String format) throws IOException {
    Network network = plan.network();
    boolean named =
        network.activities().stream()
            .anyMatch(a -> !a.name().equals(a.id()) || plan.level(a).name().isPresent());
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(Cell.text("format"), Cell.number(Writing.format(plan))));
    rows.add(List.of());
    rows.add(header(network, named ? List.of("level", "name", "option") : List.of("level")));
    for (Activity activity : network.activities()) {
      Level level = plan.level(activity);
      List<Cell> row = entry(activity, level.amount());
      row.add(level.isBetween() ? Cell.BLANK : Cell.number(level.index() + 1));
      if (named) {
        row.add(Cell.text(activity.name()));
        row.add(Cell.text(level.name().orElse("")));
      }
      rows.add(row);
    }
    SheetOutput.write(out, format, "Plan", rows::stream);
  }

  /** Writes what is done, in order, and then what is under way. */
  public static void progress(Run run, OutputStream out, String format) throws IOException {
    boolean plain = Writing.format(run) == 1;
    List<List<Cell>> rows = new ArrayList<>();
    rows.add(List.of(Cell.text("format"), Cell.number(Writing.format(run))));
    run.statedNow().ifPresent(now -> rows.add(List.of(Cell.text("now"), Cell.number(now))));
    rows.add(List.of());
    rows.add(
        header(run.network(), plain ? List.of("time") : List.of("time", "actual start", "status")));
    run.steps().forEach(step -> rows.add(step(step, plain ? "" : "done")));
    run.running().forEach(step -> rows.add(step(step, "running")));
    SheetOutput.write(out, format, "Progress", rows::stream);
  }

  private static List<Cell> step(Step step, String status) {
    List<Cell> row = entry(step.activity(), step.spent());
    row.add(Cell.number(step.time()));
    if (!status.isEmpty()) {
      row.add(step.start().isPresent() ? Cell.number(step.start().getAsDouble()) : Cell.BLANK);
      row.add(Cell.text(status));
    }
    return row;
  }

  private static List<Cell> header(Network network, List<String> last) {
    Stream<String> amounts =
        network.resources().stream().map(name -> name.isEmpty() ? "resource" : "resource:" + name);
    return Stream.concat(Stream.concat(Stream.of("activity"), amounts), last.stream())
        .map(Cell::heading)
        .toList();
  }

  private static List<Cell> entry(Activity activity, Amount amount) {
    List<Cell> row = new ArrayList<>(List.of(Cell.text(activity.id())));
    amount.values().values().forEach(value -> row.add(Cell.number(value)));
    return row;
  }
}
