package org.asn.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.asn.format.ReadOptions;
import org.asn.io.internal.json.JsonReader;
import org.asn.io.internal.json.JsonWriter;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Run;

/** Sends plan and progress files to the reader or writer of their format. */
final class RecordFiles {
  private RecordFiles() {}

  static Plan readPlan(InputStream in, Network network, ReadOptions options) throws IOException {
    return JsonReader.plan(in, network, options);
  }

  static Run readProgress(InputStream in, Network network, ReadOptions options) throws IOException {
    return JsonReader.progress(in, network, options);
  }

  static void writePlan(Plan plan, OutputStream out, String fileName) throws IOException {
    JsonWriter.plan(plan, out);
  }

  static void writeProgress(Run run, OutputStream out, String fileName) throws IOException {
    JsonWriter.progress(run, out);
  }
}
