package org.asn.guice;

import org.asn.plugin.Plugin;
import org.asn.plugin.Plugins;

/** A plugin, and the kind as which it is bound. */
record Added<T extends Plugin>(Class<T> kind, T plugin) {
  Plugins asItsKind(Plugins plugins) {
    return plugins.with(kind, plugin);
  }

  /** Adds it under every further kind that it implements, unless its class is there already. */
  Plugins asItsOtherKinds(Plugins plugins) {
    Plugins more = plugins;
    for (Class<? extends Plugin> other : Keys.KINDS) {
      more = other.isInstance(plugin) ? as(other, more) : more;
    }
    return more;
  }

  private <K extends Plugin> Plugins as(Class<K> other, Plugins plugins) {
    boolean there =
        plugins.find(other, plugin.name()).filter(plugin.getClass()::isInstance).isPresent();
    return there ? plugins : plugins.with(other, other.cast(plugin));
  }
}
