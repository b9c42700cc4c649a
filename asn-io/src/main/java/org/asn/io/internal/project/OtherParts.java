package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.levels.Prices;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.DataRows;
import org.asn.io.internal.table.Roles;
import org.asn.io.internal.table.SettingRows;
import org.asn.model.Activity;
import org.asn.model.Network;

/** Warns where a table of estimates says other things of the project than the project does. */
final class OtherParts {
  /** The columns that a whole project's table has besides its levels. */
  static final List<String> OF_THE_NETWORK =
      List.of(
          "after",
          "from",
          "to",
          "not before",
          "choice",
          "weight",
          "rework",
          "back to",
          "at most",
          "group");

  private final DataRows rows;
  private final Reading reading;
  private final Network network;
  private final NetworkRows written;
  private final Set<String> warned = new HashSet<>();

  OtherParts(DataRows rows, Network network) {
    this.rows = rows;
    this.reading = rows.reading();
    this.network = network;
    this.written = new NetworkRows(network, false);
  }

  /** Warns once for each column in which the table says other things than the network. */
  void compare(Activity activity, Map<String, Value> cells) {
    for (String role : OF_THE_NETWORK) {
      Value cell = cells.get(role);
      String own = cell == null ? "" : written.detail(role, activity).text();
      if (cell != null && !isSame(cell, own) && warned.add(role)) {
        reading.warning(
            cell,
            cell.describe()
                + " is not used for the "
                + Roles.noun(role)
                + ", as estimates replace only levels",
            "To use all of this table, give it as the project");
      }
    }
  }

  private static boolean isSame(Value cell, String own) {
    boolean numbers = Numbers.isPlain(cell.text()) && Numbers.isPlain(own);
    return cell.text().equals(own)
        || (Columns.isBlank(cell) && own.isEmpty())
        || (numbers && Math.abs(Double.parseDouble(cell.text()) - Double.parseDouble(own)) < 1e-9);
  }

  /**
   * Takes a budget that the network lacks, and warns of other settings that differ from its own.
   */
  void settings(Prices prices, NetworkParts parts) {
    SettingRows.Setting budget = rows.settings().find("budget");
    String fix = "To use all of this table, give it as the project";
    if (budget != null) {
      Value value = prices.budget(budget, requireNonNull(rows.settings().get("budget")));
      if (!network.hasBudget()) {
        parts.setting("budget", value);
      } else if (!network.budget().equals(reading.amount(value))) {
        reading.warning(
            value,
            "this budget is not used, as the project has one, " + network.budget(),
            "To use it, give it with --budget");
      }
    }
    Value due = rows.settings().get("dueDate");
    if (due != null
        && !isSame(due, new SettingCells(network, false).moment(network.dueDate(), false).text())) {
      reading.warning(
          due,
          "this due date is not used, as the project has another",
          "To use it, give it with --due");
    }
    Value start = rows.settings().get("start");
    if (start != null
        && !isSame(start, network.calendar().map(days -> days.start().toString()).orElse(""))) {
      reading.warning(start, "this start is not used, as estimates replace only levels", fix);
    }
    if (rows.settings().rows("correlation").size() != network.correlations().size()) {
      rows.settings().rows("correlation").stream()
          .findFirst()
          .ifPresent(
              cells ->
                  reading.warning(
                      cells.get(0),
                      "the correlations are not used, as estimates replace only levels",
                      fix));
    }
  }
}
