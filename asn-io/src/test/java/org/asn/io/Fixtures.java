package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.junit.jupiter.api.function.Executable;

/** What the tests of this module share. */
final class Fixtures {
  static final NetworkFiles FILES = NetworkFiles.create();

  private Fixtures() {}

  static Path resource(String name) {
    try {
      return Path.of(Fixtures.class.getResource("/" + name).toURI());
    } catch (URISyntaxException e) {
      throw new AssertionError(e);
    }
  }

  static String sample(String extension) {
    try {
      return Files.readString(resource("samples/nine-activities." + extension));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Network nine() {
    return read(sample("csv"), "nine.csv");
  }

  static Network read(String text, String name) {
    return read(text.getBytes(UTF_8), name);
  }

  static Network read(byte[] bytes, String name) {
    return FILES.read(new ByteArrayInputStream(bytes), name);
  }

  static byte[] written(Network network, String format) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    FILES.writeTo(network, out, format);
    return out.toByteArray();
  }

  static String refusal(String text, String name) {
    return refusal(() -> read(text, name), name);
  }

  /** Returns the message, after checking that each problem names the file and has a fix. */
  static String refusal(Executable action, String name) {
    InvalidInputException failure = assertThrows(InvalidInputException.class, action);
    assertThat(failure.problems()).isNotEmpty();
    for (Problem problem : failure.problems()) {
      assertThat(problem.place()).startsWith(name);
      assertThat(problem.fix()).isNotEmpty();
    }
    return failure.getMessage();
  }

  /** Lists everything that a network holds, without the help of any writer. */
  static List<Object> contents(Network network) {
    List<Object> all = new ArrayList<>(figures(network));
    all.add(List.of(network.name(), network.description(), network.timeUnit()));
    network.nodes().forEach(node -> all.add(node.name()));
    for (Activity activity : network.activities()) {
      all.add(List.of(activity.name(), activity.levels().stream().map(Level::name).toList()));
    }
    return all;
  }

  /** Lists what decides a network's results. */
  static List<Object> figures(Network network) {
    List<Object> all =
        new ArrayList<>(List.of(network.dueDate() + 0.0, network.budget().toString()));
    network.nodes().forEach(node -> all.add(List.of(node.id(), node.weight())));
    for (Activity activity : network.activities()) {
      all.add(
          List.of(activity.id(), activity.from().id(), activity.to().id(), activity.probability()));
      for (Level level : activity.levels()) {
        all.add(List.of(level.amount(), level.duration().definition()));
      }
    }
    return all;
  }
}
