/** What the evaluators and the optimizer share for parallel work and loops. It has no API. */
@org.jspecify.annotations.NullMarked
module org.asn.engine {
  requires org.asn.core;
  requires com.google.common;
  requires org.apache.commons.statistics.distribution;

  exports org.asn.engine.internal.blocks to
      org.asn.quadrature,
      org.asn.optimizer;
  exports org.asn.engine.internal.sampling to
      org.asn.montecarlo,
      org.asn.optimizer;
}
