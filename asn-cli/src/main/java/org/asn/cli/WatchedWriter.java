package org.asn.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Keeps the first failure to write, whose cause a {@code PrintWriter} would drop, and stops. */
final class WatchedWriter extends Writer {
  private final Writer inner;
  private @Nullable IOException failure;

  WatchedWriter(Writer inner) {
    this.inner = inner;
  }

  Optional<IOException> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public void write(char[] text, int from, int length) {
    try {
      if (failure == null) {
        inner.write(text, from, length);
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void flush() {
    try {
      if (failure == null) {
        inner.flush();
      }
    } catch (IOException e) {
      failure = e;
    }
  }

  @Override
  public void close() {
    flush();
  }
}
