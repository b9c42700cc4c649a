package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.asn.evaluation.Estimate;
import org.asn.internal.wording.Wording;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Solution;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Curve;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.analysis.Part;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * One headline figure: a plan's or the policy's chance with its cost, or else a date.
 *
 * @param filled the percentage of its bar to fill, if it has one
 */
record Card(
    Series series,
    String figure,
    String margin,
    @Nullable Double filled,
    String cost,
    String note,
    String proof) {

  static List<Card> all(Findings findings, Measure measure) {
    List<Card> cards = new ArrayList<>();
    findings
        .plans()
        .forEach(
            (approach, plan) ->
                cards.add(of(findings, measure, approach, measure.of(plan), cost(plan.plan()))));
    if (!findings.decision().hasChoice()) {
      cards.addAll(dates(findings));
      return cards;
    }
    String cost =
        findings
            .policySpend()
            .value()
            .map(mean -> "Costs " + Words.roughly(mean, findings.network()) + " on average")
            .orElse("");
    findings
        .policy()
        .value()
        .map(policy -> of(findings, measure, Approach.POLICY, Answer.estimate(policy), cost))
        .ifPresent(cards::add);
    return cards;
  }

  private static Card of(
      Findings findings, Measure measure, Approach approach, Estimate value, String cost) {
    boolean choice = findings.decision().hasChoice();
    String note =
        switch (approach) {
          case CHEAPEST -> "Spends the least on every " + Words.noun(findings.network()) + ".";
          case LEXICOGRAPHIC -> "Funds one path at a time, the leading one first.";
          case FIXED -> choice ? "Sets every level in advance." : "";
          case POLICY -> "Picks each level by the time and budget left.";
        };
    boolean cutShort =
        approach == Approach.LEXICOGRAPHIC
            && findings.solution().notes().contains(Wording.COMPARISON_CUT_SHORT);
    String written = measure.write(value);
    int split = written.contains("±") ? written.indexOf('±') - 1 : written.length();
    return new Card(
        choice ? Series.of(approach, findings) : new Series("fixed", Words.capital(measure.name())),
        written.substring(0, split),
        written.substring(split),
        Math.min(100, 100 * value.value() / measure.fullScale()),
        cost,
        note,
        approach == Approach.FIXED && choice
            ? proof(findings, measure)
            : cutShort ? "Its search was cut short." : "");
  }

  /** Says what a plan costs, unless nothing in it has a cost. */
  static String cost(Plan plan) {
    Network network = plan.network();
    if (Words.isFree(network)) {
      return "";
    }
    String mean = Words.roughly(plan.expectedSpend(), network);
    return "Costs "
        + plan.spendLimit()
            .map(
                most ->
                    Words.roughly(most, network).equals(mean)
                        ? Words.amount(most, network)
                        : mean + " on average, and at most " + Words.amount(most, network))
            .orElse(mean + " on average, with no limit");
  }

  /** With no plans to compare, the dates are the answer. */
  private static List<Card> dates(Findings findings) {
    Network network = findings.network();
    List<Card> cards = new ArrayList<>();
    cards.add(
        date(
            "Planned finish",
            Words.finish(findings.plan().plannedFinish(), network),
            findings.decision().isCertain() ? "" : "If everything takes its likeliest time."));
    String of = network.canFail() ? " of the runs that succeed" : " of runs";
    Optional.ofNullable(findings.curves().get(Approach.FIXED))
        .flatMap(Part::value)
        .ifPresent(
            curve -> {
              for (int i = 0; i < 2; i++) {
                long share = Math.round(100 * Curve.MARKED.get(i));
                String when = Words.finish(curve.percentiles().get(i), network);
                cards.add(date("P" + share, when, share + "%" + of + " end by then."));
              }
            });
    return cards;
  }

  private static Card date(String label, String when, String note) {
    return new Card(new Series("date", label), when.replace('\u00a0', ' '), "", null, "", note, "");
  }

  /** Says whether the fixed plan is proven best, or else how far off it may be. */
  static String proof(Findings findings, Measure measure) {
    Solution solution = findings.solution();
    if (solution.isProven()) {
      return "Proven best.";
    }
    // A policy can follow any fixed plan, so its bound holds for them too.
    double bound =
        Math.min(
            solution.upperBound().orElse(measure.ceiling()),
            findings.policy().value().map(BestPolicy::upperBound).orElse(measure.ceiling()));
    double gap = Math.max(0, bound - solution.objective());
    return gap < measure.visible()
        ? "Not proven best, but none is measurably better."
        : "Not proven best: a better one could add up to %s%s."
            .formatted(Figures.roundedUp(measure.unit() * gap, 2), measure.points());
  }
}
