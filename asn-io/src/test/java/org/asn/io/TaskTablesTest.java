package org.asn.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The order of a task list, as textbooks and scheduling programs show it. */
class TaskTablesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      3FS+2d; 4SS|3 FS+2<4 SS
      3,4|3<4
      3 4|3<4
      3 and 4|3<4
      3fs - 1 day|3 FS-1
      3FF+1w|3 FF+5
      3SS+50%|3 SS+2
      3FS+1,5d;4|3 FS+1.5<4
      3FS+1,4|3 FS+1<4
      3: SF 2|3 SF+2
      3 (SS+2), 4 (lag 1)|3 SS+2<4 FS+1
      3EA+2 Tage|3 FS+2
      3.0|3
      Walls, inner|3
      walls, INNER SS+1, Staff|3 SS+1<4
      """)
  void predecessorsAreReadAsTyped(String cell, String links) {
    Network network =
        Sheets.read(
            "ID,Task,Days,Predecessors / 3,\"Walls, inner\",4, / 4,Staff,1,\u2014 / 5,Last,1,\""
                + cell
                + "\"");
    assertThat(Sheets.order(network)).isEqualTo("3; 4; 5<" + links);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"3-4", "3+4", "3.4", "34", "3 or 4", "3/4", "3XS", "3FS+2 moons", "?", "all"})
  void whatCouldBeTwoListsIsRefused(String cell) {
    assertThat(Sheets.refusal("ID,Days,Predecessors / 3,4, / 4,1, / 5,1," + cell))
        .contains("line 5, column C");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Task,Days,Depends on / a,1,none / b,1,1 / c,1,"1,2"|a; b<a; c<a<b
      Task,Days,Depends on / a,1, / b,1,3 / c,1,4|a; b<a; c<b
      No.,Task,Days,Follows / 10,a,1,20 / 20,b,1,|a<b; b
      Task,Days,Successors / a,1,"b,c" / b,1, / c,1,|a; b<a; c<a
      Task,Days,After,Successors / a,1,,bSS / b,1,aSS,|a; b<a SS
      Task,Days,Predecessor 1,Predecessor 2 / a,1,, / b,1,, / c,1,a,b|a; b; c<a<b
      Task,Days,After,Type,Lag / a,1,,, / b,1,a,Start-to-Start,2|a; b<a SS+2
      Activity,Days / 1-2,1 / 1-3,1 / 2-3,1 / 3-4,1|1-2; 1-3; 2-3<1-2; 3-4<1-3<2-3
      Task,After,Days / Start,,0 / a,Start,3 / Total,,3|Start; a<Start
      Task,After,Days / a,,1 / Check,a,1 / b,,1 / Check,b,1|a; Check<a; b; Check (row 6)<b
      ID,Outline level,Days,After / 1,1,9, / 2,2,1, / 3,2,1,2 / 4,2,1, / 5,1,9,1 / 6,2,1, / 7,2,1,6|2; 3<2; 4; 6<3<4; 7<6
      WBS,Task,Days,After / 1,P,, / 1.1,a,1, / 1.2,b,1,1.1 / 2,c,1,1|a; b<a; c<b
      WBS,Task,Days,After / 1,P,, / 1.1,a,1, / 1.2,b,1,2 / 2,c,1,3|a; b<a; c<b
      Task,Days,After / P,5, /   a,2, /   b,3,2 / c,1,1|a; b<a; c<b
      ID,Days,After / 1,5, / 1.1,2,1 / 2,1,1.1|1; 1.1<1; 2<1.1
      Issue key,Summary,Days,Blocked by / K-1,a,1, / K-2,b,1,K-1|K-1; K-2<K-1
      Activity ID,Activity Name,Days,After / Civil,,3, /   A1,a,1, /   A2,b,2,A1 / A3,c,1,Civil|A1; A2<A1; A3<A2
      Task,Days,After / a,1, / b,1,a / Design total,2,|a; b<a
      ID,Summary,Days,After / 1,Yes,3, / 2,Yes,2, / 3,No,2, / 4,Yes,1,2 / 5,No,1,|3; 5<3
      Task,Days,After / a,1, / b,1,a / Overall,2,|a; b<a
      ID,Parent,Days,After / P,,, / a,P,1, / b,P,1, / c,,1,P|a; b; c<a<b
      Task,Start,End,Days,After / a,0,2,2, / b,0,3,3, / c,3,4,1,b|a; b; c<b
      """)
  void theOrderIsReadInAnyOfItsForms(String rows, String order) {
    assertThat(Sheets.order(Sheets.read(rows))).isEqualTo(order);
  }

  /**
   * The reference is the definition: every task under one summary before every task under the next.
   */
  @Test
  void linksOfSummariesMeanAllTheirTasks() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed * 7919L);
      StringBuilder rows = new StringBuilder("ID,Outline level,Days,After");
      double start = 0;
      for (int phase = 0; phase < 3; phase++) {
        rows.append(" / P" + phase + ",1,," + (phase == 0 ? "" : "P" + (phase - 1)));
        double[] starts = new double[4];
        double[] ends = new double[4];
        for (int i = 0; i < 4; i++) {
          int days = 1 + random.nextInt(9);
          int before = random.nextInt(i + 1) - 1;
          int lag = random.nextInt(7) - 3;
          boolean fromStart = random.nextBoolean();
          starts[i] =
              before < 0 ? start : Math.max(start, (fromStart ? starts : ends)[before] + lag);
          ends[i] = starts[i] + days;
          String link =
              before < 0
                  ? ""
                  : "t" + phase + before + (fromStart ? " SS" : " FS") + (lag < 0 ? "" : "+") + lag;
          rows.append(" / t" + phase + i + ",2," + days + "," + link);
        }
        start = Arrays.stream(ends).max().orElseThrow();
      }
      assertThat(Sheets.read(rows.toString()).plannedFinish()).as(rows.toString()).isEqualTo(start);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Budget,9 / Task,Days,After,Cost / a,1,,1 / Walls,5,a,1 / WALLS,3,,2|read as another task than 'Walls'
      Budget,9 / Task,Days,After,Cost / a,1,,1 / Plaster,5,a,1 / Plastre,3,,2|read as another task than 'Plaster'
      Task,Days,Needs first / a,1, / b,1,a|so it is read as predecessors
      Task,Days,After / a,1, / b,1,a / All work,2,|'All work' is read as a task
      Task,Days,After,Rework time / a,1,,0.5|'Rework time' is not used
      Task,Days / a,1 / b,1|no task has a predecessor
      Task,Days,After / P,5, /   a,2, /   b,3,2|by their indentation
      ID,Outline level,Days,Cost,After / 1,1,9,50, / 2,2,1,20, / 3,2,1,10,2|costs 50, but only its tasks count, which cost 30
      Task,Days,After / Kitchen,9, / a,1, / b,1,a / c,1,b|the longest task, 'Kitchen'
      Task,Days,After / a,1, / b,1, / c,1, / d,1,3|could also be the sheet's own row numbers
      Task,Days,After,Cost / a,1,,5 / b,1,a,|a blank cost is read as 0, for 'b'
      Task,Days,After,Notes / a,1 / b,1 / c,1,a,b|Put quotes around
      Task,Days,After,Probability / a,1,,90% / b,1,a,80% / c,1,b,80%|every task has a chance below 1
      Task,Days,After,Choice,Probability / Go,1,,g,70% / Cancelled,0,,g,|'Cancelled' sounds like a failure
      Task,Days,After,Constraint type / a,1,,As Late As Possible|the constraint 'As Late As Possible' is ignored
      Task,Days,After,Start,Finish / a,14,,4 Jan 2027,17 Jan 2027|its dates span 10 work days
      Task,Days,After,Start,Finish / a,2,,4 Jan 2027,5 Jan 2027 / b,1,a,12 Jan 2027,12 Jan 2027|planned 4 work days later
      Task,Days,After,Start / a,2,,04/01/2027 / b,1,a,06/01/2027|the planned dates are ignored
      """)
  void whatMayNotBeMeantIsWarnedOf(String rows, String words) {
    assertThat(Sheets.read(rows).warnings().toString()).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      Task,Days,After / Walls,1, / b,1,Wals|Did you mean 'Walls'?
      Task,Days,After / Check,1, / a,1,Check / Check,1,a|could be the task in any of the rows 3, 5
      ID,Days,After / 1,1, / 2,1, / 3,1,1,2|more cells than the header
      ID,Days,After,Cost / A,1,,1 / B,1,,1 / C,1,A,1 / C,1,B,1|but as 'A' in row 5
      Task,Days,Then / a,1,b / b,1,|lists tasks
      ID,Outline level,Days,After / 1,1,, / 2,2,1, / 3,2,1, / 4,1,1,1SS|which task of the summary
      ID,Outline level,Days,After,Probability / 1,1,,,50% / 2,2,1,,|a summary row has no chance
      Task,Days,After,Risk chance,Impact (days) / a,3,,20%,4|a row of its own
      Task,Days,After / a,, / b,1,a|has no duration
      Task,Days,After,Rework,Back to / a,1,,, / b,1,a,,a|not how likely
      """)
  void mistakesAreNamed(String rows, String words) {
    assertThat(Sheets.refusal(rows)).contains(words);
  }

  @Test
  void datesSupplyOnlyWhatIsMissing() {
    Network network =
        Fixtures.read(
            Sheets.text(
                "Holidays,14/01/2027 / Task,Start,End,After / a,12/01/2027,15/01/2027, / b,01/02/2027,02/02/2027, / c,18/01/2027,18/01/2027,a"),
            "x.csv");
    assertThat(network.calendar().orElseThrow().start()).isEqualTo("2027-01-12");
    assertThat(network.activity("a").levels().get(0).duration().mean()).isEqualTo(3);
    assertThat(network.activities())
        .extracting(Activity::notBefore)
        .containsExactly(0.0, 13.0, 0.0);
    assertThat(network.dueDate()).isEqualTo(15);
  }

  @Test
  void aChanceIsTheTasksUnlessItsLevelsChangeIt() {
    Network network =
        Sheets.read(
            "Budget,9 / Task,After,Option,Cost,Likelihood,Days / Snow,,,1,1/4,2 / Flood,Snow,accept,0,30%,5 / ,,pump,3,1 in 10,");
    assertThat(network.activity("Snow").probability()).isEqualTo(0.25);
    assertThat(network.activity("Flood").probability()).isEqualTo(1);
    assertThat(network.activity("Flood").levels())
        .extracting(level -> level.duration().mean())
        .containsExactly(1.5, 0.5);
  }

  @Test
  void aListOfAHundredThousandLoadsInAnyOrder() {
    StringBuilder rows = new StringBuilder("ID,Duration,Predecessors");
    for (int i = 100_000; i > 0; i--) {
      rows.append(
          "\n" + i + ",2d," + (i == 1 ? "" : (i - 1) + "FS+1d" + (i > 2 ? ";" + (i - 2) : "")));
    }
    assertThat(Sheets.read(rows.toString()).plannedFinish()).isEqualTo(299_999);
  }
}
