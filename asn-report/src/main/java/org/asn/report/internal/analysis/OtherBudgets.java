package org.asn.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.asn.evaluation.Assessment;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Frontier;
import org.asn.settings.Settings;

/** Sweeps each resource's budget in the time that a report has left. */
record OtherBudgets(Asn asn, Timetable time, Assessment chosen, boolean hasPolicy) {
  private static final int MOST_RESOURCES = 4;

  /** Enough for an error of about one percentage point, which is a line's width on the chart. */
  private static final int MOST_SAMPLES = 20_000;

  /** The searches get only a part of the time: scoring, and a policy's pass, come on top. */
  private static final double SEARCH_SHARE = 0.7;

  private static final double SEARCH_SHARE_WITH_POLICY = 0.5;

  /** A sweep that falls this far short of a known plan, as a share of it, was too hurried. */
  private static final double MOST_SHORTFALL = 0.05;

  List<Part<Frontier>> all() {
    List<String> resources = chosen.plan().network().resources();
    int count = Math.min(MOST_RESOURCES, resources.size());
    List<Part<Frontier>> frontiers = new ArrayList<>();
    for (String resource : resources.subList(0, count)) {
      double share = 1.0 / (count - frontiers.size());
      String subject =
          "the chance at other budgets" + (resources.size() > 1 ? " of " + resource : "");
      frontiers.add(time.attempt(subject, share, bounded -> sweep(resource, share, bounded)));
    }
    if (count < resources.size()) {
      frontiers.add(
          Part.missing(
              "This report varies the budgets of only the first " + count + " resources."));
    }
    return frontiers;
  }

  private Frontier sweep(String resource, double share, Settings bounded) {
    Settings rough = Analyst.rough(bounded).withSamples(Math.min(bounded.samples(), MOST_SAMPLES));
    double searching = share * (hasPolicy ? SEARCH_SHARE_WITH_POLICY : SEARCH_SHARE);
    Frontier frontier =
        asn.withSettings(time.limited(rough, searching))
            .frontier(chosen.plan().network(), resource);
    if (frontier.points().stream().anyMatch(this::fallsShort)) {
      // Its chart would say that money buys less than it does.
      throw new CancellationException();
    }
    return frontier;
  }

  /** Returns whether a budget that pays for the chosen plan was given a clearly worse one. */
  boolean fallsShort(Frontier.Point point) {
    Network network = chosen.plan().network();
    Amount needed =
        network.uses(Feature.JOINT_BUDGET) ? network.budget() : chosen.plan().worstSpend();
    double doubt = point.assessment().objectiveError() + chosen.objectiveError();
    return needed.fitsIn(point.budget())
        && point.fixed() + doubt < (1 - MOST_SHORTFALL) * chosen.objective();
  }
}
