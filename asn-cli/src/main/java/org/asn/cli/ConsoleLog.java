package org.asn.cli;

import java.lang.System.Logger;
import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/**
 * The command line's backend for {@link System.Logger}. It shows warnings and errors, and with
 * {@code --verbose} all from level DEBUG of the loggers under {@code org.asn}. Being found as a
 * service, it spares every run the start-up of {@code java.util.logging}.
 */
public final class ConsoleLog extends System.LoggerFinder {
  private static final String OWN = "org.asn";

  private record Target(Console console, boolean verbose, long started) {}

  private static volatile @Nullable Target target;

  /** For the service loader. */
  public ConsoleLog() {}

  /** Sends the log to a command's console, with times counted from now. */
  static void direct(Console console, boolean verbose) {
    target = new Target(console, verbose, System.nanoTime());
  }

  @Override
  public Logger getLogger(String name, Module module) {
    return new Named(name, name.equals(OWN) || name.startsWith(OWN + "."));
  }

  private record Named(String name, boolean own) implements Logger {
    @Override
    public String getName() {
      return name;
    }

    @Override
    public boolean isLoggable(Level level) {
      Target now = target;
      Level least = own && now != null && now.verbose() ? Level.DEBUG : Level.WARNING;
      return level != Level.OFF && level.getSeverity() >= least.getSeverity();
    }

    @Override
    public void log(
        Level level, @Nullable ResourceBundle bundle, String message, @Nullable Throwable thrown) {
      if (isLoggable(level)) {
        print(thrown == null ? message : message + " (" + thrown + ")");
      }
    }

    @Override
    public void log(
        Level level, @Nullable ResourceBundle bundle, String format, Object @Nullable ... values) {
      if (isLoggable(level)) {
        boolean plain = values == null || values.length == 0;
        print(plain ? format : new MessageFormat(format, Locale.ROOT).format(values));
      }
    }

    private void print(String message) {
      String line = name.substring(name.lastIndexOf('.') + 1) + ": " + message;
      Target now = target;
      if (now == null) {
        System.err.println(line);
      } else {
        double seconds = (System.nanoTime() - now.started()) / 1e9;
        now.console().log(String.format(Locale.ROOT, "[%7.3f s] %s", seconds, line));
      }
    }
  }
}
