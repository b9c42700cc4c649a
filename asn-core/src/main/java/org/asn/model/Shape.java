package org.asn.model;

import java.util.List;

/** How a draft's activities hang together, in one of the two forms in which they can be given. */
interface Shape {
  /** Returns the nodes in order, the source first. Call it only if the checks found no error. */
  List<Node> nodes();

  /** Returns the start node of the draft's activity with this position. */
  Node from(int activity);

  /** Returns its end node. */
  Node to(int activity);

  /** Returns its probability, rescaled where its siblings' did not quite add up. */
  double probability(int activity);

  /** Completes the activities, once all of them exist. */
  default void link(List<Activity> activities) {}

  /** Returns whether the activities are anything but one route from node to node. */
  boolean isParallel();

  /** Returns whether an activity can happen again, or has a limit on that. */
  boolean hasLoops();
}
