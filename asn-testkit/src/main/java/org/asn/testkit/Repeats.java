package org.asn.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.function.Function;
import org.asn.settings.Settings;

/** Checks that answers depend neither on earlier calls nor on calls from other threads. */
final class Repeats {
  private static final int ROUNDS = 2;
  private static final int THREADS = 4;

  private Repeats() {}

  /** Asks each question once in turn, then all of them again from several threads at once. */
  static <Q> void assertSameAnswers(List<Q> questions, Function<Q, Object> ask) {
    List<Object> first = questions.stream().map(ask).toList();
    Settings.defaults()
        .withThreads(THREADS)
        .forEachInParallel(
            ROUNDS * questions.size(),
            i -> {
              Q question = questions.get(i % questions.size());
              assertEquals(
                  first.get(i % questions.size()),
                  ask.apply(question),
                  () -> "Asked again, from several threads, the answer changed for " + question);
            });
  }
}
