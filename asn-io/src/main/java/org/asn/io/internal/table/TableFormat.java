package org.asn.io.internal.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;

/** The formats that hold a network as a table with one row for each level. */
public abstract class TableFormat implements NetworkFormat {
  private final String name;
  private final String description;

  private TableFormat(String name, String description) {
    this.name = name;
    this.description = description;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String description() {
    return description;
  }

  @Override
  public final void read(InputStream in, NetworkBuilder network, ReadOptions options)
      throws IOException {
    NetworkTable.read(in, name, network, options);
  }

  /** Comma-separated values. */
  public static final class Csv extends TableFormat {
    /** Creates the plugin. */
    public Csv() {
      super("csv", "a table with commas or semicolons, one row for each level");
    }

    @Override
    public void write(Network network, OutputStream out) throws IOException {
      TableWriter.network(network, out, ',');
    }
  }

  /** Tab-separated values. */
  public static final class Tsv extends TableFormat {
    /** Creates the plugin. */
    public Tsv() {
      super("tsv", "a table with tabs, one row for each level");
    }

    @Override
    public List<String> extensions() {
      return List.of("tsv", "tab");
    }

    @Override
    public void write(Network network, OutputStream out) throws IOException {
      TableWriter.network(network, out, '\t');
    }
  }

  /** Excel workbooks. */
  public static final class Xlsx extends TableFormat {
    /** Creates the plugin. */
    public Xlsx() {
      super("xlsx", "an Excel workbook, one row for each level");
    }

    @Override
    public List<String> extensions() {
      return List.of("xlsx", "xlsm");
    }

    @Override
    public boolean canWrite() {
      return false;
    }

    @Override
    public void write(Network network, OutputStream out) {
      throw new InvalidInputException(
          "", "workbooks are only read", "Write CSV, which Excel opens");
    }
  }
}
