package org.asn.io.internal.common;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How far one round of an activity has got, and the words that say so. */
public enum Stage {
  WAITING(
      "notstarted notyetstarted unstarted todo pending planned scheduled future futuretask upcoming waiting backlog new ready tknotstart offen"),
  RUNNING(
      "running inprogress started ongoing underway active doing wip working workingonit inwork inreview tkactive inarbeit"),
  DONE("done finished complete completed closed delivered yes y x true tkcomplete erledigt fertig");

  /** These fit work that has begun and work that has not, but never work that is done. */
  private static final Set<String> UNFINISHED =
      Set.of(
          "onhold",
          "hold",
          "blocked",
          "stuck",
          "paused",
          "suspended",
          "open",
          "no",
          "n",
          "false",
          "incomplete",
          "notdone",
          "notcomplete",
          "notfinished",
          "unfinished");

  /** These judge the pace, and fit any stage. */
  private static final Set<String> OF_PACE =
      Set.of(
          "late",
          "delayed",
          "overdue",
          "behind",
          "ahead",
          "atrisk",
          "ontrack",
          "offtrack",
          "onschedule",
          "red",
          "amber",
          "yellow",
          "green");

  private static final Set<String> DROPPED =
      Set.of("cancelled", "canceled", "dropped", "skipped", "notneeded", "notrequired");

  private final String words;

  Stage(String words) {
    this.words = " " + words + " ";
  }

  /** Returns the stage that a text names, or null. */
  public static @Nullable Stage of(String text) {
    String word = Words.fold(text);
    if (word.isEmpty()) {
      return text.matches("\\s*[\u2713\u2714\u2611\u2705]\uFE0F?\\s*") ? DONE : null;
    }
    for (Stage stage : values()) {
      if (stage.words.contains(" " + word + " ")) {
        return stage;
      }
    }
    return null;
  }

  static boolean isUnfinished(String text) {
    return UNFINISHED.contains(Words.fold(text));
  }

  static boolean isOfPace(String text) {
    return OF_PACE.contains(Words.fold(text));
  }

  static boolean isDropped(String text) {
    return DROPPED.contains(Words.fold(text));
  }

  /** Returns the stage of a share of the work, from 0 to 1. */
  public static Stage of(double share) {
    return share >= 1 ? DONE : share > 0 ? RUNNING : WAITING;
  }
}
