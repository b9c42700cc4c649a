package org.asn.evaluation;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.asn.internal.distribution.Numerics;
import org.asn.internal.feature.Support;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Correlation;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Everything that is known about one plan. Paths and percentiles are computed when asked for. */
public final class Assessment {

  private static final int DEFAULT_PATHS = 20;
  private static final int MOST_ACTIVITIES_LISTED = 1500;

  private final Plan plan;
  private final Evaluator evaluator;
  private final Settings settings;
  private final Completion completion;

  /** Stands in where a plugin's completion cannot tell successes from failures. */
  private final Supplier<Completion> byPaths;

  private final Supplier<Moments> moments;

  private Assessment(Plan plan, Evaluator evaluator, Settings settings) {
    this.plan = plan;
    this.evaluator = evaluator;
    this.settings = settings;
    Support.require(
        "evaluator '" + evaluator.name() + "'",
        Support.lackedToJudge(plan.network(), evaluator.features()),
        "Leave the choice of evaluator to ASN, or use 'montecarlo'");
    this.completion = evaluator.evaluate(plan, settings);
    byPaths =
        Suppliers.memoize(
            () -> {
              if (!plan.network().hasPaths()) {
                throw new InvalidInputException(
                    "evaluator '" + evaluator.name() + "'",
                    "it gives no figures by the worth of a run",
                    "Use another, or let its Completion give them");
              }
              return new PathByPath(plan, evaluator, settings);
            });
    moments = Suppliers.memoize(() -> Moments.of(plan, completion));
  }

  /**
   * Evaluates a plan, whether or not the budget pays for it.
   *
   * @throws InvalidInputException if the evaluator does not declare a feature that the network uses
   */
  public static Assessment of(Plan plan, Evaluator evaluator, Settings settings) {
    return new Assessment(plan, evaluator, settings);
  }

  /** Returns the plan that was assessed. */
  public Plan plan() {
    return plan;
  }

  /** Returns the name of the evaluator that gave the figures. */
  public String evaluator() {
    return evaluator.name();
  }

  /** Returns the chance of ending by the due date; under the joint rule, and within budget. */
  public double probability() {
    return completion.onTime().value();
  }

  /** Returns the distance from {@link #probability} within which the true value lies. */
  public double error() {
    return completion.onTime().error();
  }

  /**
   * Returns that chance with each run counted by its worth: its sink's weight, or the least that it
   * meets.
   */
  public double objective() {
    if (completion.objective().isPresent()) {
      return completion.objective().get().value();
    }
    if (!plan.network().hasPaths()) {
      return plan.network().isWeighted() ? byPaths.get().onTime().value() : probability();
    }
    double sum = 0;
    boolean plain = true;
    for (SinkResult result : sinks()) {
      sum += result.sink().weight() * result.onTime();
      plain &= result.sink().weight() == 1;
    }
    return plain ? probability() : sum;
  }

  /** Returns the distance from {@link #objective} within which the true value lies. */
  public double objectiveError() {
    double heaviest = plan.network().sinks().stream().mapToDouble(Node::weight).max().orElse(1);
    return completion.objective().map(Estimate::error).orElse(heaviest * error());
  }

  /** Returns the mean completion time, which may be infinite; NaN if the evaluator cannot tell. */
  public double mean() {
    return moments.get().mean();
  }

  /** Returns the standard deviation of the completion time, as {@link #mean} does. */
  public double sd() {
    return moments.get().sd();
  }

  /** Returns the chances at each sink, in the network's order. */
  public List<SinkResult> sinks() {
    List<SinkResult> results = new ArrayList<>();
    for (Node sink : plan.network().sinks()) {
      double reached = plan.network().chanceOfReaching(sink);
      results.add(new SinkResult(sink, reached, completion.onTimeIfReached(sink)));
    }
    return List.copyOf(results);
  }

  /** Evaluates the first 20 paths in priority order; fewer, but at least one, if they are long. */
  public List<PathResult> paths() {
    if (!hasPaths()) {
      return List.of();
    }
    List<NetworkPath> paths = new ArrayList<>();
    Iterator<NetworkPath> ranked = plan.network().paths().iterator();
    int listed = 0;
    while (paths.size() < DEFAULT_PATHS && ranked.hasNext()) {
      NetworkPath path = ranked.next();
      listed += path.activities().size();
      if (listed > MOST_ACTIVITIES_LISTED && !paths.isEmpty()) {
        break;
      }
      paths.add(path);
    }
    return evaluate(paths);
  }

