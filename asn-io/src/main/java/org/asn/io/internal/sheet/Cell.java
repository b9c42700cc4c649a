package org.asn.io.internal.sheet;

import java.math.BigDecimal;
import java.time.LocalDate;
import org.asn.io.internal.common.Notation;
import org.asn.io.internal.common.Numbers;

/**
 * A cell to write: text that stays text, a number, or a date.
 *
 * @param text the cell as CSV holds it: a number in plain notation, a date as 2027-01-04
 */
public record Cell(Type type, String text) {
  /** What a cell holds, and so how a workbook stores and shows it. */
  public enum Type {
    TEXT,
    /** Text that heads a column. The rows down to the first such cell stay in view. */
    HEADING,
    /** Text that explains, and may run on over the cells beside it. */
    REMARK,
    NUMBER,
    /** A number from 0 to 1 that a workbook shows as a percentage. */
    SHARE,
    DATE
  }

  /** An empty cell. */
  public static final Cell BLANK = text("");

  /** Returns text. */
  public static Cell text(String text) {
    return new Cell(Type.TEXT, text);
  }

  /** Returns a column's heading. */
  public static Cell heading(String text) {
    return new Cell(Type.HEADING, text);
  }

  /** Returns a remark, which readers pass over. */
  public static Cell remark(String text) {
    return new Cell(Type.REMARK, "# " + text);
  }

  /** Returns a finite number. */
  public static Cell number(double value) {
    return new Cell(Type.NUMBER, Numbers.write(value));
  }

  /** Returns an exact decimal. */
  public static Cell number(BigDecimal value) {
    return new Cell(Type.NUMBER, value.toPlainString());
  }

  /** Returns a probability. */
  public static Cell share(double value) {
    return new Cell(Type.SHARE, Numbers.write(value));
  }

  /** Returns a date. */
  public static Cell date(LocalDate date) {
    return new Cell(Type.DATE, date.toString());
  }

  /** Returns the cell for CSV or TSV, where a number must not be doubted when it is read back. */
  public String delimited() {
    return type == Type.NUMBER || type == Type.SHARE ? Notation.forTable(text) : text;
  }
}
