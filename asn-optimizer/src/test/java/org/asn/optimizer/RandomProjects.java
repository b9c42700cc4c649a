package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.pert;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Join;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.Split;
import org.asn.settings.Settings;

/** Small seeded projects of every shape, with due dates and budgets that make the levels matter. */
final class RandomProjects {
  enum Shape {
    /** Nested series, all, first, choices and loops, as arrows. */
    BLOCKS,
    /** A series-parallel task list with optional tasks, lags, risks and rework. */
    NESTED_TASKS,
    /** Tasks with all four links, leads, earliest starts, choices and weights, but no rework. */
    WEB,
    /** Arrows that split, join and end anywhere, with no loop. */
    TANGLE,
    /** A web with rework that nests and crosses, correlation, and either budget rule. */
    REWORK
  }

  private final SplittableRandom random;
  private final boolean smooth;
  private final int resources;
  private final NetworkBuilder draft = Network.builder();
  private int count;
  private int nodes;
  private int choosable;

  private RandomProjects(int seed, boolean smooth, int choosable) {
    random = new SplittableRandom(seed);
    this.smooth = smooth;
    this.choosable = choosable;
    resources = seed % 5 == 4 ? 2 : 1;
  }

  /** Returns a project in which at most so many activities have a choice of levels. */
  static Network of(Shape shape, int seed, boolean smooth, int choosable) {
    RandomProjects maker = new RandomProjects(31 * seed + shape.name().length(), smooth, choosable);
    switch (shape) {
      case BLOCKS -> maker.blocks("start", "end", 3 + maker.random.nextInt(4), false);
      case NESTED_TASKS -> maker.nested(4 + maker.random.nextInt(4), List.of(), true);
      case TANGLE -> maker.tangle();
      default -> maker.web(shape == Shape.REWORK);
    }
    return maker.finish();
  }

  private Network finish() {
    Network rich = draft.dueDate(1).budget(amount(1000, 1000)).build();
    Plan cheapest = rich.cheapestPlan();
    double due =
        Asn.create()
            .withSettings(Settings.defaults().withRuns(200))
            .simulate(cheapest)
            .timePercentile(0.3 + 0.4 * random.nextDouble());
    Amount least = cheapest.spendLimit().orElseGet(cheapest::expectedSpend);
    return rich.withDueDate(Math.rint(due))
        .withBudget(least.plus(amount(1 + random.nextInt(6), 1 + random.nextInt(6))));
  }

  private Amount amount(int money, int fuel) {
    return resources == 1 ? Amount.of(money) : Amount.of("money", money).and("fuel", fuel);
  }

  private void levels(ActivityBuilder activity, boolean free) {
    int levels = choosable-- > 0 && !free ? 2 + random.nextInt(2) : 1;
    double chance = random.nextInt(6) == 0 ? 0.4 : 1;
    for (int level = 0; level < levels; level++) {
      // A dearer level is mostly, but not always, faster.
      int low = Math.max(0, 4 - level + random.nextInt(3) - 1);
      activity.level(
          free ? amount(0, 0) : amount(2 * level + random.nextInt(2), level + random.nextInt(2)),
          duration(low, low + 1 + random.nextInt(4)),
          "",
          chance);
    }
  }

  private Distribution duration(int low, int high) {
    return switch (random.nextInt(smooth ? 7 : 3)) {
      case 0 -> constant(high);
      case 1, 2 -> discrete(new double[] {low, high}, new double[] {0.6, 0.4});
      case 3 -> uniform(low, high);
      case 4 -> triangular(low, low + 0.3, high);
      case 5 -> pert(low, low + 0.5, high + 1);
      default -> lognormal(low + 1, 0.4 * (high - low));
    };
  }

  private String node() {
    return "n" + nodes++;
  }

  private void dummy(String from, String to, Consumer<ActivityBuilder> more) {
    draft.activity(
        "d" + count++,
        from,
        to,
        activity -> more.accept(activity.level(amount(0, 0), constant(0))));
  }

