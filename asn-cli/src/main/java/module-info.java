/** The command line. Its interface is the commands and their JSON; it exports no classes. */
@org.jspecify.annotations.NullMarked
module org.asn.cli {
  requires org.asn.io;
  requires org.asn.optimizer;
  requires org.asn.report;
  requires com.fasterxml.jackson.core;
  requires info.picocli;

  opens org.asn.cli to
      info.picocli;

  provides java.lang.System.LoggerFinder with
      org.asn.cli.ConsoleLog;
}
