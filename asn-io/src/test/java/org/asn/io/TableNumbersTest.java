package org.asn.io;

import static org.asn.io.Fixtures.read;
import static org.asn.io.Fixtures.refusal;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import org.asn.model.Network;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableNumbersTest {
  private static String table(char delimiter, String budget, String duration) {
    return "due date|9\nbudget|\"%s\"\nid|from|to|cost|duration\na|s|t|0|\"%s\"\n"
        .formatted(budget, duration)
        .replace('|', delimiter);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      ,|1,5|1|1.5
      ;|1.5|2,5|1.5
      ,|1.234|1|1.234
      ,|1.234|2,5|1234
      ,|1,234|2.5|1234
      ;|1,234|2,5|1.234
      ;|1.234|2,5|1234
      ;|1.234|2.5|1.234
      ,|$14,000|1|14000
      ,|£1,200|1|1200
      ,|$1.234|1|1.234
      ;|0,125|1|0.125
      ;|1234,567|1|1234.567
      ;|1.234.567|1|1234567
      ;|1 234,50 zł|1|1234.5
      ;|CHF 1'234.50|1|1234.5
      ;|12,34,567|1|1234567
      ;|€ 5,-|1|5
      ;|Fr.5|1|5
      "\t"|$12,500|1|12500
      ;|$5k|1|5000
      ;|1,5 M€|1|1500000
      ,|24.5999999999999|1|24.6
      ;|1,5E+03|1|1500
      ;|12345678901234567|1|12345678901234567
      """)
  void theFileShowsWhatAMarkMeans(char delimiter, String budget, String evidence, String value) {
    assertThat(read(table(delimiter, budget, evidence), "x.csv").budget()).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {";|1.234", ";|1,234", ",|1,234", ";|$12,500", ",|4.000 €", ",|4,000 €"})
  void withoutEvidenceThereIsNoGuess(char delimiter, String budget) {
    assertThat(refusal(table(delimiter, budget, "1"), "x.csv"))
        .contains("line 2, column B", budget, "ambiguous", "decimal mark");
  }

  @Test
  void aRowCanStateTheMark() {
    assertThat(read("decimal mark;comma\n" + table(';', "1.234", "1"), "x.csv").budget())
        .hasToString("1234");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1-2", "1/2", "5x", "$5/day", "5 kg", "~5", "<5", "1 5", "1.2.3", "1,23,4", "5%", "(5)",
        "-$5", "5-", "NaN", "0x10", "1d", "1e", "1e999", "1e-40", "2²", "1:30"
      })
  void whatIsNotOneAmountIsRefused(String budget) {
    assertThat(refusal(table(';', budget, "1"), "x.csv")).contains("line 2", budget);
  }

  /** The JDK's locale data is the independent source of how numbers are written. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "en-US", "de-DE", "fr-FR", "de-CH", "pt-BR", "sv-SE", "pl-PL", "en-IN", "nl-NL", "da-DK"
      })
  void moneyReadsAsEachCountryWritesIt(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      BigDecimal value = BigDecimal.valueOf(random.nextInt(1 << (1 + i % 30)), i % 2 * 2);
      NumberFormat format =
          i % 4 < 2 ? NumberFormat.getCurrencyInstance(locale) : NumberFormat.getInstance(locale);
      Network network =
          read(
              table(';', format.format(value), NumberFormat.getInstance(locale).format(2.5)),
              "x.csv");
      assertThat(network.budget().get("")).as(format.format(value)).isEqualByComparingTo(value);
    }
  }

  private static String samples(String list) {
    return "due date,9\nbudget,1\nid,from,to,cost,distribution,samples\na,s,t,0,empirical,\""
        + list
        + "\"";
  }

  @ParameterizedTest
  @ValueSource(strings = {"1 2.5 4", "1; 2,5; 4", "1|2.5|4", "1, 2.5, 4", "[1,2.5,4]", "1\n2.5\n4"})
  void listsTakeAnySeparator(String list) {
    assertThat(read(samples(list), "x.csv").activity("a").levels().get(0).duration())
        .hasToString("empirical(samples [1, 2.5, 4])");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,5", "100,200,300"})
  void aListThatCouldBeOneNumberIsRefused(String list) {
    assertThat(refusal(samples(list), "x.csv")).contains("ambiguous", "semicolon");
  }
}
