package org.asn.io.internal.table;

import java.util.List;
import org.asn.io.internal.common.Value;

/**
 * A row that is not blank.
 *
 * @param cells those that are not blank, from left to right
 * @param width how many cells the line of a text file has, blank ones too; 0 in a workbook
 */
record Row(int line, List<Value> cells, int width) {
  Value first() {
    return cells.get(0);
  }

  /** Returns the row as an object of the given fields, which places problems on the whole row. */
  Value holding(List<Value> fields) {
    return Value.of(Value.Kind.OBJECT, "", fields, line);
  }

  /** Returns what places a problem on the whole row. */
  Value whole() {
    return holding(List.of());
  }
}
