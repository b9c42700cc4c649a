package org.asn.io.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.xml.XmlInput;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** One worksheet. A formula counts as the result that was saved with it. */
final class WorkbookSheet implements Sheet {
  private final Workbook workbook;
  private final String name;
  private final String part;
  private @Nullable List<MergedCells.Range> merged;

  WorkbookSheet(Workbook workbook, String name, String part) {
    this.workbook = workbook;
    this.name = name;
    this.part = part;
  }

  @Override
  public void scan(Predicate<Row> taker) throws IOException {
    if (merged == null) {
      merged = MergedCells.find(workbook.archive(), part);
    }
    MergedCells merges = new MergedCells(merged);
    XmlInput xml = workbook.archive().xml(part);
    while (xml.nextChild()) {
      if (xml.name().equals("sheetData")) {
        rows(xml, merges, taker);
        return;
      }
      xml.finish();
    }
  }

  private void rows(XmlInput xml, MergedCells merges, Predicate<Row> taker) throws IOException {
    int line = 0;
    while (xml.nextChild()) {
      line = Math.max(line + 1, Workbook.count(xml.attribute("r")));
      if (line > Limit.ROWS.most()) {
        throw Limit.ROWS.exceeded(place(line, 0));
      }
      List<Value> cells = new ArrayList<>();
      long characters = 0;
      for (int column = 0; xml.nextChild(); ) {
        column = Math.max(column + 1, MergedCells.column(xml.attribute("r")));
        Value cell = cell(xml, line, column);
        characters += cell.text().length();
        if (column > Limit.COLUMNS.most() || characters > Limit.PART_CHARACTERS.most()) {
          Limit passed = column > Limit.COLUMNS.most() ? Limit.COLUMNS : Limit.PART_CHARACTERS;
          throw passed.exceeded(place(line, 0));
        }
        if (!cell.text().isEmpty()) {
          cells.add(cell);
        }
      }
      if (!cells.isEmpty() && !taker.test(new Row(line, merges.fill(line, cells), 0))) {
        return;
      }
    }
  }

  private Value cell(XmlInput xml, int line, int column) throws IOException {
    String type = xml.attribute("t");
    Kind style = workbook.style(xml.attribute("s"));
    String text = "";
    boolean formula = false;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "v" -> text = xml.finish();
        case "is" -> text = workbook.richText(xml);
        default -> {
          formula |= xml.name().equals("f");
          xml.finish();
        }
      }
    }
    Value cell = new Value(Kind.TEXT, "", "", List.of(), line, column);
    if (text.isEmpty() || (formula && workbook.isPlaceholder(text) && !type.equals("str"))) {
      boolean unsaved = formula && !type.equals("str");
      return unsaved
          ? cell.with(Kind.UNUSABLE, "a formula that was saved without its result")
          : cell;
    }
    return switch (type) {
      case "s" -> cell.with(Kind.TEXT, FormulaGuard.restore(workbook.sharedText(text)));
      case "str", "inlineStr" -> cell.with(Kind.TEXT, FormulaGuard.restore(text));
      case "b" -> cell.with(Kind.UNUSABLE, text.equals("0") ? "FALSE" : "TRUE");
      case "e" -> cell.with(Kind.UNUSABLE, "the error " + Words.quote(text));
      default -> number(cell, type.equals("d") ? Kind.UNUSABLE : style, text.strip());
    };
  }

  private static Value number(Value cell, Kind style, String text) {
    if (style == Kind.UNUSABLE) {
      return cell.with(style, "a date or a time of day");
    }
    if (!Numbers.isPlain(text)) {
      return cell.with(Kind.TEXT, text);
    }
    try {
      // A number can be an id, so 1.0 and 1.1000000000000001 must read as they show.
      return cell.with(style, Numbers.write(Notation.asShown(Numbers.parse(text))));
    } catch (InvalidInputException e) {
      return cell.with(style, text); // Reported with its place, if the column is used at all.
    }
  }

  @Override
  public String place(int line, int column) {
    String cell = column == 0 ? "row " + line : "cell " + Sheet.letters(column) + line;
    return workbook.archive().source() + ", sheet " + Words.quote(name) + ", " + cell;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public char delimiter() {
    return 0;
  }
}
