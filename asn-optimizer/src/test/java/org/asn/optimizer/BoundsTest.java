package org.asn.optimizer;

import static org.asn.distribution.Distributions.discrete;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.SearchStopped;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.optimizer.internal.grid.BoundTables;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.search.DepthFirstSearch;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;
import org.asn.optimizer.internal.search.Visitor;
import org.junit.jupiter.api.Test;

/** The relaxation and the depth-first search: they lose no plan, and are as tight as they claim. */
class BoundsTest {
  private static final SearchLimits UNCHECKED = new SearchLimits(0, 1, 99, 4096, 2e7, 0, 0, 24, 0);

  /** Networks of whole days, on which the grid is exact. */
  private static List<ProofCase> exactCases() {
    return RandomNetworks.seeds(40).mapToObj(seed -> ProofCase.random(4 * seed)).toList();
  }

  private static final class Setup {
    final SearchContext context;
    final PlanSpace space;
    final Goal goal;
    final PolicyRelaxation relaxation;

    Setup(ProofCase given) {
      this(given.context(UNCHECKED));
    }

    Setup(Network network) {
      this(new SearchContext(network, ProofCase.random(0).search(), UNCHECKED));
    }

    Setup(SearchContext context) {
      this.context = context;
      space = context.allPlans();
      goal = Goal.worthwhile(context.flat);
      relaxation = context.relax(goal, context.calibrator.choose(goal, space, 1e-4, 1e8), space);
    }

    BoundTables tables() {
      return relaxation.solve(space, context.effort);
    }

    DepthFirstSearch search() {
      return new DepthFirstSearch(tables(), space, relaxation.check, context.effort);
    }

    List<Integer> counted(int[] plan) {
      return Arrays.stream(goal.activities).mapToObj(a -> plan[a]).toList();
    }
  }

  /** Wants every plan above a value and below a spend, and counts the bounds that it is shown. */
  private static final class Collector implements Visitor {
    final List<int[]> plans = new ArrayList<>();
    final List<Double> values = new ArrayList<>();
    double least;
    double spend = Double.POSITIVE_INFINITY;
    int most = Integer.MAX_VALUE;
    boolean rises;
    int questions;

    @Override
    public boolean prunes(double bound) {
      questions++;
      return bound < least;
    }

    @Override
    public double spendLimit() {
      return spend;
    }

    @Override
    public boolean visit(int[] plan, double value) {
      plans.add(plan.clone());
      values.add(value);
      least = rises ? value + 1e-7 : least;
      return plans.size() < most;
    }
  }

  @Test
  void theBoundIsTheBestPolicyUnderReservesAndDetours() {
    for (ProofCase given : exactCases()) {
      Setup setup = new Setup(given);
      long[] budget = given.flat.budget;
      assertThat(PolicyRelaxation.bound(setup.tables(), setup.space))
          .isCloseTo(policy(setup, 0, budget, given.network.dueDate()), within(1e-12))
          .isGreaterThan(given.best - 1e-12);
      assertThat(Optimal.firstBound(setup.context))
          .isCloseTo(policy(setup, 0, budget, given.network.dueDate()), within(1e-11));
    }
  }

  /** So many reserves and cells that a node's states are solved in several runs. */
  @Test
  void aLargeBoundIsTheSameInRunsAndCanBeStopped() {
    NetworkBuilder builder = Network.builder().dueDate(40_000).budget(124);
    for (int i = 0; i < 3; i++) {
      int unit = i == 1 ? 11 : 1;
      int levels = i == 2 ? 2 : 11;
      builder.activity(
          "a" + i,
          "n" + i,
          "n" + (i + 1),
          a -> {
            for (int level = 0; level < levels; level++) {
              double[] days = {1000 - 7 * level * unit, 20_001 - 3 * level * unit};
              a.level(
                  levels == 2 ? 120 * level : level * unit,
                  discrete(days, new double[] {0.5, 0.5}));
            }
          });
    }
    Setup setup = new Setup(builder.build());
    BoundTables tables = setup.tables();
    assertThat((long) tables.steps.states(2) * tables.windows.width(2)).isGreaterThan(3_000_000);
    for (int state = 0; state < tables.steps.states(2); state++) {
      assertThat(tables.row(2, state)).isNotNull();
    }
    assertThat(PolicyRelaxation.bound(tables, setup.space))
        .isCloseTo(policy(setup, 0, setup.space.flat.budget, 40_000), within(1e-12));
    int[] polls = {0};
    setup.relaxation.solve(setup.space, new Effort(ProofCase.SETTINGS, () -> polls[0]++ < 0));
    // Four runs at that node, and one at each of the two before it.
    assertThat(polls[0]).isEqualTo(6);
    assertThat(tables.work()).isBetween(3_700_000L, 3_900_000L);
  }

