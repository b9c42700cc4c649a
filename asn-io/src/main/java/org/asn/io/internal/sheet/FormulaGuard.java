package org.asn.io.internal.sheet;

import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Words;

/**
 * The apostrophe that keeps a cell as text. It goes before text that a spreadsheet would run, and
 * before text whose outer spaces matter, and it comes off again when we read the cell.
 */
final class FormulaGuard {
  private static final String STARTS_FORMULA = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";

  private FormulaGuard() {}

  static String protect(String text) {
    return isAtRisk(text) ? "'" + text : text;
  }

  /** Returns the text that was protected, or else the cell without stray spaces. */
  static String restore(String cell) {
    return cell.startsWith("'") && isAtRisk(cell) ? cell.substring(1) : Words.strip(cell);
  }

  /** Looks past leading apostrophes, so that text which looks protected is protected again. */
  private static boolean isAtRisk(String text) {
    int start = 0;
    while (start < text.length() && text.charAt(start) == '\'') {
      start++;
    }
    String rest = text.substring(start);
    return !rest.isEmpty()
        && (Words.strip(rest).length() < rest.length()
            || (STARTS_FORMULA.indexOf(rest.charAt(0)) >= 0 && !Numbers.isPlain(rest)));
  }
}
