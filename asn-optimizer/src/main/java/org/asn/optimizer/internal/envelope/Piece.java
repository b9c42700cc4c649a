package org.asn.optimizer.internal.envelope;

import com.google.common.math.LongMath;
import java.util.Arrays;
import java.util.List;
import org.asn.distribution.Distribution;

/** A node of the tree of blocks, made binary: a leaf, or two pieces and how they combine. */
final class Piece {
  enum Kind {
    LEAF,
    SERIES,
    ALL,
    FIRST,
    CHOICE,
    LOOP
  }

  /** One way to do a leaf. Its curve is scaled by its worth, so that a failure is never on time. */
  record Option(int level, Distribution duration, long[] spend, double worth) {}

  final Kind kind;
  final List<Piece> parts;

  /** A leaf's activity, or -1, and its options. */
  final int activity;

  final List<Option> options;

  /** The first part's chance in a choice, or that of going back in a loop; and a loop's limit. */
  final double chance;

  final int atMost;

  /** The least that it can spend of each resource. */
  final long[] least;

  /** Its shortest time, and about how widely its time is spread, at the narrowest. */
  final double shortest;

  final double spread;

  /** The pieces that it holds, itself included, each as often as a loop can add it. */
  final double steps;

  Piece(int activity, List<Option> options) {
    kind = Kind.LEAF;
    parts = List.of();
    this.activity = activity;
    this.options = options;
    chance = 1;
    atMost = 0;
    steps = 1;
    least = new long[options.get(0).spend().length];
    Arrays.setAll(
        least, r -> options.stream().mapToLong(option -> option.spend()[r]).min().orElseThrow());
    shortest = options.stream().mapToDouble(option -> option.duration().min()).min().orElseThrow();
    spread =
        options.stream()
            .mapToDouble(option -> spread(option.duration()))
            .filter(own -> own > 0)
            .min()
            .orElse(0);
  }

  Piece(Kind kind, Piece a, Piece b, double chance, int atMost) {
    this.kind = kind;
    parts = List.of(a, b);
    activity = -1;
    options = List.of();
    this.chance = chance;
    this.atMost = atMost;
    least = spend(a.least, b.least);
    steps =
        (1 + a.steps + b.steps)
            * (kind == Kind.LOOP ? Math.min(atMost + 1.0, 1 / (1 - chance)) : 1);
    shortest =
        switch (kind) {
          case SERIES -> a.shortest + b.shortest;
          case ALL -> Math.max(a.shortest, b.shortest);
          case LOOP -> a.shortest;
          default -> Math.min(a.shortest, b.shortest);
        };
    // Side by side, the later part is mostly the wider, and narrows a little.
    spread = kind == Kind.SERIES ? Math.hypot(a.spread, b.spread) : Math.max(a.spread, b.spread);
  }

  /** A heavy tail's deviation says nothing of its body. */
  private static double spread(Distribution duration) {
    double deviation = Math.sqrt(duration.variance());
    return deviation <= duration.mean()
        ? deviation
        : Math.min(deviation, duration.quantile(0.99) - duration.min());
  }

  /** Returns the worst-case spend, given the parts'. */
  long[] spend(long[] a, long[] b) {
    long[] spend = new long[a.length];
    Arrays.setAll(spend, r -> spend(a[r], b[r]));
    return spend;
  }

  long spend(long a, long b) {
    return switch (kind) {
      case CHOICE -> Math.max(a, b);
      case LOOP -> LongMath.saturatedAdd(a, LongMath.saturatedMultiply(atMost, a + b));
      default -> LongMath.saturatedAdd(a, b);
    };
  }
}
