package org.asn.model;

import static java.util.Objects.requireNonNull;

/** Collects the details of one node; see {@link NetworkBuilder#node}. */
public final class NodeBuilder {
  final String id;
  String name = "";
  String place = "";
  double weight = 1;
  Split split = Split.ONE;
  Join join = Join.ALL;

  NodeBuilder(String id) {
    this.id = requireNonNull(id);
  }

  /** Sets the name to show in place of the id. */
  public NodeBuilder name(String name) {
    this.name = requireNonNull(name);
    return this;
  }

  /** Sets the worth of finishing at this sink on time: 0 for a failure, 1 by default. */
  public NodeBuilder weight(double weight) {
    this.weight = weight;
    return this;
  }

  /** Sets whether chance picks one leaving activity, as by default, or all start side by side. */
  public NodeBuilder split(Split split) {
    this.split = requireNonNull(split);
    return this;
  }

  /** Sets whether the node waits for all entering activities, as by default, or for the first. */
  public NodeBuilder join(Join join) {
    this.join = requireNonNull(join);
    return this;
  }

  /** Says where a reader found the node, such as {@code plan.json, line 7}, for messages. */
  public NodeBuilder place(String place) {
    this.place = requireNonNull(place);
    return this;
  }

  String where() {
    return (place.isEmpty() ? "" : place + ", ") + "node '" + id + "'";
  }
}
