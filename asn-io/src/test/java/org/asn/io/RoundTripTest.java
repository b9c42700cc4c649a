package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.FILES;
import static org.asn.io.Fixtures.contents;
import static org.asn.io.Fixtures.figures;
import static org.asn.io.Fixtures.resource;
import static org.asn.io.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Random;
import org.asn.distribution.Distribution;
import org.asn.distribution.Distributions;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "csv", "tsv", "xlsx"})
  void networksComeBackWhole(String format) {
    for (int seed = 0; seed < 200; seed++) {
      Network network = RandomNetworks.of(seed);
      byte[] bytes = written(network, format);
      Network back =
          RandomNetworks.FILES.read(new ByteArrayInputStream(bytes), seed + "." + format);
      assertThat(contents(back)).as(new String(bytes, UTF_8)).isEqualTo(contents(network));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "tsv"})
  void plansAndProgressComeBackWhole(String format) {
    for (int seed = 0; seed < 100; seed++) {
      Path file = folder.resolve(seed + "." + format);
      Network network = RandomNetworks.of(seed);
      Random random = new Random(seed);
      Plan plan = Plan.of(network, a -> a.levels().get(random.nextInt(a.levels().size())));
      FILES.writePlan(plan, file);
      assertThat(FILES.readPlan(file, network)).isEqualTo(plan);

      Run run = Run.start(network);
      while (!run.isFinished() && random.nextInt(5) > 0) {
        Activity next = run.next().get(random.nextInt(2));
        run = run.after(next.id(), plan.level(next).amount(), random.nextDouble());
      }
      FILES.writeProgress(run, file);
      assertThat(FILES.readProgress(file, network)).isEqualTo(run);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "csv"})
  void theSamplesAreOneNetwork(String format) {
    Network network = FILES.read(resource("samples/nine-activities." + format));
    assertThat(figures(network)).isEqualTo(figures(Fixtures.nine()));
    assertThat(network.activities()).hasSize(9);
    assertThat(network.activity("9").levels().get(0).duration())
        .hasToString("triangular(min 0.5, mode 1.25, max 2.5)");
    assertThat(network.warnings()).isEmpty();
  }

  /** The files in format-1 stand for those that users have stored. Never change them. */
  @ParameterizedTest
  @ValueSource(strings = {"json", "xml", "csv", "tsv"})
  void storedNetworksStillOpen(String format) {
    Network network = FILES.read(resource("format-1/network." + format));
    assertThat(contents(network))
        .isEqualTo(contents(FILES.read(resource("format-1/network.json"))));
    assertThat(network.dueDate()).isEqualTo(9.125);
    assertThat(network.budget()).hasToString("money=14.5,fuel=3");
    assertThat(network.node("cancelled").weight()).isZero();
    assertThat(network.activity("build").name()).isEqualTo("=Build, \"fast\"");
    assertThat(network.activity("build").levels().get(1).duration().mean()).isEqualTo(2.875);
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv"})
  void storedPlansAndProgressStillOpen(String format) {
    Network network = FILES.read(resource("format-1/network.json"));
    assertThat(FILES.readPlan(resource("format-1/plan." + format), network).level("build").name())
        .hasValue("overtime");
    assertThat(FILES.readProgress(resource("format-1/progress." + format), network))
        .isEqualTo(Run.start(network).after("build", Amount.parse("money=6.5,fuel=1"), 3.125));
  }

  @Test
  void whatWouldNotComeBackIsRefused() {
    Distribution one = Distributions.constant(1);
    assertThatThrownBy(() -> written(single("a", Distribution.of(0, 1, t -> t)), "json"))
        .hasMessageContaining("no type");
    assertThatThrownBy(() -> written(single("a ", one), "csv")).hasMessageContaining("space");
    assertThatThrownBy(() -> written(single("a\1b", one), "xml")).hasMessageContaining("control");
    assertThatThrownBy(() -> written(single("a\0b", one), "csv")).hasMessageContaining("zero");
    assertThatThrownBy(() -> written(single("a\uD800b", one), "json")).hasMessageContaining("half");
  }

  @Test
  void drawingsKeepNamesAsText() {
    assertThat(
            new String(written(single("a\"]; \\N &lt;", Distributions.constant(1)), "dot"), UTF_8))
        .startsWith("digraph network {")
        .contains("n0 -> n1 [label=\"a\\\"]; \\\\N &amp;lt;\\n1\"];")
        .contains("n1 [label=\"t\", peripheries=2];");
  }

  private static Network single(String id, Distribution duration) {
    return Network.builder()
        .dueDate(1)
        .budget(1)
        .activity(id, "s", "t", a -> a.level(1, duration))
        .build();
  }
}
