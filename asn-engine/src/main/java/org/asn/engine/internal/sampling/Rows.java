package org.asn.engine.internal.sampling;

import java.util.ArrayList;
import java.util.List;

/** Arrays of one number for each run of a block, made when they are first asked for. */
final class Rows {
  private final int runs;
  private final List<int[]> rows = new ArrayList<>();

  Rows(int runs) {
    this.runs = runs;
  }

  int[] get(int row) {
    while (rows.size() <= row) {
      rows.add(new int[runs]);
    }
    return rows.get(row);
  }
}
