package org.asn.io.internal.common;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.Locale;
import java.util.Optional;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The one place where bytes become text. It follows a byte-order mark, recognises UTF-16 without
 * one, never replaces a byte that it cannot decode, and stops a parser that swallows too much.
 *
 * <p>Text in a code page is all but never valid UTF-8, so the first bytes beyond ASCII tell the two
 * apart. A named code page therefore does not garble a file that is UTF-8.
 */
public final class TextInput extends Reader {
  private static final int BUFFER = 16_384;

  private final InputStream in;
  private final String source;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private CharsetDecoder decoder;
  private boolean settled;
  private boolean mayGuess;
  private boolean guessed;
  private boolean ended;
  private boolean started;
  private long size;
  private long partSize;
  private int line = 1;
  private char previous;

  /** Opens a stream, whose encoding is {@code named} or else UTF-8, unless it marks its own. */
  public TextInput(InputStream in, String source, @Nullable Charset named) throws IOException {
    this.in = in;
    this.source = source;
    fill();
    Charset marked = marked(bytes.array(), bytes.limit());
    settled = marked != null;
    // Any file that is UTF-16 or UTF-32 has given itself away, unless it has next to no ASCII.
    boolean wide =
        named != null && named.name().startsWith("UTF-") && soundBytes() == bytes.limit();
    settled |= named != null && named.name().startsWith("UTF-");
    decoder = (marked != null ? marked : named != null && !wide ? named : UTF_8).newDecoder();
  }

  /**
   * Opens a stream that is read as Windows-1252 if it is not Unicode and no encoding is named. The
   * caller passes on the warning that {@link #guess} then has.
   */
  public static TextInput guessing(InputStream in, String source, @Nullable Charset named)
      throws IOException {
    TextInput text = new TextInput(in, source, named);
    text.mayGuess = named == null;
    return text;
  }

  /** Returns a warning if the encoding of what was read so far is a guess. */
  public Optional<Problem> guess() {
    return guessed
        ? Optional.of(
            Problem.of(
                source,
                "it is not UTF-8, so it is read as Windows-1252",
                "If letters look wrong, save it as UTF-8, or name its encoding with --encoding"))
        : Optional.empty();
  }

  /** Returns where the buffer stops being UTF-8. A sequence that its end cuts short is sound. */
  private int soundBytes() {
    ByteBuffer copy = bytes.duplicate();
    CoderResult result = UTF_8.newDecoder().decode(copy, CharBuffer.allocate(BUFFER), ended);
    return result.isError() ? copy.position() : bytes.limit();
  }

  /**
   * Chooses the decoder at the first byte beyond ASCII, and returns how far the buffer may be
   * decoded. That byte is first brought to the front, so that there is enough after it to judge.
   */
  private int settle() {
    int first = bytes.position();
    while (first < bytes.limit() && bytes.get(first) >= 0) {
      first++;
    }
    if (first < bytes.limit() && (first < BUFFER / 2 || ended)) {
      settled = true;
      int sound = soundBytes();
      guessed = mayGuess && sound == first;
      if (guessed || sound == bytes.limit()) {
        decoder = (guessed ? Charset.forName("windows-1252") : UTF_8).newDecoder();
      }
    }
    return settled ? bytes.limit() : first;
  }

  /** Returns the encoding that a file's first bytes give away, if they do. */
  public static @Nullable Charset marked(byte[] head, int length) {
    int first = length < 2 ? -1 : (head[0] & 0xFF) << 8 | (head[1] & 0xFF);
    int second = length < 4 ? -1 : (head[2] & 0xFF) << 8 | (head[3] & 0xFF);
    if (first == 0xEFBB && length > 2 && head[2] == (byte) 0xBF) {
      return UTF_8;
    }
    if (first == 0 || second == 0) {
      return Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE");
    }
    if (first == 0xFEFF || first == 0xFFFE) {
      return first == 0xFEFF ? UTF_16BE : UTF_16LE;
    }
    int sample = Math.min(length, 512);
    int[] zeros = new int[2];
    for (int i = 0; i < sample; i++) {
      zeros[i % 2] += head[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sample / 8) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    return null;
  }

  /** Says that the parser has delivered a row, tag or value, and holds nothing more of it. */
  public void endPart() {
    partSize = 0;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (ended && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    partSize += count;
    if (partSize > Limit.PART_CHARACTERS.most()) {
      throw Limit.PART_CHARACTERS.exceeded(source + ", line " + line);
    }
    return count;
  }

  private void decode() throws IOException {
    fill();
    int filled = bytes.limit();
    bytes.limit(settled ? filled : settle());
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    bytes.limit(filled);
    char[] text = chars.flip().array();
    for (int i = 0, end = chars.limit(); i < end; i++) {
      char c = text[i];
      if (c == '\r' || (c == '\n' && previous != '\r')) {
        line++;
      } else if (c == 0) {
        throw new InvalidInputException(
            source + ", line " + line,
            "it holds a zero byte, so it is not text",
            "Save it as JSON, XML, CSV or XLSX");
      } else if (c == '\u001A' && ended && i >= end - 3) {
        text[i] = '\n'; // The end-of-file mark of DOS.
      }
      previous = c;
    }
    if (result.isError()) {
      throw new InvalidInputException(
          source + ", line " + line,
          String.format(
              Locale.ROOT, "the byte 0x%02X is not valid %s", bytes.get(), decoder.charset()),
          "Save the file as UTF-8, or name its encoding, as in --encoding windows-1252");
    }
    while (!started && chars.hasRemaining() && text[chars.position()] == '\uFEFF') {
      chars.get();
    }
    started = true;
  }

  private void fill() throws IOException {
    if (!ended) {
      int room = bytes.compact().remaining();
      int count = in.readNBytes(bytes.array(), bytes.position(), room);
      bytes.position(bytes.position() + count).flip();
      ended = count < room;
      size += count;
      Limit.FILE_BYTES.check(size, source);
    }
  }

  /** Leaves the stream open for its owner. */
  @Override
  public void close() {}
}
