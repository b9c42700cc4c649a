package org.asn.testkit.builtin;

import org.asn.evaluation.Assessment;
import org.asn.evaluation.PathResult;
import org.asn.method.AllocationMethod;
import org.asn.plugin.Plugins;
import org.asn.testkit.AllocationMethodContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"optimal", "lexicographic", "maximin"})
class BuiltInMethodsTest extends AllocationMethodContract {
  private static final Plugins PLUGINS = Plugins.discover();

  @Parameter String name;

  @Override
  protected AllocationMethod plugin() {
    return PLUGINS.get(AllocationMethod.class, name);
  }

  @Override
  protected double objective(Assessment assessment) {
    return name.equals("maximin")
        ? assessment.paths().stream().mapToDouble(PathResult::onTime).min().orElseThrow()
        : assessment.objective();
  }

  @Override
  protected boolean proofMeansHighestObjective() {
    return !name.equals("lexicographic");
  }
}
