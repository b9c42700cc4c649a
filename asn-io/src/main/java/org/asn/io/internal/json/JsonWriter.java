package org.asn.io.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import org.asn.distribution.Definition;
import org.asn.distribution.Parameters;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Writing;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.model.Step;

/** Writes JSON laid out for people: one line for each level, node or step. */
public final class JsonWriter {
  private final Writer out;

  private JsonWriter(OutputStream stream) throws IOException {
    out = Writing.utf8(stream);
    out.write("{\n  \"format\": 1");
  }

  static void network(Network network, OutputStream stream) throws IOException {
    Writing.checkWritable(network);
    JsonWriter json = new JsonWriter(stream);
    json.text("name", network.name().orElse(""));
    json.text("description", network.description().orElse(""));
    json.text("timeUnit", network.timeUnit().orElse(""));
    json.field("dueDate", Numbers.write(network.dueDate()));
    json.field("budget", amount(network.budget()));
    List<Node> nodes = Writing.describedNodes(network);
    if (!nodes.isEmpty()) {
      json.block("nodes", "[]", nodes, JsonWriter::node);
    }
    json.block("activities", "[]", network.activities(), JsonWriter::activity);
    json.finish();
  }

  /** Writes a plan with the fields that a result of {@code solve} has for it. */
  public static void plan(Plan plan, OutputStream stream) throws IOException {
    JsonWriter json = new JsonWriter(stream);
    List<Activity> all = plan.network().activities();
    json.block("allocation", "{}", all, a -> pair(a.id(), amount(plan.level(a).amount())));
    json.block("levels", "{}", all, a -> pair(a.id(), String.valueOf(plan.level(a).index() + 1)));
    json.finish();
  }

  /** Writes the steps of a run. */
  public static void progress(Run run, OutputStream stream) throws IOException {
    JsonWriter json = new JsonWriter(stream);
    json.block("done", "[]", run.steps(), JsonWriter::step);
    json.finish();
  }

  private static String step(Step step) {
    return object()
        .add(pair("activity", quote(step.activity().id())))
        .add(pair("resource", amount(step.spent())))
        .add(pair("time", Numbers.write(step.time())))
        .toString();
  }

  private static String node(Node node) {
    StringJoiner fields = named(node.id(), node.name());
    if (node.weight() != 1) {
      fields.add(pair("weight", Numbers.write(node.weight())));
    }
    return fields.toString();
  }

  private static String activity(Activity activity) {
    StringJoiner fields = named(activity.id(), activity.name());
    fields
        .add(pair("from", quote(activity.from().id())))
        .add(pair("to", quote(activity.to().id())));
    if (Writing.isBranch(activity)) {
      fields.add(pair("probability", Numbers.write(activity.probability())));
    }
    StringJoiner levels = new StringJoiner(",\n      ", "[\n      ", "\n    ]");
    activity.levels().forEach(level -> levels.add(level(level)));
    return fields.add(pair("levels", levels.toString())).toString();
  }

  private static String level(Level level) {
    StringJoiner fields = object().add(pair("resource", amount(level.amount())));
    level.name().ifPresent(name -> fields.add(pair("name", quote(name))));
    return fields.add(pair("duration", duration(Writing.definition(level)))).toString();
  }

  private static String duration(Definition definition) {
    Parameters parameters = definition.parameters();
    if (definition.type().equals("constant") && parameters.names().equals(List.of("value"))) {
      return Writing.parameter(parameters, "value");
    }
    StringJoiner fields = object().add(pair("type", quote(definition.type())));
    boolean clash = parameters.names().stream().anyMatch("type"::equalsIgnoreCase);
    StringJoiner target = clash ? object() : fields;
    parameters.names().forEach(name -> target.add(pair(name, Writing.parameter(parameters, name))));
    return (clash ? fields.add(pair("parameters", target.toString())) : fields).toString();
  }

  private static String amount(Amount amount) {
    StringJoiner fields = object();
    amount.values().forEach((name, value) -> fields.add(pair(name, value.toPlainString())));
    return amount.isBare() ? amount.toString() : fields.toString();
  }

  private static StringJoiner named(String id, String name) {
    StringJoiner fields = object().add(pair("id", quote(id)));
    return name.equals(id) ? fields : fields.add(pair("name", quote(name)));
  }

  private static StringJoiner object() {
    return new StringJoiner(", ", "{", "}");
  }

  private static String pair(String key, String json) {
    return quote(key) + ": " + json;
  }

  private static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    JsonStringEncoder.getInstance().quoteAsString(text, quoted);
    return quoted.append('"').toString();
  }

  private void text(String key, String text) throws IOException {
    if (!text.isEmpty()) {
      field(key, quote(text));
    }
  }

  private void field(String key, String json) throws IOException {
    out.write(",\n  " + pair(key, json));
  }

  private <T> void block(String key, String brackets, List<T> items, Function<T, String> line)
      throws IOException {
    field(key, brackets.substring(0, 1));
    for (int i = 0; i < items.size(); i++) {
      out.write((i == 0 ? "\n    " : ",\n    ") + line.apply(items.get(i)));
    }
    out.write((items.isEmpty() ? "" : "\n  ") + brackets.charAt(1));
  }

  private void finish() throws IOException {
    out.write("\n}\n");
    out.flush();
  }
}
