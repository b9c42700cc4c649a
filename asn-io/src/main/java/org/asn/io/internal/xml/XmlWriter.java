package org.asn.io.internal.xml;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.asn.distribution.Definition;
import org.asn.io.internal.common.Numbers;
import org.asn.io.internal.common.Words;
import org.asn.io.internal.common.Writing;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.Correlation;
import org.asn.model.InvalidInputException;
import org.asn.model.Join;
import org.asn.model.Level;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.Node;
import org.asn.model.Predecessor;
import org.asn.model.ProjectCalendar;
import org.asn.model.Rework;
import org.asn.model.Split;

/** Writes a network as XML. The JDK's writer is not used: it loses line breaks in attributes. */
final class XmlWriter {
  private XmlWriter() {}

  static void write(Network network, OutputStream stream) throws IOException {
    Writing.checkWritable(network);
    Writer out = Writing.utf8(stream);
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write(settings(network));
    for (Correlation group : network.correlations()) {
      out.write("  <correlation" + attribute("name", group.name()));
      out.write(attribute("correlation", Numbers.write(group.correlation())) + ">\n");
      for (Activity member : group.activities()) {
        out.write("    <activity" + attribute("id", member.id()) + "/>\n");
      }
      out.write("  </correlation>\n");
    }
    for (Node node : Writing.describedNodes(network)) {
      out.write("  <node" + identity(node.id(), node.name()));
      out.write(unless(1, "weight", node.weight()));
      out.write(attribute("split", node.split() == Split.ONE ? "" : Writing.word(node.split())));
      out.write(attribute("join", node.join() == Join.ALL ? "" : Writing.word(node.join())));
      out.write("/>\n");
    }
    for (Activity activity : network.activities()) {
      out.write("  <activity" + attributes(network, activity) + ">\n" + links(activity));
      for (Level level : activity.levels()) {
        out.write("    <level" + bare("resource", level.amount()));
        out.write(attribute("name", level.name().orElse("")));
        out.write(unless(1, "chance", level.chance()) + ">");
        out.write(named("<resource", level.amount(), "/>"));
        out.write(duration(Writing.definition(level)) + "</level>\n");
      }
      out.write("  </activity>\n");
    }
    out.write("</network>\n");
    out.flush();
  }

  private static String settings(Network network) {
    Optional<ProjectCalendar> calendar = network.calendar();
    return "<network"
        + attribute("format", String.valueOf(Writing.format(network)))
        + attribute("name", network.name().orElse(""))
        + attribute("description", network.description().orElse(""))
        + attribute("timeUnit", network.timeUnit().orElse(""))
        + attribute("currency", network.currency().orElse(""))
        + attribute("start", calendar.map(days -> days.start().toString()).orElse(""))
        + moment("dueDate", Writing.dueDay(network), network.dueDate())
        + (network.hasBudget() ? bare("budget", network.budget()) : "")
        + attribute("budgetRule", network.statedBudgetRule().map(Writing::word).orElse(""))
        + ">\n"
        + (network.hasBudget() ? named("  <budget", network.budget(), "/>\n") : "")
        + calendar.map(XmlWriter::calendar).orElse("");
  }

  private static String calendar(ProjectCalendar calendar) {
    List<String> holidays = calendar.holidays().stream().map(LocalDate::toString).toList();
    return "  <calendar"
        + attribute("workDays", String.join(" ", Writing.workDays(calendar)))
        + attribute("holidays", String.join(" ", holidays))
        + "/>\n";
  }

  private static String attributes(Network network, Activity activity) {
    StringBuilder tag = new StringBuilder(identity(activity.id(), activity.name()));
    if (!network.isTaskList()) {
      tag.append(attribute("from", activity.from().id()) + attribute("to", activity.to().id()));
    }
    double earliest = activity.notBefore();
    if (earliest > 0) {
      tag.append(moment("notBefore", Writing.startDay(network, earliest), earliest));
    }
    if (Writing.isBranch(activity)) {
      tag.append(attribute("probability", Numbers.write(activity.probability())));
    }
    tag.append(attribute("choice", activity.choice().orElse("")));
    activity.weight().ifPresent(weight -> tag.append(attribute("weight", Numbers.write(weight))));
    return tag
        + atMost(activity.atMost())
        + attribute("continuous", activity.isContinuous() ? "true" : "")
        + attribute("step", activity.step().map(BigDecimal::toPlainString).orElse(""));
  }

  private static String links(Activity activity) {
    StringBuilder tags = new StringBuilder();
    for (Predecessor before : activity.predecessors()) {
      tags.append("    <after" + attribute("activity", before.activity().id()))
          .append(attribute("link", before.link() == Link.FS ? "" : before.link().name()))
          .append(unless(0, "lag", before.lag()) + "/>\n");
    }
    return tags + activity.rework().map(XmlWriter::rework).orElse("");
  }

  private static String rework(Rework rework) {
    return "    <rework"
        + attribute("probability", Numbers.write(rework.probability()))
        + attribute("backTo", rework.backTo().id())
        + atMost(rework.atMost())
        + "/>\n";
  }

  private static String atMost(OptionalInt times) {
    return attribute("atMost", times.isPresent() ? String.valueOf(times.getAsInt()) : "");
  }

  private static String moment(String name, Optional<LocalDate> day, double time) {
    return attribute(name, day.map(LocalDate::toString).orElse(Numbers.write(time)));
  }

  private static String unless(double usual, String name, double value) {
    return attribute(name, value == usual ? "" : Numbers.write(value));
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
