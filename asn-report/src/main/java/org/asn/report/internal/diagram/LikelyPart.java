package org.asn.report.internal.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.Node;

/** Chooses the activities to show where there are too many to read. */
public final class LikelyPart {
  private static final int MOST_WHOLE = 80;
  private static final int PART = 40;

  private LikelyPart() {}

  /**
   * Returns all activities of a small network, in the file's order. Of a large one it returns a
   * connected part, grown from the start by the likeliest activity that can come next.
   */
  public static List<Activity> of(Network network) {
    if (network.activities().size() <= MOST_WHOLE) {
      return network.activities();
    }
    Queue<Activity> next =
        new PriorityQueue<>(
            Comparator.<Activity>comparingDouble(activity -> -network.chanceOfReaching(activity))
                .thenComparingInt(Activity::index));
    next.addAll(network.source().leaving());
    Set<Node> reached = new HashSet<>();
    List<Activity> part = new ArrayList<>();
    while (part.size() < PART && !next.isEmpty()) {
      Activity activity = next.remove();
      part.add(activity);
      if (reached.add(activity.to())) {
        next.addAll(activity.to().leaving());
      }
    }
    part.sort(Comparator.comparingInt(Activity::index));
    return part;
  }
}
