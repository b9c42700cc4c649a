package org.asn.internal.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * Orders a graph that may have cycles so that each loop's vertices stand together, after all that
 * leads into the loop and before all that it leads to (Bourdoncle, 1993).
 *
 * <p>It sorts the strong components, cuts the outermost way back of each, and orders what is left
 * of it in the same way. Where it has a choice, the lowest vertex comes first. The cost is that of
 * a sort for each level of nesting.
 */
public final class WeakTopologicalOrder {
  private WeakTopologicalOrder() {}

  /** Says where a loop is opened. */
  public interface Cutter {
    /**
     * Removes at least one arc inside a loop.
     *
     * @param loop the loop's vertices, in rising order
     * @param successors the arcs that are left, whose rows it replaces
     */
    void cut(int[] loop, int[][] successors);
  }

  /** Returns the vertices in order. */
  public static int[] of(int[][] graph, Cutter cutter) {
    int[][] successors = graph.clone();
    int[] order = new int[graph.length];
    int placed = 0;
    Deque<int[]> parts = new ArrayDeque<>(sort(IntStream.range(0, graph.length).toArray(), graph));
    while (!parts.isEmpty()) {
      int[] part = parts.pop();
      if (part.length == 1) {
        order[placed++] = part[0];
        continue;
      }
      cutter.cut(part, successors);
      List<int[]> inner = sort(part, successors);
      for (int i = inner.size() - 1; i >= 0; i--) {
        parts.push(inner.get(i));
      }
    }
    return order;
  }

  /** Returns the strong components among some vertices, by Kahn's topological sort. */
  private static List<int[]> sort(int[] vertices, int[][] successors) {
    int[][] local =
        vertices.length == successors.length ? successors : within(vertices, successors);
    StrongComponents components = new StrongComponents(local);
    int[][] members = components.members();
    int[] waiting = new int[components.count];
    for (int vertex = 0; vertex < local.length; vertex++) {
      for (int next : local[vertex]) {
        waiting[components.of[next]] += components.of[next] == components.of[vertex] ? 0 : 1;
      }
    }
    PriorityQueue<Integer> ready = new PriorityQueue<>();
    for (int component = 0; component < waiting.length; component++) {
      if (waiting[component] == 0) {
        ready.add(members[component][0]);
      }
    }
    List<int[]> sorted = new ArrayList<>();
    while (!ready.isEmpty()) {
      int component = components.of[ready.remove()];
      int[] part = members[component].clone();
      for (int i = 0; i < part.length; i++) {
        for (int next : local[part[i]]) {
          if (components.of[next] != component && --waiting[components.of[next]] == 0) {
            ready.add(members[components.of[next]][0]);
          }
        }
        part[i] = vertices[part[i]];
      }
      sorted.add(part);
    }
    return sorted;
  }

  /** Returns the arcs among some vertices, each of which is numbered by its place among them. */
  public static int[][] within(int[] vertices, int[][] successors) {
    int[][] local = new int[vertices.length][];
    for (int i = 0; i < local.length; i++) {
      local[i] =
          Arrays.stream(successors[vertices[i]])
              .map(next -> Arrays.binarySearch(vertices, next))
              .filter(place -> place >= 0)
              .toArray();
    }
    return local;
  }
}
