package org.asn.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.asn.io.NetworkFiles;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.RuleBook;
import org.asn.optimizer.Asn;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The policy command's summary, and rules from being saved to being played again. */
class RulesTest {
  /** Written by release 1.0. */
  private static final Path STORED = Path.of("src/test/resources/rules");

  private static final String RETEST =
      """
      {"dueDate": 6, "budget": {"money": 5, "crew days": 9}, "activities": [
        {"id": "=work", "from": "s", "to": "d", "levels": [
          {"resource": {"money": 1}, "duration": 4},
          {"resource": {"money": 2, "crew days": 1}, "duration": 1.333333333333333}]},
        {"id": "re, do", "from": "d", "to": "s", "probability": 0.5, "atMost": 2,
         "levels": [{"resource": {"money": 0}, "duration": 0}]},
        {"id": "pass", "from": "d", "to": "e", "probability": 0.5,
         "levels": [{"resource": {"money": 0}, "duration": 0}]}]}
      """;

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nine-activities.json", "nine-activities.csv"})
  void releasedRulesStillPlay(String name) throws IOException {
    Cli run = Cli.run("simulate --json --runs 20000 --rules", STORED.resolve(name), Cli.NINE);
    JsonNode played = run.json();
    assertThat(run.err()).isEmpty();
    assertThat(played.get("probability").asDouble())
        .isCloseTo(0.83, within(played.get("error").asDouble()));
    assertThat(played.get("overBudget").asInt()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"rules.json", "rules.csv"})
  void savedRulesComeBackWithTheirRounds(String name) throws IOException {
    NetworkFiles files = NetworkFiles.create();
    for (Path source : List.of(file("retest.json", RETEST), Path.of(Cli.TWO_RESOURCES))) {
      Network network = files.read(source);
      RuleBook book = Asn.create().bestPolicy(network).ruleBook();
      files.writeRules(book, folder.resolve(name));
      assertThat(files.readRules(folder.resolve(name), network).lines())
          .map(RulesTest::withoutChance)
          .isEqualTo(book.lines().stream().map(RulesTest::withoutChance).toList());
      assertThat(book.lines().stream().anyMatch(line -> !line.timesDone().isEmpty()))
          .isEqualTo(network.uses(Feature.LOOPS));
    }
  }

  private static List<Object> withoutChance(RuleBook.Line line) {
    return List.of(
        line.activity(),
        line.timesDone(),
        line.budgetLeft(),
        line.minTimeLeft(),
        line.maxTimeLeft(),
        line.level());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          csv  | (?m)^7,7,     | 77,7,           | no activity '77'
          csv  | ,,,4,1,       | ,,,44,1,        | no level that costs 44
          csv  | ,,,4,1,       | ,3,,4,1,        | leave a gap
          csv  | ,,,4,1,       | ,,,four,1,      | line 2, column F
          csv  | budget left   | budget          | no column 'budget left'
          csv  | activity,name | task,name       | policy --out
          json | "bands"       | "band"          | no field 'band'
          json | "rules"       | "lines"         | no list of rules
          json | "format": 1   | "format": 3     | newer release
          json | "resource": 4 | "resource": {"fuel": 4} | not in the resources
          """)
  void rulesThatDoNotFitAreRefused(String kind, String good, String bad, String message)
      throws IOException {
    String text = Files.readString(STORED.resolve("nine-activities." + kind));
    Cli run =
        Cli.run("simulate --rules", file("r." + kind, text.replaceFirst(good, bad)), Cli.NINE);
    assertThat(run.code()).isEqualTo(2);
    assertThat(run.err()).contains("r." + kind, message);
  }

  @Test
  void rulesForAnotherProblemAreNotPlayedInSilence() throws IOException {
    Path saved = STORED.resolve("nine-activities.json");
    assertThat(Cli.run("simulate --runs 9 --due 8 --rules", saved, Cli.NINE).err())
        .contains("another due date");
    String text = Files.readString(STORED.resolve("nine-activities.csv"));
    Path partial = file("r.csv", text.replaceAll("(?m)^7,.*\\R", ""));
    assertThat(Cli.run("simulate --runs 9 --rules", partial, Cli.NINE).err())
        .contains("no rule for 7");
    assertThat(Cli.run("simulate --strategy replan --rules", saved, Cli.NINE).code()).isEqualTo(2);
  }

  /** The plan must always rush the second step; the policy only after a slow first one. */
  @Test
  void aPolicyThatOnlySavesMoneySaysSo() throws IOException {
    Path network =
        file(
            "n.json",
            """
            {"dueDate": 6, "budget": 10, "activities": [
              {"id": "a", "from": "s", "to": "m", "levels": [{"resource": 0, "duration":
                {"type": "discrete", "values": [1, 4], "probabilities": [0.8, 0.2]}}]},
              {"id": "b", "from": "m", "to": "e", "levels": [
                {"resource": 5, "duration": 4}, {"resource": 10, "duration": 2}]}]}
            """);
    assertThat(Cli.run("policy --time-limit 60", network).out())
        .contains("no measurable gain", "costs less", "6 on average", "plan's 10");
  }
}
