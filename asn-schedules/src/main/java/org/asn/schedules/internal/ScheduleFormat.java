package org.asn.schedules.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** Reads MPP, Project XML, XER and Primavera XML. MPXJ is loaded only once a file is read. */
public final class ScheduleFormat implements NetworkFormat {
  /** Creates the plugin. */
  public ScheduleFormat() {}

  @Override
  public String name() {
    return "schedule";
  }

  @Override
  public String description() {
    return "Microsoft Project and Primavera schedules, also as XML";
  }

  @Override
  public List<String> extensions() {
    return List.of("mpp", "mpt", "xer", "pmxml");
  }

  @Override
  public boolean canWrite() {
    return false;
  }

  @Override
  public void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException {
    ProjectFiles.use(
        in, options, file -> new ScheduleImport(file, options.sourceName()).fill(network));
  }

  @Override
  public void write(Network network, OutputStream out) {
    throw new InvalidInputException("", "schedules are only read", "Write a table or JSON");
  }
}
