package org.asn.optimizer.internal.tradeoff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.asn.internal.text.Text;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.tradeoff.Minimiser.Outcome;

/** Words what is proven of a plan's spend and date, and how large the gap is where it is not. */
final class TradeOffNotes {
  /** Rounding adds at most this share of each range: one step of the finest that counts as none. */
  private static final double ROUNDING = 2e-5;

  /** The digits of a bound or a time. */
  private static final int DIGITS = 6;

  private TradeOffNotes() {}

  /** Describes a plan's spend among the plans that meet a goal, such as "the due date". */
  static String spend(Purchases purchases, Plan plan, Outcome outcome, String goal) {
    boolean single = purchases.use.length == 1;
    String what = single ? "spend" : "sum of the shares of the budgets";
    double own = purchases.cost(plan.worstSpend());
    double unit = purchases.costUnit;
    double extra =
        unit == 0 ? outcome.bound() : unit * Math.ceil(outcome.bound() / unit - ROUNDING);
    double least = purchases.baseCost + extra;
    if (outcome.proven() && own - least <= ROUNDING * (purchases.costRange + Math.abs(own))) {
      return "This is proven to be the least "
          + what
          + " that meets "
          + goal
          + (purchases.discrete ? "." : ", apart from the rounding of continuous amounts.");
    }
    return "This is the least "
        + what
        + " found that meets "
        + goal
        + ", but it is not proven: it may be up to "
        + rounded(Math.max(0, own - least), 3, RoundingMode.UP)
        + " above the least possible.";
  }

  /** Describes the earliest finish found, given one that no plan within the budget can beat. */
  static String date(Network network, double finish, double bound, boolean hopeless) {
    String opening =
        hopeless
            ? "The budget cannot reach the due date. "
            : "No plan was found that meets the due date within the budget, but one may exist. ";
    if (bound >= finish) {
      return opening
          + "The earliest finish that it can reach is "
          + time(network, finish, RoundingMode.UP)
          + ".";
    }
    return opening
        + "The earliest finish found is "
        + time(network, finish, RoundingMode.UP)
        + (hopeless ? "; none is before " + time(network, bound, RoundingMode.DOWN) + "." : ".");
  }

  private static String time(Network network, double time, RoundingMode mode) {
    String figure = rounded(time, DIGITS, mode);
    return network
        .calendar()
        .map(calendar -> calendar.finishDate(time) + " (" + figure + " working days)")
        .orElse(figure + network.timeUnit().map(unit -> " " + unit).orElse(""));
  }

  /** Rounds in a direction, once binary rounding is taken off. */
  private static String rounded(double value, int digits, RoundingMode mode) {
    BigDecimal clean = new BigDecimal(Text.number(value));
    return clean.round(new MathContext(digits, mode)).stripTrailingZeros().toPlainString();
  }
}
