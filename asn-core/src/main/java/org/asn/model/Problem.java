package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An error or a warning about input: where it is, what is wrong, and what to do. */
public final class Problem implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Where the problem is. */
  private final String place;

  /** What is wrong. */
  private final String cause;

  /** What to do. */
  private final String fix;

  private Problem(String place, String cause, String fix) {
    this.place = requireNonNull(place);
    this.cause = requireNonNull(cause);
    this.fix = requireNonNull(fix);
  }

  /** Returns a problem. The place and the fix may be empty; closing full stops are optional. */
  public static Problem of(String place, String cause, String fix) {
    return new Problem(place, cause, fix);
  }

  /** Returns where the problem is, such as {@code plan.csv, line 4, activity 'build'}. */
  public String place() {
    return place;
  }

  /** Returns what is wrong. */
  public String cause() {
    return cause;
  }

  /** Returns what to do about it. */
  public String fix() {
    return fix;
  }

  /** Returns this problem with a wider place, such as its file, put before its own. */
  public Problem at(String outerPlace) {
    String joint = outerPlace.isEmpty() || place.isEmpty() ? "" : ", ";
    return new Problem(outerPlace + joint + place, cause, fix);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Problem problem
        && place.equals(problem.place)
        && cause.equals(problem.cause)
        && fix.equals(problem.fix);
  }

  @Override
  public int hashCode() {
    return Objects.hash(place, cause, fix);
  }

  /** Returns the place, the cause and the fix as one line. */
  @Override
  public String toString() {
    return (place.isEmpty() ? "" : place + ": ")
        + sentence(cause)
        + (fix.isEmpty() ? "" : " " + sentence(fix));
  }

  private static String sentence(String text) {
    return text.endsWith(".") || text.endsWith("?") ? text : text + ".";
  }
}
