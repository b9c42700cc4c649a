package org.asn.internal.flow;

import com.google.common.base.Suppliers;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.asn.internal.graph.StrongComponents;

/**
 * What can happen in a flow and how often, whatever the durations and levels.
 *
 * <p>It works on the chain of {@link ScenarioStates}: the worst-case spend is a longest path, and
 * frequencies are the chain's flow, by Gauss-Seidel sweeps inside a cycle. Each takes time in
 * proportion to the moves. If the states are too many to list, the spend is overestimated by adding
 * up everything as often as its loops allow, and frequencies come from simulation.
 */
public final class ScenarioGraph {
  /** The worst-case spend of a plan that can repeat a cost without end. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** A cycle is swept until this little of the flow into it is still on its way round. */
  private static final double SETTLED = 1e-15;

  /** The stations that the simulation of a tangle may pass: under a second. */
  private static final int SIMULATED_STATIONS = 20_000_000;

  private static final int LEAST_RUNS = 200;

  private final Flow flow;
  private final boolean exact;
  private final BitSet unlimited = new BitSet();

  /** By activity: how often it is paid for outside the moves. */
  private final long[] fixedTimes;

  /** The moves, in the order of the components that they leave. */
  private final ScenarioStates.Move[] moves;

  private final int[] component;
  private final int components;
  private final BitSet certain;
  private final Supplier<double[][]> frequencies = Suppliers.memoize(this::findFrequencies);

  /** Analyses a flow. */
  public ScenarioGraph(Flow flow) {
    this.flow = flow;
    ScenarioStates states = new ScenarioStates(flow);
    exact = states.isComplete;
    certain = states.certain;
    fixedTimes = new long[flow.activities];
    moves = exact ? states.moves.toArray(new ScenarioStates.Move[0]) : new ScenarioStates.Move[0];
    int[][] successors = new int[exact ? states.count : 1][0];
    for (ScenarioStates.Move move : moves) {
      successors[move.from()] = Ints.concat(successors[move.from()], new int[] {move.to()});
    }
    StrongComponents strong = new StrongComponents(successors);
    component = strong.of;
    components = strong.count;
    Arrays.sort(moves, Comparator.comparingInt(move -> component[move.from()]));
    for (ScenarioStates.Move move : moves) {
      if (activity(move) != Station.NONE && component[move.from()] == component[move.to()]) {
        unlimited.set(activity(move));
      }
    }
    for (int s = 0; s < flow.size(); s = flow.loopEnd(s) + 1) {
      countFixed(s, flow.loopEnd(s));
    }
  }

  private void countFixed(int first, int last) {
    long rounds = exact ? (certain.get(first) ? 1 : 0) : mostRounds(first, last);
    for (int s = first; s <= last; s++) {
      Station station = flow.station(s);
      if (station.isActivity() && station.chance() > 0 && rounds == UNLIMITED) {
        unlimited.set(station.activity());
      } else if (station.isActivity() && station.chance() > 0) {
        fixedTimes[station.activity()] += rounds;
      }
    }
  }

  /** Every round but the first passes a capped station, unless a cycle avoids them all. */
  private long mostRounds(int first, int last) {
    long rounds = 1;
    int[][] uncapped = new int[last - first + 1][0];
    for (int s = first; s <= last && first < last; s++) {
      if (flow.station(s).atMost() != Station.NO_LIMIT) {
        rounds += flow.station(s).atMost();
      } else {
        uncapped[s - first] =
            flow.station(s).arcs().stream()
                .mapToInt(arc -> arc.to() - first)
                .filter(to -> to < uncapped.length)
                .toArray();
      }
    }
    return new StrongComponents(uncapped).count < uncapped.length ? UNLIMITED : rounds;
  }

  private int activity(ScenarioStates.Move move) {
    return move.station() == Station.NONE ? Station.NONE : flow.station(move.station()).activity();
  }

  /** Returns whether the figures are exact. If not, the worst-case spend is an overestimate. */
  public boolean isExact() {
    return exact;
  }

  /** Returns whether an activity can repeat without limit. */
  public boolean isUnlimited(int activity) {
    return unlimited.get(activity);
  }

  /**
   * Returns whether every run pays for an activity exactly once in the worst case, whatever else it
   * does.
   */
  public boolean isCertain(int activity) {
    return exact
        && certain.get(flow.positionOf(activity))
        && flow.station(flow.positionOf(activity)).activity() == activity
        && fixedTimes[activity] == 1;
  }

  /** Returns the number of steps that {@link #worstSpend} takes besides one for each activity. */
  public int moves() {
    return moves.length;
  }

