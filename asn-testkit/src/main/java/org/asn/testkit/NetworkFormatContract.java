package org.asn.testkit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.ResourceLock;
import org.junit.jupiter.api.parallel.Resources;

/**
 * The checks for a {@link NetworkFormat}. A format may refuse to write a network that it cannot
 * hold, but what it does write must read back the same. Checks of a direction that the format lacks
 * are skipped. For a format that only reads, override {@link #sampleFile} and {@link
 * #sampleNetwork}.
 */
public abstract class NetworkFormatContract extends PluginContract<NetworkFormat> {
  private static final int DAMAGED_COPIES = 300;

  private final Plugins plugins = Plugins.discover().with(new Ramp());

  /** For subclasses. */
  protected NetworkFormatContract() {
    super(NetworkFormat.class);
  }

  /** Returns a network that the format can hold. The default has one resource and one branch. */
  protected Network sampleNetwork() {
    return Samples.plain().build();
  }

  /**
   * Returns a file that holds {@link #sampleNetwork}: by default, what the format writes.
   *
   * @throws IOException if the file cannot be loaded
   */
  protected byte[] sampleFile() throws IOException {
    assertTrue(plugin().canWrite(), "Override sampleFile() and sampleNetwork()");
    return write(sampleNetwork());
  }

  /** Returns true, unless the format drops names, the description or the time unit. */
  protected boolean keepsLabels() {
    return true;
  }

  /** It reads or writes, and its extensions are in lower case and have no dot before them. */
  @Test
  public void declaresItsFiles() {
    assertTrue(plugin().canRead() || plugin().canWrite(), "It neither reads nor writes");
    assertFalse(plugin().extensions().isEmpty(), "It has no extension");
    for (String extension : plugin().extensions()) {
      assertTrue(
          extension.matches("[a-z0-9][a-z0-9._-]*"),
          "The extension '" + extension + "' must be in lower case, with no dot before it");
    }
  }

  /** The sample is read, also from a stream that gives one byte at a time. */
  @Test
  public void readsTheSample() throws IOException {
    assumeTrue(plugin().canRead(), "It only writes");
    Contents.assertSameFigures(sampleNetwork(), read(sampleFile()));
    Contents.assertSameFigures(sampleNetwork(), read(new Streams.Trickle(sampleFile(), false)));
  }

  /** Weights, resources, exact amounts, the levels' order and lists are kept, or refused. */
  @Test
  public void keepsOrRefusesEveryFigure() throws IOException {
    for (Network network : Samples.demanding()) {
      assertKeptOrRefused(network, false);
    }
  }

  /** Ids and names with quotes, separators and letters of any script are kept, or refused. */
  @Test
  public void keepsOrRefusesAwkwardText() throws IOException {
    for (Network network : Samples.awkwardlyNamed()) {
      assertKeptOrRefused(network, keepsLabels());
    }
  }

  /** A duration of a plugin's type, or of no type, is kept or refused. */
  @Test
  public void keepsOrRefusesPluginDistributions() throws IOException {
    for (Distribution duration :
        List.of(
            Distributions.of(new Ramp(), Parameters.none().with("reach", 2.5)),
            Distribution.of(0, 1, time -> time * time))) {
      assertKeptOrRefused(Samples.plainThen("extra", a -> a.level(1, duration)), false);
    }
  }

  /** What it writes of the features that it declares reads back the same. */
  @Test
  public void knowsItsFeatures() throws IOException {
    for (FeatureSample sample : FeatureSample.declaredBy(plugin())) {
      assertKeptOrRefused(sample.network(), false);
    }
  }

