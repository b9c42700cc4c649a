package org.asn.io.internal.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.RuleBook;
import org.jspecify.annotations.Nullable;

/** Checks saved rules against their network, in the shape that JSON gives them. */
public final class RuleParts {
  private static final List<String> RULE_KEYS =
      List.of("activity", "timesDone", "budgetLeft", "chance", "bands");
  private static final List<String> BAND_KEYS =
      List.of("minTimeLeft", "maxTimeLeft", "resource", "level");

  private static final String SAVE_AGAIN =
      "Save the rules again for this network, with 'policy --out'";

  public final Reading reading;

  private final Network network;
  private final List<RuleBook.Line> lines = new ArrayList<>();

  /** The last band that was read, unless that had a problem. */
  private @Nullable Value lastBand;

  /** Starts on a file, whose numbers are all in JSON's notation. */
  public RuleParts(String source, Reading.@Nullable Places places, Network network) {
    this.network = network;
    reading = new Reading(source, places, Notation.standard());
  }

  /** Warns if the rules were solved for another due date or budget. */
  public void solvedFor(Value value) {
    boolean isDate = value.key().equals("dueDate");
    Object then = isDate ? reading.number(value) : reading.amount(value);
    Object now = isDate ? Double.valueOf(network.dueDate()) : network.budget();
    if (then != null && !then.equals(now)) {
      reading.warning(
          value,
          "the rules were solved for another " + (isDate ? "due date" : "budget"),
          "They are followed as far as they reach, and need not be the best here");
    }
  }

  /** Takes a rule, or some of its bands if the next call brings the rest. */
  public void rule(Value rule) {
    int problems = reading.problems().size();
    Map<String, Value> fields = fields(rule, RULE_KEYS, "activity", "budgetLeft", "bands");
    Activity activity = activity(fields.get("activity"), reading.id(fields.get("activity")));
    Amount budget = amount(fields.get("budgetLeft"));
    Map<Activity, Integer> times = times(fields.get("timesDone"));
    double chance = number(fields.get("chance"), Double.NaN);
    Value bands = fields.get("bands");
    if (bands != null && (bands.kind() != Value.Kind.LIST || bands.items().isEmpty())) {
      reading.wrong(bands, "Give a list of one band or more");
    }
    if (activity == null || budget == null || bands == null) {
      lastBand = null;
      return;
    }
    for (Value band : bands.items()) {
      Map<String, Value> own = fields(band, BAND_KEYS, "resource");
      Level level = level(activity, band, own);
      double least = number(own.get("minTimeLeft"), Double.NEGATIVE_INFINITY);
      double most = number(own.get("maxTimeLeft"), Double.POSITIVE_INFINITY);
      if (level != null && reading.problems().size() == problems) {
        add(band, new RuleBook.Line(activity, times, budget, chance, least, most, level));
      } else {
        lastBand = null;
      }
    }
  }

  /** A rule's bands must cover all times, or a later rule would be taken in their gaps. */
  private void add(Value band, RuleBook.Line line) {
    boolean follows = line.maxTimeLeft() == Double.POSITIVE_INFINITY;
    if (lastBand != null && isOpen()) {
      RuleBook.Line last = lines.get(lines.size() - 1);
      follows =
          last.minTimeLeft() == line.maxTimeLeft()
              && last.activity().equals(line.activity())
              && last.budgetLeft().equals(line.budgetLeft())
              && last.timesDone().equals(line.timesDone());
    }
    boolean known = lastBand != null || reading.problems().isEmpty();
    if ((known && !follows) || line.minTimeLeft() > line.maxTimeLeft()) {
      gap(band);
    }
    lines.add(line);
    lastBand = band;
  }

  private boolean isOpen() {
    return lines.get(lines.size() - 1).minTimeLeft() > Double.NEGATIVE_INFINITY;
  }

  private void gap(Value band) {
    reading.error(
        band,
        "the stretches of time left in this rule leave a gap, or overlap",
        "List them from the most time to the least, each under the time from which the one before"
            + " holds, and leave the first and the last end open");
  }

