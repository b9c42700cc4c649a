package org.asn.schedules.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.asn.format.ReadOptions;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;
import org.mpxj.MPXJException;
import org.mpxj.ProjectFile;
import org.mpxj.ProjectProperties;
import org.mpxj.mpp.MPPReader;
import org.mpxj.mspdi.MSPDIReader;
import org.mpxj.primavera.PrimaveraPMFileReader;
import org.mpxj.primavera.PrimaveraXERFileReader;
import org.xml.sax.SAXParseException;

/** Opens a schedule with the right one of MPXJ's readers, and words its failures for the user. */
final class ProjectFiles {
  /** The same as for ASN's own JSON and XML. */
  private static final int MOST_BYTES = 256_000_000;

  /** Enough to pass an XML declaration and comments, and reach the root element. */
  private static final int HEAD = 8192;

  private static final int MOST_PROJECTS_NAMED = 30;
  private static final String LOG_PROVIDER = "log4j.provider";

  private ProjectFiles() {}

  /**
   * Hands over the project that the options ask for, or the file's only one. MPXJ works out some
   * values only when they are asked for, so it can fail on a damaged file during the use too.
   */
  static void use(InputStream in, ReadOptions options, Consumer<ProjectFile> user)
      throws IOException {
    byte[] bytes = in.readNBytes(MOST_BYTES + 1);
    if (bytes.length > MOST_BYTES) {
      throw refusal(
          String.format(Locale.ROOT, "it has more than %,d bytes, which is the limit", MOST_BYTES),
          "Export one project, without its baselines");
    }
    if (bytes.length == 0) {
      throw refusal("it is empty", "Check that it was saved");
    }
    // JAXB and Log4j look for their parts through the thread's class loader.
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    thread.setContextClassLoader(ProjectFiles.class.getClassLoader());
    try {
      user.accept(choose(read(bytes, options), options.project().orElse(null)));
    } catch (InvalidInputException e) {
      throw e;
    } catch (MPXJException | RuntimeException | StackOverflowError e) {
      InvalidInputException refusal = explain(e);
      refusal.initCause(e);
      throw refusal;
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  private static List<ProjectFile> read(byte[] bytes, ReadOptions options) throws MPXJException {
    String head = new String(bytes, 0, Math.min(HEAD, bytes.length), ISO_8859_1);
    if (head.startsWith("\u00D0\u00CF\u0011\u00E0")) {
      quietenLog4j();
      MPPReader reader = new MPPReader();
      reader.setReadPresentationData(false);
      return List.of(reader.read(new ByteArrayInputStream(bytes)));
    }
    boolean wide = head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF");
    String text = wide ? new String(head.getBytes(ISO_8859_1), UTF_16) : head;
    if (text.contains("ERMHDR")) {
      return xer(wide ? new String(bytes, UTF_16) : decode(bytes, options));
    }
    if (text.contains("<!DOCTYPE")) {
      throw refusal("it has a DOCTYPE, and entities are never resolved", "Remove the DOCTYPE");
    }
    if (text.contains("BusinessObjects")) {
      PrimaveraPMFileReader reader = new PrimaveraPMFileReader();
      reader.setLinkCrossProjectRelations(true);
      return reader.readAll(new ByteArrayInputStream(bytes));
    }
    if (text.contains("<Project") || text.contains(":Project")) {
      MSPDIReader reader = new MSPDIReader();
      options.encoding().filter(named -> !wide && !isUtf8(bytes)).ifPresent(reader::setCharset);
      return List.of(reader.read(new ByteArrayInputStream(bytes)));
    }
    throw refusal(
        "it is not a Microsoft Project or Primavera file",
        "Save it from there as MPP, XER or XML, or give it the ending of what it is");
  }

  private static List<ProjectFile> xer(String text) throws MPXJException {
    // The links come last in the file, so one that is cut short would read well and be wrong.
    if (!text.contains("\n%E")) {
      throw refusal("it is cut short: its closing line, %E, is missing", "Export it again");
    }
    PrimaveraXERFileReader reader = new PrimaveraXERFileReader();
    reader.setCharset(UTF_8);
    reader.setLinkCrossProjectRelations(true);
    byte[] body = text.substring(text.indexOf("ERMHDR")).getBytes(UTF_8);
    return reader.readAll(new ByteArrayInputStream(body));
  }

  /** XER names no encoding. P6 writes its machine's code page, and other tools write UTF-8. */
  private static String decode(byte[] bytes, ReadOptions options) {
    return new String(
        bytes, isUtf8(bytes) ? UTF_8 : options.encoding().orElse(Charset.forName("windows-1252")));
  }

  private static boolean isUtf8(byte[] bytes) {
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes));
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  /** POI logs through Log4j, which complains aloud if the application has no logger for it. */
  private static void quietenLog4j() {
    String providers = "/META-INF/services/org.apache.logging.log4j.spi.Provider";
    if (System.getProperty(LOG_PROVIDER) == null
        && ProjectFiles.class.getResource(providers) == null) {
      System.setProperty(LOG_PROVIDER, "org.apache.logging.log4j.simple.internal.SimpleProvider");
      System.setProperty("org.apache.logging.log4j.simplelog.level", "OFF");
    }
  }

  private static ProjectFile choose(List<ProjectFile> all, @Nullable String wanted) {
    List<ProjectFile> candidates = wanted == null ? current(all) : named(all, wanted.strip());
    if (candidates.size() == 1) {
      return candidates.get(0);
    }
    if (all.isEmpty()) {
      throw refusal("it holds no project", "Export a project, not only resources or roles");
    }
    List<ProjectFile> offered = candidates.isEmpty() ? all : candidates;
    throw refusal(
        wanted == null
            ? "it holds " + offered.size() + " projects"
            : (candidates.isEmpty()
                    ? "it has no project '"
                    : "several of its projects are called '")
                + wanted
                + "'",
        "Choose with --project: " + list(offered));
  }

  /** Leaves out baselines, and the stubs that stand for projects outside the file. */
  private static List<ProjectFile> current(List<ProjectFile> all) {
    // XER does not mark a baseline, but its project points to it.
    List<Integer> baselines =
        all.stream()
            .map(file -> file.getProjectProperties().getBaselineProjectUniqueID())
            .filter(Objects::nonNull)
            .toList();
    List<ProjectFile> live =
        all.stream()
            .filter(file -> !file.getProjectProperties().getProjectIsBaseline())
            .filter(
                file ->
                    baselines.stream()
                        .noneMatch(id -> id.equals(file.getProjectProperties().getUniqueID())))
            .toList();
    List<ProjectFile> exported =
        live.stream().filter(file -> file.getProjectProperties().getExportFlag()).toList();
    return !exported.isEmpty() ? exported : !live.isEmpty() ? live : all;
  }

  private static List<ProjectFile> named(List<ProjectFile> all, String wanted) {
    return current(
        all.stream().filter(file -> names(file).anyMatch(wanted::equalsIgnoreCase)).toList());
  }

  /** Returns what a project may be asked for by, the most usual first. */
  private static Stream<String> names(ProjectFile file) {
    ProjectProperties about = file.getProjectProperties();
    return Stream.of(
            about.getProjectID(), about.getName(), about.getProjectTitle(), about.getUniqueID())
        .filter(Objects::nonNull)
        .map(String::valueOf);
  }

  private static String list(List<ProjectFile> files) {
    boolean alike = files.stream().map(f -> names(f).findFirst()).distinct().count() < files.size();
    return files.stream()
            .limit(MOST_PROJECTS_NAMED)
            .map(file -> describe(file, alike))
            .collect(Collectors.joining(", "))
        + (files.size() > MOST_PROJECTS_NAMED ? " and more" : "");
  }

  private static String describe(ProjectFile file, boolean byNumber) {
    ProjectProperties about = file.getProjectProperties();
    String id = byNumber ? "" + about.getUniqueID() : names(file).findFirst().orElse("");
    String name = about.getName();
    return "'" + id + "'" + (name == null || name.equals(id) ? "" : " (" + name + ")");
  }

  private static InvalidInputException explain(Throwable failure) {
    for (Throwable link = failure; link != null; link = link.getCause()) {
      String said = String.valueOf(link.getMessage());
      if (said.startsWith(MPXJException.PASSWORD_PROTECTED)) {
        return refusal("it is protected by a password", "Save a copy without the password");
      }
      if (link instanceof SAXParseException place) {
        return new InvalidInputException(
            "line " + Math.max(1, place.getLineNumber()),
            said.contains("DOCTYPE")
                ? "it has a DOCTYPE, and entities are never resolved"
                : "it is damaged: its XML is cut short or not well formed",
            "Export it again");
      }
    }
    return refusal(
        "it is damaged, or is not a schedule that ASN can read",
        "Open it in the program that made it, and save it again or export it as XML");
  }

  private static InvalidInputException refusal(String cause, String fix) {
    return new InvalidInputException("", cause, fix);
  }
}
