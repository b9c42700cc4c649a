package org.asn.internal.wording;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.asn.evaluation.Assessment;
import org.asn.internal.text.Chances;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Plan;

/** Says things in one network's own names, units, dates and currency. */
public final class Wording {
  /** A search's note, by which the report knows to qualify that plan's figure. */
  public static final String COMPARISON_CUT_SHORT =
      "The published method's plan, shown for comparison, was cut short.";

  /** Java's own month names would load its locale data, which a short run would notice. */
  private static final List<String> MONTHS =
      List.of(
          "January",
          "February",
          "March",
          "April",
          "May",
          "June",
          "July",
          "August",
          "September",
          "October",
          "November",
          "December");

  private final Network network;
  private final boolean chance;

  /** Prepares to speak of a network. */
  public Wording(Network network) {
    this.network = network;
    chance = network.weights().stream().allMatch(weight -> weight == 1 || weight == 0);
  }

  /** Returns whether some run is worth anything but 1. */
  public boolean isWeighted() {
    return network.isWeighted();
  }

  /** Returns whether the objective is a chance: every run is worth 1 or nothing. */
  public boolean isChance() {
    return chance;
  }

  /** Returns what the objective is to a planner. */
  public String goal() {
    boolean isScore = network.weights().stream().anyMatch(weight -> weight > 1);
    return (chance ? "Chance of " : isScore ? "Score for " : "Weighted chance of ")
        + (chance && isWeighted() ? "succeeding" : "finishing")
        + " on time"
        + (network.hasBudget() && network.budgetRule() == BudgetRule.JOINT
            ? " and within budget"
            : "");
  }

  /** Words an objective: as a percentage if it is a chance, which other weights make it not. */
  public String objective(double value, double error) {
    return chance
        ? Chances.percent(value, error)
        : Text.number(value, 4) + (error < 5e-4 * value ? "" : " +/- " + Chances.error(error));
  }

  /** Words a plan's objective, with its error where that shows. */
  public String objective(Assessment assessment) {
    return objective(assessment.objective(), assessment.objectiveError());
  }

  /** Words the size of a difference between objectives. */
  public String gap(double gap) {
    double size = Math.abs(gap);
    return chance
        ? (size < 0.001 ? Text.number(100 * size, 1) : Text.fixed(100 * size, 1)) + " points"
        : Text.number(size, 2);
  }

  /** Words a difference between objectives with its sign, unless it is within its error. */
  public String change(double change, double error) {
    return Math.abs(change) <= Math.max(error, 5e-7)
        ? "about 0"
        : (change < 0 ? "-" : "+") + gap(change);
  }

