package org.asn.report.internal.page;

import java.util.Locale;
import org.asn.model.Feature;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Words;

/** The name and look that an approach has throughout the page. */
record Series(String style, String label) {
  static Series of(Approach approach, Findings findings) {
    String style = approach.name().toLowerCase(Locale.ROOT);
    if (approach != Approach.FIXED) {
      return new Series(style, approach.label());
    }
    if (!findings.decision().hasChoice()) {
      return new Series(style, "Plan");
    }
    // A plan is only called fixed where there is a policy to tell it from.
    String label = findings.network().uses(Feature.PARALLEL) ? "Best plan" : approach.label();
    return new Series(style, label + (findings.solution().isProven() ? "" : " found"));
  }

  /** Returns " under the best plan", or nothing where there is only one plan. */
  static String under(Findings findings) {
    return findings.decision().hasChoice() ? " under " + thePlan(findings) : "";
  }

  /** Returns what a sentence calls the plan that the page recommends. */
  static String thePlan(Findings findings) {
    return findings.solution().isProven()
        ? "the " + Words.lower(of(Approach.FIXED, findings).label())
        : "the chosen plan";
  }
}
