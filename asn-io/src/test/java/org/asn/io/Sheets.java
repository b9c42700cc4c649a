package org.asn.io;

import java.util.List;
import java.util.stream.Collectors;
import org.asn.distribution.Distribution;
import org.asn.model.Level;
import org.asn.model.Network;

/** Small tables on one line, with " / " between their rows, and what was read from them. */
final class Sheets {
  private Sheets() {}

  static String text(String rows) {
    return rows.replace(" / ", "\n");
  }

  /** Reads a table below a due date of 99, unless it has its own. */
  static Network read(String rows) {
    return Fixtures.read(complete(rows), "x.csv");
  }

  static String refusal(String rows) {
    return Fixtures.refusal(complete(rows), "x.csv");
  }

  private static String complete(String rows) {
    return (rows.contains("Deadline") ? "" : "Deadline,99\n") + text(rows);
  }

  /** Returns a form such as {@code a; b<a SS+2}. */
  static String order(Network network) {
    return network.activities().stream()
        .map(
            task ->
                task.id()
                    + task.predecessors().stream()
                        .map(before -> "<" + before)
                        .collect(Collectors.joining()))
        .collect(Collectors.joining("; "));
  }

  /** Returns the last activity's last duration. */
  static Distribution last(Network network) {
    List<Level> levels = network.activities().get(network.activities().size() - 1).levels();
    return levels.get(levels.size() - 1).impact();
  }
}
