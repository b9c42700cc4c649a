package org.asn.io.internal.common;

import static java.util.Objects.requireNonNull;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * Dates as people and spreadsheets write them: {@code 2027-01-04}, {@code 4 Jan 2027}, {@code
 * January 4th, 2027}, {@code 22/01/2027}, {@code Mon 1/4/27 8:00 AM}. One that could be two days is
 * refused, unless its weekday or the file's order of day and month settles it.
 */
public final class TypedDate {
  /** Which of day and month a file puts first. */
  public enum Order {
    DAY_FIRST,
    MONTH_FIRST,
    UNKNOWN
  }

  private static final int LONGEST = 60;

  /** A time of day, and the marks with which Primavera flags an actual or a constrained date. */
  private static final Pattern TAIL =
      Pattern.compile(
          "(?:(?:t|,? +(?:at )?)\\d{1,2}:\\d\\d(?::\\d\\d(?:\\.\\d+)?)? ?(?:[ap]m|z|[+-]\\d\\d:?\\d\\d)?)?(?: a|\\*)?$");

  private static final Pattern NUMERIC =
      Pattern.compile(
          "(?:(\\p{L}+)\\.?,? *)?(\\d{1,4})([-/.]) ?(\\d{1,2})\\3 ?(\\d{1,4})\\.?(?: \\(?(\\p{L}+)\\)?)?");
  private static final Pattern EAST_ASIAN =
      Pattern.compile(
          "(\\d{4}) ?[\u5E74\uB144] ?(\\d{1,2}) ?[\u6708\uC6D4] ?(\\d{1,2}) ?[\u65E5\uC77C]");
  private static final Pattern PARTS = Pattern.compile("\\p{L}+|\\d+");
  private static final Set<String> JOINTS = Set.of("st", "nd", "rd", "th", "of", "the", "de", "er");
  private static final List<String> LANGUAGES = List.of("de", "fr", "es", "it", "nl", "pt");

  /** The names in other languages, which take time to load and are seldom needed. */
  private static final class Foreign {
    static final Map<String, Month> MONTHS = new HashMap<>();
    static final Map<String, DayOfWeek> DAYS = new HashMap<>();

