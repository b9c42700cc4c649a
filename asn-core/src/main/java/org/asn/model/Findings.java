package org.asn.model;

import java.util.ArrayList;
import java.util.List;
import org.asn.internal.text.Text;

/** The errors and warnings that the checks of one draft have found. */
final class Findings {
  /** How far probabilities may be from adding up to 1, with room for binary rounding. */
  private static final double MOST_RESCALED = 0.01 + 1e-12;

  /** Sums this close to 1 differ from it only by binary rounding. */
  private static final double ROUNDING = 1e-12;

  final List<Problem> errors;
  final List<Problem> warnings;

  Findings(NetworkBuilder draft) {
    errors = new ArrayList<>(draft.errors);
    warnings = new ArrayList<>(draft.warnings);
  }

  void error(String place, String cause, String fix) {
    errors.add(Problem.of(place, cause, fix));
  }

  void warn(String place, String cause, String fix) {
    warnings.add(Problem.of(place, cause, fix));
  }

  /** Returns whether a figure is from 0 to 1, and reports it if not. */
  boolean isChance(String place, String what, double value) {
    boolean valid = value >= 0 && value <= 1;
    if (!valid) {
      error(
          place,
          what + " is " + Text.number(value),
          "Give a number from 0 to 1, such as 0.75 for 75%");
    }
    return valid;
  }

  /** Checks the sum of the probabilities of which one must come true, and returns their divisor. */
  double divisor(String place, String subject, List<ActivityBuilder> options, String fix) {
    double sum = 0;
    for (ActivityBuilder option : options) {
      sum += option.probability == null ? 1 : option.probability;
    }
    if (Math.abs(sum - 1) <= ROUNDING) {
      return 1;
    }
    List<String> ids = options.stream().map(option -> option.id).toList();
    String cause =
        "the probabilities of "
            + subject
            + " ("
            + Text.abridge(ids, ", ", 8)
            + ") add up to "
            + Text.number(sum);
    if (!isAboutOne(sum)) {
      error(place, cause, fix);
    } else {
      warn(place, cause, "They were rescaled to add up to 1");
    }
    return sum;
  }

  static boolean isAboutOne(double sum) {
    return Math.abs(sum - 1) <= MOST_RESCALED;
  }

  void throwAny() {
    Validator.throwAny(errors);
  }
}
