package org.asn.cli;

import static org.asn.cli.Cli.NINE;
import static org.asn.cli.Cli.STAGE_GATE;
import static org.asn.cli.Cli.TWO_RESOURCES;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.asn.internal.text.Chances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands' JSON fields are a promise to scripts: these tests name each of them. */
class CommandsTest {
  private static final String[] ASSESSMENT = {
    "probability",
    "error",
    "objective",
    "allocation",
    "levels",
    "sinks",
    "paths",
    "pathCount",
    "worstSpend",
    "expectedSpend",
    "percentiles"
  };

  @TempDir Path folder;

  private static void hasFields(JsonNode json, String... names) {
    assertThat(json.fieldNames()).toIterable().contains(names);
  }

  @Test
  void solveGivesThePublishedPlan() throws IOException {
    JsonNode json = Cli.run("solve --method lexicographic --paths 2 --json", NINE).json();
    hasFields(json, ASSESSMENT);
    hasFields(json, "method", "status", "stopReason", "upperBound", "gap", "stages", "notes");
    assertThat(json.get("allocation"))
        .hasToString("{\"1\":4,\"2\":2,\"3\":6,\"4\":2,\"5\":2,\"6\":6,\"7\":3,\"8\":1,\"9\":1}");
    assertThat(json.get("probability").asDouble()).isCloseTo(0.7899862491, within(1e-9));
    assertThat(json.get("paths").size()).isEqualTo(2);
    assertThat(json.get("pathCount").textValue()).isEqualTo("5");
    hasFields(json.at("/sinks/sink-1"), "reached", "onTime", "onTimeIfReached");
    hasFields(json.at("/paths/0"), "activities", "probability", "onTime", "spend");
    hasFields(json.at("/stages/0"), "activities", "fixed", "onTime");
  }

