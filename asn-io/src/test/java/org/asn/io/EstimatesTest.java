package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.asn.format.ReadOptions;
import org.asn.io.internal.project.Estimates;
import org.asn.model.Network;
import org.asn.plugin.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EstimatesTest {
  private final Network network =
      Sheets.read(
          "Start,4 Jan 2027 / Budget,$100 / ID,Task,After,Days,Cost / A,Dig,,10,20 / B,Build,A SS+2,20,30 / C,Clean,B,2,5");

  private static Network apply(Network network, byte[] bytes) throws IOException {
    return Estimates.apply(
        network, new ByteArrayInputStream(bytes), ReadOptions.of(Plugins.discover(), "e"));
  }

  private Network apply(String rows) throws IOException {
    return apply(network, Sheets.text(rows).getBytes(UTF_8));
  }

  private static List<String> levels(Network network, String id) {
    return network.activity(id).levels().stream()
        .map(level -> level + " " + level.impact())
        .toList();
  }

  @Test
  void rowsReplaceOnlyTheLevelsOfTheirTasks() throws IOException {
    Network changed =
        apply(
            "Activity ID,Option,Cost,Min,Most likely,Max / B,planned,,15,20,30 / B,shift,$0.05k,2w,3w,4w / clean,,7,,,");
    assertThat(levels(changed, "A")).isEqualTo(levels(network, "A"));
    assertThat(levels(changed, "B"))
        .containsExactly(
            "30 (planned) pert(min 15, mode 20, max 30)",
            "50 (shift) pert(min 10, mode 15, max 20)");
    assertThat(levels(changed, "C")).containsExactly("7 constant(value 2)");
    assertThat(Sheets.order(changed)).isEqualTo(Sheets.order(network));
    assertThat(changed.calendar()).isEqualTo(network.calendar());
  }

  @Test
  void aRangeIsAroundTheTasksOwnDuration() throws IOException {
    assertThat(levels(apply("Task,Best,Worst / A,-10%,+50%"), "A"))
        .containsExactly("20 pert(min 9, mode 10, max 15)");
    assertThat(levels(apply("Task,Best,Worst / A,9,15"), "A"))
        .containsExactly("20 pert(min 9, mode 10, max 15)");
  }

  @ParameterizedTest
  @ValueSource(strings = {"csv", "xlsx"})
  void aConvertedProjectChangesNothingUntilItIsFilledIn(String format) throws IOException {
    for (int seed = 0; seed < 30; seed++) {
      Network project = RandomProjects.of(seed);
      Network same = apply(project, Fixtures.written(project, format));
      assertThat(RandomProjects.contents(same)).isEqualTo(RandomProjects.contents(project));
      assertThat(same.warnings()).noneMatch(warning -> warning.cause().contains("not used"));
    }
  }

  @Test
  void aConvertedProjectTakesEstimatesAndOptions() throws IOException {
    String filled =
        new String(Fixtures.written(network, "csv"), UTF_8).replace(",10,,,", ",10,9,,15")
            + "B,,,45,crane,,,11,12,16\n";
    for (Network changed : List.of(apply(filled), Fixtures.read(filled, "x.csv"))) {
      assertThat(levels(changed, "A")).containsExactly("20 pert(min 9, mode 10, max 15)");
      assertThat(levels(changed, "B"))
          .containsExactly("30 constant(value 20)", "45 (crane) pert(min 11, mode 12, max 16)");
      assertThat(changed.warnings()).isEmpty();
    }
  }

  @Test
  void aDurationOutsideItsEstimatesIsWarnedOf() throws IOException {
    String written = new String(Fixtures.written(network, "csv"), UTF_8);
    assertThat(apply(written.replace(",10,,,", ",10,8,11,15")).warnings()).isEmpty();
    assertThat(apply(written.replace(",10,,,", ",10,2,3,5")).warnings().toString())
        .contains("the duration beside three estimates is ignored");
  }

  @Test
  void whatElseTheTableChangesIsWarnedOf() throws IOException {
    assertThat(
            apply("Budget,50 / Deadline,12 / ID,Predecessors,Days / C,A,3").warnings().toString())
        .contains("--budget", "--due", "'A' is not used for the predecessors");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ID,Days / Biuld,3|no task 'Biuld'",
        "ID,Days,Cost / A,3,1 / A,2,|no resource",
        "ID,Days,Cost / A,3,€1|other amounts are in $",
        "ID,Days / A,|no row gives a level"
      })
  void whatDoesNotFitIsRefused(String rows, String words) {
    assertThat(Fixtures.refusal(() -> apply(rows), "e")).contains(words);
  }
}
