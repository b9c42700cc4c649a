package org.asn.optimizer.internal.search;

import java.util.Optional;
import java.util.function.Function;
import org.asn.evaluation.Estimate;
import org.asn.settings.Settings;

/**
 * What the evaluator's figures have said against a proof. A search goes on whatever they say, but
 * it claims a proof only if nothing is noted here. Any thread may add to it.
 */
public final class Evidence {
  /** Four errors of this size fit into a proof's tolerance: two figures, each wrong either way. */
  public static final double PRECISE = SearchContext.PROOF / 4;

  /** The note for a search that ended with plans that it could not tell apart. */
  public static final String TOO_CLOSE =
      "Other plans are too close to this one for the evaluator's error to tell apart.";

  private final Settings settings;
  private boolean contradicted;
  private boolean tooClose;
  private boolean askedForSampling;
  private boolean sampled;
  private double coarsest;

  /** Starts with nothing against a proof. */
  public Evidence(Settings settings) {
    this.settings = settings;
  }

  /**
   * Notes a figure that a decision rests on. The first coarse one is asked for again with other
   * samples, which tells a sampling evaluator from one whose error is a bound.
   */
  public synchronized void restsOn(Estimate figure, Function<Settings, Estimate> source) {
    coarsest = Math.max(coarsest, figure.error());
    if (figure.error() > PRECISE && !askedForSampling) {
      askedForSampling = true;
      Settings others =
          settings.withSeed(settings.seed() + 1).withSamples(settings.samples() == 2 ? 3 : 2);
      sampled = !figure.equals(source.apply(others));
    }
  }

  /** Notes that a figure was taken to be above or below another. */
  public synchronized void compared(Estimate one, Estimate other) {
    double errors = one.error() + other.error();
    tooClose |= errors > 2 * PRECISE && Math.abs(one.value() - other.value()) <= errors;
  }

  /** Holds a figure against the limits that a grid gave for it. */
  public synchronized void expected(Estimate figure, double least, double most) {
    double allowed = figure.error() + SearchContext.TIE * Math.max(1, figure.value());
    if (figure.value() > most + allowed || figure.value() < least - allowed) {
      SearchLog.debug("%s contradicts the limits %.9f and %.9f", figure, least, most);
      contradicted = true;
    }
  }

  /** Returns whether a figure lay outside its limits, so that no bound of the grid's holds. */
  public synchronized boolean isContradicted() {
    return contradicted;
  }

  /** Returns the largest error of a figure that a decision rests on. */
  public synchronized double coarsest() {
    return coarsest;
  }

  /** Returns why there is no proof, as a note for the user, if there is a reason. */
  public synchronized Optional<String> objection() {
    // Sampling comes first, since among many samples a few leave their intervals by chance.
    if (sampled) {
      return Optional.of(
          "Plans were compared by sampling, which proves nothing. An exact evaluator, such as"
              + " quadrature, can give a proof.");
    }
    if (contradicted) {
      return Optional.of(
          "The evaluator's figure for a plan contradicts the search's bound, so neither the bound"
              + " nor a proof is claimed. Check any evaluator or distribution of your own.");
    }
    return tooClose ? Optional.of(TOO_CLOSE) : Optional.empty();
  }
}
