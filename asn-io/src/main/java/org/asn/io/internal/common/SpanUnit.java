package org.asn.io.internal.common;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A unit in which lengths of time are typed. */
public enum SpanUnit {
  SECOND("s sec second"),
  MINUTE("min minute"),
  HOUR("h hr hour workinghour stunde stunden heure hora"),
  /** A day that is not said to be a working or a calendar day. */
  DAY("d dy day tag tage tagen j jr jour d\u00EDa dia"),
  WORKING_DAY("wd bd workday workingday businessday weekday arbeitstage"),
  CALENDAR_DAY("cd ed eday calday calendarday elapsedday kalendertage"),
  WEEK("w wk week ew ewk workweek workingweek calendarweek woche wochen sem semaine semana"),
  MONTH("mo mon mth month calendarmonth monat monate mois mes meses"),
  QUARTER("qtr quarter"),
  YEAR("y yr year");

  private static final Map<String, SpanUnit> BY_WORD = new HashMap<>();

  static {
    for (SpanUnit unit : values()) {
      for (String word : unit.words.split(" ", -1)) {
        BY_WORD.put(word, unit);
        if (word.length() > 1) {
          BY_WORD.put(word + "s", unit);
        }
      }
    }
  }

  private final String words;

  SpanUnit(String words) {
    this.words = words;
  }

  /** Returns the unit that a text names, or null. A lone "m" could be minutes or months. */
  public static @Nullable SpanUnit of(String text) {
    String word = text.regionMatches(true, 0, "in ", 0, 3) ? text.substring(3) : text;
    return text.contains("/") ? null : BY_WORD.get(Words.fold(word));
  }

  /** Returns whether this is a day of any kind. */
  public boolean isDay() {
    return this == DAY || this == WORKING_DAY || this == CALENDAR_DAY;
  }

  /** Returns the unit's name in the singular, such as {@code working day}. */
  public String singular() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  /** Returns the unit's name in the plural. */
  public String plural() {
    return singular() + "s";
  }
}
