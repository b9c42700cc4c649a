package org.asn.testkit.builtin;

import org.asn.evaluation.Evaluator;
import org.asn.plugin.Plugins;
import org.asn.testkit.EvaluatorContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"quadrature", "montecarlo"})
class BuiltInEvaluatorsTest extends EvaluatorContract {
  @Parameter String name;

  @Override
  protected Evaluator plugin() {
    return Plugins.discover().get(Evaluator.class, name);
  }
}
