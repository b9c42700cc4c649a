package org.asn.model;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.asn.internal.flow.Flow;
import org.asn.internal.flow.Replay;
import org.asn.internal.math.Times;
import org.asn.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A project in progress: the activities that are done or under way, and the time since its start.
 * It is an immutable value. To store one, keep each step's activity id, spend, time and start, and
 * {@link #statedNow}; to restore it, pass them to {@link #after}, {@link #withRunning} and {@link
 * #withNow} again.
 *
 * <p>On one route of arrows, steps must follow it. In a task list or with parallel work they may
 * come in any order, but the rounds of a loop in theirs, and work that is out of order gets a
 * {@link #warnings warning}.
 */
public final class Run {
  /** The finished steps, the latest first, with their sum in decimal. */
  private record Done(Step step, @Nullable Done before, BigDecimal elapsed) {}

  private final Network network;
  private final @Nullable Done done;
  private final List<Step> running;
  private final OptionalDouble now;
  private final Amount budgetLeft;
  private final boolean offRoute;
  private volatile @Nullable Replay replay;

  private Run(
      Network network,
      @Nullable Done done,
      List<Step> running,
      OptionalDouble now,
      Amount budgetLeft,
      boolean offRoute) {
    this.offRoute = offRoute;
    this.network = network;
    this.done = done;
    this.running = running;
    this.now = now;
    this.budgetLeft = budgetLeft;
  }

  /** Returns the run in which nothing is done yet. */
  public static Run start(Network network) {
    return new Run(network, null, List.of(), OptionalDouble.empty(), network.budget(), false);
  }

  /**
   * Returns the run that a network's own progress describes, as an imported schedule's does: see
   * {@link Activity#hasStarted}. Where it has none, this is the {@link #start}.
   */
  public static Run recordedIn(Network network) {
    Run run = start(network);
    double now = Double.POSITIVE_INFINITY;
    for (Activity task : network.activities()) {
      Level level = task.levelsByAmount().get(0);
      if (task.hasStarted() && level.duration().max() == 0) {
        run = run.after(task.id(), level.amount(), 0, task.notBefore());
        continue;
      }
      now = Math.min(now, task.notBefore());
      run = task.hasStarted() ? run.withRunning(task.id(), level.amount(), 0) : run;
    }
    return Double.isFinite(now) && !run.equals(start(network)) ? run.withNow(now) : run;
  }

  /** As {@link #after(String, Amount, double)}, for a project with one resource. */
  public Run after(String activityId, double spent, double time) {
    return after(activityId, Amount.of(spent), time);
  }

  /**
   * Returns this run with one more activity done. The spend may be any amount, and may overdraw the
   * budget; the time may pass the due date. If the activity was running, this step replaces that.
   *
   * @throws InvalidInputException if the activity cannot come next, or the spend or time is
   *     negative
   */
  public Run after(String activityId, Amount spent, double time) {
    return finish(activityId, spent, time, OptionalDouble.empty());
  }

  /** As {@link #after(String, Amount, double)}, for an activity whose real start is known. */
  public Run after(String activityId, Amount spent, double time, double start) {
    return finish(activityId, spent, time, OptionalDouble.of(start));
  }

  private Run finish(String id, Amount spent, double time, OptionalDouble start) {
    Run before = without(id).admitting(id);
    Step step = StepChecks.step(before, id, spent, time, start);
    BigDecimal began = start.isPresent() ? BigDecimal.valueOf(start.getAsDouble()) : elapsed();
    Done longer = new Done(step, done, began.add(BigDecimal.valueOf(time)).max(elapsed()));
    return new Run(
        network,
        longer,
        before.running,
        now,
        before.budgetLeft.minus(step.spent()),
        before.offRoute);
  }

  /**
   * Returns this run with an activity under way, and not finished after the time that it has taken
   * so far. Its amount counts as spent in full, and tells its {@link Step#level}.
   *
   * @throws InvalidInputException as {@link #after(String, Amount, double)} does
   */
  public Run withRunning(String activityId, Amount amount, double elapsed) {
    Run before = without(activityId).admitting(activityId);
    Step step = StepChecks.step(before, activityId, amount, elapsed, OptionalDouble.empty());
    List<Step> more = Stream.concat(before.running.stream(), Stream.of(step)).toList();
    return new Run(
        network, done, more, now, before.budgetLeft.minus(step.spent()), before.offRoute);
  }

  private Run without(String runningId) {
    for (Step step : running) {
      if (step.activity().id().equals(runningId)) {
        List<Step> others = running.stream().filter(other -> !other.equals(step)).toList();
        return new Run(network, done, others, now, budgetLeft.plus(step.spent()), offRoute);
      }
    }
    return this;
  }

  /**
   * Returns this run at a time since the start. Nothing new starts before it.
   *
   * @throws InvalidInputException if the time is negative
   */
  public Run withNow(double time) {
    if (!(time >= 0) || Double.isInfinite(time)) {
      throw new InvalidInputException(
          "", "the time since the start is " + Text.number(time), "Give 0 or more");
    }
    return new Run(network, done, running, OptionalDouble.of(time), budgetLeft, offRoute);
  }

  /** Returns the network that is being run. */
  public Network network() {
    return network;
  }

  /** Returns what is done, in order. */
  public List<Step> steps() {
    Deque<Step> steps = new ArrayDeque<>();
    for (Done link = done; link != null; link = link.before()) {
      steps.push(link.step());
    }
    return List.copyOf(steps);
  }

  /** Returns what is under way, each with the time that it has taken so far. */
  public List<Step> running() {
    return running;
  }

  /** Returns how often an activity has been finished. */
  public int timesDone(Activity activity) {
    int times = 0;
    for (Done link = done; link != null; link = link.before()) {
      times += link.step().activity().equals(activity) ? 1 : 0;
    }
    return times;
  }

  /** Returns the node that the project has reached; with parallel work, that of its last step. */
  public Node at() {
    return done == null ? network.source() : done.step().activity().to();
  }

  /**
   * Returns the activities that can start now, if chance picks them. There are none once the
   * project has finished, or on one route while an activity is running.
   */
  public List<Activity> next() {
    if (isParallel()) {
      return replay().next.stream().map(network.activities()::get).toList();
    }
    return running.isEmpty()
        ? at().leaving().stream().filter(activity -> chanceOfNext(activity) > 0).toList()
        : List.of();
  }

  /**
   * Returns the chance that an activity of {@link #next} is picked. On one route it is higher than
   * its {@link Activity#probability} once another branch has been taken as often as it may.
   */
  public double chanceOfNext(Activity activity) {
    if (isParallel() || !network.uses(Feature.LOOPS)) {
      return activity.probability();
    }
    Flow flow = network.structure().flow();
    int node = flow.positionOf(activity.from());
    double[] chances =
        flow.chances(
            node, guard -> timesDone(network.activities().get(flow.station(guard).activity())));
    return chances[activity.from().leaving().indexOf(activity)];
  }

  /** Returns the time that was given to {@link #withNow}, if any. */
  public OptionalDouble statedNow() {
    return now;
  }

  /** Returns the time since the start: as stated, or else the earliest that fits the steps. */
  public double now() {
    return decimalNow().doubleValue();
  }

  private BigDecimal decimalNow() {
    if (now.isPresent()) {
      return BigDecimal.valueOf(now.getAsDouble());
    }
    return earliestNow();
  }

  private BigDecimal earliestNow() {
    if (isParallel()) {
      return new BigDecimal(Text.number(replay().earliestNow));
    }
    return running.isEmpty() ? elapsed() : elapsed().add(BigDecimal.valueOf(running.get(0).time()));
  }

  private BigDecimal elapsed() {
    return done == null ? BigDecimal.ZERO : done.elapsed();
  }

  /** Returns the time until the due date, added up in decimal. It is negative when late. */
  public double timeLeft() {
    return BigDecimal.valueOf(network.dueDate()).subtract(decimalNow()).doubleValue();
  }

  /** Returns the budget not yet spent. It is negative when overdrawn. */
  public Amount budgetLeft() {
    return budgetLeft;
  }

  /** Returns whether no work is left. */
  public boolean isFinished() {
    return isParallel() ? replay().finish.isPresent() : at().isSink();
  }

  /** Returns whether the due date has passed; for a finished run, whether it ended after it. */
  public boolean isLate() {
    if (isParallel() && isFinished()) {
      return !Times.isWithin(replay().finish.getAsDouble(), network.dueDate());
    }
    BigDecimal time = isFinished() ? earliestNow().min(decimalNow()) : decimalNow();
    return !Times.isWithin(time.doubleValue(), network.dueDate());
  }

  /** Returns what is accepted but probably not meant, such as work done out of order. */
  public List<Problem> warnings() {
    List<Step> all = Stream.concat(steps().stream(), running.stream()).toList();
    List<Step> early =
        isParallel() ? replay().outOfOrder.stream().map(all::get).toList() : List.of();
    return StepChecks.warnings(
        this, early, isParallel() && replay().isOverLimit, earliestNow().doubleValue());
  }

  /**
   * Returns whether its steps follow one route, as a policy needs: never with parallel work, nor in
   * a chain of tasks that is done out of order.
   */
  public boolean followsRoute() {
    return !offRoute && !network.uses(Feature.PARALLEL);
  }

  private boolean isParallel() {
    return !followsRoute();
  }

  /** Returns this run as it must be read if the given activity is recorded next. */
  private Run admitting(String id) {
    boolean leaves =
        network.isTaskList()
            && followsRoute()
            && next().stream().noneMatch(activity -> activity.id().equals(id));
    return leaves ? new Run(network, done, running, now, budgetLeft, true) : this;
  }

  private Replay replay() {
    Replay known = replay;
    if (known == null) {
      known = Replay.of(network.structure().flow(), this);
      replay = known;
    }
    return known;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Run run
        && network.equals(run.network)
        && steps().equals(run.steps())
        && running.equals(run.running)
        && now.equals(run.now);
  }

  @Override
  public int hashCode() {
    return Objects.hash(network, steps(), running, now);
  }

  @Override
  public String toString() {
    return steps()
        + (running.isEmpty() ? "" : ", running " + running)
        + (now.isEmpty() ? "" : ", at " + Text.number(now()));
  }
}
