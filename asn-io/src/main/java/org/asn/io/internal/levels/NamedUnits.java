package org.asn.io.internal.levels;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asn.io.internal.common.SpanUnit;
import org.jspecify.annotations.Nullable;

/** The units of time that a table names, by where it names them. */
final class NamedUnits {
  final Set<SpanUnit> inHeadings = EnumSet.noneOf(SpanUnit.class);
  final Set<SpanUnit> inCells = EnumSet.noneOf(SpanUnit.class);
  final Set<SpanUnit> inLags = EnumSet.noneOf(SpanUnit.class);

  /**
   * What a figure without a unit is in.
   *
   * @param unit null if nothing suggests one
   * @param sure whether it may be taken without a warning
   * @param forDurations whether it may be taken for a duration at all, and not only for a due date
   */
  record Bare(@Nullable SpanUnit unit, boolean sure, boolean forDurations) {}

  /**
   * Returns the unit that the table is mainly in, or null if it names none: the stated one, else
   * days if it has any, else the due date's, else the least.
   */
  @Nullable SpanUnit natural(@Nullable SpanUnit stated, @Nullable SpanUnit ofDue) {
    Set<SpanUnit> all = named(ofDue);
    if (!inHeadings.isEmpty() || !inCells.isEmpty()) {
      all.removeIf(unit -> unit != ofDue && !inHeadings.contains(unit) && !inCells.contains(unit));
    }
    if (stated != null) {
      return stated;
    }
    if (all.contains(SpanUnit.WORKING_DAY)) {
      return SpanUnit.WORKING_DAY;
    }
    if (all.contains(SpanUnit.CALENDAR_DAY) && !contrastsDays()) {
      return SpanUnit.CALENDAR_DAY;
    }
    if (all.contains(SpanUnit.DAY) || all.contains(SpanUnit.CALENDAR_DAY)) {
      return SpanUnit.DAY;
    }
    return ofDue != null ? ofDue : all.stream().findFirst().orElse(null);
  }

  Set<SpanUnit> named(@Nullable SpanUnit ofDue) {
    Set<SpanUnit> all = EnumSet.noneOf(SpanUnit.class);
    Stream.of(inHeadings, inCells, inLags).forEach(all::addAll);
    Optional.ofNullable(ofDue).ifPresent(all::add);
    return all;
  }

  /** Where single cells are marked as calendar days, the other days are working days. */
  private boolean contrastsDays() {
    return inLags.contains(SpanUnit.CALENDAR_DAY)
        ? !inHeadings.contains(SpanUnit.CALENDAR_DAY)
            && !inCells.equals(Set.of(SpanUnit.CALENDAR_DAY))
        : inCells.contains(SpanUnit.CALENDAR_DAY)
            && (inCells.contains(SpanUnit.DAY) || inHeadings.contains(SpanUnit.DAY));
  }

  private static Set<SpanUnit> plain(Set<SpanUnit> units) {
    return units.stream()
        .map(unit -> unit.isDay() ? SpanUnit.DAY : unit)
        .collect(Collectors.toSet());
  }

  Bare bare(@Nullable SpanUnit target, @Nullable SpanUnit stated, @Nullable SpanUnit ofDue) {
    if (stated != null || inHeadings.size() == 1) {
      return new Bare(stated != null ? stated : inHeadings.iterator().next(), true, true);
    }
    if (named(null).isEmpty()) {
      return new Bare(ofDue == null ? target : ofDue, true, true);
    }
    Set<SpanUnit> all = plain(named(ofDue));
    boolean days = all.contains(SpanUnit.DAY) || (target != null && target.isDay());
    // Beside "2 wks", a duration of 3 is as likely to be days as weeks.
    return new Bare(
        days ? SpanUnit.DAY : all.size() == 1 ? all.iterator().next() : null,
        all.equals(Set.of(SpanUnit.DAY)),
        days || ofDue != null);
  }
}
