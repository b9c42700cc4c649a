package org.asn.io.internal.common;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Link;
import org.jspecify.annotations.Nullable;

/** Gives a meaning to the keys that format 2 adds to an activity or task. */
final class ActivityParts {
  static final List<String> KEYS =
      List.of("after", "notBefore", "choice", "weight", "rework", "atMost", "continuous", "step");

  private static final List<String> LINK_KEYS = List.of("activity", "link", "lag");
  private static final List<String> REWORK_KEYS = List.of("probability", "backTo", "atMost");
  private static final Link[] LINKS = Link.values();

  private final Reading reading;
  private final FormatOne formatOne;

  ActivityParts(Reading reading, FormatOne formatOne) {
    this.reading = reading;
    this.formatOne = formatOne;
  }

  void fill(ActivityBuilder activity, String id, Fields fields) {
    for (String key : KEYS) {
      Value value = fields.get(key);
      if (value != null && formatOne.admits("'" + key + "'", value)) {
        take(activity, id, key, value);
      }
    }
    if (reading.isFormatOne()) {
      return;
    }
    Value continuous = fields.get("continuous");
    Value step = fields.get("step");
    if (continuous != null && Scalars.flag(reading, continuous)) {
      activity.continuous();
      step(activity, step);
    } else if (step != null) {
      reading.error(
          step,
          "it has a step, but is not continuous",
          "Set continuous to true, or remove the step");
    }
  }

  private void take(ActivityBuilder activity, String id, String key, Value value) {
    switch (key) {
      case "after" -> {
        for (Value link : Scalars.items(value)) {
          link(activity, link);
        }
      }
      case "notBefore" -> notBefore(activity, value);
      case "choice" -> activity.choice(reading.id(value));
      case "weight" -> ifRead(reading.share(value), activity::weight);
      case "rework" -> rework(activity, id, value);
      case "atMost" -> ifRead(Scalars.count(reading, value), activity::atMost);
      default -> {}
    }
  }

  private static <T> void ifRead(@Nullable T value, Consumer<T> taker) {
    if (value != null) {
      taker.accept(value);
    }
  }

  private void link(ActivityBuilder activity, Value given) {
    if (given.isScalar() && !given.isBlank()) {
      activity.after(reading.id(given), Link.FS, 0);
      return;
    }
    if (given.kind() != Kind.OBJECT) {
      reading.wrong(given, "Give a predecessor's id, or an object with activity, link and lag");
      return;
    }
    Fields fields = Fields.of(reading, given, LINK_KEYS);
    Value id = fields == null ? null : fields.require("activity", given, "Name the predecessor");
    if (fields != null && id != null) {
      Value type = fields.get("link");
      Value wait = fields.get("lag");
      Link link = type == null ? null : Scalars.word(reading, type, LINKS);
      Double lag = wait == null ? null : reading.number(wait);
      activity.after(reading.id(id), link == null ? Link.FS : link, lag == null ? 0 : lag);
    }
  }

  private void notBefore(ActivityBuilder activity, Value value) {
    if (Scalars.isDate(value)) {
      ifRead(Scalars.date(reading, value), (LocalDate day) -> activity.notBefore(day));
    } else {
      ifRead(reading.number(value), (Double time) -> activity.notBefore(time));
    }
  }

  private void rework(ActivityBuilder activity, String id, Value value) {
    Fields fields = Fields.of(reading, value, REWORK_KEYS);
    Value given =
        fields == null
            ? null
            : fields.require("probability", value, "Give the chance of doing the work again");
    Double probability = given == null ? null : reading.share(given);
    if (fields == null || probability == null) {
      return;
    }
    Value target = fields.get("backTo");
    String backTo = target == null ? id : reading.id(target);
    Value limit = fields.get("atMost");
    if (limit == null) {
      activity.rework(probability, backTo);
    } else {
      ifRead(Scalars.count(reading, limit), times -> activity.rework(probability, backTo, times));
    }
  }

  private void step(ActivityBuilder activity, @Nullable Value step) {
    Amount amount = step == null ? null : reading.amount(step);
    if (step != null && amount != null && !amount.isBare()) {
      reading.wrong(step, "Give one number");
    } else if (amount != null) {
      activity.continuous(amount.get(Amount.UNNAMED));
    }
  }
}
