package org.asn.internal.route;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.jspecify.annotations.Nullable;

/**
 * Lists paths lazily in priority order (the paper's Appendix B), optionally only those through one
 * of a set of activities.
 *
 * <p>A backward pass finds the best way on from each node. Any other path is an earlier one with a
 * detour, and ranks below it by the detour's regret (Lawler, 1972). Only the best unused detour of
 * each listed path waits in the queue. The state of a walk is its node and whether it has met a
 * wanted activity. Paths to sinks of weight 0 all tie, so a second round lists them in file order.
 */
public final class PathRanking implements Iterator<NetworkPath> {
  /** Regrets are logarithms; closer ones differ only by rounding, and tie. */
  private static final double TIE = 1e-12;

  private static final double NONE = Double.POSITIVE_INFINITY;

  private final Network network;
  private final Predicate<Activity> wanted;
  private final double[] cost;
  private final PriorityQueue<Walk> queue = new PriorityQueue<>(PathRanking::compare);
  private boolean worthless;

  /** A listed or waiting path, with the detours after its own that are not used yet. */
  private static final class Walk {
    final List<Activity> activities;
    final double regret;
    final int firstFree;
    final @Nullable Walk parent;
    final BitSet usedDetours = new BitSet();

    Walk(List<Activity> activities, double regret, int firstFree, @Nullable Walk parent) {
      this.activities = activities;
      this.regret = regret;
      this.firstFree = firstFree;
      this.parent = parent;
    }
  }

  private PathRanking(Network network, Predicate<Activity> wanted) {
    this.network = network;
    this.wanted = wanted;
    this.cost = new double[2 * network.nodes().size()];
    startRound();
  }

  /** Lists the paths that include at least one wanted activity. */
  public static Iterator<NetworkPath> through(Network network, Predicate<Activity> wanted) {
    return new PathRanking(network, wanted);
  }

  private void startRound() {
    for (int i = network.nodes().size() - 1; i >= 0; i--) {
      Node node = network.nodes().get(i);
      cost[2 * i] = NONE;
      cost[2 * i + 1] = NONE;
      if (node.isSink() && worthless == (node.weight() == 0)) {
        cost[2 * i + 1] = worthless ? 0 : -Math.log(node.weight());
      }
      for (Activity activity : node.leaving()) {
        cost[2 * i] = Math.min(cost[2 * i], costVia(activity, false));
        cost[2 * i + 1] = Math.min(cost[2 * i + 1], costVia(activity, true));
      }
    }
    if (cost[0] < NONE) {
      queue.add(new Walk(extend(new ArrayList<>()), 0, 0, null));
    }
  }

  private double costVia(Activity activity, boolean met) {
    if (activity.probability() == 0) {
      return NONE;
    }
    double ahead = cost[state(activity.to(), met || wanted.test(activity))];
    return worthless ? ahead : ahead - Math.log(activity.probability());
  }

  private double regret(Activity activity, boolean met) {
    double best = cost[state(activity.from(), met)];
    double regret = costVia(activity, met) - best;
    return regret <= TIE + 8 * Math.ulp(best) ? 0 : regret;
  }

  private static int state(Node node, boolean met) {
    return 2 * node.index() + (met ? 1 : 0);
  }

  /** Follows the best way on from the end of {@code path} to a sink. */
  private List<Activity> extend(List<Activity> path) {
    boolean met = path.stream().anyMatch(wanted);
    Node node = path.isEmpty() ? network.source() : path.get(path.size() - 1).to();
    while (!node.isSink()) {
      for (Activity activity : node.leaving()) {
        if (regret(activity, met) == 0) {
          path.add(activity);
          met |= wanted.test(activity);
          node = activity.to();
          break;
        }
      }
    }
    return path;
  }

  private void offerBestDetour(Walk walk) {
    Activity best = null;
    int bestPosition = 0;
    double least = NONE;
    boolean met = false;
    for (int position = 0; position < walk.activities.size(); position++) {
      Activity taken = walk.activities.get(position);
      for (Activity other : taken.from().leaving()) {
        if (position < walk.firstFree
            || other.equals(taken)
            || walk.usedDetours.get(other.index())) {
          continue;
        }
        double regret = regret(other, met);
        // Of two tied detours the later comes first, unless the earlier leaves by a prior activity.
        boolean winsTie =
            best != null
                && position > bestPosition
                && best.index() > walk.activities.get(bestPosition).index();
        if (regret < least - TIE || (regret <= least + TIE && winsTie)) {
          best = other;
          bestPosition = position;
          least = regret;
        }
      }
      met |= wanted.test(taken);
    }
    if (best != null) {
      walk.usedDetours.set(best.index());
      List<Activity> path = new ArrayList<>(walk.activities.subList(0, bestPosition));
      path.add(best);
      queue.add(new Walk(extend(path), walk.regret + least, bestPosition + 1, walk));
    }
  }

  private static int compare(Walk a, Walk b) {
    if (Math.abs(a.regret - b.regret) > TIE) {
      return Double.compare(a.regret, b.regret);
    }
    for (int i = 0; i < a.activities.size(); i++) {
      int order = Integer.compare(a.activities.get(i).index(), b.activities.get(i).index());
      if (order != 0) {
        return order;
      }
    }
    return 0;
  }

  @Override
  public boolean hasNext() {
    if (queue.isEmpty() && !worthless) {
      worthless = true;
      startRound();
    }
    return !queue.isEmpty();
  }

  @Override
  public NetworkPath next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Walk walk = queue.remove();
    offerBestDetour(walk);
    if (walk.parent != null) {
      offerBestDetour(walk.parent);
    }
    return NetworkPath.of(walk.activities);
  }
}
