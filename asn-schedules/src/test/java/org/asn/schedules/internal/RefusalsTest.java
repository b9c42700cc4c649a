package org.asn.schedules.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.schedules.internal.Schedule.FILES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.asn.io.NetworkFiles;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.plugin.Plugins;
import org.asn.schedules.internal.Schedule.Kind;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What is told apart and what is refused, always without a word from the libraries. */
class RefusalsTest {
  private final PrintStream out = System.out;
  private final PrintStream err = System.err;
  private final ByteArrayOutputStream chatter = new ByteArrayOutputStream();

  @BeforeEach
  void listen() {
    System.setOut(new PrintStream(chatter, true, UTF_8));
    System.setErr(System.out);
  }

  @AfterEach
  void nothingWasPrinted() {
    System.setOut(out);
    System.setErr(err);
    assertThat(chatter.toString(UTF_8)).isEmpty();
  }

  private static byte[] sample(Kind kind) {
    Schedule schedule = new Schedule(kind);
    Schedule.link(schedule.task("dig", 5), schedule.task("b\u00E9ton", 3));
    schedule.schedule();
    return schedule.bytes();
  }

  private static Network read(NetworkFiles files, byte[] bytes, String name) {
    return files.read(new ByteArrayInputStream(bytes), name);
  }

  private static String refusal(NetworkFiles files, byte[] bytes, String name) {
    String message =
        assertThrows(InvalidInputException.class, () -> read(files, bytes, name)).getMessage();
    assertThat(message).startsWith(name).doesNotContain("Exception", "org.");
    return message;
  }

  @ParameterizedTest
  @EnumSource
  void theContentsTellTheFormat(Kind kind) {
    for (String name : new String[] {"x", "x.xml", "x.csv", "x.mpp"}) {
      assertThat(read(FILES, sample(kind), name).plannedFinish()).isEqualTo(8);
    }
  }

  @ParameterizedTest
  @EnumSource
  void withoutThePluginTheMessageSaysWhatToAdd(Kind kind) {
    NetworkFiles bare = NetworkFiles.create(Plugins.none());
    assertThat(assertThrows(InvalidInputException.class, () -> read(bare, sample(kind), "x")))
        .hasMessageContaining("asn-schedules");
  }

