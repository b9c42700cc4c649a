package org.asn.optimizer.internal.tradeoff;

import static org.asn.distribution.Distributions.constant;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.Predecessor;
import org.asn.model.Split;

/** Random networks with fixed durations, and their schedules worked out from the model alone. */
final class FixedNetworks {
  enum Amounts {
    LEVELS,
    STEPS,
    CONTINUOUS
  }

  private FixedNetworks() {}

  /** Levels come in no order, so curves are concave, dominated and reversed as well. */
  static Network random(Random random, int tasks, Amounts amounts) {
    boolean two = random.nextInt(3) == 0;
    boolean arrows = random.nextInt(5) == 0;
    double tick = new double[] {1, 1, 0.1, Math.PI}[random.nextInt(4)];
    NetworkBuilder builder = Network.builder().dueDate(0).budget(amount(two, 1000, 1000));
    for (int i = 0; i < tasks; i++) {
      int task = i;
      if (arrows) {
        String from = "n" + random.nextInt(i / 2 + 1);
        builder.activity(
            "t" + i, from, "n" + (i / 2 + 1), a -> levels(a, random, two, tick, amounts));
      } else {
        builder.task(
            "t" + i, a -> links(levels(a, random, two, tick, amounts), random, task, tick));
      }
    }
    for (int n = 0; arrows && n <= (tasks - 1) / 2; n++) {
      builder.node("n" + n, node -> node.split(Split.ALL));
    }
    Network network = builder.build();
    Plan some = Plan.of(network, a -> a.levels().get(random.nextInt(a.levels().size())));
    Plan other = Plan.of(network, a -> a.levels().get(random.nextInt(a.levels().size())));
    return network
        .withDueDate(Math.max(0, finish(some) - tick * random.nextInt(5)))
        .withBudget(random.nextInt(4) == 0 ? network.budget() : other.worstSpend());
  }

  private static Amount amount(boolean two, double money, double staff) {
    return two ? Amount.of("money", money).and("staff", staff) : Amount.of(money);
  }

  private static ActivityBuilder levels(
      ActivityBuilder task, Random random, boolean two, double tick, Amounts amounts) {
    int money = random.nextInt(4);
    int time = 8 + random.nextInt(6);
    for (int k = random.nextInt(6) == 0 ? 1 : 2 + random.nextInt(2); k > 0; k--) {
      task.level(amount(two, money, random.nextInt(6)), constant(tick * time));
      money += 1 + random.nextInt(amounts == Amounts.LEVELS ? 9 : 5);
      time -= random.nextInt(-1, 5);
    }
    if (amounts == Amounts.LEVELS || random.nextInt(3) == 0) {
      return task;
    }
    return amounts == Amounts.STEPS || random.nextInt(6) == 0
        ? task.continuous(BigDecimal.valueOf(1 + random.nextInt(3)))
        : task.continuous();
  }

  private static void links(ActivityBuilder task, Random random, int index, double tick) {
    for (int before = Math.max(0, index - 4); before < index; before++) {
      if (random.nextBoolean()) {
        boolean plain = random.nextBoolean();
        Link link = plain ? Link.FS : List.of(Link.values()).get(random.nextInt(4));
        task.after("t" + before, link, plain ? 0 : tick * random.nextInt(-2, 9));
      }
    }
    if (random.nextInt(8) == 0) {
      task.notBefore(tick * random.nextInt(15));
    }
  }

  /** The activities of these networks are listed in working order. */
  static double finish(Plan plan) {
    Network network = plan.network();
    double[] starts = new double[network.activities().size()];
    double[] ends = new double[starts.length];
    double last = 0;
    for (Activity task : network.activities()) {
      double duration = plan.level(task).duration().min();
      double start = task.notBefore();
      for (Predecessor before : task.predecessors()) {
        double time = (before.link().isFromStart() ? starts : ends)[before.activity().index()];
        start = Math.max(start, time + before.lag() - (before.link().isToFinish() ? duration : 0));
      }
      for (Activity before : network.isTaskList() ? List.<Activity>of() : task.from().entering()) {
        start = Math.max(start, ends[before.index()]);
      }
      starts[task.index()] = start;
      ends[task.index()] = start + duration;
      last = Math.max(last, start + duration);
    }
    return last;
  }

  /** Lists every plan; of a continuous activity with no step, those on a ladder. */
  static List<Plan> plans(Network network) {
    List<List<Level>> plans = List.of(List.of());
    for (Activity activity : network.activities()) {
      List<List<Level>> longer = new ArrayList<>();
      for (Level level : activity.ladder(activity.step().isPresent() ? 12 : 4)) {
        for (List<Level> plan : plans) {
          longer.add(new ArrayList<>(plan));
          longer.get(longer.size() - 1).add(level);
        }
      }
      plans = longer;
    }
    return plans.stream().map(levels -> Plan.of(network, a -> levels.get(a.index()))).toList();
  }
}
