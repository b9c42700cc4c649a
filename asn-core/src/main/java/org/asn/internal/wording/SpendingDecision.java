package org.asn.internal.wording;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.asn.evaluation.Assessment;
import org.asn.internal.math.Times;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Network;
import org.asn.model.Plan;

/** What a plan spends beyond the cheapest one, and what that buys. */
public record SpendingDecision(Assessment cheapest, Assessment chosen) {
  /** The percentile that planners commit to. */
  public static final double COMMITTED = 0.8;

  /** A smaller share of a plan's mean spend is not called a saving. */
  private static final double LEAST_SAVING = 0.005;

  /** Returns the activities whose level is not the cheapest plan's, in the network's order. */
  public List<Activity> changed() {
    Network network = chosen.plan().network();
    return network.activities().stream()
        .filter(activity -> !chosen.plan().level(activity).equals(cheapest.plan().level(activity)))
        .toList();
  }

  /** Returns what an activity gets beyond the cheapest plan. */
  public Amount extra(Activity activity) {
    return chosen.plan().level(activity).amount().minus(cheapest.plan().level(activity).amount());
  }

  /**
   * Returns whether the plan has no measurable chance of meeting the due date, though it can
   * succeed.
   */
  public boolean isHopeless() {
    return chosen.objective() <= Times.ROUNDING && chosen.success() > 0;
  }

  /** Returns whether some activity has more than one level. */
  public boolean hasChoice() {
    return chosen.plan().network().activities().stream().anyMatch(a -> a.levels().size() > 1);
  }

  /** Returns whether every run of the chosen plan is the same, so that it has one finish. */
  public boolean isCertain() {
    return isCertain(chosen.plan());
  }

  private static boolean isCertain(Plan plan) {
    return plan.network().activities().stream()
        .allMatch(
            activity ->
                plan.level(activity).duration().min() == plan.level(activity).duration().max()
                    && activity.rework().isEmpty()
                    && activity.probability() == 1);
  }

  /**
   * Returns the decision in a sentence or two.
   *
   * @param settled whether no plan can be measurably better. If one can, finding none is not called
   *     a reason to keep the cheapest, or to give up the due date.
   */
  public String headline(boolean settled) {
    Wording words = new Wording(chosen.plan().network());
    String goal = Character.toLowerCase(words.goal().charAt(0)) + words.goal().substring(1);
    int count = changed().size();
    String action =
        count == 0
            ? (settled ? "Keep the cheapest plan" : "No plan was found that beats the cheapest")
            : "Spend " + extraSpend(words) + " on " + words.activities(count);
    double after = chosen.successPercentile(COMMITTED);
    if (!isHopeless() && !Double.isNaN(after) && isCertain() && isCertain(cheapest.plan())) {
      String end = words.when(after);
      String before = words.when(cheapest.successPercentile(COMMITTED));
      return (hasChoice() ? action + ": the" : "The")
          + (count == 0 || before.equals(end)
              ? " project is finished by "
              : " finish moves from " + withoutSharedEnd(before, end) + " to ")
          + end
          + ", which is on time.";
    }
    if (isHopeless() && chosen.successBy(chosen.plan().network().dueDate()) <= Times.ROUNDING) {
      String median = words.when(chosen.successPercentile(0.5));
      return (settled
              ? "The due date is out of reach. "
              : "No plan was found that meets the due date. ")
          + (count == 0
              ? (hasChoice() ? "The cheapest plan" : "The project") + " ends by "
              : action + " for the earliest finish that was found within the budget: ")
          + (median.equals(words.when(after))
              ? median
              : median + " (P50), or " + words.when(after) + " (P80)")
          + ".";
    }
    if (count == 0) {
      return (hasChoice() ? action + ": the " : "The ")
          + goal
          + " is "
          + words.objective(chosen)
          + (Double.isNaN(after) ? "" : ", and P80 is " + words.when(after))
          + ".";
    }
    String move = "";
    if (!Double.isNaN(after)) {
      String from = words.when(cheapest.successPercentile(COMMITTED));
      move =
          from.equals(words.when(after))
              ? ", and P80 stays at " + from
              : ", and P80 moves from "
                  + withoutSharedEnd(from, words.when(after))
                  + " to "
                  + words.when(after);
    }
    return action
        + ": the "
        + goal
        + (words.objective(cheapest).equals(words.objective(chosen))
            ? " stays at "
            : " goes from " + words.objective(cheapest) + " to ")
        + words.objective(chosen)
        + move
        + ".";
  }

