package org.asn.optimizer.internal.grid;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.stream.LongStream;
import org.asn.internal.Ledger;
import org.asn.internal.PlanSpace;
import org.jspecify.annotations.Nullable;

/**
 * The budgets left that a backward pass tells apart at each node.
 *
 * <p>A node's value is a step function of the budget. Its marks are the budgets that can arrive
 * there, each moved down to the nearest step, so amounts with cents make no more states than they
 * must. If too many remain, only one in each stretch is kept and the others round to it: down for a
 * policy that can be followed, up for a bound. A state is one mark for each resource.
 */
public final class BudgetSteps {
  private static final int ALWAYS_DENSE = 2048;

  public final Goal goal;

  /** The allowed levels of each of the goal's activities. */
  public final int[][] levels;

  /** What each level takes from the budget, by resource. */
  public final long[][] cost;

  private final long[][] floor;
  private final boolean roundUp;
  private final long[][][] marks;
  private final long[][] @Nullable [] steps;
  private boolean rounded;

  /**
   * Chooses the marks.
   *
   * @param space the allowed levels, and the least and greatest budget at each node
   * @param starts the budgets at the source, by resource
   * @param mostStates the most states at one node
   */
  public BudgetSteps(
      Goal goal, PlanSpace space, long[][] cost, long[][] starts, int mostStates, boolean roundUp) {
    this.goal = goal;
    this.cost = cost;
    this.floor = space.floor;
    this.roundUp = roundUp;
    Ledger ledger = goal.ledger;
    levels = new int[ledger.activities][];
    for (int a : goal.activities) {
      levels[a] = space.levels(a);
    }
    marks = new long[ledger.resources][ledger.nodes][];
    steps = new long[ledger.resources][ledger.nodes][];
    double room = mostStates;
    for (int r = ledger.resources - 1; r >= 0; r--) {
      int most = Math.max(2, (int) Math.pow(room, 1.0 / (r + 1)));
      long[] top = tops(r, space.cap[r]);
      findSteps(r, top, most);
      room /= findMarks(r, top, starts[r], most);
    }
  }

  /** Returns the budget at each node past which more makes no difference, or cannot arrive. */
  private long[] tops(int r, long[] cap) {
    long[] top = floor[r].clone();
    for (int i = goal.activities.length - 1; i >= 0; i--) {
      int a = goal.activities[i];
      int from = goal.ledger.from[a];
      for (int level : levels[a]) {
        top[from] =
            Math.max(top[from], Math.min(cap[from], cost[r][level] + top[goal.ledger.to[a]]));
      }
    }
    return top;
  }

  /** Lists where each node's value can change, as far back as those places stay few. */
  private void findSteps(int r, long[] top, int most) {
    boolean narrow = true;
    for (int node : goal.nodes) {
      narrow &= top[node] - floor[r][node] < Math.min(most, ALWAYS_DENSE);
    }
    for (int i = goal.nodes.length - 1; i >= 0 && !narrow; i--) {
      int node = goal.nodes[i];
      LongStream.Builder found = LongStream.builder().add(floor[r][node]);
      boolean known = true;
      for (int a : goal.leaving[node]) {
        long[] ahead = steps[r][goal.ledger.to[a]];
        known &= ahead != null;
        for (int j = 0; ahead != null && j < ahead.length; j++) {
          for (int level : levels[a]) {
            found.add(Math.max(floor[r][node], Math.min(top[node], ahead[j] + cost[r][level])));
          }
        }
      }
      long[] distinct = distinct(found.build().toArray());
      steps[r][node] = known && distinct.length <= most ? distinct : null;
    }
  }

  /** Returns the largest number of marks at a node. */
  private int findMarks(int r, long[] top, long[] starts, int most) {
    int largest = 1;
    for (int node : goal.nodes) {
      long least = node == 0 ? Longs.min(starts) : Long.MAX_VALUE;
      long greatest = node == 0 ? Longs.max(starts) : Long.MIN_VALUE;
      for (int a : goal.ledger.entering[node]) {
        long[] before = marks[r][goal.ledger.from[a]];
        for (int level : levels[a] == null ? new int[0] : levels[a]) {
          least = Math.min(least, before[0] - cost[r][level]);
          greatest = Math.max(greatest, before[before.length - 1] - cost[r][level]);
        }
      }
      least = Math.max(floor[r][node], Math.min(top[node], least));
      greatest = Math.max(least, Math.min(top[node], greatest));
      if (node > 0 && steps[r][node] == null && greatest - least < Math.min(most, ALWAYS_DENSE)) {
        marks[r][node] = new long[(int) (greatest - least + 1)];
        for (int i = 0; i < marks[r][node].length; i++) {
          marks[r][node][i] = least + i;
        }
      } else {
        marks[r][node] =
            thin(arriving(r, node, top[node], starts), node == 0 ? starts.length : most);
      }
      largest = Math.max(largest, marks[r][node].length);
    }
    return largest;
  }

