package org.asn.optimizer.internal.grid;

import java.util.Arrays;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/**
 * The Fourier transforms of one mass on a grid and on a grid of half the step, at the frequencies
 * that both share. Frequency k is 2 pi k / {@link #size} radians per coarse cell. The coarse grid
 * holds those up to half the size, and the fine grid all.
 *
 * <p>One complex FFT gives both, with the coarse mass as its real part and the fine mass as its
 * imaginary part (Cooley, Lewis and Welch, 1970). The arrays are reused by each call of {@link
 * #of}.
 */
final class Spectra {
  /** A mass up to this many cells after the due date can still count, by the kernels' spread. */
  private static final int FADE_AFTER = 8;

  /** The fade spans this many deviations each way, so it starts and ends within 4e-6 of flat. */
  private static final double FADE_DEVIATIONS = 4.5;

  /**
   * By fine cell: the share of a late mass that is kept. All that is late gathers at the horizon,
   * where it would look like a jump. It does not change the chance, so it is faded out before that.
   */
  private static final double[] FADE = fade();

  /** The highest frequency. */
  final int size;

  /** By frequency: the size of each transform, and of their difference. */
  final double[] coarse;

  final double[] fine;
  final double[] difference;

  private final int fadeFrom;
  private final double[][] parts;

  /** Prepares for a coarse grid. The size is a power of 2. */
  Spectra(TimeGrid grid, int size) {
    this.size = size;
    coarse = new double[size + 1];
    fine = new double[size + 1];
    difference = new double[size + 1];
    parts = new double[2][2 * size];
    fadeFrom = 2 * (grid.last + FADE_AFTER);
  }

  private static double[] fade() {
    double[] kept = new double[2 * (TimeGrid.FADE_ROOM - TimeGrid.PAD - FADE_AFTER)];
    for (int i = 0; i < kept.length; i++) {
      kept[i] = Erf.erfc(FADE_DEVIATIONS * (2.0 * i / kept.length - 1) / Math.sqrt(2)) / 2;
    }
    return kept;
  }

  /** Transforms one mass, as it lies on the two grids. */
  void of(Row coarseMass, Row fineMass) {
    lay(coarseMass, 2, parts[0]);
    lay(fineMass, 1, parts[1]);
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    double[] re = parts[0];
    double[] im = parts[1];
    for (int k = 1; k <= size; k++) {
      int mirror = 2 * size - k;
      double held = 2 * k <= size ? 0.5 : 0;
      double coarseRe = held * (re[k] + re[mirror]);
      double coarseIm = held * (im[k] - im[mirror]);
      double fineRe = (im[k] + im[mirror]) / 2;
      double fineIm = (re[mirror] - re[k]) / 2;
      coarse[k] = length(coarseRe, coarseIm);
      fine[k] = length(fineRe, fineIm);
      difference[k] = length(coarseRe - fineRe, coarseIm - fineIm);
    }
  }

  /** Wraps a mass round the buffer, which samples its transform at the buffer's frequencies. */
  private void lay(Row mass, int stride, double[] buffer) {
    Arrays.fill(buffer, 0);
    for (int i = 0; i < mass.values.length; i++) {
      int cell = stride * (mass.start + i);
      int late = cell - fadeFrom;
      double kept = late < 0 ? 1 : late < FADE.length ? FADE[late] : 0;
      buffer[cell & (buffer.length - 1)] += kept * mass.values[i];
    }
  }

  private static double length(double x, double y) {
    return Math.sqrt(x * x + y * y);
  }
}
