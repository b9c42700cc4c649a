package org.asn.optimizer.internal.frontier;

import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.asn.evaluation.Assessment;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.junit.jupiter.api.Test;

class FixedPointTest {
  /** On time with a chance of 0.6, at an ending that is worth 0.9. */
  private static final Assessment PLAN =
      Asn.create()
          .evaluate(
              Network.builder()
                  .dueDate(6)
                  .budget(0)
                  .activity("a", "s", "e", a -> a.level(0, uniform(0, 10)))
                  .node("e", n -> n.weight(0.9))
                  .build()
                  .cheapestPlan());

  @Test
  void aBoundThatThePlanHasPassedTakesTheProofWithIt() {
    FixedPoint point = FixedPoint.checked(PLAN, true, 0.5399);
    assertThat(point.isProven()).isFalse();
    assertThat(point.upperBound()).isEqualTo(0.9);
    assertThat(new PolicyPoint(0.53, 0.52, 0.5399).beside(PLAN).most()).isEqualTo(0.9);
  }

  @Test
  void aBoundThatHoldsIsKept() {
    assertThat(FixedPoint.checked(PLAN, true, 0.5400001))
        .isEqualTo(new FixedPoint(PLAN, true, 0.5400001));
  }

  @Test
  void aPolicyIsShownAboveAPlanOnlyIfItMeasurablyIs() {
    assertThat(new PolicyPoint(0.5402, 0.5401, 0.5403).beside(PLAN).value()).isEqualTo(0.5402);
    PolicyPoint level = new PolicyPoint(0.5402, 0.5399, 0.5405).beside(PLAN);
    assertThat(level.value()).isEqualTo(PLAN.objective());
    assertThat(level.error()).isCloseTo(0.0005, within(1e-8));
  }
}
