package org.asn.internal.effort;

import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import org.asn.internal.work.Deadline;
import org.asn.internal.work.SearchStopped;
import org.asn.settings.Settings;

/** The threads that a computation may use, and the question whether it should go on. */
public final class Effort {
  public final Settings settings;
  private final BooleanSupplier stop;

  /** Creates an effort that ends once {@code stop} returns true. */
  public Effort(Settings settings, BooleanSupplier stop) {
    this.settings = settings;
    this.stop = stop;
  }

  /** Returns an effort with no time limit, which ends only if the user cancels it. */
  public static Effort untilCancelled(Settings settings) {
    Thread caller = Thread.currentThread();
    return new Effort(settings, () -> caller.isInterrupted() || settings.isCancelled());
  }

  /** Returns this effort with a further limit, counted from now. */
  public Effort within(double seconds) {
    Deadline deadline = Deadline.after(seconds);
    return new Effort(settings, () -> isOver() || deadline.hasPassed());
  }

  /** Returns whether the work should end. */
  public boolean isOver() {
    return stop.getAsBoolean();
  }

  /**
   * Goes on only if the work should.
   *
   * @throws SearchStopped if it should end
   */
  public void check() {
    if (isOver()) {
      throw new SearchStopped();
    }
  }

  /** Runs numbered tasks, on several threads if they are worth starting. */
  public void forEach(int count, boolean worthThreads, IntConsumer task) {
    IntConsumer checked =
        i -> {
          check();
          task.accept(i);
        };
    if (worthThreads) {
      settings.forEachInParallel(count, checked);
    } else {
      for (int i = 0; i < count; i++) {
        checked.accept(i);
      }
    }
  }
}
