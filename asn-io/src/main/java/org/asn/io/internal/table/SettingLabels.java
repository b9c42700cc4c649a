package org.asn.io.internal.table;

import java.util.HashMap;
import java.util.Map;

/** The labels of settings, and the keys that they stand for. */
final class SettingLabels {
  /** What starts the label of a named resource's budget. */
  static final String BUDGET = "budget:";

  /** A key that starts with "or" stands in for the plain one where that is missing. */
  private static final String LABELS =
      """
      format = format
      name = name project projectname
      description = description
      timeUnit = timeunit timeunits unitoftime durationunit durationunits durationsin timesin
      dueDate = duedate due deadline
      or dueDate = projectdeadline projectduedate finishby mustfinishby completeby dueby target targetdate targetfinish targetfinishdate targetcompletion targetend targetenddate requiredby completiondate contractcompletion contractcompletiondate handover handoverdate golive golivedate launchdate deliverydate timelimit timeallowed targetduration end enddate projectend projectenddate finish finishdate projectfinish termin
      budget = budget totalbudget
      or budget = projectbudget maxbudget maximumbudget budgetlimit budgetcap availablebudget budgetavailable approvedbudget spendinglimit costlimit costcap
      decimalMark = decimalmark decimalseparator
      dateOrder = dateorder dateformat
      start = start startdate projectstart projectstartdate starts starton startson kickoff kickoffdate begin commencement commencementdate startonsite beginn projektstart d\u00E9but dateded\u00E9but inicio fechadeinicio
      workDays = workdays workingdays workweek workingweek weekdays
      daysPerWeek = daysperweek workdaysperweek workingdaysperweek daysweek daysaweek
      hoursPerDay = hoursperday workhoursperday workinghoursperday hoursday hoursaday
      daysPerMonth = dayspermonth workdayspermonth workingdayspermonth daysmonth
      holidays = holidays holiday publicholidays bankholidays nonworkingdays daysoff shutdown feiertage
      currency = currency
      split = split
      budgetRule = budgetrule
      correlation = correlation correlationgroup
      """;

  private static final Map<String, String> KEYS = new HashMap<>();

  static {
    for (String line : LABELS.lines().toList()) {
      String[] sides = line.split(" = ", -1);
      for (String label : sides[1].split(" ", -1)) {
        KEYS.put(label, sides[0]);
      }
    }
  }

  private SettingLabels() {}

  /** Returns the key of a label, or empty. */
  static String key(String label) {
    Heading heading = Heading.of(label);
    if (label.startsWith("#")) {
      return "";
    }
    String byCore = KEYS.getOrDefault(heading.core(), "");
    // "Start time" and "End of day" are not the project's.
    boolean safe = !byCore.equals("start") && (!byCore.startsWith("or ") || heading.time() != null);
    boolean due =
        heading.words().size() <= 3
            && heading.words().stream()
                .anyMatch(word -> word.matches("deadline|due|\u00E9ch\u00E9ance|frist|plazo"))
            && !heading.core().matches(".*(amount|pay|invoice|old|previous|original|penalty).*");
    due |=
        heading
            .core()
            .matches(
                "(must|hasto|needsto|to)?(be)?(done|finished|completed?|ready|delivered|end)by");
    String loose = safe && !byCore.isEmpty() ? byCore : due ? "or dueDate" : "";
    return isNamedBudget(label) ? "budget" : KEYS.getOrDefault(heading.whole(), loose);
  }

  static boolean isNamedBudget(String label) {
    return label.regionMatches(true, 0, BUDGET, 0, BUDGET.length());
  }
}
