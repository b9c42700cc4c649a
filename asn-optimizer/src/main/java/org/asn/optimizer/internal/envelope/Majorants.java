package org.asn.optimizer.internal.envelope;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Arithmetic on upper bounds of distribution functions.
 *
 * <p>Each result is nowhere below the true result for any functions below its arguments. Where the
 * exact result bulges above a chord, both ends of the chord are raised by the bulge, which is known
 * exactly. The bound so holds for every plan, kinks and jumps included, and its excess falls with
 * the square of the step. On an exact lattice there is no excess.
 *
 * @param stepped whether all times are points of one lattice, and curves are flat between them
 * @param negligible the left tail that each result may drop, which the caller must allow for
 */
record Majorants(boolean stepped, double negligible) {
  /** A parabola's bulge is an eighth of its second difference. */
  private static final double BULGE = 1 / 8.0;

  /**
   * A bulge above this share of its cell's rise is a jump, for which a flat top is the lower bound.
   */
  private static final double JUMP = 0.25;

  /**
   * Returns the bound for the sum of two times, up to a last point. The second's floor carries
   * over.
   */
  Curve sum(Curve a, Curve b, int lastPoint) {
    int first = a.first() + b.first();
    int size = Math.min(a.values().length + b.values().length - 1, lastPoint - first + 1);
    if (size <= 0) {
      return new Curve(lastPoint, new double[1], b.floor());
    }
    double[] cells = convolve(rises(a), rises(b), size);
    double[] values = new double[size];
    double[] bulges = new double[size];
    double jumpA = a.values()[0];
    double jumpB = b.values()[0];
    double smooth = 0;
    for (int i = 0; i < size; i++) {
      // Two cells that are i apart in all add up to a triangle over the cells i and i + 1.
      double before = i >= 2 ? cells[i - 2] : 0;
      double now = i >= 1 ? cells[i - 1] : 0;
      smooth += stepped ? before : (before + now) / 2;
      bulges[i] = stepped ? 0 : BULGE * (before - now);
      values[i] = smooth + jumpA * b.at(b.first() + i) + jumpB * (a.at(a.first() + i) - jumpA);
    }
    return tidy(first, values, bulges, a.mass() * b.mass(), b.floor());
  }

  private static double[] rises(Curve curve) {
    double[] rises = new double[curve.values().length - 1];
    for (int i = 0; i < rises.length; i++) {
      rises[i] = curve.values()[i + 1] - curve.values()[i];
    }
    return rises;
  }

  /** Takes four of the first's cells at a time, which keeps the sums in registers. */
  private static double[] convolve(double[] a, double[] b, int size) {
    double[] result = new double[size + 4];
    double[] padded = new double[b.length + 6];
    System.arraycopy(b, 0, padded, 3, b.length);
    for (int i = 0; i < Math.min(a.length, size); i += 4) {
      double a0 = a[i];
      double a1 = i + 1 < a.length ? a[i + 1] : 0;
      double a2 = i + 2 < a.length ? a[i + 2] : 0;
      double a3 = i + 3 < a.length ? a[i + 3] : 0;
      for (int j = 0, end = Math.min(b.length + 3, size - i); j < end; j++) {
        result[i + j] +=
            a0 * padded[j + 3] + a1 * padded[j + 2] + (a2 * padded[j + 1] + a3 * padded[j]);
      }
    }
    return result;
  }

  /**
   * Returns the bound for the later of two times. A product of rising lines sags, so needs no
   * raising.
   */
  Curve later(Curve a, Curve b) {
    int first = Math.max(a.first(), b.first());
    double[] values = new double[Math.max(first, Math.max(a.last(), b.last())) - first + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = a.at(first + i) * b.at(first + i);
    }
    return tidy(first, values, null, a.mass() * b.mass(), 0);
  }

