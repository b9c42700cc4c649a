package org.asn.model;

/** What happens once a node is reached. */
public enum Split {
  /** Chance picks one leaving activity. */
  ONE,
  /** All leaving activities start. */
  ALL
}
