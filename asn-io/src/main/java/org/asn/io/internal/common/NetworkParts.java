package org.asn.io.internal.common;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Join;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;
import org.asn.model.Split;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Gives the parts of a network file their meaning, one at a time, whatever the format. */
public final class NetworkParts {
  /** The keys at the top of a file. */
  public static final List<String> KEYS =
      List.of(
          "format",
          "name",
          "description",
          "timeUnit",
          "currency",
          "start",
          "calendar",
          "dueDate",
          "budget",
          "budgetRule",
          "correlations",
          "nodes",
          "activities");

  private static final List<String> NODE_KEYS = List.of("id", "name", "weight", "split", "join");
  private static final List<String> ACTIVITY_KEYS =
      Stream.concat(
              Stream.of("id", "name", "from", "to", "probability", "levels"),
              ActivityParts.KEYS.stream())
          .toList();
  private static final List<String> LEVEL_KEYS = List.of("resource", "name", "duration", "chance");

  private final Reading reading;
  private final NetworkBuilder network;
  private final Durations durations;
  private final FormatOne formatOne;
  private final ProjectParts project;
  private final ActivityParts details;
  private boolean hasChoices;
  private int activities;
  private int nodes;
  private int levels;

  /** Starts on one file. */
  public NetworkParts(Reading reading, NetworkBuilder network, Plugins plugins) {
    this.reading = reading;
    this.network = network;
    this.durations = new Durations(reading, plugins);
    this.formatOne = new FormatOne(reading);
    this.project = new ProjectParts(reading, network, formatOne);
    this.details = new ActivityParts(reading, formatOne);
  }

  /** Takes one of the settings among {@link #KEYS}; any other key is passed over. */
  public void setting(String key, Value value) {
    reading.about("", "");
    project.take(key, value);
  }

  /** Takes an entry of the list of nodes. */
  public void node(Value node) {
    reading.about("node", Fields.peek(node, "id"));
    reading.check(Limit.NODES, ++nodes, node);
    Fields fields = Fields.of(reading, node, NODE_KEYS);
    String id = fields == null ? "" : reading.id(fields.require("id", node, "Name the node"));
    if (fields != null && !id.isEmpty()) {
      String name = fields.text("name");
      Value given = fields.get("weight");
      Double weight = given == null ? null : reading.share(given);
      String place = reading.place(node.line());
      Split split = rule(fields.get("split"), Split.values(), Split.ONE);
      Join join = rule(fields.get("join"), Join.values(), Join.ALL);
      network.node(
          id,
          n ->
              n.place(place)
                  .name(name)
                  .weight(weight == null ? 1 : weight)
                  .split(split)
                  .join(join));
    }
    reading.about("", "");
  }

  private <E extends Enum<E>> E rule(@Nullable Value given, E[] known, E usual) {
    E rule = given == null ? null : Scalars.word(reading, given, known);
    if (given != null && rule != usual && !formatOne.admits(Words.quote(given.key()), given)) {
      return usual;
    }
    return rule == null ? usual : rule;
  }

  /** Takes an entry of the list of activities. */
  public void activity(Value activity) {
    reading.about("activity", Fields.peek(activity, "id"));
    Fields fields = Fields.of(reading, activity, ACTIVITY_KEYS);
    if (fields != null) {
      ActivityBuilder builder = open(activity, fields);
      Value given = fields.get("levels");
      List<Value> list = given == null ? List.of() : given.items();
      if (given != null && given.kind() != Kind.LIST) {
        reading.wrong(given, "Give a list in square brackets, also for one level");
        builder.incomplete();
        list = List.of();
      }
      for (int i = 0; i < list.size(); i++) {
        level(builder, i + 1, list.get(i));
      }
    }
    reading.about("", "");
  }

  /** Adds an activity whose levels will follow, from an object with its other fields. */
  public ActivityBuilder open(Value activity) {
    return open(activity, requireNonNull(Fields.of(reading, activity, ACTIVITY_KEYS)));
  }

  private ActivityBuilder open(Value activity, Fields fields) {
    reading.check(Limit.ACTIVITIES, ++activities, activity);
    int before = reading.problems().size();
    String id = reading.id(fields.require("id", activity, "Give each activity its own id"));
    List<ActivityBuilder> added = new ArrayList<>(1);
    if (fields.get("from") == null && fields.get("to") == null) {
      formatOne.needsTwo("a task, with no 'from' and 'to',", activity);
      network.task(id, added::add);
    } else {
      String from = end(fields.require("from", activity, "Name the node where it starts"));
      String to = end(fields.require("to", activity, "Name the node where it ends"));
      formatOne.arrow(from, to, activity.line());
      network.activity(id, from, to, added::add);
    }
    ActivityBuilder builder = added.get(0).place(reading.place(activity.line()));
    builder.name(fields.text("name"));
    Value given = fields.get("probability");
    Double probability = given == null ? null : reading.share(given);
    if (probability != null) {
      builder.probability(probability);
    }
    details.fill(builder, id, fields);
    return reading.problems().size() > before ? builder.incomplete() : builder;
  }

  private String end(@Nullable Value node) {
    return formatOne.node(reading.id(node));
  }

  private void level(ActivityBuilder activity, int position, Value level) {
    Fields fields = Fields.of(reading, level, LEVEL_KEYS);
    if (fields == null) {
      activity.incomplete();
      return;
    }
    Value resource = fields.require("resource", level, "Give the level's cost, which may be 0");
    Value duration = fields.require("duration", level, "Give a number or a distribution");
    Amount amount = resource == null ? null : reading.amount(resource);
    Distribution distribution = duration == null ? null : durations.read(duration);
    Value risk = fields.get("chance");
    Double chance = risk == null ? null : reading.share(risk);
    add(
        activity,
        position,
        level,
        amount,
        distribution,
        fields.text("name"),
        chance == null ? 1 : chance);
  }

  /** Returns what makes this file's distributions. */
  public Durations durations() {
    return durations;
  }

  /** Adds a level, unless its amount or duration was unusable. Positions count from 1. */
  public void add(
      ActivityBuilder activity,
      int position,
      Value where,
      @Nullable Amount amount,
      @Nullable Distribution duration,
      String name) {
    add(activity, position, where, amount, duration, name, 1);
  }

  /** Adds a level whose duration is needed with a chance, unless part of it was unusable. */
  public void add(
      ActivityBuilder activity,
      int position,
      Value where,
      @Nullable Amount amount,
      @Nullable Distribution duration,
      String name,
      double chance) {
    hasChoices |= position > 1;
    boolean isRisk = chance != 1 && formatOne.admits("a level's 'chance'", where);
    reading.check(Limit.LEVELS_OF_ACTIVITY, position, where);
    reading.check(Limit.LEVELS, ++levels, where);
    if (amount == null || duration == null) {
      activity.incomplete();
    } else {
      activity.level(amount, duration, name, isRisk ? chance : 1);
    }
  }

  /** Hands the problems to the builder. */
  public void finish() {
    reading.about("", "");
    project.finish();
    if (reading.isFormatOne()) {
      formatOne.objections().forEach(network::error);
      // With a choice of level, the model asks for the budget itself.
      if (!network.hasBudget() && !hasChoices && activities > 0) {
        network.error(
            Problem.of(
                "",
                "the budget is missing, and the file says format 1",
                "Set budget to the most that the project may spend, or set format to 2"));
      }
    }
    for (Problem problem : reading.problems()) {
      network.error(problem);
    }
    for (Problem problem : reading.warnings()) {
      network.warning(problem);
    }
  }
}
