package org.asn.report;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.base.Splitter;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the page says of task lists, loops and parallel work; see {@link Projects} for the sums. */
class ProjectsReportTest {
  private static final Asn ASN =
      Asn.create()
          .withSettings(Settings.defaults().withTimeLimit(Duration.ofMinutes(10)).withRuns(5000));

  private static final Asn HURRIED =
      ASN.withSettings(ASN.settings().withTimeLimit(Duration.ZERO).withSamples(2000));

  @Test
  void theFirstScreenGivesTheDecisionInMoneyAndDates() {
    Report report = Report.of(ASN, Projects.shed());
    // P80 falls from day 23 to day 14.
    assertThat(report.summary())
        .startsWith(
            "Spend £1,200 more on 1 task: the chance of finishing on time goes from 20.0% to 100%")
        .endsWith("P80 moves from 31 to 18 March 2027.");
    assertThat(PageText.of(report, "answer"))
        .contains("Costs £1,600", "Costs £2,800", "walls: two gangs +£1,200")
        .doesNotContain("policy");
    assertThat(report.bestPolicy()).isEmpty();
    assertThat(report.omissions()).isEmpty();
    assertThat(report.html()).doesNotContain("id=\"policy\"", "id=\"spend\"", "Where it ends");
  }

  @Test
  void theGanttChartHasDatesCriticalityAndTheExtraMoney() {
    Report report = Report.of(ASN, Projects.shed());
    assertThat(PageText.of(report, "schedule"))
        .contains(
            "walls +£1,200 100%", "order 0%", "roof 100%", "Due 23 Mar 2027", "P80: 18 Mar 2027");
    // The walls' median is 7.5 days, and their P90 9.5.
    assertThat(PageText.markup(report, "schedule"))
        .contains("Starts 1 Mar 2027", "Ends 10 Mar 2027; late (P90): 12 Mar 2027");
  }

  @Test
  void driversAreRankedAndRisksMarked() {
    // The variances are 3, 1/3 and 0.25 * 16, of 22/3 in all.
    Network network =
        Network.builder()
            .dueDate(9)
            .task("wide", t -> t.level(0, uniform(0, 6)))
            .task("narrow", t -> t.after("wide").level(0, uniform(0, 2)))
            .task("strike", t -> t.after("narrow").level(Amount.of(0), constant(4), "", 0.5))
            .build();
    Report report = Report.of(ASN, network);
    assertThat(PageText.of(report, "drivers"))
        .containsPattern("strike 50% risk 0.7[2-6] wide 0.6[2-6] narrow 0.(19|2[0-4])");
    assertThat(report.summary()).startsWith("The chance of finishing on time is");
    assertThat(report.html())
        .doesNotContain("Cheapest", "Costs", "id=\"changes\"", "id=\"budget\"");
  }

  @Test
  void underTheJointRuleTimeIsDrawnAgainstSpend() {
    Report report = Report.of(ASN, Projects.retests());
    assertThat(PageText.of(report, "answer"))
        .containsPattern("and within budget is 7[45]")
        .contains("20 on average, with no limit");
    assertThat(PageText.of(report, "spend"))
        .containsPattern("overspent in 2[3-7]%")
        .containsPattern(
            "On time and within budget: 7[3-7]% Over budget: 1[1-4]% Late and over budget: 1[1-4]%");
    assertThat(heightAtDueDate(report)).isCloseTo(75, within(0.5));
  }

  @Test
  void theNetworkShowsParallelWorkAndLoops() {
    Report report = Report.of(HURRIED, Projects.race());
    assertThat(PageText.of(report, "network"))
        .contains("all start", "first one wins", "20% retest at most 2 times", "at most once");
    assertThat(PageText.markup(report, "network"))
        .contains("arrow back", "node fork")
        .doesNotContain("<tspan>100%");
  }

  @Test
  void withFailuresTheCurveMeetsTheDueDateAtTheHeadline() {
    assertThat(heightAtDueDate(Report.of(ASN, Networks.fork(1, 0)))).isCloseTo(60, within(0.3));
  }

  @Test
  void aHeavyTailDoesNotStretchTheTimeAxis() {
    Network network =
        Network.builder()
            .dueDate(14)
            .activity("a", "s", "t", a -> a.level(1, lognormal(200, 8000)))
            .build();
    Report report = Report.of(ASN, network);
    assertThat(dueDatePlace(report)).isGreaterThan(25);
    assertThat(PageText.of(report, "times")).contains("runs off the chart");
    assertThat(heightAtDueDate(report)).isCloseTo(100 * report.solution().objective(), within(0.5));
  }

