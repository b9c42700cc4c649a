package org.asn.io.internal.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.asn.io.internal.common.MoneyUnit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.SpanUnit;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.sheet.Sheet;
import org.asn.io.internal.table.Columns;
import org.asn.io.internal.table.Heading;
import org.asn.io.internal.table.Roles;
import org.asn.io.internal.table.Vocabulary;
import org.asn.io.internal.table.Wordings;

/** Sees that every word in the heading of a used column of figures is understood. */
final class HeadingChecks {
  /** What may stand in brackets without changing what the figures are. */
  private static final Pattern IDLE =
      Pattern.compile(
          "|[abcemopt]|t[a-z]|ml|min|n|[\u03BB\u03BC\u03C3]2?|01|0100|(in)?percent(age)?|pct|est(imated?)?|approx(imate)?|planned|original|total|optional|required|ifany|normal|fixed|lumpsum"
              + "|net|gross|(ex|in)(c|cl|cluding)?(vat|tax|gst)|duration|time|cost|pert|(p|q)?\\d\\d?(st|nd|rd|th)?(percentile)?");

  private static final Pattern LOGARITHM =
      Pattern.compile("(?i)\\b(log|ln|log10|logarithm(ic)?|logscale)\\b");

  /** A sign, as in "Worst (+d)" or "Best -", or a word that makes a figure relative to another. */
  private static final Pattern RELATIVE =
      Pattern.compile(
          "(?i)[(\\[ ][-+] ?(?:[)\\]]|$|(?:[dhw]|days|weeks|wks|hrs|hours)\\b[)\\]])|\\b(?:cumulative|cum|running|delta|difference|saved|plus|minus)\\b|\u0394");

  private HeadingChecks() {}

  /**
   * Checks the headings, and says how each column was read.
   *
   * @param ownUnits units that the settings name, which a heading may repeat
   */
  static List<String> check(Columns columns, Reading reading, Set<String> ownUnits) {
    List<String> notes = new ArrayList<>();
    for (Value label : columns.header().cells()) {
      String role = columns.role(label.column());
      if (Columns.holdsNumbers(role)
          && !label.text().startsWith(Vocabulary.PARAMETER)
          && !label.text().startsWith(Vocabulary.RESOURCE)) {
        checkWords(label, role, reading, ownUnits);
      }
      notes.add(
          "Column "
              + Sheet.letters(label.column())
              + ", "
              + label.describe()
              + ": "
              + describe(label, role, columns)
              + ".");
    }
    return notes;
  }

  private static void checkWords(Value label, String role, Reading reading, Set<String> ownUnits) {
    Heading heading = Heading.of(label.text());
    boolean money = isMoney(role);
    String rate = Wordings.rate(label.text());
    // "Duration / days" names a unit, as scientists write it.
    boolean unitAfterSlash =
        !money
            && isTime(role)
            && rate.startsWith("/")
            && SpanUnit.of(rate.substring(1)) != null
            && heading.asides().isEmpty();
    String column = "the column " + label.describe();
    if (!rate.isEmpty()
        && !unitAfterSlash
        && !role.equals("crash slope")
        && !role.equals("parameter:rate")) {
      reading.error(
          label,
          column
              + " holds a rate, "
              + Words.quote(rate)
              + ", and not "
              + (money ? "what a level costs in all" : "the " + Roles.noun(role)),
          "Add a column with each row's whole figure, the rate times its quantity, and head it "
              + (money ? "'cost'" : "without " + Words.quote(rate)));
    } else if (LOGARITHM.matcher(label.text()).find()) {
      reading.error(
          label,
          column + " holds logarithms",
          "Give the duration's own figures: a lognormal's mean is exp(mu + sigma^2 / 2), and its sd is mean * sqrt(exp(sigma^2) - 1)");
    } else if (role.matches("resource|parameter:(?!spread|sd).*")
        && !heading.isPercent()
        && RELATIVE.matcher(label.text()).find()) {
      reading.error(
          label,
          column
              + " seems to hold differences or running totals, and not each row's "
              + Roles.noun(role),
          "Add a column with each row's own whole figure, and start this one's heading with #");
    } else if (money && heading.isPercent()) {
      reading.error(
          label,
          column + " holds percentages, and not amounts",
          "Add a column 'cost' with the amounts that they stand for");
    } else if (!role.equals("crash slope") && !role.equals("parameter:rate")) {
      for (String aside : heading.asides()) {
        if (!isUnderstood(aside, role, ownUnits)) {
          reading.warning(
              label,
              Words.quote(aside)
                  + " in the heading "
                  + label.describe()
                  + " is not understood, so the column is read as the plain "
                  + Roles.noun(role),
              money
                  ? "If it is the unit, give it in the budget's label too"
                  : "If it is the unit, name it in a row 'time unit' above the header");
        }
      }
    }
  }

  private static boolean isUnderstood(String aside, String role, Set<String> ownUnits) {
    String folded = Words.fold(aside);
    Vocabulary.Meaning own =
        Wordings.meaning(
            role.startsWith("crash")
                ? aside
                    + " "
                    + Roles.noun(role).replaceAll(".*cost.*", "cost").replaceAll(".*duration.*", "")
                : aside,
            true);
    boolean shift = aside.matches("[-+].*\\d.*");
    return ownUnits.contains(folded)
        || role.equalsIgnoreCase(Vocabulary.RESOURCE + aside)
        || (isMoney(role)
            ? MoneyUnit.of(aside) != null
            : isTime(role) && SpanUnit.of(aside) != null)
        || (own != null
            && (own.role().equals(role)
                || (role.matches("parameter:p\\d+")
                    && own.role().startsWith(Vocabulary.PARAMETER))))
        || (IDLE.matcher(folded).matches()
            && !shift
            && !(folded.equals("m") && role.equals("parameter:value")));
  }

  private static boolean isMoney(String role) {
    return role.matches("resource.*|crash (cost|extra|slope)|step");
  }

  private static boolean isTime(String role) {
    return role.matches("parameter:.*|crash:.*|crash limit|impact|lag|not before");
  }

  private static String describe(Value label, String role, Columns columns) {
    if (role.isEmpty()) {
      return "not used";
    }
    Heading heading = Heading.of(label.text());
    SpanUnit time = heading.time();
    String unit = "";
    if (isTime(role) && !label.text().startsWith(Vocabulary.PARAMETER)) {
      unit = heading.isPercent() ? "percent of the duration" : time == null ? "" : time.plural();
    } else if (isMoney(role)) {
      unit = heading.money().toString();
    }
    String noun =
        role.equals("activity") && !columns.has("name") ? "id and name" : Roles.noun(role);
    return "the " + noun + (unit.isEmpty() ? "" : ", in " + unit);
  }
}
