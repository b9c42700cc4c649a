package org.asn.report.internal.page;

import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.asn.distribution.Definition;
import org.asn.distribution.Distribution;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.diagram.LikelyPart;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The best fixed plan, activity by activity. A column that would be the same in every row is left
 * out.
 *
 * @param folded the activities of a large project that are not among the first, to unfold
 */
record PlanTable(
    String title, String spend, @Nullable Table table, @Nullable Table folded, String foldedTitle) {
  private static final int MOST_FOLDED = 2000;

  /** A longer list of tasks is folded, since the schedule has shown them. */
  private static final int MOST_OPEN_TASKS = 30;

  private static final int MOST_PREDECESSORS = 4;

  static PlanTable of(Findings findings) {
    Plan plan = findings.plan();
    Network network = plan.network();
    List<Activity> shown = network.isTaskList() ? openTasks(findings) : LikelyPart.of(network);
    Set<Activity> open = new HashSet<>(shown);
    List<Activity> rest = network.activities().stream().filter(a -> !open.contains(a)).toList();
    List<Activity> folded = rest.subList(0, Math.min(MOST_FOLDED, rest.size()));
    String others = (shown.isEmpty() ? "" : "other ") + Words.activities(rest.size(), network);
    String cost = Card.cost(plan).replaceFirst("^Costs", "It costs");
    String budget =
        network.hasBudget()
            ? " The budget is " + Words.amount(network.budget(), network) + "."
            : "";
    boolean largest = network.isTaskList() && !rest.isEmpty() && !shown.isEmpty();
    return new PlanTable(
        Words.capital(Series.thePlan(findings)),
        (cost.isEmpty() ? "" : cost + "." + budget)
            + (largest ? " These tasks get the most extra." : ""),
        shown.isEmpty() ? null : table(findings, shown),
        folded.isEmpty() ? null : table(findings, folded),
        folded.size() < rest.size()
            ? "The first " + Figures.given(folded.size()) + " of the " + others
            : "The " + others);
  }

  private static List<Activity> openTasks(Findings findings) {
    List<Activity> all = findings.network().activities();
    String resource = findings.network().resources().get(0);
    return all.size() <= MOST_OPEN_TASKS
        ? all
        : findings.decision().changed().stream()
            .sorted(
                Comparator.comparing(
                    task -> findings.decision().extra(task).get(resource).negate()))
            .limit(MOST_OPEN_TASKS)
            .sorted(Comparator.comparingInt(Activity::index))
            .toList();
  }

  private static Table table(Findings findings, List<Activity> activities) {
    Plan plan = findings.plan();
    Network network = plan.network();
    Map<Table.Column, Function<Activity, Table.Value>> columns = new LinkedHashMap<>();
    if (findings.decision().hasChoice()) {
      columns.put(new Table.Column("Level", "words"), a -> level(a, plan.level(a)));
    }

    for (String resource : Words.isFree(network) ? List.<String>of() : network.resources()) {
      columns.put(
          Table.Column.figures(Words.costTitle(resource, network)),
          a -> {
            BigDecimal extra = findings.decision().extra(a).get(resource);
            return Table.Value.of(
                Figures.exact(plan.level(a).amount().get(resource)),
                extra.signum() == 0 ? "" : (extra.signum() > 0 ? "+" : "") + Figures.exact(extra),
                "");
          });
    }
    double typical =
        Quantiles.median()
            .compute(activities.stream().map(a -> plan.level(a).impact().quantile(0.5)).toList());
    boolean spread =
        activities.stream().map(a -> plan.level(a).duration()).anyMatch(d -> d.min() < d.max());
    columns.put(
        Table.Column.figures(Words.timeTitle(spread ? "Mean duration" : "Duration", network)),
        a -> duration(plan.level(a), time(plan.level(a).duration().mean(), typical), ""));
    if (spread) {
      columns.put(
          Table.Column.figures("P10 to P90"),
          a -> {
            Level level = plan.level(a);
            String risk = level.chance() < 1 ? Figures.share(level.chance()) + " risk" : "";
            return duration(level, range(level.impact(), typical), risk);
          });
    }
    if (activities.stream().anyMatch(a -> network.chanceOfReaching(a) < 1 - Times.ROUNDING)) {
      columns.put(
          Table.Column.figures("Chance it happens"),
          a -> Table.Value.of(Figures.alignedShare(network.chanceOfReaching(a))));
    }
    if (network.uses(Feature.LOOPS)) {
      columns.put(
          Table.Column.figures("Mean times done"),
          a -> Table.Value.of(Text.fixed(network.expectedTimes(a), 2)));
    }
    Table table = Table.of(Words.capital(Words.noun(network)), List.copyOf(columns.keySet()));
    for (Activity activity : activities) {
      table.add(
          Table.Value.of(activity.name(), place(activity, network), "Id: " + activity.id()),
          columns.values().stream().map(cell -> cell.apply(activity)).toList());
    }
    return table;
  }

  private static Table.Value duration(Level level, String text, String aside) {
    return Table.Value.of(
        text, aside, level.impact().definition().map(Definition::toString).orElse(""));
  }

  private static String place(Activity activity, Network network) {
    if (!network.isTaskList()) {
      return activity.from().name() + " → " + activity.to().name();
    }
    List<String> before =
        activity.predecessors().stream().map(link -> link.activity().name()).toList();
    return before.isEmpty() ? "" : "after " + Text.abridge(before, ", ", MOST_PREDECESSORS);
  }

  private static Table.Value level(Activity activity, Level level) {
    List<Level> levels = activity.levelsByAmount();
    int rank = levels.indexOf(level) + 1;
    String place;
    if (levels.size() == 1) {
      place = "";
    } else if (level.isBetween()) {
      place = "between two levels";
    } else if (level.amount().values().size() > 1) {
      place = "level " + (level.index() + 1) + " of " + levels.size();
    } else if (levels.size() == 2) {
      place = rank == 1 ? "the cheaper of 2" : "the dearer of 2";
    } else if (rank == 1 || rank == levels.size()) {
      place = (rank == 1 ? "the cheapest" : "the dearest") + " of " + levels.size();
    } else {
      place = "number " + rank + " of " + levels.size() + " by cost";
    }
    return level
        .name()
        .map(name -> Table.Value.of(name, levels.size() == 1 ? "" : place, ""))
        .orElse(Table.Value.of(place));
  }

  private static String range(Distribution duration, double typical) {
    return duration.min() == duration.max()
        ? "no spread"
        : time(duration.quantile(0.1), typical) + " to " + time(duration.quantile(0.9), typical);
  }

  /** Gives a column the same decimals, but more to a duration far below the typical one. */
  private static String time(double time, double typical) {
    if (Double.isInfinite(time)) {
      return "infinite";
    }
    double scale = time > 0 && (typical == 0 || time < typical / 10) ? time : typical;
    return Figures.resolved(time, Math.min(1, scale / 20));
  }
}
