package com.example.library;

import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.uniform;

import org.asn.model.Network;
import org.asn.optimizer.Asn;

/** Prints the best plan for two activities. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    Network network = Network.builder().dueDate(7).budget(8)
        .activity("build", "start", "built", a -> a.level(4, uniform(2, 8)).level(6, uniform(1, 5)))
        .activity("ship", "built", "done", a -> a.level(2, constant(3)).level(3, constant(2)))
        .build();
    System.out.println(Asn.create().solve(network));
  }
}
