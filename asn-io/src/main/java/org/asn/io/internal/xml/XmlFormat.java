package org.asn.io.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Writing;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** The XML format. */
public final class XmlFormat implements NetworkFormat {
  /** Creates the plugin. */
  public XmlFormat() {}

  @Override
  public String name() {
    return "xml";
  }

  @Override
  public String description() {
    return "XML, with the same fields as JSON";
  }

  @Override
  public Set<Feature> features() {
    return Writing.FEATURES;
  }

  @Override
  public void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException {
    XmlReader.read(in, network, options);
  }

  @Override
  public void write(Network network, OutputStream out) throws IOException {
    XmlWriter.write(network, out);
  }
}
