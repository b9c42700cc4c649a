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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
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
    Keys.KINDS.forEach(kind -> bindKind(binder, kind, found));
    bindPlugins(binder, found);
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

  private static <T extends Plugin> void bindKind(Binder binder, Class<T> kind, Plugins found) {
    for (T plugin : found.all(kind)) {
      binder.bind(Keys.named(kind, plugin.name())).toInstance(plugin);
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

  private static void bindPlugins(Binder binder, Plugins found) {
    Keys.added(binder);
    Provider<Set<Plugin>> added =
        binder.getProvider(Keys.ADDED.ofType(new TypeLiteral<Set<Plugin>>() {}));
    Provider<Plugins> all =
        () -> {
          Plugins plugins = found;
          for (Plugin plugin : added.get()) {
            plugins = plugins.with(plugin);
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
    Provider<Optional<String>> evaluatorName = choice(binder, Keys.EVALUATOR);
    Provider<Optional<String>> methodName = choice(binder, Keys.METHOD);
    Provider<Asn> made =
        () -> {
          Asn asn = Asn.create(plugins.get()).withSettings(settings.get());
          asn = evaluatorName.get().map(asn::withEvaluator).orElse(asn);
          return methodName.get().map(asn::withMethod).orElse(asn);
        };
    binder.bind(Asn.class).toProvider(made).asEagerSingleton();

    Provider<Asn> asn = binder.getProvider(Asn.class);
    Provider<Evaluator> evaluator = () -> asn.get().evaluator();
    Provider<AllocationMethod> method = () -> asn.get().method();
    binder.bind(Evaluator.class).toProvider(evaluator);
    binder.bind(AllocationMethod.class).toProvider(method);
  }

  private static Provider<Optional<String>> choice(Binder binder, Key<String> key) {
    OptionalBinder.newOptionalBinder(binder, key);
    return binder.getProvider(key.ofType(new TypeLiteral<Optional<String>>() {}));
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
