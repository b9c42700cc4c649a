package org.asn.optimizer.internal.tradeoff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The circulation of greatest weight, by the network simplex method with strongly feasible trees
 * (Ahuja, Magnanti and Orlin, Network Flows, chapter 11) and block pricing. A pivot costs the cycle
 * that it closes and the subtree that it moves. No node's potential is below that of node 0.
 */
final class NetworkSimplex {
  private static final int NONE = -1;

  private static final class Edge {
    final int from;
    final int to;
    final double weight;
    final double capacity;
    double flow;

    Edge(int from, int to, double weight, double capacity) {
      this.from = from;
      this.to = to;
      this.weight = weight;
      this.capacity = capacity;
    }
  }

  /** By node. At the optimum, an edge with room to spare spans at least its weight. */
  final double[] potentials;

  private final List<Edge> edges = new ArrayList<>();
  private final Edge[] toParent;
  private final int[] parent;
  private final int[] depth;
  private final int[] firstChild;
  private final int[] nextSibling;
  private final int[] lastSibling;
  private int priced;
  private boolean unbounded;

  NetworkSimplex(int nodes) {
    potentials = new double[nodes];
    toParent = new Edge[nodes];
    parent = new int[nodes];
    depth = new int[nodes];
    firstChild = new int[nodes];
    nextSibling = new int[nodes];
    lastSibling = new int[nodes];
    Arrays.fill(firstChild, NONE);
    for (int node = 1; node < nodes; node++) {
      add(0, node, 0, Double.POSITIVE_INFINITY);
      attach(node, 0, edges.get(node - 1));
      depth[node] = 1;
    }
  }

  void add(int from, int to, double weight, double capacity) {
    edges.add(new Edge(from, to, weight, capacity));
  }

  /** Returns the weight of the circulation so far: infinite if it has no limit. */
  double weight() {
    return unbounded
        ? Double.POSITIVE_INFINITY
        : edges.stream().mapToDouble(edge -> edge.weight * edge.flow).sum();
  }

  /** Pivots until no edge gains more than a tolerance, and returns whether it got there. */
  boolean solve(double tolerance, BooleanSupplier stop) {
    int block = (int) Math.ceil(Math.sqrt(edges.size()));
    while (!unbounded && !stop.getAsBoolean()) {
      Edge best = null;
      double most = tolerance;
      for (int seen = 0; seen < edges.size() && (best == null || seen < block); seen++) {
        priced = priced + 1 == edges.size() ? 0 : priced + 1;
        Edge edge = edges.get(priced);
        double gain = gain(edge);
        if (Math.abs(gain) > most && (gain > 0 ? edge.flow < edge.capacity : edge.flow > 0)) {
          most = Math.abs(gain);
          best = edge;
        }
      }
      if (best == null) {
        return true;
      }
      pivot(best);
    }
    return false;
  }

  private double gain(Edge edge) {
    return edge.weight + potentials[edge.from] - potentials[edge.to];
  }

  /** Sends flow down the tree to the edge's tail, along it, and up the tree from its head. */
  private void pivot(Edge entering) {
    boolean forward = gain(entering) > 0;
    int tail = forward ? entering.from : entering.to;
    int head = forward ? entering.to : entering.from;
    int apex = apex(tail, head);
    // Of several edges that block, the first after the apex leaves, which rules out cycling.
    double amount = Double.POSITIVE_INFINITY;
    int leaving = NONE;
    boolean above = false;
    for (int node = head; node != apex; node = parent[node]) {
      if (room(toParent[node], node) < amount) {
        amount = room(toParent[node], node);
        leaving = node;
      }
    }
    if (room(entering, tail) <= amount) {
      amount = room(entering, tail);
      leaving = NONE;
    }
    for (int node = tail; node != apex; node = parent[node]) {
      if (room(toParent[node], parent[node]) <= amount) {
        amount = room(toParent[node], parent[node]);
        leaving = node;
        above = true;
      }
    }
    if (Double.isInfinite(amount)) {
      unbounded = true;
      return;
    }
    send(entering, tail, amount);
    for (int node = head; node != apex && amount > 0; node = parent[node]) {
      send(toParent[node], node, amount);
    }
    for (int node = tail; node != apex && amount > 0; node = parent[node]) {
      send(toParent[node], parent[node], amount);
    }
    if (leaving != NONE) {
      rehang(above ? tail : head, above ? head : tail, entering, leaving);
    }
  }

  private int apex(int one, int other) {
    while (one != other) {
      if (depth[one] > depth[other]) {
        one = parent[one];
      } else {
        other = parent[other];
      }
    }
    return one;
  }

  private static double room(Edge edge, int sender) {
    return edge.from == sender ? edge.capacity - edge.flow : edge.flow;
  }

  /** An edge that the amount fills is set exactly, so that rounding leaves it no room. */
  private static void send(Edge edge, int sender, double amount) {
    if (edge.from == sender) {
      edge.flow = amount >= room(edge, sender) ? edge.capacity : edge.flow + amount;
    } else {
      edge.flow = Math.max(0, edge.flow - amount);
    }
  }

  /** Cuts the tree above a node, and hangs what falls from its new top by the entering edge. */
  private void rehang(int top, int hook, Edge entering, int cut) {
    Edge edge = entering;
    for (int node = top, above = hook; above != cut; ) {
      int oldParent = parent[node];
      Edge oldEdge = toParent[node];
      detach(node);
      attach(node, above, edge);
      above = node;
      node = oldParent;
      edge = oldEdge;
    }
    for (int node = top; node != NONE; node = next(node, top)) {
      Edge up = toParent[node];
      depth[node] = depth[parent[node]] + 1;
      potentials[node] = potentials[parent[node]] + (up.to == node ? up.weight : -up.weight);
    }
  }

  /** Returns the next node of a subtree, parents first. */
  private int next(int from, int top) {
    if (firstChild[from] != NONE) {
      return firstChild[from];
    }
    int node = from;
    while (node != top && nextSibling[node] == NONE) {
      node = parent[node];
    }
    return node == top ? NONE : nextSibling[node];
  }

  private void detach(int node) {
    if (lastSibling[node] == NONE) {
      firstChild[parent[node]] = nextSibling[node];
    } else {
      nextSibling[lastSibling[node]] = nextSibling[node];
    }
    if (nextSibling[node] != NONE) {
      lastSibling[nextSibling[node]] = lastSibling[node];
    }
  }

  private void attach(int node, int above, Edge edge) {
    parent[node] = above;
    toParent[node] = edge;
    lastSibling[node] = NONE;
    nextSibling[node] = firstChild[above];
    if (firstChild[above] != NONE) {
      lastSibling[firstChild[above]] = node;
    }
    firstChild[above] = node;
  }
}
