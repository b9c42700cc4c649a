package org.asn.report.internal.page;

import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Measure;
import org.jspecify.annotations.Nullable;

/** The finished page, and the words that head it. */
public record Page(String summary, String html) {
  /** A section that is null has nothing to say. */
  record Sections(
      Answer answer,
      @Nullable Gantt gantt,
      @Nullable FinishTimes times,
      @Nullable Drivers drivers,
      @Nullable SpendCharts spend,
      @Nullable NetworkPicture network,
      PlanTable plan,
      @Nullable Endings endings,
      @Nullable LeadingPaths paths,
      @Nullable BudgetCharts budgets,
      @Nullable Tornado tornado,
      @Nullable PolicyPicture policy,
      Method method) {}

  /** Draws the page. */
  public static Page of(Findings findings) {
    Measure measure = new Measure(findings.solution().assessment());
    Sections sections =
        new Sections(
            Answer.of(findings, measure),
            Gantt.of(findings),
            FinishTimes.of(findings, measure),
            Drivers.of(findings),
            SpendCharts.of(findings),
            NetworkPicture.of(findings),
            PlanTable.of(findings),
            Endings.of(findings.solution().assessment()),
            LeadingPaths.of(findings),
            BudgetCharts.of(findings, measure),
            Tornado.of(findings, measure),
            PolicyPicture.of(findings),
            Method.of(findings, measure));
    return new Page(sections.answer.summary(), Templates.fill("page.html", sections));
  }
}
