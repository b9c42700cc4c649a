package org.asn.internal.flow;

import java.util.ArrayList;
import java.util.List;

/**
 * One stop of a {@link Flow}: an activity, or a moment that takes no time.
 *
 * @param activity the activity's index, or {@link #NONE} for a moment
 * @param node the index of the node that this moment stands for, or {@link #NONE}
 * @param picks whether chance picks one of its arcs; otherwise all are followed
 * @param takesFirst whether it starts at the first time that it was sent, and not at the last
 * @param chance the chance that its activity is done when it is woken; else it takes no time
 * @param worth the project's worth if it is done, or NaN
 * @param atMost the most times that it can be woken, or {@link #NO_LIMIT}
 */
public record Station(
    int activity,
    int node,
    boolean picks,
    boolean takesFirst,
    double notBefore,
    double chance,
    double worth,
    int atMost,
    List<Arc> arcs) {
  /** No activity, or no node. */
  public static final int NONE = -1;

  /** The {@link #atMost} of a station that is not capped. */
  public static final int NO_LIMIT = Integer.MAX_VALUE;

  /** Returns a plain moment, with a list of arcs to add to. */
  static Station moment(boolean picks) {
    return new Station(NONE, NONE, picks, false, 0, 1, Double.NaN, NO_LIMIT, new ArrayList<>(2));
  }

  Station withArcs(List<Arc> others) {
    return new Station(activity, node, picks, takesFirst, notBefore, chance, worth, atMost, others);
  }

  Station withAtMost(int times) {
    return new Station(activity, node, picks, takesFirst, notBefore, chance, worth, times, arcs);
  }

  /** Returns whether this station stands for an activity. */
  public boolean isActivity() {
    return activity != NONE;
  }

  /**
   * Returns the project's worth after this station is done, given that so far, which may be NaN.
   */
  public double worthAfter(double soFar) {
    return Double.isNaN(worth) || soFar < worth ? soFar : worth;
  }
}
