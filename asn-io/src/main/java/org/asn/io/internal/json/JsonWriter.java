package org.asn.io.internal.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.asn.distribution.Definition;
import org.asn.distribution.Parameters;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Writing;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Correlation;
import org.asn.model.Join;
import org.asn.model.Level;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.model.Predecessor;
import org.asn.model.ProjectCalendar;
import org.asn.model.Rework;
import org.asn.model.Run;
import org.asn.model.Split;
import org.asn.model.Step;

/** Writes JSON laid out for people: one line for each level, node or step. */
public final class JsonWriter {
  private final Writer out;

  private JsonWriter(OutputStream stream, int format) throws IOException {
    out = Writing.utf8(stream);
    out.write("{\n  \"format\": " + format);
  }

  static void network(Network network, OutputStream stream) throws IOException {
    Writing.checkWritable(network);
    JsonWriter json = new JsonWriter(stream, Writing.format(network));
    json.text("name", network.name().orElse(""));
    json.text("description", network.description().orElse(""));
    json.text("timeUnit", network.timeUnit().orElse(""));
    json.text("currency", network.currency().orElse(""));
    if (network.calendar().isPresent()) {
      json.calendar(network.calendar().get());
    }
    json.field("dueDate", moment(Writing.dueDay(network), network.dueDate()));
    if (network.hasBudget()) {
      json.field("budget", amount(network.budget()));
    }
    json.text("budgetRule", network.statedBudgetRule().map(Writing::word).orElse(""));
    if (!network.correlations().isEmpty()) {
      json.block("correlations", "[]", network.correlations(), JsonWriter::correlation);
    }
    List<Node> nodes = Writing.describedNodes(network);
    if (!nodes.isEmpty()) {
      json.block("nodes", "[]", nodes, JsonWriter::node);
    }
    json.block("activities", "[]", network.activities(), a -> activity(network, a));
    json.finish();
  }

  /** Writes a plan with the fields that a result of {@code solve} has for it. */
  public static void plan(Plan plan, OutputStream stream) throws IOException {
    JsonWriter json = new JsonWriter(stream, Writing.format(plan));
    List<Activity> all = plan.network().activities();
    json.block("allocation", "{}", all, a -> pair(a.id(), amount(plan.level(a).amount())));
    List<Activity> listed = all.stream().filter(a -> !plan.level(a).isBetween()).toList();
    json.block(
        "levels", "{}", listed, a -> pair(a.id(), String.valueOf(plan.level(a).index() + 1)));
    json.finish();
  }

  /** Writes the steps of a run. */
  public static void progress(Run run, OutputStream stream) throws IOException {
    JsonWriter json = new JsonWriter(stream, Writing.format(run));
    if (run.statedNow().isPresent()) {
      json.field("now", Numbers.write(run.statedNow().getAsDouble()));
    }
    json.block("done", "[]", run.steps(), JsonWriter::step);
    if (!run.running().isEmpty()) {
      json.block("running", "[]", run.running(), JsonWriter::step);
    }
    json.finish();
  }

  private static String step(Step step) {
    StringJoiner fields =
        object()
            .add(pair("activity", quote(step.activity().id())))
            .add(pair("resource", amount(step.spent())))
            .add(pair("time", Numbers.write(step.time())));
    step.start().ifPresent(start -> fields.add(pair("start", Numbers.write(start))));
    return fields.toString();
  }

  private static String node(Node node) {
    StringJoiner fields = named(node.id(), node.name());
    if (node.weight() != 1) {
      fields.add(pair("weight", Numbers.write(node.weight())));
    }
    if (node.split() != Split.ONE) {
      fields.add(pair("split", quote(Writing.word(node.split()))));
    }
    if (node.join() != Join.ALL) {
      fields.add(pair("join", quote(Writing.word(node.join()))));
    }
    return fields.toString();
  }

  private void calendar(ProjectCalendar calendar) throws IOException {
    text("start", calendar.start().toString());
    StringJoiner fields =
        object().add(pair("workDays", list(Writing.workDays(calendar), JsonWriter::quote)));
    if (!calendar.holidays().isEmpty()) {
      fields.add(pair("holidays", list(calendar.holidays(), day -> quote(day.toString()))));
    }
    field("calendar", fields.toString());
  }

  private static String correlation(Correlation group) {
    StringJoiner fields = object();
    if (!group.name().isEmpty()) {
      fields.add(pair("name", quote(group.name())));
    }
    return fields
        .add(pair("correlation", Numbers.write(group.correlation())))
        .add(pair("activities", list(group.activities(), member -> quote(member.id()))))
        .toString();
  }

  private static String activity(Network network, Activity activity) {
    StringJoiner fields = named(activity.id(), activity.name());
    if (!network.isTaskList()) {
      fields.add(pair("from", quote(activity.from().id())));
      fields.add(pair("to", quote(activity.to().id())));
    }
    if (!activity.predecessors().isEmpty()) {
      fields.add(pair("after", list(activity.predecessors(), JsonWriter::link)));
    }
    double earliest = activity.notBefore();
    if (earliest > 0) {
      fields.add(pair("notBefore", moment(Writing.startDay(network, earliest), earliest)));
    }
    if (Writing.isBranch(activity)) {
      fields.add(pair("probability", Numbers.write(activity.probability())));
    }
    activity.choice().ifPresent(label -> fields.add(pair("choice", quote(label))));
    activity.weight().ifPresent(weight -> fields.add(pair("weight", Numbers.write(weight))));
    activity.rework().ifPresent(rework -> fields.add(pair("rework", rework(rework))));
    activity.atMost().ifPresent(times -> fields.add(pair("atMost", String.valueOf(times))));
    if (activity.isContinuous()) {
      fields.add(pair("continuous", "true"));
    }
    activity.step().ifPresent(step -> fields.add(pair("step", step.toPlainString())));
    StringJoiner levels = new StringJoiner(",\n      ", "[\n      ", "\n    ]");
    activity.levels().forEach(level -> levels.add(level(level)));
    return fields.add(pair("levels", levels.toString())).toString();
  }

  private static String link(Predecessor before) {
    String id = quote(before.activity().id());
    if (before.link() == Link.FS && before.lag() == 0) {
      return id;
    }
    StringJoiner fields = object().add(pair("activity", id));
    fields.add(pair("link", quote(before.link().name())));
    return (before.lag() == 0 ? fields : fields.add(pair("lag", Numbers.write(before.lag()))))
        .toString();
  }

  private static String rework(Rework rework) {
    StringJoiner fields =
        object()
            .add(pair("probability", Numbers.write(rework.probability())))
            .add(pair("backTo", quote(rework.backTo().id())));
    rework.atMost().ifPresent(times -> fields.add(pair("atMost", String.valueOf(times))));
    return fields.toString();
  }

  private static String moment(Optional<LocalDate> day, double time) {
    return day.map(date -> quote(date.toString())).orElse(Numbers.write(time));
  }

  private static <T> String list(List<T> items, Function<T, String> json) {
    return items.stream().map(json).collect(Collectors.joining(", ", "[", "]"));
  }

  private static String level(Level level) {
    StringJoiner fields = object().add(pair("resource", amount(level.amount())));
    level.name().ifPresent(name -> fields.add(pair("name", quote(name))));
    if (level.chance() != 1) {
      fields.add(pair("chance", Numbers.write(level.chance())));
    }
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
