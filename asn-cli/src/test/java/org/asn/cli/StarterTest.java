package org.asn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a new user opens first: the starter sheet and the examples. */
class StarterTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"plan.xlsx", "plan.csv", "plan.tsv"})
  void theStarterSheetSolvesAsItIs(String name) throws IOException {
    Path file = folder.resolve(name);
    assertThat(Cli.run("init", file).out()).contains("asn solve " + file);
    Cli solved = Cli.run("solve --json --tolerance 0.01", file);
    assertThat(solved.err()).doesNotContain("warning");
    assertThat(solved.json().get("probability").asDouble()).isGreaterThan(chance(file) + 0.2);
  }

  @Test
  void initOverwritesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("plan.csv"), "mine");
    assertThat(Cli.run("init", file).code()).isEqualTo(Main.BAD_INPUT);
    assertThat(file).hasContent("mine");
    assertThat(Cli.run("init", folder.resolve("plan.json")).err()).contains(".xlsx");
  }

  @Test
  void theHouseHasAboutAnEvenChance() throws IOException {
    assertThat(chance(Path.of("../examples/house.csv"))).isBetween(0.45, 0.6);
  }

  @ParameterizedTest
  @ValueSource(strings = {"house.csv", "stage-gate-retest.json"})
  void theExamplesNeedNoWarning(String name) throws IOException {
    JsonNode result = Cli.run("validate --json ../examples/" + name).json();
    assertThat(result.get("warnings")).isEmpty();
  }

  private static double chance(Path file) throws IOException {
    return Cli.run("evaluate --json --tolerance 0.01", file).json().get("probability").asDouble();
  }
}
