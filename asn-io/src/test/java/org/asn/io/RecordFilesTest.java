package org.asn.io;

import static org.asn.io.Fixtures.FILES;
import static org.asn.io.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.Run;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RecordFilesTest {
  private final Network network =
      Fixtures.read(
          """
          due date,9
          budget,14
          time unit,days
          activity,from,to,cost,level name,duration,name
          dig,s,m,4,,3,Dig the trench
          ,,,6.5,crew,2,
          fill,m,n,1,,2,Tidy up
          ,,,1,night,1,
          close,n,t,0,,0,Tidy up
          """,
          "x.csv");

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("record"), text.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'paths': [{'a': [1]}], 'allocation': {'dig': 6.5, 'fill': 1, 'close': 0}, 'levels': {'dig': 1, 'fill': 2}, 'error': 0}",
        "{'dig': 6.50, 'fill': '#2'}",
        "My plan/Activity;Cost;Level;Note/dig;6,50 €;;x/fill;1;night/Total;7,5",
        "id,level/dig,2/fill,2",
        "{'Dig the trench': 6.5, 'fill': '#2'}",
        "task,level/ dig the Trench,2/fill,2"
      })
  void theAmountDecidesAndThePositionSettlesTies(String text) throws IOException {
    assertThat(FILES.readPlan(file(text), network))
        .hasToString("{dig: 6.5 (crew), fill: 1 (night), close: 0}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'dig': 5, 'fill': '#1'}|none of its levels costs 5. Use one of: 4; 6.5
      {'dig': 4, 'fill': 1}|#1 or #2
      {'dig': 4, 'fill': '#3'}|from 1 to 2
      {'dig': 4, 'fil': 1}|Did you mean 'fill'?
      {'dig': 4, 'Tidy up': 1}|Give the id: fill or close
      {'dig': 4}|no level for 'fill'
      {'dig': 4, 'dig': 4}|listed twice
      {'dig': {'fuel': 4}}|none of its levels costs fuel=4
      {'format': 3, 'allocation': {}}|its format is 3
      {'activities': []}|a network, not a plan
      [4]|not a plan
      activity,resource/dig,6,5|more cells
      activity,cots/dig,4|no header row
      <plan>|XML
      """)
  void aPlanThatDoesNotFitIsRefused(String text, String words) throws IOException {
    Path file = file(text);
    assertThat(refusal(() -> FILES.readPlan(file, network), file.toString())).contains(words);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'format': 1, 'done': [{'activity': 'dig', 'resource': 6.5, 'time': 0.7}, {'activity': 'fill', 'resource': 1.25, 'time': 2}]}",
        "[{'activity': 'dig', 'level': 2, 'time': 0.7}, {'activity': 'fill', 'level': 1, 'resource': 1.25, 'time': '2'},]",
        "Task,Spent,Days/Dig the trench,6.5,0.7/fill,1.25,2",
        "task,cost,duration,Actual spend,Time taken/dig,4,3,6.5,0.7/fill,1,2,1.25,2",
        "Task,Note,Spent,Days/Dig the trench,Total,6.5,0.7/fill,Average,1.25,2/Average,,4,1",
        "Task;Date;Cost;Spent;Duration (days)/dig;1 May;4;6,5;0,7/fill;3 May;1;1,25;2"
      })
  void progressTakesAmountsOrPositions(String text) throws IOException {
    assertThat(FILES.readProgress(file(text), network))
        .isEqualTo(Run.start(network).after("dig", 6.5, 0.7).after("fill", 1.25, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [{'activity': 'fill', 'resource': 1, 'time': 1}]|cannot come next
      [{'activity': 'digg', 'resource': 1, 'time': 1}]|Did you mean 'dig'?
      [{'activity': 'dig', 'resource': 1, 'tiem': 1}]|Did you mean 'time'?
      [{'activity': 'dig', 'time': 1}]|'resource' is missing
      [{'activity': 'dig', 'level': 0, 'time': 1}]|from 1 to 2
      {'format': 7, 'done': []}|its format is 7
      {'steps': []}|'done' is missing
      activity,resource/dig,4|the column 'time' is missing
      activity,resource,time/dig,4,-1/close,0,0|line 3, activity 'close': activity 'close' cannot come next
      activity,resource,Actual time (months)/dig,4,1|a month has no fixed length
      activity;resource;time/dig;4;1.500|ambiguous
      """)
  void progressThatDoesNotFitIsRefused(String text, String words) throws IOException {
    Path file = file(text);
    assertThat(refusal(() -> FILES.readProgress(file, network), file.toString())).contains(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      progress|[{'activity': 'dig', 'resource': 4, 'time': 1, 'overtime': 2}]|'overtime' is not known
      progress|task,cost,spent,time/dig,4,5,1|'cost' is ignored
      progress|task,cost,time,Real time/dig,4,5,1|'Real time' is not known
      plan|id;level;;x/dig;2;7;a/fill;2;;b|has no heading
      """)
  void whatIsIgnoredIsWarnedOf(String kind, String text, String words) throws IOException {
    List<Problem> warnings = new ArrayList<>();
    NetworkFiles files = FILES.withWarningListener(warnings::add).withDueDate(1);
    Object unused =
        kind.equals("plan")
            ? files.readPlan(file(text), network)
            : files.readProgress(file(text), network);
    assertThat(warnings).singleElement().asString().contains(words);
  }
}
