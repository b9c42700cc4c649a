package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.asn.internal.math.Times;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Curve;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.analysis.Part;
import org.asn.report.internal.analysis.Risks;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The plan's activities as bars in time, with their likely ranges and their criticality.
 *
 * @param folded every activity of a project that is too large to show at once
 */
record Gantt(String reading, Chart chart, @Nullable Chart folded, String foldedTitle, String note) {
  /** Up to this many rows, about two screens, all are shown. */
  private static final int MOST_WHOLE = 80;

  /** Of more, one screen is shown. */
  private static final int PART = 30;

  private static final int MOST_FOLDED = 2000;

  /** The criticality from which a bar takes its second and its third shade. */
  private static final double SOMETIMES = 0.1;

  private static final double USUALLY = 0.5;

  /**
   * The rows on one scale.
   *
   * @param ranges whether anything is uncertain
   * @param extras whether some row gets extra money
   */
  record Chart(
      String noun, Axis axis, Plot.Marker due, List<Row> rows, boolean ranges, boolean extras) {}

  /** A stretch of the scale, in percentages. */
  record Span(double left, double width) {}

  /**
   * An activity, or the whole project.
   *
   * @param aside its chance of happening or of being done again, if that is worth a word
   */
  record Row(
      String name,
      String aside,
      String extra,
      String style,
      Span range,
      Span bar,
      String figure,
      String hover) {}

  static @Nullable Gantt of(Findings findings) {
    Network network = findings.network();
    boolean applies =
        network.isTaskList() || network.uses(Feature.PARALLEL) || network.calendar().isPresent();
    Risks risks = findings.risks().value().orElse(null);
    if (!applies || risks == null || risks.timings().isEmpty()) {
      return null;
    }
    List<Activity> all = new ArrayList<>(risks.timings().keySet());
    Comparator<Activity> byStart = Comparator.comparingDouble(a -> timing(risks, a).start());
    if (!network.isTaskList()) {
      all.sort(byStart);
    }
    String reading =
        findings.decision().isCertain()
            ? ""
            : "A bar runs from the median start to the median finish%s. Criticality is the chance that the %s is on the longest path."
                .formatted(Series.under(findings), Words.noun(network));
    int unseen = network.activities().size() - all.size();
    String note =
        unseen == 0
            ? ""
            : "Not drawn: "
                + Words.activities(unseen, network)
                + " that happened in no sampled run.";
    Axis axis = axis(findings, risks);
    if (all.size() <= MOST_WHOLE) {
      return new Gantt(reading, chart(all, axis, findings, risks), null, "", note);
    }
    // Criticality alone would fill the chart with milestones.
    List<Activity> critical =
        all.stream()
            .sorted(
                Comparator.<Activity>comparingDouble(
                        a ->
                            risks.criticality(a)
                                * (timing(risks, a).finish() - timing(risks, a).start()))
                    .reversed())
            .limit(PART)
            .sorted(byStart)
            .toList();
    List<Activity> folded = all.subList(0, Math.min(MOST_FOLDED, all.size()));
    String count = Words.activities(all.size(), network);
    return new Gantt(
        ("Of %s, these %d spend the most time on the longest path. ".formatted(count, PART)
                + reading)
            .strip(),
        chart(critical, axis, findings, risks),
        chart(folded, axis, findings, risks),
        (folded.size() < all.size() ? "The first " + Figures.given(folded.size()) + " of " : "All ")
            + count,
        note);
  }

  private static Risks.Timing timing(Risks risks, Activity activity) {
    return Objects.requireNonNull(risks.timings().get(activity));
  }

  private static Optional<Curve> curve(Findings findings) {
    return Optional.ofNullable(findings.curves().get(Approach.FIXED)).flatMap(Part::value);
  }

  /** A heavy tail's range runs off the scale, so that it does not squeeze every bar. */
  private static Axis axis(Findings findings, Risks risks) {
    double bars = findings.network().dueDate();
    double ranges = curve(findings).map(curve -> curve.percentiles().get(2)).orElse(0.0);
    for (Risks.Timing timing : risks.timings().values()) {
      bars = Math.max(bars, timing.finish());
      ranges = Math.max(ranges, timing.lateFinish());
    }
    return DateAxis.covering(
        findings.network(), 0, 1.02 * Math.max(bars, Math.min(ranges, 2 * bars)));
  }

