package org.asn.internal.graph;

import java.util.Arrays;

/**
 * The strongly connected components of a directed graph, by the depth-first search of Tarjan (1972)
 * with a stack of its own. It takes time in proportion to the vertices and arcs.
 */
public final class StrongComponents {
  /** Each vertex's component. Every arc stays in its component or leads to a higher number. */
  public final int[] of;

  /** The number of components. */
  public final int count;

  /** Finds the components of the graph in which each vertex has the given successors. */
  public StrongComponents(int[][] successors) {
    int size = successors.length;
    of = new int[size];
    Arrays.fill(of, -1);
    int[] visit = new int[size];
    int[] lowest = new int[size];
    int[] nextArc = new int[size];
    int[] path = new int[size];
    int[] open = new int[size];
    int visits = 0;
    int opened = 0;
    int found = 0;
    for (int root = 0; root < size; root++) {
      int depth = visit[root] == 0 ? 0 : -1;
      path[0] = root;
      while (depth >= 0) {
        int vertex = path[depth];
        if (visit[vertex] == 0) {
          visit[vertex] = ++visits;
          lowest[vertex] = visits;
          open[opened++] = vertex;
        }
        if (nextArc[vertex] < successors[vertex].length) {
          int next = successors[vertex][nextArc[vertex]++];
          if (visit[next] == 0) {
            path[++depth] = next;
          } else if (of[next] < 0) {
            lowest[vertex] = Math.min(lowest[vertex], visit[next]);
          }
          continue;
        }
        if (lowest[vertex] == visit[vertex]) {
          while (of[vertex] < 0) {
            of[open[--opened]] = found;
          }
          found++;
        }
        if (--depth >= 0) {
          lowest[path[depth]] = Math.min(lowest[path[depth]], lowest[vertex]);
        }
      }
    }
    count = found;
    for (int vertex = 0; vertex < size; vertex++) {
      of[vertex] = count - 1 - of[vertex];
    }
  }

  /** Returns the vertices of each component, in rising order. */
  public int[][] members() {
    int[] sizes = new int[count];
    for (int component : of) {
      sizes[component]++;
    }
    int[][] members = new int[count][];
    Arrays.setAll(members, component -> new int[sizes[component]]);
    for (int vertex = of.length - 1; vertex >= 0; vertex--) {
      members[of[vertex]][--sizes[of[vertex]]] = vertex;
    }
    return members;
  }
}
