package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.asn.io.internal.AtomicFiles;

/** The least workbook that holds a worksheet. */
final class Workbooks {
  private Workbooks() {}

  static byte[] around(byte[] worksheet) throws IOException {
    return around(out -> out.write(worksheet));
  }

  static byte[] around(AtomicFiles.Content worksheet) throws IOException {
    return around(worksheet, "");
  }

  static byte[] around(AtomicFiles.Content worksheet, String properties) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.setLevel(1);
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
      zip.write(
          ("<workbook><sheets><sheet name='S' id='1'/></sheets>" + properties + "</workbook>")
              .getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("xl/_rels/workbook.xml.rels"));
      zip.write("<R><R Id='1' Type='/worksheet' Target='/xl/s.xml'/></R>".getBytes(UTF_8));
      zip.putNextEntry(new ZipEntry("xl/s.xml"));
      worksheet.writeTo(zip);
    }
    return out.toByteArray();
  }
}
