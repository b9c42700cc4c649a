package org.asn.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.asn.distribution.Distribution;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The ways in which a row gives a duration and a cost. */
class TableEstimatesTest {
  private static String table(String headings, String cells) {
    return "Budget,999 / Task,After," + headings + " / a,," + cells;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Duration,Best,Worst|12,10,20
      Shortest (days),Most probable time,Longest|10,12,20
      Optimistic completion,Usually takes,Worst outcome|10,12,20
      Planned,Low,High|12,10,20
      a,m,b|10,12,20
      O,P,M|10,20,12
      to,tm,tp|10,12,20
      Time (optimistic),Time (most likely),Time (pessimistic)|10,12,20
      best_case_days,best_guess_days,worst_case_days|10,12,20
      Low,Expected,High|10,12,20
      Min,Mean,Max|10,13,20
      Optimistic (a),Most likely (m),Pessimistic (b),Expected time,Variance|10,12,20,13,2.78
      Min,Likely,Max|10d,96 h,4w
      Min,Likely,Max,Unit|10,12,20,days / b,,2,2.4,4,weeks
      """)
  void threeEstimatesUnderAnyUsualNames(String headings, String cells) {
    assertThat(Sheets.last(Sheets.read(table(headings, cells))))
        .hasToString("pert(min 10, mode 12, max 20)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Min (%),Duration,Max (%)|90,10,150|pert(min 9, mode 10, max 15)
      Duration,Low,High|10,-10%,+50%|pert(min 9, mode 10, max 15)
      Duration,Low,High|10,10%,50%|pert(min 9, mode 10, max 15)
      Deterministic,Min %,ML %,Max %|10,90%,110%,150%|pert(min 9, mode 11, max 15)
      Duration,+/-|10,20%|pert(min 8, mode 10, max 12)
      Duration,Best,Worst,Distribution|10,9,15,Triangular|triangular(min 9, mode 10, max 15)
      Duration,Best,Worst|10,,|constant(value 10)
      μ,σ²|12,4|normal(mean 12, sd 2)
      Min,Mode,Max,Shape|10,12,20,1|beta(alpha 1.2, beta 1.8, min 10, max 20)
      10%,50%,90%|18,20,22|normal(mean 20, sd 1.56060829214)
      Days,Q1,Q2,Q3|5,1,2,3|constant(value 5)
      Time,Variance|12,4|normal(mean 12, sd 2)
      Duration,Std. dev.,Distribution|10,20%,lognormal|lognormal(mean 10, sd 2)
      Min,Mode,Max,Lambda|10,12,20,1|beta(alpha 1.2, beta 1.8, min 10, max 20)
      Duration|1 1/2 days|constant(value 1.5)
      Duration|1w 2d|constant(value 7)
      """)
  void otherEstimatesBecomeTheirDistribution(String headings, String cells, String expected) {
    assertThat(Sheets.last(Sheets.read(table(headings, cells)))).hasToString(expected);
  }

