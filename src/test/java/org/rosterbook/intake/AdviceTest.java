package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Placeholder;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.Input;

/** Questions, and where their remedies lead. In the tables of these tests, a ¶ ends a line. */
class AdviceTest extends TableFixture {
  @Test
  void oneAnswerSettlesEveryCellWithAMark() {
    String[] table = {
      "Department,Post,UR,SC,Total",
      "Law,Reader,1,1*,2",
      "Art,Reader,1#,2*,3",
      "Total,,2,3*,5",
      "* Backlog"
    };
    List<Doubt> doubts = examine(file(table)).doubts();

    assertThat(doubts).hasSize(2);
    assertThat(doubts.get(0).alike()).extracting(Object::toString).containsExactly("D3", "D4");
    assertThat(settled(table))
        .containsExactly(
            "Law/Reader 1 {UR=1}",
            "Law/Reader BACKLOG 1 {SC=1}",
            "Art/Reader 1 {UR=1}",
            "Art/Reader BACKLOG 2 {SC=2}");
  }

  @Test
  void oneAnswerMendsASlipWhereverItStands() {
    Doubt doubt = onlyDoubt(file("Department,Post,Posts", "Law,Proffessor,1", "Art,Proffessor,2"));

    assertThat(doubt.remedies().get(0).corrections())
        .containsExactly(Input.CELL.with("B2=Professor"), Input.CELL.with("B3=Professor"));
  }

  @Test
  void aColumnThatManyRowsBreakIsNeverOverwritten() {
    Path file = SAMPLES.resolve("layouts/advice-erases-backlog.csv");
    List<Input.Mention> given =
        new ArrayList<>(List.of(Input.CADRE.with("Professor"), Input.COLUMN.with("B=ST backlog")));
    Doubt doubt = onlyDoubt(file, given.toArray(Input.Mention[]::new));
    assertThat(doubt.remedies())
        .filteredOn(remedy -> remedy.blanks().isEmpty())
        .flatExtracting(Remedy::corrections)
        .allMatch(correction -> correction.input() == Input.COLUMN);

    given.addAll(doubt.remedies().get(0).corrections());
    Reading reading = examine(file, given.toArray(Input.Mention[]::new));
    assertThat(
            reading.table().rows().stream()
                .collect(
                    Collectors.toMap(
                        VacancyTable.Row::kind, VacancyTable.Row::posts, Integer::sum)))
        .isEqualTo(Map.of(Kind.NEW, 17, Kind.BACKLOG, 7));
    assertThat(reading.forNotice().doubts())
        .extracting(each -> each.cell().toString())
        .containsExactly("D2", "D3", "D4");
  }

  @Test
  void theNameGivenToOnePartOfASplitCellNeverEntersAnother() {
    Path page =
        file(
            "<table><tr><td colspan=2>Centre<td>Professor",
            "<tr><td rowspan=2>Arts<td>a) Music<td>1<tr><td>b) Dance<td>2</table>");

    assertThat(onlyDoubt(page).remedies().get(0).corrections())
        .containsExactly(Input.CELL.with("A2=Arts (Music)"), Input.CELL.with("A3=Arts (Dance)"));
    assertThat(onlyDoubt(page, Input.CELL.with("A2=Arts (Music)")).remedies().get(0).blanks())
        .containsExactly(new Remedy.Blank(Input.CELL, "A3", Placeholder.NAME));
  }

  @Test
  void aUsersCapitalsAreNoBlank() {
    assertThat(
            onlyDoubt(file("Department,Post,Posts", "Law,Professor (EX-CADRE/Contractual),1"))
                .remedies())
        .hasSize(2)
        .allMatch(remedy -> remedy.blanks().isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Recruitment to the posts of Associate Professor (Level 13A) | Associate Professor
          XPSC Assistant Professor Vacancy 2031                       | Assistant Professor
          सहायक प्राध्यापक के पदों पर भर्ती                              | Assistant Professor
          Professor - 3 posts                                         | Professor
          """)
  void aTitleThatNamesOneCadreGivesIt(String title, String cadre) {
    assertThat(read(title, "Department,Posts", "Law,3")).containsExactly("Law/" + cadre + " 3");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Posts of Professor and Associate Professor",
        "Posts of Associate/Assistant Professor",
        "Posts of Professor of Practice",
        "Posts of Assistant Professor Grade-II",
        "Posts of Adjunct Professor",
        "Posts of Assistant Professor in 2031 on contract",
        "Posts of Physicist & Professor",
        "New posts of Professor in Arts¶Posts of Librarian too",
        "Professor Ram Rao University: vacancies",
        "Posts for those with five years as Assistant Professor"
      })
  void aTitleThatMayMeanAnotherCadreGivesNone(String title) {
    assertThat(refusal((title + "¶Department,Posts¶Law,3").split("¶"))).contains("names no cadre");
  }

  @Test
  void theCountInAHeadingIsChecked() {
    assertThat(
            refusal(
                "Department,Posts", "Professor - 2 posts", "Law,2", "Reader (4 posts)", "Art,3"))
        .isEqualTo("t, row 4: this cadre's posts below add up to 3, but the heading says 4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Professor - 4 posts",
        "1. Professor (04 Posts)",
        "Applications are invited for 4 posts of Professor",
        "आचार्य के 4 पदों पर भर्ती"
      })
  void theCountAboveATableIsChecked(String heading) {
    String table = "<table><tr><td>Department<td>Posts<tr><td>Law<td>3</table>";
    Path page = file("<p>" + heading + "</p>", table);
    Doubt doubt = onlyDoubt(page);

    assertThat(doubt.cause()).asString().endsWith("add up to 3, but the heading says 4");
    assertThat(doubt.remedies().get(1).corrections())
        .containsExactly(Input.CADRE.with("Professor"));
    assertThat(read(page, cadre("Professor"))).containsExactly("Law/Professor 3");
    assertThat(read("<p>" + heading.replace('4', '3') + "</p>", table))
        .containsExactly("Law/Professor 3");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Professor 2031 Vacancies", "Notice 2/31 Posts of Professor"})
  void aYearAboveATableIsNoCount(String heading) {
    assertThat(read("<p>" + heading + "<table><tr><td>Department<td>Posts<tr><td>Law<td>3</table>"))
        .containsExactly("Law/Professor 3");
  }

  @Test
  void aSlipInTheCadreAboveAColumnIsMended() {
    assertThat(settled("Department,Asociate Professor,Professor", "Law,1,2"))
        .containsExactly("Law/Associate Professor 1", "Law/Professor 2");
  }

  @Test
  void aPostAmongSubjectsIsAskedAboutThoughNoTitleNamesIt() {
    assertThat(
            settled("Assistant Professor Openings 2031", "Post Name,Total", "Law,3", "Analyst,1"))
        .containsExactly("Law/Assistant Professor 3");
  }

  private static Doubt onlyDoubt(Path file, Input.Mention... corrections) {
    List<Doubt> doubts = examine(file, corrections).doubts();
    assertThat(doubts).hasSize(1);
    return doubts.get(0);
  }

  private static Reading examine(Path file, Input.Mention... corrections) {
    return TableReader.examine(TableFile.read(file), corrected(corrections));
  }
}
