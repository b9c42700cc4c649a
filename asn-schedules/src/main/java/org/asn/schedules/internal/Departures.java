package org.asn.schedules.internal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Counts all that one import approximated or left out, so that each kind is listed once. */
final class Departures {
  private static final int MOST_NAMED = 5;

  private final Map<Departure, List<String>> found = new EnumMap<>(Departure.class);

  /** Notes one case, by the id of its task if it has one. */
  void add(Departure kind, String id) {
    found.computeIfAbsent(kind, unused -> new ArrayList<>()).add(id);
  }

  /** Returns the counts on one line; empty if there is nothing to count. */
  String summary() {
    return found.entrySet().stream()
        .map(entry -> entry.getKey().counted(entry.getValue().size()))
        .collect(Collectors.joining(", "));
  }

  /** Returns a line for each kind: its count, its first cases, and what was done. */
  List<String> details() {
    List<String> lines = new ArrayList<>();
    found.forEach(
        (kind, ids) ->
            lines.add(
                kind.counted(ids.size())
                    + (some(ids).isEmpty() ? "" : " (" + some(ids) + ")")
                    + ": "
                    + kind.treatment()
                    + "."));
    return lines;
  }

  static String some(Collection<String> ids) {
    List<String> first = ids.stream().distinct().limit(MOST_NAMED + 1).toList();
    return first.size() > MOST_NAMED
        ? String.join(", ", first.subList(0, MOST_NAMED)) + ", ..."
        : String.join(", ", first);
  }
}
