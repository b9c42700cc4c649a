package org.asn.io.internal.common;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A currency and a multiple of it, such as {@code k$}, {@code EUR million} or {@code $000}.
 *
 * @param currency a sign or a code, or empty
 * @param power the power of ten that one unit stands for
 */
public record MoneyUnit(String currency, int power) {
  /** No stated unit. */
  public static final MoneyUnit NONE = new MoneyUnit("", 0);

  private static final String MULTIPLE =
      "(?i:(thousands?|tsd\\.?|['\u2019,]?000['\u2019]?s?|k)|(millions?|mio\\.?|mln|mn|mm|m)|(billions?|bn))";
  private static final Pattern BEFORE = Pattern.compile(MULTIPLE + " *(?:of )?(?<rest>.*)");
  private static final Pattern AFTER = Pattern.compile("(?<rest>.*?),? *(?:in )?" + MULTIPLE);
  private static final Pattern TIMES = Pattern.compile("[x\u00D7] ?(\\D*)1[., ]?000");
  private static final Map<String, String> NAMES =
      Map.of(
          "dollar", "$", "dollars", "$", "euro", "\u20AC", "euros", "\u20AC", "pounds", "\u00A3",
          "usd", "USD", "eur", "EUR", "gbp", "GBP", "chf", "CHF");
  private static final Map<String, String> SIGNS =
      Map.of("EUR", "\u20AC", "GBP", "\u00A3", "INR", "\u20B9", "JPY", "\u00A5", "CNY", "\u00A5");
  private static final Set<String> DOLLARS =
      Set.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN");
  private static final int LONGEST = 40;

  /** Returns the unit that a text names and nothing else, or null. */
  public static @Nullable MoneyUnit of(String typed) {
    String text = Words.strip(typed);
    text = text.regionMatches(true, 0, "in ", 0, 3) ? text.substring(3) : text;
    if (text.isEmpty() || text.length() > LONGEST) {
      return null;
    }
    Matcher times = TIMES.matcher(text);
    text = times.matches() ? times.group(1) + "000" : text;
    if (!currency(text).isEmpty()) {
      return new MoneyUnit(currency(text), 0);
    }
    Matcher before = BEFORE.matcher(text);
    MoneyUnit unit = before.matches() ? of(before, 1) : null;
    Matcher after = AFTER.matcher(text);
    return unit == null && after.matches() ? of(after, 2) : unit;
  }

  private static @Nullable MoneyUnit of(Matcher parts, int thousands) {
    String rest = parts.group("rest");
    int power = parts.group(thousands) != null ? 3 : parts.group(thousands + 1) != null ? 6 : 9;
    return rest.isEmpty() || !currency(rest).isEmpty()
        ? new MoneyUnit(currency(rest), power)
        : null;
  }

  private static String currency(String text) {
    String named = NAMES.getOrDefault(text.toLowerCase(Locale.ROOT), "");
    return named.isEmpty() && new TypedNumber(false, "", "", text).hasCurrency() ? text : named;
  }

  /** Returns whether the two can be one currency, as {@code $} and {@code USD} can. */
  public boolean agreesWith(MoneyUnit other) {
    return currency.isEmpty()
        || other.currency.isEmpty()
        || currency.equalsIgnoreCase(other.currency)
        || isSignOf(currency, other.currency)
        || isSignOf(other.currency, currency);
  }

  private static boolean isSignOf(String sign, String code) {
    return sign.equals(SIGNS.get(code))
        || (sign.endsWith("$")
            && DOLLARS.contains(code)
            && code.startsWith(sign.substring(0, sign.length() - 1)))
        || (sign.equals("$") && code.endsWith("$"))
        || (sign.toLowerCase(Locale.ROOT).startsWith("kr") && code.matches("SEK|NOK|DKK|ISK"));
  }

  /** Returns a form such as {@code k$} or {@code thousand}, which {@link #of} reads back. */
  @Override
  public String toString() {
    if (power == 0) {
      return currency;
    }
    String word = power == 3 ? "thousand" : power == 6 ? "million" : "billion";
    return currency.length() == 1 && power < 9
        ? (power == 3 ? "k" : "M") + currency
        : (word + " " + currency).strip();
  }
}
