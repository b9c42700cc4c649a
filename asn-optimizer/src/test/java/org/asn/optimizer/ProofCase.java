package org.asn.optimizer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.asn.internal.route.FlatNetwork;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.method.LexicographicMethod;
import org.asn.optimizer.internal.method.MaximinMethod;
import org.asn.optimizer.internal.method.Optimal;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLimits;
import org.asn.settings.Settings;

/** A network with its answers by brute force, and the checks of each method against them. */
final class ProofCase {
  static final Settings SETTINGS =
      Settings.defaults().withTimeLimit(Duration.ofMinutes(1)).withThreads(1);

  private static final long NO_LIMIT = Long.MAX_VALUE;

  /** The usual limits, with the checking mode on. */
  static final SearchLimits USUAL =
      new SearchLimits(200_000_000, 1, NO_LIMIT, 4096, 4e9, 16, 150, 24, 2000);

  /** Every part is split until one plan is left, and nothing is settled by a list. */
  static final SearchLimits SPLITTING =
      new SearchLimits(-1, 0, NO_LIMIT, 4096, 2e7, 0, 0, 24, 2000);

  /** The queue overflows, reserves are rounded, the grid is the coarsest, and no ties are kept. */
  static final SearchLimits STARVED = new SearchLimits(-1, 0, 2, 2, 2e5, 0, 0, 1, 2000);

  private static final Map<String, ProofCase> KNOWN = new ConcurrentHashMap<>();

  final Network network;
  final FlatNetwork flat;
  final RememberingEvaluator evaluator = new RememberingEvaluator();
  final BruteForce all;
  final double best;

  ProofCase(Network network) {
    this.network = network;
    flat = new FlatNetwork(network);
    all = new BruteForce(network, evaluator);
    best = all.best(all::objective);
  }

  /** Returns a case that several tests share, so that its brute force runs once. */
  static ProofCase shared(String name, Supplier<Network> network) {
    return KNOWN.computeIfAbsent(name, key -> new ProofCase(network.get()));
  }

  static ProofCase random(int seed) {
    return shared("random " + seed, () -> RandomNetworks.of(seed));
  }

  static ProofCase ladder(int nodes, boolean skips, int seed) {
    return shared(nodes + " " + skips + " " + seed, () -> Samples.ladder(nodes, skips, seed));
  }

  Search search() {
    return Search.start(evaluator, SETTINGS);
  }

  SearchContext context(SearchLimits limits) {
    return new SearchContext(network, search(), limits);
  }

  /** Returns the best plan that is worse than the best by more than a proof's tolerance. */
  Plan runnerUp() {
    List<Plan> worse = all.plans.stream().filter(p -> all.objective(p) < best - 1e-6).toList();
    return worse.isEmpty() ? network.cheapestPlan() : all.winners(worse, all::objective).get(0);
  }

  /** Proves from a start of our choice, so that no heuristic can find the answer for the search. */
  void checkOptimal(SearchLimits limits, Plan start) {
    checkOptimal(limits, start, SETTINGS);
  }

  void checkOptimal(SearchLimits limits, Plan start, Settings settings) {
    Optimal optimal =
        new Optimal(new SearchContext(network, Search.start(evaluator, settings), limits));
    optimal.startFrom(flat.numbers(start));
    optimal.prove();
    Plan plan = flat.plan(optimal.plan());
    assertThat(plan).isIn(all.plans);
    assertThat(all.objective(plan)).isCloseTo(best, within(1e-6));
    assertThat(optimal.isProven()).isTrue();
    assertThat(optimal.upperBound()).isBetween(best - 1e-9, all.objective(plan) + 1e-6);
    if (all.objective(plan) > best - 1e-10) {
      double least = all.leastSpend(all.winners(all.plans, all::objective));
      assertThat(all.spend(plan)).isCloseTo(least, within(1e-9));
    }
  }

  void checkLexicographic(SearchLimits limits) {
    Proposal proposal = new LexicographicMethod(limits).allocate(network, search());
    List<Plan> winners = all.lexicographicWinners();
    assertThat(proposal.plan()).isIn(winners);
    assertThat(proposal.isProven()).as("proven, with the notes %s", proposal.notes()).isTrue();
    assertThat(proposal.notes()).isEmpty();
    assertThat(all.spend(proposal.plan())).isCloseTo(all.leastSpend(winners), within(1e-9));
  }

  void checkMaximin(SearchLimits limits) {
    Proposal proposal = new MaximinMethod(limits).allocate(network, search());
    double most = all.best(all::worstPath);
    double worst = all.worstPath(proposal.plan());
    assertThat(proposal.plan()).isIn(all.plans);
    assertThat(worst).isCloseTo(most, within(1e-6));
    assertThat(proposal.isProven()).as("proven, with the notes %s", proposal.notes()).isTrue();
    assertThat(proposal.objective().orElseThrow()).isCloseTo(worst, within(2e-7));
    assertThat(proposal.upperBound().orElseThrow()).isBetween(most - 1e-9, worst + 1.2e-6);
  }
}
