package org.asn.model;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.exponential;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkBuilderTest {
  private static final Consumer<ActivityBuilder> PLAIN = a -> a.level(1, constant(1));

  private static NetworkBuilder draft() {
    return Network.builder().dueDate(5).budget(9);
  }

  @Test
  void listsAllProblemsAtOnce() {
    NetworkBuilder builder =
        Network.builder()
            .budget(Amount.of("money", 3))
            .activity(
                "a",
                "start",
                "tested",
                a -> a.place("line 4").level(Amount.of("mony", 1), constant(1)))
            .activity("a", "testd", "end", a -> {})
            .node("ned", n -> n.weight(-1));
    assertThatThrownBy(builder::build)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(
            "due date is missing",
            "line 4, activity 'a'",
            "Did you mean 'money'?",
            "same id",
            "no levels",
            "Did you mean 'tested'?",
            "Did you mean 'end'?",
            "weight is -1");
  }

  @Test
  void printsALoopAsItsNodes() {
    NetworkBuilder builder =
        draft()
            .activity("a", "s", "x", PLAIN)
            .activity("b", "x", "y", PLAIN)
            .activity("c", "y", "z", PLAIN)
            .activity("d", "z", "x", PLAIN);
    assertThatThrownBy(builder::build).hasMessageContaining("x > y > z > x");
  }

  @ParameterizedTest
  @CsvSource({"0.49, true", "0.51, true", "0.489, false", "0.511, false"})
  void rescalesProbabilitiesThatAreOffByAHundredthAtMost(double second, boolean accepted) {
    NetworkBuilder builder =
        draft()
            .activity("a", "s", "t", PLAIN.andThen(a -> a.probability(0.5)))
            .activity("b", "s", "t", PLAIN.andThen(a -> a.probability(second)));
    if (accepted) {
      assertThat(builder.build().activity("a").probability())
          .isCloseTo(0.5 / (0.5 + second), within(1e-15));
      assertThat(builder.build().warnings().toString()).contains("rescaled");
    } else {
      assertThatThrownBy(builder::build).hasMessageContainingAll("node 's'", "add up to");
    }
  }

  @Test
  void warnsOfADominatedLevelButNotOfOneThatIsOnlySlowerOnAverage() {
    Network network =
        draft()
            .activity("waste", "s", "m", a -> a.level(1, uniform(1, 2)).level(2, uniform(1, 3)))
            .activity("steady", "m", "t", a -> a.level(1, exponential(2)).level(2, constant(2.5)))
            .build();
    assertThat(network.warnings()).singleElement().asString().contains("waste", "dominated");
    assertThat(network.withDueDate(0.5).warnings().toString()).contains("no plan can meet");
  }

  @Test
  void amountsAreExactDecimals() {
    assertThat(Amount.of(0.1).plus(Amount.of(0.2))).isEqualTo(Amount.parse("0.300"));
    assertThat(Amount.parse(" money = 1400, fuel=3.50")).hasToString("money=1400,fuel=3.5");
    for (String bad : List.of("", "1,5", "a=1,a=2", "=3", "a=1,2", "NaN", "1e999")) {
      assertThatThrownBy(() -> Amount.parse(bad)).isInstanceOf(InvalidInputException.class);
    }
  }

  @Test
  void aRunIsAValueThatAddsUpInDecimal() {
    Network network =
        draft().dueDate(0.3).activity("a", "s", "m", PLAIN).activity("b", "m", "t", PLAIN).build();
    Run start = Run.start(network);
    Run end = start.after("a", 7.5, 0.1).after("b", 2, 0.2);
    assertThat(end.timeLeft()).isZero();
    assertThat(end.isLate()).isFalse();
    assertThat(end.budgetLeft()).isEqualTo(Amount.of(-0.5));
    Run restored = start;
    for (Step step : end.steps()) {
      restored = restored.after(step.activity().id(), step.spent(), step.time());
    }
    assertThat(restored).isEqualTo(end).isNotEqualTo(start);
    assertThatThrownBy(() -> start.after("b", 1, 1))
        .hasMessageContainingAll("'b' cannot come next", "is 'a'");
    assertThatThrownBy(() -> end.after("b", 1, 1)).hasMessageContaining("already finished");
    assertThatThrownBy(() -> start.after("a", -1, Double.NaN))
        .hasMessageContainingAll("negative", "NaN");
  }
}
