package org.asn.optimizer.internal.grid;

/** How a duration that falls between cells is put on them. */
public enum Rounding {
  /** To the cell below. Chances are upper bounds, and exact on a lattice. */
  DOWN(1),
  /** To the cell above. Chances are lower bounds. */
  UP(1),
  /** Over two cells, keeping the mean. Weights are not negative. */
  LINEAR(2),
  /** Over four cells, keeping three moments, which allows a much coarser grid. */
  CUBIC(4),
  /** Over six cells, keeping five moments. */
  QUINTIC(6);

  /** The number of cells that one duration is spread over. */
  final int cells;

  Rounding(int cells) {
    this.cells = cells;
  }
}
