package org.asn.report.internal.text;

import java.util.Collections;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.internal.wording.Wording;
import org.asn.model.Feature;
import org.asn.model.Network;

/** What the plans maximise, which the endings' weights decide, and how to name and write it. */
public final class Measure {
  /** A time that every run meets, and that can still be added to. */
  private static final double NEVER_LATE = Double.MAX_VALUE / 4;

  private final Wording wording;
  private final double ceiling;

  /** What counts as 100% when a score is rounded: the power of ten at or above its ceiling. */
  private final double whole;

  /** Finds the measure of a network from any of its plans. */
  public Measure(Assessment plan) {
    wording = new Wording(plan.plan().network());
    ceiling = worthIfNeverLate(plan);
    whole = isScore() && ceiling > 0 ? Math.pow(10, Math.ceil(Math.log10(ceiling))) : 1;
  }

  private double worthIfNeverLate(Assessment plan) {
    Network network = plan.plan().network();
    if (!network.isWeighted()) {
      return 1;
    }
    if (!network.isTaskList() && !network.uses(Feature.PARALLEL)) {
      return network.sinks().stream()
          .mapToDouble(sink -> sink.weight() * network.chanceOfReaching(sink))
          .sum();
    }
    if (wording.isChance()) {
      return plan.success();
    }
    // Under the joint rule one plan's overspending says nothing of another's.
    return network.uses(Feature.JOINT_BUDGET)
        ? Math.max(1, Collections.max(network.weights()))
        : plan.objectiveBy(NEVER_LATE);
  }

  /** Returns whether values are written as plain numbers, not as percentages. */
  public boolean isScore() {
    return !wording.isChance();
  }

  /** Returns the name, such as {@code chance of finishing on time}. */
  public String name() {
    return Words.lower(wording.goal());
  }

  /** Returns the name with another time in place of the due date, such as {@code by then}. */
  public String name(String by) {
    return name().replace("on time", by);
  }

  /** Returns a value that no plan exceeds: that of a project that is never late. */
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
    return Estimate.of(plan.objective(), plan.objectiveError());
  }

  /** Writes a value, with its error if that shows. */
  public String write(Estimate figure) {
    return Words.typeset(wording.objective(figure.value(), figure.error()));
  }

  /** Writes a value that is read from a drawn line: to a hundredth of the whole. */
  public String reading(double value) {
    return isScore()
        ? "about " + Figures.resolved(value, 0.015 * whole)
        : Figures.roughChance(value);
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
