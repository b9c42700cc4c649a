package org.asn.report.internal.page;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.asn.internal.wording.Wording;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Solution;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.analysis.Risks;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.settings.Settings;

/** How the figures were made, how sure they are, and what the reader should be warned of. */
record Method(List<Entry> entries) {
  private static final int MOST_WARNINGS = 20;

  /** Errors are not stated more finely than this, in the unit that is written. */
  private static final double FINEST = 1e-4;

  record Entry(String name, List<String> lines) {}

  static Method of(Findings findings, Measure measure) {
    Settings settings = findings.settings();
    List<Entry> entries = new ArrayList<>();
    if (findings.decision().hasChoice()) {
      entries.add(new Entry("Fixed plan", List.of(search(findings, measure))));
      findings.policy().value().ifPresent(p -> entries.add(policy(p, findings, measure)));
    }
    String evaluator = findings.evaluator().name() + ": " + findings.evaluator().description();
    entries.add(new Entry("Evaluator", List.of(evaluator)));
    double error =
        findings.plans().values().stream().mapToDouble(p -> measure.of(p).error()).max().orElse(0);
    entries.add(
        new Entry(
            "Error",
            List.of(
                "The fixed plans’ figures are "
                    + within(error, measure)
                    + ". Where rounding does not hide an error, it follows its figure after ±; for"
                    + " a sampled figure it holds with 99.9% confidence. Errors cover the"
                    + " arithmetic, not the estimates that went into it.")));
    findings
        .risks()
        .value()
        .filter(risks -> risks.criticalityError() > 0 && !findings.decision().isCertain())
        .ifPresent(risks -> entries.add(sample(risks)));
    entries.add(new Entry("Assumptions", List.of(assumptions(findings.network()))));
    if (!findings.network().notes().isEmpty()) {
      entries.add(new Entry("The file", abridged(findings.network().notes())));
    }
    entries.add(new Entry("Seed", List.of(Long.toString(settings.seed()))));
    String limit =
        settings
            .timeLimit()
            .map(time -> Figures.given(time.toSeconds() + time.toNanosPart() / 1e9) + " s")
            .map(time -> time + " for the whole report")
            .orElse("None");
    entries.add(new Entry("Time limit", List.of(limit)));
    if (!findings.omissions().isEmpty()) {
      entries.add(new Entry("Left out", findings.omissions()));
    }
    entries.add(new Entry("Warnings", warnings(findings)));
    return new Method(entries);
  }

  private static Entry sample(Risks risks) {
    return new Entry(
        "Criticality",
        List.of(
            "Criticality is sampled, to within %s percentage points. The bars’ dates and the correlations come from a smaller sample, and are a guide."
                .formatted(Figures.roundedUp(100 * risks.criticalityError(), 1))));
  }

  private static String assumptions(Network network) {
    StringJoiner text = new StringJoiner(" ");
    text.add(
        network.uses(Feature.PARALLEL)
            ? "Work starts as early as its links allow, with no limit on people or plant."
            : "One thing is done at a time.");
    text.add(
        network.uses(Feature.CORRELATION)
            ? "Durations are independent but for the correlated groups."
            : "Durations are independent.");
    if (network.uses(Feature.LOOPS)) {
      text.add("Each round of a loop takes a new duration, and is paid for again.");
    }
    if (network.hasBudget()) {
      text.add(
          network.uses(Feature.JOINT_BUDGET)
              ? "A run counts only if it is within the budget."
              : "The budget must hold whatever happens.");
    }
    return text.add("Ending exactly on the due date is on time.").toString();
  }

  private static String search(Findings findings, Measure measure) {
    Solution solution = findings.solution();
    String ending =
        switch (solution.stopReason()) {
          case FINISHED -> "ran to its end";
          case TIME_LIMIT -> "stopped at its share of the time limit";
          case CANCELLED -> "was cancelled";
        };
    return "The search (method “%s”) %s. %s"
        .formatted(solution.method(), ending, Card.proof(findings, measure));
  }

  private static Entry policy(BestPolicy policy, Findings findings, Measure measure) {
    StringBuilder text = new StringBuilder("Worked backwards over the time and budget left. ");
    text.append("Its figure is ")
        .append(policy.isExact() ? "exact" : within(policy.objectiveError(), measure))
        .append(", and no plan or policy exceeds ")
        .append(measure.bound(policy.upperBound()))
        .append('.');
    findings.curves().values().stream()
        .flatMap(part -> part.value().stream())
        .filter(curve -> curve.runs() > 0)
        .forEach(
            curve ->
                text.append(" Its curve and percentiles come from ")
                    .append(Figures.count(curve.runs(), "simulated project", "simulated projects"))
                    .append('.'));
    return new Entry("Policy", List.of(text.toString()));
  }

  private static String within(double error, Measure measure) {
    String size = Figures.roundedUp(Math.max(FINEST, measure.unit() * error), 1);
    return "right to within " + size + measure.points();
  }

  /** The page is made to be passed on, so it names the file but not where that lies. */
  private static String withoutFolders(Problem warning) {
    String place = warning.place().replaceFirst("^(?!activity |node )[^,]*[/\\\\]", "");
    return Problem.of(place, warning.cause(), warning.fix()).toString();
  }

  private static List<String> warnings(Findings findings) {
    List<String> all = new ArrayList<>(findings.solution().notes());
    all.remove(Wording.COMPARISON_CUT_SHORT); // Its card says so.
    findings.network().warnings().stream().map(Method::withoutFolders).forEach(all::add);
    return abridged(all);
  }

  private static List<String> abridged(List<String> lines) {
    List<String> all = new ArrayList<>(lines);
    if (all.size() > MOST_WARNINGS) {
      int more = all.size() - MOST_WARNINGS;
      all.subList(MOST_WARNINGS, all.size()).clear();
      all.add("And " + Figures.given(more) + " more.");
    }
    return all.isEmpty() ? List.of("None") : all;
  }
}
