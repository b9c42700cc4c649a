package org.asn.cli;

import java.math.BigInteger;
import org.asn.evaluation.Assessment;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkPath;
import org.asn.model.Node;

/** Says things in one network's own names and units. */
final class Wording {
  private final Network network;
  private final boolean weighted;
  private final boolean chance;

  Wording(Network network) {
    this.network = network;
    weighted = network.sinks().stream().anyMatch(sink -> sink.weight() != 1);
    chance = network.sinks().stream().allMatch(sink -> sink.weight() == 1 || sink.weight() == 0);
  }

  boolean isWeighted() {
    return weighted;
  }

  /** Returns what the objective is to a planner. */
  String goal() {
    return !weighted
        ? "Chance of finishing on time"
        : chance ? "Chance of succeeding on time" : "Weighted chance of finishing on time";
  }

  /** Words an objective: as a percentage if it is a chance, which other weights make it not. */
  String objective(double value, double error) {
    return chance
        ? Numbers.percent(value, error)
        : Text.number(value, 4) + (error < 5e-4 * value ? "" : " +/- " + Numbers.error(error));
  }

  String objective(Assessment assessment) {
    double heaviest = network.sinks().stream().mapToDouble(Node::weight).max().orElse(1);
    return objective(assessment.objective(), assessment.error() * heaviest);
  }

  /** Words the size of a difference between objectives. */
  String gap(double gap) {
    double size = Math.abs(gap);
    return chance
        ? (size < 0.001 ? Text.number(100 * size, 1) : Numbers.fixed(100 * size, 1)) + " points"
        : Text.number(size, 2);
  }

  String change(double change, double error) {
    return Math.abs(change) <= Math.max(error, 5e-7)
        ? "about 0"
        : (change < 0 ? "-" : "+") + gap(change);
  }

  String time(double time) {
    return Numbers.time(time) + unit();
  }

  String unit() {
    return network.timeUnit().map(unit -> " " + unit).orElse("");
  }

  String project() {
    return network.name().map(name -> name + ": ").orElse("")
        + (network.name().isPresent() ? "due date " : "Due date ")
        + Text.number(network.dueDate())
        + unit()
        + ", budget "
        + network.budget();
  }

  static String activity(Activity activity) {
    return activity.name().equals(activity.id())
        ? activity.id()
        : activity.name() + " (" + activity.id() + ")";
  }

  /** Returns a level's amount, and its name; or its position, if another level costs the same. */
  static String level(Activity activity, Level level) {
    boolean twin =
        activity.levels().stream().filter(l -> l.amount().equals(level.amount())).count() > 1;
    return level + (twin && level.name().isEmpty() ? " (level " + (level.index() + 1) + ")" : "");
  }

  static String path(NetworkPath path) {
    return Text.abridge(path.activities().stream().map(Activity::id).toList(), " > ", 8);
  }

  static String count(long count, String one, String many) {
    return count + " " + (count == 1 ? one : many);
  }

  static String pathCount(BigInteger count) {
    String digits = count.toString();
    return digits.length() <= 15
        ? count(count.longValue(), "path", "paths")
        : "about "
            + digits.charAt(0)
            + "."
            + digits.charAt(1)
            + "e"
            + (digits.length() - 1)
            + " paths";
  }
}
