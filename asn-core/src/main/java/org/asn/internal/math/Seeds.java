package org.asn.internal.math;

import java.util.SplittableRandom;

/** Derives independent random streams from one seed, so that work can be split in any way. */
public final class Seeds {
  private Seeds() {}

  /** Returns the stream with the given numbers, such as a stratum's and a block's. */
  public static SplittableRandom stream(long seed, long first, long second) {
    return new SplittableRandom(mix(mix(mix(seed) + first) + second));
  }

  /** Returns random bits that depend on a number alone. */
  public static long mix(long value) {
    return new SplittableRandom(value).nextLong();
  }
}
