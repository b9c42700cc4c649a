package org.asn.model;

import org.asn.plugin.Plugin;

/**
 * What a network can use beyond one acyclic route. A {@link Plugin} or a policy declares the
 * features that it knows, and is refused on a network that it would misjudge. More may be added, so
 * give a switch a default branch.
 */
public enum Feature {
  /** It was given as tasks with predecessors. A plain chain of tasks is also one route. */
  TASK_LIST("a task list"),
  /** Its activities do not form one route: several can run at once, or links order them. */
  PARALLEL("parallel work"),
  /** An activity can happen more than once, or has a limit on how often it does. */
  LOOPS("loops"),
  /** Some durations are correlated. */
  CORRELATION("correlated durations"),
  /** Some activity takes any amount between its levels. */
  CONTINUOUS("continuous amounts"),
  /** It is judged by {@link BudgetRule#JOINT}. */
  JOINT_BUDGET("the joint budget rule"),
  /** Some level is a risk: it has a {@link Level#chance} below 1. */
  RISKS("risks"),
  /** It has a {@link Network#calendar}. */
  CALENDAR("a calendar");

  private final String description;

  Feature(String description) {
    this.description = description;
  }

  /** Returns the feature in a planner's words, such as {@code parallel work}. */
  public String description() {
    return description;
  }
}
