package org.asn.io.internal.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedDateTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2027-01-04",
        "2027/1/4",
        "2027-01-04T08:00:00",
        "4 Jan 2027",
        "04-Jan-27",
        "04-Jan-27 A",
        "Jan 4, 2027",
        "Monday, January 4th, 2027",
        "4th of January 2027",
        "Mon 1/4/27",
        "Mon 04/01/27 8:00 AM",
        "4.1.2027",
        "4. Januar 2027",
        "4 de enero de 2027",
        "2027\u5E741\u67084\u65E5",
        "4\u00A0Jan\u00A02027"
      })
  void oneDayInManyForms(String text) {
    assertThat(TypedDate.parse(text)).isEqualTo("2027-01-04");
  }

  @ParameterizedTest
  @CsvSource({
    "04/01/2027, could be 4 January 2027 or 1 April 2027",
    "4-1-27, Write 2027-01-04 or 2027-04-01",
    "30 Feb 2027, no day",
    "Tue 4 Jan 2027, no day",
    "13/13/2027, no day",
    "4 Jan, not a date",
    "Jan 2027, not a date",
    "1.2.3, not a date",
    "46391, not a date"
  })
  void whatIsNotOneDayIsRefused(String text, String words) {
    assertThatThrownBy(() -> TypedDate.parse(text)).hasMessageContaining(words);
  }

  /** The JDK's locale data is the independent source of how dates are written. */
  @ParameterizedTest
  @ValueSource(strings = {"en-US", "en-GB", "en-AU", "de-DE", "fr-FR", "it-IT", "nl-NL", "es-ES"})
  void datesReadAsEachCountryWritesThem(String tag) {
    for (FormatStyle style : FormatStyle.values()) {
      DateTimeFormatter format =
          DateTimeFormatter.ofLocalizedDate(style).withLocale(Locale.forLanguageTag(tag));
      TypedDate.Order order = TypedDate.provenOrder(format.format(LocalDate.of(2027, 1, 22)));
      for (LocalDate day = LocalDate.of(2027, 1, 1); day.getYear() < 2029; day = day.plusDays(11)) {
        assertThat(TypedDate.parse(format.format(day), order))
            .as(format.format(day))
            .isEqualTo(day);
      }
    }
  }
}
