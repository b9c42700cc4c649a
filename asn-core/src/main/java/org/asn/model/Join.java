package org.asn.model;

/** When a node is reached. */
public enum Join {
  /** When every entering activity that happens has ended. It does not wait for a way back. */
  ALL,
  /** When the first entering activity ends. The others are still paid for. */
  FIRST
}
