package org.asn.io.internal.table;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a table into activities. Later rows may leave repeated cells blank. */
final class LevelRows {
  /** What sheets often work out from three estimates, in columns of their own. */
  private static final Set<String> WORKED_OUT = Set.of("mean", "sd", "value");

  private static final class Open {
    final ActivityBuilder builder;
    final int line;
    final String id;
    final String from;
    final String to;
    String name = "";
    String type = "";
    double probability = Double.NaN;
    int levels;

    Open(ActivityBuilder builder, int line, String id, String from, String to) {
      this.builder = builder;
      this.line = line;
      this.id = id;
      this.from = from;
      this.to = to;
    }
  }

  private final Reading reading;
  private final NetworkParts parts;
  private final Map<String, Open> activities = new HashMap<>();
  private @Nullable Open last;
  private String typeAbove = "";
  private boolean warnedOfWorkedOut;
  private BigDecimal sum = BigDecimal.ZERO;
  private @Nullable Distribution durationAbove;
  private @Nullable Row couldBeTotal;

  LevelRows(Reading reading, NetworkParts parts) {
    this.reading = reading;
    this.parts = parts;
  }

  boolean has(String id) {
    return activities.containsKey(id);
  }

  void take(Row row, Map<String, Value> cells) {
    String id = text(cells, "activity");
    Open activity = id.isEmpty() ? last : activities.get(id);
    reading.about("activity", activity == null ? id : activity.id);
    if (activity == null) {
      activity = open(row, cells, id);
    } else {
      checkSame(activity, cells, "from", activity.from);
      checkSame(activity, cells, "to", activity.to);
    }
    last = activity;
    name(activity, cells.get("name"));
    probability(activity, cells.get("probability"));
    Value resource = Columns.resource(cells, row);
    if (resource == null) {
      reading.error(row.whole(), "the level has no resource", "Give its cost, which may be 0");
    }
    Amount amount = resource == null ? null : reading.amount(resource);
    Distribution duration = duration(activity, row, cells);
    parts.add(
        activity.builder,
        ++activity.levels,
        row.whole(),
        amount,
        duration,
        reading.text(cells.get("level name")));
    BigDecimal cost = amount == null ? BigDecimal.ZERO : amount.get(Amount.UNNAMED);
    couldBeTotal =
        id.isEmpty()
                && activities.size() > 1
                && cost.signum() > 0
                && cost.compareTo(sum) == 0
                && mean(duration) >= mean(durationAbove)
            ? row
            : null;
    sum = sum.add(cost);
    durationAbove = duration;
  }

  private static double mean(@Nullable Distribution duration) {
    return duration == null ? 0 : duration.mean();
  }

  private Open open(Row row, Map<String, Value> cells, String id) {
    List<Value> fields = new ArrayList<>();
    for (String role : List.of("activity", "from", "to")) {
      Value cell = cells.get(role);
      if (cell != null) {
        fields.add(role.equals("activity") ? cell.as("id") : cell);
      }
    }
    ActivityBuilder builder = parts.open(row.holding(fields));
    Open activity = new Open(builder, row.line(), id, text(cells, "from"), text(cells, "to"));
    activities.put(id, activity);
    return activity;
  }

  private void checkSame(Open activity, Map<String, Value> cells, String role, String first) {
    Value cell = cells.get(role);
    if (cell != null && !cell.text().equals(first) && !first.isEmpty()) {
      differs(activity, cell, Words.quote(first));
    }
  }

  private void differs(Open activity, Value cell, String first) {
    reading.error(
        cell,
        "'"
            + cell.key()
            + "' is "
            + cell.describe()
            + " here, but "
            + first
            + " in the activity's earlier rows, from row "
            + activity.line,
        "Make them agree, or give this row an activity id of its own");
  }

  private void name(Open activity, @Nullable Value cell) {
    if (cell != null && activity.name.isEmpty()) {
      activity.name = reading.text(cell);
      activity.builder.name(activity.name);
    } else if (cell != null && !cell.text().equals(activity.name)) {
      reading.warning(
          cell,
          "the row is named "
              + cell.describe()
              + ", but is read as a level of "
              + Words.quote(activity.name),
          "Give it its own id if it is another activity; name levels in a 'level name' column");
    }
  }

  private void probability(Open activity, @Nullable Value cell) {
    if (cell == null) {
      return;
    }
    Double given = reading.share(cell);
    if (given == null) {
      activity.builder.incomplete();
    } else if (Double.isNaN(activity.probability)) {
      activity.probability = given;
      activity.builder.probability(given);
    } else if (given != activity.probability) {
      differs(activity, cell, Text.number(activity.probability));
    }
  }

  private @Nullable Distribution duration(Open activity, Row row, Map<String, Value> cells) {
    List<Value> parameters = Columns.withPrefix(cells, Vocabulary.PARAMETER);
    Value type = cells.get("distribution");
    String name = type == null ? activity.type : type.text();
    boolean three =
        cells.containsKey("parameter:min")
            && cells.containsKey("parameter:mode")
            && cells.containsKey("parameter:max");
    if (three
        && parameters.size() > 3
        && Set.of("", "pert", "triangular").contains(Words.fold(name))) {
      dropWorkedOut(parameters);
    }
    if (type != null) {
      activity.type = name.equals(typeAbove) ? typeAbove : name;
    } else if (!name.isEmpty() && parts.durations().takes(name, parameters)) {
      type = row.whole().with(Value.Kind.TEXT, name);
    } else if (three && Words.fold(typeAbove).startsWith("triang")) {
      reading.warning(
          row.whole(),
          "it names no distribution, so it is a PERT and not triangular like the row above",
          "Name the distribution in each activity's first row");
    }
    typeAbove = activity.type;
    return parts.durations().create(row.whole(), type, parameters);
  }

  private void dropWorkedOut(List<Value> parameters) {
    for (Value cell : parameters) {
      if (WORKED_OUT.contains(cell.key()) && !warnedOfWorkedOut) {
        warnedOfWorkedOut = true;
        reading.warning(cell, "a mean, sd or duration beside three estimates is ignored", "");
      }
    }
    parameters.removeIf(cell -> WORKED_OUT.contains(cell.key()));
  }

  /**
   * Warns if the last row has no id, saves no time, and costs as much as all the others together.
   */
  void finish() {
    if (couldBeTotal != null) {
      reading.warning(
          couldBeTotal.whole(),
          "the last row is read as a level, but its cost is the sum of all others",
          "If it is a total, label it Total");
    }
  }

  private static String text(Map<String, Value> cells, String role) {
    Value cell = cells.get(role);
    return cell == null ? "" : cell.text();
  }
}
