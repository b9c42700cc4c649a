package org.asn.optimizer.internal.search;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Locale;

/** The phases of a search, logged at level {@code DEBUG} to the logger {@code org.asn.search}. */
public final class SearchLog {
  private static final Logger LOGGER = System.getLogger("org.asn.search");

  private SearchLog() {}

  /** Logs a line, given as for {@link String#format}. It is put together only if it is read. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency.
  public static void debug(String format, Object... values) {
    if (LOGGER.isLoggable(Level.DEBUG)) {
      LOGGER.log(Level.DEBUG, String.format(Locale.ROOT, format, values));
    }
  }
}
