package org.asn.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Rows of text in aligned columns. A heading that starts with {@code >} aligns right. */
final class Table {
  private static final int WIDEST = 60;

  private final String[] headings;
  private final List<String[]> rows = new ArrayList<>();

  Table(String... headings) {
    this.headings = headings;
  }

  void add(String... cells) {
    rows.add(cells);
  }

  /** Prints a blank line, the title and the table, which ends after {@code most} rows. */
  void print(Console console, String title, int most) {
    List<String[]> shown = new ArrayList<>(rows.subList(0, Math.min(most, rows.size())));
    shown.add(
        0, Arrays.stream(headings).map(heading -> heading.replace(">", "")).toArray(String[]::new));
    int[] widths = new int[headings.length];
    for (String[] row : shown) {
      for (int i = 0; i < widths.length; i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST, row[i].length()));
      }
    }
    console.println("");
    console.println(title);
    for (String[] row : shown) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        String pad = " ".repeat(Math.max(0, widths[i] - row[i].length()));
        line.append("  ").append(headings[i].startsWith(">") ? pad + row[i] : row[i] + pad);
      }
      console.println(line.toString().stripTrailing());
    }
    if (rows.size() > most) {
      console.println("  ... and " + (rows.size() - most) + " more; --json has them all");
    }
  }

  void print(Console console, String title) {
    print(console, title, Integer.MAX_VALUE);
  }
}
