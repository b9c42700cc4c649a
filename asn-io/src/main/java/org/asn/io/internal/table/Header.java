package org.asn.io.internal.table;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Row;
import org.asn.io.internal.sheet.Sheet;
import org.jspecify.annotations.Nullable;

/**
 * The header of a sheet: one row, or two that are read together.
 *
 * @param row the labels, at the line of the header's last row
 * @param typed the rows as they stand in the sheet
 * @param strength how surely it is a header; see {@link Vocabulary#strength}
 * @param known how many different roles its labels name
 */
record Header(Row row, List<Row> typed, int strength, int known) {
  /** How many rows that are not node rows may stand above the header. */
  private static final int MOST_ROWS_ABOVE = 1000;

  /** Over a label, these words make it another figure than the plan's own. */
  private static final Pattern OTHER_FIGURE =
      Pattern.compile(".*(actual|baseline|remaining|previous|cost|effort|crash|risk|impact).*");

  /** Returns the first of a sheet's surest headers, or null. */
  static @Nullable Header find(Sheet sheet, Vocabulary names) throws IOException {
    Search search = new Search(names);
    sheet.scan(search);
    return search.best;
  }

  private static final class Search implements Predicate<Row> {
    private final Vocabulary names;
    private @Nullable Header best;
    private @Nullable Header above;
    private int passed;

    Search(Vocabulary names) {
      this.names = names;
    }

    @Override
    public boolean test(Row row) {
      Header found = best;
      boolean sure = found != null && found.strength == Vocabulary.SURE;
      if (NodeRows.isNode(row)) {
        return !sure;
      }
      Header single = of(row, List.of(row), names);
      Header pair = above == null ? null : above.over(single, names);
      if (pair != null && found != null && found.equals(above) && pair.strength >= found.strength) {
        best = pair;
      } else {
        Header offered = pair != null && pair.strength >= single.strength ? pair : single;
        best = offered.strength > (found == null ? 0 : found.strength) ? offered : found;
      }
      above = single;
      return !sure && ++passed < MOST_ROWS_ABOVE;
    }
  }

  private static Header of(Row row, List<Row> typed, Vocabulary names) {
    Set<String> roles = new HashSet<>();
    int withValues = 0;
    boolean afterLabel = false;
    for (Value cell : row.cells()) {
      Vocabulary.Meaning meaning = names.guess(cell.text());
      withValues += afterLabel && meaning == null && Columns.hasDigits(cell) ? 1 : 0;
      afterLabel = meaning != null;
      if (meaning != null) {
        roles.add(meaning.role());
      }
    }
    // "Start, 4 Jan 2027, End, 5 Feb 2027, Budget, 100" is a row of settings.
    boolean settings = 2 * withValues > roles.size();
    return new Header(row, typed, settings ? 0 : names.strength(roles), roles.size());
  }

  /** Returns this row and the next as one header, if they say more together than apart. */
  private @Nullable Header over(Header next, Vocabulary names) {
    if (next.row.line() != row.line() + 1
        || !isLabels(row, names)
        || !isLabels(next.row, names)
        || row.first().text().startsWith("# ")
        || ((known < 2 || row.cells().size() < 3) && SettingRows.isSetting(row))) {
      return null;
    }
    Map<Integer, Value> labels = new TreeMap<>();
    row.cells().forEach(cell -> labels.put(cell.column(), cell));
    boolean addsUnit = false;
    Value group = null;
    int last = -1;
    for (Value lower : next.row.cells()) {
      Value upper = row.at(lower.column());
      group = upper != null || lower.column() != last + 1 ? upper : group;
      last = lower.column();
      String label =
          group == null ? lower.text() : join(group.text(), lower.text(), upper == null, names);
      labels.put(last, lower.with(Kind.TEXT, label));
      addsUnit |=
          upper != null && (isUnit(lower.text()) ? known > 1 : isTimeGroup(upper, lower, names));
    }
    Row both =
        new Row(
            next.row.line(), List.copyOf(labels.values()), Math.max(row.width(), next.row.width()));
    Header pair = of(both, List.of(row, next.row), names);
    int apart = Math.max(known, next.known);
    boolean onlyUnits =
        next.row.cells().stream().allMatch(c -> isUnit(c.text()) || Words.fold(c.text()).isEmpty());
    boolean adds = addsUnit ? onlyUnits || next.known > 1 : known > 1 && pair.known > known;
    return pair.known > apart || (pair.known == apart && adds) ? pair : null;
  }

  private static boolean isLabels(Row row, Vocabulary names) {
    return row.cells().stream()
        .allMatch(
            cell ->
                cell.kind() == Kind.TEXT
                    && (!Columns.hasDigits(cell)
                        || names.guess(cell.text()) != null
                        || isUnit(cell.text())));
  }

  private static boolean isTimeGroup(Value upper, Value lower, Vocabulary names) {
    Vocabulary.Meaning meaning = names.guess(lower.text());
    return meaning != null
        && Columns.holdsNumbers(meaning.role())
        && Heading.of(upper.text()).time() != null;
  }

  private static boolean isUnit(String text) {
    String bare = unbracketed(text);
    return bare.equals("%")
        || !Heading.timeUnit(bare).isEmpty()
        || (!bare.matches("\\p{L}|\\d+") && MoneyUnit.of(bare.split("/| per ", -1)[0]) != null);
  }

  private static String unbracketed(String text) {
    return text.replaceAll("[()\\[\\]]", "");
  }

  /**
   * Returns one label for a cell and the heading above it.
   *
   * @param carried whether that heading stands further left, and so may not reach this far
   */
  private static String join(String upper, String lower, boolean carried, Vocabulary names) {
    Vocabulary.Meaning above = names.guess(upper);
    if (upper.equals(lower) || (Words.fold(lower).isEmpty() && !isUnit(lower))) {
      return carried ? lower : upper;
    }
    if (isUnit(lower) && (above != null || names.guess(lower) == null)) {
      // A "%" under a probability may only say how 0.75 is shown. If not, 75 is refused.
      boolean idle = lower.equals("%") && above != null && above.role().equals("probability");
      return carried ? lower : idle ? upper : upper + " (" + unbracketed(lower) + ")";
    }
    String joined = upper + " " + lower;
    Vocabulary.Meaning own = names.guess(lower);
    Vocabulary.Meaning together = names.guess(joined);
    if (own == null) {
      return carried && together == null ? lower : joined;
    }
    if (!Columns.holdsNumbers(own.role())) {
      boolean key = own.role().matches("activity|id|name|after");
      return key || together == null || together.role().equals(own.role()) ? lower : joined;
    }
    boolean timed = own.role().startsWith(Vocabulary.PARAMETER);
    if (together != null) {
      return together.role().equals(own.role()) && carried && !timed ? lower : joined;
    }
    if (OTHER_FIGURE.matcher(Words.fold(upper)).matches()) {
      return joined;
    }
    SpanUnit unit = Heading.of(upper).time();
    return unit == null || !timed ? lower : lower + " (" + unit.plural() + ")";
  }
}
