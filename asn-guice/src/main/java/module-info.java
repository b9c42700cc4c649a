/** Wires the entry point and its plugins into a Guice application. */
@org.jspecify.annotations.NullMarked
module org.asn.guice {
  requires transitive org.asn.optimizer;
  requires transitive com.google.guice;
  requires transitive jakarta.inject; // Guice, an automatic module, cannot ask for it.

  exports org.asn.guice;
}
