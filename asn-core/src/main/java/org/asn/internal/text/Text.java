package org.asn.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Words and numbers for messages. */
public final class Text {
  private static final int MOST_LISTED = 20;
  private static final int LONGEST_COMPARED = 80;

  private Text() {}

  /** Writes a number with at most 12 significant digits, so that binary rounding does not show. */
  public static String number(double value) {
    return number(value, 12);
  }

  /** Writes a number with at most the given significant digits, and no needless zeros. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 24 ? rounded.toString() : rounded.toPlainString();
  }

  /** Writes a finite number with so many decimals. */
  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** Joins the items, leaving out the middle if there are more than {@code most}. */
  public static String abridge(List<String> items, String joint, int most) {
    if (items.size() <= most) {
      return String.join(joint, items);
    }
    List<String> shown = new ArrayList<>(items.subList(0, most / 2));
    shown.add("... " + (items.size() - most / 2 * 2) + " more ...");
    shown.addAll(items.subList(items.size() - most / 2, items.size()));
    return String.join(joint, shown);
  }

  /** Returns the fix for an unknown word: the nearest known one, or else the known ones. */
  public static String suggest(String word, Collection<String> known) {
    return closest(word, known)
        .map(meant -> "Did you mean '" + meant + "'?")
        .orElseGet(
            () ->
                known.isEmpty()
                    ? "There are none"
                    : "Use one of: " + abridge(List.copyOf(known), ", ", MOST_LISTED));
  }

  /** Returns the known word that a typing slip would most likely turn into {@code word}. */
  public static Optional<String> closest(String word, Collection<String> known) {
    String typed = word.strip().toLowerCase(Locale.ROOT);
    String best = null;
    int least = typed.length() < 3 ? 1 : Math.min(4, 2 + typed.length() / 5);
    for (String candidate : typed.length() > LONGEST_COMPARED ? List.<String>of() : known) {
      if (Math.abs(candidate.length() - typed.length()) < least) {
        int distance = edits(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Counts the insertions, deletions, changes and swaps of neighbours between two words. */
  private static int edits(String a, String b) {
    int[][] table = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          table[i][j] = i + j;
          continue;
        }
        int change = table[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        table[i][j] = Math.min(change, Math.min(table[i - 1][j], table[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          table[i][j] = Math.min(table[i][j], table[i - 2][j - 2] + 1);
        }
      }
    }
    return table[a.length()][b.length()];
  }
}
