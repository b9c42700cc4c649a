package com.example.host;

import com.google.inject.AbstractModule;
import java.time.Duration;
import org.asn.evaluation.Evaluator;
import org.asn.guice.AsnBinder;
import org.asn.guice.AsnModule;
import org.asn.settings.Settings;

final class HostModule extends AbstractModule {
  @Override
  protected void configure() {
    install(new AsnModule());
    AsnBinder asn = AsnBinder.on(binder());
    asn.addPlugin(Evaluator.class, "audited").to(AuditedEvaluator.class);
    asn.setDefaultEvaluator("audited");
    asn.setDefaultMethod("lexicographic");
    asn.bindSettings().toInstance(Settings.defaults().withTimeLimit(Duration.ofSeconds(2)));
  }
}
