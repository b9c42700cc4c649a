package org.asn.optimizer.internal.envelope;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.asn.distribution.Distribution;
import org.asn.internal.effort.Effort;

/**
 * Bounds for every plan of a tree of blocks, by an inside and an outside pass, as in the parsing of
 * stochastic grammars (Baker, 1979).
 *
 * <p>Inside, each piece has for each class of spend the upper envelope of its plans' distribution
 * functions. Outside, it has the envelope for the time that all the rest takes with the money that
 * is left. One against the other bounds any plan through that class, and classes that cannot beat
 * the best plan so far are struck out for good. Each pass combines every pair of live classes.
 */
final class Envelopes {
  /** One piece's curves, by class of spend. */
  static final class Tables {
    final GriddedPiece grid;
    final List<Tables> parts = new ArrayList<>(2);
    final Map<Piece.Option, Curve> options = new LinkedHashMap<>();
    final Map<Integer, Curve> inside = new TreeMap<>();
    final Map<Integer, Curve> outside = new TreeMap<>();

    /** The parts' inside curves, ready to combine. */
    private final List<Map<Integer, Curve>> raised = new ArrayList<>(2);

    Tables(GriddedPiece grid) {
      this.grid = grid;
    }
  }

  /** What stays from one round of the search to the next. */
  static final class Memory {
    private final Map<Piece, Set<Integer>> struckOut = new HashMap<>();
    private final Map<Distribution, Outline> outlines = new ConcurrentHashMap<>();
  }

  /** Fewer pairs than this are not worth a thread. */
  private static final int WORTH_THREADS = 200;

  final Tables root;
  private final SpendClasses classes;
  private final Memory memory;
  private final double date;
  private final Effort effort;

  /** Runs the inside pass. */
  Envelopes(GriddedPiece whole, SpendClasses classes, Memory memory, double date, Effort effort) {
    this.classes = classes;
    this.memory = memory;
    this.date = date;
    this.effort = effort;
    root = inside(whole);
    root.inside.keySet().forEach(spend -> root.outside.put(spend, whole.noRest()));
  }

  /** Returns the bound for all plans that are not struck out. */
  double bound() {
    return root.inside.values().stream()
        .mapToDouble(curve -> root.grid.value(curve, root.grid.noRest()))
        .max()
        .orElse(0);
  }

  private boolean isLive(Piece piece, int spend) {
    return spend != SpendClasses.TOO_DEAR
        && !memory.struckOut.getOrDefault(piece, Set.of()).contains(spend);
  }

  private Tables inside(GriddedPiece grid) {
    effort.check();
    Tables tables = new Tables(grid);
    Piece piece = grid.piece;
    for (Piece.Option option : piece.options) {
      if (isLive(piece, classes.of(piece, option))) {
        Curve curve =
            grid.leaf(
                option,
                memory.outlines.computeIfAbsent(
                    option.duration(), duration -> new Outline(duration, date)));
        tables.options.put(option, curve);
        tables.inside.merge(classes.of(piece, option), curve, Curve::max);
      }
    }
    if (grid.parts.isEmpty()) {
      return tables;
    }
    for (int part = 0; part < 2; part++) {
      tables.parts.add(inside(grid.parts.get(part)));
      Map<Integer, Curve> raised = new TreeMap<>();
      for (Map.Entry<Integer, Curve> entry : tables.parts.get(part).inside.entrySet()) {
        raised.put(entry.getKey(), grid.raise(part, entry.getValue()));
      }
      tables.raised.add(raised);
    }
    Map<Integer, List<Curve[]>> pairs = new TreeMap<>();
    tables
        .raised
        .get(0)
        .forEach(
            (a, first) ->
                tables
                    .raised
                    .get(1)
                    .forEach(
                        (b, second) -> {
                          int spend = classes.of(piece, a, b);
                          if (isLive(piece, spend)) {
                            pairs
                                .computeIfAbsent(spend, key -> new ArrayList<>())
                                .add(new Curve[] {first, second});
                          }
                        }));
    tables.inside.putAll(envelopes(pairs, pair -> grid.combine(pair[0], pair[1])));
    return tables;
  }

  private Map<Integer, Curve> envelopes(
      Map<Integer, List<Curve[]>> pairs, Function<Curve[], Curve> combine) {
    List<Map.Entry<Integer, List<Curve[]>>> entries = List.copyOf(pairs.entrySet());
    Map<Integer, Curve> found = new ConcurrentHashMap<>();
    effort.forEach(
        entries.size(),
        pairs.values().stream().mapToInt(List::size).sum() > WORTH_THREADS,
        i ->
            found.put(
                entries.get(i).getKey(),
                entries.get(i).getValue().stream().map(combine).reduce(Curve::max).orElseThrow()));
    return found;
  }

  /** Runs the outside pass, and strikes out the classes whose bound is at most a threshold. */
  void strikeOut(double threshold) {
    strikeOut(root, threshold);
  }

  private void strikeOut(Tables tables, double threshold) {
    Set<Integer> struck =
        memory.struckOut.computeIfAbsent(tables.grid.piece, key -> new HashSet<>());
    tables.inside.forEach(
        (spend, curve) -> {
          Curve rest = tables.outside.get(spend);
          if (rest == null || tables.grid.value(curve, rest) <= threshold) {
            struck.add(spend);
            tables.outside.remove(spend);
          }
        });
    for (int part = 0; part < tables.parts.size(); part++) {
      outside(tables, part);
      strikeOut(tables.parts.get(part), threshold);
      tables.raised.get(part).keySet().retainAll(tables.parts.get(part).outside.keySet());
    }
  }

  private void outside(Tables tables, int part) {
    Map<Integer, List<Curve[]>> pairs = new TreeMap<>();
    for (int own : tables.raised.get(part).keySet()) {
      tables
          .raised
          .get(1 - part)
          .forEach(
              (other, curve) -> {
                Curve rest =
                    tables.outside.get(
                        part == 0
                            ? classes.of(tables.grid.piece, own, other)
                            : classes.of(tables.grid.piece, other, own));
                if (rest != null) {
                  pairs
                      .computeIfAbsent(own, key -> new ArrayList<>())
                      .add(new Curve[] {rest, curve});
                }
              });
    }
    envelopes(pairs, pair -> tables.grid.restFor(part, pair[0], pair[1]))
        .forEach(
            (spend, rest) ->
                tables.parts.get(part).outside.put(spend, tables.grid.lower(part, rest)));
  }
}
