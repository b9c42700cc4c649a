package org.asn.io.internal.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.internal.text.Text;
import org.asn.model.Problem;

/**
 * Keeps the meaning of a file that says format 1. The number may come last in a file, so this notes
 * each use of format 2 as it passes, and objects at the end.
 */
final class FormatOne {
  private final Reading reading;
  private final Map<String, String> firstPlaces = new LinkedHashMap<>();
  private final Map<String, Integer> nodeIndex = new HashMap<>();
  private final List<String> nodes = new ArrayList<>();

  /** Each arrow's start, end and line. */
  private final List<int[]> arrows = new ArrayList<>();

  FormatOne(Reading reading) {
    this.reading = reading;
  }

  /** Notes something that needs format 2, such as {@code a task list}. */
  void needsTwo(String what, Value where) {
    if (!firstPlaces.containsKey(what)) {
      firstPlaces.put(what, reading.place(where));
    }
  }

  /**
   * Returns whether a key of format 2 is to be read. Format 1 only warned of keys that it did not
   * know, so a file that has said 1 still opens without them.
   */
  boolean admits(String what, Value where) {
    if (!reading.isFormatOne()) {
      needsTwo(what, where);
      return true;
    }
    reading.warning(
        where, what + " needs format 2, but the file says 1, so it is ignored", "Set format to 2");
    return false;
  }

  /** Returns the one copy of a node's id that is kept. */
  String node(String id) {
    Integer known = nodeIndex.putIfAbsent(id, nodes.size());
    if (known == null) {
      nodes.add(id);
    }
    return known == null ? id : nodes.get(known);
  }

  /** Notes an arrow between two nodes that {@link #node} has seen. */
  void arrow(String from, String to, int line) {
    if (!from.isEmpty() && !to.isEmpty()) {
      arrows.add(new int[] {nodeIndex.getOrDefault(from, 0), nodeIndex.getOrDefault(to, 0), line});
    }
  }

  /** Returns what format 1 does not allow. */
  List<Problem> objections() {
    List<Problem> problems = new ArrayList<>();
    firstPlaces.forEach(
        (what, place) ->
            problems.add(
                Problem.of(
                    place, what + " needs format 2, but the file says 1", "Set format to 2")));
    List<int[]> loop = loop();
    if (!loop.isEmpty()) {
      List<String> ids = new ArrayList<>();
      loop.forEach(arrow -> ids.add(nodes.get(arrow[0])));
      ids.add(ids.get(0));
      problems.add(
          Problem.of(
              reading.place(loop.get(loop.size() - 1)[2]),
              "the activities form a loop, "
                  + Text.abridge(ids, " > ", 12)
                  + ", but the file says format 1",
              "Correct the nodes, or set format to 2 if work can be repeated"));
    }
    return problems;
  }

  /** Returns one loop's arrows in order, or none, by depth-first search in linear time. */
  private List<int[]> loop() {
    int[] unvisited = new int[nodes.size()];
    int[] sibling = new int[arrows.size()];
    Arrays.fill(unvisited, -1);
    for (int i = arrows.size() - 1; i >= 0; i--) {
      sibling[i] = unvisited[arrows.get(i)[0]];
      unvisited[arrows.get(i)[0]] = i;
    }
    boolean[] onPath = new boolean[nodes.size()];
    List<int[]> path = new ArrayList<>();
    for (int root = 0; root < nodes.size(); root++) {
      int node = root;
      while (unvisited[node] >= 0 || !path.isEmpty()) {
        onPath[node] = unvisited[node] >= 0;
        if (!onPath[node]) {
          node = path.remove(path.size() - 1)[0];
          continue;
        }
        int[] arrow = arrows.get(unvisited[node]);
        unvisited[node] = sibling[unvisited[node]];
        path.add(arrow);
        node = arrow[1];
        if (onPath[node]) {
          int head = node;
          return path.stream().dropWhile(step -> step[0] != head).toList();
        }
      }
      onPath[root] = false;
    }
    return Collections.emptyList();
  }
}
