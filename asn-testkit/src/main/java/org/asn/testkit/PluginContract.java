package org.asn.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;
import org.asn.plugin.Plugin;
import org.asn.plugin.Plugins;
import org.junit.jupiter.api.Test;

/**
 * The checks that every kind of plugin must pass. Extend one of its four subclasses.
 *
 * @param <T> the kind of plugin
 */
public abstract class PluginContract<T extends Plugin> {
  private final Class<T> kind;

  PluginContract(Class<T> kind) {
    this.kind = kind;
  }

  /** Returns the plugin to test. */
  protected abstract T plugin();

  /** Returns true, unless the plugin is only ever passed in by hand or by injection. */
  protected boolean hasServiceEntry() {
    return true;
  }

  /** The name can be typed in a file or an option, and the description fits on a line. */
  @Test
  public void hasAUsableName() {
    String name = plugin().name();
    assertTrue(
        name != null && name.matches("[\\p{Ll}\\p{Lo}\\d][\\p{Ll}\\p{Lo}\\d._-]*"),
        "The name '"
            + name
            + "' must be lower-case letters and digits, with '-', '_' or '.' inside");
    String description = plugin().description();
    assertTrue(
        description != null && description.lines().count() <= 1,
        "The description must be one line, or empty");
  }

  /** Discovery finds the plugin under its name, beside all others on the class path. */
  @Test
  public void isDiscovered() {
    assumeTrue(hasServiceEntry(), "The plugin has no service entry");
    T plugin = plugin();
    Optional<T> found = Plugins.discover().find(kind, plugin.name());
    assertTrue(
        found.isPresent() && found.get().getClass().equals(plugin.getClass()),
        "List "
            + plugin.getClass().getName()
            + " in META-INF/services/"
            + kind.getName()
            + ", or override hasServiceEntry()");
  }
}
