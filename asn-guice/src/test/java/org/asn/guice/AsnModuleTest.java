package org.asn.guice;

import static org.asn.distribution.Distributions.uniform;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.inject.Binder;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Module;
import com.google.inject.Stage;
import com.google.inject.name.Names;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Solution;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AsnModuleTest {
  /** On time with chance 1/2 at the cheap level, and 3/4 at the dear one. */
  private static final Network NETWORK =
      Network.builder()
          .dueDate(3)
          .budget(2)
          .activity("a", "s", "t", a -> a.level(1, uniform(0, 6)).level(2, uniform(0, 4)))
          .build();

  record Counting(Evaluator inner, AtomicInteger calls) implements Evaluator {
    @Inject
    Counting(@Named("quadrature") Evaluator inner) {
      this(inner, new AtomicInteger());
    }

    @Override
    public String name() {
      return "counting";
    }

    @Override
    public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
      calls.incrementAndGet();
      return inner.chanceWithin(durations, time, settings);
    }
  }

  static final class Delegating implements AllocationMethod {
    private final Provider<Asn> asn;

    @Inject
    Delegating(Provider<Asn> asn) {
      this.asn = asn;
    }

    @Override
    public String name() {
      return "delegating";
    }

    @Override
    public Proposal allocate(Network network, Search search) {
      return Proposal.of(asn.get().withMethod("maximin").solve(network).plan());
    }
  }

  private static Module host(Consumer<AsnBinder> changes) {
    return binder -> changes.accept(AsnBinder.on(binder));
  }

  private static Injector injector(Consumer<AsnBinder> changes) {
    return Guice.createInjector(new AsnModule(), host(changes));
  }

  private static void assertRefused(Consumer<AsnBinder> changes, String... words) {
    assertThatThrownBy(() -> injector(changes))
        .isInstanceOf(CreationException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void solvesWithTheDefaults() {
    Injector injector = Guice.createInjector(new AsnModule());
    Asn asn = injector.getInstance(Asn.class);

    assertThat(asn.solve(NETWORK).objective()).isCloseTo(0.75, within(1e-9));
    assertThat(injector.getInstance(Asn.class)).isSameAs(asn);
    assertThat(injector.getInstance(Plugins.class)).isSameAs(asn.plugins());
    assertThat(injector.getInstance(Evaluator.class).name()).isEqualTo("quadrature");
    assertThat(injector.getInstance(AllocationMethod.class).name()).isEqualTo("optimal");
  }

  @Test
  void bindsEveryDiscoveredPluginByName() {
    Injector injector = Guice.createInjector(new AsnModule());
    Plugins plugins = injector.getInstance(Plugins.class);

    for (var kind : Keys.KINDS) {
      for (var plugin : plugins.all(kind)) {
        assertThat(injector.getInstance(Key.get(kind, Names.named(plugin.name()))))
            .isSameAs(plugin);
      }
    }
    assertThat(injector.getInstance(new Key<Map<String, DistributionType>>() {})).hasSize(13);
    assertThat(injector.getInstance(new Key<Map<String, NetworkFormat>>() {})).containsKey("json");
  }

  @Test
  void usesTheHostsDefaultsAndSettings() {
    Injector injector =
        injector(
            asn -> {
              asn.setDefaultEvaluator("montecarlo");
              asn.setDefaultMethod("lexicographic");
              asn.bindSettings().toInstance(Settings.defaults().withSeed(7));
            });
    Asn asn = injector.getInstance(Asn.class);
    Solution solution = asn.solve(NETWORK);

    assertThat(solution.method()).isEqualTo("lexicographic");
    assertThat(solution.assessment().evaluator()).isEqualTo("montecarlo");
    assertThat(asn.settings().seed()).isEqualTo(7);
    assertThat(injector.getInstance(Settings.class)).isSameAs(asn.settings());
    assertThat(injector.getInstance(Evaluator.class)).isSameAs(asn.evaluator());
  }

  @Test
  void addsInjectedPluginsFromSeveralModulesUnderStrictOptions() {
    Injector injector =
        Guice.createInjector(
            Stage.PRODUCTION,
            host(asn -> asn.setDefaultEvaluator("counting")),
            host(asn -> asn.addPlugin(Evaluator.class, "counting").to(Counting.class)),
            host(asn -> asn.addPlugin(AllocationMethod.class, "delegating").to(Delegating.class)),
            Binder::requireExplicitBindings,
            Binder::disableCircularProxies,
            new AsnModule(),
            new AsnModule());
    Solution solution = injector.getInstance(Asn.class).withMethod("delegating").solve(NETWORK);
    Evaluator named = injector.getInstance(Key.get(Evaluator.class, Names.named("counting")));

    assertThat(solution.objective()).isCloseTo(0.75, within(1e-9));
    assertThat(((Counting) named).calls()).hasPositiveValue();
    assertThat(injector.getInstance(new Key<Map<String, Evaluator>>() {}).keySet())
        .containsExactly("counting", "montecarlo", "quadrature");
  }

  @Test
  void reportsADiscoveredNameThatIsAddedAgain() {
    assertRefused(
        asn -> asn.addPlugin(Evaluator.class, "MonteCarlo").to(Counting.class),
        "montecarlo",
        "bound multiple times");
  }

  @Test
  void reportsANameThatIsAddedTwice() {
    assertRefused(
        asn -> {
          asn.addPlugin(Evaluator.class, "counting").to(Counting.class);
          asn.addPlugin(Evaluator.class, "counting").to(Counting.class);
        },
        "counting",
        "bound multiple times");
  }

  @Test
  void reportsAPluginAddedUnderAnotherNameOrKind() {
    assertRefused(
        asn -> asn.addPlugin(Evaluator.class, "other").to(Counting.class),
        "added as 'other', but its name is 'counting'");
    assertRefused(asn -> asn.addPlugin(Counting.class, "counting"), "is not a kind of plugin");
  }

  @Test
  void reportsAnUnknownDefault() {
    assertRefused(asn -> asn.setDefaultEvaluator("quadratur"), "'quadratur'", "'quadrature'");
    assertRefused(asn -> asn.setDefaultMethod("best"), "no method 'best'");
  }

  @Test
  void namesTheDependencyWhenThereIsNoEvaluator() {
    Injector injector = Guice.createInjector(new AsnModule(Plugins.none()));

    assertThatThrownBy(() -> injector.getInstance(Evaluator.class))
        .hasMessageContaining("asn-eval-quadrature");
  }

  @Test
  void reportsAPluginThatFailsToLoad(@TempDir Path folder) throws IOException {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Evaluator.class.getName()), "com.example.Missing");
    ClassLoader before = Thread.currentThread().getContextClassLoader();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()}, before)) {
      Thread.currentThread().setContextClassLoader(loader);
      assertRefused(asn -> {}, "Missing", "failed to load");
    } finally {
      Thread.currentThread().setContextClassLoader(before);
    }
  }
}
