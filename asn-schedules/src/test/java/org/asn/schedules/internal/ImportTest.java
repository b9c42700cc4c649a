package org.asn.schedules.internal;

import static org.asn.schedules.internal.Schedule.FILES;
import static org.asn.schedules.internal.Schedule.days;
import static org.asn.schedules.internal.Schedule.evening;
import static org.asn.schedules.internal.Schedule.link;
import static org.asn.schedules.internal.Schedule.morning;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import org.asn.io.NetworkFiles;
import org.asn.model.Network;
import org.asn.model.ProjectCalendar;
import org.asn.schedules.internal.Schedule.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.mpxj.ActivityType;
import org.mpxj.ConstraintType;
import org.mpxj.Duration;
import org.mpxj.LocalTimeRange;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.TaskMode;
import org.mpxj.TimeUnit;

/** Small schedules whose answers can be counted on a calendar. */
class ImportTest {
  private Schedule schedule;
  private Task dig;
  private Task pour;
  private Task cure;

  /** Five, three and two days in a row, which end on Friday the 15th. */
  private void chain(Kind kind) {
    schedule = new Schedule(kind);
    dig = schedule.task("dig", 5);
    pour = schedule.task("pour", 3);
    cure = schedule.task("cure", 2);
    link(dig, pour);
    link(pour, cure);
  }

  private Network scheduled() {
    schedule.schedule();
    return schedule.read();
  }

  @ParameterizedTest
  @EnumSource
  void theCalendarComesWithHolidaysAndExtraDays(Kind kind) {
    chain(kind);
    schedule.calendar.addCalendarException(LocalDate.of(2027, 1, 6), LocalDate.of(2027, 1, 7));
    schedule.calendar.addCalendarException(LocalDate.of(2028, 5, 1));
    schedule
        .calendar
        .addCalendarException(LocalDate.of(2027, 1, 9))
        .add(new LocalTimeRange(LocalTime.of(8, 0), LocalTime.of(16, 0)));
    Network network = scheduled();
    ProjectCalendar calendar = network.calendar().orElseThrow();
    assertThat(calendar.finishDate(network.plannedFinish())).isEqualTo("2027-01-18");
    assertThat(calendar.holidays()).contains(LocalDate.of(2028, 5, 1), LocalDate.of(2027, 1, 16));
    assertThat(calendar.workDays()).doesNotContain(DayOfWeek.SUNDAY);
    assertThat(network.notes().toString()).contains("2027-01-18 (day 10), as the file does");
    assertThat(network.warnings())
        .singleElement()
        .asString()
        .contains("--uncertainty", "--estimates");
  }

  @ParameterizedTest
  @EnumSource
  void theDeadlineIsTheDueDate(Kind kind) {
    chain(kind);
    if (schedule.isPrimavera()) {
      schedule.file.getProjectProperties().setMustFinishBy(evening(20));
    } else {
      cure.setDeadline(evening(20));
      dig.setDeadline(evening(28));
    }
    assertThat(scheduled().dueDate()).isEqualTo(13);
    assertThat(schedule.read(FILES.withDueDate("22 Jan 2027")).dueDate()).isEqualTo(15);
  }

  @Test
  void lagsInPercentAndByTheClockAndCostsCarryOver() {
    schedule = new Schedule(Kind.PROJECT_XML);
    dig = schedule.task("dig", 4);
    pour = schedule.task("pour", 3);
    cure = schedule.task("cure", 2);
    dig.setCost(1234.5);
    link(dig, pour, RelationType.FINISH_START, Duration.getInstance(-50, TimeUnit.PERCENT));
    // From Friday evening, three days by the clock cost only the Monday.
    link(pour, cure, RelationType.FINISH_START, Duration.getInstance(3, TimeUnit.ELAPSED_DAYS));
    Network network = scheduled();
    assertThat(network.activity("1").name()).isEqualTo("dig");
    assertThat(network.activity("1").levels()).hasToString("[1234.5]");
    assertThat(network.activity("2").predecessors()).hasToString("[1 FS-2]");
    assertThat(network.activity("3").predecessors()).hasToString("[2 FS+1]");
    assertThat(network.warnings().toString())
        .contains("1 elapsed duration or lag, 1 lag in percent");
  }

