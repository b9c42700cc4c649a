package org.asn.report.internal.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.optimizer.Frontier;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.analysis.Part;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** What other budgets would buy: one chart for each resource. */
record BudgetCharts(List<Chart> charts, List<String> notes) {
  /** A policy whose pass ran out of time has a wide error, and is not drawn. */
  private static final double MOST_POLICY_ERROR = 0.02;

  record Chart(String finding, @Nullable Plot plot, String caveat) {}

  /** The best that is known at one budget. The policy's may be unknown. */
  private record Offer(
      BigDecimal budget, Estimate fixed, boolean proven, @Nullable Estimate adaptive) {}

  static @Nullable BudgetCharts of(Findings findings, Measure measure) {
    List<Chart> charts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    for (Part<Frontier> part : findings.frontiers()) {
      part.value()
          .ifPresentOrElse(
              frontier -> charts.add(chart(frontier, findings, measure)),
              () -> notes.add(part.omission()));
    }
    return charts.isEmpty() ? null : new BudgetCharts(charts, notes);
  }

  private static Chart chart(Frontier frontier, Findings findings, Measure measure) {
    String resource = frontier.resource();
    String budget = resource.isEmpty() ? "budget" : "budget of " + resource;
    BigDecimal today = findings.network().budget().get(resource);
    if (frontier.points().size() == 1) {
      String needed =
          Words.quantity(frontier.points().get(0).budget().get(resource), findings.network());
      return new Chart("A larger %s than %s buys nothing.".formatted(budget, needed), null, "");
    }
    List<Offer> offers = offers(frontier, findings, measure);
    List<String> caveats = new ArrayList<>();
    if (findings.network().resources().size() > 1) {
      caveats.add("The other resources keep today’s budget.");
    }
    if (frontier.isSampled()) {
      caveats.add("Only the dots are computed; the lines join them.");
    }
    if (!offers.stream().allMatch(Offer::proven)) {
      caveats.add(
          "At a hollow dot the fixed plan is not proven best; a longer time limit may lift it.");
    }
    return new Chart(
        finding(offers, today, budget, measure, findings.network()),
        plot(offers, today, frontier, findings, measure),
        String.join(" ", caveats));
  }

  /** Returns the frontier's points with today's among them, as the top of the page gives it. */
  private static List<Offer> offers(Frontier frontier, Findings findings, Measure measure) {
    NavigableMap<BigDecimal, Offer> byBudget = new TreeMap<>();
    for (Frontier.Point point : frontier.points()) {
      BigDecimal budget = point.budget().get(frontier.resource());
      boolean known =
          !Double.isNaN(point.adaptive())
              && point.adaptiveError() <= MOST_POLICY_ERROR * measure.fullScale();
      Estimate adaptive = known ? Estimate.of(point.adaptive(), point.adaptiveError()) : null;
      // A plan on a card has a finer figure there, which only the joint rule ties to the budget.
      Assessment plan =
          findings.plans().values().stream()
              .filter(card -> card.plan().equals(point.assessment().plan()))
              .filter(card -> !findings.network().uses(Feature.JOINT_BUDGET))
              .findFirst()
              .orElse(point.assessment());
      byBudget.put(budget, new Offer(budget, measure.of(plan), point.isProven(), adaptive));
    }
    BigDecimal today = findings.network().budget().get(frontier.resource());
    byBudget.put(
        today,
        new Offer(
            today,
            measure.of(findings.solution().assessment()),
            findings.solution().isProven(),
            findings.policy().value().map(Answer::estimate).orElse(null)));
    List<Offer> offers = new ArrayList<>();
    Estimate best = Estimate.of(0, 0);
    for (Offer offer : byBudget.values()) {
      // A larger budget pays for every plan that a smaller one does.
      boolean keep = offer.proven || offer.budget.compareTo(today) == 0;
      best = keep || offer.fixed.value() >= best.value() ? offer.fixed : best;
      offers.add(new Offer(offer.budget, best, offer.proven, offer.adaptive));
    }
    return offers;
  }