  /** The definition, by recursion over all outcomes. */
  private static double policy(Setup setup, int node, long[] brought, double timeLeft) {
    FlatNetwork flat = setup.space.flat;
    long[] budget = new long[brought.length];
    Arrays.setAll(budget, r -> Math.min(brought[r], setup.space.cap[r][node]));
    if (IntStream.range(0, budget.length).anyMatch(r -> budget[r] < setup.space.floor[r][node])) {
      return Double.NEGATIVE_INFINITY;
    }
    double sum = timeLeft >= 0 ? setup.goal.worth[node] : 0;
    for (int a : setup.goal.leaving[node]) {
      double best = Double.NEGATIVE_INFINITY;
      for (int level : setup.space.levels(a)) {
        long[] left = new long[budget.length];
        Arrays.setAll(
            left,
            r -> budget[r] - Math.max(flat.cost[r][level], dearest(setup, r, node, flat.to[a])));
        double value = 0;
        for (PointMass outcome : flat.duration(level).pointMasses()) {
          value +=
              outcome.probability() * policy(setup, flat.to[a], left, timeLeft - outcome.value());
        }
        best = Math.max(best, value);
      }
      sum += setup.goal.probability[a] * best;
    }
    return sum;
  }

  private static long dearest(Setup setup, int resource, int from, int to) {
    long most = from == to ? 0 : Integer.MIN_VALUE;
    for (int a : from == to ? new int[0] : setup.space.flat.leaving[from]) {
      long rest = dearest(setup, resource, setup.space.flat.to[a], to);
      most = Math.max(most, setup.space.leastCost(resource, a) + rest);
    }
    return most;
  }

  @Test
  void theSearchShowsExactlyThePlansThatAreWanted() {
    for (ProofCase given : exactCases()) {
      Setup setup = new Setup(given);
      Collector collector = new Collector();
      collector.least = 0.8 * given.best - 1e-7;
      assertThat(setup.search().run(collector, Long.MAX_VALUE, false)).isTrue();
      Set<List<Integer>> wanted =
          given.all.plans.stream()
              .filter(plan -> given.all.objective(plan) >= collector.least)
              .map(plan -> setup.counted(given.flat.numbers(plan)))
              .collect(Collectors.toSet());
      List<List<Integer>> shown = collector.plans.stream().map(setup::counted).toList();
      assertThat(shown).doesNotHaveDuplicates();
      assertThat(Set.copyOf(shown).containsAll(wanted)).isTrue();
      if (given.flat.resources == 1) {
        assertThat(shown).hasSameSizeAs(wanted);
      }
      for (int i = 0; i < shown.size(); i += 7) {
        assertThat(collector.values.get(i))
            .isGreaterThanOrEqualTo(collector.least)
            .isCloseTo(value(setup, collector.plans.get(i)), within(1e-12));
      }
    }
  }

  private static double value(Setup setup, int[] plan) {
    return new ForwardBackwardPass(setup.relaxation.calibrated.grid(), setup.goal, plan).value;
  }

  @Test
  void aSpendLimitLeavesOutExactlyTheDearerPlans() {
    ProofCase ladder = ProofCase.ladder(4, true, 0);
    double[] spends =
        ladder.all.plans.stream()
            .map(ladder.flat::numbers)
            .mapToDouble(ladder.flat::spend)
            .sorted()
            .toArray();
    Collector collector = new Collector();
    collector.spend = spends[spends.length / 10] + 1e-9;
    new Setup(ladder).search().run(collector, Long.MAX_VALUE, false);
    assertThat(collector.plans)
        .hasSize((int) Arrays.stream(spends).filter(spend -> spend < collector.spend).count());
  }

