package org.asn.io.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One term of a length of time as it is typed: {@code 2 wks}, {@code 6 days?}, or half of {@code 1w
 * 2d}.
 *
 * @param figure the number as typed, whose decimal mark is the file's to settle
 */
public record TypedTime(String figure, SpanUnit unit) {
  private static final int LONGEST = 60;
  private static final Pattern TERM =
      Pattern.compile(
          "\\G *([-+]?[\\d.,\u00BC-\u00BE][\\d.,/\u00BC-\u00BE ]*+)(\\p{L}[\\p{L} .]*+),?");

  /** Returns the terms of a text that is numbers with units of time and no more; else none. */
  public static List<TypedTime> split(String typed) {
    if (typed.isEmpty()
        || typed.length() > LONGEST
        || Character.isDigit(typed.charAt(typed.length() - 1))) {
      return List.of();
    }
    // Microsoft Project marks an estimate with a question mark.
    String bare = typed.endsWith("?") ? Words.strip(typed.substring(0, typed.length() - 1)) : typed;
    String text = Words.plainSpaces(Words.narrow(bare));
    List<TypedTime> terms = new ArrayList<>(1);
    int end = 0;
    for (Matcher term = TERM.matcher(text); term.find(); end = term.end()) {
      SpanUnit unit = SpanUnit.of(term.group(2));
      String figure = term.group(1).strip();
      // After the first term, a sign would make "1d-3d" a difference where a range is meant.
      if (unit == null
          || (!terms.isEmpty() && !follows(terms.get(terms.size() - 1), figure, unit))) {
        return List.of();
      }
      terms.add(new TypedTime(figure, unit));
    }
    return end == text.length() ? terms : List.of();
  }

  private static boolean follows(TypedTime before, String figure, SpanUnit unit) {
    return unit.compareTo(before.unit) < 0
        && Character.isDigit(figure.charAt(0))
        && !before.figure.startsWith("-");
  }
}