  /** Where routes differ, the worst case may not move at all, so the mean is the honest figure. */
  private String extraSpend(Wording words) {
    Amount mean = chosen.plan().expectedSpend().minus(cheapest.plan().expectedSpend());
    Amount sum = changed().stream().map(this::extra).reduce(Amount::plus).orElseThrow();
    boolean certain =
        changed().stream()
            .allMatch(
                activity ->
                    Math.abs(chosen.plan().network().expectedTimes(activity) - 1) < Times.ROUNDING);
    StringJoiner text = new StringJoiner(" and ").setEmptyValue("no more");
    (certain ? sum : mean)
        .values()
        .forEach(
            (resource, change) -> {
              if (change.signum() != 0) {
                Amount size =
                    certain ? Amount.of(change.abs()) : Wording.rounded(Amount.of(change.abs()));
                String figure =
                    resource.isEmpty() ? words.inProse(size) : Wording.grouped(size.value());
                text.add(
                    figure
                        + (change.signum() > 0 ? " more" : " less")
                        + (resource.isEmpty() ? "" : " (" + resource + ")"));
              }
            });
    return text + (certain ? "" : ", on average,");
  }

  /** Returns whether a mean spend is clearly lower in some resource, and clearly higher in none. */
  public static boolean saves(Amount spend, Amount planned) {
    boolean lower = false;
    for (String resource : planned.values().keySet()) {
      double own = spend.get(resource).doubleValue();
      double plan = planned.get(resource).doubleValue();
      if (own > (1 + LEAST_SAVING) * plan) {
        return false;
      }
      lower |= own < (1 - LEAST_SAVING) * plan;
    }
    return lower;
  }

  /** Shortens "12 March 2027" before "1 March 2027" to "12". */
  private static String withoutSharedEnd(String first, String second) {
    String kept = first;
    String other = second;
    while (kept.contains(" ") && other.endsWith(kept.substring(kept.lastIndexOf(' ')))) {
      other = other.substring(0, other.lastIndexOf(' '));
      kept = kept.substring(0, kept.lastIndexOf(' '));
    }
    return kept;
  }

  /**
   * Returns a pointer to the joint rule, where the reserve for unlikely work is what holds the plan
   * back: some faster level would fit the mean spend, but not the worst case.
   */
  public Optional<String> reserveHint() {
    Plan plan = chosen.plan();
    Network network = plan.network();
    if (network.budgetRule() == BudgetRule.JOINT
        || !network.hasBudget()
        || chosen.objective() > RESERVE_MATTERS * chosen.objectiveBy(Times.NEVER_LATE)) {
      return Optional.empty();
    }
    Amount worst = plan.worstSpend();
    Amount mean = plan.expectedSpend();
    Amount idle = network.budget().minus(mean);
    Amount spare = network.budget().minus(worst);
    boolean reserves =
        network.resources().stream()
            .anyMatch(
                r -> mean.get(r).doubleValue() < RESERVE_MATTERS * worst.get(r).doubleValue());
    boolean heldBack =
        reserves
            && network.activities().stream()
                .anyMatch(
                    activity ->
                        activity.levels().stream()
                            .anyMatch(
                                level -> {
                                  Amount more = level.amount().minus(plan.level(activity).amount());
                                  return level.duration().mean()
                                          < plan.level(activity).duration().mean()
                                      && more.fitsIn(idle)
                                      && !more.fitsIn(spare);
                                }));
    Wording words = new Wording(network);
    return !heldBack
        ? Optional.empty()
        : Optional.of(
            "The budget is held for the dearest case, "
                + words.inProse(worst)
                + ", though a run spends "
                + words.inProse(Wording.rounded(mean))
                + " on average. The budget rule 'joint' may do better: it counts the chance of being on time and within budget.");
  }

  /**
   * A reserve is worth a word if it is over a tenth of the spend, and a tenth of the chance is
   * still to gain.
   */
  private static final double RESERVE_MATTERS = 0.9;
}
