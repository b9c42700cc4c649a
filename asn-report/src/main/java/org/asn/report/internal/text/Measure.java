package org.asn.report.internal.text;

import java.util.List;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.model.Network;
import org.asn.model.Node;

/** What the plans maximise, which the sinks' weights decide, and how to name and write it. */
public final class Measure {
  /** What the weights make of the objective. */
  public enum Kind {
    /** Every weight is 1. */
    FINISHING("chance of finishing on time"),
    /** Every weight is 0 or 1. */
    SUCCEEDING("chance of succeeding on time"),
    /** Some weight lies between 0 and 1. */
    WEIGHTED("weighted chance of finishing on time"),
    /** Some weight is above 1, so the objective is no chance. */
    SCORE("on-time score");

    private final String words;

    Kind(String words) {
      this.words = words;
    }
  }

  private final Kind kind;
  private final double ceiling;

  /** What counts as 100% when a score is rounded: the power of ten at or above its ceiling. */
  private final double whole;

  /** Finds the measure of a network. */
  public Measure(Network network) {
    List<Node> sinks = network.sinks();
    if (sinks.stream().allMatch(sink -> sink.weight() == 1)) {
      kind = Kind.FINISHING;
    } else if (sinks.stream().allMatch(sink -> sink.weight() == 1 || sink.weight() == 0)) {
      kind = Kind.SUCCEEDING;
    } else {
      kind = sinks.stream().allMatch(sink -> sink.weight() <= 1) ? Kind.WEIGHTED : Kind.SCORE;
    }
    ceiling = sinks.stream().mapToDouble(s -> s.weight() * network.chanceOfReaching(s)).sum();
    whole = isScore() && ceiling > 0 ? Math.pow(10, Math.ceil(Math.log10(ceiling))) : 1;
  }

  /** Returns what the weights make of the objective. */
  public Kind kind() {
    return kind;
  }

  /** Returns whether values are written as plain numbers, not as percentages. */
  public boolean isScore() {
    return kind == Kind.SCORE;
  }

  /** Returns the name, such as {@code chance of finishing on time}. */
  public String name() {
    return kind.words;
  }

  /** Returns the value that a project would have if it were never late. */
  public double ceiling() {
    return ceiling;
  }

  /** Returns the value at the far end of a bar. */
  public double fullScale() {
    return isScore() && ceiling > 0 ? ceiling : 1;
  }

  /** Returns the least difference that the page can show. */
  public double visible() {
    return whole * Figures.HIDDEN_ERROR;
  }

  /** Returns a plan's objective with its error. */
  public Estimate of(Assessment plan) {
    double error =
        kind == Kind.FINISHING
            ? plan.error()
            : plan.sinks().stream()
                .mapToDouble(end -> end.sink().weight() * end.reached() * end.errorIfReached())
                .sum();
    return Estimate.of(plan.objective(), error);
  }

  /** Writes a value, rounded to what its error supports. */
  public String rounded(Estimate figure) {
    return isScore()
        ? Figures.resolved(figure.value(), whole * Figures.step(figure.error() / whole))
        : Figures.chance(figure.value(), figure.error());
  }

  /** Writes the error to put after a value; nothing if the rounding hides it. */
  public String margin(Estimate figure) {
    return Figures.margin(unit() * figure.error(), unit() * visible());
  }

  /** Writes a value, with its error if that shows. */
  public String write(Estimate figure) {
    return rounded(figure) + margin(figure);
  }

  /** Writes a bound that no value exceeds, rounded up. */
  public String bound(double value) {
    double step = whole * Figures.step(0);
    return tick(Math.ceil(value / step - 1e-6) * step);
  }

  /** Writes a round value, as on an axis. */
  public String tick(double value) {
    return Figures.significant(unit() * value, 6) + (isScore() ? "" : "%");
  }

  /**
   * Writes a difference with its sign: in percentage points, unless this is a score.
   *
   * @param largest the size of the largest difference that it is shown with
   */
  public String change(double difference, double error, double largest) {
    double step = whole * Figures.step(error / whole);
    // Where every change is small, as in a large network, a small error allows more digits.
    while (largest < 10 * step && error <= step / 10 && step > whole * 2e-5) {
      step /= 10;
    }
    String size = Figures.resolved(unit() * Math.abs(difference), 1.5 * unit() * step);
    return Math.abs(difference) < step / 2 ? size : (difference < 0 ? "−" : "+") + size;
  }

  /** Returns the factor from a value to the number that is written. */
  public double unit() {
    return isScore() ? 1 : 100;
  }

  /** Returns what follows a difference in a sentence. */
  public String points() {
    return isScore() ? "" : " percentage points";
  }
}
