package org.asn.io.internal.sheet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.xml.XmlInput;

/** The styles of a workbook, as far as they bear on what a cell means (ECMA-376, part 1, 18.8). */
final class CellStyles {
  /** What a number format makes of a number. */
  enum Shown {
    NUMBER,
    PERCENTAGE,
    DATE,
    TIME_OF_DAY,
    /** A length of time such as 36:00, which is stored in days of 24 hours. */
    ELAPSED
  }

  record Style(Shown shown, Look look) {}

  private static final Style GENERAL = new Style(Shown.NUMBER, Look.PLAIN);

  /** Excel's own limit on the length of a format. */
  private static final int LONGEST_CODE = 255;

  /** Quoted text, an escaped character, a currency, or padding, a colour or a condition. */
  private static final Pattern LITERALS =
      Pattern.compile(
          "\"([^\"]*+)\"|\\\\(.)|\\[\\$([^\\]-]*+)[^\\]]*+\\]|(\\p{Sc})"
              + "|[_*].|\\[(?![hmsHMS]++\\])[^\\]]*+\\]");

  private final Map<Integer, Style> formats = new HashMap<>();
  private final List<Boolean> struckFonts = new ArrayList<>();
  private final List<Style> styles = new ArrayList<>();

  void read(XmlInput xml, String source) throws IOException {
    while (xml.nextChild()) {
      String list = xml.name();
      while (xml.nextChild()) {
        switch (list) {
          case "numFmts" -> {
            formats.put(Workbook.count(xml.attribute("numFmtId")), of(xml.attribute("formatCode")));
            xml.finish();
          }
          case "fonts" -> struckFonts.add(isStruck(xml));
          case "cellXfs" -> styles.add(style(xml));
          default -> xml.finish();
        }
        Limit.SHARED_TEXTS.check(
            (long) styles.size() + formats.size() + struckFonts.size(), source);
      }
    }
  }

  /** Reads a font, or the properties of a run of text. */
  static boolean isStruck(XmlInput xml) throws IOException {
    boolean struck = false;
    while (xml.nextChild()) {
      struck |=
          xml.name().equals("strike") && !List.of("0", "false").contains(xml.attribute("val"));
      xml.finish();
    }
    return struck;
  }

  private Style style(XmlInput xml) throws IOException {
    int number = Workbook.count(xml.attribute("numFmtId"));
    int font = Workbook.count(xml.attribute("fontId"));
    int indent = 0;
    while (xml.nextChild()) {
      indent = Math.max(indent, Workbook.count(xml.attribute("indent")));
      xml.finish();
    }
    Style format = formats.getOrDefault(number, new Style(builtIn(number), Look.PLAIN));
    boolean struck = font >= 0 && font < struckFonts.size() && struckFonts.get(font);
    return new Style(format.shown(), new Look(format.look().unit(), indent, struck));
  }

  /** Of the built-in formats, 27 to 36 and 50 to 58 are East Asian, and 59 to 81 Thai. */
  private static Shown builtIn(int format) {
    return switch (format) {
      case 9, 10, 67, 68 -> Shown.PERCENTAGE;
      case 46, 79 -> Shown.ELAPSED;
      case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> Shown.TIME_OF_DAY;
      case 14, 15, 16, 17, 22, 71, 72, 73, 74, 77, 81 -> Shown.DATE;
      default ->
          (format >= 27 && format <= 36) || (format >= 50 && format <= 58)
              ? Shown.DATE
              : Shown.NUMBER;
    };
  }

  private static Style of(String formatCode) {
    String start = formatCode.substring(0, Math.min(formatCode.length(), LONGEST_CODE));
    String code = LITERALS.matcher(start).replaceAll("").toLowerCase(Locale.ROOT);
    boolean digits = code.contains("#") || code.contains("general") || code.startsWith("0");
    if (digits || code.chars().noneMatch(c -> "ymdhs".indexOf(c) >= 0)) {
      // A comma after the last digit shows thousands, so the "k" beside it is not the number's
      // unit.
      String unit = code.matches("[^;]*[0#],(?![0#?]).*") ? "" : addedText(start);
      return new Style(
          code.contains("%") ? Shown.PERCENTAGE : Shown.NUMBER, new Look(unit, 0, false));
    }
    if (code.contains("[")) {
      return new Style(Shown.ELAPSED, new Look("hours", 0, false));
    }
    boolean clock = code.contains("h") || code.contains("s");
    boolean date = code.contains("y") || code.contains("d") || !clock;
    return new Style(date ? Shown.DATE : Shown.TIME_OF_DAY, Look.PLAIN);
  }

  /** Returns the text that a format shows beside a positive number. */
  private static String addedText(String code) {
    StringBuilder text = new StringBuilder();
    Matcher literal = LITERALS.matcher(code);
    for (int end = 0;
        literal.find() && !code.substring(end, literal.start()).contains(";");
        end = literal.end()) {
      for (int group = 1; group <= literal.groupCount(); group++) {
        text.append(literal.group(group) == null ? "" : literal.group(group));
      }
    }
    return Words.strip(text.toString());
  }

  /** Returns the style that a cell's attribute refers to. */
  Style get(String index) {
    int position = Math.max(0, Workbook.count(index));
    return position < styles.size() ? styles.get(position) : GENERAL;
  }
}
