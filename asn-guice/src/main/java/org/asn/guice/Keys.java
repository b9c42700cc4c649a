package org.asn.guice;

import com.google.inject.Binder;
import com.google.inject.Key;
import com.google.inject.TypeLiteral;
import com.google.inject.multibindings.Multibinder;
import com.google.inject.name.Names;
import java.util.List;
import java.util.Locale;
import org.asn.distribution.DistributionType;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.method.AllocationMethod;
import org.asn.plugin.Plugin;

/** The keys through which {@link AsnBinder} speaks to {@link AsnModule}. */
final class Keys {
  static final List<Class<? extends Plugin>> KINDS =
      List.of(DistributionType.class, Evaluator.class, AllocationMethod.class, NetworkFormat.class);
  static final Key<String> EVALUATOR = own(String.class, "defaultEvaluator");
  static final Key<String> METHOD = own(String.class, "defaultMethod");
  static final Key<Added<?>> ADDED = Key.get(new TypeLiteral<Added<?>>() {});

  private Keys() {}

  static <T> Key<T> named(Class<T> kind, String name) {
    return Key.get(kind, Names.named(name.toLowerCase(Locale.ROOT)));
  }

  static <T> Key<T> own(Class<T> type, String name) {
    return Key.get(type, Names.named("org.asn.guice." + name));
  }

  /** The host's plugins. */
  static Multibinder<Added<?>> added(Binder binder) {
    return Multibinder.newSetBinder(binder, ADDED).permitDuplicates();
  }
}
