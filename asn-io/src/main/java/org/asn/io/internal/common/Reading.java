package org.asn.io.internal.common;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one file. It turns values into ids, numbers and amounts; where one is unusable it
 * notes the problem and returns null, so that the caller can carry on.
 */
public final class Reading {
  /** Names a position in the file, starting with the file's name. */
  public interface Places {
    /** Names a cell, or the whole line if {@code column} is 0. */
    String of(int line, int column);
  }

  private static final int MOST_PROBLEMS = 1000;
  private static final int MOST_WARNINGS = 50;
  private static final int MOST_SHARED = 20_000;

  private final String source;
  private final @Nullable Places places;
  private final Notation notation;
  private final List<Problem> problems = new ArrayList<>();
  private final List<Problem> warnings = new ArrayList<>();
  private final Set<String> warned = new HashSet<>();
  private final Map<Object, Amount> sharedAmounts = new HashMap<>();
  private final Map<String, String> currencies = new HashMap<>();
  private String subjectKind = "";
  private String subjectId = "";
  private long characters;
  private boolean formatOne;

  /** Starts on a JSON or XML file. */
  public Reading(String source) {
    this(source, null, Notation.standard());
  }

  /** Starts on a file with its own way to name places and write numbers. */
  public Reading(String source, @Nullable Places places, Notation notation) {
    this.source = source;
    this.places = places;
    this.notation = notation;
  }

  /** Returns the file's name. */
  public String source() {
    return source;
  }

  Notation notation() {
    return notation;
  }

  /** Returns the place of a whole line. */
  public String place(int line) {
    return places == null ? source + ", line " + line : places.of(line, 0);
  }

  /** Returns the place of a value, with the activity or node that is being read. */
  public String place(Value value) {
    String place = places == null ? place(value.line()) : places.of(value.line(), value.column());
    return subjectId.isEmpty() ? place : place + ", " + subjectKind + " " + Words.quote(subjectId);
  }

  /** Names the activity or node that later problems belong to; an empty id names none. */
  public void about(String kind, String id) {
    subjectKind = kind;
    subjectId = id;
  }

  /** Notes a problem with a value. */
  public void error(Value value, String cause, String fix) {
    problems.add(Problem.of(place(value), cause, fix));
    if (problems.size() >= MOST_PROBLEMS) {
      throw new InvalidInputException(
          source, "reading stopped after " + MOST_PROBLEMS + " problems", "Mend these first");
    }
  }

  /** Notes the problems that the model found with a value. */
  public void error(Value value, InvalidInputException failure) {
    for (Problem problem : failure.problems()) {
      error(value, problem.cause(), problem.fix());
    }
  }

  /** Notes that a value is of the wrong kind. */
  public void wrong(Value value, String fix) {
    error(value, is(value), fix);
  }

  /** Ends the reading if a count is past its limit. */
  public void check(Limit limit, long count, Value value) {
    if (count > limit.most()) {
      throw limit.exceeded(place(value));
    }
  }

  /**
   * Notes something that is allowed but may not be meant. Repeats, and all but the first few, are
   * dropped.
   */
  public void warning(Value value, String cause, String fix) {
    if (warnings.size() < MOST_WARNINGS && warned.add(cause)) {
      warnings.add(Problem.of(place(value), cause, fix));
    }
  }

  /** Notes a warning that has its own place. */
  public void warning(Problem warning) {
    warnings.add(warning);
  }

  /** Returns the warnings so far. */
  public List<Problem> warnings() {
    return warnings;
  }

  /** Returns the problems so far. */
  public List<Problem> problems() {
    return problems;
  }

  /** Returns the problems so far, and then the one that ended the reading. */
  public InvalidInputException endedBy(InvalidInputException failure) {
    List<Problem> all = new ArrayList<>(problems);
    all.addAll(failure.problems());
    InvalidInputException whole = new InvalidInputException(all);
    whole.initCause(failure.getCause());
    return whole;
  }

  /** Returns free text; empty if it is left out or unusable. */
  public String text(@Nullable Value value) {
    if (value == null || value.kind() == Kind.NOTHING) {
      return "";
    }
    if (!value.isScalar()) {
      wrong(value, "Give text");
      return "";
    }
    characters += value.text().length();
    check(Limit.TEXT_CHARACTERS, characters, value);
    return value.text();
  }

  /** Returns an id without stray spaces; empty if it is left out or unusable. */
  public String id(@Nullable Value value) {
    String id = Words.strip(text(value));
    if (value != null) {
      check(Limit.ID_CHARACTERS, id.length(), value);
    }
    return id;
  }

