package org.asn.io.internal.common;

import java.util.List;
import java.util.function.Consumer;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.Run;
import org.jspecify.annotations.Nullable;

/** Collects the steps of a progress file, whatever the format. */
public final class ProgressParts {
  private static final List<String> KEYS = List.of("activity", "resource", "level", "time");

  private final Reading reading;
  private final Choices choices;
  private Run run;

  /** Once a step is lost, the order of the later ones cannot be judged. */
  private boolean lost;

  /** Starts on one file. */
  public ProgressParts(Reading reading, Network network) {
    this.reading = reading;
    this.choices = new Choices(reading, network);
    this.run = Run.start(network);
  }

  /** Takes the next step: an object with an activity, a resource or level, and a time. */
  public void step(Value step) {
    reading.about("activity", Fields.peek(step, "activity"));
    Fields fields = Fields.of(reading, step, KEYS);
    Value id = fields == null ? null : fields.require("activity", step, "Give its id");
    String name = reading.id(id);
    Activity activity = id == null || name.isEmpty() ? null : choices.activity(id, name);
    if (fields == null || activity == null) {
      lost = true;
    } else {
      Amount spent = spent(activity, step, fields);
      Value given = fields.require("time", step, "Give how long the activity took");
      Double time = given == null ? null : reading.number(given);
      advance(step, activity, spent == null ? Amount.of(0) : spent, time == null ? 0 : time);
    }
    reading.about("", "");
  }

  private void advance(Value step, Activity activity, Amount spent, double time) {
    try {
      run = lost ? run : run.after(activity.id(), spent, time);
    } catch (InvalidInputException e) {
      reading.error(step, e);
      lost = !run.next().contains(activity);
      run = lost ? run : run.after(activity.id(), 0, 0);
    }
  }

  private @Nullable Amount spent(Activity activity, Value step, Fields fields) {
    Value resource = fields.get("resource");
    if (resource != null && !Choices.isPosition(resource)) {
      return reading.amount(resource);
    }
    Value position = resource != null ? resource : fields.get("level");
    if (position == null) {
      reading.error(step, "'resource' is missing", "Give what was spent, or the level's position");
      return null;
    }
    Level level = choices.level(activity, position);
    return level == null ? null : level.amount();
  }

  /** Returns the run, and passes on the warnings. */
  public Run finish(Consumer<Problem> warnings) {
    if (!reading.problems().isEmpty()) {
      throw new InvalidInputException(reading.problems());
    }
    reading.warnings().forEach(warnings);
    return run;
  }
}