  /** Whatever family is chosen, its own distribution function must give the percentiles back. */
  @ParameterizedTest
  @ValueSource(
      strings = {"10 90", "5 95", "50 80", "10 50 90", "5 50 95", "20 50 95", "10 25 50 75 90"})
  void percentilesAreHonoured(String which) {
    List<String> points = List.of(which.split(" ", -1));
    Random random = new Random(which.hashCode());
    for (int trial = 0; trial < 40; trial++) {
      int[] values = new int[points.size()];
      Arrays.setAll(
          values, i -> (i == 0 ? 0 : values[i - 1]) + 1 + random.nextInt(i == 0 ? 40 : 9));
      String cells =
          Arrays.stream(values).mapToObj(String::valueOf).collect(Collectors.joining(","));
      Distribution fitted = Sheets.last(Sheets.read(table("P" + String.join(",P", points), cells)));
      for (int i = 0; i < values.length; i++) {
        assertThat(fitted.cdf(values[i]))
            .as(cells + " as " + fitted)
            .isCloseTo(Integer.parseInt(points.get(i)) / 100.0, within(1e-6));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"pert", "triangular"})
  void percentilesAroundAModeAreHonoured(String type) {
    for (String cells : List.of("20,24,35,", "1,4,35,")) {
      Distribution fitted =
          Sheets.last(
              Sheets.read(
                  table("Low (P5),Most likely,95th percentile,Distribution", cells + type)));
      assertThat(fitted.cdf(Double.parseDouble(cells.split(",", -1)[0])))
          .isCloseTo(0.05, within(1e-9));
      assertThat(fitted.cdf(35)).isCloseTo(0.95, within(1e-9));
      assertThat(fitted.definition().orElseThrow().parameters().number("mode"))
          .isCloseTo(Double.parseDouble(cells.split(",", -1)[1]), within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Normal time,Normal cost,Crash time,Crash cost|6,100,4,180|true
      Duration,Cost,Crash duration,Extra cost to crash|6,100,4,80|true
      Time (weeks),Cost ($),Max crash (weeks),Crash cost per week|6,100,2,40|true
      Time (normal),Cost (normal),Time (crash),Cost (crash)|6,100,4,180|true
      Standard days,Standard cost,Rush days,Rush cost|6,100,4,180|false
      """)
  void crashColumnsGiveASecondLevel(String headings, String cells, boolean continuous) {
    Activity task = Sheets.read(table(headings, cells)).activity("a");
    assertThat(task.levels())
        .extracting(level -> level.amount() + " " + level.duration().mean())
        .containsExactly("100 6.0", "180 4.0");
    assertThat(task.isContinuous()).isEqualTo(continuous);
  }

  @Test
  void aHeaderMayHaveTwoRows() {
    Network crashed =
        Sheets.read(
            "Budget,999 / Task,After,Normal,,Crash, / ,,Time,Cost,Time,Cost / a,,6,100,4,180");
    assertThat(crashed.activity("a").levels()).hasToString("[100 (normal), 180 (crash)]");
    Network grouped =
        Sheets.read("Deadline,99 days / ,,Estimates (weeks) / Task,After,O,M,P / a,,1,2,3");
    assertThat(Sheets.last(grouped)).hasToString("pert(min 5, mode 10, max 15)");
    Network units =
        Sheets.read("Deadline,99 days / Task,After,Duration,Cost / ,,weeks,k$ / a,,2,3");
    assertThat(Sheets.last(units).mean()).isEqualTo(10);
    assertThat(units.currency()).hasValue("k$");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Deadline (days),30 / Task,Duration (weeks) / a,2|30|10|a week as 5 days
      Work days,Mon-Sat / Deadline,4 weeks / Task,Duration / a,3d|24|3|a week as 6 days
      Hours per day,10 / Deadline,3 days / Task,Hours / a,25|3|2.5|a day as 10 hours
      Days per month,20 / Deadline (weeks),12 / Task,Duration (mo) / a,2|12|8|a month as 20 days
      Deadline,1 year / Task,Months / a,6|1|0.5|months are converted to years
      Deadline (calendar days),28 / Task,Duration (working days) / a,10|20|10|a seventh of a week
      Start,4 Jan 2027 / Holiday,11 Jan 2027 / Deadline,3 weeks / Task,Weeks / a,2|14|10|less 1 off
      Start,4 Jan 2027 / Deadline,31 Jan 2027 / Task,Duration (calendar days) / a,10|28|10|Sat, Sun
      Date order,month first / Start,01/04/2027 / Deadline,01/08/2027 / Task,Days / a,1|5|1|from 2027-01-04
      """)
  void unitsAreConvertedAndItIsSaidHow(String rows, double due, double duration, String said) {
    Network network = Sheets.read(rows);
    assertThat(network.dueDate()).isEqualTo(due);
    assertThat(Sheets.last(network).mean()).isEqualTo(duration);
    assertThat(network.notes().toString()).contains(said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Budget,$1.2M / Task,Days,Cost ($000) / a,1,900|1200|900|k$
      Budget (EUR),5000 / Task,Days,Cost in k€ / a,1,2|5|2|k€
      Budget,€5000 / Task,Days,Cost (x € 1.000) / a,1,2|5|2|k€
      Budget,USD 50k / Task,Days,Cost / a,1,$12k|50000|12000|$
      Budget (staff days),50 / Task,Days,Cost (staff days) / a,1,12|50|12|staff days
      """)
  void moneyKeepsItsUnit(String rows, String budget, String cost, String currency) {
    Network network = Sheets.read(rows);
    assertThat(network.budget()).hasToString(budget);
    assertThat(network.activity("a").levels().get(0).amount()).hasToString(cost);
    assertThat(network.currency()).hasValue(currency);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Days,Cost ($/day)|1,2|a rate, '/day'
      Days,Cost/hr|1,2|a rate
      Days,Cost (per unit)|1,2|a rate
      Days,Best (-d),Worst (+d)|10,2,15|differences
      Days,Cost (cumulative)|1,2|running totals
      Days,Cost (%)|1,2|percentages
      Days,Labour cost,Material cost|1,2,3|what part of it 'Labour cost' is
      Duration (days per floor)|2|a rate
      Mean (log),SD (log),Distribution|2,1,lognormal|logarithms
      Mu,Sigma,Distribution|2,1,lognormal|of its logarithm
      Duration,Min,Max|10,20%,120%|with signs
      Duration|2 wks / b,a,3|has no unit
      Duration|2 mo / b,a,3 days|'days per month'
      Duration|2 m|one of: min, hours
      Duration|3-5 days|a column of its own
      P10,P50,P90|5,4,9|do not rise
      Days,Cost,Crash time,Crash cost|6,100,4,80|below its normal cost
      Days,Cost,Crash time,Crash cost|6,100,7,180|a shorter duration
      Days,Cost ($)|1,€2|other amounts are in $
      """)
  void aWordThatChangesTheMeaningIsUnderstoodOrRefused(
      String headings, String cells, String words) {
    assertThat(Sheets.refusal(table(headings, cells))).contains(words).doesNotContain("Leave out");
  }

  /**
   * The rule itself: no heading, known or not, lets a column of figures go by without effect or a
   * word.
   */
  @Test
  void everyColumnIsUsedOrNamed() {
    List<String> first =
        List.of(
            "",
            "Extra ",
            "Actual ",
            "Max ",
            "Crash ",
            "Zorp ",
            "Remaining ",
            "Risk ",
            "Total ",
            "Baseline ");
    List<String> second =
        List.of(
            "cost",
            "time",
            "Materials",
            "Weeks",
            "Variance",
            "Weight",
            "P(success)",
            "Risk",
            "Lag",
            "Step",
            "Impact",
            "Qty",
            "Worst",
            "P80",
            "Start",
            "Rework",
            "Unit",
            "Rate");
    for (String rows :
        List.of(
            "Budget,99 / Task,After,Cost,Duration%s / a,,1,5%s",
            "Budget,99 / Activity,From,To,Cost,Min,Mode,Max%s / a,s,t,1,4,5,6%s")) {
      List<Object> plain = RandomProjects.contents(Sheets.read(rows.formatted("", "")));
      for (String heading :
          first.stream().flatMap(word -> second.stream().map(word::concat)).toList()) {
        try {
          Network network = Sheets.read(rows.formatted("," + heading, ",0.5"));
          boolean named = network.warnings().toString().matches(".*column [EH].*");
          boolean idle = heading.equals("Step"); // It numbers the rows.
          assertThat(named || idle || !RandomProjects.contents(network).equals(plain))
              .as(heading + " in " + rows)
              .isTrue();
          assertThat(network.notes().toString()).contains("'" + heading + "'");
        } catch (InvalidInputException e) {
          assertThat(e).hasMessageStartingWith("x.csv, line");
        }
      }
    }
  }

  @Test
  void harmlessColumnsNeedNoWarning() {
    assertThat(
            Sheets.read(
                    "Version,3 / Task,After,Days,Owner,Site notes,WBS code,Total float,# crew / a,,1,Ann,see 4,7,0,3")
                .warnings())
        .isEmpty();
    assertThat(
            Sheets.read("Contingency,10% / Task,After,Duration (sprints),Active / a,,1,No")
                .warnings()
                .toString())
        .contains("'Contingency'", "'sprints'", "'Active'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      1/3,2/3|0.3333
      30%,|0.3
      17%,17%,17%,17%,17%,17%|0.1667
      """)
  void chancesAreCompleted(String chances, double first) {
    assertThat(Sheets.read(branches(chances)).activities().get(0).probability())
        .isCloseTo(first, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"0.5,0.4", "0.3,0.3,0.3", "30%,,", "60%,50%,"})
  void chancesThatRoundingCannotExplainAreRefused(String chances) {
    assertThat(Sheets.refusal(branches(chances))).contains("probabilit");
  }

  private static String branches(String chances) {
    StringBuilder rows = new StringBuilder("Activity,From,To,Duration,Probability");
    for (String chance : chances.split(",", -1)) {
      rows.append(" / a" + rows.length() + ",s,t,1," + chance);
    }
    return rows.toString();
  }

  @Test
  void arrowsRunInParallelOnlyIfTheTableSaysSo() {
    String rows =
        "node,1,Begin,1 / Activity,i,j,Duration / A,1,2,5 / B,1,3,4 / Dummy,2,3,0 / C,2,4,1 / D,3,4,6";
    assertThat(Sheets.refusal(rows))
        .contains("A, B leave '1'", "probability", "parallel", "'split' and 'all'");
    assertThat(Sheets.read("Split,all / " + rows).plannedFinish()).isEqualTo(11);
  }

  @Test
  void startEndAndChanceKeepTheirMeaningInARoute() {
    Network network =
        Sheets.read(
            "Budget,9 / Start,1 May 2027 / Time unit,weeks / Task,Start,End,Chance,Cost,Duration,Predecessors / a,1,2,,1,2, / b,2,3,40%,1,2,a / c,2,4,60%,1,2,a");
    assertThat(network.features()).isEmpty();
    assertThat(network.dueDate()).isEqualTo(99);
    assertThat(network.activity("b").probability()).isEqualTo(0.4);
  }
}
