package org.asn.io.internal.sheet;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.xml.XmlInput;
import org.asn.model.InvalidInputException;

/** The zip file of a workbook. Its parts are held to their stated sizes and checksums. */
public final class Archive implements Closeable {
  private static final int CHUNK = 65_536;

  private final String source;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();

  private Archive(ZipFile zip, String source) {
    this.zip = zip;
    this.source = source;
  }

  /** Opens a copy: only ZipFile reads every writer's zip files, and it needs a file. */
  public static Archive open(byte[] bytes, String source) throws IOException {
    Path copy = Files.createTempFile("asn-", ".xlsx");
    Archive archive;
    try {
      try (OutputStream out = Files.newOutputStream(copy)) {
        out.write(bytes);
      }
      int mode = ZipFile.OPEN_READ | ZipFile.OPEN_DELETE;
      archive = new Archive(new ZipFile(copy.toFile(), mode, ISO_8859_1), source);
    } catch (IOException e) {
      Files.deleteIfExists(copy);
      throw e;
    }
    long unpacked = 0;
    for (ZipEntry entry : Collections.list(archive.zip.entries())) {
      archive.entries.put(key(entry.getName()), entry);
      long size = entry.getSize();
      unpacked += size < 0 || size > Integer.MAX_VALUE ? Integer.MAX_VALUE : size;
    }
    if (unpacked > Limit.UNPACKED_BYTES.most()) {
      archive.close();
      throw Limit.UNPACKED_BYTES.exceeded(source);
    }
    return archive;
  }

  /** Returns the error for a file that is no sound workbook. */
  public static InvalidInputException damaged(String source, String detail) {
    return new InvalidInputException(
        source,
        "it is not a sound .xlsx workbook (" + detail + ")",
        "Open it in a spreadsheet program, and save it again as .xlsx or CSV");
  }

  private static String key(String name) {
    String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }

  String source() {
    return source;
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  /** Opens a part at its root element. Closing the archive closes the part. */
  XmlInput xml(String part) throws IOException {
    XmlInput xml = new XmlInput(stream(part), source + ", part " + part, null);
    xml.nextChild();
    return xml;
  }

  /** Returns whether a part holds some ASCII text, far faster than parsing it could tell. */
  boolean mentions(String part, String text) throws IOException {
    boolean found = false;
    try (InputStream in = stream(part)) {
      String tail = "";
      // Reads to the end in any case, so that the checksum is checked before a cell is believed.
      for (byte[] chunk = in.readNBytes(CHUNK); chunk.length > 0; chunk = in.readNBytes(CHUNK)) {
        String window = tail + new String(chunk, ISO_8859_1);
        found |= window.contains(text);
        tail = window.substring(Math.max(0, window.length() - text.length()));
      }
    }
    return found;
  }

  private InputStream stream(String part) throws IOException {
    ZipEntry entry = entries.get(key(part));
    if (entry == null) {
      throw damaged(source, "it has no " + part);
    }
    return new Checked(zip.getInputStream(entry), entry);
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static final class Checked extends FilterInputStream {
    private final ZipEntry entry;
    private final CRC32 checksum = new CRC32();
    private long size;

    Checked(InputStream in, ZipEntry entry) {
      super(in);
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      if (count > 0) {
        size += count;
        checksum.update(target, offset, count);
      }
      if (size > entry.getSize() || (count < 0 && checksum.getValue() != entry.getCrc())) {
        throw new ZipException("a part does not match its size or checksum");
      }
      return count;
    }
  }
}
