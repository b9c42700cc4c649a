package org.asn.io.internal.project;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Cell;
import org.asn.model.Join;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.ProjectCalendar;
import org.asn.model.Split;
import org.jspecify.annotations.Nullable;

/** Lays out what stands above a written table's header: settings, nodes and hints. */
final class SettingCells {
  private static final List<String> HINTS =
      List.of(
          "For an uncertain task, fill in optimistic and pessimistic; the duration is then the most likely, unless you give one.",
          "For a faster way to do a task, add a row with its id, a name under option, its whole cost and its duration.");

  /** Enough that a century of holidays stays within the rows that may stand above a header. */
  private static final int HOLIDAYS_IN_A_ROW = 100;

  private final Network network;
  private final boolean withHints;
  private final @Nullable ProjectCalendar calendar;

  SettingCells(Network network, boolean withHints) {
    this.network = network;
    this.withHints = withHints;
    this.calendar = network.calendar().orElse(null);
  }

  List<List<Cell>> rows() {
    List<String> groupLabels = Correlations.labels(network.correlations());
    List<List<Cell>> rows = new ArrayList<>();
    boolean first =
        network.features().isEmpty()
            && network.hasBudget()
            && network.statedBudgetRule().isEmpty()
            && network.nodes().stream().noneMatch(SettingCells::hasRule);
    rows.add(setting("format", Cell.number(first ? 1 : 2)));
    network.name().ifPresent(text -> rows.add(setting("name", Cell.text(text))));
    network.description().ifPresent(text -> rows.add(setting("description", Cell.text(text))));
    network.timeUnit().ifPresent(text -> rows.add(setting("time unit", Cell.text(text))));
    network.currency().ifPresent(text -> rows.add(setting("currency", Cell.text(text))));
    network.calendar().ifPresent(days -> calendarRows(days, rows));
    rows.add(setting("due date", moment(network.dueDate(), false)));
    for (String resource : network.resources()) {
      if (network.hasBudget() || withHints) {
        rows.add(
            setting(
                resource.isEmpty() ? "budget" : "budget:" + resource,
                network.hasBudget() ? Cell.number(network.budget().get(resource)) : Cell.BLANK));
      }
    }
    network
        .statedBudgetRule()
        .ifPresent(rule -> rows.add(setting("budget rule", Cell.text(Words.fold(rule.name())))));
    for (int i = 0; i < groupLabels.size(); i++) {
      if (!network.correlations().get(i).activities().isEmpty()) {
        rows.add(
            List.of(
                Cell.text("correlation"),
                Cell.text(groupLabels.get(i)),
                Cell.number(network.correlations().get(i).correlation())));
      }
    }
    for (Node node : network.isTaskList() ? List.<Node>of() : network.nodes()) {
      if (node.weight() != 1 || !node.name().equals(node.id()) || hasRule(node)) {
        rows.add(nodeRow(node));
      }
    }
    if (withHints) {
      HINTS.forEach(hint -> rows.add(List.of(Cell.remark(hint))));
    }
    rows.add(List.of());

    return rows;
  }

  /** Returns a time as a date, if it is exactly the start or the end of one. */
  Cell moment(double time, boolean isStart) {
    if (calendar != null) {
      LocalDate day = isStart ? calendar.startDate(time) : calendar.finishDate(time);
      if (time == (isStart ? calendar.timeAtStartOf(day) : calendar.timeAtEndOf(day))) {
        return Cell.date(day);
      }
    }
    return Cell.number(time);
  }

  private static void calendarRows(ProjectCalendar days, List<List<Cell>> rows) {
    rows.add(setting("start", Cell.date(days.start())));
    rows.add(
        setting(
            "work days",
            Cell.text(
                days.workDays().stream()
                    .map(SettingCells::shortName)
                    .collect(Collectors.joining(" ")))));
    for (int i = 0; i < days.holidays().size(); i += HOLIDAYS_IN_A_ROW) {
      rows.add(
          Stream.concat(
                  Stream.of(Cell.text("holidays")),
                  days.holidays().stream().skip(i).limit(HOLIDAYS_IN_A_ROW).map(Cell::date))
              .toList());
    }
  }

  static String shortName(DayOfWeek day) {
    return day.name().charAt(0) + Words.fold(day.name()).substring(1, 3);
  }

  private static boolean hasRule(Node node) {
    return node.split() != Split.ONE || node.join() != Join.ALL;
  }

  private static List<Cell> nodeRow(Node node) {
    List<Cell> row =
        new ArrayList<>(
            List.of(
                Cell.text("node"),
                Cell.text(node.id()),
                Cell.text(NetworkRows.ownName(node.id(), node.name())),
                Cell.number(node.weight())));
    if (node.split() == Split.ALL) {
      row.add(Cell.text("split all"));
    }
    if (node.join() == Join.FIRST) {
      row.add(Cell.text("join first"));
    }
    return row;
  }

  private static List<Cell> setting(String label, Cell value) {
    return List.of(Cell.text(label), value);
  }
}
