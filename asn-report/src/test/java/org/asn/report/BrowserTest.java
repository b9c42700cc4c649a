package org.asn.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.time.Duration;
import java.util.stream.Stream;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.settings.Settings;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Opens pages in Chromium. They stay in target/pages, for a look. */
class BrowserTest {
  private static final Asn ASN =
      Asn.create().withSettings(Settings.defaults().withRuns(5000).withSamples(4000));

  private static Browser browser;

  /** Not BeforeAll, so that without a browser each test is counted as skipped. */
  @BeforeEach
  void start() {
    if (browser == null) {
      browser = new Browser();
    }
  }

  @AfterAll
  static void stop() {
    if (browser != null) {
      browser.close();
    }
  }

  private static Asn within(int seconds) {
    return ASN.withSettings(ASN.settings().withTimeLimit(Duration.ofSeconds(seconds)));
  }

  static Stream<Arguments> pages() {
    return Stream.of(
        arguments("nine-activities", ASN, Networks.example("nine-activities.json")),
        arguments("stage-gate", ASN, Networks.example("stage-gate.json")),
        arguments("two-resources", ASN, Networks.example("two-resources.json")),
        arguments("house", within(4), Networks.example("house.csv")),
        arguments("stage-gate-retest", within(6), Networks.example("stage-gate-retest.json")),
        arguments("race", within(2), Projects.race()),
        arguments("joint", ASN, Projects.retests()),
        arguments("tasks-joint", within(2), Projects.tasks(14, 2, name -> name)),
        arguments("tasks-fixed", within(2), Projects.tasks(9, 5, name -> name)),
        arguments(
            "tasks-long-names",
            within(2),
            Projects.tasks(10, 4, name -> name + " of the northern extension " + Networks.MARKUP)),
        arguments("tasks-300", within(3), Projects.tasks(300, 16, name -> name)),
        arguments("sampled", ASN.withEvaluator("montecarlo"), Networks.fork(1, 0)),
        arguments("score", ASN, Networks.fork(2500, 40)),
        arguments("single", ASN, Networks.single()),
        arguments("constants", ASN, Networks.constants(5)),
        arguments("hopeless", ASN, Networks.constants(0)),
        arguments("long-names", ASN, Networks.longNames()),
        arguments("no-time", within(0), Networks.mesh(30, 1)),
        arguments("mesh-60", within(4), Networks.mesh(60, 2)),
        arguments("mesh-1000", within(3), Networks.mesh(1000, 3)));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void everyLabelCanBeReadAndNothingIsLoaded(String name, Asn asn, Network network)
      throws IOException {
    assertThat(browser.faults(name, Report.of(asn, network).html())).isEmpty();
  }

  @Test
  void markupInNamesStaysText() throws IOException {
    Network network = Networks.named(word -> word + Networks.MARKUP);
    assertThat(browser.faults("markup", Report.of(ASN, network).html())).isEmpty();
    assertThat(browser.ask("document.querySelectorAll('script, img').length")).isEqualTo(0L);
    assertThat(browser.ask("document.title")).isEqualTo("Project" + Networks.MARKUP);
    assertThat(browser.ask("document.querySelector('#plan tbody th').title"))
        .isEqualTo("Id: id0" + Networks.MARKUP);
  }

  @Test
  void theGanttChartsBarsStandAtTheirDates() throws IOException {
    assertThat(browser.faults("shed", Report.of(ASN, Projects.shed()).html())).isEmpty();
    // In days, by the due date's line at 17. The roof's median run is from day 7.5 to 12.5.
    String days =
        """
        (() => {
          const lane = document.querySelectorAll('.lane')[2];
          const zero = lane.getBoundingClientRect().left;
          const due = parseFloat(getComputedStyle(lane, '::after').left);
          return 17 * (lane.querySelector('.work').getBoundingClientRect().%s - zero) / due;
        })()""";
    for (Browser.View view : Browser.View.values()) {
      browser.show(view);
      assertThat(((Number) browser.ask(days.formatted("left"))).doubleValue()).isBetween(7.2, 7.8);
      assertThat(((Number) browser.ask(days.formatted("right"))).doubleValue())
          .isBetween(12.2, 12.8);
    }
  }

  @Test
  void thePageFollowsTheColourScheme() throws IOException {
    assertThat(browser.faults("scheme", Report.of(ASN, Networks.single()).html())).isEmpty();
    String red = "parseInt(getComputedStyle(document.body).backgroundColor.slice(4))";
    browser.show(Browser.View.DARK);
    assertThat((Long) browser.ask(red)).isLessThan(50);
    browser.show(Browser.View.LIGHT);
    assertThat((Long) browser.ask(red)).isGreaterThan(240);
  }

  @Test
  void theChecksFindEachKindOfFault() throws IOException {
    String bad =
        """
        <!DOCTYPE html><img src="missing.png"><p style="font-size:4px">tiny</p>
        <p style="width:3000px">wide</p>
        <svg width="100" height="90"><text y="20">one</text><text x="5" y="22">two</text>
        <text x="90" y="50">outside</text><text y="80">struck</text>
        <g class="arrow"><polyline points="0,75 90,75"/></g></svg>
        <div class="area" style="height:9px"><p class="column" style="height:50px"></p></div>
        <div class="scroll" style="overflow:auto"><svg width="4000"></svg><svg></svg></div>
        """;
    assertThat(String.join("\n", browser.faults("bad", bad)))
        .contains(
            "overlap: \"one\" and \"two\"",
            "cut off: \"outside\"",
            "too small: \"tiny\"",
            "under a line: \"struck\"",
            "the page scrolls sideways",
            "outside its chart: column",
            "the network both wraps and scrolls",
            "console: ",
            "request: file:");
  }
}
