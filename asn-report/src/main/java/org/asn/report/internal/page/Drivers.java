package org.asn.report.internal.page;

import java.util.List;
import java.util.StringJoiner;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.asn.internal.wording.Wording;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.optimizer.RiskProfile;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.analysis.Risks;
import org.asn.report.internal.text.Figures;
import org.asn.report.internal.text.Words;
import org.jspecify.annotations.Nullable;

/** The activities and risks whose uncertainty moves the finish most, the strongest first. */
record Drivers(String reading, String noun, Axis axis, List<Bar> bars, boolean risks, String note) {
  private static final int MOST_SHOWN = 12;

  record Bar(String name, String aside, String style, double width, String figure, String hover) {}

  static @Nullable Drivers of(Findings findings) {
    Risks risks = findings.risks().value().orElse(null);
    // A lone driver explains everything, which says nothing.
    if (risks == null || risks.drivers().size() < 2) {
      return null;
    }
    Network network = findings.network();
    List<RiskProfile.Driver> shown = risks.drivers().stream().limit(MOST_SHOWN).toList();
    Axis axis =
        Axis.covering(
            "Correlation with the finish",
            0,
            Math.min(1, shown.get(0).correlation()),
            5,
            Figures::given);
    List<Bar> bars =
        shown.stream().map(driver -> bar(driver, axis, findings.plan(), risks)).toList();
    boolean uncertainWork =
        network.activities().stream()
            .anyMatch(activity -> Math.abs(network.expectedTimes(activity) - 1) > Times.ROUNDING);
    int rest = risks.drivers().size() - shown.size();
    return new Drivers(
        "The longer a bar, the more the finish goes with the time that the %s takes%s.%s"
            .formatted(
                Words.noun(network),
                Series.under(findings),
                !uncertainWork
                    ? " Narrowing those estimates does most for the forecast."
                    : " That includes whether and how often it happens"
                        + (network.canFail() ? ", so work that a failure skips ranks high." : ".")),
        Words.capital(Words.noun(network)),
        axis,
        bars,
        bars.stream().anyMatch(bar -> bar.style.equals("loss")),
        rest == 0 ? "" : "Not shown: " + Words.activities(rest, network) + " with less effect.");
  }

  private static Bar bar(RiskProfile.Driver driver, Axis axis, Plan plan, Risks risks) {
    Activity activity = driver.activity();
    double chance = plan.level(activity).chance();
    StringJoiner aside = new StringJoiner(", ");
    if (Words.namesakes(plan.network()).contains(activity)) {
      aside.add("id " + activity.id());
    }
    if (chance < 1) {
      aside.add(Figures.share(chance) + " risk");
    }
    if (plan.network().uses(Feature.PARALLEL)) {
      double criticality = risks.criticality(activity);
      aside.add((criticality == 1 ? "100%" : Figures.roughChance(criticality)) + " critical");
    }
    String figure = Text.fixed(driver.correlation(), 2);
    return new Bar(
        activity.name(),
        aside.toString(),
        chance < 1 ? "loss" : "gain",
        axis.at(driver.correlation()),
        figure,
        Wording.activity(activity) + ": correlation " + figure);
  }
}
