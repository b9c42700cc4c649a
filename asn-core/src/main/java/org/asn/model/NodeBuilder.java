package org.asn.model;

import static java.util.Objects.requireNonNull;

/** Collects the details of one node; see {@link NetworkBuilder#node}. */
public final class NodeBuilder {
  final String id;
  String name = "";
  String place = "";
  double weight = 1;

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

  /** Says where a reader found the node, such as {@code plan.json, line 7}, for messages. */
  public NodeBuilder place(String place) {
    this.place = requireNonNull(place);
    return this;
  }

  String where() {
    return (place.isEmpty() ? "" : place + ", ") + "node '" + id + "'";
  }
}
