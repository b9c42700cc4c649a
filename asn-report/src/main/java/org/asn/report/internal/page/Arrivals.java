package org.asn.report.internal.page;

import java.util.function.ToDoubleFunction;
import org.asn.distribution.Distribution;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;

/**
 * The times between which a node is reached, all but rarely, whatever the levels. They only choose
 * the stretch of time that a picture shows.
 */
final class Arrivals {
  private static final double TAIL = 0.001;
  private static final double DEVIATIONS = 3;

  private final double[] earliest;
  private final double[] latest;

  Arrivals(Network network) {
    earliest = extreme(network, -1);
    latest = extreme(network, 1);
    if (!network.hasPaths()) {
      openAfterLoops(network);
    }
  }

  /** A node in or after a loop can be reached at any later time, and a skipped task at any time. */
  private void openAfterLoops(Network network) {
    for (Node node : network.nodes().subList(1, latest.length)) {
      if (network.isTaskList()) {
        earliest[node.index()] = 0;
      }
      if (network.isTaskList()
          || node.entering().stream()
              .map(activity -> activity.from().index())
              .anyMatch(from -> from >= node.index() || Double.isInfinite(latest[from]))) {
        latest[node.index()] = Double.POSITIVE_INFINITY;
      }
    }
  }

  double earliest(Node node) {
    return Math.max(0, earliest[node.index()]);
  }

  double latest(Node node) {
    return Math.max(earliest(node), latest[node.index()]);
  }

  /**
   * Returns the latest times for a side of 1 and the earliest for -1. Adding up extreme durations
   * suits a short path, and the mean and deviation suit a long one, so it takes the tighter. With
   * loops only the first is known.
   */
  private static double[] extreme(Network network, int side) {
    int size = network.nodes().size();
    double[] summed = new double[size];
    double[] mean = new double[size];
    double[] square = new double[size];
    double[] times = new double[size];
    for (Node node : network.nodes().subList(1, size)) {
      int to = node.index();
      summed[to] = Double.NEGATIVE_INFINITY;
      for (Activity activity : node.entering()) {
        int from = activity.from().index();
        if (from >= to) {
          continue; // A way back.
        }
        double far = most(activity, d -> side * d.quantile(side > 0 ? 1 - TAIL : TAIL));
        summed[to] = Math.max(summed[to], summed[from] + far);
        double step = most(activity, d -> side * d.mean());
        double variance = most(activity, Distribution::variance);
        double share = network.hasPaths() ? network.shareOfArrivals(activity) : Double.NaN;
        mean[to] += share * (mean[from] + step);
        square[to] += share * (square[from] + 2 * mean[from] * step + step * step + variance);
      }
      double spread =
          mean[to] + DEVIATIONS * Math.sqrt(Math.max(0, square[to] - mean[to] * mean[to]));
      times[to] = side * (spread < summed[to] ? spread : summed[to]);
    }
    return times;
  }

  private static double most(Activity activity, ToDoubleFunction<Distribution> figure) {
    return activity.levels().stream().map(Level::duration).mapToDouble(figure).max().orElse(0);
  }
}
