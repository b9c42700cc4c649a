package org.asn.io.internal.sheet;

import java.io.IOException;
import java.util.Optional;
import java.util.function.Predicate;
import org.asn.model.Problem;

/** Rows that can be gone through more than once, without ever being in memory together. */
public interface Sheet {
  /** Hands over the rows that are not blank, for as long as {@code taker} returns true. */
  void scan(Predicate<Row> taker) throws IOException;

  /** Names a cell, or the whole row if {@code column} is 0, starting with the file's name. */
  String place(int line, int column);

  /** Returns the sheet's name in its workbook; empty for a text file. */
  String name();

  /** Returns what separates the cells of a text file; 0 for a workbook. */
  char delimiter();

  /** Returns what was assumed to get at the cells, once they have all been scanned. */
  default Optional<Problem> warning() {
    return Optional.empty();
  }

  /** Returns the letters by which a spreadsheet names a column, which is counted from 1. */
  static String letters(int column) {
    return column == 0 ? "" : letters((column - 1) / 26) + (char) ('A' + (column - 1) % 26);
  }
}
