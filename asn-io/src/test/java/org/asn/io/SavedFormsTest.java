package org.asn.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.FILES;
import static org.asn.io.Fixtures.figures;
import static org.asn.io.Fixtures.nine;
import static org.asn.io.Fixtures.read;
import static org.asn.io.Fixtures.refusal;
import static org.asn.io.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.asn.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An ordinary file gives the same network as a clean one. */
class SavedFormsTest {
  private static Arguments form(String format, String what, UnaryOperator<String> change) {
    return arguments(format, what, change);
  }

  static Stream<Arguments> forms() {
    return Stream.of(
        form("csv", "decimal commas", t -> t.replace(',', ';').replace('.', ',')),
        form("csv", "quoted decimal commas", t -> t.replaceAll("(\\d)\\.(\\d+)", "\"$1,$2\"")),
        form("csv", "tabs", t -> t.replace(',', '\t')),
        form("csv", "sep line", t -> "sep=~\n" + t.replace(',', '~')),
        form("csv", "titles", t -> "[Draft] Plan, spring\nBudget 2027\nDate,1 May\nNote,x\n\n" + t),
        form("csv", "blank rows", t -> t.replace("\n", "\n,,,\n\n")),
        form("csv", "stray spaces", t -> t.replace(",", " \u00A0, ")),
        form("csv", "all quoted", t -> t.replaceAll("[^,\n]+", "\"$0\"")),
        form("csv", "text formulas", t -> t.replaceAll("(?m)^(\\d),", "=\"$1\",")),
        form("csv", "trailing commas", t -> t.replaceAll("(?m)^(\\d.*)$", "$1,")),
        form("csv", "short rows", t -> t.replaceAll(",+\n", "\n")),
        form("csv", "margin", t -> t.replaceAll("(?m)^", ",")),
        form("csv", "capitals", t -> t.replace("mode", "MODE").replace("uniform", "Uniform")),
        form(
            "csv",
            "full width",
            t -> t.replace("constant", "\uFF43onstant").replace("2.5", "\uFF12\uFF0E5")),
        form(
            "csv",
            "usual names",
            t ->
                t.replace("min,mode,max", "Optimistic (days),Most likely time,Pessimistic days")
                    .replace("resource", "Cost ($)")
                    .replace("due date", "Deadline:")),
        form("csv", "ID beside Activity", t -> t.replace("activity,name", "ID,Activity")),
        form(
            "csv",
            "columns reversed",
            t -> t.lines().map(SavedFormsTest::reverse).reduce("", (a, b) -> a + b + "\n")),
        form(
            "csv",
            "extra columns",
            t ->
                t.replace("value\n", "value,Owner,Date,Code,Start,Type\n")
                    .replaceAll("(?m)^(\\d.*)$", "$1,Ann,45000,7,1 May,Task")),
        form(
            "csv",
            "people as the resource",
            t ->
                t.replace("resource", "cost")
                    .replace("value\n", "value,Resource\n")
                    .replaceAll("(?m)^(\\d.*)$", "$1,Ann")),
        form(
            "csv",
            "repeats left blank",
            t ->
                t.replaceAll(
                    "(?m)^((?:[^,]*,){5})(\\d),(\\w+)(.*\n)\\1(\\d),\\3", "$1$2,$3$4,,,,,$5,")),
        form(
            "csv",
            "rows of one activity apart",
            t -> t.replace("1,Survey,A,B,1,5,exponential,,,,0.9,\n", "") + "1,,,,,5,,,,,0.9\n"),
        form("csv", "percentages", t -> t.replace(",0.75,", ",75%,").replace(",0.05,", ",5 %,")),
        form(
            "csv",
            "percent heading",
            t ->
                t.replace("probability", "Probability (%)")
                    .replaceAll("(?m)^(\\d(?:,[^,]*){3},)([\\d.]+)", "$1$2e2")),
        form(
            "csv",
            "currency",
            t -> t.replace("budget,14", "budget,$14.00").replace(",6,tri", ",$ 6,tri")),
        form("csv", "dashes for blanks", t -> t.replace("exponential,,,,", "exponential,-,n/a,-,")),
        form(
            "csv",
            "binary noise",
            t -> t.replace("0.3,", "0.30000000000000004,").replace("1.7", "1.6999999999999997")),
        form(
            "csv", "units row", t -> t.replace("value\n", "value\n-,,,,%,EUR,,days,days,days,,\n")),
        form("csv", "footer", t -> t + "Total,,,,,52\nPrinted on Monday\n# end\n"),
        form(
            "csv",
            "header repeated",
            t ->
                t.replace(
                    "\n7,Install,E,F,1,3",
                    "\n" + t.lines().toList().get(4) + "\n7,Install,E,F,1,3")),
        form("csv", "settings below", t -> t.replace("budget,14\n", "") + "\nBudget,14\n"),
        form(
            "csv",
            "settings in one row",
            t -> t.replace("due date,9\nbudget,14", "Due date,9,weeks,Budget,14")),
        form("csv", "setting in one cell", t -> t.replace("budget,14", "Budget: 14")),
        form(
            "json",
            "comments",
            t -> "// plan\n" + t.replace("\"budget\"", "/* all */ # of it\n\"budget\"")),
        form("json", "trailing commas", t -> t.replace("}]", "},]").replace("}}", ",}}")),
        form(
            "json",
            "numbers as text",
            t -> t.replace(": 0.75", ": \"75%\"").replace(": 1.5", ": \" 1,5\"")),
        form("json", "ids as numbers", t -> t.replaceAll("\"id\": \"(\\d)\"", "\"id\": $1")),
        form(
            "json",
            "other keys",
            t ->
                t.replace("dueDate", "due_date")
                    .replace("\"to\"", "\"_x\": [1], \"owner\": 1, \"name\": null, \"To\"")),
        form(
            "xml",
            "a namespace",
            t -> t.replace("<network", "<network xmlns='urn:x' xml:lang='en'")),
        form("xml", "a blank first line", t -> "\n  " + t),
        form(
            "xml",
            "a plain DOCTYPE",
            t ->
                t.replace(
                    "<network",
                    "<!-- <!DOCTYPE [ --><!DOCTYPE network SYSTEM 'absent.dtd'><network")),
        form("xml", "a stale encoding", t -> t.replace("UTF-8", "UTF-16")),
        form(
            "xml",
            "fields as elements",
            t ->
                t.replaceAll(
                    "<duration type=\"constant\" value=\"(.*?)\"/>",
                    "<duration><![CDATA[$1]]></duration>")),
        form(
            "xml",
            "wrappers",
            t ->
                t.replaceAll("(?s)<activity .*</activity>", "<activities>$0</activities>")
                    .replaceAll("<level .*\\s*<level .*", "<levels>$0</levels>")));
  }

