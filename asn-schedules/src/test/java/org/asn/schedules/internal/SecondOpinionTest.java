package org.asn.schedules.internal;

import static org.asn.schedules.internal.Schedule.START;
import static org.asn.schedules.internal.Schedule.days;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.asn.distribution.Distributions;
import org.asn.model.Network;
import org.asn.schedules.internal.Schedule.Kind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/** Holds imports of random schedules against MPXJ's schedulers. */
class SecondOpinionTest {
  private static final int SEEDS = 15 * Integer.getInteger("asn.seeds", 1);
  private static final List<RelationType> TYPES = List.of(RelationType.values());

  private Random random;
  private Schedule schedule;
  private List<Task> tasks;

  private void draw(Kind kind, int seed, List<RelationType> types, int longestLead) {
    random = new Random(seed * 7919L);
    schedule = new Schedule(kind);
    tasks = new ArrayList<>();
    random
        .ints(4, 1, 50)
        .distinct()
        .forEach(day -> schedule.calendar.addCalendarException(START.toLocalDate().plusDays(day)));
    Task opening = schedule.task("opening", 6);
    tasks.add(opening);
    Task previous = opening;
    for (int phase = 0; phase < 3; phase++) {
      Task summary = schedule.summary("phase " + phase);
      for (int i = 0; i < 4; i++) {
        Task task = schedule.task(summary, "t" + phase + i, random.nextInt(17) / 2.0);
        Schedule.link(opening, task);
        random
            .ints(random.nextInt(4), 0, tasks.size())
            .distinct()
            .filter(other -> other > 0)
            .forEach(
                other ->
                    Schedule.link(
                        tasks.get(other),
                        task,
                        types.get(random.nextInt(types.size())),
                        days(random.nextInt(6) - longestLead)));
        // MPXJ lets a constraint pull a task back within a day, so no link may end on that day.
        if (task.getPredecessors().size() == 1) {
          task.setConstraintType(ConstraintType.START_NO_EARLIER_THAN);
          task.setConstraintDate(
              schedule.calendar.getNextWorkStart(START.plusDays(20 + random.nextInt(20))));
        }
        tasks.add(task);
      }
      if (!schedule.isPrimavera() && random.nextBoolean()) {
        Schedule.link(previous, summary, RelationType.FINISH_START, days(random.nextInt(3)));
      }
      previous = summary;
    }
  }

  /** The same finish could be copied from the file. The same finish after a delay cannot. */
  @ParameterizedTest
  @EnumSource
  void aDelayMovesTheFinishAsItDoesInTheScheduler(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      draw(kind, seed, TYPES, 2);
      double planned = schedule.time(schedule.schedule());
      Network network = schedule.read();
      assertThat(network.plannedFinish()).as("seed %d", seed).isCloseTo(planned, within(1e-9));
      assertThat(network.dueDate()).isCloseTo(planned, within(1e-9));

      Task late = tasks.get(1 + random.nextInt(tasks.size() - 1));
      if (!late.getMilestone()) {
        Schedule.setDuration(late, days(25));
        Network delayed =
            network.toBuilder()
                .edit(schedule.id(late), t -> t.clearLevels().level(0, Distributions.constant(25)))
                .build();
        assertThat(delayed.plannedFinish())
            .as("seed %d", seed)
            .isCloseTo(schedule.time(schedule.schedule()), within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void otherCalendarsAndElapsedTimeKeepTheFinish(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      // MPXJ lays the lag of a link to a finish at the task's start, which two calendars tell
      // apart.
      draw(kind, seed, List.of(RelationType.FINISH_START, RelationType.START_START), 0);
      ProjectCalendar everyDay = schedule.everyDay();
      boolean mostly = random.nextBoolean();
      for (Task task : tasks) {
        if ((random.nextInt(5) == 0) != mostly) {
          task.setCalendar(everyDay);
        } else if (!schedule.isPrimavera() && !task.getMilestone() && random.nextInt(6) == 0) {
          Schedule.setDuration(task, Duration.getInstance(3, TimeUnit.ELAPSED_DAYS));
        }
      }
      LocalDateTime finish = schedule.schedule();
      Network network = schedule.read();
      assertThat(network.plannedFinish())
          .as("seed %d: %s", seed, network.warnings())
          .isCloseTo(network.dueDate(), within(1e-9))
          .isBetween(
              network.calendar().orElseThrow().timeAtStartOf(finish.toLocalDate()),
              network.calendar().orElseThrow().timeAtEndOf(finish.toLocalDate()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void progressKeepsTheFinish(Kind kind) {
    for (int seed = 0; seed < SEEDS; seed++) {
      draw(kind, seed, TYPES, 2);
      schedule.schedule();
      LocalDateTime status = schedule.calendar.getDate(START, days(7 + random.nextInt(10)));
      schedule.file.getProjectProperties().setStatusDate(status);
      for (Task task : tasks) {
        double whole =
            task.getDuration().getDuration()
                / (task.getDuration().getUnits() == TimeUnit.HOURS ? 8 : 1);
        double done = Math.min(whole, schedule.time(status) - schedule.time(task.getStart()));
        if (whole == 0 && task.getStart().isBefore(status)) {
          task.setActualStart(task.getStart());
          task.setActualFinish(task.getStart());
        } else if (done > 0) {
          double left = done == whole ? 0 : whole - done + random.nextInt(4);
          schedule.progress(task, task.getStart(), done, left);
        }
      }
      double finish = schedule.time(schedule.schedule());
      Network network = schedule.read();
      assertThat(network.plannedFinish())
          .as("seed %d: %s", seed, network.warnings())
          .isCloseTo(finish, within(1e-9));
    }
  }
}
