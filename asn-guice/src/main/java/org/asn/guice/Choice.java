package org.asn.guice;

import com.google.inject.Binder;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.OptionalBinder;
import com.google.inject.spi.ProviderInstanceBinding;
import java.util.Optional;
import java.util.function.Function;
import org.asn.model.InvalidInputException;
import org.asn.optimizer.Asn;
import org.asn.plugin.Plugin;

/**
 * The evaluator or the method of the entry point. It provides the one in use, and tells the entry
 * point what the host chose: a name, or a binding that overrides this provider.
 */
final class Choice<T extends Plugin> implements Provider<T> {
  private final Class<T> kind;
  private final Function<Asn, T> inUse;
  private final Provider<Asn> asn;
  private final Provider<Injector> injector;
  private final Provider<Optional<String>> name;

  private Choice(Binder binder, Class<T> kind, Key<String> nameKey, Function<Asn, T> inUse) {
    this.kind = kind;
    this.inUse = inUse;
    asn = binder.getProvider(Asn.class);
    injector = binder.getProvider(Injector.class);
    name = binder.getProvider(nameKey.ofType(new TypeLiteral<Optional<String>>() {}));
  }

  static <T extends Plugin> Choice<T> bind(
      Binder binder, Class<T> kind, Key<String> nameKey, Function<Asn, T> inUse) {
    OptionalBinder.newOptionalBinder(binder, nameKey);
    Choice<T> choice = new Choice<>(binder, kind, nameKey, inUse);
    binder.bind(kind).toProvider(choice);
    return choice;
  }

  @Override
  public T get() {
    return inUse.apply(asn.get());
  }

  /** Returns the name that the host gave as the default. */
  Optional<String> name() {
    return name.get();
  }

  /** Returns the plugin that the host bound in place of this provider. */
  Optional<T> override() {
    if (injector.get().getBinding(kind) instanceof ProviderInstanceBinding<?> binding
        && binding.getUserSuppliedProvider() instanceof Choice<?>) {
      return Optional.empty();
    }
    T own = injector.get().getInstance(kind);
    Optional<String> other = name().filter(given -> !given.equalsIgnoreCase(own.name()));
    if (other.isPresent()) {
      throw new InvalidInputException(
          kind.getSimpleName(),
          "it is bound to '" + own.name() + "', but the default is set to '" + other.get() + "'",
          "Keep one of the two");
    }
    return Optional.of(own);
  }
}
