package org.asn.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.asn.io.Fixtures.read;
import static org.asn.io.Fixtures.written;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.asn.distribution.Distributions;
import org.asn.model.Amount;
import org.asn.model.Link;
import org.asn.model.Network;
import org.asn.model.NetworkBuilder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Task lists whose ids look like links, totals, settings, dates or outline numbers. */
class TaskRoundTripTest {
  private static final List<String> TEXTS =
      List.of(
          "1",
          "1.1",
          "2",
          "01",
          "0",
          "-",
          "none",
          "Start",
          "Total",
          "Average",
          "budget",
          "node",
          "# c",
          "#1",
          "a",
          "A",
          "b",
          "a; b",
          "a, b",
          "a b",
          "a SS+1",
          "1FS",
          "1-2",
          "2-3",
          "\"a\"",
          "\"",
          "=1+1",
          "'",
          "a\nb",
          "_x0041_",
          "4 Jan 2027",
          "(1)",
          "x (row 7)",
          "n/a",
          "a\u0001b",
          "deadline",
          "id");

  @ParameterizedTest
  @ValueSource(strings = {"csv", "tsv", "xlsx"})
  void awkwardListsComeBackWhole(String format) {
    for (int seed = 0; seed < (format.equals("xlsx") ? 60 : 300); seed++) {
      Network network = awkward(new Random(seed * 7919L));
      assertThat(RandomProjects.contents(read(written(network, format), "x." + format)))
          .as(new String(written(network, "csv"), UTF_8))
          .containsExactlyElementsOf(RandomProjects.contents(network));
    }
  }

  private static Network awkward(Random random) {
    List<String> texts = new ArrayList<>(TEXTS);
    Collections.shuffle(texts, random);
    NetworkBuilder network = Network.builder().dueDate(9).budget(9).name(texts.get(20));
    for (int i = 0; i < 12; i++) {
      List<String> earlier = texts.subList(0, i);
      network.task(
          texts.get(i),
          task -> {
            task.name(random.nextInt(4) == 0 ? texts.get(random.nextInt(texts.size())) : "");
            for (int level = random.nextInt(2); level >= 0; level--) {
              task.level(
                  Amount.of(level),
                  random.nextBoolean()
                      ? Distributions.constant(2 - level)
                      : Distributions.triangular(1, 2, 3),
                  texts.get(random.nextInt(texts.size())));
            }
            earlier.stream()
                .filter(other -> random.nextInt(5) == 0)
                .forEach(
                    other ->
                        task.after(
                            other,
                            random.nextBoolean() ? Link.FS : Link.SS,
                            new double[] {0, 0, 1, -1.234, 1e-25}[random.nextInt(5)]));
          });
    }
    network.task(
        texts.get(12),
        task -> task.level(0, Distributions.constant(1)).rework(0.5, texts.get(12), 1));
    network.task(
        texts.get(13),
        task -> task.level(0, Distributions.constant(1)).choice(texts.get(21)).probability(1));
    return network
        .correlation(texts.get(22), 0.5, texts.subList(0, 2))
        .correlation(texts.get(random.nextInt(2) + 22), 0.25, texts.subList(2, 4))
        .build();
  }
}
