package org.asn.io.internal.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.asn.distribution.Definition;
import org.asn.distribution.Parameters;
import org.asn.io.internal.common.Writing;
import org.asn.io.internal.sheet.Cell;
import org.asn.io.internal.table.Vocabulary;
import org.asn.io.internal.tasks.LinkText;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;

/**
 * Lays a network out as rows of cells. A column appears only if some activity uses it, except that
 * a task list always has room for three estimates and further options.
 */
final class NetworkRows {
  private record Column(String heading, BiFunction<Activity, Level, Cell> cell) {}

  private static final Map<String, String> PLANNERS_WORDS =
      Map.of("value", "duration", "min", "optimistic", "mode", "most likely", "max", "pessimistic");
  private final Network network;
  private final SettingCells settings;
  private final List<Column> columns = new ArrayList<>();
  private final Map<String, Function<Activity, Cell>> details = new HashMap<>();

  NetworkRows(Network network, boolean withHints) {
    this.network = network;
    this.settings = new SettingCells(network, withHints && network.isTaskList());
    List<String> groupLabels = Correlations.labels(network.correlations());
    if (network.isTaskList()) {
      taskColumns();
    } else {
      columns.add(new Column("activity", (activity, level) -> Cell.text(activity.id())));
      always("name", "name", activity -> Cell.text(ownName(activity.id(), activity.name())));
      always("from", "from", activity -> Cell.text(activity.from().id()));
      always("to", "to", activity -> Cell.text(activity.to().id()));
      always("probability", "probability", activity -> Cell.number(activity.probability()));
      ifUsed("at most", "at most", activity -> count(activity.atMost()));
    }
    Map<Activity, String> groups = new HashMap<>();
    for (int i = 0; i < groupLabels.size(); i++) {
      for (Activity activity : network.correlations().get(i).activities()) {
        groups.put(activity, groupLabels.get(i));
      }
    }
    ifUsed("group", "correlation group", activity -> Cell.text(groups.getOrDefault(activity, "")));
    ifUsed("continuous", "continuous", activity -> Cell.text(activity.isContinuous() ? "yes" : ""));
    ifUsed("step", "step", activity -> activity.step().map(Cell::number).orElse(Cell.BLANK));
    levelColumns();
  }

  private void taskColumns() {
    LinkText links = LinkText.of(network);
    columns.add(new Column("id", (task, level) -> Cell.text(task.id())));
    ifUsed("name", "name", task -> Cell.text(ownName(task.id(), task.name())));
    always("after", "predecessors", task -> Cell.text(predecessors(task, links)));
    ifUsed(
        "not before",
        "not before",
        task -> task.notBefore() == 0 ? Cell.BLANK : settings.moment(task.notBefore(), true));
    ifUsed(
        "probability",
        "probability",
        task ->
            task.probability() == 1 && task.choice().isEmpty()
                ? Cell.BLANK
                : Cell.share(task.probability()));
    ifUsed("choice", "choice", task -> Cell.text(task.choice().orElse("")));
    ifUsed(
        "weight",
        "weight",
        task -> task.weight().isPresent() ? Cell.number(task.weight().getAsDouble()) : Cell.BLANK);
    ifUsed(
        "rework",
        "rework",
        task -> task.rework().map(again -> Cell.share(again.probability())).orElse(Cell.BLANK));
    ifUsed(
        "back to",
        "back to",
        task -> Cell.text(task.rework().map(again -> again.backTo().id()).orElse("")));
    ifUsed(
        "at most",
        "at most",
        task -> task.rework().map(again -> count(again.atMost())).orElse(Cell.BLANK));
  }

  private static String predecessors(Activity task, LinkText links) {
    if (!task.predecessors().isEmpty()) {
      return links.write(task.predecessors());
    }
    // A dash shows that a row is a task, even one that is called Total.
    return RowKinds.couldMislead(task.id()) || RowKinds.couldMislead(task.name()) ? "-" : "";
  }

