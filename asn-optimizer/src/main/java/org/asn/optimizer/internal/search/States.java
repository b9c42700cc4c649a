package org.asn.optimizer.internal.search;

import com.google.common.primitives.Longs;
import java.util.Arrays;

/**
 * The states of one step of a {@link ReserveDynamicProgram}, in flat arrays with a hash table over
 * them.
 */
final class States {
  private final int width;
  private final long[] grain;
  private final boolean exact;
  private long[] reserves = new long[0];
  private long[] hashes = new long[0];
  private int[] table = new int[0];

  int size;
  double[] gain = new double[0];
  int[] parent = new int[0];
  int[] level = new int[0];

  /** Reserves of a resource count as equal within its grain. */
  States(int width, long[] grain) {
    this.width = width;
    this.grain = grain;
    exact = Longs.max(grain) == 1;
  }

  void clear(int capacity) {
    if (gain.length < capacity) {
      reserves = new long[2 * capacity * width];
      hashes = new long[2 * capacity];
      gain = new double[2 * capacity];
      parent = new int[2 * capacity];
      level = new int[2 * capacity];
    }
    table = new int[4 * Integer.highestOneBit(capacity + 1)];
    size = 0;
  }

  void copy(int index, long[] state) {
    System.arraycopy(reserves, index * width, state, 0, width);
  }

  /**
   * Adds a state, or replaces an equal one that has less gain. Equal hashes count as equal states:
   * a collision could only cost a candidate, never make a plan unaffordable.
   */
  void offer(long[] state, double itsGain, int itsParent, int itsLevel) {
    long hash = 0;
    for (int i = 0; i < width; i++) {
      hash = (hash + (exact ? state[i] : state[i] / grain[i % grain.length])) * 0x9E3779B97F4A7C15L;
      hash ^= hash >>> 29;
    }
    int bucket = (int) (hash >>> 33) & (table.length - 1);
    while (table[bucket] != 0 && hashes[table[bucket] - 1] != hash) {
      bucket = (bucket + 1) & (table.length - 1);
    }
    if (table[bucket] == 0) {
      table[bucket] = ++size;
    } else if (itsGain <= gain[table[bucket] - 1]) {
      return;
    }
    int index = table[bucket] - 1;
    System.arraycopy(state, 0, reserves, index * width, width);
    hashes[index] = hash;
    gain[index] = itsGain;
    parent[index] = itsParent;
    level[index] = itsLevel;
  }

  /** Keeps the states with the most gain plus mean reserve at its price. Nothing may be added. */
  void keepBest(int most, double[] prices, int openNodes) {
    if (size <= most) {
      return;
    }
    double[] merit = Arrays.copyOf(gain, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < width; j++) {
        merit[i] += prices[j % prices.length] * (double) reserves[i * width + j] / openNodes;
      }
    }
    double[] sample = new double[Math.min(size, 256)];
    Arrays.setAll(sample, i -> merit[(int) ((long) i * size / sample.length)]);
    Arrays.sort(sample);
    double least = sample[(int) ((long) (size - most) * sample.length / size)];
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (merit[i] > least || (merit[i] == least && kept < most)) {
        System.arraycopy(reserves, i * width, reserves, kept * width, width);
        gain[kept] = gain[i];
        parent[kept] = parent[i];
        level[kept++] = level[i];
      }
    }
    size = kept;
  }
}
