package org.asn.schedules.internal;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.util.Comparator;
import org.asn.io.NetworkFiles;
import org.asn.model.Network;
import org.mpxj.ActivityStatus;
import org.mpxj.ActivityType;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.ProjectCalendarDays;
import org.mpxj.ProjectFile;
import org.mpxj.Relation;
import org.mpxj.RelationType;
import org.mpxj.Task;
import org.mpxj.TaskType;
import org.mpxj.TimeUnit;
import org.mpxj.cpm.CpmException;
import org.mpxj.cpm.MicrosoftScheduler;
import org.mpxj.cpm.PrimaveraScheduler;
import org.mpxj.mspdi.MSPDIWriter;
import org.mpxj.primavera.PrimaveraPMFileWriter;
import org.mpxj.primavera.PrimaveraXERFileWriter;
import org.mpxj.writer.ProjectWriter;

/** A test's schedule: dated by MPXJ's own schedulers, and saved by its writers. */
final class Schedule {
  enum Kind {
    PROJECT_XML,
    XER,
    PRIMAVERA_XML
  }

  /** A Monday. */
  static final LocalDateTime START = LocalDateTime.of(2027, 1, 4, 8, 0);

  static final NetworkFiles FILES = NetworkFiles.create();

  final Kind kind;
  final ProjectFile file = new ProjectFile();
  final ProjectCalendar calendar = file.addDefaultBaseCalendar();

  Schedule(Kind kind) {
    this.kind = kind;
    file.setDefaultCalendar(calendar);
    file.getProjectProperties().setStartDate(START);
    file.getProjectProperties().setProjectID("P1");
    if (isPrimavera()) {
      file.getProjectProperties().setFileApplication("Primavera");
      file.getProjectProperties().setPlannedStart(START);
      file.getProjectProperties().setStatusDate(START);
    }
  }

  boolean isPrimavera() {
    return kind != Kind.PROJECT_XML;
  }

  static Duration days(double days) {
    return Duration.getInstance(8 * days, TimeUnit.HOURS);
  }

  /** Returns the morning of a day in January 2027. */
  static LocalDateTime morning(int day) {
    return START.withDayOfMonth(day);
  }

  static LocalDateTime evening(int day) {
    return morning(day).withHour(17);
  }

  Task task(String name, double days) {
    return fill(file.addTask(), name, days);
  }

  Task task(Task summary, String name, double days) {
    return fill(summary.addTask(), name, days);
  }

  Task summary(String name) {
    Task summary = file.addTask();
    summary.setName(name);
    return summary;
  }

  private Task fill(Task task, String name, double days) {
    task.setName(name);
    task.setType(TaskType.FIXED_DURATION);
    task.setActualDuration(days(0));
    task.setMilestone(days == 0);
    setDuration(task, days(days));
    if (isPrimavera()) {
      task.setActivityID(name);
      task.setCalendar(calendar);
      task.setActivityStatus(ActivityStatus.NOT_STARTED);
      task.setActivityType(days == 0 ? ActivityType.FINISH_MILESTONE : ActivityType.TASK_DEPENDENT);
    }
    return task;
  }

  static void setDuration(Task task, Duration duration) {
    task.setDuration(duration);
    task.setPlannedDuration(duration);
    task.setRemainingDuration(duration);
  }

  static void link(Task before, Task after) {
    link(before, after, RelationType.FINISH_START, days(0));
  }

  static void link(Task before, Task after, RelationType type, Duration lag) {
    after.addPredecessor(new Relation.Builder().predecessorTask(before).type(type).lag(lag));
  }

  /** Records progress: so many days done from a start, and so many left. */
  void progress(Task task, LocalDateTime start, double done, double left) {
    task.setActualStart(start);
    task.setActualDuration(days(done));
    task.setRemainingDuration(days(left));
    task.setDuration(days(done + left));
    task.setPercentageComplete(100 * done / (done + left));
    task.setActivityStatus(left == 0 ? ActivityStatus.COMPLETED : ActivityStatus.IN_PROGRESS);
    if (left == 0) {
      task.setActualFinish(task.getEffectiveCalendar().getDate(start, days(done)));
    }
  }

  ProjectCalendar everyDay() {
    ProjectCalendar week = file.addDefaultBaseCalendar();
    week.setName("Every day");
    for (DayOfWeek day : new DayOfWeek[] {DayOfWeek.SATURDAY, DayOfWeek.SUNDAY}) {
      week.setWorkingDay(day, true);
      week.addCalendarHours(day).add(ProjectCalendarDays.DEFAULT_WORKING_MORNING);
      week.getCalendarHours(day).add(ProjectCalendarDays.DEFAULT_WORKING_AFTERNOON);
    }
    return week;
  }

  /** Dates the tasks, and returns the finish. */
  LocalDateTime schedule() {
    try {
      (isPrimavera() ? new PrimaveraScheduler() : new MicrosoftScheduler()).schedule(file, START);
    } catch (CpmException e) {
      throw new AssertionError(e);
    }
    return file.getTasks().stream()
        .filter(task -> !task.hasChildTasks() && task.getActive() && task.getFinish() != null)
        .map(Task::getFinish)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** Returns a moment in working days of eight hours, by MPXJ's own calendar arithmetic. */
  double time(LocalDateTime moment) {
    return calendar.getWork(START, moment, TimeUnit.HOURS).getDuration() / 8;
  }

  String id(Task task) {
    return isPrimavera() ? task.getActivityID() : String.valueOf(task.getID());
  }

  byte[] bytes() {
    ProjectWriter writer =
        switch (kind) {
          case PROJECT_XML -> new MSPDIWriter();
          case XER -> new PrimaveraXERFileWriter();
          case PRIMAVERA_XML -> new PrimaveraPMFileWriter();
        };
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      writer.write(file, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  Network read() {
    return read(FILES);
  }

  Network read(NetworkFiles files) {
    return files.read(new ByteArrayInputStream(bytes()), kind == Kind.XER ? "x.xer" : "x.xml");
  }
}
