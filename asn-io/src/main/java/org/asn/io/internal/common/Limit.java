package org.asn.io.internal.common;

import java.util.Locale;
import org.asn.model.InvalidInputException;

/** The most that a file may hold. docs/file-format.md lists them. */
public enum Limit {
  FILE_BYTES(256_000_000, "bytes"),
  TABLE_BYTES(50_000_000, "bytes in a table or workbook"),
  UNPACKED_BYTES(300_000_000, "bytes once unpacked"),
  NESTING(32, "levels of nesting"),
  ACTIVITIES(200_000, "activities"),
  NODES(200_001, "listed nodes"),
  LEVELS(600_000, "levels in all"),
  LEVELS_OF_ACTIVITY(10_000, "levels in one activity"),
  RESOURCES(32, "resources"),
  LISTED_NUMBERS(2_000_000, "numbers in lists"),
  VALUES_IN_PART(1_000_000, "values in one activity or plan"),
  PART_CHARACTERS(8_000_000, "characters in one row, tag or text"),
  ID_CHARACTERS(1_000, "characters in an id or key"),
  TEXT_CHARACTERS(30_000_000, "characters of ids, names and other text"),
  SHARED_TEXTS(1_000_000, "different texts in a workbook"),
  MERGED_RANGES(500_000, "merged ranges"),
  ROWS(2_000_000, "rows"),
  COLUMNS(16_384, "columns");

  private final int most;
  private final String what;

  Limit(int most, String what) {
    this.most = most;
    this.what = what;
  }

  /** Returns the greatest count that is allowed. */
  public int most() {
    return most;
  }

  /** Ends the reading if the count is past this limit. */
  public void check(long count, String place) {
    if (count > most) {
      throw exceeded(place);
    }
  }

  /** Returns the error for a file that is past this limit. */
  public InvalidInputException exceeded(String place) {
    return new InvalidInputException(
        place,
        String.format(Locale.ROOT, "it has more than %,d %s, which is the limit", most, what),
        "Check that it is the right file, or make it smaller");
  }
}
