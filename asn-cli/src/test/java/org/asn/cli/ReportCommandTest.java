package org.asn.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  private static final String NETWORK =
      """
      {"name": "Brücke", "dueDate": 3, "budget": 2, "activities": [{"id": "a", "from": 1, "to": 2,
        "levels": [{"resource": 1, "duration": {"type": "uniform", "min": 0, "max": 4}}]}]}
      """;

  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  private final Console console = new Console(out, err, false);

  @TempDir Path folder;
  private Path input;

  @BeforeEach
  void writeNetwork() throws IOException {
    input = Files.writeString(folder.resolve("bridge.v2.json"), NETWORK);
  }

  private int report(String... options) {
    Stream<String> command = Stream.of("report", input.toString());
    return Main.run(console, Stream.concat(command, Stream.of(options)).toArray(String[]::new));
  }

  @Test
  void thePageGoesBesideTheNetwork() throws IOException {
    assertThat(report()).isZero();
    assertThat(Files.readString(folder.resolve("bridge.v2.html"))).contains("<h1>Brücke</h1>");
    assertThat(out.toString()).contains("75.0%", "bridge.v2.html");
  }

  @Test
  void jsonNamesTheFileAndTheHeadlineFigures() throws IOException {
    String page = folder.resolve("page.html").toString();
    assertThat(report("--out", page, "--due", "2", "--time-limit", "600", "--json")).isZero();
    JsonNode json = new ObjectMapper().readTree(out.toString());
    assertThat(json.get("file").asText()).isEqualTo(page);
    assertThat(json.at("/fixed/probability").asDouble()).isCloseTo(0.5, within(1e-9));
    assertThat(json.at("/adaptive/probability").asDouble()).isCloseTo(0.5, within(1e-4));
    assertThat(json.get("omissions")).isEmpty();
  }

  @Test
  void whatIsLeftOutIsWarnedOf() {
    assertThat(report("--time-limit", "0")).isZero();
    assertThat(err.toString()).contains("leaves out the best policy");
  }

  @Test
  void theInputIsNeverOverwritten() {
    assertThat(report("--out", folder + "/./bridge.v2.json")).isEqualTo(Main.BAD_INPUT);
    assertThat(input).content(UTF_8).isEqualTo(NETWORK);
  }

  @Test
  void aMissingFolderIsNamed() {
    assertThat(report("--out", folder + "/none/page.html")).isEqualTo(Main.BAD_INPUT);
    assertThat(err.toString()).contains("page.html", "folder does not exist");
  }

  @Test
  void aFailedOrInterruptedRunLeavesTheOldPage() throws IOException {
    Path page = Files.writeString(folder.resolve("bridge.v2.html"), "old");
    assertThat(report("--budget", "0.5")).isEqualTo(Main.UNAFFORDABLE);
    console.cancelled = true;
    assertThat(report()).isEqualTo(Main.INTERRUPTED);
    assertThat(page).hasContent("old");
  }
}
