package org.asn.report.internal.page;

import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.text.Measure;

/** The finished page, and the sentence that heads it. */
public record Page(String summary, String html) {
  record Sections(
      Answer answer,
      NetworkPicture network,
      CompletionTimes times,
      PlanTable plan,
      Endings endings,
      LeadingPaths paths,
      BudgetCharts budgets,
      Tornado tornado,
      PolicyPicture policy,
      Method method) {}

  /** Draws the page. */
  public static Page of(Findings findings) {
    Measure measure = new Measure(findings.network());
    Sections sections =
        new Sections(
            Answer.of(findings, measure),
            NetworkPicture.of(findings.solution().plan()),
            CompletionTimes.of(findings, measure),
            PlanTable.of(findings.solution().plan()),
            Endings.of(findings.solution().assessment(), measure),
            LeadingPaths.of(findings),
            BudgetCharts.of(findings, measure),
            Tornado.of(findings, measure),
            PolicyPicture.of(findings),
            Method.of(findings, measure));
    return new Page(sections.answer.sentence(), Templates.fill("page.html", sections));
  }
}
