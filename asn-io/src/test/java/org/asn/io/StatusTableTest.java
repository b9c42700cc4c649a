package org.asn.io;

import static org.asn.io.Fixtures.FILES;
import static org.asn.io.Fixtures.refusal;
import static org.asn.io.Fixtures.resource;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Problem;
import org.asn.model.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plans and progress of format 2. In the texts, | ends a line. */
class StatusTableTest {
  private final Network network =
      Fixtures.read(
          """
          {start: '2027-01-04', dueDate: 30, budget: 90, currency: '$', activities: [
            {id: 'dig', name: 'Dig out', levels: [{resource: 10, duration: {min: 3, mode: 4, max: 9}}]},
            {id: 'pour', after: ['dig'], levels: [{resource: 20, duration: {min: 4, mode: 5, max: 9}}]},
            {id: 'fence', levels: [{resource: 5, duration: 2}]}]}
          """,
          "x.json");
  private final List<Problem> warnings = new ArrayList<>();
  private final NetworkFiles files = FILES.withWarningListener(warnings::add);

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("status"), text.replace('|', '\n'));
  }

  /** Digging took the first week. By Tuesday evening, pouring has had two days. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "Task,Status,Actual cost,Actual duration|dig,Done,10,5|pour,In progress,20,2|fence,Not started,,",
        "Task,% complete,Actual duration|pour,40%,2|fence,0%,0|dig,100%,5",
        "Task,% complete,Actual duration|dig,100,5|pour,40,2|fence,0,",
        "Task;Progress;Time taken|dig;1;5|pour;0,4;2|fence;;",
        "Task,Done?,Elapsed|dig,yes,5|pour,no,2|fence,no,",
        "Task,How it stands,time|dig,complete,5 days|pour,ongoing,2|fence,to do,2",
        "Status date,12 Jan 2027|Task,Actual start,Actual finish|dig,4 Jan 2027,8 Jan 2027|pour,11 Jan 2027,NA|fence,NA,NA",
        "Today: 2027-01-12|Task name,Duration,Start,Finish,% Complete|Dig out,4 days,Mon 1/4/27,Fri 1/8/27,100%|pour,5 days,Mon 1/11/27,Fri 1/15/27,40%|fence,2 days,Wed 1/13/27,Thu 1/14/27,0%",
        "now,7|ID,Duration,Started,Finished on|dig,4,0,5|pour,5,5,|fence,2,,",
        "now,7|ID,Status,Actual start,Actual finish,Spent (k$)|dig,Late,,5,0.01|pour,On hold,5,,0.02|fence,On track,,,",
        "hours per day,8|Task,Status,Actual time (hours)|dig,done,40|pour,running,16",
        "{now: '2027-01-12', done: [{activity: 'dig', finish: '2027-01-08'}], running: [{activity: 'pour', start: '2027-01-11'}]}",
        "[{activity: 'dig', time: 5}, {activity: 'pour', complete: 0.4, elapsed: 2}]"
      })
  void everyUsualFormMeansTheSame(String text) throws IOException {
    Run run = files.readProgress(file(text), network);
    assertThat(run.steps()).hasToString("[dig:10:5]");
    assertThat(run.running()).hasToString("[pour:20:2]");
    assertThat(run.now()).isEqualTo(7);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      Task,% complete|dig,50%#running [dig:10:2]#share of the planned duration
      Task,% complete,Duration|dig,40%,3#running [dig:10:3]#read as the time so far
      Task,% complete,time|dig,1,3#[dig:10:3]#1 is read as 100%
      now,6|Task,Status|dig,done#[dig:10:4], at 6#gone as planned
      Task,Status,time|dig,signed off,3#[dig:10:3]#is read as done
      Task,Status,time|dig,cancelled,3#[]#is no step
      Task,Status,Duration|dig,,3#[]#read as not started
      Task,Actual start,Actual finish|dig,0,5|pour,3,#running [pour:20:2], at 5#last actual date
      Task,Status,time,Remaining|dig,started,3,8#running [dig:10:3]#remaining durations are not used
      Task,Start,Finish|dig,2027-01-04,2027-01-06#[dig:10:3]#read as actual ones
      Task,time,Share made|dig,3,40%#[dig:10:3]#'Share made'
      """)
  void aGuessIsSaid(String text, String run, String words) throws IOException {
    assertThat(files.readProgress(file(text), network).toString()).endsWith(run);
    assertThat(warnings).singleElement().asString().contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      Task,Status,% complete,time|dig,Done,40%,3#40% complete, but is given as done
      Task,Status,Actual finish|dig,running,4#has an actual finish
      Task,Status,time|dig,late,3#does not say whether it is finished
      Task,% complete,time|dig,140,3#from 0% to 100%
      Task,Status|dig,running#not how long
      Task,Status|dig,done#'time' is missing
      Task,Actual start,Actual finish|dig,2027-01-08,2027-01-05#finished before it started
      Task,Actual start,Actual finish|dig,1/4/2027,1/8/2027#could be
      today,2027-01-06|Task,Actual finish|dig,2027-01-08#later than today
      Task,time|dig,3|dig,4#already done
      """)
  void aContradictionIsRefused(String text, String words) throws IOException {
    Path file = file(text);
    assertThat(refusal(() -> files.readProgress(file, network), file.toString())).contains(words);
  }

  @Test
  void aGivenNowOverrulesTheFile() throws IOException {
    Path file = file("today,2027-01-05|Task,Actual start|dig,2027-01-05");
    assertThat(files.readProgress(file, network, 4)).hasToString("[], running [dig:10:3], at 4");
  }

  @Test
  void aGapKeepsTheFinish() throws IOException {
    Path file =
        file(
            "Task,Actual start,Actual finish,Actual duration|dig,2027-01-04,2027-01-12,4.5|fence,2027-01-04,2027-01-05,1.5");
    assertThat(files.readProgress(file, network).steps())
        .extracting(step -> step.activity() + " " + step.start().getAsDouble())
        .containsExactly("fence 0.0", "dig 2.5");
  }

  @Test
  void roundsComeInTheOrderOfTheirDates() throws IOException {
    Network loop = FILES.read(resource("format-2/arrows.json"));
    String rows =
        "Task,Round,Actual start,Actual finish|ask one,,0,3|order,,3,4|test,1,4,9|test,2,11,15|mend,1,9,11";
    assertThat(files.readProgress(file(rows), loop).steps())
        .hasToString("[ask one:1:3, order:0:1, test:10:5, mend:100:2, test:10:4]");
    Path gap = file(rows.replace("test,2", "test,3"));
    assertThat(refusal(() -> files.readProgress(gap, loop), gap.toString())).contains("round 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "tsv", "xlsx"})
  void plansAndProgressComeBackWhole(String format) {
    for (int seed = 0; seed < 40; seed++) {
      Path file = folder.resolve(seed + "." + format);
      Network project = RandomProjects.of(seed);
      Random random = new Random(seed);
      Plan plan = Plan.of(project, a -> a.levelNear(random.nextDouble() * a.levels().size()));
      files.writePlan(plan, file);
      assertThat(files.readPlan(file, project)).isEqualTo(plan);

      Run run = Run.start(project);
      for (int left = random.nextInt(7); left > 0 && !run.next().isEmpty(); left--) {
        Activity next = run.next().get(random.nextInt(run.next().size()));
        Amount spent = plan.level(next).amount();
        double time = random.nextDouble();
        run =
            left == 1
                ? run.withRunning(next.id(), spent, time)
                : random.nextBoolean()
                    ? run.after(next.id(), spent, time)
                    : run.after(next.id(), spent, time, run.now());
      }
      run = random.nextBoolean() ? run : run.withNow(run.now() + 1.5);
      files.writeProgress(run, file);
      assertThat(files.readProgress(file, project)).isEqualTo(run);
    }
    assertThat(warnings).isEmpty();
  }

  /** The files in format-2 stand for those that users have stored. Never change them. */
  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void storedPlansAndProgressStillOpen(String format) {
    Network tasks = FILES.read(resource("format-2/tasks.json"));
    assertThat(files.readPlan(resource("format-2/plan." + format), tasks).level("walls").duration())
        .hasToString("pert(min 13, mode 17, max 27)");
    assertThat(files.readProgress(resource("format-2/progress." + format), tasks))
        .isEqualTo(
            Run.start(tasks)
                .after("walls", Amount.of(365), 18, 1)
                .withRunning("wiring", Amount.of(200), 9.5)
                .withNow(20));
  }

  @Test
  void anAmountOffTheRangeOrItsStepsIsRefused() throws IOException {
    Network tasks = FILES.read(resource("format-2/tasks.json"));
    for (String amount : List.of("350", "440", "{fuel: 360}")) {
      Path file = file("{walls: " + amount + "}");
      assertThat(refusal(() -> files.readPlan(file, tasks), file.toString()))
          .contains("from 300 to 420, in steps of 20");
    }
  }
}
