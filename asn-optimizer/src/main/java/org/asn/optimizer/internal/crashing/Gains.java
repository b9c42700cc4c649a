package org.asn.optimizer.internal.crashing;

import java.util.List;

/** What single changes to one plan would gain, in the order of their activities. */
record Gains(List<Move> moves) {
  /** Giving an activity another level. */
  record Move(int activity, int level, double gain) {}
}
