package org.asn.io.internal.project;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.model.ActivityBuilder;

/** Completes the chances of outcomes of which one happens, and doubts an ending that sounds bad. */
final class Outcomes {
  /**
   * One outcome as it was read.
   *
   * @param probability NaN if it is blank
   */
  record Outcome(ActivityBuilder builder, String id, int line, double probability) {}

  /** What rounding to a whole percent can add or take. */
  private static final double HALF_A_PERCENT = 0.005;

  /** The model itself rescales a sum that is this close to 1. */
  private static final double CLOSE = 0.01 + 1e-12;

  private static final Pattern FAILURE =
      Pattern.compile(
          "(?i)(?<!\\p{L})(cancel|fail|abort|abandon|reject|stop|kill|terminat|shelv|scrap|no.?go|lost|withdr[ae]w|discontinu|refus|denied|give.?up|unsuccess|not.approved|wind.down|dropped|declined|halt|bankrupt|write.?off|written.off)");

  private Outcomes() {}

  /** Gives a single blank what the others leave, and rescales chances that only rounding spoilt. */
  static void complete(List<Outcome> outcomes, Reading reading, Consumer<String> notes) {
    List<Outcome> blank =
        outcomes.stream().filter(outcome -> Double.isNaN(outcome.probability())).toList();
    BigDecimal sum = BigDecimal.ZERO;
    boolean rounded = true;
    for (Outcome outcome : outcomes) {
      if (!Double.isNaN(outcome.probability())) {
        BigDecimal chance = BigDecimal.valueOf(outcome.probability());
        sum = sum.add(chance);
        rounded &= chance.scale() <= 2 && chance.signum() >= 0;
      }
    }
    double total = sum.doubleValue();
    if (blank.size() == 1 && outcomes.size() > 1 && total >= 0 && total < 1) {
      double rest = BigDecimal.ONE.subtract(sum).doubleValue();
      blank.get(0).builder().probability(rest);
      notes.accept(
          "The blank probability of "
              + Words.quote(blank.get(0).id())
              + " is what the others leave, "
              + Text.number(rest)
              + ".");
    } else if (blank.isEmpty()
        && rounded
        && Math.abs(total - 1) > CLOSE
        && Math.abs(total - 1) <= HALF_A_PERCENT * outcomes.size() + 1e-12
        && total > 0) {
      outcomes.forEach(outcome -> outcome.builder().probability(outcome.probability() / total));
      reading.warning(
          Value.of(Kind.OBJECT, "", List.of(), outcomes.get(0).line()),
          "the probabilities of "
              + Text.abridge(outcomes.stream().map(Outcome::id).toList(), ", ", 8)
              + " add up to "
              + Text.number(total)
              + ", as rounding can explain",
          "They were rescaled to add up to 1");
    }
  }

  /** Returns whether the name of an ending sounds like a failure. */
  static boolean soundsBad(String name) {
    return FAILURE.matcher(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")).find();
  }
}
