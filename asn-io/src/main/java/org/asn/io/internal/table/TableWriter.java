package org.asn.io.internal.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.asn.distribution.Definition;
import org.asn.distribution.Parameters;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Writing;
import org.asn.io.internal.sheet.DelimitedOutput;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.model.Step;

/** Writes networks, plans and progress as tables. */
public final class TableWriter {
  private final Network network;
  private final List<String> parameters = new ArrayList<>(Writing.BUILT_IN_PARAMETERS);
  private final boolean levelsHaveNames;

  private TableWriter(Network network) {
    this.network = network;
    Set<String> used = new LinkedHashSet<>();
    levels().forEach(level -> used.addAll(Writing.definition(level).parameters().names()));
    parameters.retainAll(used);
    used.stream().filter(name -> !Writing.isBuiltIn(name)).forEach(parameters::add);
    levelsHaveNames = levels().anyMatch(level -> level.name().isPresent());
  }

  private Stream<Level> levels() {
    return network.activities().stream().flatMap(activity -> activity.levels().stream());
  }

  static void network(Network network, OutputStream out, char delimiter) throws IOException {
    Writing.checkWritable(network);
    TableWriter table = new TableWriter(network);
    DelimitedOutput.write(out, delimiter, table::rows);
  }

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

  private Stream<List<String>> rows() {
    return Stream.concat(
        top().stream(),
        network.activities().stream()
            .flatMap(activity -> activity.levels().stream().map(level -> row(activity, level))));
  }

  private List<List<String>> top() {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("format", "1"));
    network.name().ifPresent(text -> rows.add(List.of("name", text)));
    network.description().ifPresent(text -> rows.add(List.of("description", text)));
    network.timeUnit().ifPresent(text -> rows.add(List.of("time unit", text)));
    rows.add(List.of("due date", number(network.dueDate())));
    List<String> labels = labels("budget", network);
    for (int i = 0; i < labels.size(); i++) {
      rows.add(List.of(labels.get(i), amounts(network.budget()).get(i)));
    }
    for (Node node : Writing.describedNodes(network)) {
      rows.add(List.of("node", node.id(), ownName(node.id(), node.name()), number(node.weight())));
    }
    rows.add(List.of());
    List<String> header = new ArrayList<>(List.of("activity", "name", "from", "to", "probability"));
    header.addAll(labels("resource", network));
    if (levelsHaveNames) {
      header.add("level name");
    }
    header.add("distribution");
    parameters.forEach(
        name -> header.add(Writing.isBuiltIn(name) ? name : Vocabulary.PARAMETER + name));
    rows.add(header);
    return rows;
  }

  private List<String> row(Activity activity, Level level) {
    List<String> row = new ArrayList<>();
    row.add(activity.id());
    row.add(ownName(activity.id(), activity.name()));
    row.add(activity.from().id());
    row.add(activity.to().id());
    row.add(number(activity.probability()));
    row.addAll(amounts(level.amount()));
    if (levelsHaveNames) {
      row.add(level.name().orElse(""));
    }
    Definition definition = Writing.definition(level);
    Parameters given = definition.parameters();
    row.add(definition.type());
    for (String name : parameters) {
      row.add(given.has(name) ? Writing.parameter(given, name, TableWriter::number, "; ") : "");
    }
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

  private static String ownName(String id, String name) {
    return name.equals(id) ? "" : name;
  }

  private static String number(double value) {
    return Notation.forTable(Numbers.write(value));
  }
}
