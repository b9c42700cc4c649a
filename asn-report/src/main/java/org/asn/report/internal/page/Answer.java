package org.asn.report.internal.page;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.asn.evaluation.Estimate;
import org.asn.internal.wording.SpendingDecision;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.optimizer.BestPolicy;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Measure;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/**
 * The top of the page: the project, the decision, and the plans side by side.
 *
 * @param sequel what a policy adds to the decision, if anything
 */
record Answer(
    String title,
    String description,
    List<Fact> facts,
    String sentence,
    String sequel,
    String measure,
    List<Card> cards,
    @Nullable Purchases purchases,
    List<String> notes,
    String smallPrint) {

  private static final Pattern MARGIN = Pattern.compile("\u00a0±\u00a0\\d+(\\.\\d+)?%");

  record Fact(String name, String value) {}

  record Phrase(String text, String margin) {}

  static Answer of(Findings findings, Measure measure) {
    return new Answer(
        findings.network().name().orElse("Schedule and budget report"),
        findings.network().description().orElse(""),
        facts(findings.network()),
        findings.headline(),
        sequel(findings, measure),
        Words.capital(measure.name()),
        Card.all(findings, measure),
        Purchases.of(findings.decision()),
        notes(findings, measure),
        smallPrint(findings));
  }

  /** Returns the decision as plain text. */
  String summary() {
    return (sentence + " " + sequel)
        .strip()
        .replace("\u00a0±\u00a0", " +/- ")
        .replace('\u00a0', ' ');
  }

  /** Returns the decision in pieces, so that its errors can be set small. */
  List<Phrase> headline() {
    List<Phrase> phrases = new ArrayList<>();
    String text = Words.typeset(sentence);
    Matcher margins = MARGIN.matcher(text);
    int done = 0;
    while (margins.find()) {
      phrases.add(new Phrase(text.substring(done, margins.start()), margins.group()));
      done = margins.end();
    }
    phrases.add(new Phrase(text.substring(done), ""));
    return phrases;
  }

  static Estimate estimate(BestPolicy policy) {
    return Estimate.of(policy.objective(), policy.objectiveError());
  }

  /** Says what the reader should look up at the foot of the page, if anything. */
  private static String smallPrint(Findings findings) {
    int count = findings.network().warnings().size();
    String warnings = count == 1 ? "is a warning" : "are " + count + " warnings";
    if (findings.omissions().isEmpty()) {
      return count == 0 ? "" : "There " + warnings + " about the project";
    }
    return "Some parts are left out" + (count == 0 ? "" : ", and there " + warnings);
  }

  private static List<Fact> facts(Network network) {
    List<Fact> facts = new ArrayList<>();
    network.calendar().ifPresent(c -> facts.add(new Fact("Start", Wording.date(c.start()))));
    facts.add(
        new Fact(
            "Due date",
            network.calendar().isPresent()
                ? new Wording(network).when(network.dueDate())
                : Words.time(Figures.given(network.dueDate()), network)));
    if (network.hasBudget()) {
      facts.add(new Fact("Budget", Words.amount(network.budget(), network)));
    }
    boolean branches = network.hasPaths() && !network.pathCount().equals(BigInteger.ONE);
    facts.add(
        new Fact(
            "Size",
            Words.activities(network.activities().size(), network)
                + (branches ? ", " + Figures.count(network.pathCount(), "path", "paths") : "")));
    return facts;
  }

  private static String sequel(Findings findings, Measure measure) {
    Optional<BestPolicy> policy = findings.policy().value();
    if (policy.isEmpty() || !findings.decision().hasChoice()) {
      return "";
    }
    Network network = findings.network();
    Estimate fixed = measure.of(findings.solution().assessment());
    Estimate adaptive = estimate(policy.get());
    double doubt = fixed.error() + adaptive.error();
    boolean gains = adaptive.value() - fixed.value() > Math.max(doubt, 2 * measure.visible());
    Amount planned = findings.plan().expectedSpend();
    Optional<String> saving =
        findings
            .policySpend()
            .value()
            .filter(spend -> SpendingDecision.saves(spend, planned))
            .map(
                spend ->
                    "costs less: %s on average, against %s."
                        .formatted(Words.roughly(spend, network), Words.roughly(planned, network)));
    String start = "Choosing levels as the project runs ";
    String what = measure.isScore() ? "figure" : "chance";
    if (gains) {
      return start
          + "raises the %s to %s".formatted(what, measure.write(adaptive))
          + saving.map(words -> ", and " + words).orElse(".");
    }
    if (saving.isPresent()) {
      return start + "keeps that " + what + " and " + saving.get();
    }
    boolean nothingToGain =
        fixed.value() >= measure.ceiling() - measure.visible() || findings.decision().isHopeless();
    return nothingToGain ? "" : start + "does not measurably raise the " + what + ".";
  }

  private static List<String> notes(Findings findings, Measure measure) {
    Network network = findings.network();
    List<String> notes = new ArrayList<>();
    String ceiling =
        (findings.solution().assessment().objectiveError() > measure.visible() ? "about " : "")
            + measure.write(Estimate.of(measure.ceiling(), 0));
    if (measure.isScore()) {
      notes.add(
          "The chance of each ending on time is multiplied by that ending’s weight, and these are"
              + " added up. No plan can do better than "
              + ceiling
              + ".");
    } else if (network.canFail()) {
      notes.add(
          "%s %s does not count as success, so no plan can do better than %s."
              .formatted(
                  network.isTaskList() ? "Coming to" : "Ending at",
                  Words.list(failures(network), "or"),
                  ceiling));
    }
    if (network.uses(Feature.JOINT_BUDGET) && network.hasBudget()) {
      notes.add(
          "Under the joint budget rule a plan may overspend, but a run that does so never counts.");
    }
    findings.decision().reserveHint().ifPresent(notes::add);
    if (findings.decision().isCertain()) {
      notes.add(
          "Every duration is fixed, so this page shows no risk. Give three-point estimates, or try"
              + " the option --uncertainty 90%..130%.");
    }
    return notes;
  }

  private static List<String> failures(Network network) {
    Stream<String> names =
        network.isTaskList()
            ? network.activities().stream()
                .filter(task -> task.weight().orElse(1) == 0)
                .map(Activity::name)
            : network.sinks().stream().filter(sink -> sink.weight() == 0).map(Node::name);
    return names.map(name -> "“" + name + "”").toList();
  }
}
