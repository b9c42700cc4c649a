package org.asn.model;

import java.util.List;
import java.util.StringJoiner;

/** Input that cannot be used. It lists every problem that was found, one on each line. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;
  private static final int MOST_IN_MESSAGE = 50;

  /** Every problem, in the order found. */
  private final Problem[] problems;

  /** Reports the given problems. */
  public InvalidInputException(List<Problem> problems) {
    super(describe(problems));
    this.problems = problems.toArray(new Problem[0]);
  }

  /** Reports one problem. */
  public InvalidInputException(String place, String cause, String fix) {
    this(List.of(Problem.of(place, cause, fix)));
  }

  /** Returns every problem. The message shows the first 50. */
  public List<Problem> problems() {
    return List.of(problems);
  }

  private static String describe(List<Problem> problems) {
    StringJoiner lines = new StringJoiner("\n");
    problems.stream().limit(MOST_IN_MESSAGE).forEach(problem -> lines.add(problem.toString()));
    if (problems.size() > MOST_IN_MESSAGE) {
      lines.add("... and " + (problems.size() - MOST_IN_MESSAGE) + " more.");
    }
    return lines.toString();
  }
}
