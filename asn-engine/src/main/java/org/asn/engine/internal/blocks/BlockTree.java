package org.asn.engine.internal.blocks;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.jspecify.annotations.Nullable;

/** Finds a network's tree of nested blocks. */
public final class BlockTree {
  /** Deeper trees are given up, so that whatever works on one may recurse. */
  private static final int DEEPEST = 400;

  /** The sets of endings that a tree may have; each is evaluated on its own. */
  private static final int MOST_OUTCOMES = 256;

  private BlockTree() {}

  /**
   * Returns the network as one part, if its parts are independent and nested. Each activity that
   * can happen is in it once, and no part has a part of its own kind directly in it.
   */
  public static Optional<Part> of(Network network) {
    if (network.uses(Feature.CORRELATION)) {
      return Optional.empty();
    }
    Optional<Part> reduced =
        network.isTaskList() ? TaskArcs.reduce(network) : ArrowArcs.reduce(network);
    return reduced
        .flatMap(part -> Optional.ofNullable(flattened(part, 0)))
        .filter(part -> outcomes(part) <= MOST_OUTCOMES);
  }

  /** Returns the part with nested parts of one kind joined, or null if it is too deep. */
  private static @Nullable Part flattened(Part whole, int depth) {
    if (depth > DEEPEST) {
      return null;
    }
    if (whole.parts().isEmpty()) {
      return whole;
    }
    record Share(Part part, double chance) {}
    List<Part> parts = new ArrayList<>();
    List<Double> chances = new ArrayList<>();
    Deque<Share> open = new ArrayDeque<>(List.of(new Share(whole, 1)));
    for (boolean first = true; !open.isEmpty(); first = false) {
      Share share = open.pop();
      Part part = share.part();
      if (first || (part.getClass() == whole.getClass() && !(part instanceof Part.Loop))) {
        for (int i = part.parts().size() - 1; i >= 0; i--) {
          open.push(
              new Share(
                  part.parts().get(i),
                  share.chance()
                      * (part instanceof Part.Choice choice ? choice.chances().get(i) : 1)));
        }
        continue;
      }
      Part flat = flattened(part, depth + 1);
      if (flat == null) {
        return null;
      }
      parts.add(flat);
      chances.add(share.chance());
    }
    if (whole instanceof Part.Loop loop) {
      return new Part.Loop(parts.get(0), parts.get(1), loop.chance(), loop.atMost());
    }
    if (whole instanceof Part.Choice) {
      return new Part.Choice(List.copyOf(parts), List.copyOf(chances));
    }
    return whole instanceof Part.Series
        ? new Part.Series(List.copyOf(parts))
        : whole instanceof Part.All
            ? new Part.All(List.copyOf(parts))
            : new Part.First(List.copyOf(parts));
  }

  /** Returns at least the number of different sets of endings that a part can meet. */
  private static double outcomes(Part part) {
    double[] counts = part.parts().stream().mapToDouble(BlockTree::outcomes).toArray();
    if (part instanceof Part.Choice && hasEnding(part)) {
      return Arrays.stream(counts).sum();
    }
    return Arrays.stream(counts).reduce(1, (a, b) -> a * b);
  }

  /** Returns whether a part holds an ending. */
  public static boolean hasEnding(Part part) {
    return part instanceof Part.Ending || part.parts().stream().anyMatch(BlockTree::hasEnding);
  }
}
