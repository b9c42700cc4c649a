package org.asn.io.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.asn.io.internal.sheet.Cell;
import org.asn.io.internal.sheet.SheetOutput;

/** A small project to overwrite with one's own, with remarks that explain its cells. */
public final class StarterSheet {
  private static final List<String> REMARKS =
      List.of(
          "Overwrite this example, then run: asn solve FILE. 'asn validate FILE' shows how each column is read.",
          "Predecessors are the ids of the tasks that must finish first. 3SS+2 means: start 2 days after task 3 starts.",
          "Times are working days. Give three estimates, or only the most likely one if the duration is certain.",
          "For a faster way to do a task, add a row with the same id, a name under Option, its whole cost and its estimates.",
          "ASN picks one row for each task, for the best chance of meeting the due date within the budget.",
          "A task with a probability may not be needed at all. Rows that start with # are remarks.");

  private static final List<String> HEADINGS =
      List.of(
          "ID",
          "Task",
          "Predecessors",
          "Option",
          "Cost",
          "Optimistic (days)",
          "Most likely (days)",
          "Pessimistic (days)",
          "Probability");

  /** Seven working weeks, in which the cheapest plan is more likely late than not. */
  private static final int DAYS_ALLOWED = 46;

  private static final int BUDGET = 23_000;

  private StarterSheet() {}

  /**
   * Writes the sheet.
   *
   * @param format {@code csv}, {@code tsv} or {@code xlsx}
   * @param today the project starts on the Monday after it
   */
  public static void write(OutputStream out, String format, String fileName, LocalDate today)
      throws IOException {
    LocalDate start = today.with(TemporalAdjusters.next(DayOfWeek.MONDAY));
    List<List<Cell>> rows = new ArrayList<>();
    REMARKS.forEach(remark -> rows.add(List.of(Cell.remark(remark.replace("FILE", fileName)))));
    rows.add(List.of());
    rows.add(List.of(Cell.text("Project"), Cell.text("Office move")));
    rows.add(List.of(Cell.text("Start"), Cell.date(start)));
    rows.add(List.of(Cell.text("Due date"), Cell.date(start.plusDays(DAYS_ALLOWED))));
    rows.add(List.of(Cell.text("Budget"), Cell.number(BUDGET)));
    rows.add(List.of());
    rows.add(HEADINGS.stream().map(Cell::heading).toList());
    rows.add(level(1, "Plan the layout", "", "", 1500, 4, 5, 9));
    rows.add(level(2, "Fit out the rooms", "1", "one crew", 9000, 15, 20, 32));
    rows.add(level(2, "", "", "two crews", 12_000, 10, 13, 20));
    rows.add(level(3, "Lay the network", "2SS+5", "", 2500, 5, 7, 12));
    rows.add(level(4, "Get the furniture", "1", "standard delivery", 5000, 14, 19, 34));
    rows.add(level(4, "", "", "express delivery", 5800, 9, 12, 17));
    List<Cell> optional = level(5, "Fix defects", "2, 3", "", 600, 1, 3, 7);
    optional.add(Cell.share(0.4));
    rows.add(optional);
    rows.add(level(6, "Move in", "4, 5", "own staff", 1000, 5, 7, 11));
    rows.add(level(6, "", "", "removal firm", 3500, 3, 4, 6));
    SheetOutput.write(out, format, "Project", rows::stream);
  }

  private static List<Cell> level(
      int id, String name, String after, String option, int... figures) {
    List<Cell> row =
        new ArrayList<>(
            List.of(
                Cell.text(String.valueOf(id)),
                Cell.text(name),
                Cell.text(after),
                Cell.text(option)));
    Arrays.stream(figures).forEach(figure -> row.add(Cell.number(figure)));
    return row;
  }
}
