package org.asn.io.internal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypedMoneyTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "£45,000|''|45000",
        "45,000|£|45000",
        "45.000|''|45",
        "1.234,50 EUR|€|1234.5",
        "45k|''|45000",
        "$1.2M|USD|1200000",
        "45|k$|45",
        "$45k|k$|45",
        "$45,000|k$|45",
        "2 million|thousand EUR|2000",
        "1e3|''|1000"
      })
  void readsInTheNetworksUnit(String text, String currency, String value) {
    assertThat(TypedMoney.parse(text).in(currency)).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "€45.000|ambiguous",
        "5 days|not an amount",
        "-5|negative",
        "5%|not an amount",
        "$5/day|not an amount",
        "$5|are in €"
      })
  void refusesWhatItCannotBeSureOf(String text, String words) {
    assertThatThrownBy(() -> TypedMoney.parse(text).in("€")).hasMessageContaining(words);
  }
}
