package org.asn.evaluation;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Join;
import org.asn.model.Network;
import org.asn.model.Plan;

/** The mean and standard deviation of a plan's completion time. Either may be infinite. */
record Moments(double mean, double sd) {
  static Moments of(Plan plan, Completion completion) {
    Network network = plan.network();
    boolean finiteMean = true;
    boolean finiteSpread = true;
    boolean race = network.nodes().stream().anyMatch(node -> node.join() == Join.FIRST);
    for (Activity activity : network.activities()) {
      Distribution duration = plan.level(activity).duration();
      if (Double.isInfinite(duration.max())
          && Double.isInfinite(duration.variance())
          && !race
          && network.canHappen(activity)) {
        finiteSpread = false;
        finiteMean &= Double.isFinite(duration.mean());
      }
    }
    Moments found =
        network.hasPaths() && !network.uses(Feature.CORRELATION) && finiteMean
            ? alongRoute(plan)
            : new Moments(completion.mean().orElse(Double.NaN), completion.sd().orElse(Double.NaN));
    return new Moments(
        finiteMean ? found.mean : Double.POSITIVE_INFINITY,
        finiteSpread ? found.sd : Double.POSITIVE_INFINITY);
  }

  /** The laws of total expectation and total variance, from the sinks back. */
  private static Moments alongRoute(Plan plan) {
    Network network = plan.network();
    double[] means = new double[network.nodes().size()];
    double[] variances = new double[means.length];
    for (int i = means.length - 1; i >= 0; i--) {
      List<Activity> branches =
          network.nodes().get(i).leaving().stream().filter(network::canHappen).toList();
      for (Activity activity : branches) {
        means[i] +=
            activity.probability()
                * (plan.level(activity).duration().mean() + means[activity.to().index()]);
      }
      for (Activity activity : branches) {
        Distribution duration = plan.level(activity).duration();
        double offset = duration.mean() + means[activity.to().index()] - means[i];
        variances[i] +=
            activity.probability()
                * (duration.variance() + variances[activity.to().index()] + offset * offset);
      }
    }
    return new Moments(means[0], Math.sqrt(variances[0]));
  }
}