  private static String finding(
      List<Offer> offers, BigDecimal today, String budget, Measure measure, Network network) {
    Offer least = offers.get(0);
    double top = offers.stream().mapToDouble(offer -> offer.fixed.value()).max().orElse(0);
    Offer enough =
        offers.stream()
            .filter(offer -> offer.fixed.value() + offer.fixed.error() >= top - measure.visible())
            .findFirst()
            .orElse(least);
    String start =
        (network.uses(Feature.JOINT_BUDGET)
                ? "With a %s of %s, the best plan gives %s. "
                : "The least %s that pays for any plan is %s, where the best fixed plan gives %s. ")
            .formatted(budget, Words.quantity(least.budget, network), measure.write(least.fixed));
    Offer last = offers.get(offers.size() - 1);
    boolean isTop =
        last.proven || (last.adaptive != null && last.adaptive.value() <= top + measure.visible());
    String beyond = isTop ? "More adds nothing measurable." : "No better one was found with more.";
    if (enough.equals(least)) {
      return start + beyond;
    }
    return start
        + "A fixed plan reaches %s with %s%s. %s"
            .formatted(
                measure.write(enough.fixed),
                Words.quantity(enough.budget, network),
                enough.budget.compareTo(today) < 0 ? ", which is less than today’s" : "",
                beyond);
  }

  private static Plot plot(
      List<Offer> offers, BigDecimal today, Frontier frontier, Findings findings, Measure measure) {
    Network network = findings.network();
    Axis across =
        Axis.covering(
            Words.resourceTitle(
                "Budget",
                frontier.resource().isEmpty()
                    ? network.currency().orElse("")
                    : frontier.resource()),
            offers.get(0).budget.doubleValue(),
            offers.get(offers.size() - 1).budget.doubleValue());
    Axis up =
        Axis.covering(Words.capital(measure.name()), 0, measure.fullScale(), 5, measure::tick);
    List<Plot.Line> lines = new ArrayList<>();
    List<Plot.Dot> dots = new ArrayList<>();
    for (Approach approach : List.of(Approach.POLICY, Approach.FIXED)) {
      Series series = Series.of(approach, findings);
      List<Plot.Point> points = new ArrayList<>();
      for (Offer offer : offers) {
        Estimate value = approach == Approach.FIXED ? offer.fixed : offer.adaptive;
        boolean alone = offers.stream().filter(other -> other.adaptive != null).count() == 1;
        if (value == null || (approach == Approach.POLICY && alone)) {
          continue;
        }
        Plot.Point point =
            new Plot.Point(across.at(offer.budget.doubleValue()), up.at(value.value()));
        if (!frontier.isSampled() && !points.isEmpty()) {
          points.add(new Plot.Point(point.x(), points.get(points.size() - 1).y()));
        }
        points.add(point);
        String style =
            series.style()
                + (approach == Approach.FIXED && !offer.proven ? " hollow" : "")
                + (offer.budget.compareTo(today) == 0 ? " today" : "");
        dots.add(new Plot.Dot(style, point.x(), point.y(), hover(offer, measure, network)));
      }
      if (points.size() > 1) {
        lines.add(new Plot.Line(series, points));
      }
    }
    return new Plot(
        "The " + measure.name() + " at each budget.",
        across,
        up,
        lines,
        dots,
        new Plot.Marker(
            across.at(today.doubleValue()), "Today’s budget " + Words.quantity(today, network)),
        List.of(),
        columns(offers, across, measure, network),
        null);
  }

  private static List<Plot.Column> columns(
      List<Offer> offers, Axis across, Measure measure, Network network) {
    List<Plot.Column> columns = new ArrayList<>();
    double[] places = offers.stream().mapToDouble(o -> across.at(o.budget.doubleValue())).toArray();
    for (int i = 0; i < places.length; i++) {
      double left = (places[Math.max(0, i - 1)] + places[i]) / 2;
      double right = (places[Math.min(places.length - 1, i + 1)] + places[i]) / 2;
      columns.add(new Plot.Column(left, right - left, hover(offers.get(i), measure, network)));
    }
    return columns;
  }

  private static String hover(Offer offer, Measure measure, Network network) {
    return "Budget "
        + Words.quantity(offer.budget, network)
        + "\nFixed plan: "
        + measure.write(offer.fixed)
        + (offer.proven ? "" : " (not proven best)")
        + (offer.adaptive == null ? "" : "\nBest policy: " + measure.write(offer.adaptive));
  }
}
