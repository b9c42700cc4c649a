package org.asn.io.internal.table;

import java.util.Locale;
import java.util.Map;
import org.asn.io.internal.common.Words;

/** What the roles of columns are called in a planner's words. */
public final class Roles {
  private static final Map<String, String> NOUNS =
      Map.ofEntries(
          Map.entry("activity", "id"),
          Map.entry("row", "row's number"),
          Map.entry("from", "start node"),
          Map.entry("to", "end node"),
          Map.entry("after", "predecessors"),
          Map.entry("link", "kind of link to the predecessors"),
          Map.entry("lag", "lag after the predecessors"),
          Map.entry("not before", "earliest start"),
          Map.entry("constraint", "kind of constraint"),
          Map.entry("constraint date", "date of the constraint"),
          Map.entry("start date", "planned start, which holds back a task with no predecessor"),
          Map.entry(
              "finish date", "planned finish, which gives a duration or due date that is missing"),
          Map.entry("outline", "outline level"),
          Map.entry("wbs", "outline number"),
          Map.entry("summary", "mark of a summary row"),
          Map.entry("parent", "summary row that it belongs to"),
          Map.entry("milestone", "mark of a milestone, which needs no duration"),
          Map.entry("resource", "cost"),
          Map.entry("level name", "name of the level"),
          Map.entry("probability", "chance that it happens"),
          Map.entry("risk", "chance that the duration is needed; the cost is paid either way"),
          Map.entry("impact", "duration of a risk, in a row with no other"),
          Map.entry("choice", "label of alternatives, of which one happens"),
          Map.entry("weight", "project's worth if it happens"),
          Map.entry("rework", "chance of rework"),
          Map.entry("back to", "task that rework goes back to"),
          Map.entry("at most", "limit on repeats"),
          Map.entry("group", "correlated group"),
          Map.entry("continuous", "mark that any amount between its levels may be given"),
          Map.entry("step", "step between amounts"),
          Map.entry("unit", "unit of the row's times"),
          Map.entry("crash cost", "whole cost when crashed"),
          Map.entry("crash extra", "further cost when crashed"),
          Map.entry("crash slope", "further cost of each unit of time saved"),
          Map.entry("crash limit", "most time that crashing saves"),
          Map.entry("parameter:value", "duration"),
          Map.entry("parameter:min", "least duration"),
          Map.entry("parameter:mode", "most likely duration"),
          Map.entry("parameter:max", "greatest duration"),
          Map.entry("parameter:mean", "mean duration"),
          Map.entry("parameter:sd", "standard deviation"),
          Map.entry("parameter:variance", "variance"),
          Map.entry("parameter:spread", "range on either side of the duration"),
          Map.entry("parameter:lambda", "weight of a PERT's mode"));

  private Roles() {}

  /** Returns what a column with a role holds, to follow "the". */
  public static String noun(String role) {
    String detail = role.substring(role.indexOf(':') + 1);
    if (NOUNS.containsKey(role) || !role.contains(":")) {
      return NOUNS.getOrDefault(role, role);
    } else if (role.startsWith("crash:")) {
      return noun(Vocabulary.PARAMETER + detail) + " when crashed";
    } else if (role.startsWith(Vocabulary.PARAMETER)) {
      return detail.matches("p\\d+")
          ? "duration's " + detail.toUpperCase(Locale.ROOT)
          : "parameter " + Words.quote(detail);
    }
    return isLinks(role) ? "predecessors" : "amount of " + Words.quote(detail);
  }

  /** Returns whether a column with a role lists other tasks. */
  public static boolean isLinks(String role) {
    return role.startsWith("after") || role.equals("successors");
  }
}
