package org.asn.model;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.asn.internal.graph.WeakTopologicalOrder;

/** Orders the nodes of an arrow network with loops, and so settles which arrows are ways back. */
final class LoopOrder {
  private final int[][] successors;
  private final int[][] predecessors;

  private LoopOrder(int[][] successors) {
    this.successors = successors;
    this.predecessors = reversed(successors);
  }

  /** Returns the nodes in a weak topological order. Node 0 is the source. */
  static int[] of(int[][] successors) {
    return WeakTopologicalOrder.of(successors, new LoopOrder(successors)::cut);
  }

  /**
   * Cuts the arrows to a loop's head: the source, or else the way in that is farthest from a way
   * out, since work is checked at its end and goes back to its beginning.
   */
  private void cut(int[] loop, int[][] left) {
    int[] distance = distancesToExit(loop, left);
    int head = 0;
    for (int i = 0, farthest = -1; i < loop.length && loop[0] != 0; i++) {
      if (distance[i] > farthest && touchesOutside(predecessors[loop[i]], loop)) {
        farthest = distance[i];
        head = loop[i];
      }
    }
    int target = Arrays.binarySearch(loop, head) >= 0 ? head : loop[0];
    for (int node : loop) {
      left[node] = Arrays.stream(left[node]).filter(next -> next != target).toArray();
    }
  }

  private int[] distancesToExit(int[] loop, int[][] left) {
    int[][] back = reversed(WeakTopologicalOrder.within(loop, left));
    int[] distance = new int[loop.length];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < loop.length; i++) {
      if (touchesOutside(successors[loop[i]], loop)) {
        distance[i] = 1;
        open.add(i);
      }
    }
    while (!open.isEmpty()) {
      int node = open.remove();
      for (int earlier : back[node]) {
        if (distance[earlier] == 0) {
          distance[earlier] = distance[node] + 1;
          open.add(earlier);
        }
      }
    }
    return distance;
  }

  private static boolean touchesOutside(int[] neighbours, int[] loop) {
    return Arrays.stream(neighbours).anyMatch(node -> Arrays.binarySearch(loop, node) < 0);
  }

  private static int[][] reversed(int[][] arcs) {
    int[] counts = new int[arcs.length];
    Arrays.stream(arcs).flatMapToInt(Arrays::stream).forEach(node -> counts[node]++);
    int[][] reversed = new int[arcs.length][];
    Arrays.setAll(reversed, node -> new int[counts[node]]);
    for (int node = 0; node < arcs.length; node++) {
      for (int next : arcs[node]) {
        reversed[next][--counts[next]] = node;
      }
    }
    return reversed;
  }
}
