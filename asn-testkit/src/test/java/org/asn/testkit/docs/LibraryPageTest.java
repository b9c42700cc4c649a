package org.asn.testkit.docs;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.asn.evaluation.Assessment;
import org.asn.io.NetworkFiles;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Solution;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.asn.testkit.minimal.GreedyMethod;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The code of docs/library.md and docs/plugins.md that is in no example project. */
class LibraryPageTest {
  private final Network network =
      Network.builder()
          .dueDate(7)
          .budget(8)
          .activity(
              "build", "start", "built", a -> a.level(4, uniform(2, 8)).level(6, uniform(1, 5)))
          .activity("ship", "built", "done", a -> a.level(2, constant(3)).level(3, constant(2)))
          .build();

  @Test
  void results() {
    Asn asn = Asn.create();
    Solution solution = asn.solve(network);
    Amount forBuild = solution.plan().level("build").amount(); // 6
    double chance = solution.assessment().probability(); // 0.75
    double p80 = solution.assessment().percentile(0.8); // 7.2

    Run run = Run.start(network).after("build", 4, 4.5); // spent 4, took 4.5
    Level forShip = asn.adaptivePolicy().advise(run).next().get(0).level(); // 3

    assertThat(forBuild).isEqualTo(Amount.of(6));
    assertThat(chance).isCloseTo(0.75, within(1e-9));
    assertThat(p80).isCloseTo(7.2, within(1e-6));
    assertThat(forShip.amount()).isEqualTo(Amount.of(3));
  }

  @Test
  void taskList() {
    Asn asn = Asn.create();
    Network house =
        Network.builder()
            .start(LocalDate.of(2027, 3, 1))
            .dueDate(20)
            .budget(9)
            .task("walls", t -> t.level(5, uniform(8, 14)).level(7, uniform(6, 10)))
            .task("trusses", t -> t.level(1, uniform(5, 12)))
            .task("roof", t -> t.after("walls", "trusses").level(1, uniform(6, 10)))
            .build();
    Plan plan = asn.solve(house).plan();
    double critical = asn.riskProfile(plan).criticality(house.activity("trusses"));
    Advice today = asn.advise(Run.start(house).withRunning("walls", Amount.of(7), 9));

    assertThat(plan.level("walls").amount()).isEqualTo(Amount.of(7));
    // U(5, 12) exceeds U(6, 10) with chance (12 - 8) / 7.
    assertThat(critical).isCloseTo(4 / 7.0, within(0.01));
    assertThat(today.next()).extracting(next -> next.activity().id()).containsExactly("trusses");
  }

  @Test
  void settings() {
    AtomicInteger tasks = new AtomicInteger();
    Executor executor =
        task -> {
          tasks.incrementAndGet();
          task.run();
        };

    Settings settings =
        Settings.defaults()
            .withTimeLimit(Duration.ofSeconds(2))
            .withThreads(4)
            .withExecutor(executor);
    Asn asn = Asn.create().withEvaluator("montecarlo").withMethod("maximin").withSettings(settings);

    Assessment assessment = asn.solve(network).assessment();
    assertThat(assessment.probability()).isCloseTo(0.75, within(assessment.error() + 1e-12));
    assertThat(tasks).hasPositiveValue();
  }

  @Test
  void oneInstanceServesManyThreadsAndLeavesNoneBehind() {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Settings settings = Settings.defaults().withThreads(4).withRuns(20_000);
    Asn asn = Asn.create().withEvaluator("montecarlo").withSettings(settings);
    Supplier<List<Double>> figures =
        () ->
            List.of(
                asn.solve(network).objective(),
                asn.simulate(network, asn.bestPolicy(network)).probability());

    List<Double> alone = figures.get();
    settings.forEachInParallel(8, i -> assertThat(figures.get()).isEqualTo(alone));

    assertThat(Thread.getAllStackTraces().keySet()).isSubsetOf(before);
  }

  @Test
  void pluginsByHand(@TempDir Path folder) {
    Plugins plugins = Plugins.discover().with(new GreedyMethod());
    Asn asn = Asn.create(plugins).withMethod("greedy");
    NetworkFiles files = NetworkFiles.create(plugins);

    files.write(network, folder.resolve("project.csv"));
    assertThat(asn.solve(files.read(folder.resolve("project.csv"))).method()).isEqualTo("greedy");
  }
}
