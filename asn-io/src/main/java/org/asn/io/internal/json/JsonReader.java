package org.asn.io.internal.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Fields;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.PlanParts;
import org.asn.io.internal.common.ProgressParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Stage;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.Problem;
import org.asn.model.Run;
import org.jspecify.annotations.Nullable;

/** Reads networks, plans and progress from JSON. */
public final class JsonReader {
  private interface Body {
    void read(Value root) throws IOException;
  }

  private final Reading reading;
  private final JsonInput json;

  private JsonReader(InputStream in, ReadOptions options) throws IOException {
    reading = new Reading(options.sourceName());
    json = new JsonInput(in, options, reading);
  }

  static void network(InputStream in, NetworkBuilder network, ReadOptions options)
      throws IOException {
    JsonReader reader = new JsonReader(in, options);
    NetworkParts parts = new NetworkParts(reader.reading, network, options.plugins());
    reader.file(root -> reader.networkFields(root, parts));
    parts.finish();
  }

  /** Reads a result of {@code solve}, or an object of amounts by activity. */
  public static Plan plan(
      InputStream in, Network network, ReadOptions options, Consumer<Problem> warnings)
      throws IOException {
    JsonReader reader = new JsonReader(in, options);
    PlanParts parts = new PlanParts(reader.reading, network);
    reader.file(root -> reader.planFields(root, parts));
    return parts.finish(warnings);
  }

  /** Reads a list of steps, bare or under {@code done} and {@code running}. */
  public static Run progress(
      InputStream in,
      Network network,
      ReadOptions options,
      @Nullable Double now,
      Consumer<Problem> warnings)
      throws IOException {
    JsonReader reader = new JsonReader(in, options);
    ProgressParts parts = new ProgressParts(reader.reading, network);
    reader.file(root -> reader.progressFields(root, parts));
    return parts.finish(now, warnings);
  }

  private void file(Body body) throws IOException {
    try {
      body.read(json.start());
      json.end();
    } catch (JsonProcessingException e) {
      throw json.explain(e);
    } catch (InvalidInputException e) {
      throw reading.endedBy(e);
    }
  }

  private void networkFields(Value root, NetworkParts parts) throws IOException {
    requireObject(root, "a network", "dueDate, budget and activities");
    Fields fields = new Fields(reading, NetworkParts.KEYS);
    while (json.nextField()) {
      if (json.head().key().equals("allocation") || json.head().key().equals("done")) {
        throw new InvalidInputException(
            reading.source(), "it is a plan or progress file", "Give the network's file here");
      }
      String key = fields.put(json.head());
      switch (key) {
        case "" -> json.skip();
        case "activities" -> each(parts::activity);
        case "nodes" -> each(parts::node);
        default -> parts.setting(key, json.value());
      }
    }
    fields.require("activities", root, "List the activities under this key");
  }

  private void planFields(Value root, PlanParts parts) throws IOException {
    requireObject(root, "a plan", "allocation, as 'asn solve --json' writes it");
    List<Value> all = new ArrayList<>();
    Map<String, Value> own = new HashMap<>();
    while (json.nextField()) {
      Value field = json.head();
      boolean known = List.of("allocation", "levels", "format").contains(field.key());
      if (known || parts.has(field.key()) || parts.hasName(field.key())) {
        field = json.value();
      } else {
        json.skip();
        field = field.with(field.kind(), "");
      }
      if (known && own.put(field.key(), field) != null) {
        reading.error(field, "'" + field.key() + "' is given twice", "Keep one");
      } else if (field.key().equals("activities") && field.kind() == Kind.LIST) {
        throw new InvalidInputException(
            reading.source(), "it is a network, not a plan", "Give a result of 'asn solve --json'");
      }
      all.add(field);
      reading.check(Limit.ACTIVITIES, all.size(), field);
    }
    Value allocation = own.get("allocation");
    // An activity can itself be called "allocation"; its amount then names no activities.
    boolean bare =
        allocation == null
            || (parts.has("allocation")
                && allocation.items().stream().noneMatch(item -> parts.has(item.key())));
    Value format = bare && parts.has("format") ? null : own.get("format");
    if (format != null) {
      reading.version(format);
      all.remove(format);
    }
    Map<String, Value> positions = new HashMap<>();
    if (!bare && allocation != null) {
      requireObject(allocation, "an allocation", "each activity's id and resource");
      all = allocation.items();
      Value levels = own.get("levels");
      if (levels != null) {
        levels.items().forEach(item -> positions.put(item.key(), item));
      }
    }
    for (Value entry : all) {
      parts.choose(entry, entry.key(), entry, positions.get(entry.key()));
    }
  }

  private void progressFields(Value root, ProgressParts parts) throws IOException {
    if (root.kind() == Kind.LIST) {
      each(step -> parts.entry(step, isMarked(step) ? null : Stage.DONE));
      return;
    }
    requireObject(root, "a progress file", "done, the list of finished activities");
    Fields fields = new Fields(reading, List.of("format", "now", "done", "running"));
    while (json.nextField()) {
      switch (fields.put(json.head())) {
        case "done" -> each(step -> parts.entry(step, Stage.DONE));
        case "running" -> each(step -> parts.entry(step, Stage.RUNNING));
        case "now" -> parts.now(json.value());
        case "format" -> reading.version(json.value());
        default -> json.skip();
      }
    }
    if (fields.get("running") == null && fields.get("now") == null) {
      fields.require("done", root, "List the finished activities under it, or give []");
    }
  }

  /** In a bare list, a step is finished unless it says how far it has got. */
  private static boolean isMarked(Value step) {
    return step.items().stream()
        .anyMatch(field -> List.of("status", "complete").contains(Words.fold(field.key())));
  }

  private void each(Consumer<Value> taker) throws IOException {
    Value list = json.head();
    if (list.kind() == Kind.LIST) {
      while (json.nextItem()) {
        taker.accept(json.value());
      }
    } else if (!list.isBlank()) {
      reading.wrong(list, "Give a list in square brackets");
      json.skip();
    }
  }

  private void requireObject(Value value, String what, String keys) {
    if (value.kind() != Kind.OBJECT) {
      throw new InvalidInputException(
          reading.place(value),
          "it holds " + value.describe() + ", not " + what,
          "Give an object in curly brackets with " + keys);
    }
  }
}
