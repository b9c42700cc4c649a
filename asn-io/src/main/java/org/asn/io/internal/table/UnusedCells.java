package org.asn.io.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.asn.distribution.DistributionType;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Watches the cells that no role claims, so that none that matters is dropped in silence. */
final class UnusedCells {
  /** Ordinary headings that happen to be a slip away from one of ours. */
  private static final Set<String> ORDINARY =
      Set.of(
          "date", "code", "note", "notes", "stage", "state", "phase", "share", "sales", "model",
          "rank", "role", "row", "no", "team", "test", "list", "post");

  private final Reading reading;
  private final Vocabulary names;
  private final Columns columns;
  private final Units units;
  private final Plugins plugins;
  private final char delimiter;
  private final Map<Integer, Value> labels = new HashMap<>();
  private final Set<Integer> settled = new HashSet<>();
  private final Set<Integer> unitColumns = new HashSet<>();
  private int narrowest = Integer.MAX_VALUE;
  private @Nullable Row shifted;

  UnusedCells(
      Reading reading,
      Vocabulary names,
      Columns columns,
      Units units,
      Plugins plugins,
      char delimiter) {
    this.reading = reading;
    this.names = names;
    this.columns = columns;
    this.units = units;
    this.plugins = plugins;
    this.delimiter = delimiter;
    columns.header().cells().forEach(label -> labels.put(label.column(), label));
    labels.forEach(
        (column, label) -> {
          if (Set.of("unit", "units").contains(Heading.of(label.text()).core())) {
            unitColumns.add(column);
          }
        });
  }

  /** Looks at a row of data. */
  void check(Row row) {
    int width = columns.header().width();
    narrowest = Math.min(narrowest, Math.max(width, row.width()));
    Value previous = null;
    for (Value cell : row.cells()) {
      if (columns.role(cell.column()).isEmpty()) {
        Value label = labels.get(cell.column());
        boolean split = delimiter == ',' && previous != null && couldBeOneNumber(previous, cell);
        if (label == null
            && (split || (width > 0 && cell.column() > width && Columns.isNumber(cell)))) {
          reportShift(row);
          return;
        }
        if (split && row.width() > width && (shifted == null || row.width() > shifted.width())) {
          shifted = row;
        }
        if (unitColumns.contains(cell.column())) {
          units.time(cell.text(), "row " + row.line());
        }
        if (!settled.contains(cell.column()) && judge(label, cell)) {
          settled.add(cell.column());
        }
      }
      previous = cell;
    }
  }

  /** Reports a row that is wider than its fellows, where a number may have spilt into a remark. */
  void finish() {
    if (shifted != null && shifted.width() > narrowest) {
      reportShift(shifted);
    }
  }

  private boolean couldBeOneNumber(Value left, Value right) {
    return right.column() == left.column() + 1
        && Columns.holdsNumbers(columns.role(left.column()))
        && Character.isDigit(right.text().charAt(0))
        && Columns.isNumber(right);
  }

  private void reportShift(Row row) {
    reading.error(
        row.whole(),
        "the row has more cells than the header",
        "Put quotes around a cell with '"
            + delimiter
            + "' in it, or give the extra column a heading");
  }

  /** Returns whether the column needs no more looks. */
  private boolean judge(@Nullable Value label, Value cell) {
    String heading = label == null ? "" : label.text();
    boolean isType = plugins.find(DistributionType.class, cell.text()).isPresent();
    if (isType
        && !cell.text().equalsIgnoreCase("normal")
        && names.meaning("distribution") != null
        && !columns.has("distribution")) {
      reading.error(
          label == null ? cell : label,
          "the column " + Words.quote(heading) + " is not known, but holds distributions",
          "Did you mean 'distribution'?");
      return true;
    }
    if (label == null) {
      if (Columns.isNumber(cell) && cell.column() > columns.header().first().column()) {
        reading.warning(
            cell, "a column with numbers has no heading, and is ignored", "Head it, if it matters");
        return true;
      }
      return false;
    }
    return names.meaning(heading) != null ? outranked(label, cell) : unknown(label, cell);
  }

  private boolean outranked(Value label, Value cell) {
    Vocabulary.Meaning meaning = names.meaning(label.text());
    if (meaning != null && Columns.holdsNumbers(meaning.role()) && Columns.isNumber(cell)) {
      String cause =
          "the column " + label.describe() + " is ignored, as another gives the " + meaning.role();
      reading.warning(label, cause, "Rename the other, if this one is meant");
    }
    return true;
  }

  private boolean unknown(Value label, Value cell) {
    String word = Heading.of(label.text()).core();
    if (word.endsWith("weight") && names.meaning("from") != null) {
      reading.warning(
          label,
          "the column " + label.describe() + " is ignored",
          "Give a sink's weight in a row above the header: node, id, name, weight");
      return true;
    }
    String meant = ORDINARY.contains(word) ? "" : names.closest(label.text()).orElse("");
    Vocabulary.Meaning meaning = meant.isEmpty() ? null : names.meaning(meant);
    if (meaning == null || columns.has(meaning.role())) {
      return partlyKnown(label, cell);
    }
    boolean numeric = Columns.holdsNumbers(meaning.role());
    if (numeric && !Columns.isNumber(cell) && !cell.text().startsWith("[")) {
      return false;
    }
    String cause = "the column " + label.describe() + " is not known";
    String fix = "Did you mean '" + meant + "'? If not, give it a name that is less alike";
    if (numeric || meaning.role().equals("distribution")) {
      reading.error(label, cause, fix);
    } else {
      reading.warning(label, cause + ", and is ignored", fix);
    }
    return true;
  }

  /** Warns of numbers under a heading such as "Upper max" or "Crash cost". */
  private boolean partlyKnown(Value label, Value cell) {
    if (!Columns.isNumber(cell)) {
      return true;
    }
    for (String word : label.text().split("[^\\p{L}\\p{N}]+", 20)) {
      Vocabulary.Meaning meaning = names.meaning(word);
      if (meaning != null && Columns.holdsNumbers(meaning.role())) {
        reading.warning(
            label,
            "the column " + label.describe() + " is not known, and is ignored",
            columns.has(meaning.role())
                ? "If it is the one meant, rename it; another level takes a row of its own"
                : "Did you mean '" + word + "'?");
        break;
      }
    }
    return true;
  }
}
