package org.asn.io.internal.dot;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.util.List;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Writing;
import org.asn.model.Activity;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Node;

/** A drawing of the network for Graphviz. It leaves out the durations, and cannot be read back. */
public final class DotFormat implements NetworkFormat {
  /** Creates the plugin. */
  public DotFormat() {}

  @Override
  public String name() {
    return "dot";
  }

  @Override
  public String description() {
    return "a Graphviz drawing";
  }

  @Override
  public List<String> extensions() {
    return List.of("dot", "gv");
  }

  @Override
  public boolean canRead() {
    return false;
  }

  @Override
  public void read(InputStream in, NetworkBuilder network, ReadOptions options) {
    throw new InvalidInputException("", "a drawing cannot be read", "Give JSON, XML or a table");
  }

  @Override
  public void write(Network network, OutputStream stream) throws IOException {
    Writer out = Writing.utf8(stream);
    String title =
        network.name().map(name -> name + "\n").orElse("")
            + ("due date " + Text.number(network.dueDate()))
            + network.timeUnit().map(unit -> " " + unit).orElse("")
            + (", budget " + network.budget());
    out.write("digraph network {\n  rankdir=LR;\n  labelloc=t;\n  label=" + quote(title) + ";\n");
    for (Node node : network.nodes()) {
      String weight = node.weight() == 1 ? "" : "\nweight " + Text.number(node.weight());
      String shape = node.isSink() ? ", peripheries=2" : "";
      out.write("  n" + node.index() + " [label=" + quote(node.name() + weight) + shape + "];\n");
    }
    for (Activity activity : network.activities()) {
      String ends = "  n" + activity.from().index() + " -> n" + activity.to().index();
      String style = network.canHappen(activity) ? "" : ", style=dashed";
      out.write(ends + " [label=" + quote(label(activity)) + style + "];\n");
    }
    out.write("}\n");
    out.flush();
  }

  private static String label(Activity activity) {
    String chance = " (" + Text.number(100 * activity.probability(), 4) + "%)";
    List<String> amounts = activity.levelsByAmount().stream().map(Level::toString).toList();
    return activity.name()
        + (Writing.isBranch(activity) ? chance : "")
        + "\n"
        + Text.abridge(amounts, " | ", 6);
  }

  /** Graphviz gives backslashes and HTML entities a meaning, also inside quotes. */
  private static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    return '"' + escaped.replace("\n", "\\n").replaceAll("\\p{Cntrl}", " ") + '"';
  }
}
