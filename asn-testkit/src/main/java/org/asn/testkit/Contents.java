package org.asn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.asn.distribution.Distribution;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Correlation;
import org.asn.model.Level;
import org.asn.model.Network;

/** Lists what a network holds, so that two networks can be compared. */
final class Contents {
  private Contents() {}

  /** Asserts that all that bears on an answer is the same. */
  static void assertSameFigures(Network expected, Network actual) {
    assertIterableEquals(figures(expected), figures(actual), "What was read back");
    assertEquals(expected.calendar(), actual.calendar(), "The calendar that was read back");
    for (Activity activity : expected.activities()) {
      Activity other = actual.activity(activity.id());
      assertEquals(activity.probability(), other.probability(), 1e-12, activity + "'s probability");
      for (Level level : activity.levels()) {
        Distribution duration = level.duration();
        assertEquals(
            law(duration),
            law(other.levels().get(level.index()).duration()),
            "The quantiles of " + duration + " in " + activity);
      }
    }
  }

  /** Asserts that all that is only shown is the same. */
  static void assertSameLabels(Network expected, Network actual) {
    assertIterableEquals(labels(expected), labels(actual), "The names that were read back");
  }

  static List<String> figures(Network network) {
    List<String> lines = new ArrayList<>();
    lines.add("due " + network.dueDate() + ", budget " + network.budget());
    for (Activity a : network.activities()) {
      List<Amount> amounts = a.levels().stream().map(Level::amount).toList();
      lines.add(a.id() + " from " + a.from().id() + " to " + a.to().id() + " costs " + amounts);
      lines.add(a.id() + " has " + rules(a));
    }
    lines.add("rule " + network.budgetRule() + ", calendar " + network.calendar());
    for (Correlation group : network.correlations()) {
      lines.add(group.activities() + " correlate by " + group.correlation());
    }
    network.sinks().forEach(sink -> lines.add(sink.id() + " weighs " + sink.weight()));
    return lines;
  }

  private static List<Object> rules(Activity a) {
    return List.of(
        a.from().split(),
        a.to().join(),
        a.atMost(),
        a.predecessors(),
        a.notBefore(),
        a.choice(),
        a.weight(),
        a.rework().map(again -> List.of(again.probability(), again.backTo(), again.atMost())),
        a.isContinuous(),
        a.step().map(BigDecimal::stripTrailingZeros),
        a.levels().stream().map(Level::chance).toList());
  }

  private static List<Double> law(Distribution duration) {
    return DoubleStream.of(0.01, 0.3, 0.6, 0.8, 0.99).map(duration::quantile).boxed().toList();
  }

  private static List<Object> labels(Network network) {
    List<Object> labels =
        new ArrayList<>(List.of(network.name(), network.description(), network.timeUnit()));
    for (Activity activity : network.activities()) {
      labels.addAll(List.of(activity.name(), activity.from().name(), activity.to().name()));
      activity.levels().forEach(level -> labels.add(level.name()));
    }
    return labels;
  }
}
