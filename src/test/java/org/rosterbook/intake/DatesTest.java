package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.words.Dates;
import org.rosterbook.io.BadInputException;

class DatesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2019-04-03",
        "03/04/2019",
        "3.4.2019",
        "03-04-2019",
        "3 April 2019",
        "3rd Apr, 2019",
        "APRIL 3, 2019",
        "03-Apr-2019",
        "०३/०४/२०१९",
        "३ अप्रैल २०१९",
        " 3rd of April 2019 "
      })
  void theDayComesFirst(String typed) {
    assertThat(Dates.parse(typed, "--date")).isEqualTo(LocalDate.of(2019, 4, 3));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "03/04/19",
        "19-04-03",
        "29/02/2019",
        "04/13/2019",
        "2019-13-04",
        "0/1/2019",
        "31/12/1899",
        "1/1/10000",
        "April 2019",
        "3 Avril 2019",
        "03042019",
        "today",
        ""
      })
  void anythingDoubtfulIsRefused(String typed) {
    assertThatThrownBy(() -> Dates.parse(typed, "--date"))
        .isInstanceOf(BadInputException.class)
        .hasMessageStartingWith("--date: expected")
        .hasMessageEndingWith("found \"" + typed + "\"");
  }
}
