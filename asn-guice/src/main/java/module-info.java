/** Wires the entry point and its plugins into a Guice application. */
@org.jspecify.annotations.NullMarked
module org.asn.guice {
  requires transitive org.asn.optimizer;
  requires transitive com.google.guice;

  exports org.asn.guice;
}
