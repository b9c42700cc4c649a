package com.example.host;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.asn.distribution.Distribution;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.settings.Settings;

/** A plugin with injected dependencies, and no service entry. */
final class AuditedEvaluator implements Evaluator {
  private final Evaluator quadrature;
  private final AuditLog log;

  @Inject
  AuditedEvaluator(@Named("quadrature") Evaluator quadrature, AuditLog log) {
    this.quadrature = quadrature;
    this.log = log;
  }

  @Override
  public String name() {
    return "audited";
  }

  @Override
  public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
    log.record();
    return quadrature.chanceWithin(durations, time, settings);
  }
}
