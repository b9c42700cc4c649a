package org.asn.io.internal.project;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.levels.LevelReader;
import org.asn.io.internal.levels.LevelReader.Draft;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.NodeRows;
import org.asn.model.Amount;
import org.jspecify.annotations.Nullable;

/** Gathers the rows of a table into activities between nodes. */
final class ArrowRows {
  private final Reading reading;
  private final NetworkParts parts;
  private final LevelReader reader;
  private final @Nullable Amount blankCost;
  private final Map<String, ActivityRows> activities = new LinkedHashMap<>();
  private final Map<String, String> nodeIds = new HashMap<>();
  private final Set<String> splitting = new HashSet<>();
  private final Set<String> weighted = new HashSet<>();
  private final Map<String, String> nodeNames = new HashMap<>();
  private final List<Value> nodes = new ArrayList<>();
  private @Nullable ActivityRows last;
  private BigDecimal sum = BigDecimal.ZERO;
  private @Nullable Distribution durationAbove;
  private @Nullable Row couldBeTotal;

  ArrowRows(Reading reading, Columns columns, NetworkParts parts, LevelReader reader) {
    this.reading = reading;
    this.parts = parts;
    this.reader = reader;
    this.blankCost = columns.hasResource() ? null : Amount.of(0);
  }

  boolean has(String id) {
    return activities.containsKey(id);
  }

  Collection<ActivityRows> activities() {
    return activities.values();
  }

  void node(Row row) {
    Value node = NodeRows.node(row, reading);
    Map<String, String> fields = new HashMap<>();
    node.items().forEach(field -> fields.put(field.key(), field.text()));
    String id = fields.getOrDefault("id", "");
    nodes.add(node);
    nodeNames.put(id, fields.getOrDefault("name", ""));
    if (fields.containsKey("weight")) {
      weighted.add(id);
    }
    if (fields.getOrDefault("split", "").equals("all")) {
      splitting.add(id);
    }
  }

  void take(Row row, Map<String, Value> cells) {
    String id = text(cells, "activity");
    ActivityRows activity = id.isEmpty() ? last : activities.get(id);
    reading.about("activity", activity == null ? id : activity.id);
    if (activity == null) {
      activity = open(row, cells, id);
    }
    last = activity;
    activity.describe(cells);
    Draft level = activity.level(row, cells, reader, parts, blankCost, null);
    Amount amount = level.amount();
    BigDecimal cost = amount == null ? BigDecimal.ZERO : amount.get(Amount.UNNAMED);
    boolean likeTotal =
        id.isEmpty() && activities.size() > 1 && cost.signum() > 0 && cost.compareTo(sum) == 0;
    couldBeTotal = likeTotal && mean(level.duration()) >= mean(durationAbove) ? row : null;
    sum = sum.add(cost);
    durationAbove = level.duration();
  }

  private static double mean(@Nullable Distribution duration) {
    return duration == null ? 0 : duration.mean();
  }

  private ActivityRows open(Row row, Map<String, Value> cells, String id) {
    List<Value> fields = new ArrayList<>();
    for (String role : List.of("activity", "from", "to")) {
      Value cell = cells.get(role);
      if (cell != null && cell.kind() == Kind.DATE) {
        reading.wrong(
            cell,
            "A spreadsheet turns 1-2 or 1.10 into a date: set the column's format to Text, and type the ids again");
        cell = cell.with(Kind.TEXT, cell.text());
      }
      if (cell != null) {
        fields.add(role.equals("activity") ? cell.as("id") : cell);
      }
    }
    if (!cells.containsKey("from") && !cells.containsKey("to")) {
      // With neither, the row would be taken for a task; with one, the other is asked for.
      fields.add(row.whole().with(Kind.TEXT, "?").as("to"));
    }
    ActivityRows activity =
        new ActivityRows(parts.open(row.holding(fields)), id, row.line(), reading);
    activity.from = nodeIds.computeIfAbsent(text(cells, "from"), node -> node);
    activity.to = nodeIds.computeIfAbsent(text(cells, "to"), node -> node);
    activities.put(id, activity);
    return activity;
  }

