package org.asn.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.asn.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/** Collects the details of one activity; see {@link NetworkBuilder#activity}. */
public final class ActivityBuilder {
  /** A level as given, before its amount is checked against the budget's resources. */
  record Option(Amount amount, Distribution duration, String name) {}

  final String id;
  final String from;
  final String to;
  String name = "";
  String place = "";
  boolean incomplete;
  @Nullable Double probability;
  final List<Option> levels = new ArrayList<>(3);

  ActivityBuilder(String id, String from, String to) {
    this.id = requireNonNull(id);
    this.from = requireNonNull(from);
    this.to = requireNonNull(to);
  }

  /** Sets the name to show in place of the id. */
  public ActivityBuilder name(String name) {
    this.name = requireNonNull(name);
    return this;
  }

  /** Sets the chance that this activity comes next. A node's only activity needs none. */
  public ActivityBuilder probability(double probability) {
    this.probability = probability;
    return this;
  }

  /** Adds a level in a project with one resource. */
  public ActivityBuilder level(double amount, Distribution duration) {
    return level(Amount.of(amount), duration);
  }

  /** Adds a level. A resource that the amount leaves out costs 0. */
  public ActivityBuilder level(Amount amount, Distribution duration) {
    return level(amount, duration, "");
  }

  /** Adds a level with a name, such as {@code second crew}. */
  public ActivityBuilder level(Amount amount, Distribution duration, String name) {
    levels.add(new Option(requireNonNull(amount), requireNonNull(duration), requireNonNull(name)));
    return this;
  }

  /** Says where a reader found the activity, such as {@code plan.csv, line 4}, for messages. */
  public ActivityBuilder place(String place) {
    this.place = requireNonNull(place);
    return this;
  }

  /**
   * Says that a reader could not read all of this activity and has called {@link
   * NetworkBuilder#error}, so that its missing levels or probability are not reported again.
   */
  public ActivityBuilder incomplete() {
    incomplete = true;
    return this;
  }

  String where() {
    return (place.isEmpty() ? "" : place + ", ") + "activity '" + id + "'";
  }
}
