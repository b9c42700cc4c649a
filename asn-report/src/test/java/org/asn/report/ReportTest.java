package org.asn.report;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.UnaffordableException;
import org.asn.optimizer.Asn;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page says. The expected figures are worked out by hand; see {@link Networks#fork}. */
class ReportTest {
  private static final Settings PATIENT =
      Settings.defaults().withTimeLimit(Duration.ofMinutes(10)).withRuns(5000);
  private static final Asn ASN = Asn.create().withSettings(PATIENT);

  @Test
  void theManualsExampleWritesAPage(@TempDir Path folder) throws IOException {
    Network network = Networks.single();
    Path file = folder.resolve("report.html");

    Report report = Report.of(Asn.create(), network);
    Files.writeString(file, report.html());

    StringWriter copy = new StringWriter();
    report.writeTo(copy);
    assertThat(Files.readString(file)).startsWith("<!DOCTYPE html>").isEqualTo(copy.toString());
    assertThat(report.summary()).contains("chance of finishing on time is 75.0%");
  }

  @Test
  void everySectionHasItsFigures() {
    Report report = Report.of(ASN, Networks.fork(1, 1));
    assertThat(report.omissions()).isEmpty();
    assertThat(PageText.of(report, "answer"))
        .contains(
            "Spend 1.6 more, on average, on 1 activity",
            "goes from 50.0% to 80.0%",
            "Costs 3.4 on average, and at most 4")
        .contains("Cheapest plan 50.0%", "Published method 80.0%", "Best fixed plan 80.0%")
        .contains("Proven best.", "Best policy 80.0%");
    assertThat(PageText.of(report, "network")).contains("80% launch spend 3", "dropped 20%");
    // From day 3 to 5 the best plan's curve is 0.2 t - 0.2, and from day 5 to 7 it is 0.1 t + 0.3.
    assertThat(PageText.of(report, "times"))
        .contains("Due date 5", "P50 (days)", "Best fixed plan 80.0% 3.5 5.0 6.0")
        .contains("The published method has the same curve as the best fixed plan.");
    assertThat(PageText.of(report, "plan"))
        .contains("It costs 3.4 on average, and at most 4. The budget is 4.")
        .contains("launch gate → sold the dearer of 2 3 +2 2.00 0.40 to 3.60 80.0%")
        .contains("sold 80.0% 60.0% 75.0%", "ending at sold 80.0% 75.0% 4 of 4");
    assertThat(PageText.of(report, "budget"))
        .contains("any plan is 2, where the best fixed plan gives 50.0%", "Today’s budget 4");
    assertThat(PageText.of(report, "changes")).contains("now: spend 3 cheaper: spend 1 −30.0");
    assertThat(PageText.of(report, "method")).contains("quadrature", "Seed 1", "Warnings None");
    assertThat(
            List.of(
                "answer", "times", "drivers", "spend", "network", "plan", "budget", "changes",
                "policy", "method"))
        .map(id -> report.html().indexOf("<section id=\"" + id))
        .isSorted();
  }

  @Test
  void weightsDecideWhatTheAnswerIsCalled() {
    Report success = Report.of(ASN, Networks.fork(1, 0));
    assertThat(success.summary())
        .contains("the chance of succeeding on time goes from 30.0% to 60.0%");
    assertThat(PageText.of(success, "answer"))
        .contains("Cheapest plan 30.0%", "Best policy 60.0%")
        .contains("“dropped” does not count as success, so no plan can do better than 80.0%");
    assertThat(PageText.of(success, "times"))
        .contains("the runs that succeed", "Best fixed plan 60.0% 4.0");
    assertThat(Report.of(ASN, Networks.fork(1, 0.5)).summary())
        .contains("the weighted chance of finishing on time goes from 0.4 to 0.7");
    assertThat(Report.of(ASN, Networks.fork(10, 1)).summary())
        .contains("the score for finishing on time goes from 3.2 to 6.2")
        .doesNotContain("%");
  }

  @Test
  void aPolicyThatGainsIsDrawnByBudgetLeft() {
    // After the long branch there is money for the fast ending, which no fixed plan can afford.
    Report report = Report.of(ASN, Networks.constants(5));
    assertThat(report.summary()).contains("is 50.0%", "raises the chance to 100%");
    assertThat(PageText.of(report, "policy")).contains("Budget left ≥ 4 4 ≥ 2 1");
    assertThat(PageText.of(report, "changes")).contains("dearer: spend 4 +50.0");
    assertThat(PageText.markup(report, "changes")).contains("bar gain over");
  }

  @Test
  void aBandThatStartsAtTheMostTimeLeftIsDrawn() {
    Network network = Networks.saving();
    assertThat(PageText.markup(Report.of(ASN, network), "policy").replace('\u00a0', ' '))
        .containsPattern("spend 7\\s+with under 4 left")
        .containsPattern("spend 1\\s+with at least 4 left");
  }

  @Test
  void aFarSlowerCheapestPlanDoesNotSqueezeTheOtherCurves() {
    Network network =
        Network.builder()
            .dueDate(2490)
            .budget(9)
            .activity(
                "a",
                "s",
                "t",
                a -> a.level(1, uniform(20_000, 21_000)).level(2, uniform(2410, 2510)))
            .build();
    assertThat(PageText.of(Report.of(ASN, network), "times"))
        .contains("Cheapest plan 0% 20,500 20,800 20,900", "fixed plan 80.0% 2,460 2,490 2,500")
        .contains("runs off the chart");
  }

  @Test
  void warningsNameTheFileButNotItsFolders() {
    Network network =
        Network.builder()
            .dueDate(1)
            .budget(1)
            .activity("a", "s", "t", a -> a.level(1, constant(1)))
            .warning(Problem.of("/home/private/plan.csv, line 2", "it is odd", ""))
            .warning(Problem.of("C:\\private\\plan.csv, line 3", "it is odd", ""))
            .warning(Problem.of("activity 'go/stop'", "it is odd", ""))
            .build();
    assertThat(PageText.of(Report.of(ASN, network), "method"))
        .contains("plan.csv, line 2", "plan.csv, line 3", "go/stop")
        .doesNotContain("private");
  }

  @Test
  void aHopelessProjectIsToldSo() {
    Report report = Report.of(ASN, Networks.constants(1));
    assertThat(report.summary()).startsWith("The due date is out of reach.");
    assertThat(report.html()).doesNotContain("id=\"changes\"");
  }

  @Test
  void sampledFiguresCarryTheirErrorAndSeed() {
    Asn sampling =
        ASN.withEvaluator("montecarlo").withSettings(PATIENT.withSamples(500).withSeed(7));
    Report report = Report.of(sampling, Networks.example("nine-activities.json"));
    assertThat(PageText.of(report, "answer")).containsPattern("to \\d\\d.\\d% ± \\d");
    assertThat(PageText.of(report, "method")).contains("montecarlo", "Seed 7");
  }

  @Test
  void eachResourceGetsItsOwnBudgetChart() {
    Report report = Report.of(ASN, Networks.example("two-resources.json"));
    assertThat(PageText.of(report, "budget"))
        .contains("Budget (money)", "Today’s budget 620", "Budget (nights)", "Today’s budget 12");
  }

  @Test
  void withNoTimeThereIsStillAPlanAndThePageSaysWhatIsMissing() {
    Asn hurried = ASN.withSettings(PATIENT.withTimeLimit(Duration.ZERO));
    Report report = Report.of(hurried, Networks.mesh(300, 1));
    assertThat(report.solution().plan().isAffordable()).isTrue();
    assertThat(report.bestPolicy()).isEmpty();
    assertThat(PageText.of(report, "answer"))
        .contains("Not proven best", "Some parts are left out");
    assertThat(PageText.of(report, "network")).contains("40 activities", "other 260 are left out");
    assertThat(PageText.of(report, "plan")).contains("The other 260 activities", "a299");
    assertThat(report.omissions()).isNotEmpty().allMatch(text -> text.contains("time limit"));
    assertThat(PageText.of(report, "method")).contains(report.omissions());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"best policy", "fixed plan", "drives", "finish times", "level", "budgets"})
  void cancellingAtAnyStepLeavesAnHonestPage(String step) {
    AtomicBoolean cancelled = new AtomicBoolean();
    Settings settings =
        PATIENT
            .withListener(
                progress -> cancelled.compareAndSet(false, progress.task().contains(step)))
            .withCancellation(cancelled::get);
    Report report = Report.of(ASN.withSettings(settings), Networks.example("stage-gate.json"));
    assertThat(report.omissions()).isNotEmpty().allMatch(text -> text.contains("cancelled"));
    assertThat(PageText.of(report, "method")).contains(report.omissions());
  }

  @Test
  void progressIsReported() {
    Queue<String> tasks = new ConcurrentLinkedQueue<>();
    Asn heard = ASN.withSettings(PATIENT.withListener(progress -> tasks.add(progress.task())));
    Report unused = Report.of(heard, Networks.fork(1, 1));
    assertThat(tasks).containsSubsequence("Working out the best policy", "Drawing the page");
  }

  @Test
  void thePageDependsOnNeitherTheLocaleNorTheChosenMethod() {
    Network network = Networks.example("stage-gate.json");
    String expected = Report.of(ASN, network).html();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag("tr-TR"));
      assertThat(Report.of(ASN.withMethod("maximin"), network).html()).isEqualTo(expected);
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void noTextOfTheUsersBecomesMarkupOrAControl() {
    String odd = Networks.MARKUP + (char) 7 + (char) 0x202e + (char) 0xd800;
    String html = Report.of(ASN, Networks.named(word -> word + odd)).html();
    assertThat(html).doesNotContain("<script", "<img", "\"'&").contains("&lt;script&gt;");
    assertThat(html.chars()).doesNotContain(7, 0x202e, 0xd800);
  }

  @Test
  void aBudgetThatPaysForNothingIsRefused() {
    Network poor = Networks.fork(1, 1).withBudget(Amount.of(1));
    assertThatThrownBy(() -> Report.of(ASN, poor)).isInstanceOf(UnaffordableException.class);
  }

  @Test
  void smallNetworksOfAnyShapeAndDueDateGiveWholePages() {
    for (int seed = 0; seed < 24; seed++) {
      Network mesh = Networks.mesh(1 + seed % 8, seed);
      Network network = mesh.withDueDate(mesh.dueDate() * new double[] {0, 1, 50}[seed % 3]);
      Report report = Report.of(ASN, network);
      assertThat(report.omissions()).as("seed " + seed).isEmpty();
      assertThat(report.html()).doesNotContain("NaN", "Infinity", "null", "Optional", "{{");
    }
  }
}
