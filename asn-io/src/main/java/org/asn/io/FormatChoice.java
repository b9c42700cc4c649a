package org.asn.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.asn.format.NetworkFormat;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.TextInput;
import org.asn.io.internal.common.Words;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.plugin.Plugins;
import org.jspecify.annotations.Nullable;

/** Picks a file's format: by its extension, unless its contents plainly say otherwise. */
final class FormatChoice {
  private static final int HEAD = 8192;
  private static final List<String> RECOGNISABLE = List.of("json", "xml", "csv", "tsv", "xlsx");

  /** The name of the plugin for Microsoft Project and Primavera, which is a module of its own. */
  static final String SCHEDULE = "schedule";

  private static final List<String> SCHEDULE_EXTENSIONS = List.of("mpp", "mpt", "xer", "pmxml");
  private static final String COMPOUND_FILE = "\u00D0\u00CF\u0011\u00E0";

  private FormatChoice() {}

  static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    boolean has = dot > Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\'));
    return has ? fileName.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
  }

  /** Returns the format to read with. The stream must support marks, and is left where it was. */
  static NetworkFormat toRead(Plugins plugins, String fileName, InputStream in) throws IOException {
    NetworkFormat named = byExtension(plugins, extension(fileName));
    if (named != null && !RECOGNISABLE.contains(named.name())) {
      if (!named.canRead()) {
        throw new InvalidInputException(
            "",
            "the format '" + named.name() + "' is only written",
            "Give the file that it was made from");
      }
      return named;
    }
    String found =
        SCHEDULE_EXTENSIONS.contains(extension(fileName))
            ? SCHEDULE
            : recognise(in, named == null ? "" : named.name());
    if (found.equals(SCHEDULE) && plugins.find(NetworkFormat.class, SCHEDULE).isEmpty()) {
      throw new InvalidInputException(
          "",
          "it is a Microsoft Project or Primavera schedule, which needs the plugin asn-schedules",
          "Put the built folder asn-cli/target/schedules beside asn.jar, or name it with --plugins;"
              + " in Java, depend on org.asn:asn-schedules");
    }
    return plugins.get(NetworkFormat.class, found);
  }

  static boolean holdsOneProject(NetworkFormat format) {
    return RECOGNISABLE.contains(format.name());
  }

  static NetworkFormat toWrite(Plugins plugins, String fileName) {
    String extension = extension(fileName);
    NetworkFormat format = byExtension(plugins, extension);
    if (format == null || !format.canWrite()) {
      throw noWriter(
          extension,
          plugins.all(NetworkFormat.class).stream()
              .filter(NetworkFormat::canWrite)
              .flatMap(other -> other.extensions().stream().limit(1))
              .toList());
    }
    return format;
  }

  /** Returns a format, unless it would lose part of a network because it does not know it. */
  static NetworkFormat fitting(NetworkFormat format, Network network) {
    List<String> unknown =
        network.features().stream()
            .filter(feature -> !format.features().contains(feature))
            .map(Feature::description)
            .toList();
    if (!unknown.isEmpty()) {
      throw new InvalidInputException(
          "",
          "the format '" + format.name() + "' cannot hold " + String.join(" or ", unknown),
          "Write JSON, or use a release of that plugin which declares this in features()");
    }
    return format;
  }

  static InvalidInputException noWriter(String extension, List<String> known) {
    return new InvalidInputException(
        "",
        extension.isEmpty()
            ? "its name has no extension to choose the format by"
            : "files that end in ." + extension + " cannot be written",
        Text.closest(extension, known).map(meant -> "Did you mean ." + meant + "? ").orElse("")
            + "End the name in ."
            + String.join(", .", known));
  }

  private static @Nullable NetworkFormat byExtension(Plugins plugins, String extension) {
    for (NetworkFormat format : plugins.all(NetworkFormat.class)) {
      if (format.extensions().contains(extension)) {
        return format;
      }
    }
    return null;
  }

  /** Returns the name of the built-in format that the contents have. */
  static String recognise(InputStream in, String expected) throws IOException {
    in.mark(HEAD);
    byte[] head = in.readNBytes(HEAD);
    in.reset();
    String raw = new String(head, ISO_8859_1);
    if (raw.startsWith("PK\3\4")) {
      return "xlsx";
    }
    // In a compound file, names are UTF-16. Project's own stream is among the first.
    if (raw.startsWith(COMPOUND_FILE)
        && raw.replace("\0", "").matches("(?s).*(MSProject|Props(9|12|14)).*")) {
      return SCHEDULE;
    }
    refuseForeign(raw);
    Charset marked = TextInput.marked(head, head.length);
    String text = Words.strip(marked == null ? raw : new String(head, marked));
    if (text.isEmpty() && head.length < HEAD) {
      throw new InvalidInputException("", "it is empty", "Check that it was saved");
    }
    if (text.startsWith("ERMHDR") || (text.startsWith("<") && isScheduleXml(text))) {
      return SCHEDULE;
    }
    String start = Words.strip(text.substring(Math.min(1, text.length())));
    boolean opens = text.startsWith("{") || text.startsWith("[");
    if (expected.equals("csv") || expected.equals("tsv")) {
      // A title can start with a bracket too, so ask for more.
      boolean json =
          opens && (start.startsWith("\"") || start.startsWith("{") || start.startsWith("/"));
      boolean xml =
          text.startsWith("<?xml") || text.startsWith("<network") || text.startsWith("<!");
      return json ? "json" : xml ? "xml" : expected;
    }
    if (text.startsWith("<")) {
      return "xml";
    }
    if (opens || text.startsWith("/") || (text.startsWith("#") && text.contains("{"))) {
      return "json";
    }
    boolean delimited = text.contains(",") || text.contains(";") || text.contains("\t");
    boolean damaged =
        (expected.equals("json") && (!delimited || text.contains("{")))
            || (expected.equals("xml") && (!delimited || text.contains("</")));
    return damaged ? expected : "csv";
  }

  /** Looks at the root element, past any declaration and comments. */
  private static boolean isScheduleXml(String text) {
    Matcher root =
        Pattern.compile("<(?:\\w+:)?(\\w+)").matcher(text.replaceAll("(?s)<!--.*?-->", ""));
    return root.find()
        && List.of("Project", "APIBusinessObjects", "BusinessObjects").contains(root.group(1));
  }

  private static void refuseForeign(String raw) {
    if (raw.startsWith(COMPOUND_FILE)) {
      throw new InvalidInputException(
          "",
          "it is an old Excel workbook (.xls), or one with a password",
          "Save it as .xlsx without a password, or as CSV");
    }
    if (raw.startsWith("\u001F\u008B")) {
      throw new InvalidInputException("", "it is compressed with gzip", "Unpack it first");
    }
    if (raw.startsWith("%PDF") || raw.startsWith("{\\rtf")) {
      throw new InvalidInputException(
          "", "it is a PDF or rich-text document", "Save it as plain text: JSON, XML or CSV");
    }
  }
}
