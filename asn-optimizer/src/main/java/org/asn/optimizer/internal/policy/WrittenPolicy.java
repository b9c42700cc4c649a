package org.asn.optimizer.internal.policy;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.RuleBook;
import org.asn.model.Run;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Policy;
import org.asn.optimizer.Rule;

/** The policy that follows a rule book. */
public record WrittenPolicy(RuleBook book) implements Policy {
  /** Rules claim no chance, so they can be tried out on correlated durations too. */
  private static final Set<Feature> FEATURES =
      Set.copyOf(EnumSet.complementOf(EnumSet.of(Feature.PARALLEL)));

  /** Creates the policy, for a network of one route. */
  public WrittenPolicy {
    Advisor.refuseOthers(
        book.network(),
        FEATURES,
        "a policy from saved rules",
        "Use 'simulate --plan' to play a fixed plan");
  }

  /** Writes a solved policy down, with a line for each band of each rule. */
  public static RuleBook write(BestPolicy policy) {
    List<RuleBook.Line> lines = new ArrayList<>();
    for (Rule rule : policy.rules()) {
      for (Rule.Band band : rule.bands()) {
        lines.add(
            new RuleBook.Line(
                rule.activity(),
                rule.timesDone(),
                rule.budgetLeft(),
                rule.chance(),
                band.minTimeLeft(),
                band.maxTimeLeft(),
                band.level()));
      }
    }
    return RuleBook.of(policy.network(), lines)
        .withFigures(
            new RuleBook.Figures(
                policy.probability(),
                policy.objective(),
                policy.error(),
                policy.objectiveError(),
                policy.upperBound(),
                policy.isExact()));
  }

  @Override
  public Level choose(Run run, Activity next) {
    return book.choose(run, next);
  }

  @Override
  public Set<Feature> features() {
    return FEATURES;
  }
}
