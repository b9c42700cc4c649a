package org.asn.optimizer.internal.grid;

import org.jspecify.annotations.Nullable;

/** A duration as weights on whole numbers of cells. */
public final class Kernel {
  /** The cells that have a weight, rising. */
  final int[] offsets;

  final double[] weights;
  final double mass;

  /** Whether the offsets are consecutive. */
  final boolean dense;

  private volatile @Nullable Kernel mirror;

  private Kernel(int[] offsets, double[] weights) {
    this.offsets = offsets;
    this.weights = weights;
    double sum = 0;
    for (double weight : weights) {
      sum += weight;
    }
    mass = sum;
    dense = last() - first() == offsets.length - 1;
  }

  /** Takes weights for consecutive cells, and keeps only those that are not 0 if most are. */
  static Kernel of(int first, double[] weights) {
    int count = 0;
    int low = weights.length;
    int high = 0;
    for (int i = 0; i < weights.length; i++) {
      if (weights[i] != 0) {
        count++;
        low = Math.min(low, i);
        high = i + 1;
      }
    }
    if (count == 0) {
      return new Kernel(new int[] {first}, new double[1]);
    }
    boolean sparse = 2 * count < high - low;
    int[] offsets = new int[sparse ? count : high - low];
    double[] kept = new double[offsets.length];
    for (int i = low, j = 0; i < high; i++) {
      if (!sparse || weights[i] != 0) {
        offsets[j] = first + i;
        kept[j++] = weights[i];
      }
    }
    return new Kernel(offsets, kept);
  }

  int first() {
    return offsets[0];
  }

  int last() {
    return offsets[offsets.length - 1];
  }

  /** Returns the number of weights, which is the cost of one cell of a convolution. */
  public int size() {
    return offsets.length;
  }

  /** Returns the weights as a mass of arrivals. */
  Row asRow() {
    double[] all = dense ? weights : new double[last() - first() + 1];
    for (int i = 0; i < offsets.length && !dense; i++) {
      all[offsets[i] - first()] = weights[i];
    }
    return new Row(first(), all, 0, 0);
  }

  Kernel mirror() {
    Kernel known = mirror;
    if (known == null) {
      int[] negated = new int[offsets.length];
      double[] reversed = new double[offsets.length];
      for (int i = 0; i < offsets.length; i++) {
        negated[i] = -offsets[offsets.length - 1 - i];
        reversed[i] = weights[offsets.length - 1 - i];
      }
      known = new Kernel(negated, reversed);
      mirror = known;
    }
    return known;
  }
}
