package org.asn.testkit;

import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicLong;
import org.asn.distribution.Distribution;
import org.asn.distribution.PointMass;
import org.asn.evaluation.Estimate;
import org.asn.evaluation.Evaluator;
import org.asn.settings.Settings;

/** Adds point masses, and at most one other duration, exactly. It counts its calls. */
final class ExactEvaluator implements Evaluator {
  private final AtomicLong calls = new AtomicLong();
  private final long mostCalls;

  ExactEvaluator(long mostCalls) {
    this.mostCalls = mostCalls;
  }

  @Override
  public String name() {
    return "exact";
  }

  @Override
  public Estimate chanceWithin(List<Distribution> durations, double time, Settings settings) {
    if (calls.incrementAndGet() > mostCalls) {
      fail("The method went on for " + mostCalls + " evaluations after Search.shouldStop()");
    }
    Map<Double, Double> sums = Map.of(0.0, 1.0);
    Distribution other = null;
    for (Distribution duration : durations) {
      List<PointMass> masses = duration.pointMasses();
      if (masses.stream().mapToDouble(PointMass::probability).sum() > 1 - 1e-12) {
        sums = add(sums, masses);
      } else {
        assertNull(other, "The kit's evaluator adds one continuous duration; override evaluator()");
        other = duration;
      }
    }
    double chance = 0;
    for (Map.Entry<Double, Double> sum : sums.entrySet()) {
      double left = time - sum.getKey();
      chance += sum.getValue() * (other != null ? other.cdf(left) : left >= -1e-12 * time ? 1 : 0);
    }
    return Estimate.chance(chance, 0);
  }

  private static Map<Double, Double> add(Map<Double, Double> sums, List<PointMass> masses) {
    Map<Double, Double> next = new TreeMap<>();
    for (PointMass mass : masses) {
      sums.forEach((sum, p) -> next.merge(sum + mass.value(), p * mass.probability(), Double::sum));
    }
    return next;
  }
}
