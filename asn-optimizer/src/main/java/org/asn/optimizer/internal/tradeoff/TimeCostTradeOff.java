package org.asn.optimizer.internal.tradeoff;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.Station;
import org.asn.internal.math.Times;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.tradeoff.Minimiser.Outcome;

/**
 * The time-cost trade-off (Kelley, 1961; Fulkerson, 1961): with fixed durations, the least spend
 * that meets the due date. It is a linear programme where amounts are continuous, and NP-hard where
 * they are not (De, Dunne, Ghosh and Wells, 1997). If the budget cannot reach the date, it finds
 * the earliest finish that the budget can reach, and then the least spend for that.
 */
public final class TimeCostTradeOff {
  /** With no plan on time by this share of the time limit, it turns to the earliest finish. */
  private static final double GIVE_UP = 0.4;

  /** The share of the time limit after which the rest goes to the spend of that finish. */
  private static final double SETTLE = 0.85;

  private final Network network;
  private final Search search;
  private final Purchases purchases;
  private final AmountRounding rounding;
  private final Plan cheapest;
  private final double worth;

  private TimeCostTradeOff(Network network, Search search) {
    this.network = network;
    this.search = search;
    cheapest = network.cheapestPlan();
    purchases = new Purchases(network);
    rounding = new AmountRounding(purchases);
    worth = worth(purchases.flow);
  }

  /**
   * Returns whether nothing is left to chance: every duration is a constant, and every activity
   * happens once. A node that waits only for the first activity is not taken, nor a sure failure.
   */
  public static boolean takes(Network network) {
    if (!network.activities().stream()
        .flatMap(activity -> activity.levels().stream())
        .allMatch(level -> level.duration().min() == level.duration().max())) {
      return false;
    }
    Flow flow = Flow.of(network);
    for (int s = 0; s < flow.size(); s++) {
      Station station = flow.station(s);
      boolean races =
          station.takesFirst() && network.nodes().get(station.node()).entering().size() > 1;
      if (races || (station.picks() && station.arcs().size() > 1) || station.chance() != 1) {
        return false;
      }
    }
    return !flow.hasLoops()
        && worth(flow) > 0
        && network.activities().stream()
            .allMatch(a -> !a.isContinuous() || a.levels().stream().allMatch(l -> l.chance() == 1));
  }

  private static double worth(Flow flow) {
    double worth = Double.NaN;
    for (int s = 0; s < flow.size(); s++) {
      worth = flow.station(s).worthAfter(worth);
    }
    return Double.isNaN(worth) ? 1 : worth;
  }

  /**
   * Solves a network that it {@link #takes}. The proposal's proof and bound are about the chance of
   * being on time; its notes say what is proven of the spend and the date.
   */
  public static Proposal solve(Network network, Search search) {
    return new TimeCostTradeOff(network, search).solve();
  }

  private Proposal solve() {
    double[] start = purchases.valuesOf(cheapest);
    Programme onTime = leastCost(network.dueDate(), start);
    Outcome outcome =
        minimise(
            onTime,
            () ->
                search.shouldStop()
                    || (!isAffordable(onTime) && Minimiser.elapsedShare(search) > GIVE_UP));
    Optional<Plan> plan =
        isAffordable(onTime) ? rounding.onTime(onTime.best(), network.dueDate()) : Optional.empty();
    if (plan.isPresent()) {
      return success(plan.get(), outcome);
    }
    return earliest(start, outcome.proven() && !isAffordable(onTime));
  }

  private Programme leastCost(double deadline, double[] start) {
    Programme programme = Programme.leastCost(purchases, deadline, purchases.searchRoom());
    programme.offer(start);
    programme.offerNoSlowerThan(new double[purchases.slowest.length]);
    GreedyCrashing.offer(programme, start, search::shouldStop);
    return programme;
  }

  private Outcome minimise(Programme programme, BooleanSupplier stop) {
    double most = purchases.mostCost + programme.noise();
    return new Minimiser(programme, () -> most, search, stop).run();
  }

  private boolean isAffordable(Programme programme) {
    return programme.hasPlan() && programme.isWithin(purchases.room, programme.best());
  }

  private Proposal success(Plan plan, Outcome outcome) {
    Proposal.Builder proposal = Proposal.builder(plan).proven(true).upperBound(worth);
    if (purchases.size > 0) {
      proposal.note(TradeOffNotes.spend(purchases, plan, outcome, "the due date"));
    }
    return proposal.build();
  }

  private Proposal earliest(double[] start, boolean provenLate) {
    double due = network.dueDate();
    Programme soonest =
        Programme.earliest(
            purchases, due, purchases.room, Math.max(0, purchases.finish(start) - due));
    soonest.offer(start);
    GreedyCrashing.offer(soonest, start, search::shouldStop);
    Outcome date =
        new Minimiser(
                soonest,
                soonest::earlierCeiling,
                search,
                () -> search.shouldStop() || Minimiser.elapsedShare(search) > SETTLE)
            .run();
    if (!soonest.hasPlan()) {
      return Proposal.builder(cheapest)
          .proven(provenLate)
          .upperBound(provenLate ? 0 : worth)
          .note("No plan was found that is within the budget.")
          .build();
    }
    double reached = purchases.finish(soonest.best());
    Programme thrifty = leastCost(Math.max(due, reached), soonest.best());
    Outcome spend = minimise(thrifty, search::shouldStop);
    double[] values = isAffordable(thrifty) ? thrifty.best() : soonest.best();
    Optional<Plan> rounded =
        (Times.isWithin(reached, due) ? rounding.onTime(values, due) : Optional.<Plan>empty())
            .or(() -> rounding.withinBudget(values));
    Plan plan = rounded.orElse(cheapest);
    double finish = rounding.finish(plan);
    if (rounding.fits(plan) && Times.isWithin(finish, due)) {
      return success(plan, spend);
    }
    double bound = date.proven() ? reached : soonest.finishBound(date.bound());
    boolean hopeless = provenLate || bound > due * (1 + Programme.TIME_RESOLUTION);
    boolean exact = date.proven() && rounded.isPresent();
    Proposal.Builder proposal =
        Proposal.builder(plan)
            .proven(hopeless)
            .upperBound(hopeless ? 0 : worth)
            .note(
                TradeOffNotes.date(
                    network,
                    finish,
                    exact && hopeless ? finish : Math.min(bound, Math.nextDown(finish)),
                    hopeless));
    if (purchases.size > 0 && rounded.isPresent()) {
      proposal.note(TradeOffNotes.spend(purchases, plan, spend, "that finish"));
    }
    return proposal.build();
  }
}
