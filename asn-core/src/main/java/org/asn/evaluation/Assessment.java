package org.asn.evaluation;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.asn.internal.text.Text;
import org.asn.model.NetworkPath;
import org.asn.model.Node;
import org.asn.model.Plan;
import org.asn.settings.Settings;

/** Everything that is known about one plan. Paths and percentiles are computed when asked for. */
public final class Assessment {
  private static final int DEFAULT_PATHS = 20;
  private static final int MOST_ACTIVITIES_LISTED = 1500;

  private final Plan plan;
  private final Evaluator evaluator;
  private final Settings settings;
  private final Completion completion;

  private Assessment(Plan plan, Evaluator evaluator, Settings settings) {
    this.plan = plan;
    this.evaluator = evaluator;
    this.settings = settings;
    this.completion = evaluator.evaluate(plan, settings);
  }

  /** Evaluates a plan, whether or not the budget pays for it. */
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

  /** Returns the chance of reaching any sink by the due date. */
  public double probability() {
    return completion.onTime().value();
  }

  /** Returns the distance from {@link #probability} within which the true value lies. */
  public double error() {
    return completion.onTime().error();
  }

  /** Returns the sum over sinks of weight times the chance of finishing there on time. */
  public double objective() {
    double sum = 0;
    boolean plain = true;
    for (SinkResult result : sinks()) {
      sum += result.sink().weight() * result.onTime();
      plain &= result.sink().weight() == 1;
    }
    return plain ? probability() : sum;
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
    return evaluate(plan.network().paths().limit(count).toList());
  }

  private List<PathResult> evaluate(List<NetworkPath> paths) {
    PathResult[] results = new PathResult[paths.size()];
    double dueDate = plan.network().dueDate();
    settings.forEachInParallel(
        results.length,
        i -> {
          NetworkPath path = paths.get(i);
          Estimate onTime = evaluator.chanceWithin(plan.durations(path), dueDate, settings);
          results[i] = new PathResult(path, onTime, plan.spend(path));
        });
    return List.of(results);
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
    if (!(probability > 0 && probability < 1)) {
      throw new IllegalArgumentException("Not a probability between 0 and 1: " + probability);
    }
    return Double.parseDouble(Text.number(completion.percentile(probability), 10));
  }

  @Override
  public String toString() {
    return plan + " is on time with chance " + completion.onTime();
  }
}
