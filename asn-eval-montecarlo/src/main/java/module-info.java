/** Provides the evaluator named {@code montecarlo}. It has no API of its own. */
@org.jspecify.annotations.NullMarked
module org.asn.montecarlo {
  requires org.asn.core;
  requires org.asn.engine;
  requires com.google.common;

  provides org.asn.evaluation.Evaluator with
      org.asn.montecarlo.internal.MonteCarloEvaluator;
}