  /** Returns the most that a run can spend, given each activity's cost; or {@link #UNLIMITED}. */
  public long worstSpend(long[] cost) {
    long sum = dearest(cost)[component[0]];
    for (int a = 0; a < fixedTimes.length; a++) {
      if (cost[a] > 0 && unlimited.get(a)) {
        return UNLIMITED;
      }
      sum = LongMath.saturatedAdd(sum, LongMath.saturatedMultiply(fixedTimes[a], cost[a]));
    }
    return sum;
  }

  /** Returns the most that can be spent on the moves from each component on. */
  private long[] dearest(long[] cost) {
    long[] ahead = new long[components];
    for (int i = moves.length - 1; i >= 0; i--) {
      int from = component[moves[i].from()];
      if (from != component[moves[i].to()]) {
        ahead[from] = Math.max(ahead[from], via(moves[i], cost, ahead));
      }
    }
    return ahead;
  }

  private long via(ScenarioStates.Move move, long[] cost, long[] ahead) {
    int activity = activity(move);
    return LongMath.saturatedAdd(
        activity == Station.NONE ? 0 : cost[activity], ahead[component[move.to()]]);
  }

  /** Returns how often each activity is paid for in a run that spends the most. */
  public long[] worstTimes(long[] cost) {
    long[] times = fixedTimes.clone();
    long[] ahead = dearest(cost);
    int at = component[0];
    for (ScenarioStates.Move move : moves) {
      if (component[move.from()] == at
          && component[move.to()] != at
          && via(move, cost, ahead) == ahead[at]) {
        at = component[move.to()];
        if (activity(move) != Station.NONE) {
          times[activity(move)]++;
        }
      }
    }
    return times;
  }

  /** Returns how often a station is done, on average. */
  public double meanTimes(int station) {
    return frequencies.get()[0][station];
  }

  /** Returns the chance that a station is done at least once. */
  public double chance(int station) {
    if (!exact) {
      return frequencies.get()[1][station];
    }
    return Math.min(1, flow.isInLoop(station) ? flowThrough(station)[station] : meanTimes(station));
  }

  private double[][] findFrequencies() {
    return exact ? new double[][] {flowThrough(Station.NONE)} : simulate();
  }

  /** Returns how often each station is done, if runs stop once they have done the given one. */
  private double[] flowThrough(int stop) {
    double[] times = new double[flow.size()];
    certain.stream().forEach(s -> times[s] = flow.station(s).chance());
    double[] waiting = new double[component.length];
    waiting[0] = 1;
    for (int first = 0, end = 0; first < moves.length; first = end) {
      int own = component[moves[first].from()];
      while (end < moves.length && component[moves[end].from()] == own) {
        end++;
      }
      double entered = sweep(first, end, waiting, times, stop);
      for (double moved = entered; moved > SETTLED * entered; ) {
        moved = sweep(first, end, waiting, times, stop);
      }
    }
    return times;
  }

  /** Moves on what waits at each state of one component, whose moves stand together. */
  private double sweep(int first, int end, double[] waiting, double[] times, int stop) {
    double moved = 0;
    double mass = 0;
    for (int i = first; i < end; i++) {
      ScenarioStates.Move move = moves[i];
      if (i == first || move.from() != moves[i - 1].from()) {
        mass = waiting[move.from()];
        waiting[move.from()] = 0;
        moved += mass;
      }
      if (move.station() != Station.NONE) {
        times[move.station()] += mass * move.probability();
      }
      if (move.station() != stop || stop == Station.NONE) {
        waiting[move.to()] += mass * move.probability();
      }
    }
    return moved;
  }

  private double[][] simulate() {
    int runs = Math.max(LEAST_RUNS, SIMULATED_STATIONS / flow.size());
    double[][] shares = new double[2][flow.size()];
    BitSet seen = new BitSet();
    SplittableRandom random = new SplittableRandom(0);
    FlowWalk walk = new FlowWalk(flow);
    for (int run = 0; run < runs; run++) {
      seen.clear();
      walk.play(
          new FlowWalk.Director() {
            @Override
            public int pick(double[] chances) {
              return FlowWalk.outcome(chances, random.nextDouble());
            }

            @Override
            public double duration(int activity, double ready) {
              return 0;
            }

            @Override
            public void done(int position, double start, double finish) {
              shares[0][position]++;
              shares[1][position] += seen.get(position) ? 0 : 1;
              seen.set(position);
            }
          });
    }
    for (double[] row : shares) {
      Arrays.setAll(row, s -> row[s] / runs);
    }
    return shares;
  }
}
