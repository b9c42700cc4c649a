package org.asn.io.internal.levels;

import static java.util.Objects.requireNonNull;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.Vocabulary;
import org.jspecify.annotations.Nullable;

/** Works out estimates that a row gives relative to its duration: 90% and 150%, -10%, or +/-20%. */
final class PercentRanges {
  /** Below this share, an unsigned least duration is more likely what is taken off. */
  private static final double LEAST_PLAIN_SHARE = 0.5;

  private final Reading reading;
  private final Set<Integer> percentColumns = new HashSet<>();

  PercentRanges(Reading reading, Columns columns) {
    this.reading = reading;
    for (Value label : columns.header().cells()) {
      if (!label.text().startsWith(Vocabulary.PARAMETER) && Heading.of(label.text()).isPercent()) {
        percentColumns.add(label.column());
      }
    }
  }

  /** Returns whether a cell of a time holds a percentage. */
  boolean isPercent(Value cell) {
    return (cell.kind() == Kind.PERCENTAGE
            || cell.text().endsWith("%")
            || percentColumns.contains(cell.column()))
        && TimeScale.power(cell.key()) == 1;
  }

  /** Puts each of the percentages among the figures, as that share of the base. */
  void resolve(Map<String, Value> percents, @Nullable Double base, Map<String, Value> figures) {
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Value cell : percents.values()) {
      boolean bare = cell.kind() != Kind.PERCENTAGE && !cell.text().endsWith("%");
      Double share = bare ? reading.number(cell) : reading.share(cell);
      if (share != null
          && (base == null || cell.key().matches("value|mean|shift|scale|values|samples"))) {
        reading.error(
            cell,
            Words.quote(cell.key())
                + " is a percentage, but the row has no duration that it could be a share of",
            "Give the duration as a time");
      } else if (share != null) {
        shares.put(cell.key(), bare ? share / 100 : share);
      }
    }
    List<String> ends =
        shares.keySet().stream().filter(key -> key.matches("min|max|p\\d+")).toList();
    boolean signed =
        ends.stream()
            .anyMatch(key -> requireNonNull(percents.get(key)).text().matches("[-+\u2212(].*"));
    // A greatest duration below the duration itself can only be what is added to it.
    boolean changes =
        signed || ends.stream().anyMatch(key -> !isLow(key) && shares.getOrDefault(key, 1.0) < 1);
    if (shares.containsKey("mode")) {
      figures.remove("value"); // It was only the base of the three.
    }
    shares.forEach(
        (key, share) -> {
          Value cell = requireNonNull(percents.get(key));
          boolean change =
              changes
                  && (ends.contains(key)
                      || (key.equals("mode") && Math.abs(share) < LEAST_PLAIN_SHARE));
          if (!change && isLow(key) && share < LEAST_PLAIN_SHARE) {
            reading.error(
                cell,
                "it could be that share of the duration, or so much less than it",
                "Give both ends with signs, as in -10% and +30%");
          }
          double factor = !change ? share : isLow(key) ? 1 - Math.abs(share) : 1 + share;
          figures.put(key, TimeScale.number(cell, requireNonNull(base) * factor));
        });
  }

  private static boolean isLow(String key) {
    return key.equals("min") || key.matches("p([1-4]\\d|\\d)");
  }
}
