package org.asn.engine.internal.sampling;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.internal.effort.Effort;
import org.asn.internal.flow.Arc;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.Station;
import org.asn.internal.math.Seeds;
import org.asn.model.Level;
import org.asn.model.Step;
import org.jspecify.annotations.Nullable;

/**
 * Makes the blocks of runs of one project. Blocks are independent, and depend only on their numbers
 * and the seed, so results do not depend on the threads. Thread-safe.
 */
public final class Sampler {
  /**
   * The runs in a block: their times for the tasks in progress then stay in the processor's cache.
   */
  private static final int RUNS = 1024;

  /**
   * Past this many activities, blocks are a quarter of the size, to keep their tables under 1 GB.
   */
  private static final int MANY_ACTIVITIES = 20_000;

  /** Times reach this far beyond a run in which every duration is at a high quantile. */
  private static final double HEADROOM = 4;

  /** Loops can go round many more times than in a trial run. */
  private static final double LOOP_HEADROOM = 64;

  /** Ticks are not made coarser than this for a due date far beyond all that can happen. */
  private static final double MOST_HEADROOM = 1000;

  private static final double HIGH_QUANTILE = 0.999;

  /**
   * Fixed times that are no whole ticks, such as thirds, get half a tick of room each, up to this.
   */
  private static final int MOST_ROOM = 64;

  /** The project that is sampled. */
  public final Project project;

  /** How its times are counted. */
  public final Ticks ticks;

  /** The last tick that is on time. */
  public final int due;

  /** The ticks by which rounding can set equal times apart. */
  final int room;

  final Draws draws;
  private final Strata strata;
  private final long seed;
  private final @Nullable Circuit onlyCircuit;

  /** Prepares to sample a project. */
  public Sampler(Project project, long seed) {
    this.project = project;
    this.seed = seed;
    strata = new Strata(project.size() > MANY_ACTIVITIES ? RUNS / 4 : RUNS);
    double longest = longRun();
    double horizon = longest * (project.flow.hasLoops() ? LOOP_HEADROOM : HEADROOM);
    ticks =
        new Ticks(
            Math.max(horizon, Math.min(2 * project.network.dueDate(), MOST_HEADROOM * longest)));
    room = Math.min(MOST_ROOM, (missedTicks() + 1) / 2);
    due = within(project.network.dueDate());
    draws = new Draws(project, ticks, strata);
    onlyCircuit =
        project.flow.isLeftToChance()
            ? null
            : CircuitBuilder.build(project.flow, ticks, strata, new SplittableRandom(0));
  }

  /** Returns the longest chain of stations, on any branch, at each one's slowest. */
  private double longRun() {
    Flow flow = project.flow;
    double[] finish = new double[flow.size()];
    double longest = 0;
    for (int s = 0; s < flow.size(); s++) {
      Station station = flow.station(s);
      double slowest = 0;
      if (station.isActivity()) {
        slowest = project.running(station.activity()).map(Step::time).orElse(0.0);
        for (Level level : project.levels.get(station.activity())) {
          Distribution impact = level.impact();
          slowest =
              Math.max(
                  slowest,
                  impact.max() <= HEADROOM * impact.mean() && Double.isFinite(impact.max())
                      ? impact.max()
                      : impact.quantile(HIGH_QUANTILE));
        }
      }
      finish[s] = Math.max(finish[s], station.notBefore()) + slowest;
      longest = Math.max(longest, finish[s]);
      for (Arc arc : station.arcs()) {
        finish[arc.to()] = Math.max(finish[arc.to()], finish[s] + Math.max(0, arc.lag()));
      }
    }
    return longest;
  }

  private int missedTicks() {
    int missed = 0;
    for (int s = 0; s < project.flow.size(); s++) {
      Station station = project.flow.station(s);
      boolean hits = ticks.hits(station.notBefore());
      for (Arc arc : station.arcs()) {
        hits &= ticks.hits(arc.lag());
      }
      for (Level level :
          station.isActivity() ? project.levels.get(station.activity()) : List.<Level>of()) {
        for (PointMass mass : level.impact().pointMasses()) {
          hits &= ticks.hits(mass.value());
        }
      }
      missed += hits ? 0 : project.flow.isInLoop(s) ? 2 * MOST_ROOM : 1;
    }
    return missed;
  }

  /** Returns the last tick that counts as within a time. */
  int within(double time) {
    return Math.min(Ticks.LATEST - 1, ticks.within(time) + room);
  }

  /** Returns the number of runs in a block. */
  public int runs() {
    return strata.size;
  }

  /**
   * Returns a block.
   *
   * @param purpose keeps apart the blocks that choose a plan and those that judge it
   */
  public Block block(int purpose, long number) {
    SplittableRandom random = Seeds.stream(seed, purpose, number);
    long luck = random.nextLong();
    int[][] factors = draws.factors(random);
    return new Block(
        onlyCircuit != null
            ? onlyCircuit
            : CircuitBuilder.build(project.flow, ticks, strata, random),
        factors,
        luck);
  }

  /** Tabulates a plan's durations on all threads, so that the first blocks do not each do it. */
  public void prepare(int[] plan, Effort effort) {
    inShares(effort, a -> draws.prepare(a, plan[a]));
  }

  /** As {@link #prepare}, for every level on offer. */
  public void prepareAll(Effort effort) {
    inShares(
        effort,
        a -> {
          for (int level = 0; level < project.levels.get(a).size(); level++) {
            draws.prepare(a, level);
          }
        });
  }

  private void inShares(Effort effort, IntConsumer task) {
    // So many activities take about as long as starting a thread.
    int share = 32;
    effort.forEach(
        (project.size() + share - 1) / share,
        true,
        part -> {
          for (int a = part * share; a < Math.min(project.size(), (part + 1) * share); a++) {
            task.accept(a);
          }
        });
  }

  /** Returns about how much work a forward pass over a block is, in plain gates. */
  public double work(Block block) {
    // A look-up for each run takes about as long as this many copies of a pool.
    int correlated = 20;
    // Drawing the block and adding up its runs take about as long as this many more.
    double work = 30;
    for (Gate gate : block.circuit.gates) {
      work += gate.isActivity() && draws.isCorrelated(gate.activity()) ? correlated : 1;
      // Adding up what each run spends is not vectorised.
      work += project.isJoint() && gate.isFinish() && gate.done() != null ? 3 : 0;
    }
    return work;
  }

  /** Returns about how much work it was to make a block: each mask is drawn run by run. */
  public double workToMake(Block block) {
    double perMask = 15;
    return onlyCircuit != null
        ? 0
        : perMask * (double) Arrays.stream(block.circuit.gates).map(Gate::done).distinct().count()
            + block.size();
  }
}
