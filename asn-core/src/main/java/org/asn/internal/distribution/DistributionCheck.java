package org.asn.internal.distribution;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;

/**
 * Refuses a user's distribution function that falls, leaves the range from 0 to 1, or is not a
 * number. It is probed at even steps, and again wherever a step holds much of the chance: some 200
 * calls. A dip between two probes goes unseen. Built-in distributions are not probed.
 */
public final class DistributionCheck {
  /** What rounding in a sound formula may cost. The test kit allows the same. */
  private static final double ROUNDING = 1e-9;

  /** Both the number of even steps, and the inverse of the most chance that a step may hold. */
  private static final int STEPS = 64;

  /** Halving ends at a jump, here a millionth of a millionth of a step wide. */
  private static final int MOST_HALVINGS = 40;

  /** An endless support is probed until this little chance is left, or no time is. */
  private static final double TAIL = 1e-6;

  /** No project lasts this long in any unit, and further out sound formulas overflow. */
  private static final double FURTHEST = 1e100;

  /** A function with more chance than this left by then does not reach 1 at all. */
  private static final double MOST_BEYOND = 0.005;

  private static final String FIX = "A distribution function must rise from 0 to 1. Correct it";

  private final Distribution duration;

  private DistributionCheck(Distribution duration) {
    this.duration = duration;
  }

  /** Returns what is wrong with a duration whose support is in order, under its type's name. */
  public static List<Problem> problems(Distribution duration) {
    try {
      check(duration);
      return List.of();
    } catch (InvalidInputException e) {
      return e.problems();
    }
  }

  /** Returns a refusal's problems, with the duration's type and parameters put before them. */
  public static List<Problem> named(Distribution duration, InvalidInputException refusal) {
    String name = duration.definition().map(Object::toString).orElse("");
    return refusal.problems().stream().map(problem -> problem.at(name)).toList();
  }

  /** Returns a distribution function's value at a time, unless it is not a number. */
  public static double requireNumber(double chance, double time) {
    if (Double.isNaN(chance) && !Double.isNaN(time)) {
      throw refusal("is not a number (NaN) at " + Text.number(time, 6));
    }
    return chance;
  }

  private static void check(Distribution duration) {
    if (duration instanceof Composite composite) {
      try {
        for (Distribution part : composite.parts()) {
          check(part);
        }
      } catch (InvalidInputException e) {
        throw new InvalidInputException(named(duration, e));
      }
    } else {
      new DistributionCheck(duration).probe();
    }
  }

  private void probe() {
    double min = duration.min();
    boolean endless = Double.isInfinite(duration.max());
    double from = min;
    double before = chance(from);
    // Endless steps start at a sixty-fourth of the unit of time, and double.
    for (int i = 1; endless ? before < 1 - TAIL || i <= STEPS / 2 : i <= STEPS; i++) {
      double to = min + (endless ? Math.scalb(0.5, i) : (duration.max() - min) * i) / STEPS;
      if (endless && to > FURTHEST) {
        if (before < 1 - MOST_BEYOND) {
          throw refusal("is still " + Text.number(before, 6) + " at " + Text.number(from, 3));
        }
        return;
      }
      double after = chance(to);
      compare(from, before, to, after, 0);
      from = to;
      before = after;
    }
  }

  private void compare(double from, double before, double to, double after, int halvings) {
    if (after < before - ROUNDING) {
      throw refusal(
          "falls by "
              + Text.number(before - after, 3)
              + " between "
              + Text.number(from, 6)
              + " and "
              + Text.number(to, 6));
    }
    if ((after - before) * STEPS > 1 && halvings < MOST_HALVINGS) {
      double middle = from + (to - from) / 2;
      double between = chance(middle);
      compare(from, before, middle, between, halvings + 1);
      compare(middle, between, to, after, halvings + 1);
    }
  }

  private double chance(double time) {
    double chance = requireNumber(duration.cdf(time), time);
    if (chance < -ROUNDING || chance > 1 + ROUNDING) {
      throw refusal("is " + Text.number(chance, 10) + " at " + Text.number(time, 6));
    }
    return chance;
  }

  private static InvalidInputException refusal(String fault) {
    return new InvalidInputException("", "its distribution function " + fault, FIX);
  }
}
