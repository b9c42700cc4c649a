/** Provides the evaluator named {@code quadrature}. It has no API of its own. */
@org.jspecify.annotations.NullMarked
module org.asn.quadrature {
  requires org.asn.core;
  requires org.asn.engine;
  requires com.google.common;
  requires commons.math3;

  provides org.asn.evaluation.Evaluator with
      org.asn.quadrature.internal.QuadratureEvaluator;
}
