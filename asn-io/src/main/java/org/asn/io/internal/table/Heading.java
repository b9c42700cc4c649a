package org.asn.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Words;
import org.jspecify.annotations.Nullable;

/**
 * The label of a column or a setting, taken apart: {@code Most likely duration (days)}.
 *
 * @param whole all its words outside brackets, folded: {@code mostlikelyduration}
 * @param core the same without words that say nothing: {@code mostlikely}
 * @param unit what stands in brackets, or a unit among its words: {@code days}
 * @param words those of the core, one by one
 * @param asides what stands in brackets, part by part
 */
public record Heading(
    String whole, String core, String unit, List<String> words, List<String> asides) {
  private static final int LONGEST = 200;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]");
  private static final Pattern BETWEEN_ASIDES = Pattern.compile(";|,(?!000)");
  private static final Pattern WORDS = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|[^\\p{L}\\p{N}]+");
  private static final Set<String> FILLERS =
      Set.of("duration", "time", "estimate", "estimated", "est", "in", "of");

  /** Money after the words, as in {@code Cost k$} or {@code Cost in EUR million}. */
  private static final Pattern TAIL = Pattern.compile("(?<=\\p{L})(?:[ ,/_]+|(?=\\p{Sc}))");

  /** Takes a label apart. */
  public static Heading of(String typed) {
    if (typed.length() > LONGEST) {
      return new Heading("", "", "", List.of(), List.of());
    }
    String label = Words.narrow(typed);
    List<String> asides = new ArrayList<>();
    String unit = "";
    for (Matcher brackets = BRACKETS.matcher(label); brackets.find(); ) {
      unit = asides.isEmpty() ? Words.strip(brackets.group(1)) : unit;
      BETWEEN_ASIDES.splitAsStream(brackets.group(1)).map(Words::strip).forEach(asides::add);
    }
    String rest = Words.strip(BRACKETS.matcher(label).replaceAll(" "));
    rest = rest.replace("\u00B2", "2").replace("^2", "2");
    String whole = Words.fold(rest);
    for (Matcher tail = TAIL.matcher(rest); tail.find(); ) {
      String money = rest.substring(tail.end());
      if (!money.matches("\\p{L}{1,2}|MAX|ALL") && MoneyUnit.of(money) != null) {
        unit = money;
        asides.add(money);
        rest = rest.substring(0, tail.start());
        break;
      }
    }
    List<String> words = new ArrayList<>();
    for (String word : WORDS.split(rest, -1)) {
      if (isTimeWord(word)) {
        unit = word;
      } else if (!word.isEmpty() && !FILLERS.contains(Words.fold(word))) {
        words.add(Words.fold(word));
      }
    }
    String core =
        words.isEmpty() ? whole.contains("duration") ? "duration" : whole : String.join("", words);
    return new Heading(whole, core, label.contains("%") ? "%" : unit, words, asides);
  }

  /** Among other words, "min", "second" and most single letters are no units. */
  private static boolean isTimeWord(String word) {
    String folded = Words.fold(word);
    return SpanUnit.of(word) != null
        && (folded.length() > 1 || folded.equals("h") || folded.equals("d"))
        && !Set.of("min", "second", "tag", "tags", "sem", "ed").contains(folded);
  }

  /** Returns the unit of time that a word names, in the singular; else empty. */
  public static String timeUnit(String word) {
    SpanUnit unit = Words.fold(word).equals("min") ? null : SpanUnit.of(word);
    return unit == null ? "" : unit.singular();
  }

  /**
   * Returns the unit of time that the label names, or null. {@code (min)} is left to the caller.
   */
  public @Nullable SpanUnit time() {
    List<String> places = new ArrayList<>(asides);
    places.add(unit);
    for (String text : places) {
      SpanUnit named = Words.fold(text).equals("min") ? null : SpanUnit.of(text);
      if (named == SpanUnit.DAY && words.contains("calendar")) {
        return SpanUnit.CALENDAR_DAY;
      } else if (named != null) {
        boolean worked = words.contains("working") || words.contains("business");
        return named == SpanUnit.DAY && worked ? SpanUnit.WORKING_DAY : named;
      }
    }
    return null;
  }

  /** Returns the currency and multiple that the label names, which may be neither. */
  public MoneyUnit money() {
    MoneyUnit found = MoneyUnit.NONE;
    for (String aside : asides) {
      MoneyUnit named = MoneyUnit.of(aside);
      if (named != null) {
        found =
            new MoneyUnit(
                named.currency().isEmpty() ? found.currency() : named.currency(),
                Math.max(found.power(), named.power()));
      }
    }
    return found;
  }

  /** Returns whether the label says that its figures are percentages, and names none itself. */
  public boolean isPercent() {
    boolean sign =
        unit.equals("%")
            && !whole.matches("\\d+")
            && asides.stream().noneMatch(text -> text.matches(".*\\d.*%.*"));
    return sign
        || Stream.concat(words.stream(), asides.stream())
            .anyMatch(word -> word.matches("(?i)(in )?(percent|per cent|percentage|pct)"));
  }
}
