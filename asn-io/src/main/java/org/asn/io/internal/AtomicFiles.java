package org.asn.io.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.asn.io.internal.common.FileProblems;
import org.asn.model.InvalidInputException;

/** Writes a file so that it is either whole or as it was before. */
public final class AtomicFiles {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes the bytes. The stream is buffered, and is closed afterwards. */
    void writeTo(OutputStream out) throws IOException;
  }

  private AtomicFiles() {}

  /**
   * Writes a temporary file beside the target and renames it. An existing file keeps its
   * permissions, a link is followed, and a device or pipe is written directly.
   *
   * @throws InvalidInputException if the file cannot be written
   */
  public static void write(Path file, Content content) {
    if (Files.isDirectory(file)) {
      throw new InvalidInputException(file.toString(), "it is a folder", "Name a file in it");
    }
    try {
      if (!Files.exists(file)) {
        replace(file, content);
      } else if (!Files.isWritable(file)) {
        throw new AccessDeniedException(file.toString());
      } else if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), content);
      } else {
        fill(file, content);
      }
    } catch (IOException e) {
      throw FileProblems.unwritable(file.toString(), e);
    }
  }

  private static void replace(Path file, Content content) throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    // Not Files.createTempFile, whose files only their owner can read.
    Path temporary = Files.createFile(file.resolveSibling(".asn-" + unique + ".tmp"));
    try {
      PosixFileAttributeView old = Files.getFileAttributeView(file, PosixFileAttributeView.class);
      if (old != null && Files.exists(file)) {
        Files.setPosixFilePermissions(temporary, old.readAttributes().permissions());
      }
      fill(temporary, content);
      Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  private static void fill(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.writeTo(out);
    }
  }
}