  private static String reverse(String line) {
    List<String> cells = new ArrayList<>(List.of(line.split(",", -1)));
    if (cells.size() > 2) {
      Collections.reverse(cells);
    }
    return String.join(",", cells);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("forms")
  void readsTheSame(String format, String what, UnaryOperator<String> change) {
    String changed = change.apply(sample(format));
    assertThat(changed).as(what).isNotEqualTo(sample(format));
    assertThat(figures(read(changed, "x." + format))).isEqualTo(figures(nine()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "csv"})
  void anyUnicodeAnyLineEndAndAnyExtension(String format) {
    for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
      for (String mark : List.of("", "\uFEFF")) {
        for (String end : List.of("\n", "\r\n", "\r")) {
          byte[] bytes =
              (mark + sample(format).replace("\n", end)).getBytes(Charset.forName(encoding));
          for (String name : List.of("x", "x.txt", "x.JSON", "x.xml", "x.csv", "x.xlsx")) {
            assertThat(figures(read(bytes, name))).isEqualTo(figures(nine()));
          }
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "csv"})
  void aCodePageIsNamedOrWarnedOfAndNeverGarblesUnicode(String format) {
    String text = sample(format).replace("Nine", "N\u00EFne");
    byte[] bytes = text.getBytes(ISO_8859_1);
    if (format.equals("csv")) {
      assertThat(read(bytes, "x").name()).hasValue("N\u00EFne-activity example");
      assertThat(read(bytes, "x").warnings()).singleElement().asString().contains("Windows-1252");
    } else {
      assertThat(refusal(() -> read(bytes, "x"), "x")).contains("line", "0xEF", "--encoding");
    }
    NetworkFiles latin = FILES.withEncoding(ISO_8859_1);
    for (byte[] saved : List.of(bytes, text.getBytes(UTF_8), ("\uFEFF" + text).getBytes(UTF_8))) {
      assertThat(latin.read(new ByteArrayInputStream(saved), "x").name())
          .hasValue("N\u00EFne-activity example");
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {8_100, 16_330, 16_350, 16_351, 16_352, 16_353, 40_000})
  void theEncodingIsToldWhereverTheFirstAccentIs(int remark) {
    String text =
        "# " + "x".repeat(remark) + "\nDeadline,9\nTask,After,Days\nPr\u00FCfung \u20AC,,1\n";
    Charset windows = Charset.forName("windows-1252");
    for (NetworkFiles files : List.of(FILES, FILES.withEncoding(windows))) {
      for (Charset saved : List.of(UTF_8, windows)) {
        assertThat(files.read(new ByteArrayInputStream(text.getBytes(saved)), "x.csv").activities())
            .hasToString("[Pr\u00FCfung \u20AC]");
      }
    }
  }

  @Test
  void xmlMayDeclareItsCodePage() {
    String text = sample("xml").replace("UTF-8", "windows-1251").replace("Survey", "\u042F");
    Network network = read(text.getBytes(Charset.forName("windows-1251")), "x.xml");
    assertThat(network.activity("1").name()).isEqualTo("\u042F");
  }
}
