package org.asn.optimizer.internal.envelope;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.asn.internal.effort.Effort;

/**
 * Lists, from the leaves up, every plan of each piece that could still be part of a better whole:
 * its own curve against the outside envelope must beat a threshold. A list that grows too long
 * keeps its best, as in a beam search, and the best bound that it dropped is remembered.
 */
final class Contenders {
  /** A plan of one piece: a leaf's level, or its parts' plans. */
  record Contender(
      int activity, int level, List<Contender> parts, long[] spend, int spendClass, double bound) {
    void writeTo(int[] plan) {
      if (activity >= 0) {
        plan[activity] = level;
      }
      parts.forEach(part -> part.writeTo(plan));
    }
  }

  private record Listed(Contender plan, Curve curve) {}

  private record Pair(Contender plan, Curve first, Curve second) {}

  private static final Comparator<Pair> BEST_FIRST =
      Comparator.comparingDouble(pair -> -pair.plan().bound());

  /** The whole plans, the highest bound first. */
  final List<Contender> plans;

  private final SpendClasses classes;
  private final double threshold;
  private final int longest;
  private final Effort effort;
  private double dropped;

  Contenders(
      Envelopes envelopes, SpendClasses classes, double threshold, int longest, Effort effort) {
    this.classes = classes;
    this.threshold = threshold;
    this.longest = longest;
    this.effort = effort;
    plans =
        list(envelopes.root).stream()
            .map(Listed::plan)
            .sorted(Comparator.comparingDouble(plan -> -plan.bound()))
            .toList();
  }

  /** Returns the bound for the plans that were dropped from a long list, or 0. */
  synchronized double dropped() {
    return dropped;
  }

  private List<Listed> list(Envelopes.Tables tables) {
    GriddedPiece grid = tables.grid;
    List<Listed> found = new ArrayList<>();
    tables.options.forEach(
        (option, curve) -> {
          int spendClass = classes.of(grid.piece, option);
          Curve rest = tables.outside.get(spendClass);
          if (rest != null && grid.value(curve, rest) > threshold) {
            found.add(
                new Listed(
                    new Contender(
                        grid.piece.activity,
                        option.level(),
                        List.of(),
                        option.spend(),
                        spendClass,
                        grid.value(curve, rest)),
                    curve));
          }
        });
    if (tables.parts.isEmpty()) {
      return found;
    }
    List<Pair> pairs = pairs(tables, raised(tables, 0), raised(tables, 1));
    Listed[] combined = new Listed[pairs.size()];
    effort.forEach(
        combined.length,
        true,
        i ->
            combined[i] =
                new Listed(
                    pairs.get(i).plan(),
                    grid.combine(pairs.get(i).first(), pairs.get(i).second())));
    return Arrays.stream(combined)
        .filter(
            own ->
                grid.value(own.curve(), requireNonNull(tables.outside.get(own.plan().spendClass())))
                    > threshold)
        .toList();
  }

  private List<Listed> raised(Envelopes.Tables tables, int part) {
    return list(tables.parts.get(part)).stream()
        .map(own -> new Listed(own.plan(), tables.grid.raise(part, own.curve())))
        .toList();
  }

  /**
   * Each plan of the shorter list becomes part of the rest, so that the longer list's cost a
   * product each.
   */
  private List<Pair> pairs(Envelopes.Tables tables, List<Listed> first, List<Listed> second) {
    int part = first.size() >= second.size() ? 0 : 1;
    List<Listed> few = part == 0 ? second : first;
    Map<Integer, List<Listed>> many =
        (part == 0 ? first : second)
            .stream()
                .collect(
                    Collectors.groupingBy(
                        own -> own.plan().spendClass(), TreeMap::new, Collectors.toList()));
    List<Pair> kept = new ArrayList<>();
    int batch = 64;
    for (int from = 0; from < few.size(); from += batch) {
      List<Listed> some = few.subList(from, Math.min(few.size(), from + batch));
      List<List<Pair>> found = new ArrayList<>(Collections.nCopies(some.size(), List.of()));
      double floor =
          Math.max(threshold, kept.size() < longest ? 0 : kept.get(longest - 1).plan().bound());
      effort.forEach(
          some.size(), true, i -> found.set(i, partners(tables, part, some.get(i), many, floor)));
      found.forEach(kept::addAll);
      if (kept.size() >= longest) {
        kept.sort(BEST_FIRST);
        drop(kept.get(longest - 1).plan().bound());
        kept.subList(longest, kept.size()).clear();
      }
    }
    return kept;
  }

  private List<Pair> partners(
      Envelopes.Tables tables,
      int part,
      Listed other,
      Map<Integer, List<Listed>> many,
      double floor) {
    GriddedPiece grid = tables.grid;
    List<Pair> found = new ArrayList<>();
    many.forEach(
        (own, plans) -> {
          int otherClass = other.plan().spendClass();
          int spendClass =
              part == 0
                  ? classes.of(grid.piece, own, otherClass)
                  : classes.of(grid.piece, otherClass, own);
          Curve whole = tables.outside.get(spendClass);
          if (whole == null) {
            return;
          }
          Curve rest = grid.restFor(part, whole, other.curve());
          for (Listed plan : plans) {
            Listed a = part == 0 ? plan : other;
            Listed b = part == 0 ? other : plan;
            double bound =
                grid.piece.kind == Piece.Kind.LOOP
                    ? grid.value(grid.combine(a.curve(), b.curve()), whole)
                    : grid.value(plan.curve(), rest);
            long[] spend =
                bound > floor ? grid.piece.spend(a.plan().spend(), b.plan().spend()) : null;
            if (spend != null && classes.fits(grid.piece, spend)) {
              found.add(
                  new Pair(
                      new Contender(-1, 0, List.of(a.plan(), b.plan()), spend, spendClass, bound),
                      a.curve(),
                      b.curve()));
            }
          }
        });
    return found;
  }

  private synchronized void drop(double bound) {
    dropped = Math.max(dropped, bound);
  }
}
