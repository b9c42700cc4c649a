package org.asn.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a planner reads first, for projects whose answers are known. */
class SummariesTest {
  @TempDir Path folder;

  private String file(String json) throws IOException {
    return Files.writeString(folder.resolve("project.json"), json.replace('\'', '"')).toString();
  }

  private static String uniform(int min, int max) {
    return "{'type': 'uniform', 'min': " + min + ", 'max': " + max + "}";
  }

  private String dated(String due) throws IOException {
    return file(
        "{'start': '2027-03-01', 'dueDate': '"
            + due
            + "', 'budget': 9000, 'currency': '£', 'activities': ["
            + "{'id': 'walls', 'levels': [{'resource': 1000, 'duration': "
            + uniform(5, 15)
            + "}, {'resource': 8200, 'duration': "
            + uniform(2, 12)
            + "}]},"
            + "{'id': 'fence', 'levels': [{'resource': 0, 'duration': 1}]}]}");
  }

  @Test
  void solveLeadsWithTheDecision() throws IOException {
    assertThat(Cli.run("solve", dated("2027-03-12")).out())
        .startsWith(
            "Spend £7,200 more on 1 task: the chance of finishing on time goes from 50.0% to 80.0%, and P80 moves from 17 to 12 March 2027.");
  }

  @Test
  void aHopelessDateGetsTheEarliestOne() throws IOException {
    assertThat(Cli.run("solve", dated("2027-03-01")).out())
        .startsWith("The due date is out of reach.")
        .contains("9 March 2027 (P50)");
  }

  @Test
  void aSavedPlanIsReadBack() throws IOException {
    String project = dated("2027-03-12");
    for (String name : List.of("plan.csv", "plan.xlsx", "plan.json")) {
      String plan = folder.resolve(name).toString();
      assertThat(Cli.run("solve --out", plan, project).out()).contains("The plan is saved");
      assertThat(Cli.run("evaluate --plan", plan, project).out())
          .startsWith("Chance of finishing on time: 80.0%");
    }
  }

  @Test
  void aReserveForRareWorkPointsToTheJointRule() throws IOException {
    String project =
        file(
            "{'dueDate': 8, 'budget': 10, 'activities': ["
                + "{'id': 'work', 'levels': [{'resource': 1, 'duration': "
                + uniform(6, 10)
                + "}, {'resource': 5, 'duration': "
                + uniform(4, 8)
                + "}]},"
                + "{'id': 'repair', 'probability': 0.01, 'levels': [{'resource': 9, 'duration': 1}]}]}");
    assertThat(Cli.run("solve", project).out()).contains("is 50.0%", "'joint' may do better");
    assertThat(Cli.run("solve --budget-rule joint", project).out())
        .contains("and within budget", "to 99.0%")
        .doesNotContain("may do better");
  }

  @Test
  void whereAProjectCanFailEverySummaryLeadsWithSuccess() throws IOException {
    String project =
        file(
            "{'dueDate': 30, 'nodes': [{'id': 'dropped', 'weight': 0}], 'activities': ["
                + "{'id': 'drop', 'from': 's', 'to': 'dropped', 'probability': 0.8, 'levels': [{'resource': 0, 'duration': 3}]},"
                + "{'id': 'develop', 'from': 's', 'to': 'launched', 'probability': 0.2, 'levels': [{'resource': 0, 'duration': "
                + uniform(20, 40)
                + "}]}]}");
    for (String command : List.of("solve", "evaluate", "simulate", "advise", "policy")) {
      assertThat(Cli.run(command, project).out().lines().findFirst().orElseThrow())
          .as(command)
          .containsPattern("of succeeding on time(:| is) (9\\.[89]|10\\.[012])%");
    }
    assertThat(Cli.run("evaluate", project).out())
        .contains("If it succeeds, it ends by 30 (P50), 36 (P80)");
    assertThat(Cli.run("advise --done drop:0:3", project).out())
        .contains("without success")
        .doesNotContain("on time");
  }

  @Test
  void adviceTakesRunningWorkAndADate() throws IOException {
    // The walls have run for 8 days of U(5, 15), and have 10.
    String out =
        Cli.run(
                "advise --done fence:0:1 --running walls:1000:8 --now 2027-03-10",
                dated("2027-03-12"))
            .out();
    assertThat(out)
        .containsPattern("on time: 28\\.[4-7]%")
        .contains("1 task done, 1 under way", "Budget left: £8,000");
  }
}
