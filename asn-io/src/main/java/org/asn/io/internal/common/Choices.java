package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.jspecify.annotations.Nullable;

/** Finds the activities and levels that a plan or progress file refers to. */
final class Choices {
  private static final int MOST_SUGGESTIONS = 50;

  private final Reading reading;
  private final Network network;
  private final Map<String, Activity> activities = new HashMap<>();

  /** By name, in lower case. */
  private final Map<String, List<Activity>> named = new HashMap<>();

  Choices(Reading reading, Network network) {
    this.reading = reading;
    this.network = network;
    for (Activity activity : network.activities()) {
      activities.put(Words.strip(activity.id()), activity);
      named.computeIfAbsent(key(activity.name()), name -> new ArrayList<>(1)).add(activity);
    }
  }

  private static String key(String name) {
    return Words.strip(name).toLowerCase(Locale.ROOT);
  }

  boolean has(String id) {
    return activities.containsKey(Words.strip(id));
  }

  boolean hasName(String name) {
    return named.containsKey(key(name));
  }

  /** Finds an activity by its id or else its name, and makes it the subject of later problems. */
  @Nullable Activity activity(Value where, String id) {
    List<Activity> namesakes = named.getOrDefault(key(id), List.of());
    Activity activity =
        activities.getOrDefault(Words.strip(id), namesakes.size() == 1 ? namesakes.get(0) : null);
    reading.about("activity", activity == null ? "" : activity.id());
    if (activity == null && !namesakes.isEmpty()) {
      reading.error(
          where,
          namesakes.size() + " activities are called " + Words.quote(id),
          "Give the id: "
              + Text.abridge(namesakes.stream().map(Activity::id).toList(), " or ", 12));
    } else if (activity == null) {
      reading.error(
          where,
          "the network has no activity " + Words.quote(id),
          reading.problems().size() < MOST_SUGGESTIONS
              ? Text.suggest(id, network.activities().stream().map(Activity::id).toList())
              : "Check its spelling");
    }
    return activity;
  }

  /** Returns whether a value is a position in place of an amount, as in {@code #2}. */
  static boolean isPosition(Value value) {
    return value.kind() == Value.Kind.TEXT && value.text().startsWith("#");
  }

  /** Finds a level by its position, counted from 1, or by its name. */
  @Nullable Level level(Activity activity, Value given) {
    Level level = find(activity, given);
    if (level == null) {
      reading.error(
          given,
          "it has no level " + given.describe(),
          "Give a position from 1 to " + activity.levels().size());
    }
    return level;
  }

  static @Nullable Level find(Activity activity, Value given) {
    String text = Words.strip(given.text().substring(isPosition(given) ? 1 : 0));
    if (Numbers.isPlain(text)) {
      double position = Double.parseDouble(text);
      if (position >= 1 && position <= activity.levels().size() && position % 1 == 0) {
        return activity.levels().get((int) position - 1);
      }
    }
    List<Level> named =
        activity.levels().stream()
            .filter(level -> level.name().filter(text::equalsIgnoreCase).isPresent())
            .toList();
    return named.size() == 1 ? named.get(0) : null;
  }

  /** Returns the levels that cost an amount, in which a resource that is left out is 0. */
  List<Level> costing(Activity activity, Amount given) {
    Amount amount = given;
    Map<String, BigDecimal> budget = network.budget().values();
    if (given.isBare() && (budget.size() == 1 || given.get(Amount.UNNAMED).signum() == 0)) {
      amount = Amount.of(Map.of(network.resources().get(0), given.get(Amount.UNNAMED)));
    }
    List<Level> found = new ArrayList<>(1);
    for (Level level : activity.levels()) {
      boolean same = budget.keySet().containsAll(amount.values().keySet());
      for (String resource : budget.keySet()) {
        same &= level.amount().get(resource).compareTo(amount.get(resource)) == 0;
      }
      if (same) {
        found.add(level);
      }
    }
    return found;
  }
}
