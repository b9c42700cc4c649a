package org.asn.optimizer.internal.tradeoff;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.asn.evaluation.Evaluator;
import org.asn.internal.math.Times;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Plan;
import org.asn.model.ProjectCalendar;
import org.asn.optimizer.internal.tradeoff.FixedNetworks.Amounts;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TimeCostTradeOffTest {
  private static final int SEEDS = 120 * Integer.getInteger("asn.seeds", 1);
  private static final Evaluator EVALUATOR = Plugins.discover().get(Evaluator.class, "quadrature");
  private static final Settings NO_LIMIT = Settings.defaults().withExhaustive(true);

  private static Proposal solve(Network network) {
    assertThat(TimeCostTradeOff.takes(network)).isTrue();
    return TimeCostTradeOff.solve(network, Search.start(EVALUATOR, NO_LIMIT));
  }

  private static double cost(Plan plan) {
    Amount budget = plan.network().budget();
    Amount spend = plan.worstSpend();
    return budget.isBare()
        ? spend.value().doubleValue()
        : plan.network().resources().stream()
            .filter(name -> budget.get(name).signum() > 0)
            .mapToDouble(name -> spend.get(name).doubleValue() / budget.get(name).doubleValue())
            .sum();
  }

  /** With free amounts, brute force tries only a ladder, so the solver may do better. */
  @ParameterizedTest
  @EnumSource(Amounts.class)
  void noPlanIsEarlierOrCheaper(Amounts amounts) {
    int late = 0;
    for (int seed = 0; seed < SEEDS; seed++) {
      Network network =
          FixedNetworks.random(
              new Random(seed * 7919L), amounts == Amounts.LEVELS ? 7 : 4, amounts);
      if (!network.isAffordable()) {
        continue;
      }
      Proposal proposal = solve(network);
      String name = "seed " + seed + ": " + proposal.plan() + " " + proposal.notes();
      double finish = Math.max(network.dueDate(), FixedNetworks.finish(proposal.plan()));
      boolean onTime = Times.isWithin(finish, network.dueDate());
      double slack = amounts == Amounts.CONTINUOUS ? 1e-3 : 1e-6;
      double cost = cost(proposal.plan());
      late += onTime ? 0 : 1;

      assertThat(proposal.plan().isAffordable()).as(name).isTrue();
      assertThat(proposal.isProven()).as(name).isTrue();
      assertThat(proposal.upperBound()).as(name).hasValue(onTime ? 1 : 0);
      assertThat(proposal.notes()).as(name).noneMatch(note -> note.contains("found"));
      for (Plan plan : FixedNetworks.plans(network)) {
        double other = Math.max(network.dueDate(), FixedNetworks.finish(plan));
        if (Times.isWithin(other, finish) && plan.isAffordable()) {
          assertThat(Times.isWithin(other, network.dueDate())).as(name).isEqualTo(onTime);
          assertThat(other).as(name).isGreaterThan(finish - slack);
          assertThat(cost(plan)).as(name).isGreaterThan(cost - slack);
        }
      }
    }
    assertThat(late).isBetween(SEEDS / 10, SEEDS * 9 / 10);
  }

  private static NetworkBuilder fork(Consumer<ActivityBuilder> kind) {
    return Network.builder()
        .task("a", a -> kind.accept(a.level(10, constant(6)).level(25, constant(3))))
        .task("b", a -> kind.accept(a.after("a").level(0, constant(9)).level(10, constant(2))))
        .task("c", a -> kind.accept(a.after("a").level(0, constant(8)).level(14, constant(5))));
  }

  /** The first day costs 10/7 on b alone, and then a at 5 a day beats b and c at 10/7 + 14/3. */
  @Test
  void aLinearProgrammeIsSolvedAndRoundedToMeetTheDate() {
    Plan plan = solve(fork(ActivityBuilder::continuous).dueDate(12).budget(99).build()).plan();

    assertThat(cost(plan)).isCloseTo(10 + 10 / 7.0 + 10, within(1e-5));
    assertThat(plan.level("a").amount()).hasToString("20");
    assertThat(FixedNetworks.finish(plan)).isLessThanOrEqualTo(12);
  }

  /** In a chain, the cheapest days are bought first: 1,000 at 1, 1,000 at 2 and 500.5 at 3. */
  @Test
  void aLinearProgrammeTooLargeForATableauIsSolved() {
    NetworkBuilder chain = Network.builder().dueDate(3499.5).budget(1e6);
    for (int i = 0; i < 3000; i++) {
      int price = 1 + i % 3;
      String[] before = i == 0 ? new String[0] : new String[] {"t" + (i - 1)};
      chain.task(
          "t" + i,
          a -> a.after(before).continuous().level(0, constant(2)).level(price, constant(1)));
    }
    Proposal proposal = solve(chain.build());

    assertThat(cost(proposal.plan())).isEqualTo(4501.5);
    assertThat(proposal.notes().get(0)).contains("is proven");
  }

  @Test
  void aVeryFineStepIsKept() {
    Network network =
        fork(a -> a.continuous(new BigDecimal("0.00001"))).dueDate(12).budget(99).build();

    assertThat(solve(network).plan().level("b").amount()).hasToString("1.42858");
  }

  @Test
  void aHopelessDateGivesTheEarliestThatTheBudgetReaches() {
    ProjectCalendar calendar = ProjectCalendar.startingOn(LocalDate.of(2027, 1, 4));
    Proposal proposal = solve(fork(a -> {}).calendar(calendar).dueDate(5).budget(40).build());

    assertThat(cost(proposal.plan())).isEqualTo(34);
    assertThat(proposal.notes().get(0)).contains("cannot reach", "2027-01-18 (11 working days)");
  }

  @Test
  void aSlowerLevelIsBoughtWhereItStartsATaskSooner() {
    Network network =
        Network.builder()
            .dueDate(12)
            .budget(5)
            .task("a", a -> a.level(0, constant(10)))
            .task("b", a -> a.after("a", Link.FF, 0).level(1, constant(2)).level(3, constant(6)))
            .task("c", a -> a.after("b", Link.SS, 0).level(0, constant(8)))
            .build();

    assertThat(solve(network).plan().level("b").amount()).hasToString("3");
  }

  @Test
  void whatIsLeftToChanceIsNotTaken() {
    for (Consumer<ActivityBuilder> chance :
        List.<Consumer<ActivityBuilder>>of(
            a -> a.probability(0.5),
            a -> a.level(30, uniform(1, 2)),
            a -> a.rework(0.1, "d", 1),
            a -> a.level(Amount.of(30), constant(1), "", 0.5))) {
      NetworkBuilder builder = fork(a -> {}).dueDate(9).budget(99);
      builder.task("d", a -> chance.accept(a.level(1, constant(1))));

      assertThat(TimeCostTradeOff.takes(builder.build())).isFalse();
    }
  }

  /** Stops the search at ever later points, until it has the proof. */
  @Test
  void aSearchThatIsStoppedClaimsOnlyWhatIsTrue() {
    int gaps = 0;
    for (int seed = 0; seed < SEEDS / 10; seed++) {
      Network network = FixedNetworks.random(new Random(seed * 7919L), 40, Amounts.LEVELS);
      Proposal full = network.isAffordable() ? solve(network) : null;
      for (int looks = 0; full != null && looks < 300; looks = 2 * looks + 1) {
        AtomicInteger left = new AtomicInteger(looks);
        Settings settings = NO_LIMIT.withCancellation(() -> left.decrementAndGet() < 0);
        Proposal cut = TimeCostTradeOff.solve(network, Search.start(EVALUATOR, settings));
        String last = cut.notes().get(cut.notes().size() - 1);

        assertThat(cut.plan().isAffordable()).isTrue();
        assertThat(cut.upperBound().orElseThrow())
            .isGreaterThanOrEqualTo(full.upperBound().orElseThrow());
        if (last.contains("meets the due date")) {
          double gap =
              last.contains("up to")
                  ? Double.parseDouble(last.replaceAll(".*up to (\\S+) .*", "$1"))
                  : 0;
          gaps += gap > 0 ? 1 : 0;
          assertThat(cost(cut.plan()) - gap).as(last).isLessThan(cost(full.plan()) + 1e-9);
        } else if (cut.notes().get(0).contains("that it can reach")) {
          assertThat(cut.notes().get(0)).isEqualTo(full.notes().get(0));
        }
      }
    }
    assertThat(gaps).isPositive();
  }
}
