package org.asn.io.internal.table;

import java.util.List;
import java.util.Set;
import org.asn.io.internal.common.MoneyUnit;

/** The columns and labelled rows that are known to have no bearing on a project's figures. */
public final class Harmless {
  /** A label that ends in one of these words is harmless, as "Task owner" and "Cost code" are. */
  private static final Set<String> LAST_WORDS =
      Set.of(
          ("note notes comment comments remark remarks description details assumption assumptions basis owner owners"
                  + " responsible responsibility assignee assignees who manager engineer author contact email team crew trade"
                  + " contractor subcontractor supplier vendor department dept discipline role names initials client customer company"
                  + " status state phase stage category area zone location site workstream section tag tags labels priority"
                  + " colour color code wbs id uid guid url indicators critical slack float version revision rev updated"
                  + " modified created printed sponsor")
              .split(" ", -1));

  /** Whole labels, among them what a critical-path sheet works out from the other columns. */
  private static final Set<String> LABELS =
      Set.of(
          ("assignedto assigned preparedby approvedby checkedby createdby modifiedby taskmode criticalpath oncriticalpath es ef ls lf"
                  + " latestart latefinish lateststart latestfinish earliestfinish no nr row projectno projectnumber jobno jobnumber")
              .split(" ", -1));

  private Harmless() {}

  /** Returns whether what stands under or beside a label can be passed over without a word. */
  public static boolean is(String label) {
    Heading heading = Heading.of(label);
    List<String> words = heading.words();
    return label.startsWith("#")
        || LABELS.contains(heading.whole())
        || (!words.isEmpty()
            && LAST_WORDS.contains(words.get(words.size() - 1))
            && heading.time() == null
            && heading.money().equals(MoneyUnit.NONE))
        || heading.core().matches("(total|free)?(slack|float)");
  }
}
