package org.asn.engine.internal.sampling;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Supplier;
import org.asn.internal.effort.Effort;

/** Spreads numbered tasks over the threads, and lends each thread one set of working arrays. */
public final class Workshop<T> {
  private final Supplier<T> maker;
  private final Deque<T> idle = new ArrayDeque<>();

  /** What is done with the arrays. */
  public interface Task<T> {
    /** Does the task with this number. */
    void run(T tools, int number);
  }

  /** Makes a workshop whose sets of arrays come from a maker. */
  public Workshop(Supplier<T> maker) {
    this.maker = maker;
  }

  /** Runs tasks 0 to {@code count - 1}. */
  public void forEach(Effort effort, int count, boolean worthThreads, Task<T> task) {
    effort.forEach(
        count,
        worthThreads,
        number -> {
          T tools = borrow();
          task.run(tools, number);
          giveBack(tools);
        });
  }

  private synchronized T borrow() {
    return idle.isEmpty() ? maker.get() : idle.pop();
  }

  private synchronized void giveBack(T tools) {
    idle.push(tools);
  }
}
