package org.asn.cli;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Makes Ctrl-C cancel the work, so that a search can still print its best plan so far. */
final class Interruption extends Thread {
  private static final int PATIENCE_SECONDS = 30;

  private final Console console;
  private final CountDownLatch finished = new CountDownLatch(1);
  private volatile int code = Main.INTERRUPTED;

  Interruption(Console console) {
    super("asn-interruption");
    this.console = console;
    Runtime.getRuntime().addShutdownHook(this);
  }

  @Override
  public void run() {
    console.cancelled = true;
    try {
      boolean inTime =
          finished.await(console.hasPartialAnswer ? PATIENCE_SECONDS : 1, TimeUnit.SECONDS);
      Runtime.getRuntime().halt(inTime ? code : Main.INTERRUPTED);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  void exit(int exitCode) {
    code = exitCode;
    finished.countDown();
    try {
      Runtime.getRuntime().removeShutdownHook(this);
    } catch (IllegalStateException alreadyRunning) {
      return; // The hook ends the process with this code.
    }
    System.exit(exitCode);
  }
}
