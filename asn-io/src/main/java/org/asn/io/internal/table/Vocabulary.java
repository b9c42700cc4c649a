package org.asn.io.internal.table;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.distribution.DistributionType;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Durations;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Words;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** The column names that one kind of table understands. */
public final class Vocabulary {
  /** What starts the role, or the label, of a distribution's parameter. */
  public static final String PARAMETER = "parameter:";

  /** What starts the role, or the label, of a named resource. */
  public static final String RESOURCE = "resource:";

  /** The strength of a row that can only be the header. */
  static final int SURE = 4;

  private static final Set<String> ESTIMATES =
      Set.of(PARAMETER + "min", PARAMETER + "mode", PARAMETER + "max");
  private static final Pattern PERCENTILE =
      Pattern.compile("(?i)[(\\[] *(?:p ?(?=\\d)|(?=\\d+ ?(?:%|th)))([1-9]\\d?)(?!\\d)");

  /**
   * What a column holds. Of two columns with one role the lower rank wins, so that a "Start" of
   * dates can stand beside "From". Equal ranks are an error.
   */
  public record Meaning(String role, int rank) {}

  private final Map<String, Meaning> words = new LinkedHashMap<>();
  private final Predicate<Set<String>> isHeader;
  private final String example;
  private boolean ofLevels;

  private Vocabulary(String example, Predicate<Set<String>> isHeader) {
    this.example = example;
    this.isHeader = isHeader;
    add("activity", 0, "activity", "activity id", "task id");
    add("activity", 1, "task");
    add("id", 0, "id");
    add("resource", 0, "resource", "resources", "cost", "costs");
    add("resource", 1, "amount", "spend", "spent", "price", "actual cost", "allocation");
    add("resource", 2, "budget", "total cost");
  }

  /** Returns the names in a table of levels. {@link Wordings} adds those that depend on context. */
  public static Vocabulary ofNetworks(Plugins plugins) {
    Vocabulary names =
        new Vocabulary(
            "task, predecessors, cost, optimistic, most likely, pessimistic",
            roles -> roles.size() >= (roles.contains("from") && roles.contains("to") ? 3 : 4));
    names.ofLevels = true;
    names.add("name", 0, "name", "activity name", "task name");
    names.add("name", 1, "title");
    names.add("name", 2, "description");
    names.add("from", 0, "from", "from node", "start node");
    names.add("from", 1, "source", "tail");
    names.add("from", 2, "start");
    names.add("to", 0, "to", "to node", "end node");
    names.add("to", 1, "target", "head", "destination");
    names.add("to", 2, "end");
    names.add(
        "probability", 0, "probability", "branch probability", "prob", "chance", "likelihood");
    names.add("level name", 0, "level name");
    names.add("level name", 1, "level", "option");
    names.add("distribution", 0, "distribution", "distribution type", "duration type", "dist");
    names.add("distribution", 1, "type");
    for (DistributionType type : plugins.all(DistributionType.class)) {
      type.parameterNames().forEach(name -> names.add(PARAMETER + name, 0, name));
    }
    Durations.usualNames().forEach((word, name) -> names.add(PARAMETER + name, 0, word));
    names.add(PARAMETER + "value", 0, "duration");
    names.add(PARAMETER + "value", 1, "time");
    return names;
  }

  /** Returns the names in a plan. */
  public static Vocabulary ofPlans() {
    return ofRecords("activity, resource");
  }

  /** Returns the names in a list of finished work, or in a status table. */
  public static Vocabulary ofProgress() {
    Vocabulary names = ofRecords("activity, resource, time");
    names.add(
        "resource", -1, "spent", "actual cost", "actual costs", "actual spend", "actual resource");
    names.add(
        "time",
        -1,
        "actual time",
        "actual duration",
        "time taken",
        "elapsed",
        "elapsed time",
        "time so far",
        "so far",
        "time spent",
        "actual");
    names.add("time", 0, "time", "duration", "took");
    names.add("time", 1, "hours", "days", "weeks", "months");
    names.add(
        "actual start",
        0,
        "actual start",
        "actual start date",
        "act start",
        "started",
        "started on",
        "date started");
    names.add(
        "actual finish",
        0,
        "actual finish",
        "actual finish date",
        "actual end",
        "actual end date",
        "act finish",
        "finished on",
        "completed on",
        "date finished",
        "date completed",
        "ended");
    names.add("start", 0, "start", "start date", "begin");
    names.add("finish", 0, "finish", "finish date", "end", "end date");
    names.add("status", 0, "status", "activity status", "task status");
    names.add("status", 1, "state");
    names.add("complete", 0, "complete", "percent complete", "pct complete", "activity complete");
    names.add(
        "complete",
        1,
        "progress",
        "done",
        "percent done",
        "completion",
        "completed",
        "finished",
        "percent");
    names.add("complete", 2, "physical complete", "work complete");
    names.add("remaining", 0, "remaining", "remaining duration", "time left");
    names.add("round", 0, "round", "attempt", "iteration");
    names.add("unit", 0, "unit", "units");
    return names;
  }

