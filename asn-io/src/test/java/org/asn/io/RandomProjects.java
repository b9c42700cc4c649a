package org.asn.io;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import org.asn.distribution.Distributions;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Join;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.ProjectCalendar;
import org.asn.model.Split;

/** Seeded task lists and arrow networks that use everything in format 2. */
final class RandomProjects {
  private static final List<String> IDS =
      List.of("dig", "2", "007", "a b", "a,b", "<&>", "\"q\"", "3FS+2", "2027-01-04", "Zo\u00EB");
  private static final LocalDate START = LocalDate.of(2027, 1, 2);

  private final Random random;
  private final List<String> ids = new ArrayList<>(IDS);
  private final NetworkBuilder network = Network.builder();
  private final boolean hasBudget;

  private RandomProjects(long seed) {
    random = new Random(seed * 7919);
    Collections.shuffle(ids, random);
    hasBudget = !oneIn(4);
  }

  /** Even seeds give task lists, and odd ones arrows. */
  static Network of(long seed) {
    RandomProjects maker = new RandomProjects(seed);
    if (seed % 2 == 0) {
      maker.tasks();
    } else {
      maker.arrows();
    }
    return maker.settings().build();
  }

  private NetworkBuilder settings() {
    network.dueDate(oneIn(2) ? 40 : 40.25).currency(oneIn(2) ? "EUR" : "");
    if (hasBudget) {
      network.budget(1000);
    }
    if (oneIn(3)) {
      network.budgetRule(oneIn(2) ? BudgetRule.JOINT : BudgetRule.ALWAYS);
    }
    if (oneIn(2)) {
      network.calendar(
          ProjectCalendar.startingOn(START)
              .withWorkDays(EnumSet.range(DayOfWeek.of(1 + random.nextInt(5)), DayOfWeek.SATURDAY))
              .withHolidays(
                  random.ints(random.nextInt(3), 0, 30).mapToObj(START::plusDays).toList()));
    }
    for (int group = random.nextInt(3) - 1; group >= 0; group--) {
      List<String> members = ids.subList(2 * group, 2 * group + 2);
      network.correlation(oneIn(2) ? "" : "rain " + group, random.nextInt(3) / 3.0, members);
    }
    return network;
  }

  private void tasks() {
    for (int i = 0; i < 5; i++) {
      List<String> earlier = ids.subList(0, i);
      network.task(
          ids.get(i),
          task -> {
            levels(task).notBefore(oneIn(2) ? 0 : random.nextInt(9) / 2.0);
            for (String other : earlier) {
              if (oneIn(2)) {
                task.after(
                    other,
                    List.of(Link.values()).get(random.nextInt(4)),
                    random.nextInt(3) * 1.5 - 1.5);
              }
            }
            task.probability(oneIn(4) ? 0.3 : 1);
          });
    }
    network.task(ids.get(5), task -> levels(task).after(ids.get(4)));
    String backTo = ids.get(oneIn(2) ? 5 : 6);
    network.task(ids.get(6), task -> levels(task).after(ids.get(5)).rework(0.2, backTo, 2));
    network.task(
        ids.get(7), task -> levels(task).after(ids.get(6)).choice("gate").probability(0.75));
    network.task(
        ids.get(8),
        task -> levels(task).after(ids.get(6)).choice("gate").probability(0.25).weight(0));
  }

  private void arrows() {
    network.activity(ids.get(0), "s", "both", this::levels);
    network.activity(ids.get(1), "s", "both", this::levels);
    network.node("s", node -> node.split(Split.ALL));
    network.node("both", node -> node.join(oneIn(2) ? Join.FIRST : Join.ALL));
    network.activity(ids.get(2), "both", "built", this::levels);
    network.activity(ids.get(3), "built", "tested", this::levels);
    network.activity(
        ids.get(4),
        "tested",
        "built",
        a -> levels(a).probability(0.25).atMost(1 + random.nextInt(3)));
    network.activity(ids.get(5), "tested", "end", a -> levels(a).probability(0.75));
  }

  private ActivityBuilder levels(ActivityBuilder activity) {
    int count = hasBudget ? 1 + random.nextInt(3) : 1;
    for (int i = 0; i < count; i++) {
      activity.level(
          Amount.of(1 + 2.5 * i),
          Distributions.pert(1, 4 - i, 6 + random.nextInt(9) / 3.0),
          oneIn(2) ? "" : "crew " + i,
          oneIn(4) ? 0.125 * (i + 1) : 1);
    }
    if (count > 1 && oneIn(2)) {
      return oneIn(2) ? activity.continuous() : activity.continuous(new BigDecimal("0.5"));
    }
    return activity;
  }

  private boolean oneIn(int times) {
    return random.nextInt(times) == 0;
  }

  /** Lists what format 2 adds to {@link Fixtures#contents}, without the help of any writer. */
  static List<Object> contents(Network network) {
    List<Object> all = new ArrayList<>(Fixtures.contents(network));
    all.add(List.of(network.features(), network.hasBudget(), network.statedBudgetRule()));
    all.add(List.of(network.calendar(), network.currency(), network.correlations().toString()));
    network.nodes().forEach(node -> all.add(List.of(node.split(), node.join())));
    network
        .activities()
        .forEach(
            a -> {
              all.add(List.of(a.predecessors().toString(), a.notBefore(), a.choice(), a.weight()));
              all.add(List.of(a.rework().toString(), a.atMost(), a.isContinuous(), a.step()));
              a.levels().forEach(l -> all.add(List.of(l.chance(), l.impact().definition())));
            });
    return all;
  }
}
