package org.asn.testkit.broken;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.testkit.broken.Checks.assertFailsOnly;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.function.UnaryOperator;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;
import org.asn.testkit.NetworkFormatContract;
import org.asn.testkit.minimal.Contracts;
import org.asn.testkit.minimal.LinesFormat;
import org.junit.jupiter.api.Test;

class BrokenFormatsTest {
  private static final NetworkFormat RIGHT = new LinesFormat();

  private interface Reader {
    void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException;
  }

  private static NetworkFormatContract reading(Reader reader) {
    return new Contracts.OfFormat(
        new LinesFormat() {
          @Override
          public void read(InputStream in, NetworkBuilder network, ReadOptions options)
              throws IOException {
            reader.read(in, network, options);
          }
        });
  }

  /** A format that changes its text before it is written. */
  private static NetworkFormatContract writing(UnaryOperator<String> change) {
    return new Contracts.OfFormat(
        new LinesFormat() {
          @Override
          public void write(Network network, OutputStream out) throws IOException {
            ByteArrayOutputStream text = new ByteArrayOutputStream();
            super.write(network, text);
            out.write(change.apply(text.toString(UTF_8)).getBytes(UTF_8));
          }
        });
  }

  @Test
  void aDotInTheExtension() {
    NetworkFormat format =
        new LinesFormat() {
          @Override
          public List<String> extensions() {
            return List.of(".lines");
          }
        };
    assertFailsOnly(new Contracts.OfFormat(format), "declaresItsFiles");
  }

  @Test
  void oneReadTakenForTheWholeFile() {
    assertFailsOnly(
        reading(
            (in, network, options) -> {
              byte[] buffer = new byte[1 << 16];
              int count = Math.max(0, in.read(buffer));
              RIGHT.read(new ByteArrayInputStream(buffer, 0, count), network, options);
            }),
        "readsTheSample",
        "leavesStreamsOpen",
        "passesOnStreamFailures");
  }

  @Test
  void droppedDigits() {
    assertFailsOnly(
        writing(text -> text.replaceAll("(\\.\\d{9})\\d+", "$1")), "keepsOrRefusesEveryFigure");
  }

  @Test
  void onlyAscii() {
    assertFailsOnly(
        writing(text -> text.replaceAll("\\P{ASCII}", "?")), "keepsOrRefusesAwkwardText");
  }

  @Test
  void droppedNames() {
    NetworkFormatContract contract =
        new Contracts.OfFormat(RIGHT) {
          @Override
          protected boolean keepsLabels() {
            return true;
          }
        };
    assertFailsOnly(contract, "keepsOrRefusesAwkwardText");
  }

  @Test
  void pluginsOfItsOwn() {
    ReadOptions own = ReadOptions.of(Plugins.discover(), "");
    assertFailsOnly(
        reading((in, network, options) -> RIGHT.read(in, network, own)),
        "keepsOrRefusesPluginDistributions");
  }

  @Test
  void anUncaughtParsingError() {
    assertFailsOnly(
        reading(
            (in, network, options) -> {
              byte[] bytes = in.readAllBytes();
              RIGHT.read(new ByteArrayInputStream(bytes), network, options);
              new String(bytes, UTF_8)
                  .lines()
                  .limit(1)
                  .forEach(line -> network.dueDate(Double.parseDouble(line)));
            }),
        "reportsDamagedFiles");
  }

  @Test
  void aClosedStream() {
    assertFailsOnly(
        reading(
            (in, network, options) -> {
              try (in) {
                RIGHT.read(in, network, options);
              }
            }),
        "leavesStreamsOpen");
  }

  @Test
  void aWriterThatSwallowsFailures() {
    NetworkFormat format =
        new LinesFormat() {
          @Override
          public void write(Network network, OutputStream out) throws IOException {
            super.write(network, new PrintStream(out, true, UTF_8));
          }
        };
    assertFailsOnly(new Contracts.OfFormat(format), "passesOnStreamFailures");
  }

  @Test
  void numbersInTheMachinesLocale() {
    assertFailsOnly(
        writing(text -> text.replace("9.5\n", String.format("%.1f\n", 9.5))), "ignoresTheLocale");
  }
}
