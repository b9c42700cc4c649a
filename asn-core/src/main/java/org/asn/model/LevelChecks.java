package org.asn.model;

import java.util.List;
import java.util.Optional;
import org.asn.distribution.Definition;
import org.asn.distribution.Distribution;
import org.asn.internal.distribution.DistributionCheck;
import org.jspecify.annotations.Nullable;

/** Checks one activity's levels. */
final class LevelChecks {
  private LevelChecks() {}

  static void check(ActivityBuilder activity, @Nullable Amount budget, Findings findings) {
    if (activity.levels.isEmpty() && !activity.incomplete) {
      findings.error(
          activity.where(), "it has no levels", "Add a level with a resource and a duration");
    }
    for (int i = 0; i < activity.levels.size(); i++) {
      ActivityBuilder.Option level = activity.levels.get(i);
      String which = "level " + (i + 1);
      Amount known = budget == null ? level.amount() : budget;
      for (Problem problem :
          Validator.checkAmount(which, Validator.named(level.amount(), known), known)) {
        findings.errors.add(problem.at(activity.where()));
      }
      Distribution duration = level.duration();
      if (!(duration.min() >= 0 && duration.min() <= duration.max())
          || Double.isInfinite(duration.min())) {
        findings.error(
            activity.where(),
            which + " lasts from " + duration.min() + " to " + duration.max(),
            "A duration needs a finite min of 0 or more, and a max that is not below it");
      } else {
        for (Problem problem : DistributionCheck.problems(duration)) {
          findings.errors.add(problem.at(activity.where() + ", " + which));
        }
      }
      if (level.chance() != 1) {
        findings.isChance(activity.where(), "the chance of " + which, level.chance());
      }
      for (String warning : duration.warnings()) {
        findings.warn(activity.where() + ", " + which, warning, "");
      }
    }
    if (activity.step != null && activity.step.signum() <= 0) {
      findings.error(
          activity.where(),
          "its step is " + activity.step.toPlainString(),
          "Give an amount above 0");
    }
  }

  /** Checks that there is a duration for every amount between a continuous activity's levels. */
  static void checkRange(Activity activity, ActivityBuilder given, Findings findings) {
    List<Level> levels = activity.levelsByAmount();
    for (int i = 1; i < levels.size() && activity.isContinuous(); i++) {
      Optional<Definition> low = levels.get(i - 1).impact().definition();
      Optional<Definition> high = levels.get(i).impact().definition();
      String pair =
          "it is continuous, but its levels at " + levels.get(i - 1) + " and " + levels.get(i);
      if (levels.get(i - 1).amount().equals(levels.get(i).amount())) {
        findings.error(given.where(), pair + " cost the same", "Keep one of them");
      } else if (low.isEmpty() || high.isEmpty() || !low.get().isLike(high.get())) {
        findings.error(
            given.where(),
            pair + " give their durations in different ways",
            "Give both the same type of distribution, with the same parameters");
      }
    }
  }
}
