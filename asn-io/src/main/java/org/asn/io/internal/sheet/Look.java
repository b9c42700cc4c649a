package org.asn.io.internal.sheet;

/**
 * What a cell says besides its value, by the way it is shown.
 *
 * @param unit the text that its number format adds, such as {@code weeks} or a currency; or empty
 * @param indent its steps of indentation and leading spaces, and how deeply its row is grouped
 */
public record Look(String unit, int indent, boolean struck) {
  /** The look of most cells. */
  public static final Look PLAIN = new Look("", 0, false);
}
