package org.asn.plugin;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.internal.text.Text;
import org.asn.method.AllocationMethod;
import org.asn.model.InvalidInputException;
import org.asn.model.Problem;
import org.jspecify.annotations.Nullable;

/** An immutable set of plugins, by kind and name. Names are matched in any letter case. */
public final class Plugins {
  private static final List<Class<? extends Plugin>> KINDS =
      List.of(DistributionType.class, Evaluator.class, AllocationMethod.class, NetworkFormat.class);
  private static final List<String> KIND_NAMES =
      List.of("distribution", "evaluator", "method", "format");

  private final Map<Class<?>, Map<String, Plugin>> byKind = new HashMap<>();

  private Plugins() {}

  /** Returns no plugins at all, to add to with {@link #with}. */
  public static Plugins none() {
    return new Plugins();
  }

  /**
   * Finds the plugins of the current thread's context class loader, or of ASN's own if that one
   * cannot see ASN.
   *
   * @throws InvalidInputException as {@link #discover(ClassLoader)} does
   */
  public static Plugins discover() {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    return discover(seesAsn(context) ? context : Plugins.class.getClassLoader());
  }

  private static boolean seesAsn(@Nullable ClassLoader loader) {
    try {
      return Class.forName(Plugins.class.getName(), false, loader).equals(Plugins.class);
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /**
   * Finds plugins through {@link ServiceLoader}.
   *
   * @throws InvalidInputException naming each plugin that fails to load or repeats a name
   */
  public static Plugins discover(ClassLoader loader) {
    Plugins plugins = new Plugins();
    List<Problem> problems = new ArrayList<>();
    for (Class<? extends Plugin> kind : KINDS) {
      Iterator<? extends Plugin> found = ServiceLoader.load(kind, loader).iterator();
      Set<String> failures = new HashSet<>();
      boolean more = true;
      while (more) {
        try {
          more = found.hasNext();
          if (more) {
            plugins.add(kind, found.next(), problems);
          }
        } catch (ServiceConfigurationError | LinkageError e) {
          String cause = e.getMessage() + (e.getCause() == null ? "" : " (" + e.getCause() + ")");
          more = failures.add(cause); // The same failure twice: the loader cannot get past it.
          if (more) {
            problems.add(failure(kind, cause));
          }
        }
      }
    }
    return plugins.unless(problems);
  }

  /**
   * Returns these plugins and one more, under every kind that it implements.
   *
   * @throws InvalidInputException if its name is taken, or it is of no kind
   */
  public Plugins with(Plugin plugin) {
    Plugins copy = copy();
    List<Problem> problems = new ArrayList<>();
    if (KINDS.stream().noneMatch(kind -> kind.isInstance(plugin))) {
      problems.add(
          Problem.of(
              plugin.getClass().getName(),
              "it is no kind of plugin",
              "Implement DistributionType, Evaluator, AllocationMethod or NetworkFormat"));
    }
    KINDS.stream()
        .filter(kind -> kind.isInstance(plugin))
        .forEach(kind -> copy.add(kind, plugin, problems));
    return copy.unless(problems);
  }

  /**
   * Returns these plugins and one more, under this kind alone.
   *
   * @throws InvalidInputException if its name is taken
   */
  public <T extends Plugin> Plugins with(Class<T> kind, T plugin) {
    requireKind(kind);
    Plugins copy = copy();
    List<Problem> problems = new ArrayList<>();
    copy.add(kind, kind.cast(plugin), problems);
    return copy.unless(problems);
  }

  /**
   * Returns these plugins with one in place of its namesake, under every kind that it implements.
   *
   * @throws InvalidInputException if it has no namesake
   */
  public Plugins replacing(Plugin plugin) {
    Plugins rest = this;
    Set<String> names = new TreeSet<>();
    for (Class<? extends Plugin> kind : KINDS) {
      if (kind.isInstance(plugin)) {
        names.addAll(named(kind).keySet());
        rest = find(kind, plugin.name()).isPresent() ? rest.without(kind, plugin.name()) : rest;
      }
    }
    Plugins replaced = rest.with(plugin);
    if (rest.equals(this)) {
      throw new InvalidInputException(
          plugin.getClass().getName(),
          "there is no plugin '" + plugin.name() + "' of its kind to replace",
          Text.suggest(plugin.name(), names));
    }
    return replaced;
  }

  /**
   * Returns these plugins without the one of this kind and name.
   *
   * @throws InvalidInputException if there is none, with the nearest name
   */
  public Plugins without(Class<? extends Plugin> kind, String name) {
    Plugin gone = get(kind, name);
    Plugins copy = copy();
    copy.named(kind).remove(name.toLowerCase(Locale.ROOT), gone);
    return copy;
  }

  private Plugins copy() {
    Plugins copy = new Plugins();
    byKind.forEach((kind, named) -> copy.byKind.put(kind, new TreeMap<>(named)));
    return copy;
  }

  private void add(Class<?> kind, Plugin plugin, List<Problem> problems) {
    String name;
    try {
      name = plugin.name().toLowerCase(Locale.ROOT);
    } catch (RuntimeException e) {
      problems.add(failure(kind, plugin.getClass().getName() + " gives no name (" + e + ")"));
      return;
    }
    Plugin other = byKind.computeIfAbsent(kind, k -> new TreeMap<>()).putIfAbsent(name, plugin);
    if (other != null) {
      problems.add(
          Problem.of(
              kindName(kind) + " '" + name + "'",
              "both "
                  + other.getClass().getName()
                  + " and "
                  + plugin.getClass().getName()
                  + " have this name",
              "Rename or remove one of them"));
    }
  }

  private static Problem failure(Class<?> kind, String cause) {
    return Problem.of(
        kindName(kind) + " plugin",
        "it failed to load: " + cause,
        "Check its service entry, its public constructor and its libraries, or remove it");
  }

  private Plugins unless(List<Problem> problems) {
    if (!problems.isEmpty()) {
      throw new InvalidInputException(problems);
    }
    return this;
  }

  /** Returns the plugins of one kind, such as {@code Evaluator.class}, in order of name. */
  public <T extends Plugin> List<T> all(Class<T> kind) {
    return named(kind).values().stream().map(kind::cast).toList();
  }

  /** Returns the plugin of this kind and name, if there is one. */
  public <T extends Plugin> Optional<T> find(Class<T> kind, String name) {
    return Optional.ofNullable(kind.cast(named(kind).get(name.toLowerCase(Locale.ROOT))));
  }

  /**
   * Returns the plugin of this kind and name.
   *
   * @throws InvalidInputException if there is none, with the nearest name
   */
  public <T extends Plugin> T get(Class<T> kind, String name) {
    Optional<T> found = find(kind, name);
    if (found.isEmpty()) {
      throw new InvalidInputException(
          "",
          "there is no " + kindName(kind) + " '" + name + "'",
          Text.suggest(name, named(kind).keySet()));
    }
    return found.get();
  }

  /**
   * Returns a distribution of the named type, as a file would give it.
   *
   * @throws InvalidInputException if the type is unknown or the parameters are not valid
   */
  public Distribution distribution(String type, Parameters parameters) {
    return Distributions.of(get(DistributionType.class, type), parameters);
  }

  /** Returns the names by kind, as in {@code evaluator [montecarlo, quadrature]}. */
  @Override
  public String toString() {
    return KINDS.stream()
        .map(kind -> kindName(kind) + " " + named(kind).keySet())
        .collect(Collectors.joining(", "));
  }

  private Map<String, Plugin> named(Class<?> kind) {
    requireKind(kind);
    return byKind.getOrDefault(kind, Map.of());
  }

  private static void requireKind(Class<?> kind) {
    if (!KINDS.contains(kind)) {
      throw new IllegalArgumentException(kind.getName() + " is not one of " + KINDS);
    }
  }

  private static String kindName(Class<?> kind) {
    return KIND_NAMES.get(KINDS.indexOf(kind));
  }
}
