package org.asn.optimizer.internal.search;

import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The phases of a search, logged at level {@code DEBUG} to the logger {@code org.asn.search}.
 *
 * <p>Finding any logger starts Java's logging, which a short run would notice. A program that shows
 * no log sets the system property {@code asn.log} to {@code false}, and then none is looked for.
 */
final class SearchLog {
  private SearchLog() {}

  /** Returns whether anyone reads the log. */
  static boolean isOn() {
    return !"false".equals(System.getProperty("asn.log")) && Holder.LOGGER.isLoggable(Level.DEBUG);
  }

  /** Logs a line, given as for {@link String#format}. */
  static void debug(String format, Object... values) {
    if (isOn()) {
      Holder.LOGGER.log(Level.DEBUG, format(format, values));
    }
  }

  static String format(String format, Object... values) {
    return String.format(Locale.ROOT, format, values);
  }

  private static final class Holder {
    static final Logger LOGGER = System.getLogger("org.asn.search");
  }
}
