package org.asn.report.internal.page;

import static java.util.stream.Collectors.joining;

import com.google.common.math.Quantiles;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.asn.distribution.Definition;
import org.asn.distribution.Distribution;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.report.internal.diagram.LikelyPart;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The best fixed plan, activity by activity.
 *
 * @param folded the activities that the drawing leaves out, for the reader to unfold
 */
record PlanTable(String spend, Table table, @Nullable Table folded, String foldedTitle) {
  private static final int MOST_FOLDED = 2000;

  static PlanTable of(Plan plan) {
    Network network = plan.network();
    List<Activity> shown = LikelyPart.of(network);
    Set<Activity> drawn = new HashSet<>(shown);
    List<Activity> rest = network.activities().stream().filter(a -> !drawn.contains(a)).toList();
    List<Activity> folded = rest.subList(0, Math.min(MOST_FOLDED, rest.size()));
    String others = Figures.count(rest.size(), "activity", "activities") + " that are not drawn";
    return new PlanTable(
        network.resources().stream().map(resource -> spend(plan, resource)).collect(joining(" ")),
        table(plan, shown),
        folded.isEmpty() ? null : table(plan, folded),
        folded.size() < rest.size()
            ? "The first " + Figures.given(folded.size()) + " of the " + others
            : "The " + others);
  }

  private static String spend(Plan plan, String resource) {
    BigDecimal worst = plan.worstSpend().get(resource);
    BigDecimal mean = plan.expectedSpend().get(resource);
    String budget =
        Words.resourceTitle(Figures.exact(plan.network().budget().get(resource)), resource);
    if (mean.compareTo(worst) == 0) {
      return "Of the budget of %s, it spends %s.".formatted(budget, Figures.exact(worst));
    }
    return "Of the budget of %s, it spends %s on average and at most %s."
        .formatted(budget, Figures.significant(mean.doubleValue(), 4), Figures.exact(worst));
  }

  private static Table table(Plan plan, List<Activity> activities) {
    Network network = plan.network();
    List<Table.Column> columns = new ArrayList<>(List.of(new Table.Column("Level", "words")));
    for (String resource : network.resources()) {
      columns.add(Table.Column.figures(Words.resourceTitle("Spend", resource)));
    }
    columns.add(Table.Column.figures(Words.timeTitle("Mean duration", network)));
    columns.add(Table.Column.figures("P10 to P90"));
    columns.add(Table.Column.figures("Chance it happens"));
    Table table = Table.of("Activity", columns);
    double typical =
        Quantiles.median()
            .compute(activities.stream().map(a -> plan.level(a).duration().quantile(0.5)).toList());
    for (Activity activity : activities) {
      Level level = plan.level(activity);
      List<Table.Value> values = new ArrayList<>(List.of(level(activity, level)));
      for (String resource : network.resources()) {
        values.add(Table.Value.of(Figures.exact(level.amount().get(resource))));
      }
      Distribution duration = level.duration();
      String definition = duration.definition().map(Definition::toString).orElse("");
      values.add(Table.Value.of(time(duration.mean(), typical), "", definition));
      values.add(Table.Value.of(range(duration, typical), "", definition));
      values.add(Table.Value.of(Figures.alignedShare(network.chanceOfReaching(activity))));
      String ends = activity.from().name() + " → " + activity.to().name();
      table.add(Table.Value.of(activity.name(), ends, "Id: " + activity.id()), values);
    }
    return table;
  }

  private static Table.Value level(Activity activity, Level level) {
    List<Level> levels = activity.levelsByAmount();
    int rank = levels.indexOf(level) + 1;
    String place;
    if (levels.size() == 1) {
      place = "the only level";
    } else if (level.amount().values().size() > 1) {
      place = "level " + (level.index() + 1) + " of " + levels.size();
    } else if (levels.size() == 2) {
      place = rank == 1 ? "the cheaper of 2" : "the dearer of 2";
    } else if (rank == 1 || rank == levels.size()) {
      place = (rank == 1 ? "the cheapest" : "the dearest") + " of " + levels.size();
    } else {
      place = "number " + rank + " of " + levels.size() + " by cost";
    }
    return level.name().map(name -> Table.Value.of(name, place, "")).orElse(Table.Value.of(place));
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
