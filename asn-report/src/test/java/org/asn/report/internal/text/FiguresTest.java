package org.asn.report.internal.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource({
    "0.72049, 1e-9, 72.0%",
    "0.72049, 0.0012, 72.0% ± 0.2%",
    "0.72649, 0.004, 72.6% ± 0.4%",
    "0.72649, 0.021, 72.6% ± 2.1%",
    "1, 1e-12, 100%",
    "0, 1e-12, 0%",
    "0.99999, 1e-9, >99.9%",
    "1e-6, 1e-9, <0.1%",
    "1, 1e-4, >99.9%",
    "0, 0.01, 0% ± 1%"
  })
  void aChanceHasTheDigitsThatItsErrorSupports(double value, double error, String written) {
    assertThat(Figures.chance(value, error).replace('\u00a0', ' ')).isEqualTo(written);
  }

  @Test
  void numbersAndCountsReadPlainly() {
    assertThat(Figures.given(0.1 + 0.2)).isEqualTo("0.3");
    assertThat(Figures.given(1234567.5)).isEqualTo("1,234,567.5");
    assertThat(Figures.resolved(1167.84, 3)).isEqualTo("1,168");
    assertThat(Figures.share(0.9999)).isEqualTo(">99.9%");
    assertThat(Figures.share(1e-40)).isEqualTo("<0.001%");
    assertThat(Figures.count(1, "path", "paths")).isEqualTo("1 path");
    assertThat(Figures.count(BigInteger.TWO.pow(100), "path", "paths"))
        .isEqualTo("about 1 × 10³⁰ paths");
    assertThat(Words.list(List.of("a", "b", "c", "d", "e"), "or")).isEqualTo("a, b, c or 2 others");
  }

  @Test
  void wrappedTextFitsAndLosesNothingUnmarked() {
    Random random = new Random(1);
    List<String> pieces = List.of("i", "W", "word", " ", " ", "環", "e\u0301", "😀", "\n");
    for (int trial = 0; trial < 500; trial++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(40), 0, pieces.size()).forEach(i -> text.append(pieces.get(i)));
      List<String> lines = TextBlock.wrap(text.toString(), 10, 80, 3);
      assertThat(lines).hasSizeLessThan(4).allMatch(line -> TextBlock.width(line, 10) < 80.001);
      assertThat(lines).noneMatch(line -> line.startsWith("\u0301") || line.startsWith("\ude00"));
      String kept = String.join("", lines).replace(" ", "");
      String whole = text.toString().replaceAll("\\s", "");
      if (kept.endsWith("…")) {
        assertThat(whole).startsWith(kept.replace("…", ""));
      } else {
        assertThat(kept).isEqualTo(whole);
      }
    }
  }
}