  /** Evaluates the first {@code count} paths in priority order. */
  public List<PathResult> paths(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("The number of paths is negative: " + count);
    }
    return hasPaths() ? evaluate(plan.network().paths().limit(count).toList()) : List.of();
  }

  /** Returns whether paths can be listed with their chances. If not, {@link #paths} is empty. */
  public boolean hasPaths() {
    return plan.network().hasPaths();
  }

  private List<PathResult> evaluate(List<NetworkPath> paths) {
    PathResult[] results = new PathResult[paths.size()];
    double dueDate = plan.network().dueDate();
    settings.forEachInParallel(
        results.length,
        i -> {
          NetworkPath path = paths.get(i);
          Estimate onTime = onTime(path, dueDate);
          results[i] = new PathResult(path, onTime, plan.spend(path));
        });
    return List.of(results);
  }

  private Estimate onTime(NetworkPath path, double dueDate) {
    Network network = plan.network();
    if (network.uses(Feature.JOINT_BUDGET) && !plan.spend(path).fitsIn(network.budget())) {
      return Estimate.of(0, 0);
    }
    if (!network.uses(Feature.CORRELATION)) {
      return evaluator.chanceWithin(plan.durations(path), dueDate, settings);
    }
    NetworkBuilder alone = Network.builder().dueDate(dueDate);
    path.activities()
        .forEach(
            activity ->
                alone.activity(
                    activity.id(),
                    activity.from().id(),
                    activity.to().id(),
                    copy -> copy.level(0, plan.level(activity).duration())));
    for (Correlation group : network.correlations()) {
      alone.correlation(
          group.name(),
          group.correlation(),
          group.activities().stream()
              .filter(Set.copyOf(path.activities())::contains)
              .map(Activity::id)
              .toList());
    }
    return evaluator.evaluate(alone.build().cheapestPlan(), settings).onTime();
  }

  /** Returns the chance of reaching any sink by the given time. */
  public double chanceBy(double time) {
    return time < 0 ? 0 : completion.chanceBy(time);
  }

  /**
   * Returns the time by which the project ends with the given probability, such as 0.8 for P80, to
   * 10 significant digits at most.
   *
   * @throws IllegalArgumentException unless the probability is above 0 and below 1
   */
  public double percentile(double probability) {
    return rounded(completion.percentile(checked(probability)));
  }

  /** Returns what the {@link #objective} would be if the given time were the due date. */
  public double objectiveBy(double time) {
    if (time < 0) {
      return 0;
    }
    return completion
        .objectiveBy(time)
        .orElseGet(
            () ->
                plan.network().isWeighted()
                    ? byPaths.get().objectiveBy(time).orElseThrow()
                    : chanceBy(time));
  }

  /** Returns the chance of ending by the given time with a worth above 0. */
  public double successBy(double time) {
    if (time < 0 || !plan.network().canFail()) {
      return chanceBy(time);
    }
    return completion.successBy(time).orElseGet(() -> byPaths.get().successBy(time).orElseThrow());
  }

  /** Returns the chance of ending with a worth above 0, on time or not. */
  public double success() {
    Network network = plan.network();
    if (network.hasPaths() && network.canFail()) {
      return network.sinks().stream()
          .filter(sink -> sink.weight() > 0)
          .mapToDouble(network::chanceOfReaching)
          .sum();
    }
    return network.canFail() ? successBy(Times.NEVER_LATE) : 1;
  }

  /** As {@link #percentile}, among the runs whose worth is above 0. It is NaN if there are none. */
  public double successPercentile(double probability) {
    if (!plan.network().canFail()) {
      return percentile(probability);
    }
    double success = success();
    checked(probability);
    return success > 0
        ? rounded(timeToReach(time -> successBy(time) / success, probability))
        : Double.NaN;
  }

  static double timeToReach(DoubleUnaryOperator chanceBy, double probability) {
    // The margin keeps a jump to exactly this probability from being missed by rounding.
    return Numerics.quantile(chanceBy, 0, Double.POSITIVE_INFINITY, probability - Times.ROUNDING);
  }

  private static double checked(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException("Not a probability between 0 and 1: " + probability);
    }
    return probability;
  }

  private static double rounded(double time) {
    return Double.parseDouble(Text.number(time, 10));
  }

  /**
   * Assessments are equal if one evaluator gave the same figures for the same plan, due date and
   * budget.
   */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Assessment that && key().equals(that.key());
  }

  @Override
  public int hashCode() {
    return key().hashCode();
  }

  private List<Object> key() {
    return List.of(
        plan, plan.network().dueDate(), plan.network().budget(), evaluator(), completion.onTime());
  }

  @Override
  public String toString() {
    return plan + " is on time with chance " + completion.onTime();
  }
}
