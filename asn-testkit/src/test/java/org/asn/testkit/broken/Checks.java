package org.asn.testkit.broken;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.lang.reflect.Method;
import java.util.Map;
import java.util.TreeMap;
import org.asn.testkit.PluginContract;
import org.junit.jupiter.api.Test;
import org.opentest4j.TestAbortedException;

/** Runs a contract's checks outside JUnit, to see which of them fail. */
final class Checks {
  private Checks() {}

  static void assertFailsOnly(PluginContract<?> contract, String... checks) {
    Map<String, Throwable> failures = new TreeMap<>();
    for (Method check : contract.getClass().getMethods()) {
      if (check.isAnnotationPresent(Test.class)) {
        Throwable thrown = catchThrowable(() -> check.invoke(contract));
        if (thrown != null && !(thrown.getCause() instanceof TestAbortedException)) {
          failures.put(check.getName(), thrown.getCause());
        }
      }
    }
    assertThat(failures.keySet()).as("%s", failures).containsExactlyInAnyOrder(checks);
  }
}
