/** Optional: the application runs on the class path too. */
module com.example.host {
  requires org.asn.guice;

  opens com.example.host to
      com.google.guice;
}
