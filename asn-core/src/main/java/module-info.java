/** The model, distributions, results, and the plugin interfaces with their discovery. */
@org.jspecify.annotations.NullMarked
module org.asn.core {
  requires transitive org.jspecify;
  requires com.google.common;
  requires commons.math3;
  requires org.apache.commons.statistics.distribution;
  requires org.apache.commons.rng.api;

  exports org.asn.distribution;
  exports org.asn.evaluation;
  exports org.asn.format;
  exports org.asn.method;
  exports org.asn.model;
  exports org.asn.plugin;
  exports org.asn.settings;
  exports org.asn.internal.effort to
      org.asn.engine,
      org.asn.quadrature,
      org.asn.montecarlo,
      org.asn.optimizer;
  exports org.asn.internal.feature to
      org.asn.report,
      org.asn.optimizer;
  exports org.asn.internal.flow to
      org.asn.engine,
      org.asn.quadrature,
      org.asn.montecarlo,
      org.asn.optimizer;
  exports org.asn.internal.graph to
      org.asn.engine,
      org.asn.optimizer;
  exports org.asn.internal.math to
      org.asn.engine,
      org.asn.quadrature,
      org.asn.montecarlo,
      org.asn.optimizer,
      org.asn.io,
      org.asn.report,
      org.asn.cli;
  exports org.asn.internal.route to
      org.asn.montecarlo,
      org.asn.optimizer;
  exports org.asn.internal.text to
      org.asn.engine,
      org.asn.quadrature,
      org.asn.montecarlo,
      org.asn.optimizer,
      org.asn.io,
      org.asn.report,
      org.asn.cli;
  exports org.asn.internal.wording to
      org.asn.optimizer,
      org.asn.report,
      org.asn.cli;
  exports org.asn.internal.work to
      org.asn.engine,
      org.asn.quadrature,
      org.asn.montecarlo,
      org.asn.optimizer,
      org.asn.report,
      org.asn.cli;

  uses org.asn.distribution.DistributionType;
  uses org.asn.evaluation.Evaluator;
  uses org.asn.format.NetworkFormat;
  uses org.asn.method.AllocationMethod;

  provides org.asn.distribution.DistributionType with
      org.asn.internal.distribution.PointTypes.Constant,
      org.asn.internal.distribution.PointTypes.Discrete,
      org.asn.internal.distribution.PointTypes.Empirical,
      org.asn.internal.distribution.PointTypes.Cumulative,
      org.asn.internal.distribution.BoundedTypes.Uniform,
      org.asn.internal.distribution.BoundedTypes.Triangular,
      org.asn.internal.distribution.BoundedTypes.Pert,
      org.asn.internal.distribution.BoundedTypes.Beta,
      org.asn.internal.distribution.CutTypes.Normal,
      org.asn.internal.distribution.CutTypes.Lognormal,
      org.asn.internal.distribution.CutTypes.Exponential,
      org.asn.internal.distribution.CutTypes.Gamma,
      org.asn.internal.distribution.CutTypes.Weibull;
}
