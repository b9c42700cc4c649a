package org.asn.optimizer.internal.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.asn.evaluation.Estimate;
import org.asn.internal.route.FlatNetwork;
import org.asn.internal.route.PathRanking;
import org.asn.internal.route.PlanSpace;
import org.asn.internal.work.SearchStopped;
import org.asn.method.Proposal;
import org.asn.method.Stage;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.NetworkPath;
import org.asn.optimizer.internal.grid.Goal;
import org.asn.optimizer.internal.search.BackjumpingSearch;
import org.asn.optimizer.internal.search.Enumeration;
import org.asn.optimizer.internal.search.PathChance;
import org.asn.optimizer.internal.search.SearchContext;
import org.asn.optimizer.internal.search.SearchLog;
import org.asn.optimizer.internal.search.Spending;

/**
 * One run of Algorithm 1 of Hashemin and Fatemi Ghomi (2012): each stage maximises the chance of
 * the best-ranked path that still has an open activity.
 *
 * <p>A stage fixes only what all its tied winners agree on. If that leaves a choice, the chance
 * that it reached becomes a requirement on later stages. So ties need no list, however many there
 * are, and the result is the true lexicographic optimum. A stage costs one search of a path's
 * levels, and there are seldom more stages than activities.
 */
public final class Lexicographic {
  /** After this many stages in a row that settle nothing, the ties are capped. */
  private static final int MOST_IDLE_STAGES = 500;

  private static final String MAY_SPEND_LESS =
      "Ties were capped: an equally good plan may spend less.";

  private final SearchContext context;
  private final FlatNetwork flat;
  private final PlanSpace space;
  private final BackjumpingSearch requirements;
  private final List<Stage> stages = new ArrayList<>();
  private final Set<NetworkPath> done = new HashSet<>();

  /** A plan that is affordable and keeps all that the stages so far have reached. */
  private int[] plan;

  private boolean complete;

  /** Sets up the run. */
  public Lexicographic(SearchContext context) {
    this.context = context;
    flat = context.flat;
    space = context.allPlans();
    requirements = new BackjumpingSearch(context);
    plan = context.cheapestPlan();
  }

  /** Runs all stages, or as many as time allows. */
  public Proposal solve() {
    String note;
    try {
      complete = runStages(() -> false);
      boolean thriftiest = spendLeast();
      note =
          !complete
              ? "Ties were capped: after "
                  + stages.size()
                  + " stages, the levels still tied went to a low spend."
              : thriftiest ? "" : MAY_SPEND_LESS;
    } catch (SearchStopped stopped) {
      note = complete ? MAY_SPEND_LESS : fillOpenActivities();
    }
    SearchLog.debug("Ran %d lexicographic stages, %s", stages.size(), complete ? "all" : "not all");
    Optional<String> objection = context.evidence.objection();
    Proposal.Builder proposal =
        Proposal.builder(flat.plan(plan)).proven(complete && objection.isEmpty());
    stages.forEach(proposal::stage);
    objection.ifPresent(proposal::note);
    return (note.isEmpty() ? proposal : proposal.note(note)).build();
  }

  /** Returns whether {@link #solve} ran all stages, whether or not they amount to a proof. */
  boolean isComplete() {
    return complete;
  }

  /** Returns the level that one activity gets, running only the stages that it takes to know. */
  public Level levelOf(Activity activity) {
    try {
      runStages(() -> space.choices(activity.index()) == 1);
      if (space.choices(activity.index()) > 1) {
        spendLeast();
      }
    } catch (SearchStopped stopped) {
      fillOpenActivities();
    }
    return flat.levels[plan[activity.index()]];
  }

