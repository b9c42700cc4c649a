package org.asn.testkit.minimal;

import java.util.List;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;
import org.asn.evaluation.Evaluator;
import org.asn.format.NetworkFormat;
import org.asn.method.AllocationMethod;
import org.asn.testkit.AllocationMethodContract;
import org.asn.testkit.DistributionExample;
import org.asn.testkit.DistributionTypeContract;
import org.asn.testkit.EvaluatorContract;
import org.asn.testkit.NetworkFormatContract;

/** The contracts, filled in for the minimal plugins of this package or for variants of them. */
public final class Contracts {
  private Contracts() {}

  public static class OfType extends DistributionTypeContract {
    private final DistributionType type;

    public OfType(DistributionType type) {
      this.type = type;
    }

    @Override
    protected DistributionType plugin() {
      return type;
    }

    @Override
    protected List<DistributionExample> examples() {
      return BentType.examples();
    }

    @Override
    protected List<Parameters> invalidParameters() {
      return List.of(BentType.parameters(1, 0.7, 0.6, 3));
    }

    @Override
    protected boolean hasServiceEntry() {
      return false;
    }
  }

  public static class OfEvaluator extends EvaluatorContract {
    private final Evaluator evaluator;

    public OfEvaluator(Evaluator evaluator) {
      this.evaluator = evaluator;
    }

    @Override
    protected Evaluator plugin() {
      return evaluator;
    }

    @Override
    protected boolean hasServiceEntry() {
      return false;
    }
  }

  public static class OfMethod extends AllocationMethodContract {
    private final AllocationMethod method;

    public OfMethod(AllocationMethod method) {
      this.method = method;
    }

    @Override
    protected AllocationMethod plugin() {
      return method;
    }

    @Override
    protected boolean hasServiceEntry() {
      return false;
    }
  }

  public static class OfFormat extends NetworkFormatContract {
    private final NetworkFormat format;

    public OfFormat(NetworkFormat format) {
      this.format = format;
    }

    @Override
    protected NetworkFormat plugin() {
      return format;
    }

    @Override
    protected boolean keepsLabels() {
      return false;
    }

    @Override
    protected boolean hasServiceEntry() {
      return false;
    }
  }
}
