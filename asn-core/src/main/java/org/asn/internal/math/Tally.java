package org.asn.internal.math;

/** The mean and variance of samples, kept so that blocks can be joined in a fixed order. */
public final class Tally {
  /** The samples in a block. Each block has its own random streams, whichever thread runs it. */
  public static final int BLOCK = 2048;

  private long count;
  private double mean;
  private double squares;

  public static int blocks(int samples) {
    return (int) (((long) samples + BLOCK - 1) / BLOCK);
  }

  public static Tally of(double[] samples) {
    Tally tally = new Tally();
    tally.count = samples.length;
    for (double sample : samples) {
      tally.mean += sample;
    }
    tally.mean /= samples.length;
    for (double sample : samples) {
      tally.squares += (sample - tally.mean) * (sample - tally.mean);
    }
    return tally;
  }

  /** Adds one sample. */
  public void add(double sample) {
    add(of(new double[] {sample}));
  }

  /** Adds another tally's samples (Chan, Golub and LeVeque, 1979). */
  public void add(Tally other) {
    double difference = other.mean - mean;
    double share = (double) other.count / (double) (count + other.count);
    squares += other.squares + difference * difference * (double) count * share;
    mean += difference * share;
    count += other.count;
  }

  public long count() {
    return count;
  }

  public double mean() {
    return mean;
  }

  public double varianceOfMean() {
    return squares / ((double) count * (double) (count - 1));
  }
}
