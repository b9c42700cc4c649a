package com.example.host;

import static org.asn.distribution.Distributions.uniform;

import com.google.inject.Guice;
import com.google.inject.Injector;
import org.asn.model.Network;
import org.asn.optimizer.Asn;
import org.asn.optimizer.Solution;

/** Solves a small project with the injected entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Injector injector = Guice.createInjector(new HostModule());
    Asn asn = injector.getInstance(Asn.class);

    Network network =
        Network.builder()
            .dueDate(3)
            .budget(2)
            .activity("test", "start", "end", a -> a.level(1, uniform(0, 6)).level(2, uniform(0, 4)))
            .build();
    Solution solution = asn.solve(network);
    System.out.println(solution);
    System.out.println("Evaluator: " + solution.assessment().evaluator());
    System.out.println("Audit entries: " + injector.getInstance(AuditLog.class).entries());
  }
}
