package org.asn.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.asn.internal.wording.Wording;
import org.asn.optimizer.Rule;

/** Words a policy's rules for the terminal. */
final class RulesView {
  /** About one screen. */
  private static final int SHOWN_RULES = 40;

  private RulesView() {}

  /** Prints the likeliest rules of the activities that have a choice. */
  static void print(Console console, List<Rule> rules, Wording words) {
    List<Rule> choices =
        rules.stream().filter(rule -> rule.activity().levels().size() > 1).toList();
    if (choices.isEmpty()) {
      console.println("No " + words.noun(true) + " that can happen has a choice of levels.");
      return;
    }
    Set<Rule> likely =
        choices.stream()
            .sorted(Comparator.comparingDouble(Rule::chance).reversed())
            .limit(SHOWN_RULES)
            .collect(Collectors.toSet());
    console.println("Rules (for each " + words.noun(true) + ", take the first that fits)");
    for (int i = 0; i < choices.size(); i++) {
      Rule rule = choices.get(i);
      if (likely.contains(rule)) {
        boolean only = !sharesRound(choices, i, i - 1) && !sharesRound(choices, i, i + 1);
        console.println(
            "  at "
                + Wording.activity(rule.activity())
                + round(rule)
                + (only ? "" : " with " + words.amount(rule.budgetLeft()) + " left")
                + ": give "
                + bands(rule, words));
      }
    }
    if (choices.size() > SHOWN_RULES) {
      console.println(
          "  These are the "
              + SHOWN_RULES
              + " likeliest of "
              + choices.size()
              + " rules; --out FILE saves them all.");
    }
  }

  private static boolean sharesRound(List<Rule> rules, int one, int other) {
    return other >= 0
        && other < rules.size()
        && rules.get(one).activity().equals(rules.get(other).activity())
        && rules.get(one).timesDone().equals(rules.get(other).timesDone());
  }

  /** Words the round, as in "[round 2, no redraw yet]". */
  private static String round(Rule rule) {
    StringJoiner text = new StringJoiner(", ", " [", "]").setEmptyValue("");
    Integer own = rule.timesDone().get(rule.activity());
    if (own != null) {
      text.add("round " + (own + 1));
    }
    rule.timesDone()
        .forEach(
            (activity, times) -> {
              if (!activity.equals(rule.activity())) {
                text.add(
                    switch (times) {
                      case 0 -> "no " + activity.id() + " yet";
                      case 1 -> activity.id() + " done once";
                      default -> activity.id() + " done " + times + " times";
                    });
              }
            });
    return text.toString();
  }

  /** Words the bands from the least time left upward, so that each needs only one threshold. */
  private static String bands(Rule rule, Wording words) {
    StringBuilder text = new StringBuilder();
    String remain = (words.unit().isEmpty() ? " time units" : "") + " remain";
    for (int i = rule.bands().size() - 1; i > 0; i--) {
      Rule.Band band = rule.bands().get(i);
      text.append(words.priced(rule.activity(), band.level()));
      if (band.maxTimeLeft() <= 0) {
        text.append(" if already late");
      } else {
        text.append(" if under ").append(words.time(band.maxTimeLeft())).append(remain);
        remain = "";
      }
      text.append(i == 1 ? ", else " : ", ");
    }
    return text + words.priced(rule.activity(), rule.bands().get(0).level());
  }
}