  /** A cut or garbled file gives a network or an {@link InvalidInputException}, and no other. */
  @Test
  public void reportsDamagedFiles() throws IOException {
    assumeTrue(plugin().canRead(), "It only writes");
    byte[] sample = sampleFile();
    assertThrows(InvalidInputException.class, () -> read(new byte[0]), "An empty file");
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < DAMAGED_COPIES; i++) {
      int place = random.nextInt(sample.length);
      byte[] damaged = Arrays.copyOf(sample, i % 3 == 0 ? place : sample.length);
      if (i % 3 != 0) {
        damaged[place] = (byte) (i % 3 == 1 ? random.nextInt(256) : random.nextInt(' ', 'A'));
      }
      try {
        read(damaged);
      } catch (InvalidInputException reported) {
        assertFalse(reported.problems().isEmpty(), "It refused a file without naming a problem");
      } catch (IOException | RuntimeException e) {
        throw new AssertionError(
            "Report damage as InvalidInputException. The file was:\n" + new String(damaged, UTF_8),
            e);
      }
    }
  }

  /** The caller's streams stay open. */
  @Test
  public void leavesStreamsOpen() throws IOException {
    if (plugin().canRead()) {
      Streams.Trickle in = new Streams.Trickle(sampleFile(), false);
      read(in);
      assertFalse(in.closed, "read() closed the stream");
    }
    if (plugin().canWrite()) {
      Streams.Drain out = new Streams.Drain(false);
      plugin().write(sampleNetwork(), out);
      assertFalse(out.closed, "write() closed the stream");
    }
  }

  /** A stream's failure comes out as an {@link IOException}. */
  @Test
  public void passesOnStreamFailures() throws IOException {
    if (plugin().canRead()) {
      byte[] sample = sampleFile();
      InputStream in = new Streams.Trickle(Arrays.copyOf(sample, sample.length / 2), true);
      assertThrows(IOException.class, () -> read(in), "Reading from a failing stream");
    }
    if (plugin().canWrite()) {
      assertThrows(
          IOException.class,
          () -> plugin().write(sampleNetwork(), new Streams.Drain(true)),
          "Writing to a failing stream");
    }
  }

  /** A file means the same on a machine that writes decimal commas. */
  @Test
  @ResourceLock(Resources.GLOBAL)
  public void ignoresTheLocale() throws IOException {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    try {
      Locale.setDefault(Locale.Category.FORMAT, Locale.US);
      Object expected = outcome(plugin(), sampleFile());
      Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
      assertEquals(expected, outcome(plugin(), sampleFile()), "In a German locale");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  /** Reading and writing give the same, on every call and thread. */
  @Test
  public void isRepeatable() throws IOException {
    NetworkFormat format = plugin();
    byte[] sample = sampleFile();
    Repeats.assertSameAnswers(Collections.nCopies(8, "the sample"), s -> outcome(format, sample));
  }

  /** What the format reads from the sample, and what it writes, as far as it does either. */
  private Object outcome(NetworkFormat format, byte[] sample) {
    try {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      if (format.canWrite()) {
        format.write(sampleNetwork(), out);
      }
      if (!format.canRead()) {
        return out.toString(ISO_8859_1);
      }
      // Files such as archives carry a date, so their contents are compared and not their bytes.
      byte[] file = format.canWrite() ? out.toByteArray() : sample;
      return Contents.figures(read(format, new ByteArrayInputStream(file)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void assertKeptOrRefused(Network network, boolean labels) throws IOException {
    assumeTrue(plugin().canWrite(), "It only reads");
    byte[] file;
    try {
      file = write(network);
    } catch (InvalidInputException refused) {
      assertFalse(refused.problems().isEmpty(), "It refused a network without naming a problem");
      return;
    }
    assertNotEquals(0, file.length, "It wrote nothing; was a writer not flushed?");
    if (plugin().canRead()) {
      Network back = read(file);
      Contents.assertSameFigures(network, back);
      if (labels) {
        Contents.assertSameLabels(network, back);
      }
    }
  }

  private byte[] write(Network network) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    plugin().write(network, out);
    return out.toByteArray();
  }

  private Network read(byte[] file) throws IOException {
    return read(new ByteArrayInputStream(file));
  }

  private Network read(InputStream in) throws IOException {
    return read(plugin(), in);
  }

  private Network read(NetworkFormat format, InputStream in) throws IOException {
    NetworkBuilder builder = Network.builder();
    format.read(in, builder, ReadOptions.of(plugins, "sample." + format.extensions().get(0)));
    return builder.build();
  }

  /** A type that no format knows, and that only the read options can supply. */
  private static final class Ramp implements DistributionType {
    @Override
    public String name() {
      return "testkit-ramp";
    }

    @Override
    public List<String> parameterNames() {
      return List.of("reach");
    }

    @Override
    public Distribution create(Parameters parameters) {
      double reach = parameters.positive("reach");
      return Distribution.of(0, reach, time -> Math.pow(time / reach, 2));
    }
  }
}
