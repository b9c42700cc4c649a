package org.asn.guice;

import static java.util.Objects.requireNonNull;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.OptionalBinder;
import com.google.inject.util.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.asn.evaluation.Evaluator;
import org.asn.method.AllocationMethod;
import org.asn.model.InvalidInputException;
import org.asn.optimizer.Asn;
import org.asn.plugin.Plugin;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.jspecify.annotations.Nullable;

/**
 * Offers these for injection:
 *
 * <ul>
 *   <li>{@link Asn}, and its {@link Plugins}, {@link Settings}, {@link Evaluator} and {@link
 *       AllocationMethod};
 *   <li>each plugin by its name, as in {@code @Named("montecarlo") Evaluator};
 *   <li>the plugins of each kind, as in {@code Map<String, Evaluator>}, in order of name.
 * </ul>
 *
 * <p>{@link AsnBinder} adds plugins and changes the defaults. A plugin that fails to load, a name
 * used twice and an unknown default each fail the creation of the injector. Installing the module
 * twice does no harm.
 *
 * <p>A host's own binding of {@code Evaluator}, {@code AllocationMethod} or a named plugin is used
 * by the entry point if it comes through {@code Modules.override}, and is refused otherwise.
 */
public final class AsnModule implements Module {
  private final @Nullable Plugins given;

  /** Starts from the plugins that {@link Plugins#discover()} finds. */
  public AsnModule() {
    given = null;
  }

  /** Starts from the given plugins, such as those of another class loader, and discovers none. */
  public AsnModule(Plugins plugins) {
    given = requireNonNull(plugins);
  }

  @Override
  public void configure(Binder binder) {
    Plugins found = given != null ? given : discover(binder);
    List<Provider<Added<?>>> bound = new ArrayList<>();
    Keys.KINDS.forEach(kind -> bindKind(binder, kind, found, bound));
    bindPlugins(binder, bound);
    bindEntryPoint(binder);
  }

  private static Plugins discover(Binder binder) {
    try {
      return Plugins.discover();
    } catch (InvalidInputException e) {
      e.problems().forEach(problem -> binder.addError("%s", problem));
      return Plugins.none();
    }
  }

  /** The plugins are read back through their keys, so that an override of one is used. */
  private static <T extends Plugin> void bindKind(
      Binder binder, Class<T> kind, Plugins found, List<Provider<Added<?>>> bound) {
    for (T plugin : found.all(kind)) {
      binder.bind(Keys.named(kind, plugin.name())).toInstance(plugin);
      Provider<T> named = binder.getProvider(Keys.named(kind, plugin.name()));
      bound.add(() -> new Added<>(kind, AsnBinder.requireName(named.get(), plugin.name())));
    }
    Provider<Plugins> all = binder.getProvider(Plugins.class);
    Provider<Map<String, T>> byName = () -> byName(all.get(), kind);
    @SuppressWarnings("unchecked") // The type is built as exactly this.
    Key<Map<String, T>> key = (Key<Map<String, T>>) Key.get(Types.mapOf(String.class, kind));
    binder.bind(key).toProvider(byName).in(Scopes.SINGLETON);
  }

  private static <T extends Plugin> Map<String, T> byName(Plugins plugins, Class<T> kind) {
    Map<String, T> named = new LinkedHashMap<>();
    plugins.all(kind).forEach(plugin -> named.put(plugin.name().toLowerCase(Locale.ROOT), plugin));
    return Collections.unmodifiableMap(named);
  }

  private static void bindPlugins(Binder binder, List<Provider<Added<?>>> found) {
    Keys.added(binder);
    Provider<Set<Added<?>>> added =
        binder.getProvider(Key.get(new TypeLiteral<Set<Added<?>>>() {}));
    Provider<Plugins> all =
        () -> {
          Plugins plugins = Plugins.none();
          for (Provider<Added<?>> plugin : found) {
            plugins = plugin.get().asItsKind(plugins);
          }
          Set<Added<?>> own = added.get();
          for (Added<?> plugin : own) {
            plugins = plugin.asItsKind(plugins);
          }
          for (Added<?> plugin : own) {
            plugins = plugin.asItsOtherKinds(plugins);
          }
          return plugins;
        };
    binder.bind(Plugins.class).toProvider(all).in(Scopes.SINGLETON);
  }

  private static void bindEntryPoint(Binder binder) {
    OptionalBinder.newOptionalBinder(binder, Settings.class)
        .setDefault()
        .toInstance(Settings.defaults());
    Provider<Plugins> plugins = binder.getProvider(Plugins.class);
    Provider<Settings> settings = binder.getProvider(Settings.class);
    Choice<Evaluator> evaluator =
        Choice.bind(binder, Evaluator.class, Keys.EVALUATOR, Asn::evaluator);
    Choice<AllocationMethod> method =
        Choice.bind(binder, AllocationMethod.class, Keys.METHOD, Asn::method);
    Provider<Asn> made =
        () -> {
          Asn asn = Asn.create(plugins.get()).withSettings(settings.get());
          asn = evaluator.name().map(asn::withEvaluator).orElse(asn);
          asn = evaluator.override().map(asn::withEvaluator).orElse(asn);
          asn = method.name().map(asn::withMethod).orElse(asn);
          return method.override().map(asn::withMethod).orElse(asn);
        };
    binder.bind(Asn.class).toProvider(made).asEagerSingleton();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof AsnModule that && Objects.equals(given, that.given);
  }

  @Override
  public int hashCode() {
    return Objects.hashCode(given);
  }
}
