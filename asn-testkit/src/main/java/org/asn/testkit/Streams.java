package org.asn.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** Streams that behave as pipes and failing disks do, and that must not be closed. */
final class Streams {
  private Streams() {}

  /** Gives one byte a call, and at its end either ends or fails. */
  static final class Trickle extends InputStream {
    private final byte[] bytes;
    private final boolean fails;
    private int position;
    boolean closed;

    Trickle(byte[] bytes, boolean fails) {
      this.bytes = bytes;
      this.fails = fails;
    }

    @Override
    public int read() throws IOException {
      if (position == bytes.length && fails) {
        throw new IOException("The disk failed");
      }
      return position < bytes.length ? bytes[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (length == 0) {
        return 0;
      }
      int next = read();
      if (next < 0) {
        return -1;
      }
      buffer[offset] = (byte) next;
      return 1;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  /** Drops what is written, or fails. */
  static final class Drain extends OutputStream {
    private final boolean fails;
    boolean closed;

    Drain(boolean fails) {
      this.fails = fails;
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (fails) {
        throw new IOException("The disk is full");
      }
    }

    @Override
    public void close() {
      closed = true;
    }
  }
}
