package org.asn.optimizer;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.evaluation.Completion;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Level;
import org.asn.model.NetworkPath;
import org.asn.model.Run;

/** What to do next in a running project, and the chances from here. */
public interface Advice {
  /** Where a run stands. More states may be added, so give a switch a default branch. */
  enum State {
    /** It has work left, and the due date has not passed. */
    RUNNING,
    /** It has reached a sink, on time or not. */
    FINISHED,
    /** It has work left, and the due date has passed. The advice is the cheapest way to finish. */
    LATE
  }

  /** Returns the run that this advice is for, which gives the time and budget left. */
  Run run();

  /** Returns where the run stands. */
  State state();

  /** Returns the chance of reaching any sink by the due date, if the advice is followed. */
  double probability();

  /** Returns that chance with each sink counted by its weight. */
  double objective();

  /** Returns the distance from {@link #probability} within which the true value lies. */
  double error();

  /** Returns the advice for each activity that can come next. */
  List<Recommendation> next();

  /** Returns the most that finishing at the cheapest levels can still cost. */
  Amount leastToFinish();

  /**
   * Returns the first 20 of the ways to finish that the budget left cannot pay for, even at the
   * cheapest levels. Each starts at the current node. It is empty unless the run has overspent.
   */
  List<NetworkPath> unpayablePaths();

  /**
   * Returns, with parallel work or correlation, the best levels that were found for all that has
   * not started. It is empty where a policy decides each level as it comes.
   */
  default Map<Activity, Level> allocation() {
    return Map.of();
  }

  /**
   * Returns when the project ends if the {@link #allocation} is followed, counted from its start.
   */
  default Optional<Completion> completion() {
    return Optional.empty();
  }

  /** Returns why the search for the {@link #allocation} ended. */
  default StopReason stopReason() {
    return StopReason.FINISHED;
  }
}
