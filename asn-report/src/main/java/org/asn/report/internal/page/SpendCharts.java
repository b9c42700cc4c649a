package org.asn.report.internal.page;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asn.internal.math.Confidence;
import org.asn.internal.math.Sorted;
import org.asn.internal.text.Text;
import org.asn.internal.wording.Wording;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.optimizer.RiskProfile;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.analysis.Histogram;
import org.asn.report.internal.analysis.Risks;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** How the spend of sampled runs spreads against the budget, where it is not always the same. */
record SpendCharts(List<Chart> charts, String note) {
  private static final int MOST_RESOURCES = 4;
  private static final int MOST_BINS = 40;

  /** The dearest runs are left off the scale, since an uncapped loop has a long tail. */
  private static final double SHOWN_SHARE = 0.998;

  /** One resource's spread, and under the joint rule its spend against time. */
  record Chart(
      String finding,
      BarChart histogram,
      Axis across,
      Plot.@Nullable Marker marker,
      @Nullable Scatter scatter) {}

  static @Nullable SpendCharts of(Findings findings) {
    List<RiskProfile.Outcome> runs =
        findings.risks().value().map(Risks::outcomes).orElse(List.of());
    List<Chart> charts = new ArrayList<>();
    for (String resource : findings.network().resources()) {
      List<BigDecimal> spends =
          runs.stream().map(run -> run.spend().get(resource)).sorted().toList();
      if (charts.size() < MOST_RESOURCES
          && !spends.isEmpty()
          && spends.get(0).compareTo(spends.get(spends.size() - 1)) < 0) {
        charts.add(chart(findings, resource, spends, runs));
      }
    }
    return charts.isEmpty()
        ? null
        : new SpendCharts(
            charts,
            "The charts show %s of %s, so a share may be off by up to %s percentage points."
                .formatted(
                    Figures.count(runs.size(), "sampled run", "sampled runs"),
                    Series.thePlan(findings),
                    Figures.roundedUp(100 * Confidence.error(0.25 / runs.size(), 0), 1)));
  }

  private static Chart chart(
      Findings findings, String resource, List<BigDecimal> spends, List<RiskProfile.Outcome> runs) {
    Network network = findings.network();
    BigDecimal budget = network.budget().get(resource);
    double least = spends.get(0).doubleValue();
    double most = spends.get(Sorted.rank(SHOWN_SHARE, spends.size())).doubleValue();
    most = most > least ? most : spends.get(spends.size() - 1).doubleValue();
    double low = network.hasBudget() ? Math.min(least, budget.doubleValue()) : least;
    double high = network.hasBudget() ? Math.max(most, budget.doubleValue()) : most;
    BigDecimal width = new BigDecimal(Text.number(Histogram.roundWidth((high - low) / MOST_BINS)));
    double room = width.doubleValue();
    Axis across =
        Axis.covering(
            Words.costTitle(resource, network),
            Math.max(0, low - room),
            high + room,
            8,
            Figures::given);
    BarChart histogram =
        BarChart.of(
            "Share of runs",
            values(spends, budget, width, across, network),
            across,
            Figures::share,
            "Within budget",
            "Over budget");
    Plot.Marker marker =
        network.hasBudget()
            ? new Plot.Marker(
                across.at(budget.doubleValue()), "Budget " + Words.quantity(budget, network))
            : null;
    boolean joint = network.uses(Feature.JOINT_BUDGET) && marker != null;
    return new Chart(
        finding(findings, resource, spends),
        histogram,
        across,
        marker,
        joint ? Scatter.of(findings, resource, runs, across) : null);
  }

  /** The budget is an edge, so that no bar is partly over it. */
  private static List<BarChart.Value> values(
      List<BigDecimal> spends, BigDecimal budget, BigDecimal width, Axis across, Network network) {
    Map<BigDecimal, List<BigDecimal>> byUpperEdge = new TreeMap<>();
    for (BigDecimal spend : spends) {
      BigDecimal steps = spend.subtract(budget).divide(width, 0, RoundingMode.CEILING);
      byUpperEdge
          .computeIfAbsent(budget.add(steps.multiply(width)), edge -> new ArrayList<>())
          .add(spend);
    }
    // Where no two spends share a bin, each has a thin bar at its own place.
    boolean fewValues = spends.stream().distinct().count() == byUpperEdge.size();
    List<BarChart.Value> values = new ArrayList<>();
    byUpperEdge.forEach(
        (edge, inside) -> {
          double share = (double) inside.size() / spends.size();
          String range =
              Stream.of(inside.get(0), inside.get(inside.size() - 1))
                  .map(spend -> Words.quantity(spend, network))
                  .distinct()
                  .collect(Collectors.joining(" to "));
          double size = width.doubleValue() / (fewValues ? 2 : 1);
          double end = fewValues ? inside.get(0).doubleValue() + size / 2 : edge.doubleValue();
          // Runs that spend nothing would have their bar left of the scale.
          double to = Math.max(end, across.min() + size / 2);
          values.add(
              new BarChart.Value(
                  to - size,
                  to,
                  share,
                  network.hasBudget() && edge.compareTo(budget) > 0,
                  range + ": " + Figures.roughChance(share) + " of runs"));
        });
    return values;
  }

  private static String finding(Findings findings, String resource, List<BigDecimal> spends) {
    Network network = findings.network();
    BigDecimal budget = network.budget().get(resource);
    BigDecimal mean =
        new BigDecimal(Wording.figure(findings.plan().expectedSpend().get(resource).doubleValue()));
    String start =
        "%s spends %s%s on average, and about 80%% of runs stay within %s."
            .formatted(
                Words.capital(Series.thePlan(findings)),
                Words.quantity(mean, network),
                resource.isEmpty() ? "" : " (" + resource + ")",
                Words.quantity(spends.get(Sorted.rank(0.8, spends.size())), network));
    if (!network.hasBudget()) {
      return start;
    }
    if (findings
        .plan()
        .spendLimit()
        .filter(most -> most.get(resource).compareTo(budget) <= 0)
        .isPresent()) {
      return start + " No run can go over the budget.";
    }
    double over =
        (double) spends.stream().filter(spend -> spend.compareTo(budget) > 0).count()
            / spends.size();
    return start + " The budget is overspent in " + Figures.roughChance(over) + " of them.";
  }
}
