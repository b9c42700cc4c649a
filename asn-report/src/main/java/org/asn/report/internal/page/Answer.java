package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.asn.evaluation.Estimate;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Solution;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;

/** The top of the page: the project, the answer in a sentence, and the chances side by side. */
record Answer(
    String title,
    String description,
    List<Fact> facts,
    String sentence,
    String measure,
    List<Card> cards,
    String meaning,
    boolean incomplete) {

  record Fact(String name, String value) {}

  record Card(
      Series series, String figure, String margin, double filled, String note, String proof) {}

  static Answer of(Findings findings, Measure measure) {
    Network network = findings.network();
    String size =
        Figures.count(network.activities().size(), "activity", "activities")
            + ", "
            + Figures.count(network.pathCount(), "path", "paths");
    return new Answer(
        network.name().orElse("Schedule and budget report"),
        network.description().orElse(""),
        List.of(
            new Fact("Due date", Words.time(Figures.given(network.dueDate()), network)),
            new Fact("Budget", Words.amount(network.budget())),
            new Fact("Network", size)),
        sentence(findings, measure),
        Words.capital(measure.name()),
        cards(findings, measure),
        meaning(network, measure),
        !findings.omissions().isEmpty());
  }

  static Estimate estimate(BestPolicy policy) {
    return Estimate.of(policy.objective(), policy.objectiveError());
  }

  private static String sentence(Findings findings, Measure measure) {
    Solution solution = findings.solution();
    Estimate fixed = measure.of(solution.assessment());
    Optional<BestPolicy> policy = findings.policy().value();
    if (policy.isPresent() && policy.get().upperBound() < measure.visible()) {
      String verb = measure.kind() == Measure.Kind.SUCCEEDING ? "succeeding" : "finishing";
      return "No plan within this budget has a real chance of " + verb + " on time.";
    }
    String start =
        "With the best fixed plan%s, the %s is %s"
            .formatted(solution.isProven() ? "" : " found", measure.name(), measure.write(fixed));
    if (policy.isEmpty() || fixed.value() >= measure.ceiling() - measure.visible()) {
      return start + ".";
    }
    if (findings.network().activities().stream().allMatch(a -> a.levels().size() == 1)) {
      return "The %s is %s; there are no levels to choose from."
          .formatted(measure.name(), measure.write(fixed));
    }
    Estimate adaptive = estimate(policy.get());
    double doubt = fixed.error() + adaptive.error();
    if (adaptive.value() - fixed.value() > Math.max(doubt, 2 * measure.visible())) {
      return start
          + "; choosing levels as the project runs raises it to "
          + measure.write(adaptive)
          + ".";
    }
    return start + "; choosing levels as the project runs adds nothing measurable.";
  }

  private static List<Card> cards(Findings findings, Measure measure) {
    List<Card> cards = new ArrayList<>();
    findings
        .plans()
        .forEach(
            (approach, plan) -> cards.add(card(findings, measure, approach, measure.of(plan))));
    cards.add(
        findings
            .policy()
            .value()
            .map(policy -> card(findings, measure, Approach.POLICY, estimate(policy)))
            .orElse(
                new Card(Series.of(Approach.POLICY, findings), "–", "", 0, "Not worked out.", "")));
    return cards;
  }

  private static Card card(Findings findings, Measure measure, Approach approach, Estimate value) {
    String note =
        switch (approach) {
          case CHEAPEST -> "Spends the least on every activity.";
          case LEXICOGRAPHIC -> "Funds one path at a time, the leading one first.";
          case FIXED -> "Sets every level in advance.";
          case POLICY -> "Picks each level by the time and budget left.";
        };
    return new Card(
        Series.of(approach, findings),
        measure.rounded(value),
        measure.margin(value),
        Math.min(100, 100 * value.value() / measure.fullScale()),
        note,
        approach == Approach.FIXED ? proof(findings, measure) : caveat(approach, findings));
  }

  /** Returns what the search has to say of the lexicographic plan: that it was cut short. */
  private static String caveat(Approach approach, Findings findings) {
    return findings.solution().notes().stream()
        .filter(note -> approach == Approach.LEXICOGRAPHIC && note.contains("lexicographic"))
        .findFirst()
        .orElse("");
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

  private static String meaning(Network network, Measure measure) {
    String ceiling = measure.rounded(Estimate.of(measure.ceiling(), 0));
    return switch (measure.kind()) {
      case FINISHING -> "";
      case SUCCEEDING ->
          "Ending at %s does not count as success, so no plan can do better than %s."
              .formatted(Words.list(failures(network), "or"), ceiling);
      case WEIGHTED, SCORE ->
          "The chance of each ending on time is multiplied by that ending’s weight, and these are"
              + " added up. A project that was never late would reach "
              + ceiling
              + ".";
    };
  }

  private static List<String> failures(Network network) {
    return network.sinks().stream()
        .filter(sink -> sink.weight() == 0)
        .map(Node::name)
        .map(name -> "“" + name + "”")
        .toList();
  }
}
