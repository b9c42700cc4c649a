package org.asn.optimizer;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import org.asn.engine.internal.sampling.Gaussian;
import org.asn.evaluation.Assessment;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Join;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Run;
import org.asn.model.Split;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

/** Advice for parallel work, against closed forms. */
class StatusUpdateTest {
  private static final Asn ASN =
      Asn.create()
          .withSettings(
              Settings.defaults().withTolerance(0.004).withTimeLimit(Duration.ofMinutes(2)));

  private static final Network HOUSE =
      Network.builder()
          .dueDate(20)
          .budget(5)
          .task("walls", t -> t.level(0, uniform(4, 8)))
          .task("order", t -> t.level(0, uniform(5, 15)))
          .task("roof", t -> t.after("walls").level(0, uniform(10, 14)).level(3, uniform(4, 8)))
          .task("fit", t -> t.after("order").level(0, constant(8)).level(3, constant(6)))
          .task("key", t -> t.after("roof", "fit").level(0, constant(0)))
          .build();

  private static List<String> ids(Run run) {
    return run.next().stream().map(Activity::id).toList();
  }

  @Test
  void aRunningTaskIsConditionedOnItsTimeSoFar() {
    Run run = Run.start(HOUSE).after("walls", 0, 7).withRunning("order", Amount.of(0), 9);
    Advice advice = ASN.advise(run);
    assertThat(run.now()).isEqualTo(9);
    assertThat(ids(run)).containsExactly("roof");
    // Nothing starts before 9. A fast roof is safe, and the order then has 3 of its 6 days.
    assertThat(advice.allocation().get(HOUSE.activity("roof")).amount()).isEqualTo(Amount.of(3));
    assertThat(advice.allocation().keySet())
        .extracting(Activity::id)
        .containsExactly("roof", "fit", "key");
    assertThat(advice.probability()).isCloseTo(0.5, within(advice.error()));
  }

  @Test
  void whatCanStartFollowsEachKindOfLink() {
    for (Link link : Link.values()) {
      Network network =
          Network.builder()
              .dueDate(9)
              .task("first", t -> t.level(0, uniform(2, 4)))
              .task("paint", t -> t.after("first").level(0, uniform(2, 4)))
              .task("floor", t -> t.after("paint", link, 0).level(0, constant(3)))
              .build();
      assertThat(ids(Run.start(network))).as(link.name()).containsExactly("first");
      Run painting = Run.start(network).after("first", 0, 2).withRunning("paint", Amount.of(0), 1);
      assertThat(ids(painting))
          .as(link.name())
          .isEqualTo(link == Link.FS ? List.of() : List.of("floor"));
    }
  }

  @Test
  void aRaceIsOverWhenItsFirstRunnerEnds() {
    Network race =
        Network.builder()
            .dueDate(6)
            .node("s", n -> n.split(Split.ALL))
            .node("j", n -> n.join(Join.FIRST))
            .activity("a", "s", "j", a -> a.level(0, uniform(2, 6)))
            .activity("b", "s", "j", a -> a.level(0, uniform(2, 20)))
            .activity("c", "j", "e", a -> a.level(0, uniform(0, 4)))
            .build();
    Run won = Run.start(race).after("a", 0, 5).withRunning("b", Amount.of(0), 5);
    assertThat(ids(won)).containsExactly("c");
    assertThat(ASN.advise(won).probability()).isCloseTo(0.25, within(0.004));
    for (double last : new double[] {0.5, 3}) {
      Run ended = won.after("c", 0, last).withRunning("b", Amount.of(0), 9);
      assertThat(ended.isFinished()).isTrue();
      assertThat(ended.isLate()).isEqualTo(last > 1);
      assertThat(ASN.advise(ended).probability()).isEqualTo(last > 1 ? 0 : 1);
    }
  }

