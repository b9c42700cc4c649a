package org.asn.testkit;

import static org.asn.distribution.Distributions.beta;
import static org.asn.distribution.Distributions.constant;
import static org.asn.distribution.Distributions.cumulative;
import static org.asn.distribution.Distributions.discrete;
import static org.asn.distribution.Distributions.empirical;
import static org.asn.distribution.Distributions.lognormal;
import static org.asn.distribution.Distributions.pert;
import static org.asn.distribution.Distributions.triangular;
import static org.asn.distribution.Distributions.uniform;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.asn.distribution.Distribution;
import org.asn.model.ActivityBuilder;
import org.asn.model.Amount;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** The networks that evaluators and formats are tried on. */
final class Samples {
  private Samples() {}

  /** A constant, then three ways to two sinks, and a third sink that is never reached. */
  static Network forked(double dueDate) {
    return Network.builder()
        .dueDate(dueDate)
        .budget(0)
        .activity("open", "start", "fork", a -> a.level(0, constant(1)))
        .activity("quick", "fork", "near", a -> a.probability(0.6).level(0, uniform(0, 4)))
        .activity("direct", "fork", "far", a -> a.probability(0.2).level(0, uniform(2, 6)))
        .activity("detour", "fork", "bend", a -> a.probability(0.2).level(0, constant(2)))
        .activity("return", "bend", "far", a -> a.level(0, uniform(0, 4)))
        .activity("unused", "fork", "never", a -> a.probability(0).level(0, constant(0)))
        .build();
  }

  /** The chance that {@link #forked} ends by a time. */
  static double forkedChance(double time) {
    return 0.6 * Math.max(0, Math.min(1, (time - 1) / 4))
        + 0.4 * Math.max(0, Math.min(1, (time - 3) / 4));
  }

  /** What every format can hold: one resource, a branch, and no names or weights. */
  static NetworkBuilder plain() {
    return Network.builder()
        .dueDate(9.5)
        .budget(14)
        .activity(
            "build",
            "start",
            "tested",
            a -> a.level(4, triangular(2, 4, 8)).level(6.5, uniform(1, 5)))
        .activity("ship", "tested", "shipped", a -> a.probability(0.8).level(3, constant(2)))
        .activity("stop", "tested", "stopped", a -> a.probability(0.2).level(0, constant(0)));
  }

  /** The plain network with one more activity at its end. */
  static Network plainThen(String id, Consumer<ActivityBuilder> details) {
    return plain().activity(id, "shipped", "after " + id, details).build();
  }

  /** Networks that each add one thing to the plain one. */
  static List<Network> demanding() {
    double[] values = {1, 2.5, 4};
    Amount both = Amount.of("money", 14).and("fuel", 3);
    List<Network> networks = new ArrayList<>();
    networks.add(plain().node("stopped", node -> node.weight(0)).build());
    networks.add(forked(4));
    networks.add(
        Network.builder()
            .dueDate(3)
            .budget(both)
            .activity(
                "fly",
                "here",
                "there",
                a -> a.level(both, constant(1)).level(Amount.of("fuel", 1), constant(4)))
            .build());
    Amount exact = Amount.of(new BigDecimal("1.23456789012345678901"));
    networks.add(plainThen("digits", a -> a.level(exact, uniform(1e-7 / 3, 1e7 / 3))));
    networks.add(plainThen("order", a -> a.level(2, constant(1)).level(1, constant(2))));
    for (Distribution duration :
        List.of(
            pert(1, 3, 5),
            beta(2, 3, 1, 5),
            lognormal(3, 1),
            empirical(2),
            empirical(values),
            discrete(values, new double[] {0.5, 0.25, 0.25}),
            cumulative(values, new double[] {0, 0.75, 1}))) {
      networks.add(plainThen("extra", a -> a.level(1, duration)));
    }
    return networks;
  }

  /** Networks whose ids and names hold what formats use as syntax. */
  static List<Network> awkwardlyNamed() {
    return Stream.of(
            "a b",
            "a,b;c",
            "a\"b'c",
            "<a>&amp;",
            "a\\b",
            "=1+2",
            "#1",
            "007",
            "\u00e9\u5de5\ud83d\ude80")
        .map(
            text ->
                plain()
                    .name(text)
                    .description(text)
                    .timeUnit(text)
                    .activity(
                        text,
                        "shipped",
                        text,
                        a -> a.name(text + " work").level(Amount.of(1), constant(1), text))
                    .node(text, node -> node.name(text + " end"))
                    .build())
        .toList();
  }
}
