package org.asn.quadrature.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.asn.evaluation.Completion;
import org.asn.evaluation.Estimate;
import org.asn.model.Network;
import org.asn.model.Node;

/** A plan's completion time, as one law for each set of endings that a run can meet. */
final class BlockCompletion implements Completion {
  private final Network network;
  private final List<PartLaws.Case> cases;
  private final List<Estimate> atDueDate = new ArrayList<>();

  BlockCompletion(Network network, List<PartLaws.Case> cases) {
    this.network = network;
    this.cases = cases;
    cases.forEach(
        own -> atDueDate.add(Mixture.sum(own.law(), Law.ZERO).estimate(network.dueDate())));
  }

  private static double worth(PartLaws.Case own) {
    return Double.isNaN(own.outcome().worth()) ? 1 : own.outcome().worth();
  }

  private Estimate onTime(ToDoubleFunction<PartLaws.Case> weight) {
    double value = 0;
    double error = 0;
    for (int i = 0; i < cases.size(); i++) {
      double share = cases.get(i).chance() * weight.applyAsDouble(cases.get(i));
      value += share * atDueDate.get(i).value();
      error += share * atDueDate.get(i).error();
    }
    return Estimate.of(value, error);
  }

  @Override
  public Estimate onTime() {
    Estimate all = onTime(own -> 1);
    return Estimate.chance(all.value(), all.error());
  }

  @Override
  public Optional<Estimate> objective() {
    return Optional.of(network.isWeighted() ? onTime(BlockCompletion::worth) : onTime());
  }

  @Override
  public Estimate onTimeIfReached(Node sink) {
    ToDoubleFunction<PartLaws.Case> there =
        own -> network.sinks().size() == 1 || own.outcome().sinks().contains(sink.index()) ? 1 : 0;
    double reached =
        cases.stream().mapToDouble(own -> own.chance() * there.applyAsDouble(own)).sum();
    Estimate both = onTime(there);
    return reached > 0
        ? Estimate.chance(both.value() / reached, both.error() / reached)
        : Estimate.of(0, 0);
  }

  private double meanBy(double time, DoubleUnaryOperator ofWorth) {
    return cases.stream()
        .mapToDouble(own -> own.chance() * ofWorth.applyAsDouble(worth(own)) * own.law().upTo(time))
        .sum();
  }

  @Override
  public double chanceBy(double time) {
    return Math.min(1, meanBy(time, worth -> 1));
  }

  @Override
  public OptionalDouble successBy(double time) {
    return OptionalDouble.of(meanBy(time, Math::signum));
  }

  @Override
  public OptionalDouble objectiveBy(double time) {
    return OptionalDouble.of(meanBy(time, worth -> worth));
  }

  @Override
  public OptionalDouble mean() {
    return OptionalDouble.of(expect(time -> time));
  }

  @Override
  public OptionalDouble sd() {
    double mean = expect(time -> time);
    return OptionalDouble.of(Math.sqrt(Math.max(0, expect(time -> (time - mean) * (time - mean)))));
  }

  private double expect(DoubleUnaryOperator polynomial) {
    return cases.stream().mapToDouble(own -> own.chance() * own.law().expect(polynomial)).sum();
  }
}
