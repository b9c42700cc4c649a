package org.asn.internal.work;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Spreads numbered tasks over the caller's thread and helpers from an executor. */
public final class Workers {
  /** Set while a thread works through tasks, so that loops inside a task stay on that thread. */
  private static final ThreadLocal<Boolean> BUSY = new ThreadLocal<>();

  private final int count;
  private final IntConsumer task;
  private final AtomicInteger next = new AtomicInteger();
  private final CountDownLatch finished;
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

  private Workers(int count, IntConsumer task) {
    this.count = count;
    this.task = task;
    this.finished = new CountDownLatch(count);
  }

  /**
   * Runs tasks 0 to {@code count - 1} and returns when all are done. The caller takes part, so a
   * busy executor costs speed and never blocks. Without one, helper threads end before this does.
   */
  public static void forEach(
      int count, int threads, @Nullable Executor executor, IntConsumer task) {
    if (count < 2 || threads < 2 || BUSY.get() != null) {
      for (int i = 0; i < count; i++) {
        task.accept(i);
      }
      return;
    }
    Workers workers = new Workers(count, task);
    List<Thread> own = new ArrayList<>();
    try {
      for (int i = 1; i < Math.min(count, threads); i++) {
        if (executor == null) {
          Thread thread = new Thread(workers::work, "asn-worker");
          thread.setDaemon(true);
          thread.start();
          own.add(thread);
        } else {
          executor.execute(workers::work);
        }
      }
    } catch (RejectedExecutionException full) {
      // The caller does the rest of the work.
    }
    workers.work();
    Uninterruptibles.awaitUninterruptibly(workers.finished);
    own.forEach(Uninterruptibles::joinUninterruptibly);
    Throwable thrown = workers.failure.get();
    if (thrown != null) {
      Throwables.throwIfUnchecked(thrown);
      throw new IllegalStateException(thrown);
    }
  }

  private void work() {
    boolean outermost = BUSY.get() == null;
    BUSY.set(true);
    try {
      for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
        try {
          if (failure.get() == null) {
            task.accept(i);
          }
        } catch (Throwable thrown) {
          failure.compareAndSet(null, thrown);
        } finally {
          finished.countDown();
        }
      }
    } finally {
      if (outermost) {
        BUSY.remove();
      }
    }
  }
}
