package org.asn.report;

import static org.assertj.core.api.Assertions.assertThat;

/** Reads a page as plain words. */
final class PageText {
  private PageText() {}

  /** Returns the markup of the section with this id. */
  static String markup(Report report, String id) {
    int start = report.html().indexOf("<section id=\"" + id + "\">");
    assertThat(start).as("the place of section " + id).isPositive();
    return report.html().substring(start, report.html().indexOf("</section>", start));
  }

  /** Returns that section's words, with one space between them. */
  static String of(Report report, String id) {
    return markup(report, id)
        .replaceAll("<[^>]*>", " ")
        .replaceAll("[\\s\\u00a0]+", " ")
        .replace("&lt;", "<")
        .replace("&gt;", ">");
  }
}
