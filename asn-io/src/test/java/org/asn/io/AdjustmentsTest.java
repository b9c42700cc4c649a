package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.FILES;
import static org.asn.io.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a caller can change in the networks that it reads, and the checks of a task list. */
class AdjustmentsTest {
  private static final String TASKS =
      """
      {start: '2027-01-04', dueDate: 30, budget: 90, currency: 'k$', activities: [
        {id: 'b\u00E9ton', continuous: true, levels: [{resource: 10, duration: 3}, {resource: 20, duration: 0}]},
        {id: 'risk', after: ['b\u00E9ton'], levels: [{resource: 1, chance: 0.2, name: 'live with it', duration: 10}]},
        {id: 'ranged', after: ['risk'], levels: [{resource: 5, duration: {min: 1, mode: 2, max: 9}}]}]}
      """;

  @TempDir Path folder;

  private static Network read(NetworkFiles files) {
    return files.read(new ByteArrayInputStream(TASKS.getBytes(UTF_8)), "x.json");
  }

  @Test
  void uncertaintyTouchesOnlyFixedDurations() {
    Network network = read(FILES.withUncertainty(0.9, 1.3));
    assertThat(network.activity("b\u00E9ton").levelAt(Amount.of(15)).orElseThrow().duration())
        .hasToString("triangular(min 1.35, mode 1.5, max 1.95)");
    assertThat(network.activity("risk").levels().get(0))
        .extracting(l -> l.toString(), l -> l.chance(), l -> l.impact().max())
        .containsExactly("1 (live with it)", 0.2, 13.0);
    assertThat(network.activity("ranged").levels().get(0).duration().max()).isEqualTo(9);
    assertThatThrownBy(() -> FILES.withUncertainty(1.1, 1.3)).hasMessageContaining("holds 100%");
  }

  @Test
  void aFixedEstimateGetsTheRangeToo() throws IOException {
    Path table = Files.writeString(folder.resolve("e.csv"), "task,cost,duration\nranged,7,4\n");
    Network network = read(FILES.withUncertainty(0.5, 2).withEstimates(table));
    assertThat(network.activity("ranged").levels().get(0).duration())
        .hasToString("triangular(min 2, mode 4, max 8)");
    Files.writeString(table, "task,cost,duration\nrnged,7,4\n");
    assertThat(refusal(() -> read(FILES.withEstimates(table)), table.toString()))
        .contains("'ranged'");
  }

  @ParameterizedTest
  @ValueSource(strings = {"45", "45k", "$45,000", "USD 45 000", "0.045M"})
  void aBudgetIsTypedAsInASheet(String typed) {
    assertThat(read(FILES.withBudget(typed)).budget()).isEqualTo(Amount.of(45));
  }

  @ParameterizedTest
  @CsvSource({"12.5,12.5", "2027-01-15,10", "15 Jan 2027,10", "15/01/2027,10"})
  void aDueDateIsATimeOrADate(String typed, double time) {
    assertThat(read(FILES.withDueDate(3).withDueDate(typed)).dueDate()).isEqualTo(time);
  }

  @Test
  void whatCannotBeMeantIsRefused() {
    assertThatThrownBy(() -> FILES.withDueDate("03/04/2027")).hasMessageContaining("could be");
    assertThatThrownBy(() -> read(FILES.withBudget("\u00A345k"))).hasMessageContaining("$");
    assertThatThrownBy(() -> FILES.withCorrelation(30)).hasMessageContaining("0 to 1");
    assertThatThrownBy(() -> read(FILES.withProject("A"))).hasMessageContaining("only one");
  }

  @Test
  void theRuleAndTheCorrelationAreSet() {
    Network network = read(FILES.withCorrelation(0.3).withBudgetRule(BudgetRule.JOINT));
    assertThat(network.budgetRule()).isEqualTo(BudgetRule.JOINT);
    assertThat(network.correlations().get(0).activities()).isEqualTo(network.activities());
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void aNamedEncodingDoesNotGarbleWhatWeWrote(String format) {
    NetworkFiles files = FILES.withEncoding(Charset.forName("windows-1252"));
    Network network = read(files);
    Path file = folder.resolve("plan." + format);
    files.writePlan(network.cheapestPlan(), file);
    assertThat(files.readPlan(file, network)).isEqualTo(network.cheapestPlan());
  }

  @Test
  void theChecksFindWhatHidesADelay() {
    String tasks =
        """
        {start: '2027-01-04', dueDate: 30, activities: [
          {id: 'a', %1$s}, {id: 'b', %1$s},
          {id: 'c', after: [{activity: 'a', link: 'SS', lag: 11}], %1$s},
          {id: 'd', after: [{activity: 'b', lag: -1}, {activity: 'c', lag: 10}], %1$s},
          {id: 'e', after: ['c'], notBefore: 20, %1$s}]}
        """;
    Network network = Fixtures.read(tasks.formatted("levels: [{resource: 0, duration: 2}]"), "x");
    assertThat(ScheduleCheck.of(network))
        .extracting(check -> check.name() + check.tasks())
        .containsExactly(
            "noPredecessor[a, b]",
            "noSuccessor[d, e]",
            "openFinish[a]",
            "dateConstraints[e]",
            "leads[d]",
            "longLags[c]");
    assertThat(ScheduleCheck.of(read(FILES))).allMatch(check -> check.tasks().isEmpty());
  }
}
