package org.asn.report.internal.page;

import java.util.Locale;
import org.asn.report.internal.analysis.Approach;
import org.asn.report.internal.analysis.Findings;

/** The name and look that an approach has throughout the page. */
record Series(String style, String label) {
  static Series of(Approach approach, Findings findings) {
    boolean unproven = approach == Approach.FIXED && !findings.solution().isProven();
    return new Series(
        approach.name().toLowerCase(Locale.ROOT), approach.label() + (unproven ? " found" : ""));
  }
}
