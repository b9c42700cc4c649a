package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.FILES;
import static org.asn.io.Fixtures.nine;
import static org.asn.io.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.asn.distribution.Distributions;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.io.internal.AtomicFiles;
import org.asn.io.internal.CsvOutput;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkFilesTest {
  @TempDir Path folder;

  @Test
  void theExampleInTheManualConverts() throws IOException {
    Path table = Files.writeString(folder.resolve("project.csv"), Fixtures.sample("csv"));
    Path json = folder.resolve("project.json");

    NetworkFiles files = NetworkFiles.create();
    Network network = files.withDueDate(12).read(table);
    files.write(network, json);

    assertThat(Files.readString(json)).contains("\"dueDate\": 12,");
  }

  @Test
  void overridesReplaceOrSupply() {
    NetworkFiles files = FILES.withDueDate(5).withBudget(Amount.of("fuel", 7));
    Network replaced = files.read(Fixtures.resource("format-1/network.xml"));
    assertThat(replaced.budget()).hasToString("money=14.5,fuel=7");
    assertThat(replaced.dueDate()).isEqualTo(5);
    byte[] bare = "id,from,to,cost,duration\na,s,t,1,2".getBytes(UTF_8);
    assertThat(files.read(new ByteArrayInputStream(bare), "x").budget()).hasToString("fuel=7");
    byte[] options = (new String(bare, UTF_8) + "\na,s,t,2,1").getBytes(UTF_8);
    assertThat(refusal(() -> Fixtures.read(options, "x"), "x"))
        .contains("due date is missing", "budget is missing");
  }

  @Test
  void troubleWithFilesIsExplained() throws IOException {
    Files.writeString(folder.resolve("project.json"), " \n");
    Files.write(
        folder.resolve("old.xls"), new byte[] {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0});
    FILES.write(nine(), folder.resolve("x.gv"));
    assertThat(unread("projcet.json")).contains("no such file", "project.json'?");
    assertThat(unread("project.json")).contains("empty");
    assertThat(unread("old.xls")).contains("Save it as .xlsx");
    assertThat(unread("x.gv")).contains("only written");
    assertThat(unread("")).contains("folder");
    assertThat(unwritten("no/x.json")).contains("folder does not exist");
    assertThat(unwritten("x.jsno")).contains("Did you mean .json?");
    assertThat(unwritten("x.ods")).contains(".csv");
    assertThat(folder.toFile().list()).hasSize(3);
  }

  private String unread(String name) {
    return refusal(() -> FILES.read(folder.resolve(name)), folder.resolve(name).toString());
  }

  private String unwritten(String name) {
    return refusal(
        () -> FILES.write(nine(), folder.resolve(name)), folder.resolve(name).toString());
  }

  @Test
  void aFailedWriteLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("x"), "old");
    AtomicFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertThat(refusal(() -> AtomicFiles.write(file, failing), file.toString()))
        .contains("No space");
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("x");
  }

  @Test
  void writingKeepsLinksAndPermissions() throws IOException {
    assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
    Path ordinary = Files.createFile(folder.resolve("ordinary"));
    Path file = folder.resolve("x");
    AtomicFiles.write(file, out -> out.write('a'));
    assertThat(Files.getPosixFilePermissions(file))
        .isEqualTo(Files.getPosixFilePermissions(ordinary));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    AtomicFiles.write(
        Files.createSymbolicLink(folder.resolve("link"), file), out -> out.write('b'));
    assertThat(file).hasContent("b");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }

  @Test
  void csvKeepsTextAsTextAndNumbersAsNumbers() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    CsvOutput.write(
        out, List.of(List.of("=A1", "+x", "-2+3", "@x", "\t=1", "-2.5", "1e-3", "a,\"b\"")));
    assertThat(out.toString(UTF_8))
        .isEqualTo("'=A1,'+x,'-2+3,'@x,'\t=1,-2.5,1e-3,\"a,\"\"b\"\"\"\n");
  }

  @Test
  void aPluginFormatIsTrustedWithItsExtension() {
    NetworkFormat braces =
        new NetworkFormat() {
          @Override
          public String name() {
            return "braces";
          }

          @Override
          public void read(InputStream in, NetworkBuilder network, ReadOptions options)
              throws IOException {
            network.name(new String(in.readAllBytes(), UTF_8)).dueDate(1).budget(1);
            network.activity("a", "s", "t", a -> a.level(1, Distributions.constant(1)));
          }

          @Override
          public void write(Network network, OutputStream out) throws IOException {
            out.write("{}".getBytes(UTF_8));
          }
        };
    NetworkFiles files = NetworkFiles.create(Plugins.discover().with(braces));
    files.write(nine(), folder.resolve("x.braces"));
    assertThat(files.read(folder.resolve("x.braces")).name()).hasValue("{}");
  }
}
