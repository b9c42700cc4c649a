package org.asn.optimizer;

import static org.asn.distribution.Distributions.beta;
import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.cumulative;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.gamma;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.internal.route.PlanSpace;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.NetworkPath;
import org.asn.model.Plan;
import org.asn.optimizer.internal.grid.AdversarialBound;
import org.asn.optimizer.internal.grid.CalibratedGrid;
import org.asn.optimizer.internal.grid.ForwardBackwardPass;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.search.PolicyRelaxation;
import org.asn.optimizer.internal.search.SearchContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A grid's margin and bounds against quadrature, for every plan and on grids that are coarse. */
class GridErrorTest {
  /** What quadrature itself may be off by. */
  private static final double EXACT = 2e-9;

  static IntStream seeds() {
    return RandomNetworks.seeds(12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMarginHoldsForEveryPlanOfARandomNetwork(int seed) {
    for (double target : new double[] {1, 1e-5}) {
      checkMargins(ProofCase.random(seed), target);
    }
  }

  static IntStream shapes() {
    return IntStream.range(0, 5);
  }

  /** One duration and then constants have a chance in closed form, so many places can be tried. */
  @ParameterizedTest
  @MethodSource("shapes")
  void theMarginHoldsForACornerWithinACellOfTheDueDate(int shape) {
    SplittableRandom random = new SplittableRandom(shape);
    Distribution bell = normal(25, 4);
    for (int i : RandomNetworks.seeds(30).toArray()) {
      double wait = random.nextDouble(1, 4);
      double at = 30 - wait + random.nextDouble(-1, 1) * (i % 2 == 0 ? 0.5 : 0.02);
      double jump = Math.pow(10, random.nextDouble(-5, -2));
      Distribution first =
          switch (shape) {
            case 0 -> uniform(at - 5, at);
            case 1 -> triangular(at - 9, at, at + 1);
            case 2 -> beta(0.5, 2, at, at + 9);
            case 3 -> cumulative(new double[] {0, at, 40}, new double[] {0, 0.9, 1});
            default -> Distribution.of(0, 60, t -> (1 - jump) * bell.cdf(t) + (t < at ? 0 : jump));
          };
      NetworkBuilder builder = Network.builder().dueDate(30).budget(0);
      builder.activity("x", "s", "m0", a -> a.level(0, first));
      int waits = 1 + i % 5;
      for (int j = 0; j < waits; j++) {
        builder.activity("y" + j, "m" + j, "m" + (j + 1), a -> a.level(0, constant(wait / waits)));
      }
      SearchContext context = new SearchContext(builder.build(), ProofCase.random(0).search());
      Goal goal = Goal.whole(context.flat);
      CalibratedGrid grid =
          context.calibrator.choose(goal, context.allPlans(), i % 3 == 0 ? 1e-2 : 1e-6, 1e5);
      double value = new ForwardBackwardPass(grid.grid(), goal, context.cheapestPlan()).value;
      assertThat(first.cdf(30 - wait)).isBetween(grid.atLeast(value), value + grid.marginAt(value));
    }
  }

  /** The margin shrinks in the tails, and a lognormal's left tail is the steepest in use. */
  @Test
  void theMarginHoldsFarInATail() {
    for (double dueDate = 6; dueDate < 7.6; dueDate += 0.25) {
      Network network =
          Network.builder()
              .dueDate(dueDate)
              .budget(0)
              .activity("a", "s", "m", a -> a.level(0, constant(5)))
              .activity("b", "m", "n", a -> a.level(0, lognormal(3, 1)))
              .activity("c", "n", "t", a -> a.level(0, lognormal(2, 2 / 3.0)))
              .build();
      checkMargins(new ProofCase(network), 1e-6);
    }
  }

  @ParameterizedTest
  @EnumSource(NearTiesTest.Corner.class)
  void theMarginHoldsWhereverACornerFalls(NearTiesTest.Corner corner) {
    for (double at = 28.5; at < 31.5; at += 0.37) {
      List<Distribution> rough = corner.at(at);
      Network network =
          Network.builder()
              .dueDate(30)
              .budget(2)
              .activity("x", "s", "m", a -> a.level(0, normal(25, 3)).level(1, rough.get(0)))
              .activity("y", "m", "t", a -> a.level(0, gamma(9, 0.4)).level(1, rough.get(1)))
              .build();
      checkMargins(ProofCase.shared(corner + " at " + at, () -> network), 1);
    }
  }

  /** No one outcome is likely, but their sums pile up on whole numbers, far closer than a cell. */
  @Test
  void manySmallPointMassesAddUpToAJump() {
    double[] days = IntStream.rangeClosed(1, 100).asDoubleStream().toArray();
    Distribution whole = discrete(days, IntStream.range(0, 100).mapToDouble(i -> 0.01).toArray());
    NetworkBuilder builder = Network.builder().dueDate(250).budget(1);
    for (int i = 0; i < 4; i++) {
      builder.activity("a" + i, "n" + i, "n" + (i + 1), a -> a.level(0, whole));
    }
    builder.activity("last", "n4", "t", a -> a.level(0, whole).level(1, normal(50, 10)));
    checkMargins(new ProofCase(builder.build()), 1e-6);
  }

  private static void checkMargins(ProofCase given, double target) {
    SearchContext context = given.context(ProofCase.USUAL);
    PlanSpace space = context.allPlans();
    Goal whole = Goal.whole(context.flat);
    CalibratedGrid grid = context.calibrator.choose(whole, space, target, 1e6);
    Goal any = Goal.anySink(context.flat);
    CalibratedGrid each = context.calibrator.chooseForEachPath(any, space, target, 1e6);
    NetworkPath path = given.all.paths.get(0);
    Goal along = Goal.along(context.flat, path);
    CalibratedGrid own = context.calibrator.choose(along, space, target, 1e6);
    for (Plan plan : given.all.plans) {
      int[] levels = context.flat.numbers(plan);
      double value = new ForwardBackwardPass(grid.grid(), whole, levels).value;
      assertThat(given.all.objective(plan))
          .isBetween(grid.atLeast(value) - EXACT, value + grid.margin() + EXACT);
      double chance = new ForwardBackwardPass(own.grid(), along, levels).value;
      double margin = own.marginAt(chance) + EXACT;
      assertThat(given.all.chance(plan, path))
          .isBetween(own.twoSided() ? chance - margin : 0, chance + margin);
      double worst =
          new AdversarialBound(each, any, a -> new int[] {levels[a]}, context.effort)
              .ahead[0].weigh(each.grid().start());
      assertThat(given.all.worstPath(plan)).isGreaterThan(worst - each.marginAt(worst) - EXACT);
    }
    PolicyRelaxation relaxation = context.relax(whole, grid, space);
    assertThat(PolicyRelaxation.bound(relaxation.solve(space, context.effort), space))
        .isGreaterThan(given.best - grid.margin() - EXACT);
  }

  /**
   * After a first duration with an edge, two levels are equally good at a time just past that edge.
   * The best policy's value has a corner there, which the edge's negative weights undershoot.
   */
  @ParameterizedTest
  @MethodSource("firstDurations")
  void aCornerOfTheBoundBesideAnEdgeOfTheArrivalsIsCushioned(Distribution first) {
    for (double past = 0.05; past < 2.5; past += 0.11) {
      double left = 20 - past;
      Network network =
          Network.builder()
              .dueDate(30)
              .budget(1)
              .activity("a", "s", "m", a -> a.level(0, first))
              .activity("b", "m", "t", a -> a.level(0, normal(left, 2)).level(1, normal(left, 4)))
              .build();
      SearchContext context = new SearchContext(network, ProofCase.random(0).search());
      PlanSpace space = context.allPlans();
      Goal goal = Goal.whole(context.flat);
      CalibratedGrid grid = context.calibrator.choose(goal, space, 1e-4, 1e9);
      double bound =
          PolicyRelaxation.bound(
              context.relax(goal, grid, space).solve(space, context.effort), space);
      double least =
          new AdversarialBound(grid, goal, space::levels, context.effort)
              .ahead[0].weigh(grid.grid().start());
      double better = new ForwardBackwardPass(grid.grid(), goal, new int[] {0, 1}).value;
      double worse = new ForwardBackwardPass(grid.grid(), goal, new int[] {0, 2}).value;
      assertThat(bound).isBetween(better - 1e-8, better + 0.02);
      assertThat(least).isBetween(worse - 0.02, worse + 1e-8);
    }
  }

  static List<Distribution> firstDurations() {
    return List.of(constant(10), constant(9.7), uniform(7, 10));
  }

  @Test
  void aCornerAwayFromTheDueDateCostsNoMargin() {
    Network network =
        Network.builder()
            .dueDate(30)
            .budget(1)
            .activity("a", "s", "t", a -> a.level(0, uniform(20, 45)).level(1, uniform(10, 35)))
            .build();
    SearchContext context = new ProofCase(network).context(ProofCase.USUAL);
    CalibratedGrid grid =
        context.calibrator.choose(Goal.whole(context.flat), context.allPlans(), 1e-8, 1e9);
    assertThat(grid.margin()).isLessThan(1e-8);
    assertThat(grid.grid().last).isLessThan(70);
  }
}
