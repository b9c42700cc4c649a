package org.asn.engine.internal.sampling;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.asn.internal.math.Sorted;

/** The finish times of some runs, by their worth and by whether they count. Thread-safe. */
final class FinishTimes {
  private record Kind(double worth, boolean counted) {}

  private record Kept(double[] worth, int[] finish, BitSet counted) {}

  private final List<Kept> kept = new ArrayList<>();
  private final Supplier<Map<Kind, int[]>> sorted = Suppliers.memoize(this::sort);
  private int runs;

  synchronized void add(Block block, int[] finish, BitSet counted) {
    kept.add(new Kept(block.circuit.worth, finish.clone(), counted));
    runs += finish.length;
  }

  private synchronized Map<Kind, int[]> sort() {
    Map<Kind, IntStream.Builder> kinds =
        new TreeMap<>(Comparator.comparingDouble(Kind::worth).thenComparing(Kind::counted));
    for (Kept block : kept) {
      for (int i = 0, end; i < block.finish().length; i = end) {
        Kind kind = new Kind(block.worth()[i], block.counted().get(i));
        IntStream.Builder times = kinds.computeIfAbsent(kind, key -> IntStream.builder());
        for (end = i;
            end < block.finish().length
                && block.worth()[end] == kind.worth()
                && block.counted().get(end) == kind.counted();
            end++) {
          times.add(block.finish()[end]);
        }
      }
    }
    Map<Kind, int[]> result = new LinkedHashMap<>();
    kinds.forEach(
        (kind, builder) -> {
          int[] times = builder.build().toArray();
          Arrays.sort(times);
          result.put(kind, times);
        });
    kept.clear();
    return result;
  }

  /** Returns the mean over all runs of a function of their worth, for those that end by a tick. */
  double shareBy(int tick, DoubleUnaryOperator ofWorth, boolean onlyCounted) {
    double sum = 0;
    for (Map.Entry<Kind, int[]> kind : sorted.get().entrySet()) {
      if (kind.getKey().counted() || !onlyCounted) {
        sum +=
            ofWorth.applyAsDouble(kind.getKey().worth()) * Sorted.countUpTo(kind.getValue(), tick);
      }
    }
    synchronized (this) {
      return sum / runs;
    }
  }
}
