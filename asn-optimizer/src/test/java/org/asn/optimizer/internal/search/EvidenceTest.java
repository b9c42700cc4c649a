package org.asn.optimizer.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.asn.evaluation.Estimate;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EvidenceTest {
  private final Evidence evidence = new Evidence(Settings.defaults());

  @ParameterizedTest
  @CsvSource({
    "0.5, 0, false",
    "0.6000000005, 0, false",
    "0.600000002, 0, true",
    "0.399999998, 0, true",
    "0.3999999995, 0, false",
    "0.65, 0.06, false",
    "0.65, 0.04, true",
    "0.35, 0.06, false",
    "0.35, 0.04, true"
  })
  void aFigureContradictsLimitsThatItsErrorCannotReach(double value, double error, boolean does) {
    evidence.expected(Estimate.of(value, error), 0.4, 0.6);
    assertThat(evidence.isContradicted()).isEqualTo(does);
    assertThat(evidence.objection().isPresent()).isEqualTo(does);
  }

  @Test
  void intervalsThatOnlyTouchStillOverlap() {
    evidence.expected(Estimate.of(0.5, 0), 0.5 + SearchContext.TIE, 0.5 - SearchContext.TIE);
    evidence.compared(Estimate.of(0.5, Evidence.PRECISE), Estimate.of(0.5, Evidence.PRECISE));
    assertThat(evidence.objection()).isEmpty();
    evidence.compared(Estimate.of(0.5, 0.125), Estimate.of(0.75, 0.125));
    assertThat(evidence.objection()).contains(Evidence.TOO_CLOSE);
  }

  @Test
  void roundingIsRelativeForALargeObjective() {
    evidence.expected(Estimate.of(1000 + 1e-7, 0), 0, 1000);
    assertThat(evidence.isContradicted()).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "0, 2e-7, false",
    "0, 3e-7, true",
    "0.19, 0.1, true",
    "-0.19, 0.1, true",
    "0.21, 0.1, false"
  })
  void coarseFiguresThatOverlapAreTooClose(double difference, double error, boolean close) {
    evidence.compared(Estimate.of(0.5, error), Estimate.of(0.5 + difference, error));
    evidence.compared(Estimate.of(0, 0), Estimate.of(1, 0));
    assertThat(evidence.objection().equals(Optional.of(Evidence.TOO_CLOSE))).isEqualTo(close);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 1000})
  void aFigureThatDependsOnTheNumberOfSamplesIsSampled(int samples) {
    Evidence own = new Evidence(Settings.defaults().withSamples(samples));
    own.restsOn(Estimate.of(1, 1.0 / samples), given -> Estimate.of(1, 1.0 / given.samples()));
    assertThat(own.objection().orElseThrow()).contains("sampling");
  }

  @Test
  void anEvaluatorIsAskedAgainOnlyOnceAndOnlyIfItIsCoarse() {
    AtomicInteger asked = new AtomicInteger();
    for (double error : new double[] {Evidence.PRECISE, 0.1, 0.01}) {
      Estimate figure = Estimate.of(0.5, error);
      evidence.restsOn(
          figure,
          settings -> {
            asked.incrementAndGet();
            return figure;
          });
      assertThat(asked).hasValue(error < 0.01 ? 0 : 1);
    }
    assertThat(evidence.coarsest()).isEqualTo(0.1);
    assertThat(evidence.objection()).isEmpty();
  }
}