  private Map<String, Value> fields(Value object, List<String> keys, String... needed) {
    Map<String, Value> fields = new HashMap<>();
    if (object.kind() != Value.Kind.OBJECT) {
      reading.error(object, "it is " + object.describe(), "Give " + String.join(", ", keys));
      return fields;
    }
    for (Value field : object.items()) {
      if (!keys.contains(field.key())) {
        reading.error(
            field,
            "there is no field " + Words.quote(field.key()),
            Text.suggest(field.key(), keys));
      } else if (!field.isBlank() && fields.put(field.key(), field) != null) {
        reading.error(field, field.key() + " is given twice", "Keep one");
      }
    }
    for (String key : needed) {
      if (!fields.containsKey(key)) {
        reading.error(object, key + " is missing", "Give it");
      }
    }
    return fields;
  }

  private @Nullable Activity activity(@Nullable Value place, String id) {
    if (place == null) {
      return null;
    }
    try {
      return network.activity(id);
    } catch (InvalidInputException unknown) {
      reading.error(place, unknown);
      return null;
    }
  }

  private Map<Activity, Integer> times(@Nullable Value counts) {
    if (counts == null) {
      return Map.of();
    }
    if (counts.kind() != Value.Kind.OBJECT) {
      reading.wrong(counts, "Give each activity's id and a count, as in {\"fix\": 1}");
      return Map.of();
    }
    Map<Activity, Integer> times = new LinkedHashMap<>();
    for (Value count : counts.items()) {
      Activity activity = activity(count, count.key());
      double number = number(count, 0);
      if (number < 0 || number != (int) number) {
        reading.wrong(count, "Give a whole number, 0 or more");
      } else if (activity != null) {
        times.put(activity, (int) number);
      }
    }
    return Collections.unmodifiableMap(times);
  }

  private double number(@Nullable Value value, double absent) {
    Double number = value == null ? null : reading.number(value);
    return number == null ? absent : number;
  }

  private @Nullable Amount amount(@Nullable Value value) {
    Amount given = value == null ? null : reading.amount(value);
    if (value == null || given == null) {
      return null;
    }
    if (!given.values().keySet().equals(network.budget().values().keySet())) {
      reading.error(value, given + " is not in the resources of " + network.budget(), SAVE_AGAIN);
      return null;
    }
    return network.budget().minus(network.budget()).plus(given);
  }

  /** The amount names the level, and the position only tells apart two that cost the same. */
  private @Nullable Level level(Activity activity, Value band, Map<String, Value> fields) {
    Amount amount = amount(fields.get("resource"));
    if (amount == null) {
      return null;
    }
    double position = number(fields.get("level"), 0);
    Optional<Level> found =
        activity.levels().stream()
            .filter(level -> level.index() + 1 == position && level.amount().equals(amount))
            .findFirst()
            .or(() -> activity.levelAt(amount));
    if (found.isEmpty()) {
      reading.error(
          band, "activity '" + activity + "' has no level that costs " + amount, SAVE_AGAIN);
    }
    return found.orElse(null);
  }

  /** Returns the book, or throws with every problem. */
  public RuleBook finish(Consumer<Problem> warnings) {
    if (lastBand != null && isOpen()) {
      gap(lastBand);
    }
    if (!reading.problems().isEmpty()) {
      throw new InvalidInputException(reading.problems());
    }
    reading.warnings().forEach(warnings);
    Set<Activity> ruled = lines.stream().map(RuleBook.Line::activity).collect(Collectors.toSet());
    List<String> others =
        network.activities().stream()
            .filter(a -> a.levels().size() > 1 && !ruled.contains(a) && network.canHappen(a))
            .map(Activity::id)
            .toList();
    if (!others.isEmpty()) {
      warnings.accept(
          Problem.of(
              reading.source(),
              "it has no rule for " + Text.abridge(others, ", ", 8),
              "The cheapest level is given there"));
    }
    return RuleBook.of(network, lines);
  }
}
