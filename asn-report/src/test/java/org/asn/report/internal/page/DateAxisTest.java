package org.asn.report.internal.page;

import static org.asn.distribution.Distributions.constant;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.asn.model.Network;
import org.asn.model.ProjectCalendar;
import org.junit.jupiter.api.Test;

class DateAxisTest {
  @Test
  void eachLabelNamesTheDayThatEndsOrTheMonthThatBeginsAtItsPlace() {
    Random random = new Random(1);
    DateTimeFormatter names = DateTimeFormatter.ofPattern("d MMM yyyy", Locale.US);
    for (int trial = 0; trial < 500; trial++) {
      LocalDate start = LocalDate.of(2026, 1, 1).plusDays(random.nextInt(800));
      ProjectCalendar calendar =
          ProjectCalendar.startingOn(start)
              .withHolidays(
                  start.plusDays(10).datesUntil(start.plusDays(10L + random.nextInt(15))).toList());
      Network network =
          Network.builder()
              .calendar(calendar)
              .dueDate(1)
              .task("a", t -> t.level(0, constant(1)))
              .build();
      double least = trial % 2 == 0 ? 0 : 300 * random.nextDouble();
      double most = least + Math.pow(10, 4.5 * random.nextDouble()) - 1;
      Axis axis = DateAxis.covering(network, least, most);
      assertThat(axis.holds(least) && axis.holds(most)).isTrue();
      assertThat(axis.ticks()).hasSizeBetween(2, 8);
      for (Axis.Tick tick : axis.ticks()) {
        long time = Math.round(axis.min() + tick.at() / 100 * (axis.max() - axis.min()));
        LocalDate day =
            tick.label().matches("\\d+ .*")
                ? calendar.finishDate((double) time)
                : calendar.startDate((double) time);
        assertThat(" " + names.format(day)).contains(" " + tick.label());
      }
    }
  }
}
