package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.nine;
import static org.asn.io.Fixtures.read;
import static org.asn.io.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbooks come from an independent writer, or are spelt out as XML. */
class WorkbookTest {
  @TempDir Path folder;

  private static byte[] workbook(BiConsumer<Workbook, Worksheet> change) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      book.newWorksheet("Cover").value(0, 0, "A cover sheet");
      Worksheet old = fill(book.newWorksheet("Old"));
      old.value(2, 1, 999);
      old.setVisibilityState(VisibilityState.HIDDEN);
      change.accept(book, fill(book.newWorksheet("Plan")));
    }
    return out.toByteArray();
  }

  private static Worksheet fill(Worksheet sheet) {
    List<String> lines = Fixtures.sample("csv").lines().toList();
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("[\\d.]+")) {
          sheet.value(row, column, Double.parseDouble(cells[column]));
        } else {
          sheet.value(row, column, cells[column]);
        }
      }
    }
    return sheet;
  }

  private static void assertIsNine(byte[] bytes) {
    Network network = read(bytes, "x.xlsx");
    assertThat(Fixtures.figures(network)).isEqualTo(Fixtures.figures(nine()));
    assertThat(network.activities())
        .extracting(Activity::name)
        .isEqualTo(nine().activities().stream().map(Activity::name).toList());
    assertThat(network.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"General", "0.0 \"days\"", "[$USD-409] #,##0.00;[Red]-0", "0.00E+00", "0\\d"})
  void readsNumbersHoweverTheyAreShown(String format) throws IOException {
    assertIsNine(
        workbook(
            (book, sheet) -> {
              sheet.range(5, 5, 22, 11).style().format(format).set();
              sheet.value(15, 4, 0.1 + 0.2);
              sheet.value(17, 11, " 2,5");
              sheet.inlineString(5, 1, "Survey");
            }));
  }

  @Test
  void aPercentHeadingScalesOnlyCellsThatAreNotPercentages() throws IOException {
    assertIsNine(
        workbook(
            (book, sheet) -> {
              sheet.value(4, 4, "Probability %");
              sheet.value(5, 4, 100);
              sheet.range(6, 4, 22, 4).style().format("0%").set();
            }));
  }

  @Test
  void mergedCellsCountInEveryRow() throws IOException {
    assertIsNine(
        workbook(
            (book, sheet) -> {
              for (int row = 8; row <= 10; row++) {
                sheet.value(row, 2, "");
              }
              sheet.range(7, 2, 10, 2).merge();
            }));
  }

  @Test
  void settingsMayHaveASheetOfTheirOwn() throws IOException {
    assertIsNine(
        workbook(
            (book, sheet) -> {
              sheet.value(2, 0, "");
              Worksheet settings = book.newWorksheet("Settings");
              settings.value(3, 0, "Budget");
              settings.value(3, 1, 14);
            }));
  }

  @Test
  void aWeightOnAnotherSheetIsNotDroppedInSilence() throws IOException {
    byte[] bytes =
        workbook(
            (book, sheet) -> {
              Worksheet nodes = book.newWorksheet("Nodes");
              nodes.value(0, 0, "node");
              nodes.value(0, 1, "sink-1");
              nodes.value(0, 3, 0);
            });
    assertThat(read(bytes, "x.xlsx").warnings().toString()).contains("sheet 'Nodes'", "ignored");
  }

  @Test
  void aZeroThatHoldsThePlaceOfAResultIsNoNumber() throws IOException {
    String rows =
        "due date,9;budget,9;id,from,to,cost,duration;a,s,t,1,="
            .replace(",", "</v></c><c t='str'><v>")
            .replace(";", "</v></c></row><row><c t='str'><v>")
            .replace("<c t='str'><v>=", "<c><f>1+2</f><v>0");
    byte[] sheet =
        ("<w><sheetData><row><c t='str'><v>" + rows + "</v></c></row></sheetData></w>")
            .getBytes(UTF_8);
    assertThat(
            read(Workbooks.around(sheet), "x.xlsx").activity("a").levels().get(0).duration().mean())
        .isZero();
    byte[] stale = Workbooks.around(out -> out.write(sheet), "<calcPr fullCalcOnLoad='1'/>");
    assertThat(refusal(() -> read(stale, "x.xlsx"), "x.xlsx"))
        .contains("cell E4", "without its result");
  }

  private static Network tasks(Consumer<Worksheet> change) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Plan");
      List<String> cells =
          List.of(
              "Deadline (days)",
              "99",
              "",
              "Task",
              "After",
              "Duration",
              "a",
              "",
              "1 day",
              "b",
              "a",
              "2 days");
      for (int i = 0; i < cells.size(); i++) {
        sheet.value(i / 3, i % 3, cells.get(i));
      }
      change.accept(sheet);
    }
    return read(out.toByteArray(), "x.xlsx");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0.0 \"weeks\"|7.5", "0\\h|0.1875", "[h]:mm|4.5", "General\" d\"|1.5"})
  void aFormatGivesItsUnit(String format, double days) throws IOException {
    Network network =
        tasks(
            sheet -> {
              sheet.value(3, 2, 1.5);
              sheet.style(3, 2).format(format).set();
            });
    assertThat(Sheets.last(network).mean()).isEqualTo(days);
  }

  @ParameterizedTest
  @CsvSource({
    "0, d-mmm, format to Text",
    "1, d-mmm, format to Text",
    "2, d-mmm, type the figure again",
    "2, h:mm, with its unit"
  })
  void whatASpreadsheetMadeADateGetsItsOwnAdvice(int column, String format, String advice) {
    Consumer<Worksheet> change =
        sheet -> {
          sheet.value(3, column, 46_389.5);
          sheet.style(3, column).format(format).set();
        };
    assertThat(refusal(() -> tasks(change), "x.xlsx")).contains(advice);
  }

  @Test
  void groupedRowsAreUnderTheRowAbove() throws IOException {
    Network network =
        tasks(
            sheet -> {
              sheet.value(3, 1, "");
              sheet.groupRows(3, 3);
            });
    assertThat(network.activities()).hasToString("[b]");
    assertThat(network.warnings().toString()).contains("summary row 'a'");
  }

  @Test
  void costsShownInThousandsStayInThousands() throws IOException {
    Network network =
        tasks(
            sheet -> {
              sheet.value(1, 3, "Cost");
              sheet.value(2, 3, 80);
              sheet.value(3, 3, 40);
              sheet.style(2, 3).format("#,##0 \"k$\"").set();
            });
    assertThat(network.budget()).hasToString("120");
    assertThat(network.currency()).hasValue("k$");
  }

  @Test
  void hiddenAndStruckRowsAreWarnedOf() throws IOException {
    assertThat(tasks(sheet -> sheet.hideRow(3)).warnings().toString()).contains("row 4", "hidden");
    assertThat(tasks(sheet -> sheet.style(2, 0).strikethrough().set()).warnings().toString())
        .contains("row 3", "struck out");
  }

  /** Returns a workbook whose last cell, spelt out, is a task's earliest start or duration. */
  private static byte[] spelt(String column, String cell, String properties) throws IOException {
    String rows =
        ("due date,9;start,2027-01-04;id,after," + column + ";a_x0041_,-,=")
            .replace(",", "</v></c><c t='str'><v>")
            .replace(";", "</v></c></row><row><c t='str'><v>")
            .replace("<c t='str'><v>=", cell);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      for (List<String> part :
          List.of(
              List.of(
                  "xl/workbook.xml",
                  "<w>" + properties + "<sheets><sheet name='S' id='1'/></sheets></w>"),
              List.of(
                  "xl/_rels/workbook.xml.rels",
                  "<R><R Id='1' Type='/worksheet' Target='./w/../s.xml'/><R Id='2' Type='/styles' Target='./t.xml'/></R>"),
              List.of(
                  "xl/t.xml",
                  "<s><cellXfs><xf numFmtId='0'/><xf numFmtId='71'/><xf numFmtId='81'/></cellXfs></s>"),
              List.of(
                  "xl/s.xml",
                  "<w><sheetData><row><c t='str'><v>" + rows + "</row></sheetData></w>"))) {
        zip.putNextEntry(new ZipEntry(part.get(0)));
        zip.write(part.get(1).getBytes(UTF_8));
      }
    }
    return out.toByteArray();
  }

  @ParameterizedTest
  @CsvSource({"1, 46393, ''", "2, 46393, ''", "1, 44931, <workbookPr date1904='1'/>"})
  void datesCountFromEitherEpochInAnyBuiltInFormat(int style, int serial, String properties)
      throws IOException {
    byte[] bytes =
        spelt(
            "not before,days",
            "<c s='" + style + "'><v>" + serial + "</v></c><c><v>1</v></c>",
            properties);
    assertThat(read(bytes, "x.xlsx").activity("aA").notBefore()).isEqualTo(2);
  }

  @Test
  void aZeroIsTrueWhereOtherFormulasHaveResults() throws IOException {
    String cells = "<c><f>1024.6-1000</f><v>24.599999999999909</v></c><c><f>1-1</f><v>0</v></c>";
    Level level =
        read(spelt("cost,days", cells, "<calcPr fullCalcOnLoad='1'/>"), "x.xlsx")
            .activity("aA")
            .levels()
            .get(0);
    assertThat(level.amount()).hasToString("24.6");
    assertThat(level.duration().mean()).isZero();
  }

  @Test
  void writtenCellsAreRealNumbersDatesAndText() throws IOException {
    Network network = Sheets.read("Start,4 Jan 2027 / ID,Task,After,Days / 007,=1+1,,2.5");
    StringBuilder xml = new StringBuilder();
    Path file = Files.write(folder.resolve("x.xlsx"), Fixtures.written(network, "xlsx"));
    try (ZipFile zip = new ZipFile(file.toFile())) {
      for (String part : List.of("xl/worksheets/sheet1.xml", "xl/sharedStrings.xml")) {
        xml.append(new String(zip.getInputStream(zip.getEntry(part)).readAllBytes(), UTF_8));
      }
    }
    assertThat(xml.toString())
        .contains("<v>2.5</v>", "<v>46391", ">007</t>", ">=1+1</t>")
        .doesNotContain("<f>");
  }

  @Test
  void aSecondTableIsNotDroppedInSilence() throws IOException {
    byte[] bytes = workbook((book, sheet) -> fill(book.newWorksheet("Plan B")));
    assertThat(read(bytes, "x.xlsx").warnings().toString())
        .contains("sheet 'Plan'", "not 'Plan B'");
  }

  @Test
  void datesAndUnsavedFormulasAreNoNumbers() throws IOException {
    byte[] bytes =
        workbook(
            (book, sheet) -> {
              sheet.value(1, 1, LocalDate.of(2027, 5, 1));
              sheet.style(1, 1).format("d-mmm").set();
              sheet.formula(5, 5, "2+2");
              sheet.value(6, 5, true);
            });
    assertThat(refusal(() -> read(bytes, "x.xlsx"), "x.xlsx"))
        .contains(
            "the due date is a date, but the project has no start date",
            "cell F6, activity '1'",
            "without its result",
            "TRUE");
  }

  @Test
  void readsRichTextSavedResultsAndCellsWithoutAddresses() throws IOException {
    String rows = Files.readString(Fixtures.resource("samples/worksheet.xml"));
    Network network = read(Workbooks.around(rows.getBytes(UTF_8)), "x.xlsx");
    assertThat(network.budget()).hasToString("14");
    assertThat(network.activity("1.1").name()).isEqualTo("Dig\tdeep");
    assertThat(network.activity("1.1").levels().get(0).duration().mean()).isEqualTo(1.234);
    byte[] broken =
        Workbooks.around(rows.replace("<c><f>7*2</f><v>14", "<c t='e'><v>#REF!").getBytes(UTF_8));
    assertThat(refusal(() -> read(broken, "x.xlsx"), "x.xlsx")).contains("cell B2", "#REF!");
  }

  @Test
  void aDamagedWorkbookIsRefusedOrReadRight() throws IOException {
    byte[] whole = workbook((book, sheet) -> {});
    assertThat(refusal(() -> read(Arrays.copyOf(whole, 900), "x.xlsx"), "x.xlsx"))
        .contains("cut short");
    for (int i = 4; i < whole.length; i += 23) {
      byte[] bytes = whole.clone();
      bytes[i] ^= 0x10;
      try {
        assertIsNine(bytes);
      } catch (InvalidInputException e) {
        assertThat(e).hasMessageStartingWith("x.xlsx");
      }
    }
  }
}