  @Test
  void aPolicyThatOnlySavesMoneyIsCreditedWithIt() {
    // Half of the runs are early enough for the slow level: 1 + (1 + 7) / 2 on average.
    Report report = Report.of(ASN, Networks.saving());
    assertThat(report.summary())
        .endsWith("keeps that chance and costs less: 5 on average, against 8.");
  }

  @Test
  void severalResourcesAreSpokenOfOneByOne() {
    Network network =
        Network.builder()
            .dueDate(3)
            .budget(Amount.of("money", 9000).and("nights", 5))
            .activity(
                "lift",
                "a",
                "b",
                a ->
                    a.level(Amount.of("money", 1000).and("nights", 5), uniform(0, 6))
                        .level(Amount.of("money", 2500).and("nights", 1), uniform(0, 4)))
            .build();
    Report report = Report.of(ASN, network);
    assertThat(report.summary())
        .startsWith("Spend 1,500 more (money) and 4 less (nights) on 1 activity");
    assertThat(PageText.of(report, "answer")).contains("lift money +1,500, nights −4");
  }

  @Test
  void fixedDurationsGiveADateAndNoChartsOfRisk() {
    Network network =
        Network.builder()
            .start(Projects.START)
            .dueDate(9)
            .task("a", t -> t.level(0, constant(3)))
            .task("b", t -> t.level(0, constant(7)))
            .build();
    Report report = Report.of(ASN, network);
    assertThat(report.summary())
        .isEqualTo("The project is finished by 9 March 2027, which is on time.");
    assertThat(report.html())
        .contains("id=\"schedule\"")
        .doesNotContain("id=\"times\"", "id=\"drivers\"");
  }

  @Test
  void aLargeScheduleHasItsChartEvenWithNoTime() {
    Report report = Report.of(HURRIED, Projects.tasks(150, 4, name -> name));
    assertThat(PageText.of(report, "schedule"))
        .contains("Of 150 tasks, these 30", "All 150 tasks", "Task 149");
  }

  @Test
  void aSearchWithNoTimeDoesNotGiveUpOnTheDueDate() {

    Network network = Projects.tasks(40, 4, name -> name);
    Report report =
        Report.of(HURRIED, network.withDueDate(0.8 * network.dueDate()).withBudget(1e6));
    assertThat(report.summary()).doesNotContain("out of reach", "Keep the cheapest");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11})
  void anyTaskListGivesAWholePageInAPlannersWords(int seed) {
    Asn quick =
        ASN.withSettings(ASN.settings().withTimeLimit(Duration.ofMillis(500)).withTolerance(0.01));
    Network network = Projects.tasks(1 + seed, seed, name -> name);
    Report report = Report.of(quick, seed == 9 ? network.withDueDate(0) : network);
    assertThat(report.omissions()).allMatch(text -> text.contains("time limit"));
    assertThat(report.html())
        .contains("id=\"schedule\"")
        .doesNotContain("NaN", "Infinity", "null", "Optional", "{{");
    String aboveSmallPrint =
        report
            .html()
            .substring(report.html().indexOf("<main>"), report.html().indexOf("id=\"method\""));
    assertThat(aboveSmallPrint.replaceAll("<[^>]*>", " "))
        .doesNotContainIgnoringCase("sink", "lexicographic", "quadrature", "1e-", "resource");
  }

  private static double dueDatePlace(Report report) {
    Matcher marker =
        Pattern.compile("marker\" style=\"left:([\\d.]+)%")
            .matcher(PageText.markup(report, "times"));
    assertThat(marker.find()).isTrue();
    return Double.parseDouble(marker.group(1));
  }

  /** Reads the best plan's drawn line where it crosses the due date's. */
  private static double heightAtDueDate(Report report) {
    Matcher line =
        Pattern.compile("polyline class=\"fixed\" points=\"([^\"]*) \"")
            .matcher(PageText.markup(report, "times"));
    assertThat(line.find()).isTrue();
    double[] xy =
        Splitter.onPattern("[ ,]")
            .splitToStream(line.group(1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    double due = dueDatePlace(report);
    int i = 2;
    while (xy[i] < due) {
      i += 2;
    }
    return xy[i - 1] + (xy[i + 1] - xy[i - 1]) * (due - xy[i - 2]) / (xy[i] - xy[i - 2]);
  }
}
