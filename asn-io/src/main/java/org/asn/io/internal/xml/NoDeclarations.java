package org.asn.io.internal.xml;

import java.io.IOException;
import java.io.Reader;
import org.asn.model.InvalidInputException;

/**
 * Keeps document type declarations from the parser. With DTDs switched off, the JDK's parser still
 * scans one, prints to standard error when it is cut short, and drops unknown entities from
 * attributes without a word. So a declaration that only names a DTD is blanked, and one that
 * declares things itself is refused.
 */
final class NoDeclarations extends Reader {
  private enum State {
    BETWEEN,
    OPENED,
    INSTRUCTION,
    COMMENT,
    DECLARATION,
    BODY
  }

  private final Reader in;
  private final String source;
  private final StringBuilder prolog = new StringBuilder();
  private int delivered = -1;

  NoDeclarations(Reader in, String source) {
    this.in = in;
    this.source = source;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (delivered < 0) {
      readProlog();
      delivered = 0;
    }
    int count = Math.min(length, prolog.length() - delivered);
    if (count == 0) {
      return in.read(target, offset, length);
    }
    prolog.getChars(delivered, delivered + count, target, offset);
    delivered += count;
    return count;
  }

  private void readProlog() throws IOException {
    State state = State.BETWEEN;
    int start = 0;
    while (state != State.BODY) {
      int c = in.read();
      if (state == State.DECLARATION && (c == '[' || c < 0)) {
        throw new InvalidInputException(
            source,
            "it has a DOCTYPE with declarations, and entities are never resolved",
            "Remove the DOCTYPE, and write out what its entities stand for");
      }
      if (c < 0) {
        return;
      }
      start = state == State.BETWEEN ? prolog.length() : start;
      prolog.append((char) c);
      if (state == State.DECLARATION && c == '>') {
        for (int i = start; i < prolog.length(); i++) {
          prolog.setCharAt(i, prolog.charAt(i) == '\n' ? '\n' : ' ');
        }
      }
      state = next(state, c, start);
    }
  }

  private State next(State state, int c, int start) {
    int length = prolog.length() - start;
    return switch (state) {
      case BETWEEN -> c == '<' ? State.OPENED : State.BETWEEN;
      case OPENED -> {
        if (length == 2) {
          yield c == '?' ? State.INSTRUCTION : c == '!' ? State.OPENED : State.BODY;
        }
        yield c == '-' ? State.COMMENT : State.DECLARATION;
      }
      case INSTRUCTION -> endsWith("?>") ? State.BETWEEN : state;
      case COMMENT -> length >= 7 && endsWith("-->") ? State.BETWEEN : state;
      case DECLARATION -> c == '>' ? State.BETWEEN : state;
      case BODY -> state;
    };
  }

  private boolean endsWith(String end) {
    return prolog.indexOf(end, prolog.length() - end.length()) >= 0;
  }

  @Override
  public void close() {}
}