  private static Vocabulary ofRecords(String example) {
    Vocabulary names =
        new Vocabulary(
            example,
            roles ->
                roles.size() > 1
                    && (roles.contains("activity")
                        || roles.contains("id")
                        || roles.contains("name")));
    names.add("level", 0, "level", "position");
    names.add("option", 0, "option", "level name");
    names.add("name", 0, "name", "task name", "activity name");
    return names;
  }

  private void add(String role, int rank, String... names) {
    for (String name : names) {
      words.merge(
          Words.fold(name), new Meaning(role, rank), (old, given) -> rank < 0 ? given : old);
    }
    words.remove("");
  }

  /** Returns what a label means, or null if it is not one of ours. */
  public @Nullable Meaning meaning(String label) {
    if (label.regionMatches(true, 0, PARAMETER, 0, PARAMETER.length())) {
      return new Meaning(PARAMETER + label.substring(PARAMETER.length()), 0);
    }
    if (label.regionMatches(true, 0, RESOURCE, 0, RESOURCE.length())
        && label.length() > RESOURCE.length()) {
      return new Meaning(RESOURCE + Words.strip(label.substring(RESOURCE.length())), 0);
    }
    Heading heading = Heading.of(label);
    Meaning meaning = words.getOrDefault(heading.whole(), words.get(heading.core()));
    if (meaning != null && ESTIMATES.contains(meaning.role())) {
      // "Optimistic (P10)" is no bound.
      Matcher percentile = PERCENTILE.matcher(label);
      meaning = percentile.find() ? new Meaning(PARAMETER + "p" + percentile.group(1), 0) : meaning;
    }
    // As in "Duration (min)" beside "Duration (max)".
    Meaning inner =
        heading.whole().equals("duration") ? words.get(Words.fold(heading.unit())) : null;
    return inner != null && inner.role().startsWith(PARAMETER) ? inner : meaning;
  }

  /** Returns the known name that a label is a typing slip away from. */
  Optional<String> closest(String label) {
    return Text.closest(Heading.of(label).core(), words.keySet())
        .or(
            () ->
                Text.closest(
                    Heading.of(label).core(),
                    ofLevels ? List.of("predecessors", "dependencies") : List.<String>of()));
  }

  /** As {@link #meaning}, but also for a label that its column's cells must yet bear out. */
  @Nullable Meaning guess(String label) {
    if (Numbers.isPlain(label)) {
      return null; // Most cells that are tried in the search for a header are numbers.
    }
    Meaning sure = meaning(label);
    return sure != null || !ofLevels ? sure : Wordings.meaning(label, true);
  }

  /** Returns how surely a row with these roles is the header: from 0, not at all, to SURE. */
  int strength(Set<String> roles) {
    if (!ofLevels) {
      return isHeader.test(roles) ? SURE : 0;
    }
    boolean keyed = Stream.of("activity", "id", "name", "row").anyMatch(roles::contains);
    boolean timed =
        roles.stream().anyMatch(role -> role.startsWith(PARAMETER) || role.equals("impact"));
    boolean arrows = roles.contains("from") && roles.contains("to");
    if (roles.size() > 2 && (arrows || (keyed && roles.contains("after")))) {
      return SURE;
    }
    boolean figures = timed || roles.contains("resource") || roles.contains("after");
    if (keyed && timed && roles.size() > 2) {
      return SURE - 1;
    }
    if (isHeader.test(roles) || (keyed && figures) || (timed && roles.contains("after"))) {
      return SURE - 2;
    }
    // It will be refused, but for the column that it lacks.
    return keyed && roles.size() > 2 ? 1 : 0;
  }

  /** Returns whether the table describes a project, so that every column may matter. */
  boolean isOfLevels() {
    return ofLevels;
  }

  /** Returns a header to show in messages. */
  String example() {
    return example;
  }
}