  /** Returns a time or a parameter. */
  public @Nullable Double number(Value value) {
    BigDecimal number = decimal(value, false, null);
    return number == null ? null : number.doubleValue();
  }

  /** Returns a probability or a weight, which may be written as a percentage. */
  public @Nullable Double share(Value value) {
    BigDecimal number = decimal(value, true, null);
    return number == null ? null : number.doubleValue();
  }

  /** Returns a bare amount, an object of amounts, or the form {@code money=14,fuel=3}. */
  public @Nullable Amount amount(Value value) {
    if (value.kind() == Kind.TEXT && value.text().indexOf('=') > 0) {
      return amount(NumberLists.namedAmounts(value));
    }
    if (value.kind() != Kind.OBJECT) {
      BigDecimal number = decimal(value, false, Amount.UNNAMED);
      return number == null ? null : shared(number, Map.of(Amount.UNNAMED, number));
    }
    check(Limit.RESOURCES, value.items().size(), value);
    int before = problems.size();
    Map<String, BigDecimal> parts = new LinkedHashMap<>();
    for (Value part : value.items()) {
      String resource = Words.strip(part.key()).intern();
      check(Limit.ID_CHARACTERS, resource.length(), part);
      BigDecimal number = part.isBlank() ? null : decimal(part, false, resource);
      if (number != null && parts.put(resource, number) != null) {
        error(part, "the resource " + Words.quote(resource) + " is given twice", "Keep one");
      }
    }
    return problems.size() > before ? null : shared(List.copyOf(parts.entrySet()), parts);
  }

  /** Most levels repeat a few amounts, so sharing them saves much memory. */
  private Amount shared(Object key, Map<String, BigDecimal> parts) {
    Amount amount = sharedAmounts.get(key);
    if (amount == null) {
      amount = Amount.of(parts);
      if (sharedAmounts.size() < MOST_SHARED) {
        sharedAmounts.put(key, amount);
      }
    }
    return amount;
  }

  /** Refuses a file of a later format, whose other problems would mean nothing. */
  public void version(Value value) {
    Double version = value.isBlank() ? null : number(value);
    formatOne = version != null && version == 1;
    if (version != null && version != 1 && version != 2) {
      problems.clear();
      throw new InvalidInputException(
          place(value),
          "its format is " + Numbers.write(version) + ", but this release reads formats 1 and 2",
          version > 2 ? "Use a newer release of ASN" : "Set format to 2");
    }
  }

  /** Returns whether the file has said that it is format 1. */
  public boolean isFormatOne() {
    return formatOne;
  }

  private @Nullable BigDecimal decimal(Value value, boolean share, @Nullable String resource) {
    if (!value.isScalar() || value.isBlank()) {
      wrong(value, "Give a number");
      return null;
    }
    try {
      BigDecimal number =
          value.kind() == Kind.TEXT ? typed(value, share, resource) : notation.plain(value.text());
      return resource == null ? number : Numbers.checkAmount(number);
    } catch (InvalidInputException e) {
      Problem problem = e.problems().get(0);
      error(value, is(value) + ", " + problem.cause(), problem.fix());
      return null;
    }
  }

  private BigDecimal typed(Value value, boolean share, @Nullable String resource) {
    String text = value.text();
    if (Numbers.isPlain(text) && !(notation.isTable() && Notation.couldBeGrouped(text))) {
      return notation.plain(text);
    }
    TypedNumber typed = TypedNumber.split(text);
    if (typed == null) {
      throw TypedNumber.notANumber();
    }
    BigDecimal number = typed.value(notation);
    if (typed.unit().isEmpty()) {
      return number;
    }
    if (share && typed.unit().equals("%")) {
      return number.movePointLeft(2);
    }
    String known = resource == null ? null : currencies.get(resource);
    if (resource == null || !(typed.unit().equals(known) || typed.hasCurrency())) {
      throw Numbers.invalid(
          "which is not a plain number",
          "Convert it from "
              + Words.quote(typed.unit())
              + " to the unit of the file's other figures");
    }
    if (known != null && !known.equals(typed.unit())) {
      throw Numbers.invalid("but earlier amounts are in " + known, "Use one currency");
    }
    currencies.put(resource, typed.unit());
    return number;
  }

  private static String is(Value value) {
    return (value.key().isEmpty() ? "an entry" : Words.quote(value.key()))
        + " is "
        + value.describe();
  }
}
