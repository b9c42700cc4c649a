package org.asn.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Consumer;
import org.asn.format.ReadOptions;
import org.asn.io.internal.json.JsonReader;
import org.asn.io.internal.json.JsonWriter;
import org.asn.io.internal.records.RecordTables;
import org.asn.io.internal.records.RecordWriter;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Plan;
import org.asn.model.Problem;
import org.asn.model.Run;
import org.jspecify.annotations.Nullable;

/** Sends plan and progress files to the reader or writer of their format. */
final class RecordFiles {
  private static final List<String> TABLES = List.of("csv", "tsv", "xlsx");

  private RecordFiles() {}

  static Plan readPlan(
      InputStream in, Network network, ReadOptions options, Consumer<Problem> warnings)
      throws IOException {
    String format = formatOf(in, options);
    return format.equals("json")
        ? JsonReader.plan(in, network, options, warnings)
        : RecordTables.readPlan(in, format, network, options, warnings);
  }

  static Run readProgress(
      InputStream in,
      Network network,
      ReadOptions options,
      @Nullable Double now,
      Consumer<Problem> warnings)
      throws IOException {
    String format = formatOf(in, options);
    return format.equals("json")
        ? JsonReader.progress(in, network, options, now, warnings)
        : RecordTables.readProgress(in, format, network, options, now, warnings);
  }

  static void writePlan(Plan plan, OutputStream out, String fileName) throws IOException {
    String format = formatOf(fileName);
    if (TABLES.contains(format)) {
      RecordWriter.plan(plan, out, format);
    } else {
      JsonWriter.plan(plan, out);
    }
  }

  static void writeProgress(Run run, OutputStream out, String fileName) throws IOException {
    String format = formatOf(fileName);
    if (TABLES.contains(format)) {
      RecordWriter.progress(run, out, format);
    } else {
      JsonWriter.progress(run, out);
    }
  }

  private static String formatOf(InputStream in, ReadOptions options) throws IOException {
    String format = FormatChoice.recognise(in, FormatChoice.extension(options.sourceName()));
    if (format.equals("xml")) {
      throw new InvalidInputException(
          "", "it is XML, which only networks are kept in", "Give JSON or a table");
    }
    if (format.equals(FormatChoice.SCHEDULE)) {
      throw new InvalidInputException(
          "", "it is a whole schedule", "Give it as the network, and its progress comes with it");
    }
    return format;
  }

  /** Any name that does not promise another format gets JSON. */
  private static String formatOf(String fileName) {
    String extension = FormatChoice.extension(fileName);
    if (List.of("xml", "xls", "dot").contains(extension)) {
      throw FormatChoice.noWriter(extension, List.of("json", "csv", "tsv", "xlsx"));
    }
    return extension;
  }
}
