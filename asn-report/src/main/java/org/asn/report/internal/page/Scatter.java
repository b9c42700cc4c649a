package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.asn.internal.math.Sorted;
import org.asn.internal.math.Times;
import org.asn.model.Network;
import org.asn.optimizer.RiskProfile;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.TextBlock;
import org.asn.report.internal.text.Words;

/** Sampled runs by time and spend, which the due date and the budget cut into four. */
record Scatter(Axis across, Axis up, Plot.Marker due, double budget, List<Cloud> clouds) {
  /** More dots add only weight to the page. */
  private static final int MOST_DOTS = 1500;

  /** The runs with one kind of outcome. */
  record Cloud(String style, String label, List<Plot.Point> points) {}

  private enum Kind {
    GOOD("On time and within budget"),
    LATE("Late"),
    DEAR("Over budget"),
    BOTH("Late and over budget"),
    FAILED("Failed");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    static Kind of(RiskProfile.Outcome run, Network network) {
      if (run.worth() == 0) {
        return FAILED;
      }
      boolean onTime = Times.isWithin(run.time(), network.dueDate());
      return run.spend().fitsIn(network.budget()) ? (onTime ? GOOD : LATE) : onTime ? DEAR : BOTH;
    }
  }

  static Scatter of(
      Findings findings, String resource, List<RiskProfile.Outcome> runs, Axis spend) {
    Network network = findings.network();
    double[] times = runs.stream().mapToDouble(RiskProfile.Outcome::time).sorted().toArray();
    // A heavy tail is cut, as in the chart of finish times.
    double last =
        Math.min(
            times[Sorted.rank(0.998, times.length)],
            Math.max(2 * network.dueDate(), 4 * times[times.length / 2]));
    Axis time =
        DateAxis.covering(
            network, Math.min(times[0], network.dueDate()), Math.max(last, network.dueDate()));
    Map<Kind, List<RiskProfile.Outcome>> byKind = new EnumMap<>(Kind.class);
    runs.forEach(
        run -> byKind.computeIfAbsent(Kind.of(run, network), k -> new ArrayList<>()).add(run));
    int stride = (runs.size() + MOST_DOTS - 1) / MOST_DOTS;
    List<Cloud> clouds = new ArrayList<>();
    byKind.forEach(
        (kind, own) -> {
          List<Plot.Point> points = new ArrayList<>();
          for (int i = 0; i < own.size(); i += stride) {
            double when = own.get(i).time();
            double cost = own.get(i).spend().get(resource).doubleValue();
            if (time.holds(when) && spend.holds(cost)) {
              points.add(new Plot.Point(time.at(when), spend.at(cost)));
            }
          }
          String share = Figures.roughChance((double) own.size() / runs.size());
          clouds.add(
              new Cloud("run-" + Words.lower(kind.name()), kind.label + ": " + share, points));
        });
    double budget = spend.at(network.budget().get(resource).doubleValue());
    return new Scatter(time, spend, DateAxis.dueDate(time, network), budget, clouds);
  }

  /** Returns the room, in ems, that the upright scale's labels need. */
  double gutter() {
    return 1
        + up.ticks().stream()
            .mapToDouble(tick -> TextBlock.width(tick.label(), 0.75))
            .max()
            .orElse(0);
  }
}
