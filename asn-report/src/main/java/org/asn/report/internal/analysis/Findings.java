package org.asn.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.evaluation.PathResult;
import org.asn.internal.wording.SpendingDecision;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Frontier;
import org.asn.optimizer.LevelChange;
import org.asn.optimizer.Rule;
import org.asn.optimizer.Solution;
import org.asn.settings.Settings;

/**
 * Everything that was computed for one page.
 *
 * @param plans the fixed plans, in the order of their approaches
 * @param headline the decision in a sentence or two
 * @param policySpend the policy's mean spend
 * @param frontiers one for each resource that was varied
 */
public record Findings(
    Network network,
    Evaluator evaluator,
    Settings settings,
    Solution solution,
    SpendingDecision decision,
    String headline,
    Map<Approach, Assessment> plans,
    Part<Risks> risks,
    Map<Approach, Part<Curve>> curves,
    Part<Histogram> histogram,
    Part<List<PathResult>> paths,
    Part<List<LevelChange>> changes,
    Part<BestPolicy> policy,
    Part<Amount> policySpend,
    Part<List<Rule>> rules,
    List<Part<Frontier>> frontiers) {

  /** Returns the best fixed plan that was found. */
  public Plan plan() {
    return solution.plan();
  }

  /** Returns a sentence for each part that was left out. */
  public List<String> omissions() {
    List<Part<?>> parts = new ArrayList<>(List.of(policy, rules, policySpend, risks));
    parts.addAll(curves.values());
    parts.addAll(List.of(histogram, paths));
    parts.addAll(frontiers);
    parts.add(changes);
    return parts.stream().map(Part::omission).filter(text -> !text.isEmpty()).toList();
  }
}
