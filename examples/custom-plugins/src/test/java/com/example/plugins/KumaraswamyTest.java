package com.example.plugins;

import java.util.List;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;
import org.asn.testkit.DistributionExample;
import org.asn.testkit.DistributionTypeContract;

class KumaraswamyTest extends DistributionTypeContract {
  @Override
  protected DistributionType plugin() {
    return new Kumaraswamy();
  }

  @Override
  protected List<DistributionExample> examples() {
    // With a = b = 2 on 0 to 1, the density is 4x - 4x^3: the mean is 8/15, the mean square 1/3.
    Parameters parameters =
        Parameters.none().with("a", 2).with("b", 2).with("min", 1).with("max", 16);
    return List.of(
        DistributionExample.of(parameters).withCdf(8.5, 7 / 16.0).withMean(9).withVariance(11));
  }
}
