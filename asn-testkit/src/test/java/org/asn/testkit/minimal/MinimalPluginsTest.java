package org.asn.testkit.minimal;

import org.junit.jupiter.api.Nested;

/** Plugins that implement only what they must pass their contracts. */
class MinimalPluginsTest {
  @Nested
  class Bent extends Contracts.OfType {
    Bent() {
      super(new BentType());
    }
  }

  @Nested
  class Bracket extends Contracts.OfEvaluator {
    Bracket() {
      super(new BracketEvaluator());
    }
  }

  @Nested
  class Greedy extends Contracts.OfMethod {
    Greedy() {
      super(new GreedyMethod());
    }
  }

  @Nested
  class Lines extends Contracts.OfFormat {
    Lines() {
      super(new LinesFormat());
    }
  }
}
