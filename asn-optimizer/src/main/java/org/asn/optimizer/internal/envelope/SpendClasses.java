package org.asn.optimizer.internal.envelope;

import static java.util.Objects.requireNonNull;

import com.google.common.math.LongMath;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Sorts each piece's plans into a few hundred classes by what they spend of the scarcest resource,
 * beyond the piece's least. Where amounts are too fine for that, they are rounded down, which only
 * lets more plans in.
 */
final class SpendClasses {
  /** Pairs of classes are combined, so the work goes with the square of this. */
  private static final int MOST = 400;

  /** What a class is when its spend is over the budget. */
  static final int TOO_DEAR = -1;

  private final long[] budget;
  private final int resource;
  private final long width;

  /** By piece: the most that it can spend beyond its least, the rest being as cheap as it can. */
  private final Map<Piece, Long> spare = new HashMap<>();

  SpendClasses(Piece root, long[] budget) {
    this.budget = budget;
    long[] most = dearest(root);
    resource =
        IntStream.range(0, budget.length)
            .boxed()
            .min(
                Comparator.comparingDouble(
                    r ->
                        (double) (budget[r] - root.least[r] + 1)
                            / (double) (most[r] - root.least[r] + 1)))
            .orElseThrow();
    share(root, Math.min(budget[resource], most[resource]) - root.least[resource]);
    width =
        Math.max(1, LongMath.divide(requireNonNull(spare.get(root)), MOST, RoundingMode.CEILING));
  }

  private static long[] dearest(Piece piece) {
    if (piece.kind != Piece.Kind.LEAF) {
      return piece.spend(dearest(piece.parts.get(0)), dearest(piece.parts.get(1)));
    }
    long[] most = new long[piece.least.length];
    Arrays.setAll(
        most,
        r -> piece.options.stream().mapToLong(option -> option.spend()[r]).max().orElseThrow());
    return most;
  }

  private void share(Piece piece, long extra) {
    spare.put(piece, extra);
    for (Piece part : piece.parts) {
      share(part, extra + slack(piece, part));
    }
  }

  /** Returns what the cheaper branch of a choice can spend for nothing. */
  private long slack(Piece piece, Piece part) {
    return piece.kind == Piece.Kind.CHOICE ? piece.least[resource] - part.least[resource] : 0;
  }

  /** Returns whether a piece's spend leaves enough for the rest, as far as is quickly known. */
  boolean fits(Piece piece, long[] spend) {
    for (int r = 0; r < spend.length; r++) {
      if (spend[r] > budget[r]) {
        return false;
      }
    }
    return spend[resource] - piece.least[resource] <= requireNonNull(spare.get(piece));
  }

  /** Returns the class of a leaf's option. */
  int of(Piece leaf, Piece.Option option) {
    return fits(leaf, option.spend())
        ? Math.toIntExact((option.spend()[resource] - leaf.least[resource]) / width)
        : TOO_DEAR;
  }

  /** Returns a piece's class, given its parts'. */
  int of(Piece piece, int a, int b) {
    long extra =
        piece.spend(
                piece.parts.get(0).least[resource] + a * width,
                piece.parts.get(1).least[resource] + b * width)
            - piece.least[resource];
    return extra <= requireNonNull(spare.get(piece)) ? Math.toIntExact(extra / width) : TOO_DEAR;
  }
}
