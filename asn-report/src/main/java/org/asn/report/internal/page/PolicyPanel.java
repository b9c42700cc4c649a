package org.asn.report.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.optimizer.Rule;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.TextBlock;
import org.asn.report.internal.text.Words;

/** One activity's rules as bars: a row for each budget left, banded by the time left. */
record PolicyPanel(String name, List<Key> legend, List<Row> rows, Axis axis, String leftOut) {
  private static final int MOST_ROWS = 6;

  /** The style sheet has this many shades, from the cheapest level's to the dearest's. */
  private static final int SHADES = 5;

  record Key(int shade, String label) {}

  record Row(String budget, String hover, List<Band> bands) {}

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
    List<Rule> usual = decision.usualRules();
    List<List<Rule>> groups = alike(decision.rules(), axis, network);
    Set<List<Rule>> likeliest =
        groups.stream()
            .filter(group -> !Collections.disjoint(group, usual))
            .sorted(Comparator.comparingDouble(group -> -chance(group)))
            .limit(MOST_ROWS)
            .collect(Collectors.toSet());
    List<List<Rule>> shown = groups.stream().filter(likeliest::contains).toList();
    Set<Level> used =
        shown.stream()
            .flatMap(group -> visible(group.get(0), axis).stream())
            .map(Rule.Band::level)
            .collect(Collectors.toSet());
    List<Level> levels =
        decision.activity().levelsByAmount().stream().filter(used::contains).toList();
    int hidden = groups.size() - shown.size();
    return new PolicyPanel(
        decision.activity().name(),
        levels.stream().map(level -> new Key(shade(level, levels), key(level))).toList(),
        shown.stream().map(group -> row(group, levels, axis, network)).toList(),
        axis,
        hidden == 0
            ? ""
            : "Not shown: "
                + Figures.count(hidden, "row for a rarer budget", "rows for rarer budgets")
                + ".");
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
        .map(band -> band.level().index() + " from " + threshold(band, axis))
        .toList();
  }

  /** Writes where a band starts, unless that is off the axis. */
  private static String threshold(Rule.Band band, Axis axis) {
    return band.minTimeLeft() > axis.min()
        ? Figures.resolved(band.minTimeLeft(), Math.min(1, axis.resolution()))
        : "";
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
              Words.level(level) + "\n" + stretch(band, axis, network)));
    }
    return new Row(
        "≥\u00a0" + Words.amount(group.get(group.size() - 1).budgetLeft()),
        "Chance of using this row: about " + Figures.significant(100 * chance(group), 2) + "%",
        bands);
  }

  /** Returns a level's short name: its amount, or with several resources its place in the file. */
  private static String mark(Level level) {
    List<BigDecimal> values = List.copyOf(level.amount().values().values());
    return values.size() > 1 ? "#" + (level.index() + 1) : Figures.exact(values.get(0));
  }

  private static String key(Level level) {
    return (level.amount().values().size() > 1 ? mark(level) + " " : "") + Words.level(level);
  }

  private static String stretch(Rule.Band band, Axis axis, Network network) {
    boolean hasLeast = Double.isFinite(band.minTimeLeft());
    boolean hasMost = Double.isFinite(band.maxTimeLeft());
    if (!hasLeast && !hasMost) {
      return "whatever the time left";
    }
    double fine = Math.min(1, axis.resolution() / 10);
    String least = hasLeast ? Figures.resolved(band.minTimeLeft(), fine) : "";
    String most = hasMost ? Figures.resolved(band.maxTimeLeft(), fine) : "";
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
