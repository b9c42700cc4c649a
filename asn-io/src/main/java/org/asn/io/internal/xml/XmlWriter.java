package org.asn.io.internal.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import org.asn.distribution.Definition;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.common.Writing;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Level;
import org.asn.model.Network;
import org.asn.model.Node;

/** Writes a network as XML. The JDK's writer is not used: it loses line breaks in attributes. */
final class XmlWriter {
  private XmlWriter() {}

  static void write(Network network, OutputStream stream) throws IOException {
    Writing.checkWritable(network);
    Writer out = Writing.utf8(stream);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<network format=\"1\"");
    out.write(attribute("name", network.name().orElse("")));
    out.write(attribute("description", network.description().orElse("")));
    out.write(attribute("timeUnit", network.timeUnit().orElse("")));
    out.write(attribute("dueDate", Numbers.write(network.dueDate())));
    out.write(bare("budget", network.budget()) + ">\n");
    out.write(named("  <budget", network.budget(), "/>\n"));
    for (Node node : Writing.describedNodes(network)) {
      String weight = node.weight() == 1 ? "" : Numbers.write(node.weight());
      out.write(
          "  <node" + identity(node.id(), node.name()) + attribute("weight", weight) + "/>\n");
    }
    for (Activity activity : network.activities()) {
      String chance = Writing.isBranch(activity) ? Numbers.write(activity.probability()) : "";
      out.write("  <activity" + identity(activity.id(), activity.name()));
      out.write(attribute("from", activity.from().id()) + attribute("to", activity.to().id()));
      out.write(attribute("probability", chance) + ">\n");
      for (Level level : activity.levels()) {
        out.write("    <level" + bare("resource", level.amount()));
        out.write(attribute("name", level.name().orElse("")) + ">");
        out.write(named("<resource", level.amount(), "/>"));
        out.write(duration(Writing.definition(level)) + "</level>\n");
      }
      out.write("  </activity>\n");
    }
    out.write("</network>\n");
    out.flush();
  }

  private static String duration(Definition definition) {
    StringBuilder tag = new StringBuilder("<duration").append(attribute("type", definition.type()));
    StringBuilder children = new StringBuilder();
    for (String name : definition.parameters().names()) {
      String value = Writing.parameter(definition.parameters(), name);
      if (Writing.isBuiltIn(name)) {
        tag.append(attribute(name, value));
      } else {
        children.append("<parameter" + attribute("name", name) + attribute("value", value) + "/>");
      }
    }
    return tag + (children.isEmpty() ? "/>" : ">" + children + "</duration>");
  }

  private static String bare(String name, Amount amount) {
    return amount.isBare() ? attribute(name, amount.toString()) : "";
  }

  private static String named(String open, Amount amount, String close) {
    StringBuilder tags = new StringBuilder();
    if (!amount.isBare()) {
      amount
          .values()
          .forEach(
              (name, value) ->
                  tags.append(
                      open
                          + attribute("name", name)
                          + attribute("amount", value.toPlainString())
                          + close));
    }
    return tags.toString();
  }

  private static String identity(String id, String name) {
    return attribute("id", id) + attribute("name", name.equals(id) ? "" : name);
  }

  /** Returns an attribute with a space before it, or nothing if the text is empty. */
  private static String attribute(String name, String text) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
        default -> {
          if (c < ' ' || c >= '\uFFFE') {
            throw new InvalidInputException(
                "",
                Words.quote(text) + " has a control character, which XML cannot hold",
                "Remove it, or write JSON");
          }
          escaped.append(c);
        }
      }
    }
    return text.isEmpty() ? "" : " " + name + "=\"" + escaped + '"';
  }
}
