package org.asn.optimizer.internal.policy;

import com.google.common.primitives.Longs;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.asn.evaluation.Assessment;
import org.asn.evaluation.Evaluator;
import org.asn.internal.math.Times;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.text.Text;
import org.asn.method.Search;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.grid.TimeScales;
import org.asn.optimizer.internal.method.Lexicographic;
import org.asn.optimizer.internal.rounds.Unrolling;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.settings.Settings;

/**
 * Algorithm 2 of Hashemin and Fatemi Ghomi (2012): once chance has picked an activity, run
 * Algorithm 1 on what is left. Its chances are those of that fixed plan; replanning again at later
 * steps can do better or worse, which a simulation shows.
 */
public final class ReplanningPolicy extends Advisor {
  /** A longer simulation looks decisions up on a grid of this many times, refined at changes. */
  private static final int CELLS = 128;

  /** A change of decision is placed to a 256th of a cell; inside that, the exact time is solved. */
  private static final int HALVINGS = 8;

  /** Fewer runs make fewer decisions than filling the grid would. */
  private static final int FEW_RUNS = 1000;

  /** The algorithm ranks paths, and keeps a budget that holds on every one of them. */
  private static final Set<Feature> FEATURES =
      Set.of(Feature.TASK_LIST, Feature.RISKS, Feature.CALENDAR);

  private record State(int activity, List<Long> budgetLeft, double timeLeft) {}

  private final Evaluator evaluator;

  /** Creates the policy. */
  public ReplanningPolicy(Evaluator evaluator, Settings settings) {
    super(settings.withListener(progress -> {}));
    this.evaluator = evaluator;
  }

  @Override
  public Set<Feature> features() {
    return FEATURES;
  }

  @Override
  void require(Network network) {
    refuseOthers(
        network,
        FEATURES,
        "replan",
        "Use 'advise' without --method replan, or 'solve' for a fixed plan");
  }

  private Lexicographic lexicographic(Network remainder) {
    return new Lexicographic(new SearchContext(remainder, Search.start(evaluator, settings)));
  }

  @Override
  Answer solve(Unrolling rest, Network remainder) {
    Plan plan = lexicographic(remainder).solve().plan();
    Assessment figures = Assessment.of(plan, evaluator, settings);
    Level level = plan.level(Remainder.first(remainder));
    return new Answer(level, figures.probability(), figures.objective(), figures.error());
  }

  /**
   * Returns this policy for a simulation. Solving at every step of every run would take too long,
   * so where two neighbouring times on a fine grid agree, the times between them are taken to agree
   * too. Short simulations and discrete durations use the exact time left.
   */
  Chooser chooser(FlatNetwork flat, int runs) {
    require(flat.network);
    Map<Integer, Network> remainders = new ConcurrentHashMap<>();
    Map<State, Integer> known = new ConcurrentHashMap<>();
    Function<State, Integer> decide =
        state -> {
          Integer level = known.get(state);
          if (level == null) {
            level = decide(flat, state, remainders);
            known.put(state, level);
          }
          return level;
        };
    Goal goal = Goal.whole(flat);
    PlanSpace all = new PlanSpace(flat);
    double dueDate = flat.network.dueDate();
    double unit = TimeScales.isDiscrete(goal, all) ? TimeScales.lattice(goal, all, false) : 0;
    boolean exact = runs < FEW_RUNS || dueDate <= unit * CELLS * 8;
    return (activity, budgetLeft, timeLeft) -> {
      List<Long> budget = Longs.asList(budgetLeft.clone());
      boolean late = timeLeft < -dueDate * Times.ROUNDING;
      if (exact || late || timeLeft >= dueDate) {
        double time = late ? -1 : Math.max(0, Double.parseDouble(Text.number(timeLeft, 10)));
        return decide.apply(new State(activity, budget, time));
      }
      double width = dueDate / CELLS;
      for (int halvings = 0; ; halvings++, width /= 2) {
        double below = Math.max(0, Math.floor(timeLeft / width + 1e-9));
        int level = decide.apply(new State(activity, budget, below * width));
        if (level == decide.apply(new State(activity, budget, (below + 1) * width))) {
          return level;
        }
        if (halvings == HALVINGS) {
          return decide.apply(new State(activity, budget, Math.max(0, timeLeft)));
        }
      }
    };
  }

  @Override
  public String toString() {
    return "replan";
  }

  private int decide(FlatNetwork flat, State state, Map<Integer, Network> remainders) {
    Activity activity = flat.network.activities().get(state.activity());
    if (activity.levels().size() == 1) {
      return flat.firstLevel[state.activity()];
    }
    Network rest =
        remainders
            .computeIfAbsent(state.activity(), key -> Remainder.after(flat.network, activity))
            .withBudget(flat.amount(Longs.toArray(state.budgetLeft())));
    Activity first = Remainder.first(rest);
    Level level =
        state.timeLeft() < 0
            ? rest.cheapestPlan().level(first)
            : lexicographic(rest.withDueDate(state.timeLeft())).levelOf(first);
    return flat.number(activity, activity.levels().get(level.index()));
  }
}
