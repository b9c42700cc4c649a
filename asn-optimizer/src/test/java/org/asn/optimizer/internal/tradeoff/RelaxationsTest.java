package org.asn.optimizer.internal.tradeoff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.asn.internal.math.Times;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.tradeoff.FixedNetworks.Amounts;
import org.junit.jupiter.api.Test;

class RelaxationsTest {
  private static final int SEEDS = 100 * Integer.getInteger("asn.seeds", 1);

  /** The two share no solver and no formulation. */
  @Test
  void theFlowAndThePathsGiveOneOptimum() {
    int feasible = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Network network = FixedNetworks.random(new Random(seed * 7919L), 40, Amounts.CONTINUOUS);
      Purchases purchases = new Purchases(network);
      double[] room = new double[purchases.room.length];
      Arrays.fill(room, Double.POSITIVE_INFINITY);
      Programme programme = Programme.leastCost(purchases, network.dueDate() * 0.93, room);
      PathRelaxation paths =
          new PathRelaxation(programme, purchases.choosing(), new double[purchases.size]);
      DualSimplex simplex = paths.newSimplex();
      feasible += simplex.solve(paths, Double.POSITIVE_INFINITY, () -> true) ? 1 : 0;

      assertThat(FlowRelaxation.solve(programme, () -> false))
          .as("seed %d", seed)
          .isCloseTo(simplex.bound(new double[paths.size]), within(1e-6));
    }
    assertThat(feasible).isBetween(SEEDS / 2, SEEDS - 1);
  }

  /** In a whole search, the annealing would find the best plan and so hide a wrong pruning. */
  @Test
  void branchAndBoundAloneAgreesWithBruteForce() {
    for (int seed = 0; seed < 2 * SEEDS; seed++) {
      Amounts amounts = seed % 2 == 0 ? Amounts.LEVELS : Amounts.STEPS;
      Network network = FixedNetworks.random(new Random(seed * 7919L), 8 - seed % 2 * 4, amounts);
      Purchases purchases = new Purchases(network);
      Programme programme = Programme.leastCost(purchases, network.dueDate(), purchases.room);
      PathRelaxation all =
          new PathRelaxation(programme, purchases.choosing(), new double[purchases.size]);
      BranchAndBound tree =
          new BranchAndBound(
              all,
              () -> Double.POSITIVE_INFINITY,
              new Pseudocosts(purchases.size + 1),
              () -> false);
      double least =
          FixedNetworks.plans(network).stream()
              .filter(plan -> Times.isWithin(FixedNetworks.finish(plan), network.dueDate()))
              .filter(Plan::isAffordable)
              .mapToDouble(plan -> purchases.cost(plan.worstSpend()) - purchases.baseCost)
              .min()
              .orElse(Double.POSITIVE_INFINITY);
      while (!tree.isFinished()) {
        assertThat(tree.bound()).as("seed %d", seed).isLessThanOrEqualTo(least + 1e-6);
        tree.advance(1);
      }

      assertThat(tree.isProven()).as("seed %d", seed).isTrue();
      assertThat(programme.value()).as("seed %d", seed).isCloseTo(least, within(1e-6));
    }
  }

  @Test
  void aContractedScheduleEndsWhenTheWholeOneDoes() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(seed * 7919L);
      Purchases purchases = new Purchases(FixedNetworks.random(random, 30, Amounts.LEVELS));
      int[] free = IntStream.of(purchases.choosing()).filter(t -> random.nextInt(6) == 0).toArray();
      double[] durations = purchases.slowest.clone();
      Contraction window = new Contraction(purchases.schedule, free, durations);
      IntStream.of(free).forEach(task -> durations[task] = random.nextDouble(40));
      double[] kept = IntStream.of(window.tasks).mapToDouble(task -> durations[task]).toArray();

      assertThat(window.schedule.finish(kept))
          .as("seed %d", seed)
          .isCloseTo(purchases.schedule.finish(durations), within(1e-9));
    }
  }
}