  /** Words a figure with four significant digits, but all those before the point. */
  public static String figure(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "unknown" : "infinite";
    }
    return Math.abs(value) >= 1000 ? Text.fixed(value, 0) : Text.number(value, 4);
  }

  /** Words a length of time. */
  public String time(double time) {
    return figure(time) + unit();
  }

  /** Returns the unit of time after a space, if there is one. */
  public String unit() {
    return network.calendar().isPresent()
        ? " working days"
        : network.timeUnit().map(unit -> " " + unit).orElse("");
  }

  /** Words when something ends: as a date if the project has a calendar. */
  public String when(double time) {
    return network
        .calendar()
        .map(calendar -> date(calendar.finishDate(time)))
        .orElseGet(() -> time(time));
  }

  /** Words a date as {@code 1 March 2027}. */
  public static String date(LocalDate date) {
    return date.getDayOfMonth() + " " + MONTHS.get(date.getMonthValue() - 1) + " " + date.getYear();
  }

  /** Words a date's month as {@code Mar}. */
  public static String shortMonth(LocalDate date) {
    return MONTHS.get(date.getMonthValue() - 1).substring(0, 3);
  }

  /**
   * Words an amount in full: money with its currency and thousands, anything else as it is typed.
   */
  public String amount(Amount amount) {
    String currency = network.currency().orElse("");
    if (currency.isEmpty() || !amount.isBare()) {
      return amount.toString();
    }
    BigDecimal size = amount.value().abs();
    // Thousands or millions, as in "k€", have no cents, and follow their figure as a unit does.
    boolean isScaled = currency.length() == 2 && "kKmM".indexOf(currency.charAt(0)) >= 0;
    String digits = grouped(size.scale() == 1 && !isScaled ? size.setScale(2) : size);
    boolean isCode = isScaled || Character.isLetter(currency.charAt(currency.length() - 1));
    return (amount.value().signum() < 0 ? "-" : "")
        + (isCode ? digits + " " + currency : currency + digits);
  }

  /** Words a mean amount, which has more digits than anyone needs. */
  public String roughly(Amount amount) {
    return amount(rounded(amount));
  }

  /** Returns a mean amount to the digits that {@link #figure} gives. */
  public static Amount rounded(Amount amount) {
    Map<String, BigDecimal> rounded = new LinkedHashMap<>(amount.values());
    rounded.replaceAll((name, value) -> new BigDecimal(figure(value.doubleValue())));
    return Amount.of(rounded);
  }

  /** Words an amount to be read, not typed back: {@code 1,900}, or {@code money 620, nights 12}. */
  public String inProse(Amount amount) {
    if (amount.isBare()) {
      return network.currency().isPresent() ? amount(amount) : grouped(amount.value());
    }
    StringJoiner text = new StringJoiner(", ").setEmptyValue("0");
    amount.values().entrySet().stream()
        .filter(part -> part.getValue().signum() != 0)
        .forEachOrdered(part -> text.add(part.getKey() + " " + grouped(part.getValue())));
    return text.toString();
  }

  /** Words a number in full, with its thousands grouped. */
  public static String grouped(BigDecimal value) {
    StringBuilder digits = new StringBuilder(value.abs().toPlainString());
    int point = digits.indexOf(".") < 0 ? digits.length() : digits.indexOf(".");
    for (int i = point - 3; i > 0; i -= 3) {
      digits.insert(i, ',');
    }
    return (value.signum() < 0 ? "-" : "") + digits;
  }

  /** Words what a plan costs. */
  public String cost(Plan plan) {
    Optional<Amount> most = plan.spendLimit();
    String mean = roughly(plan.expectedSpend());
    if (most.isEmpty()) {
      return mean + " on average, with no limit";
    }
    return roughly(most.get()).equals(mean)
        ? amount(most.get())
        : "at most " + amount(most.get()) + ", and " + mean + " on average";
  }

  /** Words the project's name, due date and budget. */
  public String project() {
    String due =
        network.calendar().isPresent()
            ? when(network.dueDate()) + " (" + time(network.dueDate()) + ")"
            : Text.number(network.dueDate()) + unit();
    return network.name().map(name -> name + ": due date ").orElse("Due date ")
        + due
        + (network.hasBudget() ? ", budget " + amount(network.budget()) : "");
  }

  /** Returns {@code task} or {@code activity}, or its plural. */
  public String noun(boolean one) {
    return network.isTaskList() ? (one ? "task" : "tasks") : one ? "activity" : "activities";
  }

  /** Words a number of tasks or activities. */
  public String activities(long count) {
    return count(count, noun(true), noun(false));
  }

  /** Words an activity by its name and id. */
  public static String activity(Activity activity) {
    return activity.name().equals(activity.id())
        ? activity.id()
        : activity.name() + " (" + activity.id() + ")";
  }

  /** Returns a level's amount, and its name; or its position, if another level costs the same. */
  public static String level(Activity activity, Level level) {
    return level.amount() + label(activity, level);
  }

  /** As {@link #level}, in the project's currency. */
  public String priced(Activity activity, Level level) {
    return amount(level.amount()) + label(activity, level);
  }

  private static String label(Activity activity, Level level) {
    boolean twin =
        activity.levels().stream().filter(other -> other.amount().equals(level.amount())).count()
            > 1;
    return level
        .name()
        .map(name -> " (" + name + ")")
        .orElse(twin ? " (level " + (level.index() + 1) + ")" : "");
  }

  /** Words a method's name. */
  public static String method(String name) {
    return name.equals("lexicographic") ? "the published method" : "the " + name + " method";
  }

  /** Words a path by its activities' ids. */
  public static String path(NetworkPath path) {
    return Text.abridge(path.activities().stream().map(Activity::id).toList(), " > ", 8);
  }

  /** Words a number with the right form of its noun. */
  public static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  /** Words a number of paths, which can be huge. */
  public static String pathCount(BigInteger count) {
    String digits = count.toString();
    return digits.length() <= 15
        ? count(count.longValue(), "path", "paths")
        : "about "
            + digits.charAt(0)
            + "."
            + digits.charAt(1)
            + "e"
            + (digits.length() - 1)
            + " paths";
  }
}
