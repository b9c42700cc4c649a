package org.asn.quadrature.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import org.asn.engine.internal.blocks.Part;
import org.asn.internal.effort.Effort;
import org.asn.settings.Progress;

/**
 * The laws of a tree of nested blocks under one plan, from the leaves up: a series convolves, parts
 * side by side multiply, a choice mixes, and a loop is a geometric mixture that is built by
 * doubling. That is one fit for each activity, and a few for each loop.
 */
final class PartLaws {
  /** A loop's rounds are followed until the chance of more is below this, which joins the error. */
  private static final double CUT_TAIL = 1e-12;

  /** The least worth and the sinks that a run meets. The worth is NaN until it meets one. */
  record Outcome(double worth, Set<Integer> sinks) {
    static final Outcome NONE = new Outcome(Double.NaN, Set.of());

    Outcome and(Outcome other) {
      Set<Integer> both = new TreeSet<>(sinks);
      both.addAll(other.sinks);
      return new Outcome(Double.isNaN(worth) || other.worth < worth ? other.worth : worth, both);
    }
  }

  /** An outcome with its chance, and the law of the time given it. */
  record Case(Outcome outcome, double chance, Law law) {}

  private final IntFunction<Law> laws;
  private final Effort effort;

  /** Parts that were worked out ahead, on several threads. */
  private final Map<Part, List<Case>> known = Collections.synchronizedMap(new IdentityHashMap<>());

  PartLaws(IntFunction<Law> laws, Effort effort) {
    this.laws = laws;
    this.effort = effort;
  }

  /**
   * Returns the cases of a whole tree. Its smaller subtrees are shared out among the threads first.
   */
  List<Case> ofWhole(Part whole) {
    List<List<Part>> layers = new ArrayList<>();
    for (List<Part> layer = List.of(whole); !layer.isEmpty(); ) {
      layers.add(layer);
      layer =
          layer.stream()
              .flatMap(part -> part.parts().stream())
              .filter(part -> !part.parts().isEmpty())
              .toList();
    }
    for (int depth = layers.size() - 1; depth > 0; depth--) {
      List<Part> layer = layers.get(depth);
      effort.forEach(layer.size(), true, i -> known.put(layer.get(i), of(layer.get(i))));
      effort.settings.report(
          Progress.of("Evaluating the plan", 1 - (double) depth / layers.size()));
    }
    return of(whole);
  }

  private List<Case> of(Part part) {
    List<Case> ready = known.remove(part);
    if (ready != null) {
      return ready;
    }
    effort.check();
    if (part instanceof Part.Work work) {
      return only(laws.apply(work.activity()));
    }
    if (part instanceof Part.Wait wait) {
      return only(Law.at(wait.time()));
    }
    if (part instanceof Part.Ending ending) {
      Outcome outcome =
          new Outcome(ending.worth(), ending.sink() < 0 ? Set.of() : Set.of(ending.sink()));
      return List.of(new Case(outcome, 1, Law.ZERO));
    }
    if (part instanceof Part.Loop loop) {
      return only(repeat(of(loop.body()).get(0).law(), of(loop.back()).get(0).law(), loop));
    }
    if (part instanceof Part.Choice choice) {
      List<Case> cases = new ArrayList<>();
      for (int i = 0; i < choice.parts().size(); i++) {
        for (Case own : of(choice.parts().get(i))) {
          cases.add(new Case(own.outcome(), choice.chances().get(i) * own.chance(), own.law()));
        }
      }
      return mixed(cases);
    }
    List<Case> sofar = null;
    for (Part next : part.parts()) {
      sofar = sofar == null ? of(next) : combined(sofar, of(next), part);
    }
    return sofar == null ? only(Law.ZERO) : sofar;
  }

  private List<Case> combined(List<Case> first, List<Case> second, Part whole) {
    List<Case> pairs = new ArrayList<>();
    for (Case a : first) {
      for (Case b : second) {
        Law law =
            whole instanceof Part.Series
                ? sum(a.law(), b.law())
                : Extremes.of(a.law(), b.law(), whole instanceof Part.All);
        pairs.add(new Case(a.outcome().and(b.outcome()), a.chance() * b.chance(), law));
      }
    }
    return mixed(pairs);
  }

  private static List<Case> only(Law law) {
    return List.of(new Case(Outcome.NONE, 1, law));
  }

  /** Joins the cases that have the same outcome. */
  private static List<Case> mixed(List<Case> cases) {
    Map<Outcome, List<Case>> groups = new LinkedHashMap<>();
    cases.forEach(own -> groups.computeIfAbsent(own.outcome(), key -> new ArrayList<>()).add(own));
    List<Case> mixed = new ArrayList<>();
    groups.forEach(
        (outcome, group) -> {
          double chance = group.stream().mapToDouble(Case::chance).sum();
          Mixture mixture = new Mixture();
          group.forEach(own -> mixture.add(own.chance() / chance, own.law(), Law.ZERO));
          mixed.add(
              group.size() == 1 || chance == 0
                  ? group.get(0)
                  : new Case(outcome, chance, mixture.fit()));
        });
    return mixed;
  }

  private Law sum(Law a, Law b) {
    effort.check();
    return a.isZero() ? b : b.isZero() ? a : Mixture.sum(a, b).fit();
  }

  /**
   * With n rounds allowed, the time is that of all n with chance p^n, and else that of fewer. Both
   * laws follow the binary digits of n, as in raising to a power by squaring.
   */
  private Law repeat(Law body, Law back, Part.Loop loop) {
    double p = loop.chance();
    double needed =
        p < 1 ? Math.max(1, Math.ceil(Math.log(CUT_TAIL) / Math.log(p))) : loop.atMost();
    int most = (int) Math.min(loop.atMost(), needed);
    Law round = sum(back, body);
    Law all = round;
    Law fewer = Law.ZERO;
    long n = 1;
    for (int bit = Integer.highestOneBit(most) / 2; bit > 0; bit /= 2) {
      fewer = mix(1 / (1 + Math.pow(p, (double) n)), fewer, all, fewer);
      all = sum(all, all);
      n *= 2;
      if ((most & bit) != 0) {
        double share =
            p < 1
                ? Math.expm1((double) n * Math.log(p)) / Math.expm1((double) (n + 1) * Math.log(p))
                : 0;
        fewer = mix(share, fewer, all, Law.ZERO);
        all = sum(all, round);
        n++;
      }
    }
    double tail = Math.pow(p, most);
    boolean cut = most < loop.atMost();
    Law rounds =
        cut
            ? new Law(
                fewer.atoms, fewer.curve, fewer.mean, fewer.error + tail, fewer.fits, fewer.moved)
            : mix(1 - tail, fewer, all, Law.ZERO);
    return sum(body, rounds);
  }

  /** Returns one law with the given chance, and else the sum of two others. */
  private Law mix(double chance, Law one, Law first, Law second) {
    effort.check();
    Mixture mixture = new Mixture();
    mixture.add(chance, one, Law.ZERO);
    mixture.add(1 - chance, first, second);
    return mixture.fit();
  }
}
