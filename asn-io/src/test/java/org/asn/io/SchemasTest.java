package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.sample;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.util.List;
import java.util.StringJoiner;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.asn.distribution.DistributionType;
import org.asn.model.InvalidInputException;
import org.asn.plugin.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

/** Holds the JSON Schema and the XSD against the readers and writers. */
class SchemasTest {
  private static final Schema JSON =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
          .getSchema(NetworkFiles.class.getResourceAsStream("network.schema.json"));
  private final Validator xml;

  SchemasTest() throws SAXException {
    xml =
        SchemaFactory.newDefaultInstance()
            .newSchema(NetworkFiles.class.getResource("network.xsd"))
            .newValidator();
  }

  private List<?> objections(String text, String format) throws IOException {
    if (format.equals("json")) {
      return JSON.validate(text, InputFormat.JSON);
    }
    try {
      xml.validate(new StreamSource(new StringReader(text)));
      return List.of();
    } catch (SAXException e) {
      return List.of(e);
    }
  }

  private static boolean reads(String text, String format) {
    try {
      return !Fixtures.read(text, "x." + format).activities().isEmpty();
    } catch (InvalidInputException e) {
      return false;
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "xml"})
  void theSampleAndAllThatWeWriteAreValid(String format) throws IOException {
    assertThat(objections(sample(format), format)).isEmpty();
    for (int seed = 0; seed < 50; seed++) {
      String text = new String(Fixtures.written(RandomNetworks.of(seed), format), UTF_8);
      assertThat(objections(text, format)).as(text).isEmpty();
      text = new String(Fixtures.written(RandomProjects.of(seed), format), UTF_8);
      assertThat(objections(text, format)).as(text).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      json|"format": 2|"format": 1
      json|"SS"|"XS"
      json|"Sat"|"Sut"
      json|"joint"|"never"
      json|"start": "2027-01-04",|"_": 0,
      json|"2027-01-18"|"18.01.2027"
      json|"continuous": true,|"_": 0,
      json|"chance": 0.3|"chance": 3
      json|"atMost": 1|"atMost": -1
      xml|"SS"|"XS"
      xml|Sat|Sut
      xml|2027-02-15|2027-02-30
      xml|correlation="0.4"|correlation="4"
      xml|step="20"|step="0"
      """)
  void bothRefuseTheSameMistakesInFormatTwo(String format, String old, String replacement)
      throws IOException {
    String text = Files.readString(Fixtures.resource("format-2/tasks." + format));
    assertThat(objections(text, format)).isEmpty();
    assertThat(objections(text.replace(old, replacement), format)).isNotEmpty();
    assertThat(reads(text.replace(old, replacement), format)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      json|"format": 1|"format": 3
      json|"dueDate": 9|"dueDate": -1
      json|"budget"|"bugdet"
      json|"from": "A"|"from": " "
      json|0.25|1.25
      json|"resource": 4,|"name": "x",
      json|"duration": 3|"duration": -3
      json|"mean": 0.9|"mean": [1]
      xml|format="1"|format="3"
      xml|dueDate="9"|dueDate="INF"
      xml|from="A"|form="A"
      xml|id="2"|id="1"
      xml|0.25|1.25
      xml|resource="4"|resource="-4"
      xml|mean="1"|mean="one"
      xml|mean="1"|maen="1"
      """)
  void bothRefuseTheSameMistakes(String format, String old, String replacement) throws IOException {
    String text = sample(format).replace(old, replacement);
    assertThat(objections(text, format)).isNotEmpty();
    assertThat(reads(text, format)).isFalse();
  }

  @Test
  void bothTakeTheSameParametersForEveryType() throws IOException {
    for (DistributionType type : Plugins.discover().all(DistributionType.class)) {
      List<String> names = type.parameterNames();
      int accepted = 0;
      for (int subset = 0; subset < 1 << names.size(); subset++) {
        StringJoiner fields =
            new StringJoiner(", ", "{", "}").add("\"type\": \"" + type.name() + '"');
        for (int i = 0; i < names.size(); i++) {
          if ((subset >> i & 1) == 1) {
            fields.add('"' + names.get(i) + "\": " + valueOf(names.get(i)));
          }
        }
        String text =
            """
            {"dueDate": 1, "budget": 1, "activities": [
              {"id": 1, "from": 1, "to": 2, "levels": [{"resource": 1, "duration": %s}]}]}
            """
                .formatted(fields);
        boolean valid = objections(text, "json").isEmpty();
        assertThat(reads(text, "json")).as(fields.toString()).isEqualTo(valid);
        if (valid) {
          accepted++;
          byte[] asXml = Fixtures.written(Fixtures.read(text, "x.json"), "xml");
          assertThat(objections(new String(asXml, UTF_8), "xml")).isEmpty();
        }
      }
      assertThat(accepted).as(type.name()).isPositive();
    }
  }

  private static String valueOf(String parameter) {
    return switch (parameter) {
      case "min", "p10" -> "0.5";
      case "max", "p90" -> "3";
      case "values", "probabilities", "samples" -> "[0, 1]";
      default -> "1";
    };
  }
}
