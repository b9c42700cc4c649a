package org.asn.io.internal.common;

/** Text as people type it. */
public final class Words {
  private static final int LONGEST_QUOTED = 60;

  private Words() {}

  /** Returns whether a character shows as nothing, as no-break and zero-width spaces also do. */
  public static boolean isSpace(char c) {
    return c <= ' '
        || (c > 127
            && (Character.isSpaceChar(c)
                || c == '\uFEFF'
                || c == '\u200B'
                || c == '\u200E'
                || c == '\u200F'));
  }

  /** Removes spaces of any kind from both ends. */
  public static String strip(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Turns spaces of any kind into plain ones. */
  public static String plainSpaces(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = isSpace(chars[i]) ? ' ' : chars[i];
    }
    return new String(chars);
  }

  /** Keeps only letters and digits, in lower case: {@code Due date:} matches {@code dueDate}. */
  public static String fold(String text) {
    StringBuilder folded = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = narrow(text.charAt(i));
      if (Character.isLetterOrDigit(c)) {
        folded.append(Character.toLowerCase(c));
      }
    }
    return folded.toString();
  }

  /** Turns the full-width forms of East Asian keyboards, and the true minus sign, into ASCII. */
  public static String narrow(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = narrow(chars[i]);
    }
    return new String(chars);
  }

  private static char narrow(char c) {
    return c >= '\uFF01' && c <= '\uFF5E' ? (char) (c - 0xFEE0) : c == '\u2212' ? '-' : c;
  }

  /** Quotes a user's text for a message: short, on one line, and without control characters. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTED); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTED ? "...'" : "'").toString();
  }
}
