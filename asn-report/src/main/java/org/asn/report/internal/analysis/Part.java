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

  static <T> Part<T> missing(String omission) {
    return new Part<>(Optional.empty(), omission);
  }
}
