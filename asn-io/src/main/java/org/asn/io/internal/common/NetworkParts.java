package org.asn.io.internal.common;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.distribution.Distribution;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Gives the parts of a network file their meaning, one at a time, whatever the format. */
public final class NetworkParts {
  /** The keys at the top of a file. */
  public static final List<String> KEYS =
      List.of(
          "format", "name", "description", "timeUnit", "dueDate", "budget", "nodes", "activities");

  private static final List<String> NODE_KEYS = List.of("id", "name", "weight");
  private static final List<String> ACTIVITY_KEYS =
      List.of("id", "name", "from", "to", "probability", "levels");
  private static final List<String> LEVEL_KEYS = List.of("resource", "name", "duration");

  private final Reading reading;
  private final NetworkBuilder network;
  private final Durations durations;
  private final Map<String, String> nodeIds = new HashMap<>();
  private int activities;
  private int nodes;
  private int levels;

  /** Starts on one file. */
  public NetworkParts(Reading reading, NetworkBuilder network, Plugins plugins) {
    this.reading = reading;
    this.network = network;
    this.durations = new Durations(reading, plugins);
  }

  /** Takes one of the settings among {@link #KEYS}; any other key is passed over. */
  public void setting(String key, Value value) {
    reading.about("", "");
    switch (key) {
      case "format" -> reading.version(value);
      case "name" -> network.name(reading.text(value));
      case "description" -> network.description(reading.text(value));
      case "timeUnit" -> network.timeUnit(reading.text(value));
      case "dueDate" -> dueDate(value);
      case "budget" -> budget(value);
      default -> {}
    }
  }

  private void dueDate(Value value) {
    if (value.isBlank()) {
      return;
    }
    Double time = reading.number(value);
    if (time != null && time < 0) {
      reading.wrong(value, "Give a time of 0 or more");
    }
    network.dueDate(time == null ? 0 : Math.max(0, time));
  }

  private void budget(Value value) {
    if (value.isBlank()) {
      return;
    }
    Amount budget = reading.amount(value);
    if (budget == null) {
      // A stand-in with the same resources, so that each level is not blamed as well.
      Map<String, BigDecimal> names = new LinkedHashMap<>();
      value.items().forEach(item -> names.put(item.key(), BigDecimal.ZERO));
      budget = names.isEmpty() ? Amount.of(0) : Amount.of(names);
    }
    network.budget(budget);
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
      network.node(id, n -> n.place(place).name(name).weight(weight == null ? 1 : weight));
    }
    reading.about("", "");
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
    String from =
        shared(reading.id(fields.require("from", activity, "Name the node where it starts")));
    String to = shared(reading.id(fields.require("to", activity, "Name the node where it ends")));
    List<ActivityBuilder> added = new ArrayList<>(1);
    network.activity(id, from, to, added::add);
    ActivityBuilder builder = added.get(0).place(reading.place(activity.line()));
    builder.name(fields.text("name"));
    Value given = fields.get("probability");
    Double probability = given == null ? null : reading.share(given);
    if (probability != null) {
      builder.probability(probability);
    }
    return reading.problems().size() > before ? builder.incomplete() : builder;
  }

  /** Keeps one copy of each node's id. */
  private String shared(String id) {
    String known = nodeIds.putIfAbsent(id, id);
    return known == null ? id : known;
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
    add(activity, position, level, amount, distribution, fields.text("name"));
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
    reading.check(Limit.LEVELS_OF_ACTIVITY, position, where);
    reading.check(Limit.LEVELS, ++levels, where);
    if (amount == null || duration == null) {
      activity.incomplete();
    } else {
      activity.level(amount, duration, name);
    }
  }

  /** Hands the problems to the builder. */
  public void finish() {
    for (Problem problem : reading.problems()) {
      network.error(problem);
    }
    for (Problem problem : reading.warnings()) {
      network.warning(problem);
    }
  }
}
