package org.asn.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Distributions;
import org.asn.distribution.Parameters;
import org.junit.jupiter.api.Test;

class PluginsTest {
  private record OwnType(String name, List<String> parameterNames) implements DistributionType {
    OwnType(String name) {
      this(name, List.of());
    }

    @Override
    public Distribution create(Parameters parameters) {
      return Distributions.constant(7);
    }
  }

  private final Plugins found = Plugins.discover();

  @Test
  void aPluginIsReplacedOrRemovedInACopy() {
    Plugins plugins =
        Plugins.discover().replacing(new OwnType("pert")).without(DistributionType.class, "beta");

    assertThat(plugins.distribution("pert", Parameters.none()).mean()).isEqualTo(7);
    assertThat(plugins.find(DistributionType.class, "beta")).isEmpty();
    assertThat(found.without(DistributionType.class, "BETA").toString()).doesNotContain("beta");
    assertThat(found.toString()).contains("beta");
  }

  @Test
  void aMistypedNameIsRefused() {
    assertThatThrownBy(() -> found.replacing(new OwnType("prt"))).hasMessageContaining("'pert'");
    assertThatThrownBy(() -> found.without(DistributionType.class, "prt"))
        .hasMessageContaining("'pert'");
  }
}
