package org.asn.quadrature.internal;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.model.Network;
import org.asn.model.Node;

/** A plan's completion time, as the distribution at each sink that can be reached. */
final class SinkMixtures implements Completion {
  private final Network network;
  private final Map<Node, Mixture> sinks;
  private final Map<Node, Estimate> atDueDate = new HashMap<>();
  private final Estimate onTime;

  SinkMixtures(Network network, Map<Node, Mixture> sinks) {
    this.network = network;
    this.sinks = sinks;
    double chance = 0;
    double error = 0;
    for (Map.Entry<Node, Mixture> sink : sinks.entrySet()) {
      Estimate estimate = sink.getValue().estimate(network.dueDate());
      atDueDate.put(sink.getKey(), estimate);
      chance += network.chanceOfReaching(sink.getKey()) * estimate.value();
      error += network.chanceOfReaching(sink.getKey()) * estimate.error();
    }
    onTime = Estimate.chance(chance, error);
  }

  @Override
  public Estimate onTime() {
    return onTime;
  }

  @Override
  public Estimate onTimeIfReached(Node sink) {
    return atDueDate.getOrDefault(sink, Estimate.of(0, 0));
  }

  @Override
  public double chanceBy(double time) {
    return Math.max(0, Math.min(1, meanBy(time, worth -> 1)));
  }

  @Override
  public OptionalDouble successBy(double time) {
    return OptionalDouble.of(meanBy(time, Math::signum));
  }

  @Override
  public OptionalDouble objectiveBy(double time) {
    return OptionalDouble.of(meanBy(time, worth -> worth));
  }

  private double meanBy(double time, DoubleUnaryOperator ofWorth) {
    double chance = 0;
    for (Map.Entry<Node, Mixture> sink : sinks.entrySet()) {
      chance +=
          ofWorth.applyAsDouble(sink.getKey().weight())
              * network.chanceOfReaching(sink.getKey())
              * sink.getValue().at(time);
    }
    return chance;
  }
}
