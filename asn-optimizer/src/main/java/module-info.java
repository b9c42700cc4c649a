/** The entry point, {@link org.asn.optimizer.Asn}: best plans, policies, frontiers, simulation. */
@org.jspecify.annotations.NullMarked
module org.asn.optimizer {
  requires transitive org.asn.core;
  requires org.asn.engine;
  requires com.google.common;
  requires commons.math3;

  exports org.asn.optimizer;

  provides org.asn.method.AllocationMethod with
      org.asn.optimizer.internal.method.LexicographicMethod,
      org.asn.optimizer.internal.method.MaximinMethod,
      org.asn.optimizer.internal.engine.BestPlanMethod;
}
