package org.asn.io.internal.common;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.asn.internal.text.Text;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;

/** Turns the file system's failures into messages, and makes every message name its file. */
public final class FileProblems {
  private static final int MOST_NEIGHBOURS = 5000;

  private FileProblems() {}

  /** Explains why a file could not be opened. */
  public static InvalidInputException unopenable(Path file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return caused(
          failure,
          file.toString(),
          "there is no such file",
          neighbour(file)
              .map(meant -> "Did you mean '" + meant + "'?")
              .orElse("Check its name and folder"));
    }
    return unreadable(file.toString(), failure);
  }

  /** Explains why a file could not be read. */
  public static InvalidInputException unreadable(String file, IOException failure) {
    return caused(
        failure,
        file,
        "it cannot be read: " + reason(failure),
        "Check that it is a file that you may read, and that no other program has locked it");
  }

  /** Explains why a file could not be written. */
  public static InvalidInputException unwritable(String file, IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return caused(
          failure, file, "its folder does not exist", "Create the folder, or choose another");
    }
    if (failure instanceof CharacterCodingException) {
      return caused(failure, file, "a name holds half of a Unicode character", "Retype that name");
    }
    return caused(
        failure,
        file,
        "it cannot be written: " + reason(failure),
        "Close any program that has it open, or choose a place that is writable and has room");
  }

  /** Returns the same problems, each with a place that starts with the file's name. */
  public static InvalidInputException naming(String file, InvalidInputException failure) {
    List<Problem> problems = new ArrayList<>();
    for (Problem problem : failure.problems()) {
      boolean named = problem.place().equals(file) || problem.place().startsWith(file + ", ");
      problems.add(named ? problem : problem.at(file));
    }
    InvalidInputException named = new InvalidInputException(problems);
    named.initCause(failure.getCause());
    return named;
  }

  private static InvalidInputException caused(
      IOException failure, String file, String cause, String fix) {
    InvalidInputException wrapped = new InvalidInputException(file, cause, fix);
    wrapped.initCause(failure);
    return wrapped;
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "permission is denied";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the system gave no reason" : reason;
  }

  private static Optional<Path> neighbour(Path file) {
    try (Stream<Path> files = Files.list(file.toAbsolutePath().resolveSibling("."))) {
      List<String> names =
          files.limit(MOST_NEIGHBOURS).map(other -> String.valueOf(other.getFileName())).toList();
      String name = String.valueOf(file.getFileName());
      return Text.closest(name, names)
          .or(
              () ->
                  names.stream().filter(other -> other.startsWith(name + ".")).sorted().findFirst())
          .filter(other -> !other.equals(name))
          .map(file::resolveSibling);
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
