package org.asn.optimizer.internal.grid;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.normal;
import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.asn.distribution.Distribution;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.SearchStopped;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

/** The error bounds on one small grid: against closed forms, and the laws that they must obey. */
class ErrorBoundsTest {
  private static final Effort EFFORT = new Effort(Settings.defaults(), () -> false);

  /** With this due date, the 60 cells have a width of 1. */
  private static final double DUE = 60.5;

  private static final Distribution KINKED = uniform(40.5, DUE);
  private static final Distribution BELL = normal(55, 4);

  private static NetworkBuilder builder() {
    return Network.builder().dueDate(DUE).budget(99);
  }

  /** Returns activities in a row, each with the levels given. */
  private static Network chain(Distribution[]... activities) {
    NetworkBuilder builder = builder();
    for (int i = 0; i < activities.length; i++) {
      Distribution[] levels = activities[i];
      builder.activity(
          "a" + i,
          "n" + i,
          "n" + (i + 1),
          a -> {
            for (int level = 0; level < levels.length; level++) {
              a.level(level, levels[level]);
            }
          });
    }
    return builder.build();
  }

  private static Distribution[] levels(Distribution... levels) {
    return levels;
  }

  private static Network fork(Distribution first, Distribution second) {
    return builder()
        .activity("start", "s", "m", a -> a.level(0, constant(0)))
        .activity("a", "m", "t", a -> a.probability(0.25).level(0, first))
        .activity("b", "m", "u", a -> a.probability(0.75).level(0, second))
        .node("t", n -> n.weight(2))
        .build();
  }

  private static SpectralErrorBound spectral(Network network, boolean eachPath) {
    FlatNetwork flat = new FlatNetwork(network);
    PlanSpace space = new PlanSpace(flat);
    space.tighten();
    TimeGrid grid = TimeGrid.centred(flat, Rounding.QUINTIC, 60, 1e-13);
    Goal goal = eachPath ? Goal.anySink(flat) : Goal.whole(flat);
    return new SpectralErrorBound(grid, goal, space, eachPath, EFFORT);
  }

  private static SpectralErrorBound spectral(Distribution... path) {
    Distribution[][] activities = new Distribution[path.length][];
    Arrays.setAll(activities, i -> levels(path[i]));
    return spectral(chain(activities), false);
  }

  private static double local(SpectralErrorBound spectral) {
    return LocalErrorBound.of(spectral, 0, 1e9, EFFORT);
  }

  private static double error(SpectralErrorBound spectral, double truth) {
    int[] plan = spectral.goal.flat.firstLevel;
    return Math.abs(new ForwardBackwardPass(spectral.coarse, spectral.goal, plan).value - truth);
  }

  @Test
  void theTransformsAreThoseOfTheDefinition() {
    SplittableRandom random = new SplittableRandom(1);
    Row coarse = new Row(-3, random.doubles(40).toArray(), 0, 0);
    Row fine = new Row(5, random.doubles(90).toArray(), 0, 0);
    Spectra spectra = new Spectra(spectral(BELL).coarse, 16);
    spectra.of(fine, coarse);
    spectra.of(coarse, fine);
    for (int k = 1; k <= 16; k++) {
      double[] rough = k <= 8 ? transform(coarse, 2 * Math.PI * k / 16) : new double[2];
      double[] better = transform(fine, Math.PI * k / 16);
      assertThat(spectra.coarse[k]).isCloseTo(Math.hypot(rough[0], rough[1]), within(1e-11));
      assertThat(spectra.fine[k]).isCloseTo(Math.hypot(better[0], better[1]), within(1e-11));
      assertThat(spectra.difference[k])
          .isCloseTo(Math.hypot(rough[0] - better[0], rough[1] - better[1]), within(1e-11));
    }
  }

  private static double[] transform(Row mass, double frequency) {
    double[] sum = new double[2];
    for (int cell = mass.start; cell < mass.end(); cell++) {
      sum[0] += mass.at(cell) * Math.cos(frequency * cell);
      sum[1] += mass.at(cell) * Math.sin(frequency * cell);
    }
    return sum;
  }

