package org.asn.model;

/** What it means to keep the budget. */
public enum BudgetRule {
  /** The budget holds whatever happens, so only plans that can never overspend are allowed. */
  ALWAYS,
  /** Any plan is allowed, and a run counts only if it is both on time and within budget. */
  JOINT
}
