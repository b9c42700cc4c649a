package org.asn.io.internal.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Set;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Writing;
import org.asn.io.internal.sheet.SheetOutput;
import org.asn.model.Feature;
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
  public final Set<Feature> features() {
    return Set.of(
        Feature.TASK_LIST,
        Feature.PARALLEL,
        Feature.LOOPS,
        Feature.CORRELATION,
        Feature.CONTINUOUS,
        Feature.JOINT_BUDGET,
        Feature.RISKS,
        Feature.CALENDAR);
  }

  @Override
  public final void read(InputStream in, NetworkBuilder network, ReadOptions options)
      throws IOException {
    NetworkTable.read(in, name, network, options);
  }

  @Override
  public final void write(Network network, OutputStream out) throws IOException {
    Writing.checkWritable(network);
    SheetOutput.write(out, name, "Project", new NetworkRows(network, name.equals("xlsx"))::rows);
  }

  /** Comma-separated values. */
  public static final class Csv extends TableFormat {
    /** Creates the plugin. */
    public Csv() {
      super("csv", "a table with commas or semicolons, one row for each level");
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
  }
}