  /** For one plan on one path, the recursion can be written out. */
  @Test
  void theSpectralBoundIsItsFormula() {
    // The deviation is 17.3 cells, and twelve times that rounds up to 256 frequencies.
    SpectralErrorBound bound = spectral(uniform(0, 59.9), uniform(0.3, 1.4));
    int size = 256;
    double sum = 0;
    double corners = 0;
    double squares = 0;
    for (int k = 1; k <= size; k++) {
      double frequency = 2 * Math.PI * k / size;
      boolean held = 2 * k <= size;
      double rest = 1;
      double error = held ? Math.abs(1 - TimeGrid.finishResponse(frequency)) : 1;
      for (int level = 1; level >= 0; level--) {
        double[] g =
            held ? transform(bound.coarse.kernel(level).asRow(), frequency) : new double[2];
        double[] f = transform(bound.fine.kernel(level).asRow(), frequency / 2);
        error = Math.hypot(f[0] - g[0], f[1] - g[1]) * rest + Math.hypot(g[0], g[1]) * error;
        rest *= Math.hypot(f[0], f[1]);
      }
      double term = (held ? 1.25 : 4) * error / (Math.PI * k);
      sum += term;
      corners += 4 * k >= size ? term : 0;
      squares += term * Math.min(1, error / rest);
    }
    assertThat(bound.atSource()).isCloseTo(sum, withinPercentage(1e-7));
    assertThat(bound.fromCorners()).isCloseTo(corners, withinPercentage(1e-7));
    assertThat(bound.tailRatio()).isCloseTo(10 * Math.sqrt(squares), withinPercentage(1e-7));
    assertThat(bound.after(0, bound.coarse.start(), bound.fine.start(), 0))
        .isCloseTo(sum, withinPercentage(1e-7));
  }

  @Test
  void theFinishRespondsAsItsWeightsDo() {
    TimeGrid grid = spectral(BELL).coarse;
    for (double frequency : new double[] {0.3, 1, 3}) {
      double sum = 1 / (2 * Math.sin(frequency / 2));
      for (int cell = grid.last - 1; cell <= grid.last; cell++) {
        sum += 2 * (grid.finish(1).at(cell) - 1) * Math.sin(frequency * (grid.last + 0.5 - cell));
      }
      assertThat(TimeGrid.finishResponse(frequency)).isCloseTo(frequency * sum, within(1e-14));
    }
    assertThat(TimeGrid.finishResponse(0.1)).isCloseTo(1, within(1e-9));
  }

  /**
   * After many constants, the coarse grid's error is far more than the fine mass's corners show.
   */
  @Test
  void theLocalBoundOfOnePathIsFourDifferencesAndACorner() {
    for (double mean : new double[] {39, 40, 41, 42, 43, 44, 45}) {
      Distribution[] path = new Distribution[13];
      Arrays.fill(path, constant(1.5));
      path[0] = normal(mean, 3);
      SpectralErrorBound bound = spectral(path);
      Row mass =
          new ForwardBackwardPass(bound.coarse, bound.goal, bound.goal.flat.firstLevel)
              .arrivals[13];
      Distribution truth = normal(mean + 18, 3);
      double most = 0;
      for (int shift = -1; shift <= 1; shift++) {
        double value = bound.coarse.finish(1).moved(shift).weigh(mass);
        most = Math.max(most, Math.abs(value - truth.cdf(DUE + shift)));
      }
      double corner = 0;
      for (double time = DUE - 3.75; time < DUE + 0.9; time += 0.5) {
        double[] weights = {1, -6, 15, -20, 15, -6, 1};
        double sum = 0;
        for (int i = 0; i < weights.length; i++) {
          sum += weights[i] * truth.cdf(time + i / 2.0);
        }
        corner = Math.max(corner, Math.abs(sum));
      }
      assertThat(local(bound))
          .isCloseTo(Math.min(bound.atSource(), 4 * most + corner), withinPercentage(1));
    }
  }

  @Test
  void bothBoundsStopWhenAsked() {
    Effort over = new Effort(Settings.defaults(), () -> true);
    SpectralErrorBound bound = spectral(KINKED);
    assertThatThrownBy(() -> LocalErrorBound.of(bound, 0, 1e9, over))
        .isInstanceOf(SearchStopped.class);
    assertThatThrownBy(
            () -> new SpectralErrorBound(bound.coarse, bound.goal, bound.space, false, over))
        .isInstanceOf(SearchStopped.class);
  }

