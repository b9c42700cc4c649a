package org.asn.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A point between activities, where chance picks one leaving activity, or all of them start. A node
 * belongs to one network and to the networks made from it by changing the budget or the due date.
 */
public final class Node {
  private final String id;
  private final String name;
  private final double weight;
  private final int index;
  private final Split split;
  private final Join join;
  private final boolean isSink;
  private final List<Activity> leaving = new ArrayList<>(2);
  private final List<Activity> entering = new ArrayList<>(2);

  Node(NodeBuilder given, int index, boolean isSink) {
    this.id = given.id;
    this.name = given.name.isEmpty() ? given.id : given.name;
    this.weight = given.weight;
    this.split = given.split;
    this.join = given.join;
    this.isSink = isSink;
    this.index = index;
  }

  /** Connects an activity to its ends, before the network is published. */
  static void connect(Activity activity) {
    activity.from().leaving.add(activity);
    activity.to().entering.add(activity);
  }

  /** Returns the id, which is unique among the network's nodes. */
  public String id() {
    return id;
  }

  /** Returns the name to show: the id, unless a name was given. */
  public String name() {
    return name;
  }

  /** Returns the worth of finishing here on time. It is 1 by default, and counts only at a sink. */
  public double weight() {
    return weight;
  }

  /** Returns the position in {@link Network#nodes}. */
  public int index() {
    return index;
  }

  /** Returns the activities that start here, in the network's order. */
  public List<Activity> leaving() {
    return Collections.unmodifiableList(leaving);
  }

  /** Returns the activities that end here, in the network's order. */
  public List<Activity> entering() {
    return Collections.unmodifiableList(entering);
  }

  /** Returns whether the project ends here. */
  public boolean isSink() {
    return isSink;
  }

  /** Returns whether chance picks one leaving activity, or all start. */
  public Split split() {
    return split;
  }

  /** Returns whether the node waits for all entering activities that happen, or for the first. */
  public Join join() {
    return join;
  }

  @Override
  public String toString() {
    return id;
  }
}