  private long[] arriving(int r, int node, long top, long[] starts) {
    LongStream.Builder found = LongStream.builder();
    for (int i = 0; node == 0 && i < starts.length; i++) {
      found.add(starts[i]);
    }
    for (int a : goal.ledger.entering[node]) {
      for (int level : levels[a] == null ? new int[0] : levels[a]) {
        for (long mark : marks[r][goal.ledger.from[a]]) {
          if (mark - cost[r][level] >= floor[r][node]) {
            found.add(mark - cost[r][level]);
          }
        }
      }
    }
    long[] budgets = found.build().toArray();
    for (int i = 0; i < budgets.length; i++) {
      budgets[i] = toStep(r, node, Math.max(floor[r][node], Math.min(top, budgets[i])));
    }
    return budgets.length == 0 ? new long[] {floor[r][node]} : distinct(budgets);
  }

  private long toStep(int r, int node, long budget) {
    long[] known = steps[r][node];
    if (known == null) {
      return budget;
    }
    int found = Arrays.binarySearch(known, budget);
    return found >= 0 ? budget : known[-found - 2];
  }

  private long[] thin(long[] budgets, int most) {
    if (budgets.length <= most) {
      return budgets;
    }
    rounded = true;
    long stretch = (budgets[budgets.length - 1] - budgets[0]) / most + 1;
    long[] kept = new long[most];
    int count = 0;
    for (int i = 0; i < budgets.length; i++) {
      if (i == 0 || (budgets[i] - budgets[0]) / stretch > (budgets[i - 1] - budgets[0]) / stretch) {
        kept[count++] = budgets[i];
      } else if (roundUp) {
        kept[count - 1] = budgets[i];
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static long[] distinct(long[] values) {
    Arrays.sort(values);
    int count = 0;
    for (long value : values) {
      if (count == 0 || value != values[count - 1]) {
        values[count++] = value;
      }
    }
    return Arrays.copyOf(values, count);
  }

  /** Returns whether any budget was rounded. */
  public boolean isRounded() {
    return rounded;
  }

  /** Returns the number of states at a node. */
  public int states(int node) {
    int count = 1;
    for (long[][] resource : marks) {
      count *= resource[node].length;
    }
    return count;
  }

  /** Returns the mean number of states at a node, which scales the cost of a pass. */
  public double meanStates() {
    double sum = 0;
    for (int node : goal.nodes) {
      sum += states(node);
    }
    return sum / goal.nodes.length;
  }

  /** Returns one resource's budget in a state. */
  public long budget(int node, int state, int resource) {
    for (int r = 0; r < resource; r++) {
      state /= marks[r][node].length;
    }
    return marks[resource][node][state % marks[resource][node].length];
  }

  /** Returns the state that a budget, by resource, counts as; or -1 if it is too little. */
  public int state(int node, long[] budget) {
    int state = 0;
    for (int r = marks.length - 1; r >= 0 && state >= 0; r--) {
      int mark = mark(r, node, budget[r]);
      state = mark < 0 ? -1 : state * marks[r][node].length + mark;
    }
    return state;
  }

  /** Returns the state at an activity's end after paying for a level, or -1 if it is too dear. */
  public int after(int activity, int level, int state) {
    int from = goal.ledger.from[activity];
    int to = goal.ledger.to[activity];
    int next = 0;
    for (int r = marks.length - 1; r >= 0 && next >= 0; r--) {
      int mark = mark(r, to, budget(from, state, r) - cost[r][level]);
      next = mark < 0 ? -1 : next * marks[r][to].length + mark;
    }
    return next;
  }

  private int mark(int r, int node, long budget) {
    long[] own = marks[r][node];
    int last = own.length - 1;
    if (budget < floor[r][node] || budget >= own[last]) {
      return budget < floor[r][node] ? -1 : last;
    }
    if (own[last] - own[0] == last && budget >= own[0]) {
      return (int) (budget - own[0]);
    }
    int found = Arrays.binarySearch(own, toStep(r, node, budget));
    return found >= 0 ? found : -found - (roundUp ? 1 : 2);
  }
}
