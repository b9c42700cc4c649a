package org.asn.io.internal.sheet;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.xml.XmlInput;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** What the sheets of an XLSX workbook share: their list, their texts and their number formats. */
public final class Workbook {
  private static final int MOST_SHEETS = 1000;
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /** A text, and whether any part of it is struck out. */
  record RichText(String text, boolean struck) {}

  private record Link(String type, String part) {}

  private final Archive archive;
  private final List<String> texts = new ArrayList<>();
  private final BitSet struckTexts = new BitSet();
  private final CellStyles styles = new CellStyles();
  private final List<String> parts = new ArrayList<>();
  private boolean from1904;
  private boolean ours;

  /** Set by programs that write formulas without working them out, and save 0 as each result. */
  private boolean uncalculated;

  private @Nullable Boolean hasResults;

  private Workbook(Archive archive) {
    this.archive = archive;
  }

  /** Returns the visible worksheets, in order. */
  public static List<Sheet> sheets(Archive archive) throws IOException {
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
    while (xml.nextChild()) {
      boolean list = xml.name().equals("sheets");
      uncalculated |= isTrue(xml.attribute("fullCalcOnLoad"));
      from1904 |= isTrue(xml.attribute("date1904"));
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
    String texts = partOf(links, "/sharedStrings");
    if (archive.has(texts)) {
      readTexts(archive.xml(texts));
    }
    String looks = partOf(links, "/styles");
    if (archive.has(looks)) {
      styles.read(archive.xml(looks), archive.source());
    }
    String about = "docProps/app.xml";
    ours = archive.has(about) && archive.mentions(about, ">" + XlsxOutput.APPLICATION + "<");
    return sheets;
  }

  private String partOf(Map<String, Link> links, String type) {
    return links.values().stream()
        .filter(link -> link.type().endsWith(type) && archive.has(link.part()))
        .map(Link::part)
        .findFirst()
        .orElse("no part");
  }

  static boolean isTrue(String attribute) {
    return attribute.equals("1") || attribute.equals("true");
  }

  private Map<String, Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String name = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Link> links = new HashMap<>();
    XmlInput xml = archive.has(name) ? archive.xml(name) : null;
    while (xml != null && xml.nextChild() && links.size() < 10 * MOST_SHEETS) {
      String target = xml.attribute("Target");
      String path = target.startsWith("/") ? target.substring(1) : folder + target;
      links.put(xml.attribute("Id"), new Link(xml.attribute("Type"), withoutDots(path)));
      xml.finish();
    }
    return links;
  }

  private static String withoutDots(String path) {
    Deque<String> steps = new ArrayDeque<>();
    for (String step : path.split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.equals(".") && !step.isEmpty()) {
        steps.add(step);
      }
    }
    return String.join("/", steps);
  }

  private void readTexts(XmlInput xml) throws IOException {
    long characters = 0;
    while (xml.nextChild()) {
      RichText rich = richText(xml);
      String text = rich.text();
      struckTexts.set(texts.size(), rich.struck());
      texts.add(text);
      characters += text.length();
      Limit.SHARED_TEXTS.check(texts.size(), archive.source());
      Limit.TEXT_CHARACTERS.check(characters, archive.source());
    }
  }

  /** Joins the runs of the current element, without the phonetic ones. */
  RichText richText(XmlInput xml) throws IOException {
    StringBuilder text = new StringBuilder();
    boolean struck = false;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "t" -> text.append(unescape(xml.finish()));
        case "rPr" -> struck |= CellStyles.isStruck(xml);
        case "r" -> {
          RichText run = richText(xml);
          text.append(run.text());
          struck |= run.struck();
        }
        default -> xml.finish();
      }
      Limit.PART_CHARACTERS.check(text.length(), archive.source());
    }
    return new RichText(text.toString(), struck);
  }

  static String unescape(String text) {
    return text.contains("_x")
        ? ESCAPE
            .matcher(text)
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        Character.toString(Integer.parseInt(code.group(1), 16))))
        : text;
  }

  /** Returns a number of 0 or more, or -1 if the text is none. */
  static int count(String text) {
    try {
      return text.isEmpty() ? -1 : Math.max(-1, Integer.parseInt(text.strip()));
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  CellStyles.Style style(String index) {
    return styles.get(index);
  }

  RichText sharedText(String index) {
    int position = count(index);
    if (position < 0 || position >= texts.size()) {
      throw Archive.damaged(archive.source(), "a cell refers to a text that is not there");
    }
    return new RichText(texts.get(position), struckTexts.get(position));
  }

  /** Returns the day with a serial number. The usual count takes 1900 for a leap year. */
  LocalDate day(long serial) {
    return (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, serial > 60 ? 30 : 31))
        .plusDays(serial);
  }

  /** Returns whether ASN saved the file, so that every digit of its numbers is meant. */
  boolean isOurs() {
    return ours;
  }

  /**
   * Returns whether a formula's saved result only holds the place of the real one. A program that
   * worked out any formula worked out all, so its zeros are true.
   */
  boolean isPlaceholder(String result) throws IOException {
    if (!uncalculated || !result.equals("0")) {
      return false;
    }
    if (hasResults == null) {
      boolean found = false;
      for (String part : parts) {
        found = found || hasResult(archive.xml(part));
      }
      hasResults = found;
    }
    return !hasResults;
  }

  private static boolean hasResult(XmlInput xml) throws IOException {
    boolean formula = false;
    while (xml.nextChild()) {
      formula |= xml.name().equals("f");
      if (xml.name().equals("v")
          ? !List.of("", "0").contains(xml.finish()) && formula
          : hasResult(xml)) {
        return true;
      }
    }
    return false;
  }

  Archive archive() {
    return archive;
  }
}
