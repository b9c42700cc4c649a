package org.asn.io.internal.common;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Value.Kind;
import org.jspecify.annotations.Nullable;

/** The fields of one object, matched to the keys that it may have. */
public final class Fields {
  private static final List<String> REMARKS =
      List.of("comment", "comments", "note", "notes", "remark", "remarks", "description");

  private static final Map<String, String> USUAL_NAMES =
      Map.of(
          "cost",
          "resource",
          "resources",
          "resource",
          "deadline",
          "dueDate",
          "prob",
          "probability",
          "predecessors",
          "after",
          "dependson",
          "after",
          "today",
          "now",
          "statusdate",
          "now",
          "elapsed",
          "time",
          "percentcomplete",
          "complete");

  private final Reading reading;
  private final List<String> keys;
  private final @Nullable Value[] values;

  /** Starts an object with no fields. */
  public Fields(Reading reading, List<String> keys) {
    this.reading = reading;
    this.keys = keys;
    this.values = new Value[keys.size()];
  }

  /** Matches an object's fields, or reports that the value is no object and returns null. */
  public static @Nullable Fields of(Reading reading, Value object, List<String> keys) {
    if (object.kind() != Kind.OBJECT) {
      reading.wrong(object, "Give an object with the keys " + String.join(", ", keys));
      return null;
    }
    Fields fields = new Fields(reading, keys);
    for (Value item : object.items()) {
      fields.put(item);
    }
    return fields;
  }

  /** Returns the text under a key before the object is matched, to name it in messages. */
  static String peek(Value object, String key) {
    for (Value item : object.items()) {
      if (item.key().equalsIgnoreCase(key)) {
        return item.text();
      }
    }
    return "";
  }

  /** Returns whether a key marks a remark, which readers pass over. */
  public static boolean isRemark(String key) {
    return key.startsWith("_")
        || key.startsWith("$")
        || key.startsWith("//")
        || key.startsWith("x-")
        || REMARKS.contains(Words.fold(key));
  }

  /**
   * Adds a field, and returns the key that it stands for, or empty if it is to be passed over. A
   * mistyped key is reported and then taken as meant, so that it is not also reported as missing.
   */
  public String put(Value item) {
    int position = position(item);
    if (position < 0) {
      return "";
    }
    if (values[position] != null) {
      reading.error(item, Words.quote(keys.get(position)) + " is given twice", "Keep one");
      return "";
    }
    values[position] = item;
    return keys.get(position);
  }

  private int position(Value item) {
    int exact = keys.indexOf(item.key());
    if (exact >= 0 || (isRemark(item.key()) && !keys.contains(Words.fold(item.key())))) {
      return exact;
    }
    for (int i = 0; i < keys.size(); i++) {
      if (Words.fold(keys.get(i)).equals(Words.fold(item.key()))) {
        return i;
      }
    }
    int usual = keys.indexOf(USUAL_NAMES.getOrDefault(Words.fold(item.key()), ""));
    if (usual >= 0) {
      return usual;
    }
    String cause = "the key " + Words.quote(item.key()) + " is not known";
    Optional<String> meant = Text.closest(item.key(), keys);
    if (meant.isEmpty()) {
      reading.warning(
          item, cause + ", and is ignored", "The keys here are " + String.join(", ", keys));
      return -1;
    }
    reading.error(item, cause, "Did you mean '" + meant.get() + "'?");
    return get(meant.get()) == null ? keys.indexOf(meant.get()) : -1;
  }

  /** Returns a field, or null if it is left out or blank. */
  public @Nullable Value get(String key) {
    Value value = values[keys.indexOf(key)];
    return value == null || value.isBlank() ? null : value;
  }

  /** Returns a field, or reports that it is missing from {@code object} and returns null. */
  public @Nullable Value require(String key, Value object, String fix) {
    Value value = get(key);
    if (value == null) {
      reading.error(object, "'" + key + "' is missing", fix);
    }
    return value;
  }

  /** Returns a field as free text, exactly as it is. */
  public String text(String key) {
    return reading.text(values[keys.indexOf(key)]);
  }
}