  /** Returns the bound for the earlier of two times. */
  Curve earlier(Curve a, Curve b) {
    int first = Math.min(a.first(), b.first());
    double[] values = new double[Math.max(a.last(), b.last()) - first + 1];
    double[] bulges = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int point = first + i;
      values[i] = 1 - (1 - a.at(point)) * (1 - b.at(point));
      bulges[i] =
          stepped
              ? 0
              : 2
                  * BULGE
                  * (a.before(point) - a.at(point - 1))
                  * (b.before(point) - b.at(point - 1));
    }
    return tidy(first, values, bulges, values[values.length - 1], 0);
  }

  /** Returns a weighted sum. */
  Curve mix(double weightA, Curve a, double weightB, Curve b) {
    int first = Math.min(a.first(), b.first());
    double[] values = new double[Math.max(a.last(), b.last()) - first + 1];
    for (int i = 0; i < values.length; i++) {
      values[i] = weightA * a.at(first + i) + weightB * b.at(first + i);
    }
    return new Curve(first, values, 0);
  }

  /**
   * Returns the chance that a time fits into what the rest of the project leaves.
   *
   * @param rest the time that the rest takes, on {@link Lattice#leftUntil} the due date
   */
  double value(Curve time, Curve rest) {
    double[] values = time.values();
    double sum = values[0] * rest.at(-time.first());
    int end = Math.min(values.length - 1, -rest.first() - time.first());
    for (int i = 1; i <= end; i++) {
      int left = -time.first() - i;
      sum +=
          (values[i] - values[i - 1])
              * (stepped ? rest.at(left) : (rest.at(left) + rest.at(left + 1)) / 2);
    }
    return rest.floor() + sum;
  }

  /** Returns the rest for a part that runs beside another, which must also fit, or must not. */
  Curve beside(Curve rest, Curve other, boolean mustFit) {
    double[] values = new double[rest.values().length];
    double[] bulges = new double[values.length];
    for (int i = 0; i < values.length; i++) {
      int allowed = -rest.first() - i;
      double rise = rest.values()[i] - (i == 0 ? 0 : rest.values()[i - 1]);
      double fall = i == 0 || stepped ? 0 : other.before(allowed + 1) - other.at(allowed);
      double fits = other.at(allowed) + fall / 2;
      values[i] = (i == 0 ? 0 : values[i - 1]) + rise * (mustFit ? fits : 1 - fits);
      bulges[i] = mustFit ? BULGE * rise * fall : 0;
    }
    return tidy(
        rest.first(),
        values,
        bulges,
        values[values.length - 1],
        mustFit ? rest.floor() : value(other, rest));
  }

  /** Returns a curve on another lattice, up to a last point. */
  Curve moved(Curve curve, Lattice from, Lattice to, int lastPoint) {
    if (from.step() == to.step() && to.place(from.origin()) == Math.rint(to.place(from.origin()))) {
      return new Curve(
          curve.first() + (int) to.place(from.origin()), curve.values(), curve.floor());
    }
    double[] places = new double[curve.values().length];
    Arrays.setAll(places, i -> to.place(from.time(curve.first() + i)));
    return over(places, curve.values(), lastPoint, curve.floor());
  }

  /**
   * Returns the bound for a line through points, whose places are in steps. A place that repeats is
   * a jump.
   */
  Curve over(double[] places, double[] heights, int lastPoint, double floor) {
    int first = (int) Math.floor(places[0]);
    int last = Math.min(lastPoint, (int) Math.ceil(places[places.length - 1]));
    if (last < first) {
      return new Curve(lastPoint, new double[1], floor);
    }
    double[] values = new double[last - first + 1];
    double[] bulges = new double[values.length];
    for (int i = 0, next = 0; i < values.length; i++) {
      int inCell = next;
      while (next < places.length && places[next] <= first + i) {
        next++;
      }
      if (next > 0) {
        values[i] =
            heights[next - 1]
                + (next == places.length || stepped
                    ? 0
                    : (heights[next] - heights[next - 1])
                        * (first + i - places[next - 1])
                        / (places[next] - places[next - 1]));
      }
      for (int k = inCell; k < next && i > 0 && !stepped; k++) {
        bulges[i] =
            Math.max(
                bulges[i],
                heights[k] - values[i] + (values[i] - values[i - 1]) * (first + i - places[k]));
      }
    }
    return tidy(first, values, bulges, heights[heights.length - 1], floor);
  }

  /**
   * Raises the ends of each cell by its bulge, keeps the curve rising and below its top, and trims
   * its tails.
   */
  private Curve tidy(
      int first, double[] values, double @Nullable [] bulges, double top, double floor) {
    double highest = 0;
    double own = 0;
    for (int i = 0; i < values.length && bulges != null; i++) {
      double rise = i + 1 < values.length ? values[i + 1] - values[i] : 0;
      double next = i + 1 < values.length ? bulges[i + 1] : 0;
      boolean flatTop = next > JUMP * rise;
      double raised = values[i] + Math.max(own, flatTop ? rise : next);
      own = flatTop || next < 0 ? 0 : next;
      highest = raised > highest ? Math.min(raised, top) : highest;
      values[i] = highest;
    }
    int start = 0;
    int end = values.length - 1;
    while (start < end && values[start + 1] <= negligible) {
      start++;
    }
    double mass = values[end];
    while (end > start + 1 && values[end - 1] >= mass - negligible) {
      end--;
    }
    double[] kept = Arrays.copyOfRange(values, start, end + 1);
    // A shortened last cell must still reach the mass, and is raised whole so that it sags nowhere.
    kept[kept.length - 1] = mass;
    return new Curve(first + start, kept, floor);
  }
}
