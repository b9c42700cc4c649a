/** JUnit 5 contract tests for plugin authors to extend. */
@org.jspecify.annotations.NullMarked
module org.asn.testkit {
  requires transitive org.asn.core;
  requires transitive org.junit.jupiter.api;

  exports org.asn.testkit;

  opens org.asn.testkit to
      org.junit.platform.commons;
}