  private void levelColumns() {
    boolean tasks = network.isTaskList();
    for (String resource : network.resources()) {
      String heading =
          resource.isEmpty() ? tasks ? "cost" : "resource" : Vocabulary.RESOURCE + resource;
      columns.add(
          new Column(heading, (activity, level) -> Cell.number(level.amount().get(resource))));
    }
    if (tasks || levels().anyMatch(level -> level.name().isPresent())) {
      columns.add(
          new Column(
              tasks ? "option" : "level name",
              (activity, level) -> Cell.text(level.name().orElse(""))));
    }
    if (network.uses(Feature.RISKS)) {
      columns.add(
          new Column(
              "risk chance",
              (activity, level) -> level.chance() == 1 ? Cell.BLANK : Cell.share(level.chance())));
    }
    // A fixed duration names no type, so that estimates can be typed in beside it.
    columns.add(
        new Column(
            "distribution",
            (activity, level) ->
                Cell.text(
                    tasks
                            && definition(level).type().equals("constant")
                            && activity.levels().stream()
                                .limit(level.index())
                                .allMatch(other -> definition(other).type().equals("constant"))
                        ? ""
                        : definition(level).type())));
    Set<String> used = new LinkedHashSet<>();
    levels().forEach(level -> used.addAll(definition(level).parameters().names()));
    Set<String> parameters =
        new LinkedHashSet<>(tasks ? List.of("value", "min", "mode", "max") : List.of());
    Writing.BUILT_IN_PARAMETERS.stream().filter(used::contains).forEach(parameters::add);
    parameters.addAll(used);
    for (String name : parameters) {
      String heading =
          !Writing.isBuiltIn(name)
              ? Vocabulary.PARAMETER + name
              : tasks ? PLANNERS_WORDS.getOrDefault(name, name) : name;
      columns.add(
          new Column(
              heading, (activity, level) -> parameter(definition(level).parameters(), name)));
    }
  }

  private static Definition definition(Level level) {
    return level.impact().definition().orElseThrow();
  }

  private static Cell parameter(Parameters given, String name) {
    if (!given.has(name)) {
      return Cell.BLANK;
    }
    return given.isList(name)
        ? Cell.text(Writing.parameter(given, name, number -> Cell.number(number).delimited(), "; "))
        : Cell.number(given.number(name));
  }

  private Stream<Level> levels() {
    return network.activities().stream().flatMap(activity -> activity.levels().stream());
  }

  private void always(String role, String heading, Function<Activity, Cell> cell) {
    details.put(role, cell);
    boolean repeated = !network.isTaskList();
    columns.add(
        new Column(
            heading,
            (activity, level) ->
                repeated || level.index() == 0 ? cell.apply(activity) : Cell.BLANK));
  }

  private void ifUsed(String role, String heading, Function<Activity, Cell> cell) {
    details.put(role, cell);
    if (network.activities().stream()
        .anyMatch(activity -> !cell.apply(activity).text().isEmpty())) {
      always(role, heading, cell);
    }
  }

  /** Returns what an activity has in a column that describes it as a whole; blank in any other. */
  Cell detail(String role, Activity activity) {
    return details.getOrDefault(role, any -> Cell.BLANK).apply(activity);
  }

  private static Cell count(OptionalInt count) {
    return count.isPresent() ? Cell.number(count.getAsInt()) : Cell.BLANK;
  }

  Stream<List<Cell>> rows() {
    Stream<List<Cell>> levels =
        network.activities().stream()
            .flatMap(
                activity ->
                    activity.levels().stream()
                        .map(
                            level ->
                                columns.stream()
                                    .map(column -> column.cell().apply(activity, level))
                                    .toList()));
    List<List<Cell>> top = settings.rows();
    top.add(columns.stream().map(column -> Cell.heading(column.heading())).toList());
    return Stream.concat(top.stream(), levels);
  }

  static String ownName(String id, String name) {
    return name.equals(id) ? "" : name;
  }
}
