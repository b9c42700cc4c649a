package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.nine;
import static org.asn.io.Fixtures.read;
import static org.asn.io.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The workbooks come from an independent writer, or are spelt out as XML. */
class WorkbookTest {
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
