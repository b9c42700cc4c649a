package org.asn.io;

import static java.util.Objects.requireNonNull;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.asn.format.ReadOptions;
import org.asn.io.internal.AtomicFiles;
import org.asn.io.internal.common.FileProblems;
import org.asn.io.internal.common.Limit;
import org.asn.model.InvalidInputException;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Opens and saves files, and turns every failure into a message that names the file. */
record FileAccess(Plugins plugins, @Nullable Charset encoding) {
  /** Makes something of an open file. The stream supports marks. */
  interface Parser<T> {
    T parse(InputStream in, ReadOptions options) throws IOException;
  }

  <T> T parse(Path file, Parser<T> parser) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file.toString(), "it is a folder", "Name a file in it");
    }
    try (InputStream in = Files.newInputStream(file)) {
      Limit.FILE_BYTES.check(Files.size(file), file.toString());
      return parse(in, file.toString(), parser);
    } catch (IOException e) {
      throw FileProblems.unopenable(file, e);
    }
  }

  <T> T parse(InputStream in, String name, Parser<T> parser) {
    ReadOptions options = ReadOptions.of(plugins, name);
    try {
      return parser.parse(
          buffered(in), encoding == null ? options : options.withEncoding(encoding));
    } catch (InvalidInputException e) {
      throw FileProblems.naming(name, e);
    } catch (IOException e) {
      throw FileProblems.unreadable(name, e);
    } catch (UncheckedIOException e) {
      throw FileProblems.unreadable(name, requireNonNull(e.getCause()));
    } catch (OutOfMemoryError e) {
      // All that the parser held is garbage by now, so there is room for the message.
      throw new InvalidInputException(
          name,
          "it is too large for the memory that Java was given",
          "Give Java more, as in -Xmx2g");
    }
  }

  /** A file's stream fails on {@code available()} when the file is a pipe, so that is not asked. */
  private static InputStream buffered(InputStream in) {
    return new BufferedInputStream(
        new FilterInputStream(in) {
          @Override
          public int available() {
            return 0;
          }
        });
  }

  static void save(Path file, AtomicFiles.Content content) {
    try {
      AtomicFiles.write(file, content);
    } catch (InvalidInputException e) {
      throw FileProblems.naming(file.toString(), e);
    }
  }
}
