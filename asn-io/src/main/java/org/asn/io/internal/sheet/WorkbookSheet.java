package org.asn.io.internal.sheet;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  /** The serial number of the last day of the year 9999. */
  private static final int LAST_DAY = 2_958_465;

  private static final BigDecimal HOURS_A_DAY = BigDecimal.valueOf(24);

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
      Map<Integer, Look> looks = new HashMap<>();
      boolean hidden = Workbook.isTrue(xml.attribute("hidden"));
      int group = Math.max(0, Workbook.count(xml.attribute("outlineLevel")));
      long characters = 0;
      for (int column = 0; xml.nextChild(); ) {
        column = Math.max(column + 1, MergedCells.column(xml.attribute("r")));
        Value cell = cell(xml, line, column, group, looks);
        characters += cell.text().length();
        if (column > Limit.COLUMNS.most() || characters > Limit.PART_CHARACTERS.most()) {
          Limit passed = column > Limit.COLUMNS.most() ? Limit.COLUMNS : Limit.PART_CHARACTERS;
          throw passed.exceeded(place(line, 0));
        }
        if (!cell.text().isEmpty()) {
          cells.add(cell);
        }
      }
      if (!cells.isEmpty()
          && !taker.test(new Row(line, merges.fill(line, cells, looks), 0, looks, hidden))) {
        return;
      }
    }
  }

  private Value cell(XmlInput xml, int line, int column, int group, Map<Integer, Look> looks)
      throws IOException {
    String type = xml.attribute("t");
    CellStyles.Style style = workbook.style(xml.attribute("s"));
    Workbook.RichText content = new Workbook.RichText("", false);
    boolean formula = false;
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "v" -> content = new Workbook.RichText(Workbook.unescape(xml.finish()), false);
        case "is" -> content = workbook.richText(xml);
        default -> {
          formula |= xml.name().equals("f");
          xml.finish();
        }
      }
    }
    Value cell = new Value(Kind.TEXT, "", "", List.of(), line, column);
    String text = content.text();
    if (text.isEmpty() || (formula && !type.equals("str") && workbook.isPlaceholder(text))) {
      boolean unsaved = formula && !type.equals("str");
      return unsaved
          ? cell.with(Kind.UNUSABLE, "a formula that was saved without its result")
          : cell;
    }
    content = type.equals("s") ? workbook.sharedText(text) : content;
    Value value =
        switch (type) {
          case "s", "str", "inlineStr" ->
              cell.with(Kind.TEXT, FormulaGuard.restore(content.text()));
          case "b" -> cell.with(Kind.UNUSABLE, text.equals("0") ? "FALSE" : "TRUE");
          case "e" -> cell.with(Kind.UNUSABLE, "the error " + Words.quote(text));
          case "d" -> cell.with(Kind.DATE, text.substring(0, (text + "T").indexOf('T')));
          default -> number(cell, style.shown(), text.strip());
        };
    String unit = style.shown() == CellStyles.Shown.ELAPSED ? "hours" : style.look().unit();
    Look look =
        new Look(
            value.kind() == Kind.NUMBER ? unit : "",
            group + style.look().indent() + TextSheet.indent(content.text()),
            style.look().struck() || content.struck());
    if (!look.equals(Look.PLAIN)) {
      looks.put(column, look);
    }
    return value;
  }

  private Value number(Value cell, CellStyles.Shown shown, String text) {
    if (!Numbers.isPlain(text)) {
      return cell.with(Kind.TEXT, text);
    }
    BigDecimal number;
    try {
      number = Numbers.parse(text);
    } catch (InvalidInputException e) {
      return cell.with(Kind.NUMBER, text); // Reported with its place, if the column is used at all.
    }
    return switch (shown) {
      case NUMBER -> cell.with(Kind.NUMBER, digits(number));
      case PERCENTAGE -> cell.with(Kind.PERCENTAGE, digits(number));
      case ELAPSED -> cell.with(Kind.NUMBER, digits(number.multiply(HOURS_A_DAY)));
      case TIME_OF_DAY -> cell.with(Kind.UNUSABLE, "a time of day");
      case DATE ->
          number.signum() < 0 || number.doubleValue() > LAST_DAY
              ? cell.with(Kind.UNUSABLE, "a date outside the calendar")
              : cell.with(Kind.DATE, workbook.day(number.longValue()).toString());
    };
  }

  /** A number can be an id, so 1.0 and 1.1000000000000001 must read as they show. */
  private String digits(BigDecimal number) {
    BigDecimal shown = Notation.asShown(number);
    return workbook.isOurs() && shown.compareTo(number) != 0
        ? Notation.forTable(Numbers.write(number))
        : Numbers.write(shown);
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
