package org.asn.engine.internal.sampling;

import java.util.SplittableRandom;

/** Equal strata of chance, one for each run of a block, in a few fixed random orders. */
final class Strata {
  /** Draws that share an order are alike once in a block's size, so a few dozen orders do. */
  private static final int ORDERS = 61;

  final int size;

  /** The normal scores of the strata's edges. */
  final double[] edges;

  /** By order and stratum: its place. */
  private final int[][] places = new int[ORDERS][];

  Strata(int size) {
    this.size = size;
    edges = new double[size + 1];
    for (int i = 0; i <= size / 2; i++) {
      edges[i] = Gaussian.score((double) i / size);
      edges[size - i] = -edges[i];
    }
  }

  /** Returns the place of each stratum in the order that goes with a key. */
  synchronized int[] places(int key) {
    int order = key % ORDERS;
    if (places[order] == null) {
      SplittableRandom random = new SplittableRandom(order);
      int[] shuffled = new int[size];
      for (int i = 0; i < size; i++) {
        int j = random.nextInt(i + 1);
        shuffled[i] = shuffled[j];
        shuffled[j] = i;
      }
      places[order] = shuffled;
    }
    return places[order];
  }

  /** Returns how far a draw turns its order round. */
  int turn(long luck) {
    return (int) luck & (size - 1);
  }

  /** Returns where in its stratum each value of a draw lies, above 0 and below 1. */
  static double jitter(long luck) {
    return ((double) (luck >>> 32) + 0.5) * 0x1p-32;
  }
}
