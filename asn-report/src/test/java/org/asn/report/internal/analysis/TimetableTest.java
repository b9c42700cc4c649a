package org.asn.report.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.asn.model.InvalidInputException;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

class TimetableTest {
  private final Timetable time =
      new Timetable(Settings.defaults().withTimeLimit(Duration.ofHours(1)));

  @Test
  void aDeadlineEndsItsStepAndThenLapses() {
    AtomicReference<Settings> kept = new AtomicReference<>(Settings.defaults());
    Part<String> part =
        time.attempt(
            "the rest",
            1e-4,
            bounded -> {
              kept.set(bounded);
              while (true) {
                Timetable.check(bounded);
                LockSupport.parkNanos(1_000_000);
              }
            });
    assertThat(part.omission()).endsWith("the rest: it needs a longer time limit.");
    assertThat(kept.get().isCancelled()).isFalse();
  }

  @Test
  void settingsKeptFromAnEarlierStepFollowALaterDeadline() {
    Settings kept = time.attempt("the policy", 1, bounded -> bounded).value().orElseThrow();
    Part<String> later =
        time.attempt(
            "the rules",
            1e-4,
            bounded -> {
              while (true) {
                Timetable.check(kept);
                LockSupport.parkNanos(1_000_000);
              }
            });
    assertThat(later.omission()).contains("the rules");
  }

  @Test
  void aRefusalBecomesTheReason() {
    Part<String> part =
        time.attempt(
            "the policy",
            1,
            bounded -> {
              throw new InvalidInputException("", "it would not fit in the heap", "Give Java more");
            });
    assertThat(part.omission()).contains("the policy", "not fit in the heap", "Give Java more");
  }
}