  private void blocks(String from, String to, int size, boolean inLoop) {
    if (size == 1) {
      draft.activity("a" + count++, from, to, activity -> levels(activity, inLoop));
      return;
    }
    int part = 1 + random.nextInt(size - 1);
    int kind = random.nextInt(6);
    String open = node();
    String close = node();
    if (kind < 2) {
      blocks(from, open, part, inLoop);
      blocks(open, to, size - part, inLoop);
      return;
    }
    dummy(from, open, activity -> {});
    if (kind == 5) {
      boolean capped = !inLoop && random.nextBoolean();
      // An uncapped loop is free, so that a budget can hold; and no capped loop is inside another.
      blocks(open, close, size - 1, true);
      draft.activity(
          "back" + count++,
          close,
          open,
          activity ->
              levels(
                  capped
                      ? activity.probability(0.4).atMost(1 + random.nextInt(3))
                      : activity.probability(0.4),
                  !capped));
      dummy(close, to, activity -> activity.probability(0.6));
      return;
    }
    draft
        .node(open, node -> node.split(kind == 2 ? Split.ONE : Split.ALL))
        .node(close, node -> node.join(kind == 4 ? Join.FIRST : Join.ALL));
    for (int branch = 0; branch < 2; branch++) {
      String inner = node();
      double chance = kind != 2 ? 1 : branch == 0 ? 0.3 : 0.7;
      dummy(open, inner, activity -> activity.probability(chance));
      blocks(inner, close, branch == 0 ? part : size - part, inLoop);
    }
    dummy(close, to, activity -> {});
  }

  private List<String> nested(int size, List<String> before, boolean series) {
    if (size == 1) {
      String id = "t" + count++;
      int kind = random.nextInt(9);
      draft.task(
          id,
          task -> {
            before.forEach(
                other -> task.after(other, Link.FS, kind == 0 && before.size() == 1 ? 1.5 : 0));
            levels(
                kind == 1
                    ? task.probability(0.5)
                    : kind == 2
                        ? task.rework(0.3, id, 2)
                        : kind == 3 ? task.probability(0.2).weight(0) : task,
                false);
          });
      return List.of(id);
    }
    int part = 1 + random.nextInt(size - 1);
    List<String> first = nested(part, before, !series);
    List<String> second = nested(size - part, series ? first : before, !series);
    return series ? second : Stream.concat(first.stream(), second.stream()).toList();
  }

  private void web(boolean rework) {
    int size = 5 + random.nextInt(2);
    int choice = random.nextInt(size);
    List<List<Integer>> before = new ArrayList<>();
    for (int t = 0; t < size; t++) {
      int own = t;
      boolean second = t == choice + 1;
      before.add(
          second
              ? before.get(choice)
              : IntStream.range(0, t).filter(other -> random.nextInt(own) < 1.6).boxed().toList());
      draft.task(
          "t" + t,
          task -> {
            before
                .get(own)
                .forEach(
                    other ->
                        task.after(
                            "t" + other,
                            random.nextInt(3) == 0
                                ? List.of(Link.values()).get(random.nextInt(4))
                                : Link.FS,
                            random.nextInt(3) == 0 ? random.nextInt(5) - 2 : 0));
            levels(task, false);
            if (second || (own == choice && own + 1 < size)) {
              task.choice("either").probability(second ? 0.25 : 0.75);
            } else if (random.nextInt(5) == 0) {
              task.probability(0.5);
            }
            if (random.nextInt(8) == 0) {
              task.notBefore(random.nextInt(9));
            }
            if (second && random.nextBoolean()) {
              task.weight(random.nextInt(3) / 2.0 * 1.5);
            }
            if (rework && random.nextInt(3) == 0) {
              int back = own;
              while (!before.get(back).isEmpty() && random.nextInt(3) > 0) {
                back = before.get(back).get(0);
              }
              task.rework(0.3, "t" + back, 1 + random.nextInt(2));
            }
          });
    }
    if (rework && random.nextBoolean()) {
      draft.correlation("weather", random.nextInt(5) / 4.0, List.of("t0", "t2", "t3"));
    }
    if (rework && random.nextInt(3) == 0) {
      draft.budgetRule(BudgetRule.JOINT);
    }
  }

  private void tangle() {
    int size = 5;
    Set<Integer> reached = new TreeSet<>(List.of(0));
    for (int n = 0; n < size + 2; n++) {
      int from = n;
      if (!reached.contains(n)) {
        continue;
      }
      int branches = n >= size ? 0 : count > 4 ? 1 : 2;
      boolean all = n == 0 || random.nextBoolean();
      draft.node(
          "n" + n,
          node ->
              node.split(all ? Split.ALL : Split.ONE)
                  .join(random.nextInt(4) == 0 ? Join.FIRST : Join.ALL)
                  .weight(from == size + 1 ? 0.5 : 1));
      for (int branch = 0; branch < branches; branch++) {
        int to = Math.min(size + 1, n + 1 + random.nextInt(3));
        double chance = all || branches == 1 ? 1 : branch == 0 ? 0.4 : 0.6;
        reached.add(to);
        draft.activity(
            "a" + count++,
            "n" + n,
            "n" + to,
            activity -> levels(activity.probability(chance), false));
      }
    }
  }
}
