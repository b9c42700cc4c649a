package org.asn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.distribution.PointMass;
import org.junit.jupiter.api.Test;

/** The checks for a {@link DistributionType}. Each runs on all of your {@link #examples}. */
public abstract class DistributionTypeContract extends PluginContract<DistributionType> {
  private static final double ROUNDING = 1e-9;
  private static final double MOMENT_TOLERANCE = 1e-4;
  private static final int DRAWS = 10_000;

  /** By the Dvoretzky-Kiefer-Wolfowitz inequality, right draws stray this far once in 1e8. */
  private static final double DRAW_TOLERANCE = 0.031;

  /** For subclasses. */
  protected DistributionTypeContract() {
    super(DistributionType.class);
  }

  /** Returns at least one example with a known value. Include each form of the parameters. */
  protected abstract List<DistributionExample> examples();

  /** Returns parameters that the type must refuse, besides those that the checks make up. */
  protected List<Parameters> invalidParameters() {
    return List.of();
  }

  /** The parameters' names are distinct, and those that hold lists are declared. */
  @Test
  public void declaresItsParameters() {
    List<String> names = plugin().parameterNames();
    Set<String> lists = plugin().listParameterNames();
    assertEquals(names.size(), Set.copyOf(names).size(), "A name is repeated in " + names);
    assertFalse(names.contains("type"), "Files keep the name 'type' for the type itself");
    assertTrue(names.containsAll(lists), "parameterNames() must include all of " + lists);
    for (DistributionExample example : examples()) {
      for (String name : example.parameters().names()) {
        assertTrue(names.contains(name), "parameterNames() lacks '" + name + "'");
        assertTrue(
            lists.contains(name) || !example.parameters().isList(name),
            "listParameterNames() lacks '" + name + "'");
      }
    }
  }

  /** The figures are those that the examples give. */
  @Test
  public void matchesKnownValues() {
    assertTrue(
        examples().stream().anyMatch(DistributionExample::hasKnownValues),
        "Give at least one example with a known value");
    examples().forEach(example -> example.assertMatches(create(example.parameters())));
  }

  /** The support starts at 0 or later; the distribution function is 0 before it and 1 after it. */
  @Test
  public void staysWithinItsSupport() {
    distributions().forEach(DistributionTypeContract::assertSupport);
  }

  /** The distribution function never falls, and lies from 0 to 1. */
  @Test
  public void cdfNeverFalls() {
    distributions().forEach(DistributionTypeContract::assertRises);
  }

  /** A quantile is the least time at which the distribution function reaches its probability. */
  @Test
  public void quantileInvertsCdf() {
    for (Distribution d : distributions()) {
      for (double p : Survey.probabilities().toArray()) {
        double time = d.quantile(p);
        double before = Survey.justBefore(time);
        double after = time + (time - before);
        assertTrue(
            time >= d.min()
                && time <= d.max()
                && d.cdf(after) >= p - ROUNDING
                && d.cdf(before) <= p + ROUNDING,
            () -> d + ": quantile(" + p + ") is " + time + ", where cdf is " + d.cdf(time));
      }
    }
  }

  /** The mean and the variance are those of the distribution function, infinite ones too. */
  @Test
  public void momentsAgreeWithCdf() {
    for (Distribution d : distributions()) {
      Survey survey = new Survey(d);
      double slack = ROUNDING * d.quantile(0.99);
      assertWithin(survey.mean(), d.mean(), MOMENT_TOLERANCE, 0, "mean() of " + d);
      assertWithin(
          survey.variance(),
          d.variance(),
          10 * MOMENT_TOLERANCE,
          slack * slack,
          "variance() of " + d);
    }
  }

  private static void assertWithin(
      Survey.Range range, double value, double share, double slack, String what) {
    assertTrue(
        value >= range.low() * (1 - share) - slack && value <= range.high() * (1 + share) + slack,
        what + " is " + value + ", but cdf puts it from " + range.low() + " to " + range.high());
  }

  /** Draws follow the distribution function. */
  @Test
  public void samplesFollowCdf() {
    for (Distribution d : distributions()) {
      double[] draws = draws(d, DRAWS).sorted().toArray();
      for (int i = 0; i < DRAWS; i++) {
        double draw = draws[i];
        double share = (i + 0.5) / DRAWS;
        assertTrue(draw >= d.min() && draw <= d.max(), () -> d + " drew " + draw);
        assertTrue(
            d.cdf(draw) >= share - DRAW_TOLERANCE
                && d.cdf(Survey.justBefore(draw)) <= share + DRAW_TOLERANCE,
            () -> d + ": " + share + " of the draws end by " + draw + ", not " + d.cdf(draw));
      }
    }
  }