  @Test
  void linksOnSummariesReachTheirTasks() {
    schedule = new Schedule(Kind.PROJECT_XML);
    Task ground = schedule.summary("ground");
    dig = schedule.task(ground, "dig", 5);
    link(dig, schedule.task(ground, "pour", 3));
    schedule.task(ground, "drain", 2);
    Task walls = schedule.summary("walls");
    Task lay = schedule.task(walls, "lay", 4);
    link(lay, schedule.task(walls, "point", 1));
    Task fence = schedule.task("fence", 1);
    link(ground, walls);
    link(walls, fence, RelationType.START_START, days(2));
    Network network = scheduled();
    assertThat(network.activities()).hasToString("[2, 3, 4, 6, 7, 8]");
    assertThat(network.activity("6").predecessors()).hasToString("[3, 4]");
    assertThat(network.activity("7").predecessors()).hasToString("[6]");
    assertThat(network.activity("8").predecessors()).hasToString("[6 SS+2]");
  }

  @Test
  void inactiveTasksAreLeftOutAndPassTheOrderOnIfTheFileDoes() {
    chain(Kind.PROJECT_XML);
    pour.setActive(false);
    Network network = scheduled();
    assertThat(network.activities()).hasToString("[1, 3]");
    assertThat(network.plannedFinish()).isEqualTo(5);
    assertThat(network.notes()).contains("1 inactive task (2): left out.");
    cure.setStart(morning(11));
    cure.setFinish(evening(12));
    assertThat(schedule.read().plannedFinish()).isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource(names = {"XER", "PRIMAVERA_XML"})
  void levelOfEffortIsLeftOut(Kind kind) {
    chain(kind);
    Task watch = schedule.task("watch", 90);
    watch.setActivityType(ActivityType.LEVEL_OF_EFFORT);
    link(dig, watch, RelationType.START_START, days(0));
    link(watch, cure, RelationType.FINISH_FINISH, days(0));
    Network network = scheduled();
    assertThat(network.activities()).extracting(a -> a.id()).containsOnly("dig", "pour", "cure");
    assertThat(network.plannedFinish()).isEqualTo(10);
    assertThat(network.warnings().toString()).contains("1 level-of-effort task");
  }

  @ParameterizedTest
  @EnumSource
  void onlyWhatRemainsIsUncertain(Kind kind) {
    chain(kind);
    Task fence = schedule.task("fence", 1);
    link(pour, fence, RelationType.START_START, days(3));
    schedule.progress(dig, morning(4), 6, 0);
    schedule.progress(pour, morning(12), 2, 4);
    schedule.file.getProjectProperties().setStatusDate(evening(13));
    assertThat(scheduled().plannedFinish()).isEqualTo(14);
    Network network = schedule.read(FILES.withUncertainty(0.5, 2));
    assertThat(network.activities())
        .extracting(a -> a.name() + " " + a.notBefore() + " " + a.levels().get(0).duration().max())
        .containsOnly("dig 6.0 0.0", "pour 8.0 8.0", "cure 8.0 4.0", "fence 8.0 2.0");
    assertThat(network.activity(schedule.id(fence)).predecessors().get(0).lag()).isEqualTo(1);
    assertThat(network.notes().toString()).contains("up to 2027-01-13: 1 finished and 1 under way");
    assertThat(network.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"XER", "PRIMAVERA_XML"})
  void workOutOfOrderStillWaitsUnderRetainedLogic(Kind kind) {
    for (int left : new int[] {0, 2}) {
      chain(kind);
      schedule.progress(dig, morning(4), 2, 6);
      schedule.progress(pour, morning(5), 1, left);
      schedule.file.getProjectProperties().setStatusDate(evening(5));
      schedule.schedule();
      // Primavera hands the order on through a finished task.
      cure.setEarlyStart(schedule.calendar.getDate(morning(14), days(left)));
      cure.setEarlyFinish(schedule.calendar.getDate(morning(14), days(left + 2)));
      cure.setRemainingEarlyStart(cure.getEarlyStart());
      cure.setRemainingEarlyFinish(cure.getEarlyFinish());
      Network network = schedule.read();
      assertThat(network.plannedFinish()).isEqualTo(10 + left);
      assertThat(network.activity(left == 0 ? "cure" : "pour").predecessors().toString())
          .contains("dig");
    }
  }

  @Test
  void lastWeeksEstimatesDoNotReopenFinishedWork(@TempDir Path folder) throws IOException {
    chain(Kind.XER);
    schedule.progress(dig, morning(4), 5, 0);
    schedule.progress(pour, morning(11), 1, 2);
    schedule.file.getProjectProperties().setStatusDate(evening(11));
    schedule.schedule();
    String rows = "task,cost,duration\ndig,0,9\npour,0,4\ncure,0,3\ncure,5,1\n";
    NetworkFiles files = FILES.withEstimates(Files.writeString(folder.resolve("e.csv"), rows));
    assertThatThrownBy(() -> schedule.read(files)).hasMessageContaining("--budget");
    Network network = schedule.read(files.withBudget("5"));
    assertThat(network.plannedFinish()).isEqualTo(6 + 4 + 3);
    assertThat(network.activity("dig").levels().get(0).duration().max()).isZero();
    assertThat(network.warnings().toString()).contains("not used: dig", "status date: pour");
  }

  private String mismatch() {
    return schedule.read().warnings().get(0).toString();
  }

  @Test
  void lateWorkMovesToTheStatusDateAndSaysSo() {
    chain(Kind.PROJECT_XML);
    schedule.progress(dig, morning(4), 5, 0);
    schedule.schedule();
    schedule.file.getProjectProperties().setStatusDate(evening(13));
    assertThat(mismatch())
        .contains("ASN finishes on 2027-01-20", "file on 2027-01-15", "status date (task 2)");
  }

  @Test
  void aManualTaskStaysAndIsBlamedIfItBreaksALink() {
    chain(Kind.PROJECT_XML);
    pour.setTaskMode(TaskMode.MANUALLY_SCHEDULED);
    pour.setStart(morning(13));
    pour.setFinish(evening(15));
    assertThat(scheduled().plannedFinish()).isEqualTo(12);
    pour.setStart(morning(6));
    pour.setFinish(evening(8));
    schedule.schedule();
    assertThat(mismatch()).contains("2027-01-15", "2027-01-12", "manual tasks", "task 2");
  }

  @ParameterizedTest
  @EnumSource
  void aHardConstraintNeverHidesADelay(Kind kind) {
    chain(kind);
    cure.setConstraintType(ConstraintType.MUST_START_ON);
    cure.setConstraintDate(morning(18));
    assertThat(scheduled().plannedFinish()).isEqualTo(12);
    cure.setConstraintDate(morning(12));
    schedule.schedule();
    assertThat(mismatch()).contains("2027-01-15", "2027-01-13", "hard constraints");
  }

  @ParameterizedTest
  @EnumSource
  void levellingThatTheFileDoesNotMarkIsNamedAsTheCause(Kind kind) {
    chain(kind);
    schedule.schedule();
    var crew = schedule.file.addResource();
    crew.setName("crew");
    cure.addResourceAssignment(crew);
    cure.setStart(morning(18));
    cure.setFinish(evening(19));
    cure.setEarlyStart(morning(18));
    cure.setEarlyFinish(evening(19));
    cure.setRemainingEarlyStart(morning(18));
    cure.setRemainingEarlyFinish(evening(19));
    assertThat(mismatch()).contains("2027-01-15", "2027-01-19", "resource levelling");
    assertThat(schedule.read().dueDate()).isEqualTo(12);
  }

  @ParameterizedTest
  @EnumSource
  void aFileThatWasNeverScheduledOpens(Kind kind) {
    chain(kind);
    assertThat(schedule.read().plannedFinish()).isEqualTo(10);
  }
}
