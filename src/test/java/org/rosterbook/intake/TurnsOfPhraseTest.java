package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.io.Input;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;

/** Words that advertisements put beside their figures: those that are read, and those in doubt. */
class TurnsOfPhraseTest extends TableFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 (UR-1) (ST-1)                              | 2 {UR=1, ST=1}
          2 (UR-1-W) (SC-1)                            | 2 {UR=1, SC=1}
          4 (UR-3 (W-1), SC-1)                         | 4 {UR=3, SC=1}
          UR-01 / OBC-02                               | 3 {UR=1, OBC=2}
          UR=2, OBC=1, Total=3                         | 3 {UR=2, OBC=1}
          Two (SC)                                     | 2 {SC=2}
          02 (Two)                                     | 2
          02 (Two) SC                                  | 2 {SC=2}
          01/UR, 02/SC                                 | 3 {UR=1, SC=2}
          4 UR (out of 4, one for PwBD)                | 4 {UR=4} inside 1
          2 (including 01 reserved for SC and 1 for ST) | 2 {SC=1, ST=1}
          1 (UR) (Tax)                                 | 1 {UR=1}
          """)
  void postsInWordsAreRead(String cell, String posts) {
    assertThat(read("Department\tReader", "Law\t" + cell)).containsExactly("Law/Reader " + posts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 (SC) (BV)",
        "1 (SC) B/L",
        "1 (UR) (Visually Impaired)",
        "1 (UR) and EBC",
        "1 (UR) Associate Professor",
        "Professor-1 (UR), Associate Professor-1 (SC)",
        "2 (Three)",
        "2 (Three) SC",
        "x",
        "3 (UR-1) (SC-1)",
        "UR-2, Total-3",
        "UR/OBC-1",
        "3 (including 1 backlog)",
        "1 + 1 W"
      })
  void wordsThatMayChangeThePostsAreNeverPassedOver(String cell) {
    assertThat(refusal("Department\tReader", "Law\t" + cell)).startsWith("t, cell B2: ");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "[PB-3 15600-39100 + AGP 6000]",
        "(वेतन स्तर-14)",
        "(लेवल 10)",
        "(Academic Level-10 (Rs. 57,700-1,82,400))",
        "(Entry Pay Rs.57700/- + allowances)"
      })
  void payIsNoPartOfACadre(String pay) {
    assertThat(read("Department\tPost\tPosts", "Law\tReader " + pay + "\t1"))
        .containsExactly("Law/Reader 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Women", "for women only", "VI", "Self-Financing Scheme"})
  void whoMayHoldAPostIsNotItsSubject(String words) {
    assertThat(
            refusal("Post,Posts", "Professor (Women's Studies),1", "Professor (" + words + "),1"))
        .startsWith("t, cell A3: expected a cadre and nothing else");
  }

  /** A ¶ ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Subject,Post,UR,,Total¶,,Male,Female,¶Law,Reader,2,1,3      | Law/Reader 3 {UR=3}
          Subject,Post,Posts¶Law,Reader,1¶Art,Same as above,2         | Law/Reader 1; Art/Reader 2
          Subject,Reader¶Law,1¶Download notice,English or Hindi       | Law/Reader 1
          No.,Subject,Reader¶,Arts,¶1,Law,2¶,Sciences,¶2,Physics,1    | Law/Reader 2; Physics/Reader 1
          Subject,Reader¶A. Arts,¶Law,2¶B. Sciences,¶Physics,1        | Law/Reader 2; Physics/Reader 1
          Subject,Reader¶Arts,¶Law,2¶Sciences,¶Physics,1¶Total,3      | Law/Reader 2; Physics/Reader 1
          """)
  void rowsAndColumnsThatLeaveNoDoubtAreRead(String table, String posts) {
    assertThat(String.join("; ", read(table.split("¶", -1)))).isEqualTo(posts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Subject,Reader¶Law,2¶Art,¶Gym,1¶Total,4",
        "Subject,Reader¶A. Law,2¶B. Art,¶C. Gym,1",
        "Subject,Reader¶Law,2¶B. Pharm,¶Gym,1"
      })
  void aBlankThatMayBeACountIsAskedAbout(String table) {
    assertThat(refusal(table.split("¶", -1))).contains("cell B3", "found a blank");
  }

  @Test
  void aRowOfAnotherCadreIsAskedAboutAndTheFirstRemedyGivesItThatCadre() {
    Path file = file("Speciality,Posts", "ENT,2", "Professor (Nursing),1");
    List<Input.Mention> given = new ArrayList<>(List.of(Input.CADRE.with("Reader")));
    List<Input.Mention> remedy =
        TableReader.examine(TableFile.read(file), cadre("Reader"))
            .doubts()
            .get(0)
            .remedies()
            .get(0)
            .corrections();
    given.addAll(remedy);

    assertThat(read(file, corrected(given.toArray(Input.Mention[]::new))))
        .containsExactly("ENT/Reader 2", "Nursing/Professor 1");
  }

  @Test
  void aHeadingThatSaysBacklogIsNoQuestionIfTheCellsSayWhichPostsAre() {
    Drawing table = Drawing.of("Subject|Reader", "Law|2 UR + 1 SC BL").under("Posts, with backlog");
    assertThat(read(file(TableFormat.HTML.write(table)), PLAIN))
        .containsExactly("Law/Reader 2 {UR=2}", "Law/Reader BACKLOG 1 {SC=1}");
  }

  @Test
  void struckOutTextIsAskedAboutOnlyWhereItGivesPosts() {
    String table =
        "<table><tr><td><s>Draft</s><tr><td>Subject<td>Reader<td>Remarks<tr><td>Law<td>%s<td><s>old</s></table>";
    assertThat(read(table.replace("%s", "2"))).containsExactly("Law/Reader 2");
    assertThat(refusal(table.replace("%s", "<s>2</s>")))
        .contains("B3", "struck out")
        .hasLineCount(1);
  }
}
