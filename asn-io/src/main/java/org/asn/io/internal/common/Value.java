package org.asn.io.internal.common;

import java.util.List;

/**
 * A piece of a file in the shape that all formats share, with its position. An object is a list of
 * items that have keys, so that a repeated key can be reported.
 *
 * @param key its name in the object that holds it, else empty
 * @param column its column in a table, counted from 1, else 0
 */
public record Value(Kind kind, String key, String text, List<Value> items, int line, int column) {
  /** What a value is. A NUMBER is in the format's own notation; TEXT is as a person typed it. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** A number that a workbook shows as a percentage: the text of 75% is 0.75. */
    PERCENTAGE,
    LIST,
    OBJECT,
    /** JSON's null, which counts as left out. */
    NOTHING,
    /** A workbook's date; the text is in the form 2027-01-04. */
    DATE,
    /** Something that no field takes, such as an error; the text describes it. */
    UNUSABLE
  }

  /** Returns a value without items. */
  public static Value of(Kind kind, String key, String text, int line) {
    return new Value(kind, key, text, List.of(), line, 0);
  }

  /** Returns a list or an object. */
  public static Value of(Kind kind, String key, List<Value> items, int line) {
    return new Value(kind, key, "", items, line, 0);
  }

  /** Returns this value under another key. */
  public Value as(String newKey) {
    return new Value(kind, newKey, text, items, line, column);
  }

  /** Returns another value in this one's position. */
  public Value with(Kind newKind, String newText) {
    return new Value(newKind, key, newText, List.of(), line, column);
  }

  /** Returns whether this is text or a number. */
  public boolean isScalar() {
    return kind == Kind.TEXT || kind == Kind.NUMBER || kind == Kind.PERCENTAGE;
  }

  /** Returns whether this counts as left out. */
  public boolean isBlank() {
    return kind == Kind.NOTHING || (kind == Kind.TEXT && Words.strip(text).isEmpty());
  }

  /** Describes the value for a message. */
  public String describe() {
    return switch (kind) {
      case TEXT, NUMBER, PERCENTAGE -> Words.quote(text);
      case LIST -> "a list";
      case OBJECT -> "an object";
      case NOTHING -> "empty";
      case DATE -> "a date (" + text + ")";
      case UNUSABLE -> text;
    };
  }
}
