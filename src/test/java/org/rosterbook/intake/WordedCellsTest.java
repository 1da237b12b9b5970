package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordedCellsTest extends TableFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          007                             | 7
          1.20E+01                        | 12
          1,200                           | 1200
          UR-1 SC-2                       | 3 {UR=1, SC=2}
          UR: 1; S.C. = 2                 | 3 {UR=1, SC=2}
          1 UR 2 SC                       | 3 {UR=1, SC=2}
          UR(1), SC(2)                    | 3 {UR=1, SC=2}
          2 (UR & ST)                     | 2 {UR=1, ST=1}
          3 posts (2 UR and 1 OBC-NCL)    | 3 {UR=2, OBC=1}
          2 OBC (NCL)                     | 2 {OBC=2}
          २ (अनारक्षित-१, अनुसूचित जाति-१)   | 2 {UR=1, SC=1}
          04 (out of 4, 1 for PwBD)       | 4 inside 1
          2 UR, of which 1 PwBD           | 2 {UR=2} inside 1
          1 SC (PwD)                      | 1 {SC=1} inside 1
          2 (UR-2, PwBD-1)                | 2 {UR=2} inside 1
          3 (UR-2, PwBD-1)                | 2 {UR=2} extra 1
          """)
  void reads(String cell, String posts) {
    assertThat(read("Department,Professor", "Law,\"" + cell + "\""))
        .containsExactly("Law/Professor " + posts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-1",
        "−1",
        "(1)",
        "1.5",
        "1.000",
        "1,5",
        "1-2",
        "1/2",
        "1 2",
        "1O",
        "two",
        "1e3",
        "x",
        "#REF!",
        "99999999999",
        "3 (UR-1, SC-1)",
        "2 (1 BL)",
        "2 SC (1 BL)",
        "1.5E+00",
        "1 SC/ST",
        "1 UR SC",
        "2 UR-1, SC-1",
        "2 (UR-1",
        "2, 1 SC",
        "2 UR (PwBD)",
        "4 (out of 5, 1 for PwBD)",
        "1 XYZ",
        "-1 UR",
        "2 (UR or SC)",
        "1 (Professor)",
        "posts"
      })
  void refusesAndNamesTheCell(String cell) {
    assertThat(refusal("Department,Professor,Reader", "Law,\"" + cell + "\",0"))
        .startsWith("t, cell B2: expected")
        .endsWith("found \"" + cell + "\"");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1*", "#1", "01#", "1 (UR)*", "2†", "1²", "*", "1$", "2@"})
  void neverGuessesAMark(String cell) {
    assertThat(refusal("Department,Professor", "Law," + cell))
        .startsWith("t, cell B2: a mark means something different in each advertisement");
  }
}
