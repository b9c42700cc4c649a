package org.asn.io.internal.common;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.asn.internal.text.Text;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Problem;
import org.jspecify.annotations.Nullable;

/** Collects the entries of a plan file, whatever the format. */
public final class PlanParts {
  private final Reading reading;
  private final Network network;
  private final Choices choices;
  private final @Nullable Level[] chosen;
  private final boolean[] given;

  /** Starts on one file. */
  public PlanParts(Reading reading, Network network) {
    this.reading = reading;
    this.network = network;
    this.choices = new Choices(reading, network);
    this.chosen = new Level[network.activities().size()];
    this.given = new boolean[chosen.length];
  }

  /** Returns whether the network has this activity. */
  public boolean has(String id) {
    return choices.has(id);
  }

  /** Returns whether an activity has this name. */
  public boolean hasName(String name) {
    return choices.hasName(name);
  }

  /** Takes one activity's entry. The amount decides; the position settles equal amounts. */
  public void choose(Value where, String id, @Nullable Value resource, @Nullable Value position) {
    Activity activity = choices.activity(where, id);
    if (activity == null) {
      return;
    }
    if (given[activity.index()]) {
      reading.error(where, "it is listed twice", "Keep one entry");
    } else if (resource != null && !Choices.isPosition(resource)) {
      chosen[activity.index()] = byAmount(activity, resource, position);
    } else if (resource != null || position != null) {
      Value which = resource != null ? resource : requireNonNull(position);
      chosen[activity.index()] = choices.level(activity, which);
    } else {
      reading.error(where, "it has no resource", "Give the amount of one of its levels");
    }
    given[activity.index()] = true;
    reading.about("", "");
  }

  private @Nullable Level byAmount(Activity activity, Value resource, @Nullable Value position) {
    Amount amount = reading.amount(resource);
    if (amount == null) {
      return null;
    }
    List<Level> found = choices.costing(activity, amount);
    if (found.size() == 1) {
      return found.get(0);
    }
    Level pointed = position == null ? null : Choices.find(activity, position);
    if (found.isEmpty() && activity.isContinuous()) {
      return between(activity, resource, amount);
    }
    if (found.isEmpty()) {
      List<String> amounts = activity.levels().stream().map(Level::toString).toList();
      reading.error(
          resource,
          "none of its levels costs " + amount,
          "Use one of: " + Text.abridge(amounts, "; ", 12));
    } else if (pointed != null && found.contains(pointed)) {
      return pointed;
    } else {
      List<String> positions = found.stream().map(level -> "#" + (level.index() + 1)).toList();
      reading.error(
          resource,
          found.size() + " of its levels cost " + amount,
          "Give the position in place of the amount: " + Text.abridge(positions, " or ", 12));
    }
    return null;
  }

  private @Nullable Level between(Activity activity, Value resource, Amount amount) {
    boolean known =
        amount.isBare()
            ? network.resources().size() == 1
            : network.resources().containsAll(amount.values().keySet());
    Level level = known ? activity.levelAt(amount).orElse(null) : null;
    if (level == null) {
      List<Level> levels = activity.levelsByAmount();
      reading.error(
          resource,
          "it cannot be given " + amount,
          "Give an amount from "
              + levels.get(0).amount()
              + " to "
              + levels.get(levels.size() - 1).amount()
              + activity.step().map(step -> ", in steps of " + step.toPlainString()).orElse(""));
    }
    return level;
  }

  /** Returns the plan. An activity that has only one level need not be listed. */
  public Plan finish(Consumer<Problem> warnings) {
    List<String> missing = new ArrayList<>();
    boolean any = false;
    for (Activity activity : network.activities()) {
      any |= given[activity.index()];
      if (!given[activity.index()] && activity.levels().size() > 1) {
        missing.add(Words.quote(activity.id()));
      }
    }
    List<Problem> problems = new ArrayList<>(reading.problems());
    if (!missing.isEmpty() || (!any && problems.isEmpty())) {
      problems.add(
          Problem.of(
              reading.source(),
              "the plan has no level for "
                  + (any ? Text.abridge(missing, ", ", 12) : "any activity"),
              "Give each activity's resource, or solve this network again"));
    }
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
    reading.warnings().forEach(warnings);
    return Plan.of(
        network, a -> given[a.index()] ? requireNonNull(chosen[a.index()]) : a.levels().get(0));
  }
}
