package org.asn.evaluation;

import java.util.List;
import org.asn.model.Amount;
import org.asn.model.NetworkPath;
import org.jspecify.annotations.Nullable;

/** A plan's chance and spend on one path. */
public final class PathResult {
  private final NetworkPath path;
  private final Estimate onTime;
  private final Amount spend;

  PathResult(NetworkPath path, Estimate onTime, Amount spend) {
    this.path = path;
    this.onTime = onTime;
    this.spend = spend;
  }

  /** Returns the path. */
  public NetworkPath path() {
    return path;
  }

  /** Returns the chance of being on time, given that the project takes this path. */
  public double onTime() {
    return onTime.value();
  }

  /** Returns the error of {@link #onTime}. */
  public double error() {
    return onTime.error();
  }

  /** Returns what the path costs. */
  public Amount spend() {
    return spend;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PathResult that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  private List<Object> key() {
    return List.of(path, onTime, spend);
  }

  @Override
  public String toString() {
    return path + " is on time with chance " + onTime + " and spends " + spend;
  }
}
