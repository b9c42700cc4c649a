package org.asn.report.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.evaluation.PathResult;
import org.asn.model.Network;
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
 * @param frontiers one for each resource that was varied
 */
public record Findings(
    Network network,
    Evaluator evaluator,
    Settings settings,
    Solution solution,
    Map<Approach, Assessment> plans,
    Part<BestPolicy> policy,
    Part<List<Rule>> rules,
    Map<Approach, Part<Curve>> curves,
    Part<List<PathResult>> paths,
    Part<List<LevelChange>> changes,
    List<Part<Frontier>> frontiers) {

  /** Returns a sentence for each part that was left out. */
  public List<String> omissions() {
    List<Part<?>> parts = new ArrayList<>(List.of(policy, rules));
    parts.addAll(curves.values());
    parts.add(paths);
    parts.addAll(frontiers);
    parts.add(changes);
    return parts.stream().map(Part::omission).filter(text -> !text.isEmpty()).toList();
  }
}
