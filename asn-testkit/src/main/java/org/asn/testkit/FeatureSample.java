package org.asn.testkit;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.uniform;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Join;
import org.asn.model.Level;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.ProjectCalendar;
import org.asn.model.Split;
import org.asn.plugin.Plugin;
import org.asn.settings.Settings;

/**
 * A small network that uses a feature, with every plan's chance in closed form. Each is due at 3,
 * with a budget of 3, and has one choice: the activity "work", which lasts evenly from 0 to a
 * width.
 *
 * @param formula the chance, from that width and the amount that buys it
 */
record FeatureSample(Network network, DoubleBinaryOperator formula) {
  private FeatureSample(NetworkBuilder builder, DoubleBinaryOperator formula) {
    this(builder.dueDate(3).budget(3).build(), formula);
  }

  /** Returns the samples that use only what a plugin declares. With none, the check is skipped. */
  static List<FeatureSample> declaredBy(Plugin plugin) {
    List<FeatureSample> samples = all().stream().filter(sample -> sample.suits(plugin)).toList();
    assumeFalse(samples.isEmpty(), "It declares no feature");
    return samples;
  }

  /** Only a format must declare a task list to be given one that uses more. */
  private boolean suits(Plugin plugin) {
    boolean waived = !(plugin instanceof NetworkFormat) && network.features().size() > 1;
    return network.features().stream()
        .allMatch(f -> plugin.features().contains(f) || (waived && f == Feature.TASK_LIST));
  }

  /**
   * Returns whether an evaluator answers for every plan. One that declares a feature may refuse
   * some shapes.
   */
  boolean isAnsweredBy(Evaluator evaluator, Settings settings) {
    try {
      for (Plan plan : suits(evaluator) ? plans() : List.<Plan>of()) {
        evaluator.evaluate(plan, settings);
      }
      return suits(evaluator);
    } catch (InvalidInputException refused) {
      return false;
    }
  }

  /** Returns every plan that is allowed; of continuous amounts, those a half apart. */
  List<Plan> plans() {
    Activity work = network.activity("work");
    return work.ladder(4).stream()
        .map(level -> network.cheapestPlan().with(work, level))
        .filter(Plan::isAffordable)
        .toList();
  }

  double chance(Plan plan) {
    Level level = plan.level("work");
    return formula.applyAsDouble(level.duration().max(), level.amount().value().doubleValue());
  }

  static List<FeatureSample> all() {
    ProjectCalendar calendar =
        ProjectCalendar.startingOn(LocalDate.of(2027, 1, 4))
            .withWorkDays(Set.of(DayOfWeek.MONDAY, DayOfWeek.SATURDAY))
            .withHolidays(List.of(LocalDate.of(2027, 1, 9)));
    return List.of(
        new FeatureSample(
            tasks("a chain of tasks").task("next", a -> fixed(a, 1).after("work")),
            (width, amount) -> 2 / width),
        new FeatureSample(
            tasks("links, lags and an earliest start")
                .task("beside", a -> a.level(0, uniform(0, 4)).after("work", Link.SS, 1))
                .task("behind", a -> fixed(a, 1).after("work", Link.FF, 0.5).notBefore(1.5)),
            (width, amount) -> 2.5 / width / 2),
        new FeatureSample(
            tasks("an optional task and a choice")
                .task("maybe", a -> fixed(a, 1).after("work").probability(0.25))
                .task("quick", a -> fixed(a, 1).choice("way").probability(0.5))
                .task("slow", a -> fixed(a, 4).choice("way").probability(0.5)),
            (width, amount) -> 2.75 / width / 2),
        new FeatureSample(
            tasks("rework").task("check", a -> fixed(a, 1).after("work").rework(0.5, "check", 1)),
            (width, amount) -> 1.5 / width),
        new FeatureSample(pair("a join of all", Join.ALL), (width, amount) -> 3 / width * 0.75),
        new FeatureSample(
            pair("a race", Join.FIRST), (width, amount) -> 1 - (1 - 3 / width) * 0.25),
        new FeatureSample(
            arrows("a loop")
                .activity("again", "m", "m", a -> fixed(a, 1).probability(0.5).atMost(2))
                .activity("leave", "m", "t", a -> fixed(a, 0).probability(0.5)),
            (width, amount) -> (0.5 * 3 + 0.25 * 2 + 0.25 * 1) / width),
        new FeatureSample(
            arrows("durations that move as one")
                .activity("next", "m", "t", a -> a.level(0, uniform(0, 6)))
                .correlation("weather", 1, List.of("work", "next")),
            (width, amount) -> 3 / (width + 6)),
        new FeatureSample(
            arrows("continuous amounts").edit("work", ActivityBuilder::continuous),
            (width, amount) -> 3 / width),
        new FeatureSample(
            arrows("steps").edit("work", a -> a.continuous(new BigDecimal("0.5"))),
            (width, amount) -> 3 / width),
        new FeatureSample(
            arrows("the joint rule")
                .budgetRule(BudgetRule.JOINT)
                .activity("free", "m", "t", a -> fixed(a, 0).probability(0.5))
                .activity("dear", "m", "t", a -> a.level(2, constant(0)).probability(0.5)),
            (width, amount) -> 3 / width * (amount <= 1 ? 1 : amount <= 3 ? 0.5 : 0)),
        new FeatureSample(
            arrows("a risk")
                .activity("risk", "m", "t", a -> a.level(Amount.of(0), constant(1), "", 0.25)),
            (width, amount) -> 2.75 / width),
        new FeatureSample(arrows("a calendar").calendar(calendar), (width, amount) -> 3 / width));
  }

  private static void work(ActivityBuilder work) {
    work.level(1, uniform(0, 6)).level(2, uniform(0, 4)).level(4, uniform(0, 3));
  }

  private static ActivityBuilder fixed(ActivityBuilder activity, double duration) {
    return activity.level(0, constant(duration));
  }

  private static NetworkBuilder tasks(String name) {
    return Network.builder().name(name).task("work", FeatureSample::work);
  }

  private static NetworkBuilder arrows(String name) {
    return Network.builder().name(name).activity("work", "s", "m", FeatureSample::work);
  }

  private static NetworkBuilder pair(String name, Join join) {
    return arrows(name)
        .activity("beside", "s", "m", a -> a.level(0, uniform(0, 4)))
        .node("s", node -> node.split(Split.ALL))
        .node("m", node -> node.join(join));
  }
}
