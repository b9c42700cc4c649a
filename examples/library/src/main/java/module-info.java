/** The evaluator is a service, so it need only be on the module path. */
module com.example.library {
  requires org.asn.optimizer;
}