  /** Returns false if it gave up on ties. */
  private boolean runStages(BooleanSupplier enough) {
    Iterator<NetworkPath> ranked = rankOpenPaths();
    int idle = 0;
    while (!enough.getAsBoolean() && ranked.hasNext()) {
      context.effort.check();
      NetworkPath path = ranked.next();
      if (!done.add(path)) {
        continue;
      }
      if (idle++ == MOST_IDLE_STAGES || requirements.size() == BackjumpingSearch.MOST) {
        return false;
      }
      context.effort.settings.report(context.progress("Lexicographic stage " + done.size()));
      if (runStage(new PathChance(context, path, space))) {
        ranked = rankOpenPaths();
        idle = 0;
      } else if (idle == 1 && thriftiestPlanIsSure()) {
        return true;
      }
    }
    return true;
  }

  /** If the plan that spends least is sure to be on time, no later stage can ask for another. */
  private boolean thriftiestPlanIsSure() {
    int[] thriftiest = new int[flat.activities];
    Arrays.setAll(thriftiest, a -> Spending.thriftiest(space, a));
    // All activities of a path together then pass their quantiles with a hundredth of a tie.
    double sure = 1 - Math.max(1e-15, SearchContext.TIE / 100 / flat.nodes);
    double[] latest = new double[flat.nodes];
    for (int a : flat.order) {
      double end = latest[flat.from[a]] + flat.duration(thriftiest[a]).quantile(sure);
      if (end > flat.network.dueDate()) {
        return false;
      }
      latest[flat.to[a]] = Math.max(latest[flat.to[a]], end);
    }
    boolean settled = flat.affords(thriftiest) && requirements.areKeptBy(thriftiest);
    plan = settled ? thriftiest : plan;
    return settled;
  }

  private Iterator<NetworkPath> rankOpenPaths() {
    boolean[] open = openActivities();
    return PathRanking.through(flat.network, activity -> open[activity.index()]);
  }

  private boolean[] openActivities() {
    boolean[] open = new boolean[flat.activities];
    for (int a : flat.order) {
      open[a] = space.choices(a) > 1;
    }
    return open;
  }

  /** Returns whether the stage fixed any activity. */
  private boolean runStage(PathChance path) {
    boolean[] wasOpen = openActivities();
    StageSearch search =
        new StageSearch(context, path, space, requirements, plan, better -> plan = better);
    path.search(space, search);
    Estimate reached = search.finish();
    List<int[]> ties = search.allTies();
    if (!ties.isEmpty()) {
      for (int a : path.goal.activities) {
        for (int level : space.levels(a)) {
          if (ties.stream().noneMatch(tie -> tie[a] == level)) {
            space.forbid(level);
          }
        }
      }
    }
    double least = reached.value() - SearchContext.TIE;
    if (Enumeration.count(path.goal, space) != ties.size() && !path.alwaysReaches(space, least)) {
      requirements.add(path, least);
    }
    space.tighten();
    requirements.dropSettled(space);
    Map<Activity, Level> fixed = new LinkedHashMap<>();
    for (int a : flat.order) {
      if (wasOpen[a] && space.choices(a) == 1) {
        fixed.put(flat.network.activities().get(a), flat.levels[plan[a]]);
      }
    }
    stages.add(Stage.of(path.path, fixed, reached));
    return !fixed.isEmpty();
  }

  private boolean spendLeast() {
    BackjumpingSearch.Thrift thrift = requirements.new Thrift(plan);
    try {
      return thrift.run(space);
    } finally {
      plan = thrift.best;
    }
  }

  /** Spends what is left by mean time saved, where that cannot harm what the stages reached. */
  private String fillOpenActivities() {
    PlanSpace free = space.copy();
    if (!stages.isEmpty() || !Arrays.equals(plan, context.cheapestPlan())) {
      for (NetworkPath path : done) {
        path.activities().forEach(a -> free.fix(a.index(), plan[a.index()]));
      }
    }
    plan = Spending.topUp(free, plan, Spending.timeSaved(Goal.whole(flat)));
    return "The search stopped in stage "
        + (stages.size() + 1)
        + ". The activities that it had not come to were given what was left, by mean time saved.";
  }
}
