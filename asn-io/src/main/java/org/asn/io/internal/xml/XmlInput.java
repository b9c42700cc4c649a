package org.asn.io.internal.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackReader;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.TextInput;
import org.asn.io.internal.common.Words;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Walks the elements of an XML file. It resolves no entities and fetches nothing. */
public final class XmlInput {
  private static final int HEAD = 256;
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*\\sencoding\\s*=\\s*[\"']([^\"']*)[\"']");

  private final String source;
  private final TextInput text;
  private final XMLStreamReader xml;
  private final StringBuilder content = new StringBuilder();
  private int skippedLines;
  private int depth;

  /** Opens a stream. A byte-order mark beats the named encoding, which beats the declared one. */
  public XmlInput(InputStream stream, String source, @Nullable Charset named) throws IOException {
    this.source = source;
    InputStream in = new BufferedInputStream(stream);
    text = new TextInput(in, source, named != null ? named : declared(in));
    PushbackReader reader = new PushbackReader(new NoDeclarations(text, source));
    int first = reader.read();
    while (first >= 0 && first <= ' ') {
      skippedLines += first == '\n' ? 1 : 0;
      first = reader.read();
    }
    reader.unread(first < 0 ? ' ' : first);
    try {
      xml = factory().createXMLStreamReader(reader);
    } catch (XMLStreamException e) {
      throw explain(e);
    }
  }

  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // Newer JDKs count each &amp; against these. No other entities can be declared.
    for (String limit : List.of("maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
      factory.setProperty("http://www.oracle.com/xml/jaxp/properties/" + limit, "0");
    }
    return factory;
  }

  private @Nullable Charset declared(InputStream in) throws IOException {
    in.mark(HEAD);
    Matcher declaration = DECLARED.matcher(new String(in.readNBytes(HEAD), ISO_8859_1));
    in.reset();
    if (!declaration.lookingAt()) {
      return null;
    }
    try {
      Charset charset = Charset.forName(declaration.group(1));
      // These bytes were legible as ASCII, so a claim of UTF-16 is left over from an earlier save.
      return charset.name().contains("UTF-") ? null : charset;
    } catch (IllegalArgumentException e) {
      throw new InvalidInputException(
          source + ", line 1",
          "the encoding " + Words.quote(declaration.group(1)) + " is not known",
          "Save the file as UTF-8, and declare that");
    }
  }

  /** Moves to the current element's next child; false at its end, or at the end of the file. */
  public boolean nextChild() throws IOException {
    content.setLength(0);
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
          text.endPart();
          depth += xml.isStartElement() ? 1 : -1;
          if (depth > Limit.NESTING.most()) {
            throw Limit.NESTING.exceeded(source + ", line " + line());
          }
          return xml.isStartElement();
        }
        if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
          content.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw explain(e);
    }
  }

  /** Returns the text that the last {@link #nextChild} passed. */
  public String passedText() {
    return content.toString();
  }

  /** Moves to the end of the current element, and returns the text just before it. */
  public String finish() throws IOException {
    int own = depth;
    while (depth >= own) {
      nextChild();
    }
    return passedText();
  }

  /** Returns the current element's name, without a prefix. */
  public String name() {
    return xml.getLocalName();
  }

  /** Returns an attribute of any namespace; empty if there is none. */
  public String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : value;
  }

  XMLStreamReader element() {
    return xml;
  }

  int line() {
    return xml.getLocation().getLineNumber() + skippedLines;
  }

  private InvalidInputException explain(XMLStreamException failure) throws IOException {
    if (failure.getNestedException() instanceof IOException cause) {
      throw cause;
    }
    String said = String.valueOf(failure.getMessage());
    said = said.substring(said.contains("Message: ") ? said.indexOf("Message: ") + 9 : 0);
    int line = failure.getLocation() == null ? 1 : failure.getLocation().getLineNumber();
    return new InvalidInputException(
        source + ", line " + (Math.max(1, line) + skippedLines),
        "it is not well-formed XML: " + Words.strip(said).replaceAll("\\p{Cntrl}", " "),
        "Close every tag and quote, and write & as &amp; and < as &lt;");
  }
}
