package org.asn.io.internal.table;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;

/** The units of time in a table of progress. Nothing is ever converted, so they have to agree. */
final class Units {
  private final Reading reading;

  /** By unit of time: what first named it. */
  private final Map<String, String> times = new LinkedHashMap<>();

  Units(Reading reading) {
    this.reading = reading;
  }

  /** Notes a word, if it is a unit of time. */
  void time(String word, String what) {
    String unit = Heading.timeUnit(word);
    if (!unit.isEmpty()) {
      times.putIfAbsent(unit, what);
    }
  }

  /** Reports an error if the units so far, and those in the headings of times, differ. */
  void checkTimes(Columns columns) {
    for (Value label : columns.header().cells()) {
      String role = columns.role(label.column());
      if ((role.equals("time") || role.startsWith(Vocabulary.PARAMETER))
          && !label.text().startsWith(Vocabulary.PARAMETER)) {
        time(Heading.of(label.text()).unit(), Words.quote(label.text()));
      }
    }
    if (times.keySet().stream().anyMatch(unit -> unit.endsWith(" day"))) {
      times.remove("day"); // Plain days can be working or calendar days.
    }
    if (times.size() > 1) {
      reading.error(
          columns.header().whole(),
          times.entrySet().stream()
              .map(unit -> unit.getValue() + " is in " + unit.getKey() + "s")
              .collect(Collectors.joining(", ", "the units differ: ", "")),
          "Give all times in one unit");
    }
  }
}