  /** A weaker bound or a worse order would still be right, so only the effort shows them. */
  @Test
  void theSearchForTheBestAsksFewQuestions() {
    List<Network> networks = new ArrayList<>();
    exactCases().subList(0, 40).forEach(given -> networks.add(given.network));
    networks.addAll(List.of(Samples.ladder(6, false, 0), Samples.tree(4, 0), Samples.tree(3, 1)));
    IntStream.range(0, 3).forEach(seed -> networks.add(Samples.mesh(7, seed)));
    int questions = 0;
    long work = 0;
    for (Network network : networks) {
      Collector collector = new Collector();
      collector.rises = true;
      DepthFirstSearch search = new Setup(network).search();
      search.run(collector, Long.MAX_VALUE, false);
      questions += collector.questions;
      work += search.work();
    }
    // As counted when the search was last changed. Lower them when it improves.
    assertThat(questions).isLessThanOrEqualTo(1982);
    assertThat(work).isBetween(2_850_000L, 2_910_000L);
  }

  @Test
  void theFirstPlanOfATreeIsItsBest() {
    for (int seed = 0; seed < 4; seed++) {
      Setup setup = new Setup(Samples.tree(3, seed));
      Collector collector = new Collector();
      collector.rises = true;
      setup.search().run(collector, Long.MAX_VALUE, false);
      assertThat(collector.plans).hasSize(1);
    }
  }

  /** An evaluator overrates one plan, and the check must see that wherever it was ruled out. */
  @Test
  void theCheckingModeFindsAnyPlanThatWasRuledOutWrongly() {
    ProofCase chain = ProofCase.ladder(3, false, 0);
    SearchLimits checked = new SearchLimits(0, 1, 99, 4096, 2e7, 0, 0, 24, 1_000_000);
    for (Plan hidden : chain.all.plans) {
      if (chain.all.objective(hidden) < chain.best - 1e-3) {
        List<Distribution> path = hidden.durations(chain.all.paths.get(0));
        Evaluator wrong =
            chain.evaluator.altered(
                (own, chance) -> Estimate.of(own.equals(path) ? chain.best + 1e-3 : chance, 0));
        Setup setup =
            new Setup(
                new SearchContext(chain.network, Search.start(wrong, ProofCase.SETTINGS), checked));
        Collector collector = new Collector();
        collector.least = chain.best - 5e-4;
        assertThatThrownBy(() -> setup.search().run(collector, Long.MAX_VALUE, false))
            .isInstanceOf(AssertionError.class)
            .hasMessageContaining(hidden + " is worth");
      }
    }
  }

  @Test
  void theSearchEndsWhenItsVisitorItsWorkOrItsEffortDoes() {
    Setup setup = new Setup(ProofCase.ladder(4, true, 0));
    Collector three = new Collector();
    three.most = 3;
    assertThat(setup.search().run(three, Long.MAX_VALUE, false)).isTrue();
    assertThat(three.plans).hasSize(3);
    Collector none = new Collector();
    assertThat(setup.search().run(none, 0, false)).isFalse();
    assertThat(none.plans).isEmpty();
    DepthFirstSearch dive = setup.search();
    Collector first = new Collector();
    assertThat(dive.run(first, 0, true)).isFalse();
    assertThat(first.plans).isNotEmpty();
    DepthFirstSearch longer = setup.search();
    assertThat(longer.run(new Collector(), 10 * dive.work(), true)).isFalse();
    assertThat(longer.work()).isBetween(10 * dive.work(), 12 * dive.work());
    for (int wanted : new int[] {0, 1}) {
      Collector stopped = new Collector();
      Effort effort = new Effort(ProofCase.SETTINGS, () -> stopped.plans.size() >= wanted);
      DepthFirstSearch search =
          new DepthFirstSearch(setup.tables(), setup.space, setup.relaxation.check, effort);
      assertThatThrownBy(() -> search.run(stopped, Long.MAX_VALUE, false))
          .isInstanceOf(SearchStopped.class);
      assertThat(stopped.plans).hasSize(wanted);
      assertThat(stopped.questions > 0).isEqualTo(wanted > 0);
    }
  }
}
