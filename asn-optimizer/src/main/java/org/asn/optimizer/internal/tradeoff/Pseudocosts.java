package org.asn.optimizer.internal.tradeoff;

/** How fast the bound has risen, on average, when each variable was branched down or up. */
final class Pseudocosts {
  /** By side, then variable. One more place holds the totals. */
  private final double[][] sums;

  private final int[][] counts;
  private final int totals;

  Pseudocosts(int variables) {
    totals = variables;
    sums = new double[2][variables + 1];
    counts = new int[2][variables + 1];
  }

  void learn(int variable, int side, double rate) {
    if (Double.isFinite(rate)) {
      sums[side][variable] += Math.max(0, rate);
      counts[side][variable]++;
      sums[side][totals] += Math.max(0, rate);
      counts[side][totals]++;
    }
  }

  /** Returns how often the less tried side was tried. */
  int trials(int variable) {
    return Math.min(counts[0][variable], counts[1][variable]);
  }

  /** Returns the variable's mean rate, or that of all variables if it is untried. */
  double rate(int variable, int side) {
    int known = counts[side][variable] > 0 ? variable : totals;
    return counts[side][known] == 0 ? 1 : sums[side][known] / counts[side][known];
  }
}
