package org.asn.report.internal.text;

import com.google.common.base.CharMatcher;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Measures and wraps text for SVG, which does neither. Widths are generous estimates for Arial and
 * the fonts that share its metrics, so that no font need be installed where the page is made.
 */
public final class TextBlock {
  private static final Pattern GRAPHEME = Pattern.compile("\\X");
  private static final int LONGEST_READ = 400;

  private TextBlock() {}

  /** Returns the width of a line, in the unit of the font size. */
  public static double width(String line, double fontSize) {
    return fontSize * line.codePoints().mapToDouble(TextBlock::ems).sum();
  }

  private static double ems(int c) {
    if (" \u00a0.,:;!'|ijlftI/\\[]".indexOf(c) >= 0) {
      return 0.29;
    } else if ("r()-\"*`{}".indexOf(c) >= 0) {
      return 0.38;
    } else if ("mMW%@…æœÆŒ".indexOf(c) >= 0) {
      return 1;
    } else if (c < 0x250) {
      return Character.isUpperCase(c) || c == 'w' || c == '&' ? 0.78 : 0.58;
    } else if (Character.getType(c) == Character.NON_SPACING_MARK) {
      return 0;
    }
    if (c < 0x500 && Character.isLowerCase(c)) {
      return "жмфшщыюφψω".indexOf(c) >= 0 ? 0.86 : 0.62;
    }
    return c < 0x2000 ? 1 : c < 0x10000 ? 1.1 : 1.4;
  }

  /** Breaks text into lines, between words if it can. An ellipsis ends what does not fit. */
  public static List<String> wrap(String text, double fontSize, double width, int mostLines) {
    String tidy = CharMatcher.breakingWhitespace().trimAndCollapseFrom(text, ' ');
    List<String> rest =
        GRAPHEME.matcher(tidy).results().limit(LONGEST_READ).map(MatchResult::group).toList();
    List<String> lines = new ArrayList<>();
    while (!rest.isEmpty()) {
      int end = fitting(rest, width / fontSize);
      if (end < rest.size() && lines.size() == mostLines - 1) {
        end = fitting(rest, width / fontSize - 1);
        lines.add(String.join("", rest.subList(0, end)).strip() + "…");
        break;
      }
      int space = end < rest.size() ? rest.subList(0, end + 1).lastIndexOf(" ") : -1;
      lines.add(String.join("", rest.subList(0, space > 0 ? space : end)));
      rest = rest.subList(space > 0 ? space + 1 : end, rest.size());
    }
    return lines;
  }

  private static int fitting(List<String> graphemes, double ems) {
    double used = width(graphemes.get(0), 1);
    int count = 1;
    while (count < graphemes.size() && used + width(graphemes.get(count), 1) <= ems) {
      used += width(graphemes.get(count++), 1);
    }
    return count;
  }
}
