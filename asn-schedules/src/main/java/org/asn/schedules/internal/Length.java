package org.asn.schedules.internal;

import java.time.LocalDateTime;
import org.jspecify.annotations.Nullable;
import org.mpxj.Duration;
import org.mpxj.ProjectCalendar;
import org.mpxj.Task;
import org.mpxj.TimeUnit;

/**
 * A duration or a lag.
 *
 * @param elapsed whether it runs by the clock, through nights and weekends
 */
record Length(double minutes, boolean elapsed) {
  private static final double MINUTES_PER_DAY = 24 * 60;

  /** Converts by the file's own hours per day and week. A missing duration is 0. */
  static Length of(Task task, @Nullable Duration duration) {
    if (duration == null) {
      return new Length(0, false);
    }
    Duration minutes =
        duration.convertUnits(TimeUnit.MINUTES, task.getParentFile().getProjectProperties());
    return new Length(StoredTask.number(minutes.getDuration()), duration.getUnits().isElapsed());
  }

  /** Reads a lag, which may be a percentage of the predecessor's duration. */
  static Length ofLag(Task predecessor, @Nullable Duration lag) {
    if (lag == null || !isPercent(lag)) {
      return of(predecessor, lag);
    }
    Length share = of(predecessor, predecessor.getDuration()).times(lag.getDuration() / 100);
    return new Length(share.minutes, share.elapsed || lag.getUnits() == TimeUnit.ELAPSED_PERCENT);
  }

  static boolean isPercent(@Nullable Duration lag) {
    return lag != null
        && (lag.getUnits() == TimeUnit.PERCENT || lag.getUnits() == TimeUnit.ELAPSED_PERCENT);
  }

  Length times(double factor) {
    return new Length(minutes * factor, elapsed);
  }

  Length minus(Length other) {
    return new Length(Math.max(0, minutes - other.minutes), elapsed);
  }

  /** Returns the moment this long after another. */
  LocalDateTime after(LocalDateTime from, ProjectCalendar calendar) {
    if (elapsed || minutes == 0) {
      return from.plusSeconds(Math.round(60 * minutes));
    }
    return calendar.getDate(from, Duration.getInstance(minutes, TimeUnit.MINUTES));
  }

  /** Returns it in working days, where it has no dates to be measured at. */
  double nominal(WorkingDays days) {
    return elapsed ? minutes / MINUTES_PER_DAY * days.week().size() / 7 : days.days(minutes);
  }
}
