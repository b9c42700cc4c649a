package org.asn.model;

import java.util.OptionalInt;
import org.asn.internal.text.Text;

/** The chance that a task's end sends the project back, to do and pay for work again. */
public final class Rework {
  private final double probability;
  private final Activity backTo;
  private final OptionalInt atMost;

  Rework(double probability, Activity backTo, OptionalInt atMost) {
    this.probability = probability;
    this.backTo = backTo;
    this.atMost = atMost;
  }

  /** Returns the chance of going back, each time that the task ends. */
  public double probability() {
    return probability;
  }

  /** Returns the first task that is done again, which may be the task itself. */
  public Activity backTo() {
    return backTo;
  }

  /** Returns the most times that the project goes back from here, if there is a limit. */
  public OptionalInt atMost() {
    return atMost;
  }

  @Override
  public String toString() {
    return "back to "
        + backTo
        + " with probability "
        + Text.number(probability)
        + (atMost.isPresent() ? ", at most " + atMost.getAsInt() + " times" : "");
  }
}
