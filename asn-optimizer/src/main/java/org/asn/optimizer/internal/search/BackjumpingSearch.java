package org.asn.optimizer.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import org.asn.internal.effort.Effort;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PlanSpace;
import org.jspecify.annotations.Nullable;

/**
 * Least chances that given paths must keep, and the search for plans that keep them all.
 *
 * <p>The search guesses a plan, finds a path that it lets down, and tries each way to satisfy that
 * path. When a later path proves hopeless, it backs up past all choices that are not to blame
 * (Gaschnig, 1979). The worst case is exponential in the number of paths.
 */
public final class BackjumpingSearch {
  /** The search goes one call deeper for each requirement, so their number is limited. */
  public static final int MOST = 400;

  private record Requirement(PathChance path, double chance) {}

  private final FlatNetwork flat;
  private final Effort effort;
  private final List<Requirement> all = new ArrayList<>();
  private @Nullable Requirement culprit;

  /** Starts with none. */
  public BackjumpingSearch(SearchContext context) {
    flat = context.flat;
    effort = context.effort;
  }

  /** Requires a path to keep a chance. */
  public void add(PathChance path, double chance) {
    all.add(0, new Requirement(path, chance));
  }

  /** Returns the number of requirements. */
  public int size() {
    return all.size();
  }

  /** Forgets the paths whose levels are all fixed, in a space that has a plan that keeps them. */
  public void dropSettled(PlanSpace space) {
    all.removeIf(requirement -> Enumeration.count(requirement.path().goal, space) == 1);
  }

  /** Returns whether a plan keeps every requirement. */
  public boolean areKeptBy(int[] plan) {
    return brokenBy(plan) == null;
  }

  private @Nullable Requirement brokenBy(int[] plan) {
    for (Requirement requirement : all) {
      if (!requirement.path().reaches(plan, requirement.chance())) {
        return requirement;
      }
    }
    return null;
  }

  /** Returns a plan in the space that keeps every requirement, near the hint; or null if none. */
  public int @Nullable [] satisfy(PlanSpace space, int[] hint) {
    effort.check();
    int[] guess = space.tighten() ? guess(space, hint) : null;
    Requirement broken = guess == null ? null : brokenBy(guess);
    if (guess == null || broken == null) {
      return guess;
    }
    int[][] found = new int[1][];
    Set<Requirement> cleared = new HashSet<>(List.of(broken));
    culprit = broken;
    ways(
        broken,
        space,
        () -> Double.POSITIVE_INFINITY,
        inner -> {
          found[0] = satisfy(inner, guess);
          Requirement blamed = culprit;
          return found[0] == null
              && (blamed == null || !cleared.add(blamed) || isPossible(blamed, space));
        });
    if (found[0] == null && culprit != null && all.remove(culprit)) {
      all.add(0, culprit); // The hardest path goes first next time.
    }
    return found[0];
  }

  private int @Nullable [] guess(PlanSpace space, int[] hint) {
    int[] plan = new int[hint.length];
    Arrays.setAll(plan, a -> space.allows(hint[a]) ? hint[a] : Spending.thriftiest(space, a));
    return flat.affords(plan) ? plan : space.anyPlan();
  }

  private boolean isPossible(Requirement requirement, PlanSpace space) {
    boolean[] possible = {false};
    ways(
        requirement,
        space,
        () -> Double.POSITIVE_INFINITY,
        inner -> {
          possible[0] = true;
          return false;
        });
    return possible[0];
  }

  /** Passes on the space as narrowed by each way to keep a requirement, while that returns true. */
  private void ways(
      Requirement requirement, PlanSpace space, DoubleSupplier limit, Predicate<PlanSpace> next) {
    PathChance path = requirement.path();
    path.search(
        space,
        new Visitor() {
          @Override
          public boolean prunes(double bound) {
            return path.atMost(bound) < requirement.chance();
          }

          @Override
          public double spendLimit() {
            return limit.getAsDouble();
          }

          @Override
          public boolean visit(int[] plan, double value) {
            return !path.reaches(plan, requirement.chance())
                || next.test(Spending.fixed(space, path.goal, plan));
          }
        });
  }

  /** The search for the plan with the least expected spend among those that keep them all. */
  public final class Thrift {
    /** Each try costs a pass over the network, so these take about a second at most. */
    private static final int MOST_TRIES = 3000;

    /** The cheapest plan so far. */
    public int[] best;

    private int tries;

    /** Starts from a plan that keeps them. */
    public Thrift(int[] start) {
      best = start;
    }

    /** Runs the search, and returns false if there were too many ties to try them all. */
    public boolean run(PlanSpace space) {
      for (int a : flat.order) {
        for (int level : space.levels(a)) {
          if (flat.spend[level] < flat.spend[best[a]]) {
            effort.check();
            int[] cheaper = best.clone();
            cheaper[a] = level;
            best = flat.affords(cheaper) && areKeptBy(cheaper) ? cheaper : best;
          }
        }
      }
      return improve(space.copy());
    }

    private double limit() {
      return flat.spend(best) * SearchContext.CHEAPER;
    }

    private boolean improve(PlanSpace space) {
      effort.check();
      if (++tries > MOST_TRIES || !space.tighten()) {
        return tries <= MOST_TRIES;
      }
      int[] plan = new int[flat.activities];
      Arrays.setAll(plan, a -> Spending.thriftiest(space, a));
      if (flat.spend(plan) >= limit()) {
        return true;
      }
      Requirement broken = brokenBy(plan);
      if (broken != null) {
        ways(broken, space, this::limit, this::improve);
      } else if (flat.affords(plan)) {
        best = plan;
      } else {
        // Only with several resources: the thriftiest levels together overdraw one of them.
        int a =
            Arrays.stream(flat.order).filter(i -> space.choices(i) > 1).findFirst().orElseThrow();
        for (int level : space.levels(a)) {
          PlanSpace inner = space.copy();
          inner.fix(a, level);
          improve(inner);
        }
      }
      return tries <= MOST_TRIES;
    }
  }
}
