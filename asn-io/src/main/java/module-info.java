/** Network, plan and progress files. */
@org.jspecify.annotations.NullMarked
module org.asn.io {
  requires transitive org.asn.core;
  requires com.fasterxml.jackson.core;
  requires java.xml;
  requires static jakarta.inject;
  requires org.apache.commons.csv;
  requires org.dhatim.fastexcel;

  exports org.asn.io;
  exports org.asn.io.internal to
      org.asn.cli,
      org.asn.report;

  provides org.asn.format.NetworkFormat with
      org.asn.io.internal.json.JsonFormat,
      org.asn.io.internal.xml.XmlFormat,
      org.asn.io.internal.project.TableFormat.Csv,
      org.asn.io.internal.project.TableFormat.Tsv,
      org.asn.io.internal.project.TableFormat.Xlsx,
      org.asn.io.internal.dot.DotFormat;
}