  private static Chart chart(List<Activity> shown, Axis axis, Findings findings, Risks risks) {
    Network network = findings.network();
    Set<Activity> changed = Set.copyOf(findings.decision().changed());
    Set<Activity> namesakes = Words.namesakes(network);
    List<Row> rows = new ArrayList<>();
    for (Activity activity : shown) {
      String extra =
          changed.contains(activity)
              ? Words.extra(findings.decision().extra(activity), network)
              : "";
      String aside = aside(activity, findings.plan(), namesakes.contains(activity));
      rows.add(row(activity, aside, extra, timing(risks, activity), axis, findings.plan()));
    }
    curve(findings).ifPresent(curve -> rows.add(whole(curve, axis, network)));
    return new Chart(
        Words.capital(Words.noun(network)),
        axis,
        DateAxis.dueDate(axis, network),
        rows,
        !findings.decision().isCertain(),
        shown.stream().anyMatch(changed::contains));
  }

  private static Row row(
      Activity activity, String aside, String extra, Risks.Timing timing, Axis axis, Plan plan) {
    Network network = plan.network();
    double criticality = timing.criticality();
    String figure =
        criticality == 0 || criticality == 1
            ? Figures.share(criticality)
            : Figures.roughChance(criticality);
    StringJoiner hover = new StringJoiner("\n").add(Wording.activity(activity));
    hover.add(
        "Starts %s; early (P10): %s"
            .formatted(start(timing.start(), network), start(timing.earlyStart(), network)));
    hover.add(
        "Ends %s; late (P90): %s"
            .formatted(
                Words.finish(timing.finish(), network),
                Words.finish(timing.lateFinish(), network)));
    hover.add("Criticality: " + figure);
    if (activity.levels().size() > 1) {
      hover.add("Level: " + Words.level(plan.level(activity), network));
    }
    String shade =
        criticality >= USUALLY ? "usually" : criticality >= SOMETIMES ? "sometimes" : "rarely";
    boolean instant = plan.level(activity).duration().quantile(0.5) == 0;
    return new Row(
        activity.name(),
        aside,
        extra,
        shade + (instant ? " instant" : ""),
        span(axis, timing.earlyStart(), timing.lateFinish()),
        span(axis, timing.start(), timing.finish()),
        figure,
        hover.toString());
  }

  private static String aside(Activity activity, Plan plan, boolean needsId) {
    double happens = plan.network().chanceOfReaching(activity);
    StringJoiner aside = new StringJoiner(", ");
    if (needsId) {
      aside.add("id " + activity.id());
    }
    if (happens < 1 - Times.ROUNDING) {
      aside.add(Figures.share(happens) + " likely");
    }
    if (plan.level(activity).chance() < 1) {
      aside.add(Figures.share(plan.level(activity).chance()) + " risk");
    }
    if (plan.network().expectedTimes(activity) > happens + Times.ROUNDING) {
      aside.add("may repeat");
    }
    return aside.toString();
  }

  private static Row whole(Curve curve, Axis axis, Network network) {
    List<Double> times = curve.percentiles();
    return new Row(
        "Whole project",
        "P80: " + Words.finish(times.get(1), network),
        "",
        "whole",
        span(axis, 0, times.get(2)),
        span(axis, 0, times.get(0)),
        "",
        "P50: %s\nP80: %s\nP90: %s"
            .formatted(times.stream().map(time -> Words.finish(time, network)).toArray()));
  }

  private static String start(double time, Network network) {
    return network
        .calendar()
        .map(calendar -> Words.date(calendar.startDate(time)))
        .orElseGet(() -> Words.finish(time, network));
  }

  private static Span span(Axis axis, double from, double to) {
    return new Span(axis.at(from), Math.max(0, axis.at(to) - axis.at(from)));
  }
}
