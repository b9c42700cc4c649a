package org.asn.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.xml.XmlInput;
import org.asn.model.InvalidInputException;

/** What the sheets of an XLSX workbook share: their list, their texts and their number formats. */
final class Workbook {
  private static final int MOST_SHEETS = 1000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERALS =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*+\\]");

  private record Link(String type, String part) {}

  private final Archive archive;
  private final List<String> texts = new ArrayList<>();
  private final List<Kind> styles = new ArrayList<>();

  /** Set by programs that write formulas without working them out, and save 0 as each result. */
  private boolean uncalculated;

  private Workbook(Archive archive) {
    this.archive = archive;
  }

  /** Returns the visible worksheets, in order. */
  static List<Sheet> sheets(Archive archive) throws IOException {
    if (archive.has("content.xml")
        || archive.has("xl/workbook.bin")
        || archive.has("Index/Document.iwa")) {
      throw new InvalidInputException(
          archive.source(), "it is an .ods, .xlsb or Numbers file", "Save it as .xlsx or CSV");
    }
    return new Workbook(archive).load();
  }

  private List<Sheet> load() throws IOException {
    String main = "xl/workbook.xml";
    for (Link link : links("").values()) {
      main = link.type().endsWith("/officeDocument") ? link.part() : main;
    }
    XmlInput xml = archive.xml(main);
    Map<String, Link> links = links(main);
    List<Sheet> sheets = new ArrayList<>();
    List<String> parts = new ArrayList<>();
    while (xml.nextChild()) {
      boolean list = xml.name().equals("sheets");
      uncalculated |= List.of("1", "true").contains(xml.attribute("fullCalcOnLoad"));
      while (xml.nextChild()) {
        Link link = list ? links.get(xml.attribute("id")) : null;
        boolean visible = !xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden");
        if (link != null
            && link.type().endsWith("/worksheet")
            && visible
            && !parts.contains(link.part())) {
          sheets.add(new WorkbookSheet(this, xml.attribute("name"), link.part()));
          parts.add(link.part());
        }
        if (sheets.size() > MOST_SHEETS) {
          throw Archive.damaged(archive.source(), "it has more than " + MOST_SHEETS + " sheets");
        }
        xml.finish();
      }
    }
    if (sheets.isEmpty()) {
      throw Archive.damaged(archive.source(), "it has no visible worksheet");
    }
    for (Link link : links.values()) {
      if (link.type().endsWith("/sharedStrings") && texts.isEmpty() && archive.has(link.part())) {
        readTexts(archive.xml(link.part()));
      } else if (link.type().endsWith("/styles") && styles.isEmpty() && archive.has(link.part())) {
        readStyles(archive.xml(link.part()));
      }
    }
    return sheets;
  }

  private Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    XmlInput xml = archive.has(name) ? archive.xml(name) : null;
    while (xml != null && xml.nextChild() && links.size() < 10 * MOST_SHEETS) {
      String target = xml.attribute("Target");
      String path = target.startsWith("/") ? target.substring(1) : folder + target;
      links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), path));
      xml.finish();
    }
    return links;
  }

  private void readTexts(XmlInput xml) throws IOException {
    long characters = 0;
    while (xml.nextChild()) {
      String text = richText(xml);
      texts.add(text);
      characters += text.length();
      Limit.SHARED_TEXTS.check(texts.size(), archive.source());
      Limit.TEXT_CHARACTERS.check(characters, archive.source());
    }
  }

  /** Joins the runs of the current element, without the phonetic ones. */
  String richText(XmlInput xml) throws IOException {
    StringBuilder text = new StringBuilder();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "t" -> text.append(unescape(xml.finish()));
        case "r" -> text.append(richText(xml));
        default -> xml.finish();
      }
      Limit.PART_CHARACTERS.check(text.length(), archive.source());
    }
    return text.toString();
  }

  private static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  private void readStyles(XmlInput xml) throws IOException {
    Map<Integer, Kind> custom = new HashMap<>();
    while (xml.nextChild()) {
      String list = xml.name();
      while (xml.nextChild()) {
        int format = count(xml.attribute("numFmtId"));
        if (list.equals("numFmts")) {
          custom.put(format, kindOf(xml.attribute("formatCode")));
        } else if (list.equals("cellXfs")) {
          styles.add(custom.getOrDefault(format, kindOf(format)));
        }
        Limit.SHARED_TEXTS.check((long) styles.size() + custom.size(), archive.source());
        xml.finish();
      }
    }
  }

  /** The built-in formats of ECMA-376, of which 27 to 36 and 50 to 58 are Asian dates. */
  private static Kind kindOf(int format) {
    boolean date =
        (format >= 14 && format <= 22)
            || (format >= 27 && format <= 36)
            || (format >= 45 && format <= 47)
            || (format >= 50 && format <= 58);
    return date ? Kind.UNUSABLE : format == 9 || format == 10 ? Kind.PERCENTAGE : Kind.NUMBER;
  }

  private static Kind kindOf(String formatCode) {
    String start = formatCode.substring(0, Math.min(formatCode.length(), 255));
    String code = LITERALS.matcher(start.toLowerCase(Locale.ROOT)).replaceAll("");
    boolean digits = code.contains("#") || code.contains("general") || code.startsWith("0");
    boolean date = !digits && code.chars().anyMatch(c -> "ymdhs".indexOf(c) >= 0);
    return date ? Kind.UNUSABLE : code.contains("%") ? Kind.PERCENTAGE : Kind.NUMBER;
  }

  /** Returns a number of 0 or more, or -1 if the text is none. */
  static int count(String text) {
    try {
      return text.isEmpty() ? -1 : Math.max(-1, Integer.parseInt(text.strip()));
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  /** Returns what a style makes of a number: UNUSABLE for a date or a time of day. */
  Kind style(String index) {
    int position = Math.max(0, count(index));
    return position < styles.size() ? styles.get(position) : Kind.NUMBER;
  }

  String sharedText(String index) {
    int position = count(index);
    if (position < 0 || position >= texts.size()) {
      throw Archive.damaged(archive.source(), "a cell refers to a text that is not there");
    }
    return texts.get(position);
  }

  /** Returns whether a formula's saved result only holds the place of the real one. */
  boolean isPlaceholder(String result) {
    return uncalculated && result.equals("0");
  }

  Archive archive() {
    return archive;
  }
}
