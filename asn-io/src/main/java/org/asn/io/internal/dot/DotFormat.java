package org.asn.io.internal.dot;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Writer;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.asn.format.NetworkFormat;
import org.asn.format.ReadOptions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Writing;
import org.asn.model.Activity;
import org.asn.model.Feature;
import org.asn.model.InvalidInputException;
import org.asn.model.Join;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.asn.model.Node;
import org.asn.model.Predecessor;
import org.asn.model.Rework;
import org.asn.model.Split;

/** A drawing of the network for Graphviz. It leaves out the durations, and cannot be read back. */
public final class DotFormat implements NetworkFormat {
  /** Keeps a way back from turning the drawing's order round. */
  private static final String WAY_BACK = ", constraint=false, color=firebrick";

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
  public Set<Feature> features() {
    return Writing.FEATURES;
  }

  @Override
  public void read(InputStream in, NetworkBuilder network, ReadOptions options) {
    throw new InvalidInputException("", "a drawing cannot be read", "Give JSON, XML or a table");
  }

  @Override
  public void write(Network network, OutputStream stream) throws IOException {
    Writer out = Writing.utf8(stream);
    String due =
        Writing.dueDay(network)
            .map(LocalDate::toString)
            .orElse(
                Text.number(network.dueDate())
                    + network.timeUnit().map(unit -> " " + unit).orElse(""));
    String title =
        network.name().map(name -> name + "\n").orElse("")
            + ("due date " + due)
            + (network.hasBudget() ? ", budget " + network.budget() : "");
    out.write("digraph network {\n  rankdir=LR;\n  labelloc=t;\n  label=" + quote(title) + ";\n");
    if (network.isTaskList()) {
      tasks(network, out);
    } else {
      arrows(network, out);
    }
    out.write("}\n");
    out.flush();
  }

  private static void arrows(Network network, Writer out) throws IOException {
    for (Node node : network.nodes()) {
      String label =
          node.name()
              + (node.weight() == 1 ? "" : "\nweight " + Text.number(node.weight()))
              + (node.join() == Join.FIRST ? "\nfirst to arrive" : "")
              + (node.split() == Split.ALL ? "\nall start" : "");
      String shape =
          node.isSink() ? ", peripheries=2" : node.split() == Split.ALL ? ", shape=box" : "";
      out.write("  n" + node.index() + " [label=" + quote(label) + shape + "];\n");
    }
    for (Activity activity : network.activities()) {
      String ends = "  n" + activity.from().index() + " -> n" + activity.to().index();
      String style =
          (network.canHappen(activity) ? "" : ", style=dashed")
              + (activity.to().index() <= activity.from().index() ? WAY_BACK : "");
      out.write(
          ends + " [label=" + quote(label(activity) + limit(activity.atMost())) + style + "];\n");
    }
  }

  /** Draws tasks as boxes and their links as arrows, as planners do. */
  private static void tasks(Network network, Writer out) throws IOException {
    out.write("  node [shape=box];\n");
    for (Activity task : network.activities()) {
      StringBuilder label = new StringBuilder(label(task));
      task.choice().ifPresent(choice -> label.append("\nchoice: " + choice));
      task.weight().ifPresent(weight -> label.append("\nweight " + Text.number(weight)));
      if (task.notBefore() > 0) {
        Optional<LocalDate> day = Writing.startDay(network, task.notBefore());
        label.append(
            "\nnot before " + day.map(LocalDate::toString).orElse(Text.number(task.notBefore())));
      }
      String style = Writing.isBranch(task) ? ", style=dashed" : "";
      out.write("  t" + task.index() + " [label=" + quote(label.toString()) + style + "];\n");
    }
    for (Activity task : network.activities()) {
      for (Predecessor before : task.predecessors()) {
        String link = before.toString().substring(before.activity().id().length()).strip();
        out.write("  t" + before.activity().index() + " -> t" + task.index());
        out.write(link.isEmpty() ? ";\n" : " [label=" + quote(link) + "];\n");
      }
      if (task.rework().isPresent()) {
        Rework rework = task.rework().get();
        String label = "rework" + chance(rework.probability()) + limit(rework.atMost());
        out.write("  t" + task.index() + " -> t" + rework.backTo().index());
        out.write(" [label=" + quote(label) + WAY_BACK + "];\n");
      }
    }
  }

  private static String label(Activity activity) {
    List<String> amounts =
        activity.levelsByAmount().stream()
            .map(level -> level + (level.chance() == 1 ? "" : ", risk" + chance(level.chance())))
            .toList();
    return activity.name()
        + (Writing.isBranch(activity) ? chance(activity.probability()) : "")
        + "\n"
        + Text.abridge(amounts, activity.isContinuous() ? " to " : " | ", 6);
  }

  private static String chance(double probability) {
    return " (" + Text.number(100 * probability, 4) + "%)";
  }

  private static String limit(OptionalInt times) {
    return times.isPresent() ? "\nat most " + times.getAsInt() : "";
  }

  /** Graphviz gives backslashes and HTML entities a meaning, also inside quotes. */
  private static String quote(String text) {
    String escaped = text.replace("\\", "\\\\").replace("\"", "\\\"").replace("&", "&amp;");
    return '"' + escaped.replace("\n", "\\n").replaceAll("\\p{Cntrl}", " ") + '"';
  }
}
