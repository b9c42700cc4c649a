package com.example.plugins;

import org.asn.evaluation.Evaluator;
import org.asn.testkit.EvaluatorContract;

class NormalApproximationTest extends EvaluatorContract {
  @Override
  protected Evaluator plugin() {
    return new NormalApproximation();
  }
}