  /** Declared point masses are jumps of that size; they and the kinks rise within the support. */
  @Test
  public void declaredJumpsAndKinksAreInPlace() {
    for (Distribution d : distributions()) {
      assertInOrder(d, "kinks()", d.kinks());
      assertInOrder(d, "pointMasses()", d.pointMasses().stream().map(PointMass::value).toList());
      for (PointMass mass : d.pointMasses()) {
        double jump = d.cdf(mass.value()) - d.cdf(Survey.justBefore(mass.value()));
        assertEquals(jump, mass.probability(), 1e-6, d + ": the jump at " + mass.value());
      }
    }
  }

  /** Figures are the same on every call and thread, and draws use only the given generator. */
  @Test
  public void isRepeatable() {
    Repeats.assertSameAnswers(
        distributions(),
        d -> draws(d, 200).mapToObj(t -> List.of(t, d.cdf(t), d.quantile(d.cdf(t) / 2))).toList());
  }

  /**
   * The {@link #invalidParameters} are refused with a message. An example with one parameter left
   * out, 0 or negative is refused too, or else still gives a distribution.
   */
  @Test
  public void refusesInvalidParameters() {
    for (Parameters invalid : invalidParameters()) {
      assertTrue(createOrRefuse(invalid).isEmpty(), "It accepted " + invalid);
    }
    for (DistributionExample example : examples()) {
      for (Parameters odd : oddVariants(example.parameters())) {
        Optional<Distribution> accepted = createOrRefuse(odd);
        accepted.ifPresent(DistributionTypeContract::assertSupport);
        accepted.ifPresent(DistributionTypeContract::assertRises);
      }
    }
  }

  private static List<Parameters> oddVariants(Parameters valid) {
    List<Parameters> variants = new ArrayList<>();
    for (String name : valid.names()) {
      Parameters others = Parameters.none();
      for (String other : valid.names()) {
        if (!other.equals(name)) {
          others =
              valid.isList(other)
                  ? others.with(other, valid.list(other))
                  : others.with(other, valid.number(other));
        }
      }
      variants.addAll(List.of(others, others.with(name, 0), others.with(name, -1)));
      if (valid.isList(name)) {
        variants.add(others.with(name, new double[0]));
      }
    }
    return variants;
  }

  private Optional<Distribution> createOrRefuse(Parameters parameters) {
    try {
      plugin().create(parameters);
    } catch (IllegalArgumentException refusal) {
      String message = refusal.getMessage();
      assertTrue(message != null && !message.isBlank(), "No reason for refusing " + parameters);
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new AssertionError("Throw IllegalArgumentException for (" + parameters + ")", e);
    }
    return Optional.of(create(parameters));
  }

  private static void assertSupport(Distribution d) {
    assertTrue(
        d.min() >= 0 && Double.isFinite(d.min()) && d.min() <= d.max(),
        d + " lasts from " + d.min() + " to " + d.max());
    for (double time : new double[] {Survey.justBefore(d.min()), d.min() - 1}) {
      assertEquals(0, d.cdf(time), ROUNDING, d + ": cdf(" + time + "), below the support");
    }
    for (double time : new double[] {d.max(), 2 * d.max() + 1}) {
      assertEquals(1, d.cdf(time), ROUNDING, d + ": cdf(" + time + "), from the support's end on");
    }
    if (Double.isInfinite(d.max())) {
      assertTrue(
          d.cdf(1e30) >= 1 - 1e-6 || d.cdf(1e100) >= 1 - 1e-6,
          d + ": cdf must come close to 1 far out in the tail");
    }
  }

  private static void assertRises(Distribution d) {
    double highest = 0;
    for (double time : new Survey(d).times()) {
      double chance = d.cdf(time);
      if (!(chance >= Math.max(0, highest - ROUNDING) && chance <= 1)) {
        fail(d + ": cdf(" + time + ") is " + chance + ", and was " + highest + " earlier");
      }
      highest = Math.max(highest, chance);
    }
  }

  private static void assertInOrder(Distribution d, String what, List<Double> times) {
    double last = Math.nextDown(d.min());
    for (double time : times) {
      assertTrue(
          time > last && time <= d.max(), () -> d + ": " + what + " must rise within the support");
      last = time;
    }
  }

  private static DoubleStream draws(Distribution d, int count) {
    SplittableRandom random = new SplittableRandom(1);
    return IntStream.range(0, count).mapToDouble(i -> d.sample(random));
  }

  private Distribution create(Parameters parameters) {
    return Distributions.of(plugin(), parameters);
  }

  private List<Distribution> distributions() {
    return examples().stream().map(example -> create(example.parameters())).toList();
  }
}
