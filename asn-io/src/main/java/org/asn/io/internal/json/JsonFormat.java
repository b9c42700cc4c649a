package org.asn.io.internal.json;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Writing;
import org.asn.model.Feature;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** The JSON format. */
public final class JsonFormat implements NetworkFormat {
  /** Creates the plugin. */
  public JsonFormat() {}

  @Override
  public String name() {
    return "json";
  }

  @Override
  public String description() {
    return "JSON, with comments and trailing commas allowed";
  }

  @Override
  public List<String> extensions() {
    return List.of("json", "jsonc");
  }

  @Override
  public Set<Feature> features() {
    return Writing.FEATURES;
  }

  @Override
  public void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException {
    JsonReader.network(in, network, options);
  }

  @Override
  public void write(Network network, OutputStream out) throws IOException {
    JsonWriter.network(network, out);
  }
}
