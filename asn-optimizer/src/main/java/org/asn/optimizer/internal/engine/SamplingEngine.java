package org.asn.optimizer.internal.engine;

import org.asn.engine.internal.sampling.Project;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.evaluation.Assessment;
import org.asn.internal.effort.Effort;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.SearchStopped;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Activity;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.crashing.FastestBound;
import org.asn.optimizer.internal.crashing.SampledSearch;
import org.asn.settings.Settings;

/**
 * Solves any network on sampled runs. It finds a good plan and a loose bound, and proves nothing.
 */
final class SamplingEngine implements Engine {
  /** The share of the time limit that is left for the bound, and for scoring the plan afresh. */
  private static final double RESERVE = 0.1;

  @Override
  public Proposal bestPlan(Network network, Search search) {
    if (network.activities().stream().allMatch(activity -> activity.levels().size() == 1)) {
      Plan only = network.cheapestPlan();
      Assessment figures = search.assess(only);
      return Proposal.builder(only)
          .proven(true)
          .upperBound(
              Math.min(Engine.ceiling(network), figures.objective() + figures.objectiveError()))
          .build();
    }
    Sampler sampler = sampler(network, search.settings());
    SampledSearch.Found found = search(sampler, search, 1 - RESERVE);
    double bound =
        Math.min(found.bound(), bound(sampler, new Effort(search.settings(), search::shouldStop)));
    return Proposal.builder(sampler.project.plan(found.plan())).upperBound(bound).build();
  }

  static Sampler sampler(Network network, Settings settings) {
    return new Sampler(Project.of(network, Activity::levelsByAmount), settings.seed());
  }

  /** Searches for a share of the time limit. */
  static Plan goodPlan(Sampler sampler, Search search, double share) {
    return sampler.project.plan(search(sampler, search, share).plan());
  }

  private static SampledSearch.Found search(Sampler sampler, Search search, double share) {
    Project project = sampler.project;
    Deadline deadline = Deadline.after(share * Deadline.seconds(search.settings().timeLimit()));
    Effort effort = new Effort(search.settings(), search::shouldStop);
    return SampledSearch.find(
        sampler, project.positions(project.network.cheapestPlan()), effort, deadline);
  }

  @Override
  public double bound(Network network, Search search, double seconds) {
    return bound(
        sampler(network, search.settings()),
        Effort.untilCancelled(search.settings()).within(seconds));
  }

  private static double bound(Sampler sampler, Effort effort) {
    double ceiling = Engine.ceiling(sampler.project.network);
    try {
      return Math.min(ceiling, FastestBound.of(sampler, effort));
    } catch (SearchStopped stopped) {
      return ceiling;
    }
  }
}
