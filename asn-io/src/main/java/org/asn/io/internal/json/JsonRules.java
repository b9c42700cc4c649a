package org.asn.io.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.asn.format.ReadOptions;
import org.asn.io.internal.common.RuleParts;
import org.asn.io.internal.common.Value;
import org.asn.io.internal.common.Words;
import org.asn.model.Activity;
import org.asn.model.Amount;
import org.asn.model.InvalidInputException;
import org.asn.model.Network;
import org.asn.model.Problem;
import org.asn.model.RuleBook;

/** Reads and writes a policy's rules as JSON. */
public final class JsonRules {
  private static final List<String> FIGURES =
      List.of("probability", "objective", "error", "objectiveError", "upperBound", "exact");

  private JsonRules() {}

  /** Reads one rule at a time, so that a large file is never in memory whole. */
  public static RuleBook read(
      InputStream in, Network network, ReadOptions options, Consumer<Problem> warnings)
      throws IOException {
    RuleParts parts = new RuleParts(options.sourceName(), null, network);
    JsonInput json = new JsonInput(in, options, parts.reading);
    boolean found = false;
    try {
      for (boolean object = json.start().kind() == Value.Kind.OBJECT;
          object && json.nextField(); ) {
        found |= field(json, parts);
      }
      if (!found) {
        throw new InvalidInputException(
            options.sourceName(), "it has no list of rules", "Give a file from 'policy --out'");
      }
      json.end();
    } catch (JsonProcessingException e) {
      throw json.explain(e);
    }
    return parts.finish(warnings);
  }

  /** Reads one field of the file, and returns whether it was the rules. */
  private static boolean field(JsonInput json, RuleParts parts) throws IOException {
    Value head = json.head();
    if (head.key().equals("rules") && head.kind() == Value.Kind.LIST) {
      while (json.nextItem()) {
        parts.rule(json.value());
      }
      return true;
    }
    switch (head.key()) {
      case "format" -> parts.reading.version(json.value());
      case "dueDate", "budget" -> parts.solvedFor(json.value());
      default -> {
        json.skip();
        if (!FIGURES.contains(head.key())) {
          parts.reading.warning(
              head, "the field " + Words.quote(head.key()) + " is not used", "Remove it");
        }
      }
    }
    return false;
  }

  /** Writes format 1, unless a rule names a round or an amount between two levels. */
  public static void write(RuleBook book, OutputStream out) throws IOException {
    DefaultPrettyPrinter printer =
        new DefaultPrettyPrinter(
            Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER));
    printer.indentObjectsWith(new DefaultIndenter("  ", "\n"));
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setPrettyPrinter(printer);
      json.writeStartObject();
      if (book.figures().isPresent()) {
        figures(json, book.figures().get());
      }
      json.writeNumberField("dueDate", book.network().dueDate());
      amount(json, "budget", book.network().budget());
      boolean newer =
          book.lines().stream().anyMatch(l -> !l.timesDone().isEmpty() || l.level().isBetween());
      json.writeNumberField("format", newer ? 2 : 1);
      json.writeArrayFieldStart("rules");
      for (Iterator<RuleBook.Line> lines = book.lines().iterator(); lines.hasNext(); ) {
        rule(json, lines);
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void figures(JsonGenerator json, RuleBook.Figures figures) throws IOException {
    json.writeNumberField("probability", figures.probability());
    json.writeNumberField("objective", figures.objective());
    json.writeNumberField("error", figures.error());
    json.writeNumberField("objectiveError", figures.objectiveError());
    json.writeNumberField("upperBound", figures.upperBound());
    json.writeBooleanField("exact", figures.isExact());
  }

  /** Writes the lines up to the first that holds however little time is left. */
  private static void rule(JsonGenerator json, Iterator<RuleBook.Line> lines) throws IOException {
    RuleBook.Line line = lines.next();
    json.writeStartObject();
    json.writeStringField("activity", line.activity().id());
    if (!line.timesDone().isEmpty()) {
      json.writeObjectFieldStart("timesDone");
      for (Map.Entry<Activity, Integer> times : line.timesDone().entrySet()) {
        json.writeNumberField(times.getKey().id(), times.getValue());
      }
      json.writeEndObject();
    }
    amount(json, "budgetLeft", line.budgetLeft());
    number(json, "chance", line.chance());
    json.writeArrayFieldStart("bands");
    band(json, line);
    while (Double.isFinite(line.minTimeLeft()) && lines.hasNext()) {
      line = lines.next();
      band(json, line);
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void band(JsonGenerator json, RuleBook.Line line) throws IOException {
    json.writeStartObject();
    number(json, "minTimeLeft", line.minTimeLeft());
    number(json, "maxTimeLeft", line.maxTimeLeft());
    amount(json, "resource", line.level().amount());
    json.writeNumberField("level", line.level().index() + 1);
    json.writeEndObject();
  }

  private static void number(JsonGenerator json, String key, double value) throws IOException {
    if (Double.isFinite(value)) {
      json.writeNumberField(key, value);
    } else {
      json.writeNullField(key);
    }
  }

  private static void amount(JsonGenerator json, String key, Amount amount) throws IOException {
    json.writeFieldName(key);
    if (amount.isBare()) {
      json.writeNumber(amount.value().toPlainString());
      return;
    }
    json.writeStartObject();
    for (Map.Entry<String, BigDecimal> part : amount.values().entrySet()) {
      json.writeFieldName(part.getKey());
      json.writeNumber(part.getValue().toPlainString());
    }
    json.writeEndObject();
  }
}
