package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.FILES;
import static org.asn.io.Fixtures.read;
import static org.asn.io.Fixtures.refusal;
import static org.asn.io.Fixtures.resource;
import static org.asn.io.Fixtures.written;
import static org.asn.io.RandomProjects.contents;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.model.Amount;
import org.asn.model.BudgetRule;
import org.asn.model.Join;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.plugin.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormatTwoTest {
  private static final String ARROW =
      "{'format': 1, 'dueDate': 9, 'budget': 5, 'nodes': [{'id': 's'}], 'activities': ["
          + "{'id': 'a', 'from': 's', 'to': 't', 'levels': [{'resource': 1, 'duration': 2}]}]}";

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "csv", "tsv", "xlsx"})
  void networksComeBackWhole(String format) {
    for (int seed = 0; seed < 150; seed++) {
      Network network = RandomProjects.of(seed);
      byte[] bytes = written(network, format);
      assertThat(contents(read(bytes, "x." + format)))
          .as(new String(bytes, UTF_8))
          .isEqualTo(contents(network));
    }
  }

  /** The files in format-2 stand for those that users have stored. Never change them. */
  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "csv", "tsv", "xlsx"})
  void storedNetworksStillOpen(String format) {
    Network tasks = FILES.read(resource("format-2/tasks." + format));
    assertThat(contents(tasks)).isEqualTo(contents(FILES.read(resource("format-2/tasks.json"))));
    // Ten weeks of five days, less the last Saturday and the holiday.
    assertThat(tasks.dueDate()).isEqualTo(48);
    assertThat(tasks.budgetRule()).isEqualTo(BudgetRule.JOINT);
    assertThat(tasks.currency()).hasValue("EUR");
    assertThat(tasks.correlations()).hasToString("[site [walls, wiring] correlated by 0.4]");
    assertThat(tasks.activity("walls").step().toString()).contains("20");
    assertThat(tasks.activity("wiring").predecessors()).hasToString("[walls SS+5]");
    assertThat(tasks.activity("wiring").notBefore()).isEqualTo(10);
    assertThat(tasks.activity("damp").levels().get(0).chance()).isEqualTo(0.3);
    assertThat(tasks.activity("inspect").rework().orElseThrow())
        .hasToString("back to wiring with probability 0.2, at most 1 times");
    assertThat(tasks.activity("refused").choice()).hasValue("permit");
    assertThat(tasks.activity("refused").weight()).hasValue(0);

    Network arrows = FILES.read(resource("format-2/arrows." + format));
    assertThat(arrows.hasBudget()).isFalse();
    assertThat(arrows.node("quoted").join()).isEqualTo(Join.FIRST);
    assertThat(arrows.cheapestPlan().worstSpend()).hasToString("233");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      'nodes': [{'id': 's'}], 'activities': [{'id': 'a', 'from': 's', 'to': 't',|'activities': [{'id': 'a',|a task
      'budget': 5,|'name': 'x',|the budget is missing
      'budget': 5,|'budget': 5, 'budgetRule': 'always',|'budgetRule'
      'dueDate': 9|'start': '2027-01-04', 'dueDate': '2027-01-08'|a due date that is a date
      'dueDate': 9|'dueDate': 9, 'correlations': [{'correlation': 0.5, 'activities': ['a']}]|'correlations'
      {'id': 's'}|{'id': 's', 'split': 'all'}|'split'
      {'id': 's'}|{'id': 't', 'join': 'first'}|'join'
      'to': 't',|'to': 't', 'continuous': true,|'continuous'
      'duration': 2|'duration': 2, 'chance': 0.5|'chance'
      'to': 't',|'to': 'm', 'levels': [{'resource': 0, 'duration': 1}]}, {'id': 'b', 'from': 'm', 'to': 's', 'probability': 0.5, 'levels': [{'resource': 0, 'duration': 1}]}, {'id': 'c', 'from': 'm', 'to': 't', 'probability': 0.5,|s > m > s
      """)
  void formatOneKeepsItsMeaning(String old, String replacement, String words) {
    String text = ARROW.replace(old, replacement);
    String numberLast = text.replace("'format': 1, ", "").replaceAll("}$", ", 'format': 1}");
    if (words.startsWith("'")) {
      // An unknown key drew only a warning in format 1.
      Network opened = read(text, "x.json");
      assertThat(opened.features()).isEmpty();
      assertThat(opened.warnings().toString()).contains(words, "ignored", "format to 2");
    } else {
      assertThat(refusal(text, "x.json")).contains(words, "format to 2");
    }
    assertThat(refusal(numberLast, "x.json")).contains(words, "format to 2");
    for (String number : new String[] {"", "'format': 2, "}) {
      Network network = read(text.replace("'format': 1, ", number), "x.json");
      assertThat(new String(written(network, "json"), UTF_8)).contains("\"format\": 2");
    }
  }

  @Test
  void whatOpenedAsFormatOneStillDoes() {
    Network dated = read(ARROW.replace("'budget'", "'start': 'in May', 'budget'"), "x.json");
    assertThat(dated.calendar()).isEmpty();
    assertThat(dated.warnings().toString()).contains("'start' is ignored", "format to 2");
    byte[] unfunded = ARROW.replace("'budget': 5,", "").getBytes(UTF_8);
    Network funded = FILES.withBudget(Amount.of(3)).read(new ByteArrayInputStream(unfunded), "x");
    assertThat(new String(written(funded, "xml"), UTF_8)).contains("format=\"1\"", "budget=\"3\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      "2027-01-04"|"04/01/2027"|line 3: 'start' is '04/01/2027'
      "2027-02-15"|"2027-02-30"|a date that exists
      "start": "2027-01-04", "dueDate": "2027-03-12"|"dueDate": 9|a calendar, but no start
      "Sat"|"Sut"|day of the week
      "joint"|"jiont"|Did you mean 'joint'
      "SS"|"XS"|line 10, activity 'wiring'
      "lag"|"lagg"|Did you mean 'lag'
      "continuous": true|"continuous": "maybe"|true or false
      "continuous": true,|"name": "x",|not continuous
      "atMost": 1|"atMost": 1.5|whole number
      "probability": 0.2,|"note": 0.2,|'probability' is missing
      ["damp", "wiring"]|[["damp"], "wiring"]|a predecessor's id
      """)
  void mistakesAreNamed(String old, String replacement, String words) throws IOException {
    String text = Files.readString(resource("format-2/tasks.json")).replace(old, replacement);
    assertThat(refusal(text, "x.json")).contains(words);
  }

  @Test
  void aLongListLoadsInAnyOrder() {
    StringJoiner tasks = new StringJoiner(",", "{dueDate: 1, activities: [", "]}");
    for (int i = 100_000; i > 0; i--) {
      String after = i == 1 ? "" : (i - 1) + (i > 2 ? ", " + (i - 2) : "");
      tasks.add("{id: " + i + ", after: [" + after + "], levels: [{resource: 1, duration: 2}]}");
    }
    assertThat(read(tasks.toString(), "x.json").plannedFinish()).isEqualTo(200_000);
  }

  @Test
  void drawingsShowLinksAndWaysBack() {
    assertThat(new String(written(FILES.read(resource("format-2/tasks.json")), "dot"), UTF_8))
        .contains("t0 -> t1 [label=\"SS+5\"]", "t3 -> t1 [label=\"rework (20%)", "300 to 420");
    assertThat(new String(written(FILES.read(resource("format-2/arrows.json")), "dot"), UTF_8))
        .contains("all start", "first to arrive", "at most 2\", constraint=false");
  }

  /** A format from before there were features. */
  private static final class Older implements NetworkFormat {
    @Override
    public String name() {
      return "older";
    }

    @Override
    public void read(InputStream in, NetworkBuilder network, ReadOptions options)
        throws IOException {
      throw new IOException("the tape broke");
    }

    @Override
    public void write(Network network, OutputStream out) throws IOException {
      out.write('x');
    }
  }

  @Test
  void aFormatIsRefusedWhatItDoesNotDeclare() {
    NetworkFiles files = NetworkFiles.create(Plugins.discover().with(new Older()));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    files.writeTo(Fixtures.nine(), out, "older");
    assertThatThrownBy(() -> files.writeTo(RandomProjects.of(0), out, "older"))
        .hasMessageContainingAll("'older'", "a task list", "loops");
    assertThat(out.toString(UTF_8)).isEqualTo("x");
  }

  @Test
  void aFailedReadOrWriteKeepsItsCause() {
    NetworkFiles files = NetworkFiles.create(Plugins.discover().with(new Older()));
    Path nowhere = Path.of("no-such-folder", "x.json");
    assertThatThrownBy(() -> files.read(InputStream.nullInputStream(), "x.older"))
        .hasRootCauseMessage("the tape broke");
    assertThatThrownBy(() -> files.read(nowhere)).hasCauseInstanceOf(NoSuchFileException.class);
    assertThatThrownBy(() -> files.write(Fixtures.nine(), nowhere))
        .hasCauseInstanceOf(NoSuchFileException.class);
  }
}
