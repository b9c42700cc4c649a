package org.asn.optimizer.internal.policy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Estimate;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Run;
import org.asn.optimizer.Advice;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Rule;
import org.asn.optimizer.internal.engine.Engine;

/**
 * A solved policy whose figure came out below a fixed plan's. The best policy is never worse than a
 * plan, so this one takes the plan's figure. It keeps its own rules if the difference is only the
 * grid's error, and follows the plan otherwise.
 */
public record PlanFloor(BestPolicy solved, Assessment plan, boolean followsPlan)
    implements BestPolicy {
  /**
   * Returns the better of a policy and a plan.
   *
   * @param tolerance how far a policy's figure may be from what its rules achieve
   */
  public static BestPolicy of(BestPolicy solved, Assessment plan, double tolerance) {
    Network network = plan.plan().network();
    if (!network.equals(solved.network()) || !plan.plan().isAffordable()) {
      throw new IllegalArgumentException("The plan is over budget, or is for another network");
    }
    double lead = plan.objective() - solved.objective();
    double planError = plan.objectiveError();
    // A lead within the error of the rougher figure, if that is the plan's, is only its noise.
    if (lead <= 0 || (lead <= planError && planError > solved.objectiveError())) {
      return solved;
    }
    return new PlanFloor(
        solved, plan, lead > planError + Math.min(tolerance, solved.objectiveError()));
  }

  private boolean takesPlansChance() {
    return followsPlan || solved.probability() == solved.objective();
  }

  @Override
  public Set<Feature> features() {
    return solved.features();
  }

  @Override
  public Network network() {
    return solved.network();
  }

  @Override
  public double probability() {
    return takesPlansChance() ? plan.probability() : solved.probability();
  }

  @Override
  public double objective() {
    return plan.objective();
  }

  @Override
  public double error() {
    return solved.probability() == solved.objective()
        ? objectiveError()
        : followsPlan ? plan.error() : solved.error();
  }

  @Override
  public double objectiveError() {
    double above = solved.objective() + solved.objectiveError() - objective();
    double own = plan.objectiveError();
    return Math.max(own, followsPlan ? above : solved.objectiveError());
  }

  /** A bound that the plan has passed by more than its error is withdrawn. */
  @Override
  public double upperBound() {
    boolean passed = objective() - plan.objectiveError() > solved.upperBound();
    return Math.max(objective(), passed ? Engine.ceiling(network()) : solved.upperBound());
  }

  @Override
  public boolean isExact() {
    return solved.isExact() && !followsPlan;
  }

  @Override
  public int amountSteps() {
    return solved.amountSteps();
  }

  @Override
  public Optional<Amount> expectedSpend() {
    return followsPlan ? Optional.of(plan.plan().expectedSpend()) : solved.expectedSpend();
  }

  @Override
  public List<Rule> rules() {
    return followsPlan ? Rules.of(plan.plan()) : solved.rules();
  }

  @Override
  public Level choose(Run run, Activity next) {
    Remainder.requireNext(run, next);
    boolean onPlan =
        followsPlan
            && run.network().equals(network())
            && run.steps().stream()
                .allMatch(step -> step.spent().fitsIn(plan.plan().level(step.activity()).amount()));
    return onPlan ? plan.plan().level(next) : solved.choose(run, next);
  }

  /** Advice is solved afresh from the run's own state, so the plan has no part in it. */
  @Override
  public Advice advise(Run run) {
    return solved.advise(run);
  }

  @Override
  public String toString() {
    return "Best policy for " + network() + ": " + Estimate.of(objective(), objectiveError());
  }
}
