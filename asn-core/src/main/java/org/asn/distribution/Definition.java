package org.asn.distribution;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A distribution as a file records it: the name of its type, and its parameters. */
public final class Definition {
  private final DistributionType maker;
  private final String type;
  private final Parameters parameters;

  Definition(DistributionType maker, Parameters parameters) {
    this.maker = maker;
    this.type = maker.name();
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

  /** Returns whether another has the same type and the same parameters, whatever their values. */
  public boolean isLike(Definition other) {
    return type.equals(other.type)
        && parameters.names().size() == other.parameters.names().size()
        && parameters.names().stream()
            .allMatch(
                name ->
                    other.parameters.has(name)
                        && parameters.list(name).length == other.parameters.list(name).length);
  }

  /**
   * Returns the distribution whose every parameter lies a share of the way from this one's to
   * another's.
   *
   * @throws IllegalArgumentException unless the other {@link #isLike} this
   */
  public Distribution toward(Definition other, double share) {
    if (!isLike(other)) {
      throw new IllegalArgumentException(this + " and " + other + " are not alike");
    }
    Parameters between = Parameters.none();
    for (String name : parameters.names()) {
      double[] values = parameters.list(name);
      double[] far = other.parameters.list(name);
      // This form keeps parameters in their order, and leaves equal ones as they are.
      Arrays.setAll(
          values, i -> values[i] == far[i] ? far[i] : (1 - share) * values[i] + share * far[i]);
      between =
          parameters.isList(name) ? between.with(name, values) : between.with(name, values[0]);
    }
    return Distributions.of(maker, between);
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
