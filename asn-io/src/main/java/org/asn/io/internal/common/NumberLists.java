package org.asn.io.internal.common;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Value.Kind;
import org.jspecify.annotations.Nullable;

/** Several numbers in one cell or attribute. */
public final class NumberLists {
  private static final Pattern BARS = Pattern.compile("[;|\\r\\n]");
  private static final Pattern SPACES = Pattern.compile(",?[ \\t]++");
  private static final Pattern COMMAS = Pattern.compile(",");
  private static final Pattern BEFORE_NAME = Pattern.compile(";|,(?=[^,;=\\d][^,;=]{0,999}+=)");

  private NumberLists() {}

  /**
   * Splits at semicolons or bars, else at spaces, else at commas. Returns null where commas could
   * as well belong to one number, as in {@code 1,5} and {@code 100,200}.
   */
  static @Nullable List<String> split(String typed, Notation notation) {
    String text = Words.strip(typed);
    if (text.startsWith("[") && text.endsWith("]")) {
      text = Words.strip(text.substring(1, text.length() - 1));
    }
    if (text.contains(";") || text.contains("|")) {
      return parts(BARS, text);
    }
    List<String> parts =
        parts(
            SPACES,
            text.replace(",\n", " ").replace('\n', ' ').replace('\r', ' ').replace(" %", "%"));
    if (parts.size() != 1 || !text.contains(",")) {
      return parts;
    }
    TypedNumber whole = TypedNumber.split(text);
    if (whole == null || !whole.isWellFormed()) {
      return parts(COMMAS, text);
    }
    return notation.style() == Notation.Style.COMMA ? parts : null;
  }

  /** Returns the numbers in a cell as typed, or null where that is in doubt. */
  public static @Nullable List<String> split(Value cell, Reading reading) {
    return split(cell.text(), reading.notation());
  }

  /** Turns {@code money=14,fuel=3} into an object. */
  public static Value namedAmounts(Value value) {
    List<Value> items = new ArrayList<>();
    for (String part : parts(BEFORE_NAME, value.text())) {
      int sign = part.indexOf('=');
      String name = Words.strip(part.substring(0, Math.max(0, sign)));
      items.add(value.with(Kind.TEXT, part.substring(sign + 1)).as(name));
    }
    return new Value(Kind.OBJECT, value.key(), "", items, value.line(), value.column());
  }

  private static List<String> parts(Pattern separator, String text) {
    return separator
        .splitAsStream(text)
        .map(Words::strip)
        .filter(part -> !part.isEmpty())
        .limit(Limit.VALUES_IN_PART.most() + 1L)
        .toList();
  }
}
