package org.asn.distribution;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A distribution as a file records it: the name of its type, and its parameters. */
public final class Definition {
  private final String type;
  private final Parameters parameters;

  Definition(String type, Parameters parameters) {
    this.type = type;
    this.parameters = parameters;
  }

  /** Returns the name of the {@link DistributionType}. */
  public String type() {
    return type;
  }

  /** Returns the parameters as they were given. */
  public Parameters parameters() {
    return parameters;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Definition that
        && type.equals(that.type)
        && parameters.equals(that.parameters);
  }

  @Override
  public int hashCode() {
    return Objects.hash(type, parameters);
  }

  /** Returns the form {@code pert(min 1, mode 3, max 5)}. */
  @Override
  public String toString() {
    return type + "(" + parameters + ")";
  }
}
