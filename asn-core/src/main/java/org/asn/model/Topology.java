package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.asn.internal.text.Text;

/** Orders the nodes of a draft network, and explains second sources. No recursion. */
final class Topology {
  private static final int MOST_SUGGESTIONS = 50;

  private final Map<String, List<ActivityBuilder>> leaving = new LinkedHashMap<>();
  private final Map<String, Integer> entering = new LinkedHashMap<>();
  private int suggestions;
  private boolean hasLoop;

  Topology(List<ActivityBuilder> activities) {
    for (ActivityBuilder activity : activities) {
      leaving.computeIfAbsent(activity.from, node -> new ArrayList<>(2)).add(activity);
      entering.putIfAbsent(activity.from, 0);
      entering.merge(activity.to, 1, Integer::sum);
    }
  }

  Set<String> nodes() {
    return entering.keySet();
  }

  Map<String, List<ActivityBuilder>> leaving() {
    return leaving;
  }

  /** Suggests a node. Each suggestion reads every id, so only the first few are made. */
  String suggest(String id) {
    return ++suggestions > MOST_SUGGESTIONS ? "Check its spelling" : Text.suggest(id, nodes());
  }

  /**
   * Returns the nodes so that every activity but a way back leads forward. It goes depth first,
   * which keeps few activities open across any point of the order; the solvers' memory depends on
   * that.
   */
  List<String> order(List<Problem> errors) {
    List<String> sources = new ArrayList<>();
    entering.forEach(
        (node, count) -> {
          if (count == 0) {
            sources.add(node);
          }
        });
    explainSources(sources, errors);
    Map<String, Integer> waiting = new LinkedHashMap<>(entering);
    Deque<String> ready = new ArrayDeque<>(sources);
    List<String> order = new ArrayList<>();
    while (!ready.isEmpty()) {
      String node = ready.pop();
      order.add(node);
      waiting.remove(node);
      List<ActivityBuilder> next = leaving.getOrDefault(node, List.of());
      for (int i = next.size() - 1; i >= 0; i--) {
        if (waiting.merge(next.get(i).to, -1, Integer::sum) == 0) {
          ready.push(next.get(i).to);
        }
      }
    }
    hasLoop = !waiting.isEmpty();
    return hasLoop ? orderLoops(sources, errors) : order;
  }

  /** Returns whether {@link #order} met a loop. */
  boolean hasLoop() {
    return hasLoop;
  }

  /** With no node that nothing leads to, the source is where the first activity starts. */
  private List<String> orderLoops(List<String> sources, List<Problem> errors) {
    Set<String> reached =
        new LinkedHashSet<>(
            sources.isEmpty() ? List.of(leaving.keySet().iterator().next()) : sources);
    for (Deque<String> open = new ArrayDeque<>(reached); !open.isEmpty(); ) {
      leaving.getOrDefault(open.remove(), List.of()).stream()
          .map(activity -> activity.to)
          .filter(reached::add)
          .forEach(open::add);
    }
    List<String> ids = List.copyOf(reached);
    leaving.keySet().stream()
        .filter(node -> !reached.contains(node))
        .findFirst()
        .ifPresent(
            node ->
                errors.add(
                    Problem.of(
                        requireNonNull(leaving.get(node)).get(0).where(),
                        "nothing leads from the project's start, '"
                            + ids.get(0)
                            + "', to its start node '"
                            + node
                            + "'",
                        "Correct the node's name, or add the activity that leads to it")));
    Map<String, Integer> numbers = new HashMap<>();
    ids.forEach(id -> numbers.put(id, numbers.size()));
    int[][] successors = new int[ids.size()][];
    Arrays.setAll(
        successors,
        i ->
            leaving.getOrDefault(ids.get(i), List.of()).stream()
                .mapToInt(activity -> requireNonNull(numbers.get(activity.to)))
                .toArray());
    return Arrays.stream(LoopOrder.of(successors)).mapToObj(ids::get).toList();
  }

  private void explainSources(List<String> sources, List<Problem> errors) {
    if (sources.size() < 2) {
      return;
    }
    List<String> sinks = nodes().stream().filter(node -> !leaving.containsKey(node)).toList();
    if (Text.closest(sources.get(0), sinks).isPresent()
        && Text.closest(sources.get(1), sinks).isEmpty()) {
      Collections.swap(sources, 0, 1); // The slip is in the one that comes first in the file.
    }
    for (int i = 1; i < sources.size(); i++) {
      String source = sources.get(i);
      Optional<String> meant = Optional.empty();
      if (i <= MOST_SUGGESTIONS) {
        List<String> others = nodes().stream().filter(node -> !node.equals(source)).toList();
        meant = Text.closest(source, sinks).or(() -> Text.closest(source, others));
      }
      errors.add(
          Problem.of(
              requireNonNull(leaving.get(source)).get(0).where(),
              "no activity leads to its start node '"
                  + source
                  + "', so the project would start both there and at '"
                  + sources.get(0)
                  + "'",
              meant
                  .map(node -> "Did you mean '" + node + "'?")
                  .orElse("Correct the node's name, or add the activity that leads to it")));
    }
  }

  /**
   * Warns of a sink that is a slip away from another node. Where branches merge, a mistyped end
   * node is no error: it would just end the project early.
   */
  void doubtSinks(Set<String> listed, List<Problem> warnings) {
    int compared = 0;
    for (List<ActivityBuilder> branches : leaving.values()) {
      for (ActivityBuilder activity : branches) {
        String sink = activity.to;
        if (leaving.containsKey(sink)
            || listed.contains(sink)
            || entering.getOrDefault(sink, 0) > 1) {
          continue;
        }
        if (++compared > MOST_SUGGESTIONS) {
          return;
        }
        for (String node : nodes()) {
          if (isSlip(sink, node, leaving.containsKey(node)) && !node.equals(activity.from)) {
            warnings.add(
                Problem.of(
                    activity.where(),
                    "it ends the project at '" + sink + "', which no other activity mentions",
                    "Did you mean '" + node + "'? If not, list '" + sink + "' among the nodes"));
            break;
          }
        }
      }
    }
  }

  /** Names that differ in a digit or in their last letter are a series, such as gateA and gateB. */
  private static boolean isSlip(String typed, String node, boolean leadsOn) {
    if (typed.equalsIgnoreCase(node)) {
      return !typed.equals(node);
    }
    int shorter = Math.min(typed.length(), node.length());
    if (!leadsOn || shorter < 4 || Math.abs(typed.length() - node.length()) > 1) {
      return false;
    }
    int start = 0;
    while (start < shorter && typed.charAt(start) == node.charAt(start)) {
      start++;
    }
    int end = 0;
    while (end < shorter - start
        && typed.charAt(typed.length() - 1 - end) == node.charAt(node.length() - 1 - end)) {
      end++;
    }
    if (shorter - start - end > 2) {
      return false;
    }
    String own = typed.substring(start, typed.length() - end);
    String other = node.substring(start, node.length() - end);
    boolean swap = own.length() == 2 && new StringBuilder(own).reverse().toString().equals(other);
    boolean one =
        own.length() + other.length() == 1 || (own.length() == 1 && other.length() == 1 && end > 0);
    return (swap || one) && (own + other).chars().noneMatch(Character::isDigit);
  }
}
