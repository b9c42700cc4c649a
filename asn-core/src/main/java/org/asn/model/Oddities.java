package org.asn.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;

/** Finds what is valid in a network but probably not meant. */
final class Oddities {
  /** Comparing every pair of levels is too slow past this many. */
  private static final int MOST_LEVELS_COMPARED = 200;

  private static final int PROBES = 32;

  private Oddities() {}

  static List<Problem> of(Network network) {
    List<Problem> found = new ArrayList<>();
    if (network.hasPaths()) {
      checkDueDate(network, found);
    } else if (!network.structure().scenarios().isExact()) {
      found.add(
          Problem.of(
              "",
              "its choices and loops are too tangled to follow exactly, so the worst-case spend is an overestimate, and the mean spend is sampled",
              "The budget rule 'joint' needs neither"));
    }
    if (network.hasBudget()
        && network.statedBudgetRule().isEmpty()
        && network.budgetRule() == BudgetRule.JOINT) {
      found.add(
          Problem.of(
              "",
              "a loop that costs has no limit, so the budget rule is 'joint': a run counts only if it is on time and within budget",
              "State that rule, or limit the loop with atMost"));
    }
    // Where a shorter task can delay the project, a slower level may be meant.
    boolean monotone = !network.isTaskList() || network.structure().flow().isMonotone();
    for (Activity activity : monotone ? network.activities() : List.<Activity>of()) {
      dominated(activity)
          .ifPresent(
              problem -> found.add(problem.at(network.structure().places.get(activity.index()))));
    }

    return found;
  }

  private static void checkDueDate(Network network, List<Problem> found) {
    double[] earliest = new double[network.nodes().size()];
    Arrays.fill(earliest, 1, earliest.length, Double.POSITIVE_INFINITY);
    double soonest = Double.POSITIVE_INFINITY;
    for (Node node : network.nodes()) {
      soonest = node.isSink() ? Math.min(soonest, earliest[node.index()]) : soonest;
      for (Activity activity : node.leaving()) {
        if (activity.probability() > 0) {
          for (Level level : activity.levels()) {
            int to = activity.to().index();
            earliest[to] = Math.min(earliest[to], earliest[node.index()] + level.duration().min());
          }
        }
      }
    }
    if (!Times.isWithin(soonest, network.dueDate())) {
      found.add(
          Problem.of(
              "",
              "no plan can meet the due date of "
                  + Text.number(network.dueDate())
                  + ": the fastest path takes at least "
                  + Text.number(soonest),
              "Check the due date and its unit"));
    }
  }

  private static Optional<Problem> dominated(Activity activity) {
    List<Level> levels = activity.levelsByAmount();
    List<String> pairs = new ArrayList<>();
    for (int i = 1; i < Math.min(levels.size(), MOST_LEVELS_COMPARED); i++) {
      Level dear = levels.get(i);
      for (Level cheap : levels.subList(0, i)) {
        if (cheap.duration().mean() <= dear.duration().mean()
            && cheap.amount().fitsIn(dear.amount())
            && neverSlower(cheap.duration(), dear.duration())) {
          pairs.add(dear + " against " + cheap);
          break;
        }
      }
    }
    return pairs.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Problem.of(
                "activity '" + activity.id() + "'",
                "a level is dominated: it costs at least as much as another and is never faster ("
                    + Text.abridge(pairs, "; ", 4)
                    + ")",
                "Check its figures, or remove it"));
  }

  /** Compares the distribution functions at the slower one's jumps and across its range. */
  private static boolean neverSlower(Distribution fast, Distribution slow) {
    if (fast.min() > slow.min() || fast.max() > slow.max()) {
      return false;
    }
    for (PointMass jump : slow.pointMasses()) {
      if (fast.cdf(jump.value()) < slow.cdf(jump.value()) - 1e-12) {
        return false;
      }
    }
    double spread = Math.sqrt(slow.variance());
    for (int i = 0; i <= PROBES; i++) {
      double from = Math.max(slow.min(), slow.mean() - 5 * spread);
      double time = from + (Math.min(slow.max(), slow.mean() + 7 * spread) - from) * i / PROBES;
      time = Double.isFinite(spread) ? time : slow.quantile((i + 0.5) / (PROBES + 1));
      if (fast.cdf(time) < slow.cdf(time) - 1e-12) {
        return false;
      }
    }
    return true;
  }
}
