package org.asn.report.internal.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;

/** Fills the Mustache templates beside this class. They escape every value that they show. */
final class Templates {
  /**
   * Controls and halves of characters, which HTML forbids, and marks that turn later text round.
   */
  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\p{Cs}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}&&[^\\n\\t\\r]]");

  private Templates() {}

  static String fill(String template, Object values) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .withEscaper(text -> Escapers.HTML.escape(UNPRINTABLE.matcher(text).replaceAll("\ufffd")))
        .withFormatter(Templates::format)
        .withLoader(name -> new StringReader(read(name)))
        .compile(read(template))
        .execute(values);
  }

  /** Figures reach the templates as text, so a bare number is a coordinate. */
  private static String format(Object value) {
    if (value instanceof Double number) {
      long hundredths = Math.round(100 * number);
      return hundredths % 100 == 0
          ? Long.toString(hundredths / 100)
          : Double.toString((double) hundredths / 100);
    }
    return value.toString();
  }

  private static String read(String name) {
    try (InputStream in = requireNonNull(Templates.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
