package org.asn.method;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.asn.evaluation.Estimate;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.NetworkPath;
import org.jspecify.annotations.Nullable;

/** One step of a method that settles a path at a time. */
public final class Stage {
  private final NetworkPath path;
  private final Map<Activity, Level> fixed;
  private final Estimate onTime;

  private Stage(NetworkPath path, Map<Activity, Level> fixed, Estimate onTime) {
    this.path = path;
    this.fixed = Collections.unmodifiableMap(new LinkedHashMap<>(fixed));
    this.onTime = onTime;
  }

  /** Returns the stage that reached a chance on a path, and fixed the given levels. */
  public static Stage of(NetworkPath path, Map<Activity, Level> fixed, Estimate onTime) {
    return new Stage(path, fixed, onTime);
  }

  /** Returns the path whose chance was maximised. */
  public NetworkPath path() {
    return path;
  }

  /** Returns the levels that this stage settled. Tied activities stay open and are not here. */
  public Map<Activity, Level> fixed() {
    return fixed;
  }

  /** Returns the chance of being on time that the path reached. */
  public Estimate onTime() {
    return onTime;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stage that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  private List<Object> key() {
    return List.of(path, fixed, onTime);
  }

  @Override
  public String toString() {
    return path + " reaches " + onTime + " and fixes " + fixed;
  }
}
