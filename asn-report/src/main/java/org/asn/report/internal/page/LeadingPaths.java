package org.asn.report.internal.page;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.asn.evaluation.PathResult;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The first paths in priority order, with their spend against the budget. */
record LeadingPaths(String introduction, Table table) {
  private static final int MOST_NAMED = 8;

  static @Nullable LeadingPaths of(Findings findings) {
    return findings.paths().value().map(paths -> of(paths, findings.network())).orElse(null);
  }

  private static LeadingPaths of(List<PathResult> paths, Network network) {
    List<Table.Column> columns = new ArrayList<>();
    columns.add(Table.Column.figures("Chance of this path"));
    columns.add(Table.Column.figures("On time if taken"));
    List<String> resources = network.hasBudget() ? network.resources() : List.of();
    for (String resource : resources) {
      columns.add(
          new Table.Column(
              Words.resourceTitle(
                  resource.isEmpty() ? "Cost against budget" : "Spend against budget", resource),
              "gauge"));
    }
    Table table = Table.of("Path", columns);
    for (PathResult result : paths) {
      NetworkPath path = result.path();
      List<Table.Value> values = new ArrayList<>();
      values.add(Table.Value.of(Figures.alignedShare(path.probability())));
      values.add(Table.Value.of(Figures.chance(result.onTime(), result.error())));
      for (String resource : resources) {
        values.add(gauge(result.spend().get(resource), network.budget().get(resource), network));
      }
      String length = Words.activities(path.activities().size(), network);
      table.add(
          Table.Value.of(
              name(path, paths.get(0).path()),
              length + ", ending at " + path.sink().name(),
              route(path.activities(), 5 * MOST_NAMED)),
          values);
    }
    return new LeadingPaths(introduction(paths, network), table);
  }

  private static String introduction(List<PathResult> paths, Network network) {
    boolean holds = network.hasBudget() && !network.uses(Feature.JOINT_BUDGET);
    String naming = " Each is named by the branches that it takes.";
    if (network.pathCount().equals(BigInteger.valueOf(paths.size()))) {
      String all = paths.size() == 2 ? "both" : "all " + paths.size();
      return (holds ? "The budget holds on " : "These are ") + all + " paths." + naming;
    }
    double covered = paths.stream().mapToDouble(result -> result.path().probability()).sum();
    return "The first %d of %s, with a chance of %s in all."
            .formatted(
                paths.size(),
                Figures.count(network.pathCount(), "path", "paths"),
                Figures.share(covered))
        + (holds ? " The budget holds on the others too." : "")
        + naming;
  }

  /** Names a path by its branches; a long one by where it differs from the first. */
  private static String name(NetworkPath path, NetworkPath first) {
    List<Activity> branches =
        path.activities().stream().filter(step -> step.from().leaving().size() > 1).toList();
    if (branches.size() <= MOST_NAMED || path.equals(first)) {
      return route(branches.isEmpty() ? path.activities() : branches, MOST_NAMED);
    }
    Set<Activity> shared = new HashSet<>(first.activities());
    List<Activity> own = branches.stream().filter(step -> !shared.contains(step)).toList();
    return "As the first, but by " + route(own, MOST_NAMED);
  }

  private static String route(List<Activity> activities, int most) {
    return Text.abridge(activities.stream().map(Activity::name).toList(), " → ", most);
  }

  private static Table.Value gauge(BigDecimal spend, BigDecimal budget, Network network) {
    double filled = budget.signum() > 0 ? 100 * spend.doubleValue() / budget.doubleValue() : 0;
    return new Table.Value(
        Words.quantity(spend, network) + " of " + Words.quantity(budget, network),
        "",
        Words.quantity(budget.subtract(spend).abs(), network)
            + (filled > 100 ? " over budget" : " left over"),
        OptionalDouble.of(Math.min(100, filled)));
  }
}
