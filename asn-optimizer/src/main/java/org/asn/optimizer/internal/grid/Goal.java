package org.asn.optimizer.internal.grid;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * The chance that a search maximises: the whole project's, or one path's. Activities outside the
 * goal still have to be paid for.
 */
public final class Goal {
  /** Within this range of the largest weight, tolerances are absolute; outside it, relative. */
  private static final double LEAST_WORTH = 0.1;

  private static final double MOST_WORTH = 10;

  public final FlatNetwork flat;

  /** The path, if the goal is one path's chance. */
  public final @Nullable NetworkPath path;

  /** Each activity's branch probability, or 0 if it does not count. */
  public final double[] probability;

  /** Each sink's weight, divided by {@link #scale}. */
  public final double[] worth;

  public final double scale;

  /** The activities that count, ordered by their start node. */
  public final int[] activities;

  /** The nodes that those activities touch, in order, the source always among them. */
  public final int[] nodes;

  /** The activities that count, by start node. */
  public final int[][] leaving;

  /** The chance of reaching each node by activities that count. */
  public final double[] reach;

  /** The value from each node on if time were no object. */
  public final double[] ceiling;

  private Goal(
      FlatNetwork flat,
      @Nullable NetworkPath path,
      double[] probability,
      double[] worth,
      double scale) {
    this.flat = flat;
    this.path = path;
    this.probability = probability;
    this.worth = worth;
    this.scale = scale;
    activities = counted(flat.order);
    leaving = new int[flat.nodes][];
    for (int node = 0; node < flat.nodes; node++) {
      leaving[node] = counted(flat.leaving[node]);
    }
    reach = new double[flat.nodes];
    reach[0] = 1;
    BitSet touched = new BitSet();
    touched.set(0);
    for (int a : activities) {
      reach[flat.to[a]] += reach[flat.from[a]] * probability[a];
      touched.set(flat.to[a]);
    }
    nodes = new int[touched.cardinality()];
    for (int i = 1; i < nodes.length; i++) {
      nodes[i] = touched.nextSetBit(nodes[i - 1] + 1);
    }
    ceiling = worth.clone();
    for (int i = activities.length - 1; i >= 0; i--) {
      int a = activities[i];
      ceiling[flat.from[a]] += probability[a] * ceiling[flat.to[a]];
    }
  }

  private int[] counted(int[] candidates) {
    int[] kept = new int[candidates.length];
    int count = 0;
    for (int a : candidates) {
      if (probability[a] > 0) {
        kept[count++] = a;
      }
    }
    return count == kept.length ? candidates : Arrays.copyOf(kept, count);
  }

  /** Returns the weighted chance, with every activity that can happen counted. */
  public static Goal whole(FlatNetwork flat) {
    return weighted(flat, true, false);
  }

  /** Returns the weighted chance, less the activities that lead only to sinks of weight 0. */
  public static Goal worthwhile(FlatNetwork flat) {
    return weighted(flat, true, true);
  }

  /** Returns the plain chance of reaching any sink on time. */
  public static Goal anySink(FlatNetwork flat) {
    return weighted(flat, false, false);
  }

  private static Goal weighted(FlatNetwork flat, boolean useWeights, boolean dropWorthless) {
    double heaviest = 0;
    for (Node sink : flat.network.sinks()) {
      heaviest = Math.max(heaviest, useWeights ? sink.weight() : 1);
    }
    boolean usual = heaviest == 0 || (heaviest >= LEAST_WORTH && heaviest <= MOST_WORTH);
    double scale = usual ? 1 : heaviest;
    double[] worth = new double[flat.nodes];
    boolean[] counts = new boolean[flat.nodes];
    for (Node sink : flat.network.sinks()) {
      worth[sink.index()] = useWeights ? sink.weight() / scale : 1;
      counts[sink.index()] = sink.weight() > 0 || !dropWorthless;
    }
    double[] probability = new double[flat.activities];
    for (int i = flat.order.length - 1; i >= 0; i--) {
      int a = flat.order[i];
      if (counts[flat.to[a]]) {
        probability[a] = flat.network.activities().get(a).probability();
        counts[flat.from[a]] = true;
      }
    }
    return new Goal(flat, null, probability, worth, scale);
  }

  /** Returns the chance of being on time on one path. */
  public static Goal along(FlatNetwork flat, NetworkPath path) {
    double[] probability = new double[flat.activities];
    path.activities().forEach(activity -> probability[activity.index()] = 1);
    double[] worth = new double[flat.nodes];
    worth[path.sink().index()] = 1;
    return new Goal(flat, path, probability, worth, 1);
  }

  /**
   * Returns this goal with large weights scaled to the value of a plan, since a heavy sink that
   * cannot be reached on time must not blur the others. No worth will exceed {@code mostWorth}.
   */
  public Goal scaledTo(int[] plan, PlanSpace space, GridCalibrator calibrator, double mostWorth) {
    if (scale <= 1) {
      return this;
    }
    double value = scale * new ForwardBackwardPass(calibrator.rough(this, space), this, plan).value;
    double newScale = Math.max(1, Math.max(0.9 * value, scale / mostWorth));
    double[] scaled = Arrays.stream(worth).map(own -> own * scale / newScale).toArray();
    return new Goal(flat, path, probability, scaled, newScale);
  }

  /** Returns the factor, at least 1, by which an error in a chance can grow in this goal. */
  public double leverage() {
    return Math.max(1, Doubles.max(worth));
  }

  /** Returns whether the goal ends at a node. */
  public boolean endsAt(int node) {
    return leaving[node].length == 0;
  }

  /** Returns the mean number of the goal's activities that happen. */
  public double meanLength() {
    double sum = 0;
    for (int a : activities) {
      sum += reach[flat.from[a]] * probability[a];
    }
    return sum;
  }
}
