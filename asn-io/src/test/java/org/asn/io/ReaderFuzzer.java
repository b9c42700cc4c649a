package org.asn.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.FileProblems;
import org.asn.io.internal.common.TypedDate;
import org.asn.io.internal.common.TypedMoney;
import org.asn.io.internal.project.Estimates;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.plugin.Plugins;

/**
 * The target for Jazzer. Any input must be read, or refused with problems that name the file; and a
 * network that was read must survive every format. Run it with
 *
 * <pre>mvn -pl asn-io -am test -Pfuzz -Dquick -DskipTests -Dfuzz.seconds=300</pre>
 *
 * <p>Findings land in asn-io/target as crash-*. Turn each into a test.
 */
public final class ReaderFuzzer {
  private static final Network NINE = Fixtures.nine();

  private static final Plugins PLUGINS = Plugins.discover();

  private ReaderFuzzer() {}

  /** Tries one input as a network, a worksheet, estimates, a plan and a progress file. */
  public static void fuzzerTestOneInput(byte[] data) throws IOException {
    String text = new String(data, ISO_8859_1);
    if (!text.contains("\n") && !text.startsWith("<") && !text.startsWith("{")) {
      cell(new String(data, UTF_8));
      return;
    }
    byte[] bytes = text.startsWith("<worksheet") ? Workbooks.around(data) : data;
    attempt("input", () -> roundTrip(Fixtures.read(bytes, "input")));
    if (data.length < 400) {
      Path file = Files.write(Files.createTempFile("asn-fuzz", ""), bytes);
      try {
        attempt("estimates", () -> estimates(bytes));
        attempt(file.toString(), () -> Fixtures.FILES.readPlan(file, NINE));
        attempt(file.toString(), () -> Fixtures.FILES.readProgress(file, NINE));
      } finally {
        Files.delete(file);
      }
    }
  }

  /** Tries one line as a date and as money, and in the cells of a task list. */
  private static void cell(String text) {
    attempt("", () -> TypedDate.parse(text));
    attempt("", () -> TypedMoney.parse(text).in("k$"));
    String cell = '"' + text.replace("\"", "\"\"") + '"';
    String table =
        "start,2027-01-04\ndue,9\nid,name,after,days,not before,cost\n1,a,,1\n2,\"b, c\",,1\n"
            + "3,d,@,1\n4,e,,@,@,@".replace("@", cell);
    attempt("input", () -> Fixtures.read(table, "input.csv"));
  }

  private static void estimates(byte[] bytes) {
    try {
      Estimates.apply(NINE, new ByteArrayInputStream(bytes), ReadOptions.of(PLUGINS, "estimates"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InvalidInputException e) {
      throw FileProblems.naming("estimates", e);
    }
  }

  private static void attempt(String name, Runnable reading) {
    try {
      reading.run();
    } catch (InvalidInputException e) {
      if (e.problems().isEmpty()
          || !e.problems().stream().allMatch(p -> p.place().startsWith(name))) {
        throw new AssertionError("A refusal must name the file", e);
      }
    }
  }

  private static void roundTrip(Network network) {
    if (network.warnings().stream().anyMatch(warning -> warning.cause().isEmpty())) {
      throw new AssertionError("A warning must have a cause");
    }
    for (String format : List.of("json", "xml", "csv", "tsv")) {
      byte[] bytes;
      try {
        bytes = Fixtures.written(network, format);
      } catch (InvalidInputException e) {
        continue; // Such as a control character in XML.
      }
      try {
        if (!RandomProjects.contents(Fixtures.read(bytes, "copy." + format))
            .equals(RandomProjects.contents(network))) {
          throw new AssertionError("The network changed as " + format);
        }
      } catch (InvalidInputException e) {
        throw new AssertionError("We wrote " + format + " that we cannot read", e);
      }
    }
  }
}
