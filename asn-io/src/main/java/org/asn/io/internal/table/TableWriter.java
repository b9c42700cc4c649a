package org.asn.io.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.sheet.DelimitedOutput;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.model.Step;

/** Writes plans and progress as tables. */
public final class TableWriter {
  private TableWriter() {}

  /** Writes each activity's amount, and the position that settles equal amounts. */
  public static void plan(Plan plan, OutputStream out, char delimiter) throws IOException {
    List<List<String>> rows = start(plan.network(), "level");
    for (Activity activity : plan.network().activities()) {
      Level level = plan.level(activity);
      rows.add(entry(activity, level.amount(), String.valueOf(level.index() + 1)));
    }
    DelimitedOutput.write(out, delimiter, rows::stream);
  }

  /** Writes the steps of a run. */
  public static void progress(Run run, OutputStream out, char delimiter) throws IOException {
    List<List<String>> rows = start(run.network(), "time");
    for (Step step : run.steps()) {
      rows.add(entry(step.activity(), step.spent(), number(step.time())));
    }
    DelimitedOutput.write(out, delimiter, rows::stream);
  }

  private static List<List<String>> start(Network network, String lastColumn) {
    List<String> header = new ArrayList<>(List.of("activity"));
    header.addAll(labels("resource", network));
    header.add(lastColumn);
    return new ArrayList<>(List.of(List.of("format", "1"), List.of(), header));
  }

  private static List<String> entry(Activity activity, Amount amount, String lastCell) {
    List<String> row = new ArrayList<>(List.of(activity.id()));
    row.addAll(amounts(amount));
    row.add(lastCell);
    return row;
  }

  private static List<String> labels(String word, Network network) {
    return network.resources().stream()
        .map(name -> name.isEmpty() ? word : word + ":" + name)
        .toList();
  }

  private static List<String> amounts(Amount amount) {
    return amount.values().values().stream()
        .map(value -> Notation.forTable(value.toPlainString()))
        .toList();
  }

  private static String number(double value) {
    return Notation.forTable(Numbers.write(value));
  }
}
