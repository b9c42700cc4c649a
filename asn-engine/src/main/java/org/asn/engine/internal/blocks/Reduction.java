package org.asn.engine.internal.blocks;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.asn.internal.flow.Station;

/**
 * Reduces a graph of arcs to one {@link Part}, by the series and parallel rules of Valdes, Tarjan
 * and Lawler (1982) and two more for loops. It takes about linear time, and does not recurse.
 */
final class Reduction {
  /** A point between arcs. */
  static final class Point {
    final Set<Edge> in = new LinkedHashSet<>();
    final Set<Edge> out = new LinkedHashSet<>();

    /** Whether chance picks one arc out, and whether the first arc in counts. */
    boolean picks;

    boolean takesFirst;

    /** The plain arc to each other point, which any second one is joined with. */
    final Map<Point, Edge> to = new HashMap<>(2);
  }

  /** An arc. Its parts are in series, in a list that is added to in place. */
  static final class Edge {
    final Point from;
    final Point to;
    final Deque<Part> parts;
    double chance;
    final int atMost;

    /** Whether it holds an ending, or a capped loop: neither may be repeated. */
    boolean once;

    Edge(Point from, Point to, Deque<Part> parts, double chance, int atMost) {
      this.from = from;
      this.to = to;
      this.parts = parts;
      this.chance = chance;
      this.atMost = atMost;
    }

    Part part() {
      return parts.size() == 1 ? parts.getFirst() : new Part.Series(List.copyOf(parts));
    }
  }

  final Point start = new Point();
  final Point end = new Point();
  private final Set<Point> changed = new LinkedHashSet<>();

  /** Adds an arc whose parts are in series. */
  void connect(Point from, Point to, double chance, int atMost, Part... parts) {
    Edge edge = new Edge(from, to, new ArrayDeque<>(Arrays.asList(parts)), chance, atMost);
    edge.once = Arrays.stream(parts).anyMatch(part -> part instanceof Part.Ending);
    add(edge);
  }

  void connect(Point from, Point to, Part... parts) {
    connect(from, to, 1, Station.NO_LIMIT, parts);
  }

  /** Returns the whole as one part, if the rules get that far. */
  Optional<Part> reduce() {
    while (!changed.isEmpty()) {
      Point point = changed.iterator().next();
      changed.remove(point);
      if (!closeLoop(point)) {
        bypass(point);
      }
    }
    Edge only = start.to.get(end);
    return only != null && start.out.size() == 1 && end.in.size() == 1
        ? Optional.of(only.part())
        : Optional.empty();
  }

  private void add(Edge edge) {
    Edge twin = edge.atMost == Station.NO_LIMIT ? edge.from.to.get(edge.to) : null;
    Edge joined = twin == null ? edge : join(twin, edge);
    if (twin != null) {
      remove(twin);
    }
    if (joined.atMost == Station.NO_LIMIT) {
      joined.from.to.put(joined.to, joined);
    }
    joined.from.out.add(joined);
    joined.to.in.add(joined);
    changed.add(joined.from);
    changed.add(joined.to);
  }

  private void remove(Edge edge) {
    edge.from.out.remove(edge);
    edge.to.in.remove(edge);
    edge.from.to.remove(edge.to, edge);
  }

  private static Edge join(Edge a, Edge b) {
    List<Part> both = List.of(a.part(), b.part());
    double sum = a.chance + b.chance;
    Part part =
        a.from.picks
            ? new Part.Choice(both, List.of(a.chance / sum, b.chance / sum))
            : a.to.takesFirst ? new Part.First(both) : new Part.All(both);
    Edge joined =
        new Edge(a.from, a.to, new ArrayDeque<>(List.of(part)), a.from.picks ? sum : 1, a.atMost);
    joined.once = a.once || b.once;
    return joined;
  }

  /** Joins the two arcs of a point that has no others. The shorter list is added to the longer. */
  private void bypass(Point point) {
    if (point.in.size() != 1 || point.out.size() != 1) {
      return;
    }
    Edge first = point.in.iterator().next();
    Edge second = point.out.iterator().next();
    if (first.from.equals(point)) {
      return;
    }
    remove(first);
    remove(second);
    boolean append = first.parts.size() >= second.parts.size();
    if (append) {
      first.parts.addAll(second.parts);
    } else {
      first.parts.descendingIterator().forEachRemaining(second.parts::addFirst);
    }
    Edge joined =
        new Edge(
            first.from,
            second.to,
            append ? first.parts : second.parts,
            first.chance,
            Math.min(first.atMost, second.atMost));
    joined.once = first.once || second.once;
    add(joined);
  }

  /** Takes away a branch that leads back to this point, or to the start of the only arc into it. */
  private boolean closeLoop(Point point) {
    if (!point.picks || point.out.size() < 2) {
      return false;
    }
    Edge body = point.in.size() == 1 ? point.in.iterator().next() : null;
    Point head = body != null && body.from.out.size() == 1 && !body.once ? body.from : point;
    List<Edge> backs = point.out.stream().filter(edge -> edge.to.equals(head)).toList();
    if (backs.size() != 1
        || backs.get(0).once
        || point.out.stream()
            .anyMatch(edge -> !edge.to.equals(head) && edge.atMost != Station.NO_LIMIT)) {
      return false;
    }
    Edge back = backs.get(0);
    if (body != null && body.atMost != Station.NO_LIMIT && !head.equals(point)) {
      return false;
    }
    remove(back);
    double others = point.out.stream().mapToDouble(edge -> edge.chance).sum();
    int count = point.out.size();
    point.out.forEach(edge -> edge.chance = others > 0 ? edge.chance / others : 1.0 / count);
    Point entry = new Point();
    Part part = new Part.Series(List.of());
    if (body == null || head.equals(point)) {
      entry.takesFirst = point.takesFirst;
      for (Edge edge : List.copyOf(point.in)) {
        remove(edge);
        Edge moved = new Edge(edge.from, entry, edge.parts, edge.chance, edge.atMost);
        moved.once = edge.once;
        add(moved);
      }
    } else {
      remove(body);
      part = body.part();
      entry = head;
    }
    Edge loop =
        new Edge(
            entry,
            point,
            new ArrayDeque<>(List.of(new Part.Loop(part, back.part(), back.chance, back.atMost))),
            1,
            Station.NO_LIMIT);
    loop.once = back.atMost != Station.NO_LIMIT;
    add(loop);
    return true;
  }
}
