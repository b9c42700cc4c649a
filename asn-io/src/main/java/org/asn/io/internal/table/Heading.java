package org.asn.io.internal.table;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.io.internal.common.TypedNumber;
import org.asn.io.internal.common.Words;

/**
 * The label of a column or a setting, taken apart: {@code Most likely duration (days)}.
 *
 * @param whole all its words, folded: {@code mostlikelyduration}
 * @param core the same without words that say nothing: {@code mostlikely}
 * @param unit what stands in brackets, or a unit among its words: {@code days}
 */
record Heading(String whole, String core, String unit) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern WORDS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+");
  private static final Set<String> FILLERS =
      Set.of("duration", "time", "estimate", "estimated", "est", "in", "of");
  private static final Set<String> TIME_UNITS =
      Set.of("second", "minute", "hour", "day", "week", "month", "year");

  static Heading of(String label) {
    if (label.length() > LONGEST) {
      return new Heading("", "", "");
    }
    Matcher brackets = BRACKETS.matcher(label);
    String unit = brackets.find() ? Words.strip(brackets.group(1)) : "";
    String rest = brackets.replaceAll(" ");
    StringBuilder core = new StringBuilder();
    for (String word : WORDS.split(rest, -1)) {
      if (!timeUnit(word).isEmpty() || (!core.isEmpty() && isCurrency(word))) {
        unit = word;
      } else if (!FILLERS.contains(Words.fold(word))) {
        core.append(Words.fold(word));
      }
    }
    String whole = Words.fold(rest);
    if (core.isEmpty() && whole.contains("duration")) {
      core.append("duration");
    }
    return new Heading(
        whole, core.isEmpty() ? whole : core.toString(), label.contains("%") ? "%" : unit);
  }

  private static boolean isCurrency(String word) {
    return word.length() == 3
        && word.equals(word.toUpperCase(Locale.ROOT))
        && new TypedNumber(false, "", "", word).hasCurrency();
  }

  /** Returns the unit of time that a word names, in the singular; else empty. */
  static String timeUnit(String word) {
    String folded = Words.fold(word);
    String singular = folded.endsWith("s") ? folded.substring(0, folded.length() - 1) : folded;
    return switch (singular) {
      case "h", "hr" -> "hour";
      case "wk" -> "week";
      case "workingday", "workday", "businessday" -> "working day";
      case "calendarday" -> "calendar day";
      default -> TIME_UNITS.contains(singular) ? singular : "";
    };
  }
}
