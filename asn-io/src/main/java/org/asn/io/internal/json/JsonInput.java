package org.asn.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.Limit;
import org.asn.io.internal.common.Reading;
import org.asn.io.internal.common.TextInput;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Value.Kind;
import org.asn.model.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Walks a JSON file, and hands over one value at a time so that the whole is never in memory. */
final class JsonInput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES)
          .enable(JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder().maxNameLength(Limit.ID_CHARACTERS.most()).build())
          .build();

  private final TextInput text;
  private final JsonParser parser;
  private final Reading reading;
  private int values;
  private long characters;

  JsonInput(InputStream in, ReadOptions options, Reading reading) throws IOException {
    this.text = new TextInput(in, options.sourceName(), options.encoding().orElse(null));
    this.parser = FACTORY.createParser(text);
    this.reading = reading;
  }

  /** Moves to the next item of the file or of a list; false at its end. */
  boolean nextItem() throws IOException {
    JsonToken token = next();
    return token != null && !token.isStructEnd();
  }

  /** Moves to the value of an object's next field; false at the object's end. */
  boolean nextField() throws IOException {
    return next() == JsonToken.FIELD_NAME && nextItem();
  }

  /** Returns the kind, key and line of the current value, without reading into it. */
  Value head() throws IOException {
    JsonToken token = parser.currentToken();
    String name = parser.currentName();
    String key = name == null ? "" : name;
    int line = parser.currentTokenLocation().getLineNr();
    if (token == JsonToken.START_OBJECT || token == JsonToken.START_ARRAY) {
      return Value.of(token == JsonToken.START_OBJECT ? Kind.OBJECT : Kind.LIST, key, "", line);
    }
    if (token == JsonToken.VALUE_NULL) {
      return Value.of(Kind.NOTHING, key, "", line);
    }
    Kind kind = token.isNumeric() ? Kind.NUMBER : token.isBoolean() ? Kind.UNUSABLE : Kind.TEXT;
    return Value.of(kind, key, parser.getText(), line);
  }

  /** Reads the current value whole. */
  Value value() throws IOException {
    values = 0;
    characters = 0;
    return tree();
  }

  private Value tree() throws IOException {
    Value head = head();
    characters += head.text().length();
    reading.check(Limit.VALUES_IN_PART, ++values, head);
    reading.check(Limit.TEXT_CHARACTERS, characters, head);
    if (head.kind() != Kind.OBJECT && head.kind() != Kind.LIST) {
      return head;
    }
    List<Value> items = new ArrayList<>();
    while (head.kind() == Kind.OBJECT ? nextField() : nextItem()) {
      items.add(tree());
    }
    return Value.of(head.kind(), head.key(), items, head.line());
  }

  /** Passes over the current value. */
  void skip() throws IOException {
    int depth = parser.currentToken().isStructStart() ? 1 : 0;
    while (depth > 0) {
      JsonToken token = next();
      depth += token == null || token.isStructEnd() ? -1 : token.isStructStart() ? 1 : 0;
    }
  }

  /** Moves to the file's one value. */
  Value start() throws IOException {
    if (!nextItem()) {
      throw new InvalidInputException(reading.source(), "it is empty", "Check that it was saved");
    }
    return head();
  }

  /** Checks that nothing follows the file's one value. */
  void end() throws IOException {
    if (next() != null) {
      reading.error(head(), "more follows the closing bracket", "Remove it, or check the brackets");
    }
  }

  private @Nullable JsonToken next() throws IOException {
    text.endPart();
    JsonToken token = parser.nextToken();
    if (parser.getParsingContext().getNestingDepth() > Limit.NESTING.most()) {
      throw Limit.NESTING.exceeded(reading.place(parser.currentLocation().getLineNr()));
    }
    return token;
  }

  /** Explains a syntax error in the user's terms. */
  InvalidInputException explain(JsonProcessingException failure) {
    JsonLocation at =
        failure.getLocation() == null ? parser.currentLocation() : failure.getLocation();
    String place = reading.place(at.getLineNr()) + ", column " + Math.max(1, at.getColumnNr());
    String said = String.valueOf(failure.getOriginalMessage());
    String cause =
        said.replaceAll(
                "(?s) \\((for|start marker) .*|, from `.*|: enable `.*|: was expecting \\(.*", "")
            .replaceAll(" \\(code \\d+[^)]*\\)", "")
            .replaceAll("\\p{Cntrl}", " ");
    String fix = "Check the commas, quotes and brackets just before this place";
    if (failure instanceof StreamConstraintsException) {
      return reading.endedBy(
          new InvalidInputException(
              place, "a number or key is past the limit of its length", "Shorten it"));
    } else if (said.contains("end-of-input")) {
      cause = "the file ends too soon";
      fix = "Close every quote and bracket, and check that the file is complete";
    } else if (said.contains("Unrecognized token") || said.contains("Non-standard token")) {
      fix = "Put text in double quotes, and write numbers in digits";
    } else if (said.contains("code 822")) {
      fix = "Replace curly quotes with straight ones";
    } else if (said.contains("Leading zeroes")) {
      fix = "Remove the zeros, or put an id in double quotes";
    } else if (said.contains("colon")) {
      fix += "; a number takes a decimal point, not a comma";
    }
    return reading.endedBy(new InvalidInputException(place, "it is not valid JSON: " + cause, fix));
  }
}
