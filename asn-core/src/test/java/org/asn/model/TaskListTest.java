package org.asn.model;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.pert;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Task lists, loops and calendars in the model. */
class TaskListTest {
  private static NetworkBuilder draft() {
    return Network.builder().dueDate(30);
  }

  private static ActivityBuilder day(ActivityBuilder task) {
    return task.level(1, constant(1));
  }

  @Test
  void badLinksNameTheTasks() {
    assertThatThrownBy(
            () ->
                draft()
                    .task("dig", t -> day(t).after("pour"))
                    .task("pour", t -> day(t).after("dig"))
                    .build())
        .hasMessageContaining("dig after pour after dig");
    assertThatThrownBy(
            () ->
                draft().task("walls", t -> day(t)).task("roof", t -> day(t).after("wals")).build())
        .hasMessageContainingAll("'roof'", "'wals'", "Did you mean 'walls'");
    assertThatThrownBy(
            () -> draft().task("a", t -> day(t)).task("b", t -> day(t).rework(0.1, "a")).build())
        .hasMessageContaining("does not come before it");
    assertThatThrownBy(() -> draft().task("a", t -> day(t).rework(1, "a")).build())
        .hasMessageContaining("for ever");
    assertThatThrownBy(
            () ->
                draft()
                    .task("a", t -> day(t).choice("c").probability(0.5))
                    .task("b", t -> day(t).choice("c").probability(0.3))
                    .build())
        .hasMessageContainingAll("(a, b)", "0.8");
    assertThatThrownBy(
            () ->
                draft()
                    .task("a", t -> day(t).choice("c").probability(0.5))
                    .task("b", t -> day(t).after("a").choice("c").probability(0.5))
                    .build())
        .hasMessageContaining("same choice");
  }

  @Test
  void doubtfulBranchesOfferBothReadings() {
    assertThatThrownBy(
            () ->
                draft()
                    .activity("a", "s", "e", a -> day(a))
                    .activity("b", "s", "e", a -> day(a))
                    .build())
        .hasMessageContainingAll("chance", "split 'all'");
    assertThat(
            draft()
                .task("a", t -> day(t).probability(0.3))
                .task("b", t -> day(t).probability(0.7))
                .build()
                .warnings())
        .singleElement()
        .asString()
        .contains("choice");
  }

  @Test
  void parallelWorkInALoopMustMeetInsideIt() {
    NetworkBuilder draft =
        draft()
            .node("s", n -> n.split(Split.ALL))
            .activity("a", "s", "g", a -> day(a))
            .activity("b", "s", "e", a -> day(a))
            .activity("back", "g", "s", a -> day(a).probability(0.5).atMost(1))
            .activity("on", "g", "e", a -> day(a).probability(0.5));
    assertThatThrownBy(draft::build).hasMessageContaining("does not meet again");
  }

  @Test
  void anUnlimitedLoopThatCostsIsJudgedJointly() {
    NetworkBuilder draft = draft().budget(9).task("a", t -> day(t).rework(0.75, "a"));
    Network network = draft.build();
    assertThat(network.budgetRule()).isEqualTo(BudgetRule.JOINT);
    assertThat(network.cheapestPlan().spendLimit()).isEmpty();
    assertThat(network.cheapestPlan().expectedSpend()).isEqualTo(Amount.of(4));
    assertThatThrownBy(() -> draft.budgetRule(BudgetRule.ALWAYS).build())
        .hasMessageContainingAll("'a'", "joint");
  }

  @Test
  void aTangleOfChoicesIsOverestimatedAndSaysSo() {
    NetworkBuilder draft = draft();
    for (int i = 0; i < 48; i++) {
      String label = "c" + i / 2;
      draft.task("t" + i, t -> day(t).choice(label).probability(0.5));
    }
    for (int i = 0; i < 48; i++) {
      String[] before = {"t" + i, "t" + (47 - i), "t" + (7 * i + 3) % 48};
      draft.task("u" + i, t -> day(t).after(before));
    }
    Network network = draft.build();
    assertThat(network.cheapestPlan().worstSpend()).isEqualTo(Amount.of(96));
    assertThat(network.warnings()).anyMatch(warning -> warning.cause().contains("overestimate"));
  }

  @Test
  void datesAreThoseOfCountingDayByDay() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 50; trial++) {
      LocalDate start = LocalDate.of(2027, 1, 1).plusDays(random.nextInt(400));
      Set<DayOfWeek> days =
          EnumSet.of(
              DayOfWeek.of(1 + random.nextInt(7)),
              DayOfWeek.of(1 + random.nextInt(7)),
              DayOfWeek.MONDAY);
      List<LocalDate> holidays = random.ints(9, -5, 60).mapToObj(start::plusDays).toList();
      ProjectCalendar calendar =
          ProjectCalendar.startingOn(start).withWorkDays(days).withHolidays(holidays);
      int worked = 0;
      for (LocalDate day = start; worked < 30; day = day.plusDays(1)) {
        assertThat(calendar.timeAtStartOf(day)).isEqualTo(worked);
        if (days.contains(day.getDayOfWeek()) && !holidays.contains(day)) {
          assertThat(
                  List.of(
                      calendar.startDate(worked),
                      calendar.finishDate(worked + 0.5),
                      calendar.finishDate(++worked)))
              .containsOnly(day);
        }
        assertThat(calendar.timeAtEndOf(day)).isEqualTo(worked);
      }
    }
  }

  @Test
  void continuousAmountsMoveEveryParameter() {
    Activity task =
        draft()
            .budget(99)
            .task(
                "a",
                t ->
                    t.continuous(new BigDecimal("5"))
                        .level(10, pert(4, 8, 16))
                        .level(50, pert(2, 4, 8)))
            .build()
            .activity("a");
    assertThat(task.levelAt(Amount.of(20)).orElseThrow().duration().definition())
        .isEqualTo(pert(3.5, 7, 14).definition());
    assertThat(task.levelAt(Amount.of(21))).isEmpty();
    assertThat(task.levelNear(0.3)).isEqualTo(task.levelAt(Amount.of(20)).orElseThrow());
    assertThat(task.ladder(100)).hasSize(9);
    assertThatThrownBy(
            () ->
                draft()
                    .budget(9)
                    .task("a", t -> t.continuous().level(1, constant(2)).level(2, uniform(0, 1)))
                    .build())
        .hasMessageContaining("different ways");
  }

  @Test
  void progressIsPinnedAndACopyKeepsIt() {
    Network network =
        draft()
            .statusTime(6)
            .task("done", t -> t.level(5, constant(9)).actual(1, 4))
            .task("going", t -> t.after("done").level(0, constant(2)).actual(3))
            .task("next", t -> t.after("going", Link.SS, 7).level(0, constant(1)))
            .build();
    assertThat(network.plannedFinish()).isEqualTo(11);
    Run run = Run.recordedIn(network);
    assertThat(run).hasToString("[done:5:0], running [going:0:0], at 6");
    assertThat(run.warnings()).isEmpty();
    assertThat(network.toBuilder().build().plannedFinish()).isEqualTo(11);
    assertThat(
            network.toBuilder()
                .edit("next", t -> t.clearLevels().level(0, constant(4)))
                .build()
                .plannedFinish())
        .isEqualTo(14);
  }
}
