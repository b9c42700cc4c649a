package org.asn.report.internal.analysis;

/** The ways of choosing levels that the page compares, from the simplest to the best. */
public enum Approach {
  CHEAPEST("Cheapest plan"),
  LEXICOGRAPHIC("Published method"),
  FIXED("Best fixed plan"),
  POLICY("Best policy");

  private final String label;

  Approach(String label) {
    this.label = label;
  }

  /** Returns the name to show. */
  public String label() {
    return label;
  }
}
