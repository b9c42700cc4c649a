package org.asn.io.internal.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.InvalidInputException;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Makes distributions from a file's values. */
public final class Durations {
  /** The usual names of parameters, folded, and what ASN calls them. */
  private static final Map<String, String> PARAMETERS =
      Map.ofEntries(
          Map.entry("optimistic", "min"),
          Map.entry("minimum", "min"),
          Map.entry("bestcase", "min"),
          Map.entry("low", "min"),
          Map.entry("mostlikely", "mode"),
          Map.entry("likely", "mode"),
          Map.entry("realistic", "mode"),
          Map.entry("pessimistic", "max"),
          Map.entry("maximum", "max"),
          Map.entry("worstcase", "max"),
          Map.entry("high", "max"),
          Map.entry("average", "mean"),
          Map.entry("std", "sd"),
          Map.entry("stdev", "sd"),
          Map.entry("stddev", "sd"),
          Map.entry("standarddeviation", "sd"));

  private static final Map<String, String> TYPES =
      Map.ofEntries(
          Map.entry("fixed", "constant"),
          Map.entry("deterministic", "constant"),
          Map.entry("triangle", "triangular"),
          Map.entry("triang", "triangular"),
          Map.entry("tri", "triangular"),
          Map.entry("betapert", "pert"),
          Map.entry("gaussian", "normal"));

  private static final int RECENT = 16_381;

  private final Reading reading;
  private final Plugins plugins;
  private final Map<String, DistributionType> types = new HashMap<>();
  private final @Nullable Distribution[] recent = new Distribution[RECENT];
  private final int[] hashes = new int[RECENT];
  private long listed;

  /** Starts on one file. */
  public Durations(Reading reading, Plugins plugins) {
    this.reading = reading;
    this.plugins = plugins;
  }

  /** Returns the usual names of parameters, folded, with the name that each stands for. */
  public static Map<String, String> usualNames() {
    return PARAMETERS;
  }

  /** Reads a bare number, or an object with a type and its parameters. */
  public @Nullable Distribution read(Value duration) {
    if (duration.kind() != Kind.OBJECT) {
      Double value = reading.number(duration);
      DistributionType constant = value == null ? null : find(duration, "constant");
      return value == null || constant == null
          ? null
          : make(duration, constant, Parameters.none().with("value", value));
    }
    Value type = null;
    List<Value> parameters = new ArrayList<>(duration.items().size());
    for (Value item : duration.items()) {
      if (type == null && item.key().equalsIgnoreCase("type")) {
        type = item;
      } else if (item.kind() == Kind.OBJECT && item.key().equals("parameters")) {
        parameters.addAll(item.items());
      } else {
        parameters.add(item);
      }
    }
    return create(duration, type, parameters);
  }

  /** Makes a distribution. Without a type, one value is a constant and three estimates a PERT. */
  public @Nullable Distribution create(Value where, @Nullable Value typeName, List<Value> given) {
    int before = reading.problems().size();
    DistributionType type =
        typeName == null || typeName.isBlank() ? implied(where, given) : named(typeName);
    if (type == null) {
      return null;
    }
    List<String> names = type.parameterNames();
    @Nullable Value[] ordered = new Value[names.size()];
    for (Value item : given) {
      String name = item.isBlank() ? null : parameter(item, type, names);
      if (name != null && ordered[names.indexOf(name)] != null) {
        reading.error(item, "the parameter '" + name + "' is given twice", "Keep one");
      } else if (name != null) {
        ordered[names.indexOf(name)] = item;
      }
    }
    Parameters parameters = Parameters.none();
    for (int i = 0; i < ordered.length; i++) {
      Value item = ordered[i];
      String name = names.get(i);
      if (item == null) {
        continue;
      }
      if (item.kind() == Kind.LIST || isList(item, type, name)) {
        parameters = parameters.with(name, list(item));
      } else {
        Double number = isShare(name) ? reading.share(item) : reading.number(item);
        parameters = number == null ? parameters : parameters.with(name, number);
      }
    }
    return reading.problems().size() > before ? null : make(where, type, parameters);
  }

  private @Nullable Distribution make(Value where, DistributionType type, Parameters parameters) {
    try {
      Distribution made = Distributions.of(type, parameters);
      // Levels often repeat a few durations, and sharing them saves much memory.
      int hash = hash(parameters);
      int slot = Math.floorMod(hash, RECENT);
      Distribution earlier = recent[slot];
      if (earlier == null
          || hashes[slot] != hash
          || !earlier.definition().equals(made.definition())) {
        hashes[slot] = hash;
        recent[slot] = made;
        return made;
      }
      return earlier;
    } catch (InvalidInputException e) {
      reading.error(where, e);
      return null;
    }
  }

