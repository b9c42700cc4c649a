package org.asn.testkit.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.asn.format.NetworkFormat;
import org.asn.plugin.Plugins;
import org.asn.testkit.NetworkFormatContract;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

@ParameterizedClass
@MethodSource("names")
class BuiltInFormatsTest extends NetworkFormatContract {
  private static final Plugins PLUGINS = Plugins.discover();

  @Parameter String name;

  /** A schedule cannot hold the kit's sample, so that format is tested in its own module. */
  static Stream<String> names() {
    return PLUGINS.all(NetworkFormat.class).stream()
        .map(NetworkFormat::name)
        .filter(name -> !name.equals("schedule"));
  }

  @Override
  protected NetworkFormat plugin() {
    return PLUGINS.get(NetworkFormat.class, name);
  }

  /** Workbooks are only read, so another library makes one from the cells of the table. */
  @Override
  protected byte[] sampleFile() throws IOException {
    if (!name.equals("xlsx")) {
      return super.sampleFile();
    }
    ByteArrayOutputStream table = new ByteArrayOutputStream();
    PLUGINS.get(NetworkFormat.class, "tsv").write(sampleNetwork(), table);
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    try (Workbook workbook = new Workbook(file, "test", "1.0")) {
      Worksheet sheet = workbook.newWorksheet("network");
      List<String> rows = table.toString(UTF_8).replace("\ufeff", "").lines().toList();
      for (int row = 0; row < rows.size(); row++) {
        List<String> cells = Splitter.on('\t').splitToList(rows.get(row));
        for (int column = 0; column < cells.size(); column++) {
          sheet.value(row, column, cells.get(column));
        }
      }
    }
    return file.toByteArray();
  }
}
