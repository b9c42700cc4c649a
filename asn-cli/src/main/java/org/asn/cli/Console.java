package org.asn.cli;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.asn.internal.text.Text;
import org.asn.settings.Progress;
import org.jspecify.annotations.Nullable;

/** Results go to standard output; warnings, errors and progress to standard error. */
final class Console {
  private static final long QUIET_NANOS = 1_000_000_000;
  private static final long REFRESH_NANOS = 100_000_000;
  private static final int WIDTH = 79;

  final PrintWriter out;
  final PrintWriter err;
  volatile boolean cancelled;

  /** Whether the command has something to print when it is cancelled. */
  volatile boolean hasPartialAnswer;

  private final WatchedWriter watched;
  private final boolean terminal;
  private volatile @Nullable Progress latest;
  private @Nullable Thread ticker;
  private boolean showing;

  Console(Writer out, Writer err, boolean terminal) {
    watched = new WatchedWriter(out);
    this.out = new PrintWriter(watched);
    this.err = new PrintWriter(err, true);
    this.terminal = terminal;
  }

  /** The launcher says whether standard error is a terminal, which Java cannot tell on its own. */
  @SuppressWarnings("SystemConsoleNull") // On the Java versions where it is never null, see below.
  static Console system() {
    String told = System.getProperty("asn.terminal");
    boolean terminal =
        told != null
            ? Boolean.parseBoolean(told)
            : System.console() != null
                && (Runtime.version().feature() < 22 || Runtime.version().feature() > 24);
    // System.out would swallow a failed write.
    OutputStream standardOutput = new FileOutputStream(FileDescriptor.out);
    return new Console(
        new BufferedWriter(new OutputStreamWriter(standardOutput, StandardCharsets.UTF_8)),
        new OutputStreamWriter(System.err, StandardCharsets.UTF_8),
        terminal);
  }

  /** Prints a line of the result. Control characters in users' names cannot steer the terminal. */
  void println(String line) {
    clearProgress();
    out.println(printable(line));
  }

  /** Writes out what is left of the result, and returns the first failure to write any of it. */
  Optional<IOException> finishOutput() {
    out.flush();
    return watched.failure();
  }

  /** Prints a line of the log. */
  synchronized void log(String line) {
    clearProgress();
    err.println(printable(line));
  }

  void warn(String message) {
    clearProgress();
    err.println("warning: " + printable(message));
  }

  void error(@Nullable String message) {
    err.println("error: " + printable(String.valueOf(message)));
  }

  private static String printable(String text) {
    StringBuilder clean = new StringBuilder(text);
    for (int i = 0; i < clean.length(); i++) {
      if (Character.isISOControl(clean.charAt(i))) {
        clean.setCharAt(i, ' ');
      }
    }
    return clean.toString();
  }

  void report(Progress progress) {
    latest = progress;
  }

  /** On a terminal, shows the latest report on one line once the work has lasted a second. */
  synchronized void startProgress() {
    if (terminal && ticker == null) {
      ticker = new Thread(this::tick, "asn-progress");
      ticker.setDaemon(true);
      ticker.start();
    }
  }

  synchronized void stopProgress() {
    ticker = null;
    clearProgress();
  }

  private void tick() {
    long started = System.nanoTime();
    LockSupport.parkNanos(QUIET_NANOS);
    while (show((System.nanoTime() - started) / QUIET_NANOS)) {
      LockSupport.parkNanos(REFRESH_NANOS);
    }
  }

  private synchronized boolean show(long seconds) {
    if (ticker != null) {
      String line = seconds + " s  " + describe(latest);
      err.print("\r" + line.substring(0, Math.min(WIDTH, line.length())) + "\033[K");
      err.flush();
      showing = true;
    }
    return ticker != null;
  }

  static String describe(@Nullable Progress progress) {
    if (progress == null) {
      return "Working";
    }
    if (progress.best().isEmpty() || progress.upperBound().isEmpty()) {
      return printable(progress.toString());
    }
    return printable(progress.task())
        + ": best "
        + Text.fixed(progress.best().getAsDouble(), 4)
        + ", bound "
        + Text.fixed(progress.upperBound().getAsDouble(), 4);
  }

  synchronized void clearProgress() {
    if (showing) {
      err.print("\r\033[K");
      err.flush();
      showing = false;
    }
  }
}
