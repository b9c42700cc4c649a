package org.asn.io;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.TypedDate;
import org.asn.io.internal.common.TypedMoney;
import org.asn.io.internal.common.Words;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * What a caller changes in every network that it reads. {@link NetworkFiles} sets one field of a
 * fresh copy, and never changes it afterwards.
 */
final class Adjustments {
  /** The shortest and the longest duration, as multiples of a fixed one. */
  private record Range(double low, double high) {}

  private @Nullable Double dueTime;
  private @Nullable LocalDate dueDay;
  private @Nullable Amount budget;
  private @Nullable TypedMoney typedBudget;
  private @Nullable BudgetRule budgetRule;
  private @Nullable Double correlation;
  private @Nullable Range uncertainty;
  private @Nullable Path estimates;

  /** Returns a copy with one change. */
  Adjustments with(Consumer<Adjustments> change) {
    Adjustments copy = new Adjustments();
    copy.dueTime = dueTime;
    copy.dueDay = dueDay;
    copy.budget = budget;
    copy.typedBudget = typedBudget;
    copy.budgetRule = budgetRule;
    copy.correlation = correlation;
    copy.uncertainty = uncertainty;
    copy.estimates = estimates;
    change.accept(copy);
    return copy;
  }

  void dueDate(double time) {
    dueTime = time;
    dueDay = null;
  }

  void dueDate(LocalDate day) {
    dueTime = null;
    dueDay = day;
  }

  void dueDate(String typed) {
    String text = Words.strip(typed);
    if (Numbers.isPlain(text)) {
      double time = Double.parseDouble(text);
      if (time < 0 || Double.isInfinite(time)) {
        throw new InvalidInputException("", "the due date is " + text, "Give a time of 0 or more");
      }
      dueDate(time);
    } else if (TypedDate.looksLike(text)) {
      dueDate(TypedDate.parse(text));
    } else {
      throw new InvalidInputException(
          "",
          Words.quote(typed) + " is not a number or a date",
          "Give a time such as 12.5, in the network's unit, or a date such as 2027-03-12");
    }
  }

  void budget(Amount amount) {
    budget = amount;
    typedBudget = null;
  }

  void budget(String typed) {
    if (typed.contains("=") || Numbers.isPlain(typed.strip())) {
      budget(Amount.parse(typed));
    } else {
      TypedMoney money = TypedMoney.parse(typed);
      budget(Amount.of(Map.of(Amount.UNNAMED, money.number())));
      typedBudget = money;
    }
  }

  void budgetRule(BudgetRule rule) {
    budgetRule = rule;
  }

  void correlation(double value) {
    if (!(value >= 0 && value <= 1)) {
      throw new InvalidInputException(
          "", "the correlation is " + Text.number(value), "Give a number from 0 to 1, such as 0.3");
    }
    correlation = value;
  }

  void uncertainty(double low, double high) {
    if (!(low >= 0 && low <= 1 && high >= 1 && Double.isFinite(high))) {
      throw new InvalidInputException(
          "",
          "the range is "
              + Text.number(100 * low)
              + "% to "
              + Text.number(100 * high)
              + "% of a duration",
          "Give one that holds 100%, such as 90%..130%");
    }
    uncertainty = new Range(low, high);
  }

  void estimates(Path table) {
    estimates = table;
  }

  boolean addsUncertainty() {
    return uncertainty != null || estimates != null;
  }

  /** Returns the builder for a format to fill. */
  NetworkBuilder start() {
    NetworkBuilder builder = Network.builder();
    return budget == null ? builder : builder.budget(budget); // Stands only if the file has none.
  }

  /** Builds what a format has filled. */
  Network build(NetworkBuilder builder) {
    if (dueTime != null) {
      builder.dueDate(dueTime);
    }
    if (dueDay != null) {
      builder.dueDate(dueDay);
    }
    if (budgetRule != null) {
      builder.budgetRule(budgetRule);
    }
    if (correlation != null) {
      builder.correlation(correlation);
    }
    Network network = builder.build();
    if (typedBudget != null) {
      String currency = network.currency().orElse("");
      network = network.withBudget(Amount.of(Map.of(Amount.UNNAMED, typedBudget.in(currency))));
    } else if (budget != null) {
      network = network.withBudget(budget);
    }
    return network;
  }

  /** Changes a network's durations. Estimates come first, so the range covers their fixed ones. */
  Network refine(Network network, BiFunction<Network, Path, Network> estimator) {
    Network estimated = estimates == null ? network : estimator.apply(network, estimates);
    return uncertainty == null ? estimated : spread(estimated, uncertainty);
  }

  private static Network spread(Network network, Range range) {
    NetworkBuilder builder = network.toBuilder();
    boolean any = false;
    for (Activity activity : network.activities()) {
      if (activity.levels().stream()
          .anyMatch(level -> isFixed(level) && level.impact().max() > 0)) {
        builder.edit(activity.id(), draft -> spread(activity, draft, range));
        any = true;
      }
    }
    if (!any) {
      builder.warning(
          Problem.of(
              "",
              "the uncertainty changes nothing, since no duration is fixed",
              "Widen the estimates in the file itself"));
    }
    return builder.build();
  }

  private static void spread(Activity activity, ActivityBuilder draft, Range range) {
    draft.clearLevels();
    for (Level level : activity.levels()) {
      double mode = level.impact().min();
      Distribution duration =
          isFixed(level)
              ? Distributions.triangular(times(range.low(), mode), mode, times(range.high(), mode))
              : level.impact();
      draft.level(level.amount(), duration, level.name().orElse(""), level.chance());
    }
    if (activity.isContinuous()) {
      draft.continuous();
      activity.step().ifPresent(draft::continuous);
    }
  }

  /** Multiplies in decimal, so that 130% of 3 is written as 3.9. */
  private static double times(double factor, double duration) {
    return BigDecimal.valueOf(factor).multiply(BigDecimal.valueOf(duration)).doubleValue();
  }

  private static boolean isFixed(Level level) {
    return level.impact().min() == level.impact().max();
  }
}
