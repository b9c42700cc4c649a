package org.asn.engine.internal.sampling;

import org.asn.internal.flow.Station;
import org.jspecify.annotations.Nullable;

/**
 * One step of a {@link Circuit}: the latest or earliest of its inputs, plus or minus a duration.
 *
 * @param inputs earlier gates, each with its lag in {@code lags}
 * @param floor the least time that the inputs count as
 * @param activity the activity whose duration is added, or {@link Station#NONE}
 * @param sign -1 where the duration is taken off, to get a start from a finish; else 1
 * @param draw tells the rounds apart, and is shared by the gates of one round
 * @param awake the runs in which the gate has a time; null for all
 * @param done the runs in which the activity takes time; null for all
 * @param isPlain whether it just waits for all its inputs, which happen in every run: no lag or
 *     floor tells
 */
record Gate(
    int[] inputs,
    int[] lags,
    int floor,
    boolean takesFirst,
    int activity,
    int sign,
    int draw,
    int @Nullable [] awake,
    int @Nullable [] done,
    boolean isPlain) {
  boolean isActivity() {
    return activity != Station.NONE;
  }

  /** Returns whether this is where a round of an activity ends, and so is paid for. */
  boolean isFinish() {
    return isActivity() && sign > 0;
  }
}
