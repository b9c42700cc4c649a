package org.asn.io.internal.table;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.asn.distribution.DistributionType;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TypedTime;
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

  /** Longer text after a list of predecessors is a remark rather than one more id. */
  private static final int LONGEST_SPILT = 12;

  private final Reading reading;
  private final Vocabulary names;
  private final Columns columns;
  private final Plugins plugins;
  private final char delimiter;
  private final Map<Integer, Value> labels = new HashMap<>();
  private final Set<Integer> settled = new HashSet<>();
  private int narrowest = Integer.MAX_VALUE;
  private @Nullable Row shifted;

  UnusedCells(Reading reading, Vocabulary names, Columns columns, Plugins plugins, char delimiter) {
    this.reading = reading;
    this.names = names;
    this.columns = columns;
    this.plugins = plugins;
    this.delimiter = delimiter;
    columns.header().cells().forEach(label -> labels.put(label.column(), label));
  }

  /** Looks at a row of data. */
  void check(Row row) {
    int width = columns.header().width();
    narrowest = Math.min(narrowest, Math.max(width, row.width()));
    if (width > 0
        && row.width() > width
        && columns.has("after")
        && (shifted == null || row.width() > shifted.width())) {
      shifted = row;
    }
    Value previous = null;
    for (Value cell : row.cells()) {
      if (columns.role(cell.column()).isEmpty()) {
        Value label = labels.get(cell.column());
        boolean split = delimiter == ',' && previous != null && couldBeOneNumber(previous, cell);
        // An unquoted list of predecessors spills over too, and need not be numbers.
        boolean spilt =
            delimiter != 0
                && previous != null
                && previous.column() == cell.column() - 1
                && Roles.isLinks(columns.role(previous.column()));
        split |= spilt && cell.text().length() <= LONGEST_SPILT;
        if (label == null
            && (split || (width > 0 && cell.column() > width && Columns.isNumber(cell)))) {
          reportShift(row);
          return;
        }
        if (split && row.width() > width && (shifted == null || row.width() > shifted.width())) {
          shifted = row;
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
      boolean figure = Columns.isNumber(cell) || !TypedTime.split(cell.text()).isEmpty();
      if (figure && cell.column() > columns.header().first().column()) {
        reading.warning(
            cell, "a column with numbers has no heading, and is ignored", "Head it, if it matters");
        return true;
      }
      return false;
    }
    if (Columns.isBlank(cell)) {
      return false;
    }
    String wanted = columns.wanted(cell.column());
    return wanted.isEmpty() ? unknown(label, cell) : outranked(label, cell, wanted);
  }

  private boolean outranked(Value label, Value cell, String role) {
    boolean figures = Columns.holdsNumbers(role);
    if (figures && !Columns.hasDigits(cell)) {
      return false;
    }
    Value other = columns.label(role);
    if (figures
        || (names.isOfLevels()
            && !role.matches("activity|id|name|row")
            && !Harmless.is(label.text()))) {
      reading.warning(
          label,
          "the column "
              + label.describe()
              + " is ignored, as another gives the "
              + Roles.noun(role)
              + (other == null ? "" : ", " + other.describe()),
          role.equals("resource")
              ? "If it is a further cost, add it to that one; if it is the one meant, rename the other"
              : "Rename the other, if this one is meant");
    }
    return true;
  }

  private boolean unknown(Value label, Value cell) {
    if (names.isOfLevels() && Harmless.is(label.text())) {
      return isUnderWay(label, cell);
    }
    String word = Heading.of(label.text()).core();
    if (word.endsWith("weight") && columns.has("from")) {
      reading.warning(
          label,
          "the column " + label.describe() + " is ignored",
          "Give a sink's weight in a row above the header: node, id, name, weight");
      return true;
    }
    String meant = ORDINARY.contains(word) ? "" : names.closest(label.text()).orElse("");
    Vocabulary.Meaning meaning = meant.isEmpty() ? null : names.guess(meant);
    // A label that is known, but was not borne out, is no slip.
    if (meaning == null
        || columns.has(meaning.role())
        || names.guess(label.text()) != null
        || !couldMatter(meaning.role())) {
      return names.isOfLevels() ? passOver(label, cell) : partlyKnown(label, cell);
    }
    boolean numeric = Columns.holdsNumbers(meaning.role());
    if (numeric && !Columns.isNumber(cell) && !cell.text().startsWith("[")) {
      return names.isOfLevels() && passOver(label, cell);
    }
    String cause = "the column " + label.describe() + " is not known";
    String fix = "Did you mean '" + meant + "'? If not, give it a name that is less alike";
    if (numeric
        || meaning.role().equals("distribution")
        || (meaning.role().equals("after") && !columns.has("from"))) {
      reading.error(label, cause, fix);
    } else {
      reading.warning(label, cause + ", and is ignored", fix);
    }
    return true;
  }

  /** With no distribution to take it, "Date" is no slip for "rate". */
  private boolean couldMatter(String role) {
    return columns.has("distribution")
        || !role.matches("parameter:(rate|alpha|beta|shape|scale|shift|values|samples)");
  }

  /** Names a column that is neither used nor known to be harmless. */
  private boolean passOver(Value label, Value cell) {
    Heading heading = Heading.of(label.text());
    String words = String.join(" ", heading.words());
    String fix = "If it is only a remark, start its heading with # or end it in 'note'";
    if (words.matches(".*\\b(complete|completed|done|progress|actual|remaining)\\b.*")) {
      fix =
          "All work counts as still to do; to plan from today's status, use 'asn advise --progress'";
    } else if (words.matches(".*\\b(crash|crashed|expedited|rush)\\b.*")) {
      fix = "Give both a crash time and a crash cost, or give a faster level a row of its own";
    } else if (label.text().matches("(?is).*(success|fail|pass).*")) {
      fix =
          "Give a chance of repeating work under 'rework', and each other outcome a row with its probability";
    } else if (!Wordings.rate(label.text()).isEmpty() || words.contains("rate")) {
      fix = "A level's cost is one sum; if this is a further cost, add it to that";
    } else if (!heading.money().equals(MoneyUnit.NONE) || words.contains("cost")) {
      fix = "If it is a further cost, add it to the cost of each row";

    } else if (!Columns.isNumber(cell) || names.guess(label.text()) != null) {
      fix =
          "If it matters, head it as one of the columns that ASN reads; if not, start its heading with #";
    } else if (columns.has("distribution")) {
      fix =
          heading.words().stream()
              .filter(this::isMissing)
              .findFirst()
              .map(word -> "Did you mean '" + word + "'?")
              .orElse(fix);
    }
    reading.warning(label, "the column " + label.describe() + " is not used", fix);
    return true;
  }

  private boolean isMissing(String word) {
    Vocabulary.Meaning meaning = names.meaning(word);
    return meaning != null && Columns.holdsNumbers(meaning.role()) && !columns.has(meaning.role());
  }

  /** A status is harmless until it says that a row is no longer work to do. */
  private boolean isUnderWay(Value label, Value cell) {
    if (!Heading.of(label.text()).core().matches(".*(status|state)")) {
      return true;
    }
    boolean marked =
        Words.fold(cell.text())
            .matches(
                "done|completed?|finished|closed|inprogress|started|cancell?ed|dropped|deleted|removed|inactive");
    if (marked) {
      reading.warning(
          cell,
          "the row is marked " + cell.describe() + ", but every row counts as work still to do",
          "Delete work that was dropped; to plan from today's status, use 'asn advise --progress'");
    }
    return marked;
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