  @Test
  void aChainAndALoopThatWasLeftTakeWorkOutOfOrder() {
    NetworkBuilder draft =
        Network.builder()
            .dueDate(7)
            .task("a", t -> t.level(0, uniform(0, 4)))
            .task("b", t -> t.after("a").level(0, constant(9)))
            .task("c", t -> t.after("b").level(0, constant(9)))
            .task("d", t -> t.after("c").level(0, constant(1)));
    for (Network network :
        List.of(draft.build(), draft.edit("c", t -> t.rework(0.5, "b", 2)).build())) {
      Run run = Run.start(network).after("b", 0, 2).after("c", 0, 1).after("d", 0, 1);
      assertThat(run.warnings()).isNotEmpty();
      assertThat(ASN.advise(run).probability()).isCloseTo(0.75, within(0.004));
    }
  }

  @Test
  void workOutOfOrderCountsOnceAndIsWarnedOf() {
    Run run = Run.start(HOUSE).after("roof", 0, 5).after("order", 0, 6).after("fit", 0, 8);
    assertThat(run.warnings()).singleElement().asString().contains("roof", "out of order");
    assertThat(ids(run)).containsExactly("walls");
    assertThat(ASN.advise(run).probability()).isCloseTo(0.5, within(0.004));
    assertThatThrownBy(() -> run.after("roof", 0, 1)).hasMessageContaining("already done");
  }

  @Test
  void roundsAndChoicesAreReadFromTheRecord() {
    Network network =
        Network.builder()
            .dueDate(9)
            .task("side", t -> t.level(0, constant(1)))
            .task("code", t -> t.level(0, constant(2)))
            .task("test", t -> t.after("code").level(0, constant(1)).rework(0.5, "code", 2))
            .task(
                "ship",
                t -> t.after("test").choice("verdict").probability(0.8).level(0, constant(1)))
            .task(
                "drop",
                t ->
                    t.after("test")
                        .choice("verdict")
                        .probability(0.2)
                        .weight(0)
                        .level(0, constant(0)))
            .build();
    Run tested = Run.start(network).after("side", 0, 1).after("code", 0, 2).after("test", 0, 1);
    assertThat(ASN.advise(tested).objective()).isCloseTo(0.75 * 0.8, within(0.004));
    Run again = tested.after("code", 0, 2);
    assertThat(ids(again)).containsExactly("test");
    assertThat(ASN.advise(again).objective()).isCloseTo(0.5 * 0.8, within(0.004));
    Run dropped = tested.after("drop", 0, 0);
    assertThat(dropped.warnings()).isEmpty();
    assertThat(ASN.advise(dropped).state()).isEqualTo(Advice.State.FINISHED);
    assertThat(ASN.advise(dropped).objective()).isZero();
    assertThat(ASN.advise(tested.after("ship", 0, 1)).objective()).isEqualTo(1);
  }

  /** Given a score of 2, the other's is normal with mean 2 r and variance 1 - r^2. */
  @Test
  void aFinishedTaskTellsOfACorrelatedOne() {
    Network network =
        Network.builder()
            .dueDate(24)
            .correlation(0.6)
            .task("a", t -> t.level(0, normal(10, 1)))
            .task("b", t -> t.after("a").level(0, normal(10, 1)))
            .build();
    Run run = Run.start(network).after("a", 0, 12);
    double chance = Gaussian.chance((2 - 1.2) / 0.8);
    assertThat(ASN.advise(run).probability()).isCloseTo(chance, within(0.004));
    double already = Gaussian.chance((1 - 1.2) / 0.8);
    assertThat(ASN.advise(run.withRunning("b", Amount.of(0), 11)).probability())
        .isCloseTo((chance - already) / (1 - already), within(0.004));
  }

  @Test
  void atTheStartAdviceIsTheBestPlan() {
    for (RandomProjects.Shape shape : RandomProjects.Shape.values()) {
      Network network = RandomProjects.of(shape, 2, true, 0);
      Assessment whole = ASN.evaluate(network.cheapestPlan());
      assertThat(ASN.advise(Run.start(network)).objective())
          .as(shape.name())
          .isCloseTo(whole.objective(), within(0.012));
    }
  }
}
