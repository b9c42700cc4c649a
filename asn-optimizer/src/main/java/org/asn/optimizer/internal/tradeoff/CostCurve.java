package org.asn.optimizer.internal.tradeoff;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;

/**
 * What an activity can buy, as a chain of segments from a first level. A segment may be begun only
 * when the one before it is bought in full.
 */
final class CostCurve {
  /** A continuous amount is rounded to this many digits of the range between its two levels. */
  private static final int DIGITS = 7;

  /** A range with more steps than this is solved as continuous, and then rounded to its step. */
  private static final BigDecimal MOST_STEPS = BigDecimal.valueOf(100_000);

  /**
   * A straight stretch of the curve.
   *
   * @param steps the equal parts in which it is sold, or 0 if any share of it is
   */
  record Segment(Level from, Level to, int steps) {
    int units() {
      return Math.max(1, steps);
    }

    double savingPerUnit() {
      return (duration(from) - duration(to)) / units();
    }

    BigDecimal usePerUnit(String resource) {
      return range(resource).divide(BigDecimal.valueOf(units()), MathContext.DECIMAL128);
    }

    private BigDecimal range(String resource) {
      return to.amount().get(resource).subtract(from.amount().get(resource));
    }

    /** Returns the resource in which steps are counted: the first that changes. */
    private String lead() {
      return from.amount().values().keySet().stream()
          .filter(resource -> range(resource).signum() != 0)
          .findFirst()
          .orElseThrow();
    }
  }

  final Level first;
  final List<Segment> segments = new ArrayList<>();
  private final Activity activity;

  /** Unless the activity is reversible, a level that another beats in every way is left out. */
  CostCurve(Activity activity, boolean reversible) {
    this.activity = activity;
    List<Level> levels = activity.isContinuous() ? activity.levelsByAmount() : useful(reversible);
    first = levels.get(0);
    for (int i = 1; i < levels.size(); i++) {
      Segment whole =
          new Segment(levels.get(i - 1), levels.get(i), activity.isContinuous() ? 0 : 1);
      if (activity.isContinuous() && activity.step().isPresent()) {
        addSteps(whole, activity.step().get());
      } else {
        segments.add(whole);
      }
    }
  }

  static double duration(Level level) {
    return level.duration().min();
  }

  /** Returns the levels worth having, the slowest first. */
  private List<Level> useful(boolean reversible) {
    List<Level> sorted = new ArrayList<>(activity.levelsByAmount());
    sorted.sort(Comparator.comparingDouble(CostCurve::duration));
    List<Level> kept = new ArrayList<>();
    for (Level level : sorted) {
      if (kept.stream()
          .noneMatch(
              other ->
                  other.amount().fitsIn(level.amount())
                      && (!reversible || duration(other) == duration(level)))) {
        kept.add(0, level);
      }
    }
    return kept;
  }

  /** Steps count from the cheapest level, so a range may begin and end with part of one. */
  private void addSteps(Segment whole, BigDecimal step) {
    String lead = whole.lead();
    BigDecimal low = onStep(lead, whole.from().amount().get(lead), RoundingMode.CEILING);
    BigDecimal high = onStep(lead, whole.to().amount().get(lead), RoundingMode.FLOOR);
    BigDecimal count = high.subtract(low).divide(step, 0, RoundingMode.UNNECESSARY);
    if (count.signum() < 0 || count.compareTo(MOST_STEPS) > 0) {
      segments.add(new Segment(whole.from(), whole.to(), count.signum() < 0 ? 1 : 0));
      return;
    }
    List<Level> stops = List.of(whole.from(), at(whole, low), at(whole, high), whole.to());
    for (int i = 1; i < stops.size(); i++) {
      if (!stops.get(i - 1).equals(stops.get(i))) {
        segments.add(new Segment(stops.get(i - 1), stops.get(i), i == 2 ? count.intValue() : 1));
      }
    }
  }

  private BigDecimal onStep(String lead, BigDecimal value, RoundingMode mode) {
    BigDecimal base = first.amount().get(lead);
    BigDecimal step = activity.step().orElseThrow();
    return base.add(step.multiply(value.subtract(base).divide(step, 0, mode)));
  }

  /** Returns the level after so many units of a segment. A free amount is rounded as asked. */
  Level level(Segment segment, double units, RoundingMode mode) {
    if (units <= 0 || units >= segment.units()) {
      return units <= 0 ? segment.from() : segment.to();
    }
    String lead = segment.lead();
    BigDecimal start = segment.from().amount().get(lead);
    BigDecimal part = segment.usePerUnit(lead).multiply(BigDecimal.valueOf(units));
    return at(
        segment,
        activity.step().isPresent()
            ? onStep(lead, start.add(part), segment.steps() > 0 ? RoundingMode.HALF_UP : mode)
            : start.add(rounded(part, segment.range(lead), mode)));
  }

  /** Returns the largest share of a continuous segment by which rounding can move an amount. */
  double roundingShare(Segment segment) {
    double range = segment.range(segment.lead()).doubleValue();
    return activity.step().map(step -> step.doubleValue() / range).orElse(Math.pow(10, 1 - DIGITS));
  }

  /** The other resources follow in proportion, and are rounded down. */
  private Level at(Segment segment, BigDecimal leadValue) {
    String lead = segment.lead();
    Map<String, BigDecimal> values = new LinkedHashMap<>(segment.from().amount().values());
    BigDecimal part = leadValue.subtract(segment.from().amount().get(lead));
    if (part.signum() <= 0 || part.compareTo(segment.range(lead)) >= 0) {
      return part.signum() <= 0 ? segment.from() : segment.to();
    }
    values.replaceAll(
        (resource, start) -> {
          BigDecimal range = segment.range(resource);
          BigDecimal own = range.multiply(part).divide(segment.range(lead), MathContext.DECIMAL128);
          return start.add(rounded(own, range, RoundingMode.FLOOR));
        });
    values.put(lead, leadValue);
    return activity.levelAt(Amount.of(values)).orElseThrow();
  }

  private static BigDecimal rounded(BigDecimal part, BigDecimal range, RoundingMode mode) {
    return part.setScale(Math.max(0, DIGITS - (range.precision() - range.scale())), mode);
  }
}
