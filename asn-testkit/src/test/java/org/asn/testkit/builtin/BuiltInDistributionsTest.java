package org.asn.testkit.builtin;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.asn.distribution.DistributionType;
import org.asn.distribution.Parameters;
import org.asn.plugin.Plugins;
import org.asn.testkit.DistributionExample;
import org.asn.testkit.DistributionTypeContract;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Reference values are in distributions.tsv, which distributions.py computes with SciPy. */
@ParameterizedClass
@MethodSource("names")
class BuiltInDistributionsTest extends DistributionTypeContract {
  private static final Plugins PLUGINS = Plugins.discover();

  @Parameter String name;

  static Stream<String> names() {
    return PLUGINS.all(DistributionType.class).stream().map(DistributionType::name);
  }

  @Override
  protected DistributionType plugin() {
    return PLUGINS.get(DistributionType.class, name);
  }

  @Override
  protected List<DistributionExample> examples() {
    try (InputStream in = getClass().getResourceAsStream("/distributions.tsv")) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> line.startsWith(name + "\t"))
          .map(line -> example(Splitter.on('\t').splitToList(line)))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static DistributionExample example(List<String> cells) {
    Parameters parameters = Parameters.none();
    for (Map.Entry<String, String> pair : pairs(cells.get(1))) {
      double[] values =
          Splitter.on(',').splitToStream(pair.getValue()).mapToDouble(Double::valueOf).toArray();
      parameters =
          values.length > 1
              ? parameters.with(pair.getKey(), values)
              : parameters.with(pair.getKey(), values[0]);
    }
    DistributionExample example =
        DistributionExample.of(parameters)
            .withTolerance(1e-9)
            .withMean(number(cells.get(2)))
            .withVariance(number(cells.get(3)));
    for (Map.Entry<String, String> pair : pairs(cells.get(4))) {
      example = example.withQuantile(number(pair.getKey()), number(pair.getValue()));
    }
    for (Map.Entry<String, String> pair : pairs(cells.get(5))) {
      example = example.withCdf(number(pair.getKey()), number(pair.getValue()));
    }
    return example;
  }

  private static List<Map.Entry<String, String>> pairs(String cell) {
    return Splitter.on(' ')
        .splitToStream(cell)
        .map(pair -> Splitter.on('=').splitToList(pair))
        .map(pair -> Map.entry(pair.get(0), pair.get(1)))
        .toList();
  }

  private static double number(String text) {
    return Double.parseDouble(text);
  }
}
