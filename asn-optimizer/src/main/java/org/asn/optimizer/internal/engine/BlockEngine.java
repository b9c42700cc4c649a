package org.asn.optimizer.internal.engine;

import org.asn.engine.internal.blocks.Part;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.internal.work.Deadline;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.envelope.EnvelopeSearch;

/**
 * Solves nested blocks: a sampled search finds a good plan, and envelopes prove it or a better one.
 */
final class BlockEngine implements Engine {
  /**
   * From this many activities a proof is out of reach, and the sampled search gets its largest
   * share.
   */
  private static final double MANY = 400;

  /** The least and the largest share of the time limit for the sampled search. */
  private static final double LEAST_SHARE = 0.02;

  private static final double LARGEST_SHARE = 0.7;

  private final Part whole;

  BlockEngine(Part whole) {
    this.whole = whole;
  }

  @Override
  public Proposal bestPlan(Network network, Search search) {
    Sampler sampler = SamplingEngine.sampler(network, search.settings());
    double size =
        network.activities().stream().filter(activity -> activity.levels().size() > 1).count()
            / MANY;
    Plan start =
        SamplingEngine.goodPlan(
            sampler, search, Math.max(LEAST_SHARE, LARGEST_SHARE * Math.min(1, size)));
    Proposal found =
        new EnvelopeSearch(sampler.project, whole, search, start, Engine.ceiling(network))
            .run(EnvelopeSearch.Limits.USUAL);
    return found.toBuilder()
        .upperBound(Math.min(Engine.ceiling(network), found.upperBound().orElseThrow()))
        .build();
  }

  @Override
  public double bound(Network network, Search search, double seconds) {
    Search brief =
        Search.start(
            search.evaluator(), search.settings().withTimeLimit(Deadline.duration(seconds)));
    return bestPlan(network, brief).upperBound().orElseThrow();
  }
}
