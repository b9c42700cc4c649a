package org.asn.testkit.broken;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.method.AllocationMethod;
import org.asn.method.Proposal;
import org.asn.method.Search;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.settings.Settings;
import org.asn.testkit.minimal.BracketEvaluator;
import org.asn.testkit.minimal.Contracts;
import org.asn.testkit.minimal.LinesFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A plugin that declares a feature and ignores it fails its contract. */
class FalseFeaturesTest {
  /** Written for one route, and proves whatever is cheapest. */
  private record Boastful(Set<Feature> features)
      implements Evaluator, AllocationMethod, NetworkFormat {
    Boastful(Feature feature) {
      this(Set.of(feature));
    }

    @Override
    public String name() {
      return "boastful";
    }

    @Override
    public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
      return new BracketEvaluator().chanceWithin(durations, time, settings);
    }

    @Override
    public Proposal allocate(Network network, Search search) {
      return Proposal.builder(network.cheapestPlan()).proven(true).build();
    }

    @Override
    public void read(InputStream in, NetworkBuilder network, ReadOptions options)
        throws IOException {
      new LinesFormat().read(in, network, options);
    }

    @Override
    public void write(Network network, OutputStream out) throws IOException {
      new LinesFormat().write(network, out);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CORRELATION", "JOINT_BUDGET"})
  void anEvaluator(Feature feature) {
    assertThatThrownBy(new Contracts.OfEvaluator(new Boastful(feature))::knowsItsFeatures)
        .hasMessageContaining("but the evaluator says");
  }

  @Test
  void aMethod() {
    Boastful plugin = new Boastful(Feature.CONTINUOUS);
    Contracts.OfMethod contract =
        new Contracts.OfMethod(plugin) {
          @Override
          protected Evaluator evaluator() {
            return plugin;
          }
        };

    assertThatThrownBy(contract::knowsItsFeatures).hasMessageContaining("above the claimed best");
  }

  @ParameterizedTest
  @EnumSource(names = {"CORRELATION", "JOINT_BUDGET", "CONTINUOUS", "CALENDAR"})
  void aFormat(Feature feature) {
    assertThatThrownBy(new Contracts.OfFormat(new Boastful(feature))::knowsItsFeatures)
        .hasMessageContaining("read back");
  }
}
