package org.asn.guice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import com.google.inject.PrivateModule;
import com.google.inject.Scopes;
import com.google.inject.util.Modules;
import java.nio.file.Path;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.io.NetworkFiles;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.plugin.Plugins;
import org.asn.settings.Settings;
import org.junit.jupiter.api.Test;

/** What a host binds for itself is used or refused, and never ignored. */
class HostBindingsTest {
  public static class Both implements Evaluator, AllocationMethod {
    @Override
    public String name() {
      return "both";
    }

    @Override
    public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
      return Estimate.of(0.5, 0.5);
    }

    @Override
    public Proposal allocate(Network network, Search search) {
      return Proposal.of(network.cheapestPlan());
    }
  }

  private static final Both OWN = new Both();

  private static Asn overriding(Module host) {
    return Guice.createInjector(Modules.override(new AsnModule()).with(host))
        .getInstance(Asn.class);
  }

  @Test
  void anOverrideIsUsed() {
    assertThat(overriding(b -> b.bind(Evaluator.class).toInstance(OWN)).evaluator()).isSameAs(OWN);
    assertThat(overriding(b -> b.bind(AllocationMethod.class).to(Both.class)).method().name())
        .isEqualTo("both");
  }

  @Test
  void anOverrideOfANamedPluginReplacesIt() {
    Both namesake =
        new Both() {
          @Override
          public String name() {
            return "montecarlo";
          }
        };
    Asn asn =
        overriding(b -> b.bind(Keys.named(Evaluator.class, "montecarlo")).toInstance(namesake));

    assertThat(asn.withEvaluator("montecarlo").evaluator()).isSameAs(namesake);
  }

  @Test
  void aSecondBindingOrAnotherDefaultIsRefused() {
    Module own = binder -> binder.bind(Evaluator.class).toInstance(OWN);
    Module named = binder -> AsnBinder.on(binder).setDefaultEvaluator("montecarlo");

    assertThatThrownBy(() -> Guice.createInjector(new AsnModule(), own))
        .hasMessageContaining("bound multiple times");
    assertThatThrownBy(() -> overriding(Modules.combine(own, named)))
        .hasMessageContaining("bound to 'both', but the default is set to 'montecarlo'");
  }

  @Test
  void theModuleWorksInAPrivateModuleAndAChildInjector() {
    Module hidden =
        new PrivateModule() {
          @Override
          protected void configure() {
            install(new AsnModule());
            expose(Asn.class);
          }
        };
    for (Injector injector :
        List.of(
            Guice.createInjector(hidden),
            Guice.createInjector().createChildInjector(new AsnModule()))) {
      assertThat(injector.getInstance(Asn.class).method().name()).isEqualTo("optimal");
    }
  }

  @Test
  void oneClassServesAsTwoKinds() {
    Module evaluator = b -> AsnBinder.on(b).addPlugin(Evaluator.class, "both").to(Both.class);
    Module method = b -> AsnBinder.on(b).addPlugin(AllocationMethod.class, "both").to(Both.class);
    Module single = b -> b.bind(Both.class).in(Scopes.SINGLETON);

    assertThat(plugins(evaluator, method).find(AllocationMethod.class, "both")).isPresent();
    for (Plugins shared : List.of(plugins(evaluator), plugins(evaluator, method, single))) {
      assertThat(shared.get(Evaluator.class, "both"))
          .isSameAs(shared.get(AllocationMethod.class, "both"));
    }
  }

  private static Plugins plugins(Module... host) {
    return Guice.createInjector(new AsnModule(), Modules.combine(host)).getInstance(Plugins.class);
  }

  @Test
  void filesAreInjectedWithThePluginsUnlessTheHostBindsItsOwn() {
    Path example = Path.of("../examples/nine-activities.json");
    NetworkFiles own = NetworkFiles.create();

    assertThat(files(new AsnModule()).read(example).activities()).hasSize(9);
    assertThatThrownBy(() -> files(new AsnModule(Plugins.none())).read(example))
        .isInstanceOf(IllegalArgumentException.class);
    assertThat(files(new AsnModule(), b -> b.bind(NetworkFiles.class).toInstance(own)))
        .isSameAs(own);
  }

  private static NetworkFiles files(Module... modules) {
    return Guice.createInjector(modules).getInstance(NetworkFiles.class);
  }
}