  private static int hash(Parameters parameters) {
    int hash = 0;
    for (String name : parameters.names()) {
      hash = 31 * hash + (parameters.isList(name) ? 0 : Double.hashCode(parameters.number(name)));
    }
    return hash;
  }

  /** A plugin need not declare its lists, so brackets also mark one. */
  private static boolean isList(Value item, DistributionType type, String name) {
    return item.kind() == Kind.TEXT
        && (type.listParameterNames().contains(name) || item.text().startsWith("["));
  }

  /** Returns the name by which ASN knows a type, such as {@code pert} for {@code Beta-PERT}. */
  public static String usualType(String typed) {
    String folded = Words.fold(typed);
    return TYPES.getOrDefault(folded, folded);
  }

  private static boolean isShare(String name) {
    return name.equals("p") || name.startsWith("prob") || name.startsWith("chance");
  }

  private @Nullable String parameter(Value item, DistributionType type, List<String> names) {
    if (names.contains(item.key())) {
      return item.key();
    }
    String folded = Words.fold(item.key());
    for (String wanted : List.of(folded, PARAMETERS.getOrDefault(folded, folded))) {
      for (String name : names) {
        if (Words.fold(name).equals(wanted)) {
          return name;
        }
      }
    }
    if (!Fields.isRemark(item.key())) {
      reading.error(
          item,
          "the distribution '" + type.name() + "' has no parameter " + Words.quote(item.key()),
          Text.suggest(item.key(), names));
    }
    return null;
  }

  private double[] list(Value value) {
    List<Value> items = value.items();
    List<String> texts = List.of();
    if (value.kind() == Kind.TEXT) {
      texts = NumberLists.split(value.text(), reading.notation());
      if (texts == null) {
        reading.error(
            value,
            "the list " + value.describe() + " is ambiguous: it could be one number or several",
            "Put a semicolon after each number");
        return new double[0];
      }
    }
    double[] numbers = new double[items.size() + texts.size()];
    listed += numbers.length;
    reading.check(Limit.VALUES_IN_PART, numbers.length, value);
    reading.check(Limit.LISTED_NUMBERS, listed, value);
    boolean shares = isShare(Words.fold(value.key()));
    for (int i = 0; i < numbers.length; i++) {
      Value item = items.isEmpty() ? value.with(Kind.TEXT, texts.get(i)) : items.get(i);
      Double number = shares ? reading.share(item) : reading.number(item);
      numbers[i] = number == null ? 0 : number;
    }
    return numbers;
  }

  /** Returns false if a type that was met before lacks one of these parameters. */
  public boolean takes(String typeName, List<Value> parameters) {
    DistributionType type = types.get(typeName);
    return type == null
        || parameters.stream().allMatch(item -> type.parameterNames().contains(item.key()));
  }

  private @Nullable DistributionType named(Value name) {
    if (!name.isScalar()) {
      reading.wrong(name, "Name a distribution, such as pert");
      return null;
    }
    return find(name, name.text());
  }

  private @Nullable DistributionType find(Value where, String name) {
    DistributionType type = types.get(name);
    if (type != null) {
      return type;
    }
    List<String> known = new ArrayList<>();
    String folded = Words.fold(name);
    for (String wanted : List.of(Words.strip(name), folded, TYPES.getOrDefault(folded, folded))) {
      type = plugins.find(DistributionType.class, wanted).orElse(null);
      if (type != null) {
        if (types.size() < 1000) {
          types.put(name, type);
        }
        return type;
      }
    }
    plugins.all(DistributionType.class).forEach(other -> known.add(other.name()));
    reading.error(
        where, "there is no distribution " + Words.quote(name), Text.suggest(name, known));
    return null;
  }

  private @Nullable DistributionType implied(Value where, List<Value> given) {
    List<String> names = new ArrayList<>(given.size());
    for (Value item : given) {
      if (!item.isBlank() && !Fields.isRemark(item.key())) {
        String folded = Words.fold(item.key());
        names.add(PARAMETERS.getOrDefault(folded, folded));
      }
    }
    if (names.equals(List.of("value"))) {
      return find(where, "constant");
    }
    if (names.size() == 3
        && (names.containsAll(List.of("min", "mode", "max"))
            || names.containsAll(List.of("p10", "mode", "p90")))) {
      return find(where, "pert");
    }
    reading.error(
        where,
        names.isEmpty()
            ? "the level has no duration"
            : "the level gives " + Text.abridge(names, ", ", 8) + " but names no distribution",
        "Name the distribution's type, or give one value, or give min, mode and max for a PERT");
    return null;
  }
}
