package org.asn.optimizer.internal.rounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.asn.model.Activity;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Node;
import org.asn.model.Run;
import org.asn.model.Step;
import org.asn.optimizer.internal.rounds.LoopUnroller.Copy;
import org.asn.optimizer.internal.rounds.RoundStates.State;
import org.jspecify.annotations.Nullable;

/**
 * A network of one route, or what is left of a run of it, as a plain acyclic network: each round of
 * a loop is a copy of its activities, and a continuous activity has the levels of its {@link
 * Ladder}. It maps the copies back to the originals.
 */
public final class Unrolling {
  /** The share of the tolerance that cutting uncapped loops may use. Each tenth is a few rounds. */
  private static final double TAIL_SHARE = 0.01;

  /** The place before an activity that a remainder starts with. */
  private static final int OPENING = -1;

  public final Network original;

  /** The copies. Its due date is the time left, and its budget the original's. */
  public final Network network;

  /** By copy: the one in the first layer of its uncapped loop, whose decisions hold for both. */
  public final int[] firstCopy;

  /** The chance of a run that was cut off and could still have been on time. */
  public final double tail;

  /** Whether some activity can repeat without limit, and has no level that is free. */
  public final boolean isEndless;

  private final @Nullable RoundStates rounds;
  private final List<Copy> copies = new ArrayList<>();
  private final Map<Activity, List<Level>> offered = new HashMap<>();
  private final Map<State, Map<Activity, Integer>> positions = new HashMap<>();

  /** Keeps a network that is plain already. */
  private Unrolling(Network plain) {
    original = plain;
    network = plain;
    firstCopy = new int[plain.activities().size()];
    Arrays.setAll(firstCopy, a -> a);
    tail = 0;
    isEndless = false;
    rounds = null;
  }

  private Unrolling(Run run, @Nullable Activity opening, double tolerance) {
    original = run.network();
    RoundStates states = new RoundStates(original);
    rounds = states;
    State now = states.at(run.at(), run::timesDone);
    double dueDate = Math.max(0, run.timeLeft());
    LoopUnroller unroller =
        new LoopUnroller(
            states,
            opening == null ? now : states.after(now, opening),
            a -> offered(a).stream().mapToDouble(l -> l.duration().min()).min().orElseThrow(),
            dueDate,
            original.budgetRule() == BudgetRule.ALWAYS,
            TAIL_SHARE * tolerance);
    tail = unroller.tail;
    isEndless =
        original.hasBudget()
            && unroller.unlimited.stream()
                .anyMatch(a -> a.levels().stream().noneMatch(l -> l.amount().equals(nothing())));
    List<Copy> all = new ArrayList<>(unroller.copies);
    if (opening != null) {
      all.add(new Copy(now, opening, 1, OPENING, unroller.start, all.size()));
    }
    firstCopy = sort(all);
    NetworkBuilder builder =
        Network.builder()
            .dueDate(dueDate)
            .budget(original.budget())
            .budgetRule(original.budgetRule());
    for (int a = 0; a < copies.size(); a++) {
      Copy copy = copies.get(a);
      builder.activity("a" + a, "n" + copy.from(), "n" + copy.to(), to -> fill(to, copy, run));
      positions
          .computeIfAbsent(copy.state(), key -> new HashMap<>())
          .put(copy.activity(), firstCopy[a]);
    }
    unroller.sinks.forEach(
        (place, sink) -> builder.node("n" + place, n -> n.weight(sink.weight())));
    if (copies.stream().anyMatch(copy -> copy.to() == LoopUnroller.CUT)) {
      builder.node("n" + LoopUnroller.CUT, cut -> cut.weight(0));
    }
    network = builder.build();
  }

  /** Unrolls a whole network. */
  public static Unrolling of(Network network, double tolerance) {
    return network.hasPaths() && !network.uses(Feature.CONTINUOUS)
        ? new Unrolling(network)
        : new Unrolling(Run.start(network), null, tolerance);
  }

  /**
   * Unrolls an activity that chance has picked, and all that can follow it. If it is running, its
   * only level is free, and takes what remains of its duration.
   */
  public static Unrolling after(Run run, Activity activity, double tolerance) {
    return new Unrolling(run, activity, tolerance);
  }

  /** Keeps the original's order, which settles ties between paths, and returns the first copies. */
  private int[] sort(List<Copy> all) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, all.size()).boxed().toList());
    order.sort(Comparator.comparingInt(i -> all.get(i).activity().index()));
    int[] position = new int[all.size()];
    for (int i : order) {
      position[i] = copies.size();
      copies.add(all.get(i));
    }
    return copies.stream().mapToInt(copy -> position[copy.first()]).toArray();
  }

  private void fill(ActivityBuilder builder, Copy copy, Run run) {
    builder.probability(copy.chance());
    if (copy.from() == OPENING && !run.running().isEmpty()) {
      // A risk that is running has struck.
      Step step = run.running().get(0);
      builder.level(nothing(), ResidualDuration.of(step.level().impact(), step.time()));
      return;
    }
    for (Level level : offered(copy.activity())) {
      builder.level(original.hasBudget() ? level.amount() : nothing(), level.duration());
    }
  }

  private Amount nothing() {
    return original.budget().minus(original.budget());
  }

  /** Returns the levels that the copies of an original activity have. */
  public List<Level> offered(Activity activity) {
    if (!activity.isContinuous()) {
      return activity.levels();
    }
    synchronized (offered) {
      return offered.computeIfAbsent(activity, Ladder::of);
    }
  }

  /** Returns the activity that a copy stands for. */
  public Activity original(int copy) {
    return rounds == null ? original.activities().get(copy) : copies.get(copy).activity();
  }

  /** Returns the level that one of a copy's levels stands for. */
  public Level original(int copy, Level level) {
    return offered(original(copy)).get(level.index());
  }

  /** Returns whether a sink of the copies is one of the original's, and not the cut. */
  public boolean isEnding(Node sink) {
    return rounds == null || copies.get(sink.entering().get(0).index()).to() != LoopUnroller.CUT;
  }

  /** Returns whether a copy leads to a further round of an uncapped loop. */
  public boolean repeats(Activity copy) {
    if (copy.to().isSink()) {
      return !isEnding(copy.to());
    }
    int next = copy.to().leaving().get(0).index();
    return firstCopy[next] != next;
  }

  /** Returns how often each capped activity that matters there has happened before a copy. */
  public Map<Activity, Integer> timesDone(int copy) {
    if (rounds == null) {
      return Map.of();
    }
    State state = copies.get(copy).state();
    Map<Activity, Integer> times = new LinkedHashMap<>();
    for (Activity capped : rounds.counters(state.node())) {
      times.put(capped, state.counts().get(times.size()));
    }
    return times;
  }

  /** Returns the copy that decides an activity, given how often each has happened; or -1. */
  public int copyOf(Activity activity, ToIntFunction<Activity> timesDone) {
    if (rounds == null) {
      return activity.index();
    }
    return positions
        .getOrDefault(rounds.at(activity.from(), timesDone), Map.of())
        .getOrDefault(activity, -1);
  }
}