  @Test
  void aLateMassFadesOutBeforeTheHorizon() {
    TimeGrid grid = spectral(BELL).coarse;
    Spectra spectra = new Spectra(grid, 16);
    int[] cells = {68, 102, 136, grid.horizon - 2};
    double[] kept = {1, 0.5, 0, 0};
    for (int i = 0; i < cells.length; i++) {
      spectra.of(new Row(cells[i], new double[] {1}, 0, 0), Row.ZERO);
      assertThat(spectra.coarse[1]).isCloseTo(kept[i], within(4e-6));
    }
    assertThat(spectral(uniform(0, 900)).fromCorners())
        .isCloseTo(spectral(uniform(0, 1800)).fromCorners() * 2, withinPercentage(1));
  }

  @Test
  void aSmoothBoundIsNearTheLargestErrorOverAllDueDates() {
    double most = 0;
    for (double mean = 52; mean < 69; mean += 1) {
      double truth = normal(mean, 4).cdf(DUE);
      SpectralErrorBound sum = spectral(normal(20, 2.4), normal(mean - 20, 3.2));
      most = Math.max(most, error(sum, truth));
      assertThat(local(sum)).isBetween(error(sum, truth), sum.atSource());
    }
    SpectralErrorBound sum = spectral(normal(20, 2.4), normal(40, 3.2));
    assertThat(sum.atSource() / most).isBetween(1.2, 1.6);
    assertThat(sum.fromCorners()).isLessThan(sum.atSource() / 1000);
    // For a normal chance, the root of the integral of error^2 / size is twelve times its error.
    assertThat(sum.tailRatio() / sum.atSource()).isBetween(105.0, 130.0);
  }

  @Test
  void aKinkOnTheDueDateIsBoundedClosely() {
    SpectralErrorBound kink = spectral(KINKED);
    assertThat(kink.atSource() / error(kink, 1)).isBetween(1.2, 3.0);
    assertThat(kink.fromCorners() / kink.atSource()).isBetween(0.95, 1.0);
    assertThat(local(kink) / error(kink, 1)).isBetween(1.2, 3.0);
    assertThat(kink.tailRatio() * kink.tailRatio() / kink.atSource()).isBetween(80.0, 100.0);
  }

  @Test
  void aKinkCountsOnlyWhereItMeetsTheDueDate() {
    SpectralErrorBound away = spectral(uniform(45, 75));
    assertThat(away.atSource()).isGreaterThan(1e-3);
    assertThat(local(away)).isLessThan(1e-12);
    assertThat(LocalErrorBound.of(away, 0, 0, EFFORT)).isCloseTo(away.atSource(), within(1e-15));
    assertThat(LocalErrorBound.of(away, 1, 1e9, EFFORT)).isCloseTo(away.atSource(), within(1e-15));
  }

  @Test
  void whatIsSureToBeEarlyOrLateHasNoError() {
    for (int end = 50; end <= 70; end++) {
      SpectralErrorBound bound = spectral(constant(10), constant(20), constant(end - 30));
      // A sum over cells is corrected in the two cells on each side of the due date.
      boolean near = end >= 59 && end <= 62;
      assertThat(bound.atSource() > 0.5).isEqualTo(near);
      assertThat(local(bound) > 0).isEqualTo(near);
      assertThat(error(bound, end <= DUE ? 1 : 0)).isLessThanOrEqualTo(local(bound) + 1e-15);
    }
    // A jump's own size is found wherever near the due date it lies.
    for (double at = 58; at <= 63; at += 0.25) {
      double place = at;
      Distribution jump = Distribution.of(0, 120, t -> t / 121 + (t < place ? 0 : 0.001));
      assertThat(local(spectral(jump))).isBetween(5e-4, 0.02);
    }
    Distribution[] apart = levels(constant(5), constant(25));
    assertThat(local(spectral(chain(apart, apart, apart), false))).isZero();
    assertThat(spectral(chain(levels(constant(5), constant(90))), false).atSource()).isZero();
  }

  @Test
  void branchesAddUpAndLevelsDoNot() {
    Distribution other = uniform(50.5, DUE);
    double one = spectral(KINKED).atSource();
    double two = spectral(other).atSource();
    SpectralErrorBound both = spectral(fork(KINKED, other), false);
    assertThat(both.atSource()).isCloseTo(0.5 * one + 0.75 * two, withinPercentage(5));
    assertThat(local(both))
        .isCloseTo(
            0.5 * local(spectral(KINKED)) + 0.75 * local(spectral(other)), withinPercentage(5));
    for (SpectralErrorBound worst :
        new SpectralErrorBound[] {
          spectral(fork(KINKED, other), true),
          spectral(fork(other, KINKED), true),
          spectral(chain(levels(BELL, other, KINKED)), false)
        }) {
      assertThat(worst.atSource()).isBetween(two * 0.95, one + two);
      assertThat(local(worst)).isCloseTo(local(spectral(other)), withinPercentage(25));
    }
  }

