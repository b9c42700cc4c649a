package org.asn.optimizer.internal.engine;

import com.google.common.base.Suppliers;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.asn.engine.internal.sampling.ActivityStatistics;
import org.asn.engine.internal.sampling.Project;
import org.asn.engine.internal.sampling.Sampler;
import org.asn.internal.effort.Effort;
import org.asn.internal.flow.CostTable;
import org.asn.internal.math.Sorted;
import org.asn.internal.work.Cancellable;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Feature;
import org.asn.model.Plan;
import org.asn.optimizer.RiskProfile;
import org.asn.settings.Settings;

/** A plan's risk profile. On one route, whatever happens is critical, so that needs no sample. */
public final class SampledProfile implements RiskProfile {
  private record Ranked(Activity activity, double correlation) implements Driver {}

  private record Played(double time, Amount spend, double worth) implements Outcome {}

  private final Plan plan;
  private final Supplier<Sampler> sampler;
  private final Supplier<ActivityStatistics> statistics;
  private final Supplier<List<ActivityStatistics.Times>> times;

  /** Prepares the profile. */
  public SampledProfile(Plan plan, Settings settings) {
    this.plan = plan;
    sampler = Suppliers.memoize(() -> new Sampler(Project.of(plan), settings.seed()));
    statistics =
        Suppliers.memoize(
            () ->
                Cancellable.run(
                    () ->
                        new ActivityStatistics(
                            sampler.get(),
                            new int[plan.network().activities().size()],
                            Effort.untilCancelled(settings))));
    times = Suppliers.memoize(() -> statistics.get().times());
  }

  @Override
  public Plan plan() {
    return plan;
  }

  private boolean isOneRoute() {
    return !plan.network().uses(Feature.PARALLEL);
  }

  private int own(Activity activity) {
    plan.level(activity);
    return activity.index();
  }

  @Override
  public double criticality(Activity activity) {
    return isOneRoute()
        ? plan.network().chanceOfReaching(activity)
        : statistics.get().criticality(own(activity));
  }

  @Override
  public double criticalityError() {
    return isOneRoute() ? 0 : statistics.get().error();
  }

  @Override
  public List<Driver> drivers() {
    return plan.network().activities().stream()
        .<Driver>map(
            activity -> new Ranked(activity, statistics.get().correlation(activity.index())))
        .filter(driver -> driver.correlation() > 0)
        .sorted(Comparator.comparingDouble(Driver::correlation).reversed())
        .toList();
  }

  @Override
  public OptionalDouble startPercentile(Activity activity, double share) {
    return percentile(times.get().get(own(activity)).starts(), share);
  }

  @Override
  public OptionalDouble finishPercentile(Activity activity, double share) {
    return percentile(times.get().get(own(activity)).finishes(), share);
  }

  private static OptionalDouble percentile(double[] sorted, double share) {
    return sorted.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(sorted[Sorted.rank(share, sorted.length)]);
  }

  @Override
  public List<Outcome> outcomes() {
    CostTable costs = sampler.get().project.costs();
    return statistics.get().outcomes().stream()
        .<Outcome>map(run -> new Played(run.finish(), costs.amount(run.spend()), run.worth()))
        .toList();
  }

  @Override
  public String toString() {
    return "Risk profile of " + plan;
  }
}
