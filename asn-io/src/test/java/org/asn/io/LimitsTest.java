package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.refusal;
import static org.asn.io.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.asn.distribution.Distributions;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {
  @TempDir Path folder;

  /** Reads each file, and prints its size or its last problem. */
  static final class Child {
    private Child() {}

    public static void main(String[] files) {
      for (String file : files) {
        try {
          System.out.println(NetworkFiles.create().read(Path.of(file)).activities().size());
        } catch (InvalidInputException e) {
          System.out.println(e.problems().get(e.problems().size() - 1).cause());
        }
      }
    }
  }

  private List<String> readUnder256Megabytes(List<String> names) throws IOException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command =
        new ArrayList<>(
            List.of(
                java,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName()));
    names.forEach(name -> command.add(folder.resolve(name).toString()));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    return new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
  }

  @Test
  void aChainOfAHundredThousandLoadsUnderASmallHeap() throws IOException {
    NetworkBuilder chain = Network.builder().dueDate(1e6).budget(1e9);
    for (int i = 0; i < 100_000; i++) {
      int number = i;
      chain.activity(
          "activity-" + i,
          "node-" + i,
          "node-" + (i + 1),
          activity -> {
            for (int level = 0; level < 3; level++) {
              activity.level(
                  number % 5000 + level, Distributions.pert(1, 2, 5 + number % 4000 - level));
            }
          });
    }
    Network network = chain.build();
    List<String> names = List.of("x.json", "x.xml", "x.csv");
    names.forEach(name -> Fixtures.FILES.write(network, folder.resolve(name)));
    assertThat(readUnder256Megabytes(names)).containsExactly("100000", "100000", "100000");
  }

  @Test
  void hugeFilesMeetALimitBeforeTheyFillASmallHeap() throws IOException {
    try (RandomAccessFile sparse =
        new RandomAccessFile(folder.resolve("size.json").toFile(), "rw")) {
      sparse.setLength(256_000_001);
    }
    byte[] spaces = " ".repeat(1_000_000).getBytes(UTF_8);
    Files.write(
        folder.resolve("packed.xlsx"),
        Workbooks.around(
            out -> {
              for (int i = 0; i <= 300; i++) {
                out.write(spaces);
              }
            }));
    Files.writeString(folder.resolve("list.json"), "{\"activities\": [[" + "1,".repeat(5_000_000));
    Files.writeString(folder.resolve("text.xml"), "<network name='" + "x".repeat(9_000_000));
    Files.writeString(folder.resolve("wide.csv"), sample("csv") + ",".repeat(7_000_000));
    Files.writeString(folder.resolve("cell.csv"), sample("csv") + '"' + "x".repeat(9_000_000));
    StringBuilder rows = new StringBuilder("id,from,to,cost,duration\n");
    for (int i = 0; i <= 200_000; i++) {
      rows.append(i + "," + i + "," + (i + 1) + ",1,1\n");
    }
    Files.writeString(folder.resolve("long.csv"), rows);
    assertThat(
            readUnder256Megabytes(
                List.of(
                    "size.json",
                    "packed.xlsx",
                    "list.json",
                    "text.xml",
                    "wide.csv",
                    "cell.csv",
                    "long.csv")))
        .hasSize(7)
        .allMatch(cause -> cause.endsWith("which is the limit"));
  }

  @Test
  void nestingLevelsAndDigitsAreLimited() {
    assertThat(refusal("{\"notes\": " + "[".repeat(100_000), "x.json"))
        .contains("32 levels of nesting");
    assertThat(refusal("<network>" + "<nodes>".repeat(100_000), "x.xml"))
        .contains("32 levels of nesting");
    assertThat(refusal(sample("csv") + ",,,,,1,constant,,,,,1\n".repeat(10_000), "x.csv"))
        .contains("10,000 levels");
    assertThat(
            refusal(sample("csv") + ",,,,,x1\n".repeat(10_000) + "z,,,,,1\n".repeat(1000), "x.csv"))
        .contains("more.");
    for (String number :
        List.of("1e999999999", "1e-999999999", "1e31", "9".repeat(101), "9".repeat(100_000))) {
      assertThat(refusal(sample("json").replace(": 14", ": " + number), "x.json"))
          .contains("limit");
    }
  }
}