    static {
      for (String language : LANGUAGES) {
        Locale locale = Locale.forLanguageTag(language);
        for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT)) {
          for (Month month : Month.values()) {
            MONTHS.putIfAbsent(Words.fold(month.getDisplayName(style, locale)), month);
          }
          for (DayOfWeek day : DayOfWeek.values()) {
            DAYS.putIfAbsent(Words.fold(day.getDisplayName(style, locale)), day);
          }
        }
      }
    }

    private Foreign() {}
  }

  /** The days that a text could be, by the order that it is read in; null where there is none. */
  private record Readings(
      @Nullable LocalDate dayFirst, @Nullable LocalDate monthFirst, boolean dotted) {
    static Readings only(@Nullable LocalDate date) {
      return new Readings(date, date, false);
    }
  }

  private TypedDate() {}

  /** Returns whether a text has the shape of a date, even of one that is ambiguous or wrong. */
  public static boolean looksLike(String text) {
    return readings(text) != null;
  }

  /** Returns the order that a date proves its file to use, as {@code 22/01/2027} does. */
  public static Order provenOrder(String text) {
    Readings readings = readings(text);
    if (readings == null || (readings.dayFirst() == null) == (readings.monthFirst() == null)) {
      return Order.UNKNOWN;
    }
    return readings.dayFirst() == null ? Order.MONTH_FIRST : Order.DAY_FIRST;
  }

  /** Reads a date that stands alone; see {@link #parse(String, Order)}. */
  public static LocalDate parse(String text) {
    return parse(text, Order.UNKNOWN);
  }

  /**
   * Reads a date. With dots, as in {@code 4.1.2027}, the day comes first unless the order says
   * otherwise, as it does wherever dates are so written. A year of two digits is in this century.
   *
   * @throws InvalidInputException with no place, if it is no date or could be two
   */
  public static LocalDate parse(String text, Order order) {
    Readings readings = readings(text);
    LocalDate dayFirst = readings == null ? null : readings.dayFirst();
    LocalDate monthFirst = readings == null ? null : readings.monthFirst();
    if (readings == null || (dayFirst == null && monthFirst == null)) {
      throw new InvalidInputException(
          "",
          Words.quote(text) + (readings == null ? " is not a date" : " is no day of the calendar"),
          "Write day, month and year, as in 2027-01-04 or 4 Jan 2027");
    }
    if (dayFirst == null || monthFirst == null || dayFirst.equals(monthFirst)) {
      return dayFirst == null ? requireNonNull(monthFirst) : dayFirst;
    }
    if (order == Order.UNKNOWN && !readings.dotted()) {
      throw new InvalidInputException(
          "",
          Words.quote(text) + " could be " + inWords(dayFirst) + " or " + inWords(monthFirst),
          "Write " + dayFirst + " or " + monthFirst);
    }
    return order == Order.MONTH_FIRST ? monthFirst : dayFirst;
  }

  private static String inWords(LocalDate date) {
    String month = date.getMonth().getDisplayName(TextStyle.FULL, Locale.ENGLISH);
    return date.getDayOfMonth() + " " + month + " " + date.getYear();
  }

  private static @Nullable Readings readings(String typed) {
    if (typed.length() > LONGEST || typed.chars().filter(Character::isDigit).count() < 3) {
      return null;
    }
    String text = Words.plainSpaces(Words.narrow(Words.strip(typed))).toLowerCase(Locale.ROOT);
    text = TAIL.matcher(text).replaceFirst("");
    Matcher asian = EAST_ASIAN.matcher(text);
    if (asian.matches()) {
      return Readings.only(date(asian.group(1), number(asian.group(2)), asian.group(3), null));
    }
    Matcher numeric = NUMERIC.matcher(text);
    return numeric.matches() ? inFigures(numeric) : withMonthName(text);
  }

  private static @Nullable Readings inFigures(Matcher parts) {
    String word = parts.group(1) == null ? parts.group(6) : parts.group(1);
    DayOfWeek weekday = word == null ? null : weekday(word);
    String first = parts.group(2);
    String second = parts.group(4);
    String last = parts.group(5);
    if (word != null && weekday == null) {
      return null;
    }
    if (first.length() == 4) {
      return Readings.only(date(first, number(second), last, weekday));
    }
    if (first.length() > 2 || last.length() % 2 != 0) {
      return null;
    }
    return new Readings(
        date(last, number(second), first, weekday),
        date(last, number(first), second, weekday),
        parts.group(3).equals("."));
  }

  private static @Nullable Readings withMonthName(String text) {
    List<String> numbers = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (Matcher part = PARTS.matcher(text); part.find(); ) {
      if (!JOINTS.contains(part.group())) {
        (Character.isLetter(part.group().charAt(0)) ? words : numbers).add(part.group());
      }
    }
    if (numbers.size() != 2 || words.isEmpty() || words.size() > 2) {
      return null;
    }
    Month month = month(words.get(words.size() - 1));
    DayOfWeek weekday = words.size() == 2 ? weekday(words.get(0)) : null;
    int year = numbers.get(0).length() == 4 ? 0 : 1;
    int digits = numbers.get(year).length();
    if (month == null
        || (words.size() == 2 && weekday == null)
        || (digits != 2 && digits != 4)
        || numbers.get(1 - year).length() > 2) {
      return null;
    }
    return Readings.only(date(numbers.get(year), month.getValue(), numbers.get(1 - year), weekday));
  }

  private static @Nullable LocalDate date(
      String year, int month, String day, @Nullable DayOfWeek weekday) {
    try {
      LocalDate date =
          LocalDate.of(number(year) + (year.length() == 2 ? 2000 : 0), month, number(day));
      return weekday == null || weekday == date.getDayOfWeek() ? date : null;
    } catch (DateTimeException e) {
      return null;
    }
  }

  private static int number(String digits) {
    return Integer.parseInt(digits);
  }

  private static @Nullable Month month(String word) {
    for (Month month : Month.values()) {
      if (word.length() >= 3 && Words.fold(month.name()).startsWith(word)) {
        return month;
      }
    }
    return Foreign.MONTHS.get(word);
  }

  /** Returns the day of the week that a word names in full or in short, or null. */
  public static @Nullable DayOfWeek weekday(String word) {
    String folded = Words.fold(word);
    for (DayOfWeek day : DayOfWeek.values()) {
      if (folded.length() >= 2 && Words.fold(day.name()).startsWith(folded)) {
        return day;
      }
    }
    return Foreign.DAYS.get(folded);
  }
}
