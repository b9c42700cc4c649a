package org.asn.report;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.time.LocalDate;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Join;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.Split;

/** Projects with parallel work, loops and dates that pages are tried on. */
final class Projects {
  /** A Monday. */
  static final LocalDate START = LocalDate.of(2027, 3, 1);

  private Projects() {}

  /**
   * Walls take 10 to 20 days for £1,000, or 5 to 10 for £2,200, beside an order of 4 days; the roof
   * then takes 5. By day 17 that is on time in 20% of runs cheaply, and in all dearly.
   */
  static Network shed() {
    return Network.builder()
        .name("Shed")
        .currency("£")
        .start(START)
        .dueDate(17)
        .budget(3000)
        .task(
            "walls",
            t -> t.level(1000, uniform(10, 20)).level(Amount.of(2200), uniform(5, 10), "two gangs"))
        .task("order", t -> t.level(100, constant(4)))
        .task("roof", t -> t.after("walls", "order").level(500, constant(5)))
        .build();
  }

  /**
   * A test of 2 days for 10, which is done again with chance one half and no limit. Three rounds
   * fit the due date, but only two the budget.
   */
  static Network retests() {
    return Network.builder()
        .dueDate(6.5)
        .budget(25)
        .activity("test", "a", "b", a -> a.level(10, constant(2)))
        .activity("again", "b", "a", a -> a.probability(0.5).level(0, constant(0)))
        .activity("pass", "b", "c", a -> a.probability(0.5).level(0, constant(0)))
        .build();
  }

  /** Arrows with a fork, a race, a way back and a loop on one node. */
  static Network race() {
    return Network.builder()
        .dueDate(14)
        .budget(30)
        .node("s", n -> n.split(Split.ALL))
        .node("got", n -> n.join(Join.FIRST))
        .activity("here", "s", "got", a -> a.level(2, uniform(2, 8)).level(4, uniform(1, 4)))
        .activity("there", "s", "got", a -> a.level(3, uniform(3, 7)))
        .activity("build", "got", "b", a -> a.level(4, uniform(3, 7)).level(6, uniform(2, 4)))
        .activity("retest", "b", "b", a -> a.probability(0.2).atMost(2).level(1, constant(1)))
        .activity("rebuild", "b", "got", a -> a.probability(0.2).atMost(1).level(1, constant(1)))
        .activity("release", "b", "done", a -> a.probability(0.6).level(1, uniform(1, 3)))
        .build();
  }

  /** A task list in which the seed picks among links, risks, rework, failure, dates and rules. */
  static Network tasks(int count, long seed, UnaryOperator<String> text) {
    Random random = new Random(31 * seed + 7);
    NetworkBuilder builder = Network.builder().name(text.apply("Tasks")).currency("$");
    boolean fixed = seed % 7 == 5;
    boolean choice = seed % 5 != 3;
    for (int i = 0; i < count; i++) {
      int own = i;
      double mode = 2 + random.nextInt(9);
      int kind = own == 0 || fixed ? -1 : random.nextInt(Math.max(8, count / 2));
      String before = "t" + Math.max(0, own - 1 - random.nextInt(3));
      builder.task(
          "t" + own,
          task -> {
            task.name(text.apply("Task " + own));
            task.level(
                Amount.of(1000),
                fixed ? constant(mode) : triangular(mode / 2, mode, 2 * mode),
                "",
                kind == 0 ? 0.3 : 1);
            if (choice && own % 2 == 0) {
              task.level(Amount.of(1750), constant(mode / 2), text.apply("fast"));
            }
            if (own > 0) {
              task.after(before, kind == 1 ? Link.SS : Link.FS, kind == 1 ? 2 : 0);
            }
            switch (kind) {
              case 2 -> task.rework(0.2, before, 1);
              case 3 -> task.rework(0.3, "t" + own, 2);
              case 4 -> task.probability(0.4);
              case 5 -> task.probability(0.1).weight(seed % 2 == 0 ? 0 : 0.5);
              default -> {}
            }
          });
    }
    if (seed % 3 != 0) {
      builder.start(START.plusDays(100 * seed));
    }
    if (seed % 4 == 2) {
      builder.budgetRule(BudgetRule.JOINT);
    }
    if (seed % 6 == 1 && count > 1) {
      builder.correlation(0.4);
    }
    Network loose = builder.dueDate(1).budget(1e9).build();
    Plan cheapest = loose.cheapestPlan();
    Amount least = seed % 4 == 2 ? cheapest.expectedSpend() : cheapest.worstSpend();
    return loose
        .withDueDate(Math.ceil(loose.plannedFinish()))
        .withBudget(Math.ceil(least.value().doubleValue()) + 250 * count);
  }
}
