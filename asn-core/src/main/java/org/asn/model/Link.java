package org.asn.model;

/** How a task is tied to a predecessor. */
public enum Link {
  /** The task starts after its predecessor finishes. */
  FS,
  /** The task starts after its predecessor starts. */
  SS,
  /** The task finishes after its predecessor finishes. */
  FF,
  /** The task finishes after its predecessor starts. */
  SF;

  /** Returns whether the link counts from the predecessor's start, and not from its finish. */
  public boolean isFromStart() {
    return this == SS || this == SF;
  }

  /** Returns whether the link holds back the task's finish, and not its start. */
  public boolean isToFinish() {
    return this == FF || this == SF;
  }
}
