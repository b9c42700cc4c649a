package org.asn.guice;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import com.google.inject.binder.LinkedBindingBuilder;
import com.google.inject.multibindings.OptionalBinder;
import org.asn.model.InvalidInputException;
import org.asn.plugin.Plugin;
import org.asn.settings.Settings;

/**
 * Adjusts {@link AsnModule} from any number of the host's modules, in any order.
 *
 * <pre>{@code
 * AsnBinder asn = AsnBinder.on(binder());
 * asn.addPlugin(Evaluator.class, "audited").to(AuditedEvaluator.class);
 * asn.setDefaultEvaluator("audited");
 * asn.bindSettings().toInstance(Settings.defaults().withSeed(7));
 * }</pre>
 */
public final class AsnBinder {
  private final Binder binder;

  private AsnBinder(Binder binder) {
    this.binder = binder.skipSources(AsnBinder.class, Keys.class);
  }

  /** Returns the binder for a module that is being configured. */
  public static AsnBinder on(Binder binder) {
    return new AsnBinder(binder);
  }

  /**
   * Adds a plugin that Guice makes, once, and that needs no service entry. Creating the injector
   * fails if the name is taken, or is not the plugin's own {@link Plugin#name}.
   *
   * <p>One class may be added as several kinds. Make it a singleton for them to share one object.
   *
   * <p>The plugin may inject the settings, and other plugins by name. The entry point and its other
   * parts are made from the plugins, so it must take those as a {@link Provider}.
   *
   * @param <T> the kind of plugin
   * @param kind {@code DistributionType}, {@code Evaluator}, {@code AllocationMethod} or {@code
   *     NetworkFormat}
   * @param name the plugin's name, under which it is bound with {@code @Named}
   * @return the binding, to be completed with {@code to}, {@code toInstance} or {@code toProvider}
   */
  public <T extends Plugin> LinkedBindingBuilder<T> addPlugin(Class<T> kind, String name) {
    if (!Keys.KINDS.contains(kind)) {
      binder.addError(
          "Plugin '%s': %s is not a kind of plugin. Give DistributionType, Evaluator,"
              + " AllocationMethod or NetworkFormat.",
          name, kind.getName());
    }
    Key<T> target = Keys.own(kind, "plugin." + name);
    Provider<T> made = binder.getProvider(target);
    Provider<T> checked = () -> requireName(made.get(), name);
    binder.bind(Keys.named(kind, name)).toProvider(checked).in(Scopes.SINGLETON);
    Provider<T> named = binder.getProvider(Keys.named(kind, name));
    Provider<Added<?>> added = () -> new Added<>(kind, named.get());
    Keys.added(binder).addBinding().toProvider(added);
    return binder.bind(target);
  }

  /** Picks the evaluator, discovered or added, that the entry point uses. */
  public void setDefaultEvaluator(String name) {
    OptionalBinder.newOptionalBinder(binder, Keys.EVALUATOR).setBinding().toInstance(name);
  }

  /** Picks the method, discovered or added, that the entry point solves by. */
  public void setDefaultMethod(String name) {
    OptionalBinder.newOptionalBinder(binder, Keys.METHOD).setBinding().toInstance(name);
  }

  /** Replaces the default settings. Complete it with {@code toInstance} or {@code toProvider}. */
  public LinkedBindingBuilder<Settings> bindSettings() {
    return OptionalBinder.newOptionalBinder(binder, Settings.class).setBinding();
  }

  static <T extends Plugin> T requireName(T plugin, String name) {
    if (!name.equalsIgnoreCase(plugin.name())) {
      throw new InvalidInputException(
          plugin.getClass().getName(),
          "it was added as '" + name + "', but its name is '" + plugin.name() + "'",
          "Use one name for both");
    }
    return plugin;
  }
}