  @Test
  void anXerFileMayBeInAnyUsualEncoding() {
    String text = new String(sample(Kind.XER), ISO_8859_1);
    for (byte[] bytes :
        new byte[][] {sample(Kind.XER), ("\uFEFF" + text).getBytes(UTF_8), text.getBytes(UTF_16)}) {
      assertThat(read(FILES, bytes, "x.xer").activity("b\u00E9ton").predecessors()).hasSize(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aFileThatIsCutShortIsRefused(Kind kind) {
    byte[] whole = sample(kind);
    for (int tenths = 0; tenths < 10; tenths++) {
      assertThat(refusal(FILES, Arrays.copyOf(whole, whole.length * tenths / 10), "x.xer"))
          .containsAnyOf("empty", "cut short");
    }
  }

  @Test
  void aCompoundFileThatIsNoScheduleIsRefused() throws IOException {
    byte[] workbook = compound(Map.of("Workbook", new byte[100]));
    assertThat(refusal(FILES, workbook, "x.mpp")).contains("damaged");
    assertThat(refusal(FILES, Arrays.copyOf(workbook, 600), "x.mpp")).contains("damaged");
    assertThat(refusal(FILES, "a,b".getBytes(UTF_8), "x.mpp")).contains("not a Microsoft Project");
  }

  /** MPXJ writes no MPP, so this is only as much of one as says that it has a password. */
  @Test
  void aProtectedFileIsRefused() throws IOException {
    ByteBuffer type = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN).position(28);
    for (String text : new String[] {"Microsoft.Project 14.0", "MSProject.MPP14"}) {
      type.putInt(text.length() + 1).put(text.getBytes(ISO_8859_1)).put((byte) 0);
    }
    ByteBuffer settings = ByteBuffer.allocate(100).order(ByteOrder.LITTLE_ENDIAN);
    settings.putInt(12, 2).position(16);
    for (int flagThenHash : new int[] {893386752, 893386756}) {
      settings.putInt(2).putInt(flagThenHash).putInt(0).putShort((short) 1);
    }
    byte[] bytes = compound(Map.of("\1CompObj", type.array(), "Props14", settings.array()));
    assertThat(refusal(FILES, bytes, "x.mpp")).contains("protected by a password");
  }

  private static byte[] compound(Map<String, byte[]> streams) throws IOException {
    // The reader goes first, as it does in use: POI must not log before it has been told not to.
    refusal(FILES, "\u00D0\u00CF\u0011\u00E0".getBytes(ISO_8859_1), "x.mpp");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (POIFSFileSystem file = new POIFSFileSystem()) {
      for (Map.Entry<String, byte[]> stream : streams.entrySet()) {
        file.createDocument(new ByteArrayInputStream(stream.getValue()), stream.getKey());
      }
      file.writeFilesystem(bytes);
    }
    return bytes.toByteArray();
  }

  @ParameterizedTest
  @EnumSource(names = {"PROJECT_XML", "PRIMAVERA_XML"})
  void noEntityIsResolved(Kind kind, @TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "leaked");
    String declaration = "<!DOCTYPE x [<!ENTITY e SYSTEM '" + other.toUri() + "'>]>";
    for (String padding : new String[] {"", "<!--" + "-x".repeat(3000) + "-->"}) {
      String text =
          new String(sample(kind), UTF_8)
              .replaceFirst("\\?>", "?>" + padding + declaration)
              .replace(">dig<", ">&e;<");
      assertThat(refusal(FILES, text.getBytes(UTF_8), "x.xml")).contains("DOCTYPE");
    }
  }

  @Test
  void severalProjectsNeedAChoice() {
    String text = new String(sample(Kind.PRIMAVERA_XML), UTF_8);
    String project = text.substring(text.indexOf("<Project>"), text.lastIndexOf("</Project>"));
    String second =
        project
            .replace(">P1<", ">P2<")
            .replace(">dig<", ">drill<")
            .replaceAll("ObjectId>(\\d+)</(\\w*(Activity|Project))", "ObjectId>9$1</$2");
    byte[] both =
        text.replace(project, project + "</Project>" + renumbered(second)).getBytes(UTF_8);
    assertThat(refusal(FILES, both, "x.xml")).contains("2 projects", "--project", "'P1'", "'P2'");
    assertThat(read(FILES.withProject("p2"), both, "x.xml").activities().toString())
        .contains("drill");
    assertThat(refusal(FILES.withProject("P3"), both, "x.xml")).contains("no project 'P3'", "'P1'");
  }

  @Test
  void aBaselineInAnXerFileIsNoSecondProject() {
    List<String> lines = new ArrayList<>(new String(sample(Kind.XER), ISO_8859_1).lines().toList());
    int table = lines.indexOf("%T\tPROJECT");
    List<String> fields = List.of(lines.get(table + 1).split("\t", -1));
    String[] row = lines.get(table + 2).split("\t", -1);
    String[] other = row.clone();
    other[fields.indexOf("proj_id")] = "77";
    other[fields.indexOf("proj_short_name")] = "B1";
    lines.add(table + 3, String.join("\t", other));
    assertThat(refusal(FILES, String.join("\n", lines).getBytes(UTF_8), "x.xer"))
        .contains("2 projects", "'B1'");
    row[fields.indexOf("sum_base_proj_id")] = "77";
    lines.set(table + 2, String.join("\t", row));
    assertThat(read(FILES, String.join("\n", lines).getBytes(UTF_8), "x.xer").plannedFinish())
        .isEqualTo(8);
  }

  private static String renumbered(String project) {
    return project.replaceAll("<ObjectId>", "<ObjectId>9");
  }

  @Test
  void anEndlessStreamIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }

          @Override
          public int read(byte[] target, int offset, int length) {
            return length;
          }
        };
    assertThat(assertThrows(InvalidInputException.class, () -> FILES.read(endless, "x.mpp")))
        .hasMessageContaining("limit");
  }
}
