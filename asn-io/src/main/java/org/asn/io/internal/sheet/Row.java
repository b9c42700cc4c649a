package org.asn.io.internal.sheet;

import java.util.List;
import java.util.Map;
import org.asn.io.internal.common.Value;
import org.jspecify.annotations.Nullable;

/**
 * A row that is not blank.
 *
 * @param cells those that are not blank, from left to right
 * @param width how many cells the line of a text file has, blank ones too; 0 in a workbook
 * @param looks by column, those that are not plain
 */
public record Row(
    int line, List<Value> cells, int width, Map<Integer, Look> looks, boolean hidden) {
  /** Creates a row that is shown plainly. */
  public Row(int line, List<Value> cells, int width) {
    this(line, cells, width, Map.of(), false);
  }

  /** Returns the leftmost cell. */
  public Value first() {
    return cells.get(0);
  }

  /** Returns the cell in a column, or null if it is blank. */
  public @Nullable Value at(int column) {
    for (Value cell : cells) {
      if (cell.column() == column) {
        return cell;
      }
    }
    return null;
  }

  /** Returns how one of the row's cells is shown. */
  public Look look(Value cell) {
    return looks.getOrDefault(cell.column(), Look.PLAIN);
  }

  /** Returns the row as an object of the given fields, which places problems on the whole row. */
  public Value holding(List<Value> fields) {
    return Value.of(Value.Kind.OBJECT, "", fields, line);
  }

  /** Returns what places a problem on the whole row. */
  public Value whole() {
    return holding(List.of());
  }
}
