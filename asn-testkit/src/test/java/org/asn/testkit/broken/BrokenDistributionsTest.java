package org.asn.testkit.broken;

import static org.asn.distribution.Distributions.uniform;
import static org.asn.testkit.broken.Checks.assertFailsOnly;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.asn.distribution.Distribution;
import org.asn.distribution.Parameters;
import org.asn.distribution.PointMass;
import org.asn.testkit.DistributionTypeContract;
import org.asn.testkit.minimal.BentType;
import org.asn.testkit.minimal.Contracts;
import org.junit.jupiter.api.Test;

class BrokenDistributionsTest {
  /** A right distribution, of which each test spoils one method. */
  private static class Copy implements Distribution {
    final Distribution right;

    Copy(Distribution right) {
      this.right = right;
    }

    @Override
    public double cdf(double time) {
      return right.cdf(time);
    }

    @Override
    public double min() {
      return right.min();
    }

    @Override
    public double max() {
      return right.max();
    }
  }

  private static DistributionTypeContract spoilt(UnaryOperator<Distribution> spoil) {
    return new Contracts.OfType(
        new BentType() {
          @Override
          public Distribution create(Parameters parameters) {
            return spoil.apply(super.create(parameters));
          }
        });
  }

  @Test
  void aNameThatCannotBeTyped() {
    BentType type =
        new BentType() {
          @Override
          public String name() {
            return "My Type";
          }
        };
    assertFailsOnly(new Contracts.OfType(type), "hasAUsableName");
  }

  @Test
  void aMissingServiceEntry() {
    DistributionTypeContract contract =
        new Contracts.OfType(new BentType()) {
          @Override
          protected boolean hasServiceEntry() {
            return true;
          }
        };
    assertFailsOnly(contract, "isDiscovered");
  }

  @Test
  void aListParameterThatIsNoParameter() {
    BentType type =
        new BentType() {
          @Override
          public Set<String> listParameterNames() {
            return Set.of("values");
          }
        };
    assertFailsOnly(new Contracts.OfType(type), "declaresItsParameters");
  }

  @Test
  void anotherDistributionThanMeant() {
    assertFailsOnly(spoilt(d -> uniform(0, d.max())), "matchesKnownValues");
  }

  @Test
  void aFormulaUsedOutsideTheSupport() {
    UnaryOperator<Distribution> spoil =
        d ->
            new Copy(d) {
              @Override
              public double cdf(double time) {
                return time < -0.5 ? time : right.cdf(time);
              }
            };
    assertFailsOnly(spoilt(spoil), "staysWithinItsSupport");
  }

  @Test
  void aDip() {
    UnaryOperator<Distribution> spoil =
        d ->
            new Copy(d) {
              @Override
              public double cdf(double time) {
                return right.cdf(time) - (time > 2.5001 && time < 2.5009 ? 1e-4 : 0);
              }

              @Override
              public double mean() {
                return right.mean();
              }
            };
    assertFailsOnly(spoilt(spoil), "cdfNeverFalls");
  }

  @Test
  void aQuantileThatLosesItsTail() {
    UnaryOperator<Distribution> spoil =
        d ->
            new Copy(d) {
              @Override
              public double quantile(double probability) {
                return right.quantile(Math.min(probability, 0.9999));
              }
            };
    assertFailsOnly(spoilt(spoil), "quantileInvertsCdf");
  }

  @Test
  void aDeviationGivenAsTheVariance() {
    UnaryOperator<Distribution> spoil =
        d ->
            new Copy(d) {
              @Override
              public double variance() {
                return Math.sqrt(right.variance());
              }
            };
    assertFailsOnly(spoilt(spoil), "momentsAgreeWithCdf", "matchesKnownValues");
  }

  @Test
  void drawsOfAnotherShape() {
    assertFailsOnly(drawing((d, random) -> random.nextDouble(d.max())), "samplesFollowCdf");
  }

  @Test
  void drawsFromAGeneratorOfItsOwn() {
    Random own = new Random(1);
    assertFailsOnly(drawing((d, random) -> d.sample(own)), "isRepeatable");
  }

  private static DistributionTypeContract drawing(
      BiFunction<Distribution, RandomGenerator, Double> draw) {
    return spoilt(
        d ->
            new Copy(d) {
              @Override
              public double sample(RandomGenerator random) {
                return draw.apply(right, random);
              }
            });
  }

  @Test
  void aPointMassThatIsNotThere() {
    UnaryOperator<Distribution> spoil =
        d ->
            new Copy(d) {
              @Override
              public List<PointMass> pointMasses() {
                return List.of(PointMass.of(2, 0.1));
              }
            };
    assertFailsOnly(spoilt(spoil), "declaredJumpsAndKinksAreInPlace");
  }

  @Test
  void aNegativeParameterLetThrough() {
    BentType type =
        new BentType() {
          @Override
          public Distribution create(Parameters parameters) {
            return parameters.number("at") < 0
                ? Distribution.of(0, 1, time -> 1 - time)
                : super.create(parameters);
          }
        };
    assertFailsOnly(new Contracts.OfType(type), "refusesInvalidParameters");
  }

  @Test
  void aRefusalOfTheWrongKind() {
    BentType type =
        new BentType() {
          @Override
          public Distribution create(Parameters parameters) {
            if (!parameters.has("max")) {
              throw new IllegalStateException("no max");
            }
            return super.create(parameters);
          }
        };
    assertFailsOnly(new Contracts.OfType(type), "refusesInvalidParameters");
  }
}
