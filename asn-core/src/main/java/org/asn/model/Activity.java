package org.asn.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A piece of work between two nodes, which can be done at one of several levels. */
public final class Activity {
  private final String id;
  private final String name;
  private final Node from;
  private final Node to;
  private final double probability;
  private final int index;
  private final List<Level> levels;
  private final List<Level> levelsByAmount;

  Activity(
      String id,
      String name,
      Node from,
      Node to,
      double probability,
      int index,
      List<Level> levels) {
    this.id = id;
    this.name = name;
    this.from = from;
    this.to = to;
    this.probability = probability;
    this.index = index;
    this.levels = List.copyOf(levels);
    List<Level> sorted = new ArrayList<>(levels);
    sorted.sort(Activity::compareAmounts);
    this.levelsByAmount = sorted.equals(this.levels) ? this.levels : List.copyOf(sorted);
  }

  private static int compareAmounts(Level first, Level second) {
    for (Map.Entry<String, BigDecimal> part : first.amount().values().entrySet()) {
      int order = part.getValue().compareTo(second.amount().get(part.getKey()));
      if (order != 0) {
        return order;
      }
    }
    return Double.compare(first.duration().mean(), second.duration().mean());
  }

  /** Returns the id, which is unique among the network's activities. */
  public String id() {
    return id;
  }

  /** Returns the name to show: the id, unless a name was given. */
  public String name() {
    return name;
  }

  /** Returns the node where the activity starts. */
  public Node from() {
    return from;
  }

  /** Returns the node where the activity ends. */
  public Node to() {
    return to;
  }

  /** Returns the chance that this activity comes next, once its start node is reached. */
  public double probability() {
    return probability;
  }

  /** Returns the position in {@link Network#activities}. */
  public int index() {
    return index;
  }

  /** Returns the levels in the order in which they were given. */
  public List<Level> levels() {
    return levels;
  }

  /**
   * Returns the levels from the cheapest to the dearest. Several resources are compared in the
   * budget's order, and equal amounts by mean duration.
   */
  public List<Level> levelsByAmount() {
    return levelsByAmount;
  }

  @Override
  public String toString() {
    return id;
  }
}
