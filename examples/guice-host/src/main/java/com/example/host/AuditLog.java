package com.example.host;

import jakarta.inject.Singleton;
import java.util.concurrent.atomic.LongAdder;

/** A service of the host's own, which its plugin depends on. */
@Singleton
final class AuditLog {
  private final LongAdder entries = new LongAdder();

  void record() {
    entries.increment();
  }

  long entries() {
    return entries.sum();
  }
}
