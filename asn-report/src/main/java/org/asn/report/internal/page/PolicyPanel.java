package org.asn.report.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.asn.internal.text.Text;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.optimizer.Rule;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.TextBlock;
import org.asn.report.internal.text.Words;

/**
 * One activity's rules as bars: a row for each budget left, banded by the time left. The reader
 * takes the first row that the budget covers, so rules that are not drawn must still have a row,
 * without bands, that catches their budgets.
 */
record PolicyPanel(String name, String round, List<Key> legend, List<Row> rows, Axis axis) {
  private static final int MOST_ROWS = 10;
  private static final int SHORT_DIGITS = 6;

  /** As the terminal writes times; the policy's grid is no finer. */
  private static final int ROUNDED_DIGITS = 4;

  /** The style sheet has this many shades, from the cheapest level's to the dearest's. */
  private static final int SHADES = 5;

  record Key(int shade, String label) {}

  record Row(String budget, String hover, List<Band> bands) {
    boolean isDrawn() {
      return !bands.isEmpty();
    }
  }

  /**
   * A stretch of a row.
   *
   * @param from the time left at which it starts; empty at the row's left end
   * @param room the width in ems below which the style sheet hides its label
   */
  record Band(
      double width, int shade, String label, int room, String from, int fromRoom, String hover) {}

  static PolicyPanel of(Decision decision, Network network) {
    // With fixed durations, a band can start at the very most time that can be left.
    double margin = (decision.mostTime() - decision.leastTime()) / 50;
    Axis axis =
        Axis.covering(
            Words.timeTitle("Time left", network),
            decision.leastTime(),
            decision.mostTime() + margin,
            8,
            Figures::given);
    List<List<Rule>> groups = alike(decision.rules(), axis, network);
    int first = firstShown(groups, network);
    List<List<Rule>> shown = groups.subList(first, Math.min(groups.size(), first + MOST_ROWS));
    List<Level> levels =
        decision.byAmount(shown.stream().flatMap(group -> visible(group.get(0), axis).stream()));
    List<Row> rows = new ArrayList<>();
    if (first > 0) {
      rows.add(new Row(atLeast(groups.get(first - 1), network), "", List.of()));
    }
    shown.forEach(group -> rows.add(row(group, levels, axis, network)));
    if (first + shown.size() < groups.size()) {
      rows.add(new Row("any other", "", List.of()));
    }
    return new PolicyPanel(
        decision.activity().name(),
        decision.round(),
        levels.stream().map(level -> new Key(shade(level, levels), key(level, network))).toList(),
        rows,
        axis);
  }

  /**
   * Returns where the likeliest stretch of neighbouring rows starts. With several resources no one
   * row could stand for those before it, so it starts at the first.
   */
  private static int firstShown(List<List<Rule>> groups, Network network) {
    int starts = network.resources().size() > 1 ? 1 : groups.size() - MOST_ROWS + 1;
    return IntStream.range(0, starts)
        .boxed()
        .max(
            Comparator.comparingDouble(
                start ->
                    groups.stream()
                        .skip(start)
                        .limit(MOST_ROWS)
                        .mapToDouble(PolicyPanel::chance)
                        .sum()))
        .orElse(0);
  }

  private static String atLeast(List<Rule> group, Network network) {
    return "≥\u00a0" + Words.amount(group.get(group.size() - 1).budgetLeft(), network);
  }

  /** Groups neighbouring rules that would look the same. Only one resource has such an order. */
  private static List<List<Rule>> alike(List<Rule> rules, Axis axis, Network network) {
    List<List<Rule>> groups = new ArrayList<>();
    for (Rule rule : rules) {
      if (groups.isEmpty()
          || network.resources().size() > 1
          || !look(groups.get(groups.size() - 1).get(0), axis).equals(look(rule, axis))) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(rule);
    }
    return groups;
  }

  private static List<String> look(Rule rule, Axis axis) {
    return visible(rule, axis).stream()
        .map(
            band ->
                band.level().index()
                    + " at "
                    + band.level().amount()
                    + " from "
                    + threshold(band, axis))
        .toList();
  }

  /**
   * Writes a threshold. A short one, which fixed durations can hit exactly, is written in full. A
   * longer one is rounded down, since its band includes it.
   */
  private static String time(double threshold) {
    BigDecimal exact = new BigDecimal(Text.number(threshold, 12));
    return Figures.exact(
        exact.stripTrailingZeros().precision() <= SHORT_DIGITS
            ? exact
            : exact.round(new MathContext(ROUNDED_DIGITS, RoundingMode.FLOOR)));
  }

  /** Writes where a band starts, unless that is off the axis. */
  private static String threshold(Rule.Band band, Axis axis) {
    return band.minTimeLeft() > axis.min() ? time(band.minTimeLeft()) : "";
  }

  private static double chance(List<Rule> group) {
    return group.stream().mapToDouble(Rule::chance).sum();
  }

  /** Returns the bands that lie on the axis, from the least time left to the most. */
  private static List<Rule.Band> visible(Rule rule, Axis axis) {
    return rule.bands().stream()
        .filter(band -> axis.at(band.maxTimeLeft()) > axis.at(band.minTimeLeft()))
        .sorted(Comparator.comparingDouble(Rule.Band::minTimeLeft))
        .toList();
  }

  private static Row row(List<Rule> group, List<Level> levels, Axis axis, Network network) {
    List<Band> bands = new ArrayList<>();
    for (Rule.Band band : visible(group.get(0), axis)) {
      Level level = band.level();
      String label = mark(level);
      String from = threshold(band, axis);
      bands.add(
          new Band(
              axis.at(band.maxTimeLeft()) - axis.at(band.minTimeLeft()),
              shade(level, levels),
              label,
              room(label),
              from,
              room(from),
              Words.level(level, network) + "\n" + stretch(band, network)));
    }
    return new Row(
        atLeast(group, network),
        "Chance of using this row: about "
            + Figures.significant(100 * Math.min(1, chance(group)), 2)
            + "%",
        bands);
  }

  /** Returns a level's short name: its amount, or with several resources its place in the file. */
  private static String mark(Level level) {
    List<BigDecimal> values = List.copyOf(level.amount().values().values());
    return values.size() > 1 ? "#" + (level.index() + 1) : Figures.exact(values.get(0));
  }

  private static String key(Level level, Network network) {
    return (level.amount().values().size() > 1 ? mark(level) + " " : "")
        + Words.level(level, network);
  }

  private static String stretch(Rule.Band band, Network network) {
    boolean hasLeast = Double.isFinite(band.minTimeLeft());
    boolean hasMost = Double.isFinite(band.maxTimeLeft());
    if (!hasLeast && !hasMost) {
      return "whatever the time left";
    }

    String least = hasLeast ? time(band.minTimeLeft()) : "";
    String most = hasMost ? time(band.maxTimeLeft()) : "";
    String range =
        !hasLeast ? "under " + most : hasMost ? least + " to " + most : "at least " + least;
    return "with " + Words.time(range, network) + " left";
  }

  private static int shade(Level level, List<Level> levels) {
    int rank = levels.indexOf(level);
    return levels.size() == 1 ? 0 : Math.round((SHADES - 1f) * rank / (levels.size() - 1));
  }

  /** Returns the least width that the style sheet knows and that the text fits in. */
  private static int room(String text) {
    double ems = TextBlock.width(text, 1) + 0.3;
    return ems <= 4 ? (int) Math.ceil(ems) : ems <= 6 ? 6 : ems <= 9 ? 9 : 20;
  }
}
