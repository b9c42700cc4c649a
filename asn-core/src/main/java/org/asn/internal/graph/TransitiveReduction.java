package org.asn.internal.graph;

import java.util.Arrays;

/**
 * Drops the arcs of an acyclic graph that a longer path implies (Aho, Garey and Ullman, 1972).
 *
 * <p>It finds what each vertex reaches among a thousand targets at a time, as bit sets. That takes
 * the vertices times the arcs, over 128, in steps, and memory in proportion to the vertices.
 */
public final class TransitiveReduction {
  /** The words of a bit set. */
  private static final int WORDS = 16;

  private TransitiveReduction() {}

  /** Returns each vertex's successors that it reaches in no other way. They must be distinct. */
  public static int[][] of(int[][] successors) {
    int size = successors.length;
    int[] rank = new StrongComponents(successors).of;
    int[] byRank = new int[size];
    for (int vertex = 0; vertex < size; vertex++) {
      byRank[rank[vertex]] = vertex;
    }
    int[][] kept = new int[size][];
    Arrays.setAll(kept, vertex -> successors[vertex].clone());
    long[] reach = new long[size * WORDS];
    for (int first = 0; first < size; first += WORDS * Long.SIZE) {
      int end = Math.min(size, first + WORDS * Long.SIZE);
      Arrays.fill(reach, 0, end * WORDS, 0);
      for (int at = end - 1; at >= 0; at--) {
        int[] own = kept[byRank[at]];
        for (int next : own) {
          for (int word = 0; word < WORDS && next >= 0 && rank[next] < end; word++) {
            reach[at * WORDS + word] |= reach[rank[next] * WORDS + word];
          }
        }
        for (int i = 0; i < own.length; i++) {
          if (own[i] >= 0 && rank[own[i]] >= first && rank[own[i]] < end) {
            int word = at * WORDS + (rank[own[i]] - first) / Long.SIZE;
            long bit = 1L << (rank[own[i]] - first);
            own[i] = (reach[word] & bit) != 0 ? -1 : own[i];
            reach[word] |= bit;
          }
        }
      }
    }
    Arrays.setAll(kept, vertex -> Arrays.stream(kept[vertex]).filter(next -> next >= 0).toArray());
    return kept;
  }
}
