package org.asn.internal.work;

import java.util.function.Supplier;

/**
 * Logs the phases of long work at level {@code DEBUG}, to a logger named for the class.
 *
 * <p>Finding any logger starts Java's logging, which a short run would notice. A program that shows
 * no log sets the system property {@code asn.log} to {@code false}, and then none is looked for.
 */
public final class Log {
  private Log() {}

  /** Logs a line, which is made only if someone reads it. */
  public static void debug(Class<?> source, Supplier<String> line) {
    if (!"false".equals(System.getProperty("asn.log"))) {
      System.getLogger(source.getName()).log(System.Logger.Level.DEBUG, line);
    }
  }
}
