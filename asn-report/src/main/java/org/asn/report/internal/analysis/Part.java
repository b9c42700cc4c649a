package org.asn.report.internal.analysis;

import java.util.Optional;

/**
 * A result that the page can do without.
 *
 * @param omission the sentence to show in its place; empty if there is nothing to explain
 */
public record Part<T>(Optional<T> value, String omission) {
  static <T> Part<T> of(T value) {
    return new Part<>(Optional.of(value), "");
  }

  /** Returns a part that does not apply to the network, and so is not missed. */
  static <T> Part<T> none() {
    return missing("");
  }

  static <T> Part<T> missing(String omission) {
    return new Part<>(Optional.empty(), omission);
  }
}
