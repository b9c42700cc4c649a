package org.asn.optimizer.internal.policy;

import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;
import org.asn.optimizer.internal.grid.BackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.StaircaseIteration;

/** Refuses a pass that would not fit in the heap, before it starts. */
final class MemoryCheck {
  /** The collector needs the rest of the heap to work in. */
  private static final double USABLE = 0.8;

  /** A record and its two short arrays, each with a header of 16 bytes. */
  private static final double BYTES_PER_DECISION = 60;

  /** Rows are trimmed and shared, so they fill only about this share of their windows. */
  private static final double FILL = 0.4;

  private MemoryCheck() {}

  static void require(BackwardPass pass, boolean withDecisions, double tolerance, double heap) {
    double needed = bytes(pass, withDecisions);
    if (needed > USABLE * heap) {
      long megabytes = 100 * (long) Math.ceil(needed / USABLE / 1e8);
      throw new InvalidInputException(
          "",
          "the best policy needs a heap of about "
              + megabytes
              + " MB, and Java has "
              + Math.round(heap / 1e6)
              + " MB",
          "Give Java the option -Xmx"
              + megabytes
              + "m (with ./asn, in ASN_JAVA_OPTS), or loosen"
              + " the tolerance: --tolerance "
              + Text.number(Math.min(0.1, 10 * tolerance)));
    }
  }

  /** A node's rows live until the first node that leads to it is solved; decisions live on. */
  private static double bytes(BackwardPass pass, boolean withDecisions) {
    Goal goal = pass.steps.goal;
    FlatNetwork flat = goal.flat;
    double[] freed = new double[flat.nodes];
    double live = 0;
    double peak = 0;
    for (int i = goal.nodes.length - 1; i >= 0; i--) {
      int node = goal.nodes[i];
      double states = pass.steps.states(node);
      double perCell = pass instanceof StaircaseIteration ? 2 * Double.BYTES : Double.BYTES;
      double rows =
          goal.endsAt(node) ? 0 : states * (64 + perCell * FILL * pass.windows.width(node));
      live += rows + (withDecisions ? states * goal.leaving[node].length * BYTES_PER_DECISION : 0);
      int firstReader = node;
      for (int a : flat.entering[node]) {
        firstReader = Math.min(firstReader, flat.from[a]);
      }
      freed[firstReader] += rows;
      peak = Math.max(peak, live);
      live -= freed[node];
    }
    return peak;
  }
}