  /** Each branch must be unfolded twice before its corners turn out to be far away. */
  @Test
  void everyBranchWithACornerIsUnfolded() {
    NetworkBuilder builder = builder();
    for (int i = 0; i < 4; i++) {
      double share = 0.1 * (i + 1);
      builder.activity(
          "a" + i,
          "s",
          "m" + i,
          a -> a.probability(share).level(0, constant(3)).level(1, constant(5.5)));
      builder.activity("b" + i, "m" + i, "t", a -> a.level(0, uniform(40, 70)));
    }
    for (boolean eachPath : new boolean[] {false, true}) {
      SpectralErrorBound bound = spectral(builder.build(), eachPath);
      assertThat(bound.atSource()).isGreaterThan(1e-3);
      assertThat(local(bound)).isLessThan(1e-12);
      double rough = LocalErrorBound.of(bound, 0, 2 * (double) bound.transformWork(), EFFORT);
      assertThat(rough).isGreaterThan(1e-3);
    }
    SpectralErrorBound sum = spectral(builder.build(), false);
    // The likeliest branch goes first, and that is enough for this target.
    assertThat(LocalErrorBound.of(sum, 0.7 * sum.atSource(), 1e9, EFFORT) / sum.atSource())
        .isBetween(0.5, 0.7);
  }

  @Test
  void stepsThatNeitherGridSeesCountOnlyOnPathsOfNothingElse() {
    Distribution stairs = Distribution.of(0, 99, t -> BELL.cdf(Math.floor(32 * t) / 32));
    Distribution half = discrete(new double[] {0, 1}, new double[] {0.5, 0.5});
    SpectralErrorBound sharp = spectral(stairs, half);
    assertThat(sharp.atSource()).isCloseTo(0.6, within(1e-3));
    assertThat(sharp.tailRatio()).isGreaterThan(1);
    double nearby = (BELL.cdf(63.5) + BELL.cdf(62.5) - BELL.cdf(57.5) - BELL.cdf(56.5)) / 2;
    assertThat(local(sharp)).isCloseTo(nearby, withinPercentage(2));
    assertThat(spectral(stairs, uniform(0, 1)).atSource()).isLessThan(1e-4);
    Distribution some = Distribution.of(0, 99, t -> 0.5 + t / 198);
    assertThat(spectral(some, stairs).atSource()).isCloseTo(0.3, within(1e-3));
    Distribution partly = Distribution.of(0, 99, t -> 0.25 + 0.75 * BELL.cdf(t));
    assertThat(Spikes.sharpShare(partly, 1)).isEqualTo(0.25);
    assertThat(Spikes.sharpShare(half, 1)).isEqualTo(1);
    assertThat(Spikes.sharpShare(uniform(5, 5.25), 1)).isEqualTo(1);
    assertThat(Spikes.sharpShare(uniform(5, 5.4), 1)).isZero();
  }

  @Test
  void arrivalsAreRoughUntilASmoothDurationHasPassed() {
    assertThat(spectral(constant(3), uniform(0, 9), normal(40, 4), constant(8)).roughNodes())
        .containsExactly(false, true, true, false, false);
    assertThat(
            spectral(chain(levels(normal(40, 4), uniform(30, 39)), levels(BELL)), false)
                .roughNodes())
        .containsExactly(false, true, false);
  }

  @Test
  void aMarginShrinksInBothTails() {
    CalibratedGrid grid =
        new CalibratedGrid(spectral(BELL).coarse, 1e-5, 1e-4, true, new boolean[2]);
    assertThat(grid.marginAt(0.5)).isEqualTo(1e-5);
    for (double chance : new double[] {1e-4, 1 - 1e-4}) {
      assertThat(grid.marginAt(chance)).isCloseTo(1e-6 + 1e-8 + 1e-11, within(1e-15));
    }
    assertThat(grid.marginAt(-1e-9)).isCloseTo(1e-8 + 1e-11, within(1e-15));
    assertThat(grid.atLeast(0.5)).isEqualTo(0.5 - 1e-5);
    assertThat(CalibratedGrid.plain(grid.grid(), 1e-5, false).atLeast(0.5)).isZero();
  }
}
