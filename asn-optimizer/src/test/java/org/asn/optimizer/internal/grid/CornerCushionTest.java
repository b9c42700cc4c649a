package org.asn.optimizer.internal.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CornerCushionTest {
  @ParameterizedTest
  @ValueSource(ints = {4, 6})
  void interpolationNeverFallsShortOfACorner(int points) {
    for (int tenths = 0; tenths < 10; tenths++) {
      double corner = 10 + tenths / 10.0;
      double[] row = new double[21];
      Arrays.setAll(row, cell -> Math.min(0, corner - cell));
      CornerCushion.add(row, new double[row.length], row.length, 0, row.length - 1);
      for (int twentieths = 120; twentieths < 300; twentieths++) {
        double at = twentieths / 20.0;
        assertThat(interpolate(row, at, points)).isGreaterThan(Math.min(0, corner - at) - 1e-12);
      }
    }
  }

  private static double interpolate(double[] row, double at, int points) {
    int first = (int) at - points / 2 + 1;
    double sum = 0;
    for (int i = first; i < first + points; i++) {
      double term = row[i];
      for (int j = first; j < first + points; j++) {
        term *= i == j ? 1 : (at - j) / (i - j);
      }
      sum += term;
    }
    return sum;
  }
}
