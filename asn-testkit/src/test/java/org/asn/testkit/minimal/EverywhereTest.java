package org.asn.testkit.minimal;

import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Assessment;
import org.asn.io.NetworkFiles;
import org.asn.method.AllocationMethod;
import org.asn.model.Network;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.Asn;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Frontier;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.Simulation;
import org.asn.optimizer.Solution;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Minimal plugins work in every part of the product. The network is a bent duration and a uniform
 * one, and the budget pays for speeding up only one. Chances come from areas under straight lines.
 */
@ParameterizedClass(name = "jump of {0}")
@ValueSource(doubles = {0, 0.3})
class EverywhereTest {
  private static final Plugins PLUGINS =
      Plugins.discover()
          .with(new BentType())
          .with(new BracketEvaluator())
          .with(new GreedyMethod())
          .with(new LinesFormat());
  private static final Asn ASN =
      Asn.create(PLUGINS).withSettings(Settings.defaults().withSamples(20_000).withRuns(20_000));
  private static final double AT = 0.7;
  private static final double DUE = 2.5;

  @Parameter double jump;

  private Network network() {
    Distribution slow = PLUGINS.distribution("bent", BentType.parameters(AT, 0.2, 0.2 + jump, 4));
    Distribution fast = PLUGINS.distribution("bent", BentType.parameters(AT, 0.6, 0.6 + jump, 3));
    return Network.builder()
        .dueDate(DUE)
        .budget(3)
        .activity("first", "s", "m", a -> a.level(1, slow).level(2, fast))
        .activity("second", "m", "t", a -> a.level(1, uniform(0, 2)).level(2, uniform(0, 1.9)))
        .build();
  }

  /** A uniform on 0 to {@code width} averages the bent function over that much time. */
  private double chance(double before, double max, double width) {
    double from = DUE - width;
    double after = before + jump;
    double atDue = after + (1 - after) * (DUE - AT) / (max - AT);
    return ((AT - from) * (before * from / AT + before) + (DUE - AT) * (after + atDue)) / 2 / width;
  }

  private double best() {
    return chance(0.6, 3, 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "lines"})
  void files(String extension, @TempDir Path folder) {
    NetworkFiles files = NetworkFiles.create(PLUGINS);
    Path file = folder.resolve("network." + extension);
    files.write(network(), file);

    assertThat(ASN.solve(files.read(file)).objective()).isCloseTo(best(), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrature", "montecarlo", "bracket"})
  void everyMethod(String evaluator) {
    for (AllocationMethod method : PLUGINS.all(AllocationMethod.class)) {
      Solution solution = ASN.withEvaluator(evaluator).withMethod(method).solve(network());
      Assessment figures = solution.assessment();

      assertThat(solution.plan().level("first").amount()).as(method.name()).hasToString("2");
      assertThat(figures.error()).isLessThan(evaluator.equals("quadrature") ? 1e-6 : 0.02);
      assertThat(figures.probability()).isCloseTo(best(), within(figures.error() + 1e-12));
      assertThat(figures.percentile(best())).isCloseTo(DUE, within(0.1));
      assertThat(solution.upperBound().orElseThrow())
          .isGreaterThan(best() - figures.error() - 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrature", "montecarlo", "bracket"})
  void replanningAndSensitivity(String evaluator) {
    Asn asn = ASN.withEvaluator(evaluator);
    Network network = network();
    Advice advice = asn.replanningPolicy().advise(Run.start(network));
    LevelChange largest = asn.sensitivity(network.cheapestPlan()).get(0);

    assertThat(advice.next().get(0).level().amount()).hasToString("2");
    assertThat(advice.probability()).isCloseTo(best(), within(advice.error() + 1e-9));
    assertThat(largest.activity().id()).isEqualTo("first");
    assertThat(largest.probabilityChange())
        .isCloseTo(best() - chance(0.2, 4, 2), within(largest.error() + 1e-9));
  }

  @Test
  void bestPolicy() {
    BestPolicy policy = ASN.bestPolicy(network());

    assertThat(policy.error()).isLessThanOrEqualTo(ASN.settings().tolerance());
    assertThat(policy.probability()).isCloseTo(best(), within(policy.error() + 1e-12));
  }

  @Test
  void simulation() {
    Network network = network();
    Asn asn = ASN.withEvaluator("bracket").withMethod("greedy");
    for (Simulation played :
        List.of(
            asn.simulate(asn.solve(network).plan()),
            asn.simulate(network, asn.bestPolicy(network)),
            asn.simulate(network, asn.replanningPolicy()))) {
      assertThat(played.probability()).isCloseTo(best(), within(played.error()));
      assertThat(played.overBudget()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrature", "montecarlo", "bracket"})
  void frontier(String evaluator) {
    double[] expected = {chance(0.2, 4, 2), best(), chance(0.6, 3, 1.9)};
    List<Frontier.Point> points = ASN.withEvaluator(evaluator).frontier(network()).points();

    assertThat(points).extracting(point -> point.budget() + "").containsExactly("2", "3", "4");
    for (int i = 0; i < expected.length; i++) {
      Frontier.Point point = points.get(i);
      assertThat(point.fixed()).isCloseTo(expected[i], within(point.assessment().error() + 1e-9));
      assertThat(point.adaptive()).isCloseTo(expected[i], within(point.adaptiveError() + 1e-9));
    }
  }
}