  @ParameterizedTest
  @ValueSource(strings = {NINE, STAGE_GATE, TWO_RESOURCES})
  void aSolvedPlanIsEvaluatedAndSimulatedToTheSameChance(String network) throws IOException {
    Cli solved = Cli.run("solve --json", network);
    assertThat(solved.json().get("status").asText()).isEqualTo("optimal");
    assertThat(solved.err()).isEmpty();
    double chance = solved.json().get("probability").asDouble();
    Path plan = Files.writeString(folder.resolve("plan.json"), solved.out());

    JsonNode evaluated = Cli.run("evaluate --json --plan", plan, network).json();
    hasFields(evaluated, ASSESSMENT);
    hasFields(
        evaluated.at("/sensitivity/0"),
        "activity",
        "direction",
        "resource",
        "probabilityChange",
        "objectiveChange",
        "affordable");
    assertThat(evaluated.get("probability").asDouble()).isEqualTo(chance);

    JsonNode played = Cli.run("simulate --json --plan", plan, network).json();
    hasFields(played, "overBudget", "percentiles", "spendPercentiles", "sinks");
    assertThat(played.get("probability").asDouble())
        .isCloseTo(chance, within(played.get("error").asDouble()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve",
        "solve --method maximin",
        "evaluate",
        "policy",
        "advise",
        "simulate --runs 999",
        "frontier --confidence 70%",
        "validate"
      })
  void everySummaryWorksOnEveryExample(String command) {
    for (String network : List.of(NINE, STAGE_GATE, TWO_RESOURCES)) {
      Cli run = Cli.run(command, network);
      assertThat(run.code()).as(run.err()).isZero();
      assertThat(run.out()).isNotBlank().doesNotContain("null", "NaN", "Infinity", "Optional");
    }
  }

  @Test
  void policySavesItsRulesAndKeepsNamesAsText() throws IOException {
    Path network =
        Files.writeString(
            folder.resolve("n.json"),
            Files.readString(Path.of(STAGE_GATE)).replace("Concept study", "=1+1"));
    JsonNode json =
        Cli.run("policy --json --time-limit 60 --out", folder.resolve("rules.csv"), network).json();
    hasFields(json, "probability", "objective", "error", "upperBound", "exact", "fixed");
    assertThat(json.get("gain").asDouble()).isPositive();
    assertThat(Files.readString(folder.resolve("rules.csv")))
        .contains("=1+1")
        .doesNotContain(",=1+1", ",\"=1+1");
    assertThat(Cli.run("policy --out", folder.resolve("rules.json"), network).out())
        .contains("remain, else");
    JsonNode saved = new ObjectMapper().readTree(folder.resolve("rules.json").toFile());
    hasFields(saved.at("/rules/0"), "activity", "budgetLeft", "bands");
    hasFields(saved.at("/rules/0/bands/0"), "minTimeLeft", "maxTimeLeft", "resource", "level");
  }

  @Test
  void adviseTakesFlagsOrAFile() throws IOException {
    JsonNode json =
        Cli.run(
                "advise --json --done demolish:#2:3.5 --done pile:money=155,nights=2:12",
                TWO_RESOURCES)
            .json();
    assertThat(json.get("budgetLeft")).hasToString("{\"money\":355,\"nights\":8}");
    assertThat(json.get("timeLeft").asDouble()).isEqualTo(10.5);
    hasFields(json, "state", "at", "probability");
    hasFields(json.at("/next/span"), "resource", "probability");
    Path file =
        Files.writeString(
            folder.resolve("done.json"),
            "[{\"activity\": \"demolish\", \"level\": 2, \"time\": 3.5}]");
    assertThat(
            Cli.run(
                    "advise --json --done pile:money=155,nights=2:12 --progress",
                    file,
                    TWO_RESOURCES)
                .json()
                .toString())
        .isEqualTo(json.toString());
    assertThat(Cli.run("advise --done 1:4:9.5", NINE).out())
        .contains("late", "cheapest way to finish");
    assertThat(Cli.run("advise --done 1:6.5:1", NINE).out())
        .contains("can no longer be paid", "3 > 7 > 9");
  }

  @Test
  void frontierNamesWhatItTakesOrSaysThatNothingDoes() throws IOException {
    JsonNode json = Cli.run("frontier --json --confidence 0.8 --time-limit 600", NINE).json();
    assertThat(json.get("leastBudget")).hasToString("{\"fixed\":15,\"adaptive\":14}");
    hasFields(json.get("earliestDue"), "fixed", "adaptive");
    hasFields(json.at("/points/0"), "budget", "fixed", "adaptive", "status", "allocation");
    assertThat(Cli.run("frontier --confidence 0.9", STAGE_GATE).out())
        .contains("no budget is enough", "no due date is late enough");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          3 | solve --budget 12                   | least budget that can is 13
          3 | policy --budget 12                  | 1 > 3 > 7 >
          2 | solve --method optimum              | Did you mean 'optimal'?
          2 | solve --evaluator montecarl         | Did you mean 'montecarlo'?
          2 | solve --due 1,5                     | '1,5' is not a number
          2 | solve --due -1                      | --due
          2 | solve --uncertainty 130%            | 90%..130%
          2 | solve --uncertainty +10%..+30%      | 90%..130%
          2 | solve --budget-rule never           | always or joint
          2 | solve --correlation 2               | --correlation
          2 | solve --due 2027-03-12              | no start date
          2 | solve --budget lots                  | --budget
          2 | solve --budget fuel=3               | fuel
          2 | solve --time-limit -1               | --time-limit
          2 | solve --methd optimal               | --method
          2 | solve --plugins no-such-folder      | no-such-folder
          2 | evaluate --samples 0                | --samples
          2 | evaluate --plan no-such.json        | no-such.json
          2 | policy --tolerance 0                | --tolerance
          2 | policy --out rules.txt              | .json or .csv
          2 | policy --out ../examples/nine-activities.json | never overwritten
          2 | advise --done 1:4:1 --done 7:3:2.5  | the next activity is '2' or '3'
          2 | advise --done 1:4                   | ID:RESOURCE:TIME
          2 | advise --done 1:#3:1                | #1 to #2
          2 | simulate --strategy adaptiv         | Did you mean 'adaptive'?
          2 | simulate --runs 0                   | --runs
          2 | frontier --confidence 90            | 90%
          2 | frontier --resource fuel            | fuel
          2 | slove                               | solve
          """)
  void aMistakeGetsItsExitCodeAndAFix(int code, String command, String message) {
    Cli run = Cli.run(command, NINE);
    assertThat(run.code()).isEqualTo(code);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }

  @Test
  void convertNeverOverwritesItsInputUnderAnotherName() throws IOException {
    Path network = Files.copy(Path.of(NINE), folder.resolve("n.json"));
    Path link = Files.createSymbolicLink(folder.resolve("link.json"), network);
    assertThat(Cli.run("convert", network, link).code()).isEqualTo(2);
    assertThat(Cli.run("convert", network, folder.resolve("n.xml")).code()).isZero();
    assertThat(Cli.run("evaluate", folder.resolve("n.xml")).out())
        .isEqualTo(Cli.run("evaluate", network).out());
  }

  @Test
  void aBrokenPluginIsReportedByName() throws IOException {
    Files.writeString(folder.resolve("torn.jar"), "not a jar");
    assertThat(Cli.run("plugins --plugins", folder).err()).contains("torn.jar");
    try (JarOutputStream jar =
        new JarOutputStream(Files.newOutputStream(folder.resolve("torn.jar")))) {
      jar.putNextEntry(new JarEntry("META-INF/services/org.asn.evaluation.Evaluator"));
      jar.write("com.example.Missing\n".getBytes(StandardCharsets.UTF_8));
    }
    Cli run = Cli.run("plugins --plugins", folder);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("com.example.Missing");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "solve",
        "evaluate",
        "policy",
        "advise",
        "simulate",
        "frontier",
        "validate",
        "convert",
        "plugins"
      })
  void helpHasExamples(String command) {
    assertThat(Cli.run(command + " --help").out()).contains("Examples:", "  asn " + command);
  }

  @Test
  void aChanceIsNeverRoundedToCertainty() {
    assertThat(Stream.of(0.0, 1e-6, 0.5, 0.99999, 1.0).map(Chances::percent))
        .containsExactly("0%", "<0.1%", "50.0%", ">99.9%", "100%");
    assertThat(Chances.percent(0.5, 0.00301)).isEqualTo("50.0% +/- 0.4%");
  }

  @Test
  void theReadmeShowsRealOutput() throws IOException {
    String readme = Files.readString(Path.of("../README.md"));
    String house = Cli.run("solve --time-limit 300", "../examples/house.csv").out();
    assertThat(readme).containsIgnoringWhitespaces(house.substring(0, house.indexOf("\nPlan")));
    String nine = Cli.run("solve", NINE).out();
    assertThat(readme)
        .containsIgnoringWhitespaces(nine.substring(0, nine.indexOf("Where to spend")));
  }
}
