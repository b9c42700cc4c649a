package org.asn.optimizer.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class EnvelopeTest {
  /** Lagrange's weights for a point mass in the middle of a cell. */
  private static final double[] HALF = {
    3 / 256.0, -25 / 256.0, 150 / 256.0, 150 / 256.0, -25 / 256.0, 3 / 256.0
  };

  private static Row row(int start, int count, IntToDoubleFunction value) {
    double[] values = new double[count];
    Arrays.setAll(values, i -> value.applyAsDouble(start + i));
    return new Row(start, values, values[0], values[count - 1]);
  }

  private static final Row FLAT = row(-40, 90, cell -> 1);

  /** It passes {@link #FLAT} between cells 5 and 6. */
  private static final Row RISING = row(-45, 100, cell -> 1 + 0.01 * (cell - 5.25));

  private static Row highest(boolean cushioned, Row... rows) {
    Envelope envelope = new Envelope();
    envelope.highest(rows, rows.length, -50, 3, cushioned);
    envelope.highest(rows, rows.length, -50, 110, cushioned);
    return row(-50, 110, cell -> envelope.values[cell + 50]);
  }

  @Test
  void withoutACushionItIsTheBestOrWorstInEachCell() {
    Row high = highest(false, FLAT, RISING);
    Row low = new Envelope().lowest(new Row[] {RISING, FLAT}, false);
    for (int cell = -60; cell < 70; cell++) {
      assertThat(high.at(cell)).isEqualTo(Math.max(FLAT.at(cell), RISING.at(cell)));
      assertThat(low.at(cell)).isEqualTo(Math.min(FLAT.at(cell), RISING.at(cell)));
    }
  }

  @Test
  void theCushionFallsOffEvenlyFromACorner() {
    Row high = highest(true, FLAT, RISING, Row.ZERO);
    Row low = new Envelope().lowest(new Row[] {FLAT, RISING}, true);
    for (int cell = -50; cell < 60; cell++) {
      double cushion = 0.2 * 0.01 * Math.pow(0.6, cell <= 5 ? 5 - cell : cell - 6);
      double flat = FLAT.at(cell);
      assertThat(high.at(cell)).isCloseTo(Math.max(flat, RISING.at(cell)) + cushion, within(1e-13));
      assertThat(low.at(cell)).isCloseTo(Math.min(flat, RISING.at(cell)) - cushion, within(1e-13));
    }
  }

  @Test
  void onlyTheCushionedEnvelopeBoundsItsRowsUnderNegativeWeights() {
    Row mass = new Row(0, HALF, 0, 0);
    for (int constants = 1; constants <= 10; constants++) {
      double plain = 0;
      double cushioned = 0;
      for (int shift = -12; shift < 24; shift++) {
        Row moved = mass.moved(shift - mass.values.length / 2);
        double best = Math.max(FLAT.weigh(moved), RISING.weigh(moved));
        plain = Math.min(plain, highest(false, FLAT, RISING).weigh(moved) - best);
        cushioned = Math.min(cushioned, highest(true, FLAT, RISING).weigh(moved) - best);
      }
      assertThat(plain).isLessThan(-1e-4);
      assertThat(cushioned).isGreaterThan(-1e-14);
      Row before = mass;
      mass = Row.ZERO;
      for (int i = 0; i < HALF.length; i++) {
        mass = mass.plus(HALF[i], before.moved(i));
      }
    }
  }
}
