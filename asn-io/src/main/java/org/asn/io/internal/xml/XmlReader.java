package org.asn.io.internal.xml;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import javax.xml.stream.XMLStreamReader;
import org.asn.format.ReadOptions;
import org.asn.internal.text.Text;
import org.asn.io.internal.common.Fields;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.NetworkParts;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.io.internal.common.Words;
import org.asn.model.InvalidInputException;
import org.asn.model.NetworkBuilder;

/** Reads a network from XML, by giving each element the shape that it has in JSON. */
final class XmlReader {
  private static final List<String> LISTED = List.of("activity", "node", "calendar", "correlation");

  private final XmlInput xml;
  private final Reading reading;
  private final NetworkParts parts;
  private final Fields settings;
  private final List<Value> budgets = new ArrayList<>();
  private int values;
  private long characters;

  private XmlReader(XmlInput xml, Reading reading, NetworkParts parts) {
    this.xml = xml;
    this.reading = reading;
    this.parts = parts;
    this.settings = new Fields(reading, NetworkParts.KEYS);
  }

  static void read(InputStream in, NetworkBuilder network, ReadOptions options) throws IOException {
    Reading reading = new Reading(options.sourceName());
    NetworkParts parts = new NetworkParts(reading, network, options.plugins());
    try {
      XmlInput xml = new XmlInput(in, options.sourceName(), options.encoding().orElse(null));
      new XmlReader(xml, reading, parts).root();
    } catch (InvalidInputException e) {
      throw reading.endedBy(e);
    }
    parts.finish();
  }

  private void root() throws IOException {
    boolean found = xml.nextChild();
    if (!found || !xml.name().equalsIgnoreCase("network")) {
      throw new InvalidInputException(
          reading.source(),
          "its root element is " + Words.quote(found ? xml.name() : "") + ", not 'network'",
          "Check that it is a network file; save a spreadsheet as .xlsx or CSV");
    }
    attributes().forEach(this::setting);
    children();
    if (!budgets.isEmpty()) {
      setting(byName("budget", budgets, "amount"));
    }
    xml.nextChild(); // Fails if more than comments follows the root.
  }

  private void children() throws IOException {
    while (nextChild()) {
      values = 0;
      characters = 0;
      String name = Words.fold(xml.name());
      switch (name) {
        case "activities", "nodes", "correlations" -> children();
        case "activity" -> parts.activity(element());
        case "node" -> parts.node(element());
        case "correlation" -> parts.setting("correlations", element());
        case "calendar" -> setting(element());
        default -> other(name, element());
      }
    }
  }

  private void other(String name, Value element) {
    if (name.equals("budget") && element.kind() == Kind.OBJECT) {
      budgets.add(element);
      reading.check(Limit.RESOURCES, budgets.size(), element);
    } else if (element.kind() == Kind.OBJECT && !Fields.isRemark(name)) {
      String cause = "the element " + Words.quote(element.key()) + " does not belong here";
      reading.error(element, cause, Text.suggest(name, LISTED));
    } else {
      setting(element);
    }
  }

  private void setting(Value value) {
    String key = settings.put(value);
    if (key.equals("activities") || key.equals("nodes")) {
      reading.wrong(value, "Give each of them an element of its own");
    }
    parts.setting(key, value);
  }

  private boolean nextChild() throws IOException {
    boolean found = xml.nextChild();
    refuseText();
    return found;
  }

  private void refuseText() {
    String text = Words.strip(xml.passedText());
    if (!text.isEmpty()) {
      reading.error(
          Value.of(Kind.TEXT, "", text, xml.line()),
          "the text " + Words.quote(text) + " belongs to no field",
          "Put it in an attribute or a comment");
    }
  }

  /** Reads the current element: text if it has nothing else, or else an object. */
  private Value element() throws IOException {
    String name = xml.name();
    int line = xml.line();
    List<Value> items = attributes();
    boolean more = xml.nextChild();
    if (!more && items.isEmpty()) {
      return counted(Value.of(Kind.TEXT, name, xml.passedText(), line));
    }
    refuseText();
    List<Value> levels = new ArrayList<>();
    List<Value> resources = new ArrayList<>(0);
    List<Value> parameters = new ArrayList<>(0);
    List<Value> links = new ArrayList<>(0);
    List<Value> members = new ArrayList<>(0);
    for (; more; more = nextChild()) {
      Value child = element();
      String key = Words.fold(child.key());
      if (key.equals("after")) {
        links.add(child);
        continue;
      }
      if (key.equals("activity") && name.equalsIgnoreCase("correlation")) {
        members.add(member(child));
        continue;
      }
      switch (child.kind() == Kind.OBJECT ? key : "") {
        case "level" -> levels.add(child);
        case "levels" -> items.addAll(child.items()); // A wrapper, whose one item is the list.
        case "resource" -> resources.add(child);
        case "parameter" -> parameters.add(child);
        default -> items.add(child);
      }
    }
    addList(items, "levels", levels);
    addList(items, "after", links);
    addList(items, "activities", members);
    if (!resources.isEmpty()) {
      items.add(byName("resource", resources, "amount"));
    }
    if (!parameters.isEmpty()) {
      items.add(byName("parameters", parameters, "value"));
    }
    return counted(Value.of(Kind.OBJECT, name, items, line));
  }

  private static void addList(List<Value> items, String key, List<Value> elements) {
    if (!elements.isEmpty()) {
      items.add(Value.of(Kind.LIST, key, elements, elements.get(0).line()));
    }
  }

  /** Returns the id in {@code <activity id="a"/>} or {@code <activity>a</activity>}. */
  private Value member(Value element) {
    Fields fields = element.isScalar() ? null : Fields.of(reading, element, List.of("id"));
    Value id = fields == null ? null : fields.get("id");
    return id == null ? element : id;
  }

  /** Joins elements such as {@code <resource name="fuel" amount="3"/>} into one object. */
  private Value byName(String key, List<Value> elements, String valueKey) {
    List<Value> items = new ArrayList<>();
    for (Value element : elements) {
      Fields fields = Fields.of(reading, element, List.of("name", valueKey));
      Value value = fields == null ? null : fields.require(valueKey, element, "Give a number");
      if (fields != null && value != null) {
        items.add(value.as(fields.text("name")));
      }
    }
    return Value.of(Kind.OBJECT, key, items, elements.get(0).line());
  }

  private List<Value> attributes() {
    XMLStreamReader element = xml.element();
    int line = xml.line();
    List<Value> items = new ArrayList<>();
    for (int i = 0; i < element.getAttributeCount(); i++) {
      String namespace = element.getAttributeNamespace(i);
      // Passes over xsi:schemaLocation, xml:lang and their kind.
      if (namespace == null || !namespace.startsWith("http://www.w3.org/")) {
        String name = element.getAttributeLocalName(i);
        items.add(counted(Value.of(Kind.TEXT, name, element.getAttributeValue(i), line)));
      }
    }
    return items;
  }

  private Value counted(Value value) {
    characters += value.text().length();
    reading.check(Limit.VALUES_IN_PART, ++values, value);
    reading.check(Limit.TEXT_CHARACTERS, characters, value);
    return value;
  }
}
