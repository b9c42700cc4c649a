package org.asn.report;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.asn.model.Network;
import org.asn.model.UnaffordableException;
import org.asn.optimizer.Asn;
import org.asn.optimizer.BestPolicy;
import org.asn.optimizer.Solution;
import org.asn.report.internal.analysis.Analyst;
import org.asn.report.internal.analysis.Findings;
import org.asn.report.internal.page.Page;
import org.asn.settings.Settings;

/**
 * The whole analysis of a network as one HTML page, which has no scripts and loads nothing.
 *
 * <pre>{@code
 * Report report = Report.of(Asn.create(), network);
 * Files.writeString(Path.of("report.html"), report.html());
 * }</pre>
 *
 * <p>An instance is immutable and thread-safe. The page's wording and markup may change in any
 * release; programs should read the getters.
 */
public final class Report {
  private final Findings findings;
  private final String summary;
  private final String html;

  private Report(Findings findings, Page page) {
    this.findings = findings;
    this.summary = page.summary();
    this.html = page.html();
  }

  /**
   * Analyses a network and draws the page, with the evaluator and settings of {@code asn}. Its
   * method is not used: the page compares the built-in ones.
   *
   * <p>All the work shares one {@link Settings#timeLimit}. When time runs out, or the work is
   * cancelled, the page still has the best plan so far, and names its {@link #omissions}.
   *
   * @throws UnaffordableException if the budget pays for no plan
   */
  public static Report of(Asn asn, Network network) {
    Findings findings = Analyst.study(asn, network);
    return new Report(findings, Page.of(findings));
  }

  /** Returns the page, which declares itself as UTF-8. */
  public String html() {
    return html;
  }

  /** Appends the page to {@code out}, which should encode it as UTF-8, and leaves that open. */
  public void writeTo(Appendable out) throws IOException {
    out.append(html);
  }

  /** Returns the decision that heads the page, as plain text. */
  public String summary() {
    return summary;
  }

  /** Returns the best fixed plan that was found. */
  public Solution solution() {
    return findings.solution();
  }

  /** Returns the best policy, unless the network has none or it is among the {@link #omissions}. */
  public Optional<BestPolicy> bestPolicy() {
    return findings.policy().value();
  }

  /** Returns a sentence for each part of the analysis that could not be done, with the reason. */
  public List<String> omissions() {
    return findings.omissions();
  }
}
