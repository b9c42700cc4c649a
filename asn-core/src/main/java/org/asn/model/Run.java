package org.asn.model;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A project in progress: the activities done so far. It is an immutable value. To store one, keep
 * each step's activity id, spend and time; to restore it, pass them to {@link #after} again.
 */
public final class Run {
  private final Network network;
  private final @Nullable Run before;
  private final @Nullable Step last;
  private final BigDecimal elapsed;
  private final Amount budgetLeft;

  private Run(
      Network network,
      @Nullable Run before,
      @Nullable Step last,
      BigDecimal elapsed,
      Amount budgetLeft) {
    this.network = network;
    this.before = before;
    this.last = last;
    this.elapsed = elapsed;
    this.budgetLeft = budgetLeft;
  }

  /** Returns the run in which nothing is done yet. */
  public static Run start(Network network) {
    return new Run(network, null, null, BigDecimal.ZERO, network.budget());
  }

  /** As {@link #after(String, Amount, double)}, for a project with one resource. */
  public Run after(String activityId, double spent, double time) {
    return after(activityId, Amount.of(spent), time);
  }

  /**
   * Returns this run with one more activity done. The spend may be any amount, and may overdraw the
   * budget; the time may pass the due date.
   *
   * @throws InvalidInputException if the activity cannot come next, or the spend or time is
   *     negative
   */
  public Run after(String activityId, Amount spent, double time) {
    String place = "step '" + activityId + "'";
    Activity activity = null;
    for (Activity candidate : next()) {
      activity = candidate.id().equals(activityId) ? candidate : activity;
    }
    if (activity == null) {
      throw cannotComeNext(place, activityId);
    }
    Amount budget = network.budget();
    Amount amount = Validator.named(spent, budget);
    List<Problem> problems = new ArrayList<>(Validator.checkAmount("the spend", amount, budget));
    if (!(time >= 0) || Double.isInfinite(time)) {
      problems.add(Problem.of("", "the time is " + Text.number(time), "Give 0 or more"));
    }
    Validator.throwAny(problems.stream().map(problem -> problem.at(place)).toList());
    Step step = new Step(activity, budget.minus(budget).plus(amount), time);
    return new Run(
        network, this, step, elapsed.add(BigDecimal.valueOf(time)), budgetLeft.minus(amount));
  }

  private InvalidInputException cannotComeNext(String place, String id) {
    if (isFinished()) {
      return new InvalidInputException(
          place, "the project has already finished at '" + at() + "'", "Remove this step");
    }
    String cause =
        network.structure().activityById.containsKey(id)
            ? "activity '" + id + "' cannot come next"
            : "there is no activity '" + id + "'";
    List<String> next = next().stream().map(activity -> "'" + activity + "'").toList();
    return new InvalidInputException(
        place, cause, "At '" + at() + "' the next activity is " + Text.abridge(next, " or ", 24));
  }

  /** Returns the network that is being run. */
  public Network network() {
    return network;
  }

  /** Returns what is done, in order. */
  public List<Step> steps() {
    Deque<Step> steps = new ArrayDeque<>();
    for (Run run = this; run != null && run.last != null; run = run.before) {
      steps.push(run.last);
    }
    return List.copyOf(steps);
  }

  /** Returns the node that the project has reached. */
  public Node at() {
    return last == null ? network.source() : last.activity().to();
  }

  /** Returns the activities that can come next; none once the project has finished. */
  public List<Activity> next() {
    return at().leaving().stream().filter(activity -> activity.probability() > 0).toList();
  }

  /** Returns the time until the due date, added up in decimal. It is negative when late. */
  public double timeLeft() {
    return BigDecimal.valueOf(network.dueDate()).subtract(elapsed).doubleValue();
  }

  /** Returns the budget not yet spent. It is negative when overdrawn. */
  public Amount budgetLeft() {
    return budgetLeft;
  }

  /** Returns whether the project has reached a sink. */
  public boolean isFinished() {
    return at().isSink();
  }

  /** Returns whether the due date has passed. */
  public boolean isLate() {
    return !Times.isWithin(elapsed.doubleValue(), network.dueDate());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run run && network.equals(run.network) && steps().equals(run.steps());
  }

  @Override
  public int hashCode() {
    return Objects.hash(network, steps());
  }

  @Override
  public String toString() {
    return steps().toString();
  }
}