  /**
   * Ends the reading.
   *
   * @param split the setting that says what arrows with no probabilities do, or null
   */
  void finish(@Nullable Value split, Consumer<String> notes) {
    if (couldBeTotal != null) {
      reading.warning(
          couldBeTotal.whole(),
          "the last row is read as a level, but its cost is the sum of all others",
          "If it is a total, label it Total");
    }
    Map<String, List<ActivityRows>> leaving = new LinkedHashMap<>();
    for (ActivityRows activity : activities.values()) {
      leaving.computeIfAbsent(activity.from, node -> new ArrayList<>(1)).add(activity);
      reading.about("activity", activity.id);
      Integer atMost = activity.atMost();
      if (atMost != null) {
        activity.builder.atMost(atMost);
      }
      activity.finish();
    }
    reading.about("", "");
    Set<String> parallel = new LinkedHashSet<>();
    leaving.forEach(
        (node, branches) -> {
          List<Outcomes.Outcome> outcomes =
              branches.stream().map(ActivityRows::outcome).filter(Objects::nonNull).toList();
          if (outcomes.size() < 2
              || outcomes.size() < branches.size()
              || splitting.contains(node)) {
            return;
          }
          if (outcomes.stream().allMatch(outcome -> Double.isNaN(outcome.probability()))) {
            parallel.add(node);
            checkParallel(node, branches, split);
          } else {
            Outcomes.complete(outcomes, reading, notes);
          }
        });
    describeNodes(split == null ? Set.of() : parallel, split);
    List<ActivityRows> endings =
        activities.values().stream().filter(activity -> !leaving.containsKey(activity.to)).toList();
    if (endings.stream().map(activity -> activity.to).distinct().count() > 1) {
      endings.forEach(this::doubt);
    }
  }

  private void checkParallel(String node, List<ActivityRows> branches, @Nullable Value split) {
    if (split == null || !Words.fold(split.text()).equals("all")) {
      branches.forEach(branch -> branch.builder.incomplete());
      reading.error(
          Value.of(Kind.OBJECT, "", List.of(), branches.get(0).line),
          "the activities "
              + Text.abridge(branches.stream().map(branch -> branch.id).toList(), ", ", 8)
              + " leave "
              + Words.quote(node)
              + " with no probability",
          "If chance picks one, give each its probability; if such activities all run in parallel, put a row above the header with 'split' and 'all'");
    }
  }

  /** Hands over the nodes' own rows, and makes the given nodes start all that leaves them. */
  private void describeNodes(Set<String> parallel, @Nullable Value split) {
    Set<String> left = new LinkedHashSet<>(parallel);
    for (Value node : nodes) {
      List<Value> fields = new ArrayList<>(node.items());
      if (split != null
          && left.remove(fields.get(0).text())
          && fields.stream().noneMatch(field -> field.key().equals("split"))) {
        fields.add(split.as("split"));
      }
      parts.node(Value.of(Kind.OBJECT, "", fields, node.line()));
    }
    for (String id : left) {
      Value rule = requireNonNull(split).as("split");
      parts.node(
          Value.of(Kind.OBJECT, "", List.of(rule.with(Kind.TEXT, id).as("id"), rule), rule.line()));
    }
  }

  private void doubt(ActivityRows ending) {
    String node = ending.to;
    boolean named = Outcomes.soundsBad(node + " " + nodeNames.getOrDefault(node, ""));
    if (!weighted.contains(node)
        && (named || (node.length() < 3 && Outcomes.soundsBad(ending.name())))) {
      reading.warning(
          Value.of(Kind.OBJECT, "", List.of(), ending.line),
          "the ending "
              + Words.quote(node)
              + (named ? "" : ", after " + Words.quote(ending.name()) + ",")
              + " sounds like a failure, but has no weight, so reaching it in time counts as success",
          "Put a row above the header with node, "
              + node
              + ", a name and the weight: 0 for a failure, 1 for a success");
    }
  }

  private static String text(Map<String, Value> cells, String role) {
    Value cell = cells.get(role);
    return cell == null ? "" : cell.text();
  }
}
