/** The whole analysis of a network as one HTML page: {@link org.asn.report.Report}. */
@org.jspecify.annotations.NullMarked
module org.asn.report {
  requires transitive org.asn.optimizer;
  requires com.google.common;
  requires com.samskivert.jmustache;
  requires org.eclipse.elk.alg.layered;
  requires org.eclipse.elk.core;
  requires org.eclipse.elk.graph;
  requires org.eclipse.emf.common;
  requires org.eclipse.emf.ecore;

  exports org.asn.report;

  // The templates read these packages' records.
  opens org.asn.report.internal.diagram to
      com.samskivert.jmustache;
  opens org.asn.report.internal.page to
      com.samskivert.jmustache;
}
