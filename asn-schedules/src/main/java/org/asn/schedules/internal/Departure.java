package org.asn.schedules.internal;

/** The ways in which an import can depart from its file. */
enum Departure {
  INACTIVE("inactive task", "left out"),
  LEVEL_OF_EFFORT("level-of-effort task", "left out, with all links to and from"),
  UNCARRIED_COST("cost outside the tasks", "costs outside the tasks", "left out of the spend"),
  NEGATIVE_COST("negative cost", "taken as 0"),
  SUBPROJECT("inserted project", "taken as one task, from start to finish"),
  NO_DURATION("task with no duration", "tasks with no duration", "taken as 0 days"),
  OTHER_CALENDAR(
      "task on another calendar",
      "tasks on other calendars",
      "measured on the main calendar at the planned dates"),
  ELAPSED(
      "elapsed duration or lag",
      "elapsed durations or lags",
      "measured in working days at the planned dates"),
  STRETCHED("split or stretched task", "taken from planned start to planned finish, gaps included"),
  UNUSUAL_DAY("shorter or longer working day", "counted as one whole day each"),
  PERCENT_LAG("lag in percent", "lags in percent", "fixed at the planned duration's share"),
  SUMMARY_END(
      "link to a summary's start or finish",
      "links to a summary's start or finish",
      "tied to the task that is first or last under it in the file"),
  SUMMARY_CIRCLE(
      "link between a summary and its own task",
      "links between a summary and its own task",
      "left out"),
  EXTERNAL_LINK(
      "link from another project", "links from other projects", "taken as a fixed earliest start"),
  OUT_OF_SEQUENCE(
      "link that work has overtaken", "links that work has overtaken", "left out, as in the file"),
  MANUAL("manually scheduled task", "held to the planned start, or later if links ask"),
  LEVELLED("levelled task", "held to the levelled start, or later; ASN does not level resources"),
  MUST_CONSTRAINT(
      "hard constraint on a date",
      "hard constraints on a date",
      "kept as an earliest start only, so that delays show"),
  LATEST_CONSTRAINT("hard 'no later than' constraint", "left out, so that delays show"),
  FINISH_CONSTRAINT(
      "earliest finish",
      "earliest finishes",
      "turned into an earliest start by the planned duration"),
  AS_LATE_AS_POSSIBLE("'as late as possible' task", "started as early as possible"),
  TASK_DEADLINE(
      "deadline on a task", "deadlines on tasks", "left out; only the project's finish is judged"),
  UNREADABLE("unreadable value", "passed over");

  private final String one;
  private final String many;
  private final String treatment;

  Departure(String one, String treatment) {
    this(one, one + "s", treatment);
  }

  Departure(String one, String many, String treatment) {
    this.one = one;
    this.many = many;
    this.treatment = treatment;
  }

  String counted(long count) {
    return count + " " + (count == 1 ? one : many);
  }

  String treatment() {
    return treatment;
  }
}
