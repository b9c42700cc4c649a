package org.asn.optimizer.internal.policy;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.Rule;
import org.asn.optimizer.internal.grid.Bands;
import org.asn.optimizer.internal.grid.BudgetSteps;
import org.asn.optimizer.internal.rounds.Unrolling;

/** Turns the decisions that a policy comes to into rules that a person can follow. */
final class Rules {
  private record Span(Level level, double minTimeLeft, double maxTimeLeft) implements Rule.Band {
    @Override
    public String toString() {
      return level + (Double.isFinite(minTimeLeft) ? " from " + Text.number(minTimeLeft) : "");
    }
  }

  private record Entry(
      Activity activity,
      Map<Activity, Integer> timesDone,
      Amount budgetLeft,
      double chance,
      List<Rule.Band> bands)
      implements Rule {
    /** Returns one rule that stands for this and another with the same bands. */
    Entry with(Entry other, Map<Activity, Integer> times) {
      Amount least = budgetLeft.fitsIn(other.budgetLeft) ? budgetLeft : other.budgetLeft;
      return new Entry(activity, times, least, Math.min(1, chance + other.chance), bands);
    }

    Entry at(Map<Activity, Integer> times) {
      return new Entry(activity, times, budgetLeft, chance, bands);
    }

    @Override
    public String toString() {
      String round = timesDone.isEmpty() ? "" : " after " + timesDone;
      return activity + round + " with " + budgetLeft + " left: " + bands;
    }
  }

  private Rules() {}

  /** Returns the rules of a fixed plan, which hold whatever is left. */
  static List<Rule> of(Plan plan) {
    Network network = plan.network();
    Amount nothing = network.budget().minus(network.budget());
    List<Rule> rules = new ArrayList<>();
    for (Activity activity : inOrder(network)) {
      if (network.canHappen(activity)) {
        Span always =
            new Span(plan.level(activity), Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        double chance = network.chanceOfReaching(activity);
        rules.add(new Entry(activity, Map.of(), nothing, chance, List.of(always)));
      }
    }
    return List.copyOf(rules);
  }

  /** Neighbouring budgets with the same bands become one rule, if there is only one resource. */
  static List<Rule> of(Unrolling unrolling, BudgetSteps steps, List<PolicyWalk.Visit> visits) {
    FlatNetwork flat = steps.goal.flat;
    Map<Activity, Map<Map<Activity, Integer>, List<Entry>>> found = new HashMap<>();
    for (PolicyWalk.Visit visit : visits) {
      int copy = visit.activity();
      long[] budget = new long[flat.resources];
      Arrays.setAll(budget, r -> steps.budget(flat.from[copy], visit.state(), r));
      Entry rule =
          new Entry(
              unrolling.original(copy),
              Collections.unmodifiableMap(unrolling.timesDone(copy)),
              flat.amount(budget),
              Math.max(0, Math.min(1, visit.chance())),
              bands(unrolling, flat, visit));
      List<Entry> own =
          found
              .computeIfAbsent(rule.activity(), key -> new LinkedHashMap<>())
              .computeIfAbsent(rule.timesDone(), key -> new ArrayList<>());
      int last = own.size() - 1;
      if (last >= 0 && flat.resources == 1 && own.get(last).bands().equals(rule.bands())) {
        own.set(last, own.get(last).with(rule, rule.timesDone()));
      } else {
        own.add(rule);
      }
    }
    List<Rule> rules = new ArrayList<>();
    for (Activity activity : inOrder(unrolling.original)) {
      if (found.containsKey(activity)) {
        withoutIdleCounts(List.copyOf(found.get(activity).values())).forEach(rules::addAll);
      }
    }
    return List.copyOf(rules);
  }

  private static List<Activity> inOrder(Network network) {
    return network.nodes().stream().flatMap(node -> node.leaving().stream()).toList();
  }

  /** Takes one activity's rules by round, and drops each count on which they do not depend. */
  private static List<List<Entry>> withoutIdleCounts(List<List<Entry>> rounds) {
    List<List<Entry>> kept = rounds;
    for (Activity counter : rounds.get(0).get(0).timesDone().keySet()) {
      kept = without(counter, kept).orElse(kept);
    }
    Comparator<List<Entry>> byCounts =
        Comparator.comparing(
            round -> Ints.toArray(round.get(0).timesDone().values()), Arrays::compare);
    return kept.stream().sorted(byCounts).toList();
  }

  private static Optional<List<List<Entry>>> without(Activity counter, List<List<Entry>> rounds) {
    Map<Map<Activity, Integer>, List<Entry>> joined = new LinkedHashMap<>();
    for (List<Entry> round : rounds) {
      Map<Activity, Integer> others = new LinkedHashMap<>(round.get(0).timesDone());
      others.remove(counter);
      Map<Activity, Integer> times = Collections.unmodifiableMap(others);
      List<Entry> known = joined.get(times);
      if (known != null && !agree(known, round)) {
        return Optional.empty();
      }
      List<Entry> both = new ArrayList<>();
      for (Entry rule : round) {
        both.add(known == null ? rule.at(times) : known.get(both.size()).with(rule, times));
      }
      joined.put(times, both);
    }
    return Optional.of(List.copyOf(joined.values()));
  }

  /** A round's last rule takes all runs that the others leave, so its budget may be lowered. */
  private static boolean agree(List<Entry> first, List<Entry> second) {
    for (int i = 0; i < first.size() && first.size() == second.size(); i++) {
      Amount one = first.get(i).budgetLeft();
      Amount other = second.get(i).budgetLeft();
      boolean lowered = i == first.size() - 1 && (one.fitsIn(other) || other.fitsIn(one));
      if (!first.get(i).bands().equals(second.get(i).bands()) || !(lowered || one.equals(other))) {
        return false;
      }
    }
    return first.size() == second.size();
  }

  private static List<Rule.Band> bands(Unrolling unrolling, FlatNetwork flat, PolicyWalk.Visit at) {
    Bands bands = at.bands();
    List<Rule.Band> spans = new ArrayList<>();
    double most = Double.POSITIVE_INFINITY;
    for (int i = 0; i < bands.levels().length; i++) {
      double least =
          i < bands.thresholds().length ? bands.thresholds()[i] : Double.NEGATIVE_INFINITY;
      Level level = unrolling.original(at.activity(), flat.levels[bands.levels()[i]]);
      spans.add(new Span(level, least, most));
      most = least;
    }
    return List.copyOf(spans);
  }
}
