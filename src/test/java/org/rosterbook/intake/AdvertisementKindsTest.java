package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.TableReader.Options;
import org.rosterbook.io.Input;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;
import org.rosterbook.testing.tables.Zips;

/** Each kind of layout that advertisements use: a sample of it, then other tables of its kind. */
class AdvertisementKindsTest extends TableFixture {
  private static final Options ASSISTANT = cadre("Assistant Professor");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          subject-in-cadre.csv        | Distance Education/Asst 4 {UR=2, SC=1, OBC=1}
          pay-in-cadre.csv            | Music/Professor 2 {UR=1, SC=1}; Music/Asst 3 {UR=2, SC=1}; Dance/Asst 1 {UR=1}
          two-cadres-in-cell.csv      | Music/Asst 1 {ST=1}; Dance/Professor 1 {UR=1}; Dance/Asst 1 {EWS=1}; Drama/Professor 1 {UR=1}
          post-of-subject.csv         | Music/Assoc 2 {UR=1, OBC=1}; Dance/Assoc 1 {SC=1}; Drama/Assoc 2 {UR=2}
          heading-blank-corner.csv    | Music/Asst 2; Music/Professor 1; Dance/Asst 1; Dance/Professor 1; Drama/Asst 1; Drama/Professor 2
          heading-cadre.csv           | Music/Asst 2; Dance/Professor 1; Drama/Asst 1
          heading-cadre-with-pay.csv  | Music/Professor 1 {UR=1}; Music/Asst 1 {SC=1}; Dance/Asst 2 {UR=2}; Drama/Professor 1 {OBC=1}
          only-reserved-named.csv     | Music/Professor 1; Music/Asst 3; Dance/Professor 1; Dance/Asst 2; Drama/Professor 2; Drama/Asst 1
          words-after-count.csv       | Music/Professor 1 {UR=1}; Music/Asst 1 {SC=1}; Dance/Asst 2 {UR=2}; Drama/Professor 1 {OBC=1}
          subjects-in-cell.csv        | Music/Professor 1 {SC=1}; Dance/Professor 1 {UR=1}; Music/Assoc 1 {OBC=1}; Film/Professor 1 {UR=1}; Radio/Assoc 1 {ST=1}; Pottery/Assoc 1 {UR=1}
          row-per-category.csv        | Music/Professor 4 {UR=2, SC=1, OBC=1}; Dance/Asst 1 {UR=1}
          pooled-reservation.html     | Music/Asst 1; Dance/Asst 1; Drama/Asst 1
          department-as-section.html  | Music/Professor 1 {UR=1}; Master of Design/Professor 1 {UR=1}; Master of Design/Asst 2 {UR=2}
          word-table.docx             | Music/Professor 1 {UR=1}; Dance/Professor 2 {UR=1, SC=1}; Drama/Professor 1 {SC=1}
          word-table.pdf              | Music/Professor 1 {UR=1}; Dance/Professor 2 {UR=1, SC=1}; Drama/Professor 1 {SC=1}
          carriage-return.xlsx        | Law/Professor 3
          new-row-with-total-only.csv | Music/Asst BACKLOG 4 {SC=2, ST=1, OBC=1}; Music/Asst 7
          """)
  void aSampleNeedsNoOption(String name, String posts) {
    assertThat(brief(layout(name), PLAIN)).isEqualTo(posts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          post-name-is-subject.csv     | Music/Asst 3; Dance/Asst 1; Drama/Asst 2
          heading-department.csv       | Music/Asst 2 {UR=1, SC=1}; Dance/Asst 1 {UR=1}; Drama/Asst 2 {UR=2}
          heading-abbreviation.csv     | Music/Asst 3; Dance/Asst 2; Dance/Asst BACKLOG 1; Drama/Asst 1
          heading-serial-and-point.csv | Music/Asst 1 {SC=1}; Dance/Asst 1 {UR=1}; Drama/Asst 1 {OBC=1}
          heading-type-turn.csv        | Music/Asst 1 {UR=1}; Music/Asst BACKLOG 1 {SC=1}; Dance/Asst 1 {OBC=1}
          pwbd-type-in-cell.csv        | Music/Asst 1 {UR=1} extra 1; Dance/Asst 2 {UR=1, SC=1} extra 1; Drama/Asst 2 {UR=2} extra 1; Film/Asst 1 {UR=1} extra 1
          pwbd-several-columns.html    | Music/Asst 3 {UR=2, SC=1} inside 1; Dance/Asst 1 {UR=1}; Drama/Asst 2 {UR=1, SC=1} inside 1
          pwbd-by-category.csv         | Music/Asst 3 {UR=2, SC=1} inside 1; Dance/Asst 2 {UR=1, SC=1} inside 1; Drama/Asst 2 {UR=2}
          women-suffix.csv             | Music/Asst 1 {SC=1}; Dance/Asst 1 {UR=1}; Drama/Asst 1 {OBC=1}
          links-below-table.html       | Music/Asst 2; Dance/Asst 1; Drama/Asst 3
          side-by-side.csv             | Music/Asst 2; Dance/Asst 1; Drama/Asst 3; Film/Asst 1; Radio/Asst 2; Pottery/Asst 1
          """)
  void aSampleNeedsOnlyItsCadre(String name, String posts) {
    assertThat(brief(layout(name), ASSISTANT)).isEqualTo(posts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          heading-group-over-category.html | Gen SC BCA BCB    | Music/Asst 4 {Gen=2, SC=1, BCA=1}; Dance/Asst 2 {Gen=1, BCB=1}; Drama/Asst 2 {Gen=1, SC=1}
          category-in-brackets.csv         | OC BC-A BC-B SC   | Music/Asst 2 {OC=1, BC-A=1}; Dance/Asst 2 {BC-B=1, SC=1}; Drama/Asst 2 {OC=2}
          category-list.csv                | Open Muslim LC SC | Music/Asst 2 {Open=1, SC=1}; Dance/Asst 3 {Open=2, Muslim=1}; Drama/Asst 1 {Open=1}
          """)
  void aSampleUsesItsStatesCategories(String name, String ids, String posts) {
    List<String> categories = List.of(ids.split(" "));
    Options state = new Options(categories, categories.get(0), ASSISTANT.corrections(), null, null);
    assertThat(brief(layout(name), state)).isEqualTo(posts);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          department-named-like-a-total.csv | cell A3: "योग" may be a department or a total
          blank-count.csv                   | cell B3: expected the posts of "Dance", found a blank
          superscript-mark.xlsx             | a mark means something different
          no-departments.csv                | row 2: the table names no department
          """)
  void aSampleIsAskedAbout(String name, String question) {
    Options options = name.startsWith("blank") ? ASSISTANT : PLAIN;
    assertThat(refusal(layout(name), options)).contains(question).hasLineCount(1);
  }

  @Test
  void wordsThatWerePassedOverAreNoted() {
    assertThat(vacancies(layout("words-after-count.csv"), PLAIN).notes())
        .contains("Row 2 has words that were ignored: \"Specialization: Flute\".");
    assertThat(vacancies(layout("women-suffix.csv"), ASSISTANT).notes())
        .filteredOn(note -> note.contains("for women"))
        .hasSize(2);
  }

  /** A ¶ ends a line. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Dept./School,Name of the Post & Pay Level,Posts¶Law,Professor (Pay Level-14 of 7th CPC),1 | Law/Professor 1
          Department,Professor (AL-14),Associate Professor Level 13A¶Law,1,2                        | Law/Professor 1; Law/Assoc 2
          Post,UR,SC¶Professor (Law),1,0¶Asst. Prof. in General Medicine,0,1¶Total,1,1              | Law/Professor 1 {UR=1}; General Medicine/Asst 1 {SC=1}
          Post,UR,SC¶Law,,¶Professor,1,0¶Art,,¶Reader,0,1                                           | Law/Professor 1 {UR=1}; Art/Reader 1 {SC=1}
          Department,Category,Professor,Reader¶Law,UR,2,1¶Law,SC,1,0¶Total,,3,1                     | Law/Professor 3 {UR=2, SC=1}; Law/Reader 1 {UR=1}
          Subject,Post,UR,UR (W),Total¶Law,Reader,2,1,3                                             | Law/Reader 3 {UR=3}
          Subject,Post,Posts,Category¶Law,Reader,2,"UR-1, SC(W)-1"¶Art,Reader,3,UR+UR+ST            | Law/Reader 2 {UR=1, SC=1}; Art/Reader 3 {UR=2, ST=1}
          Subject,Post,UR,PwBD,Total¶Law,Reader,2,2 (1 VI + 1 LD),2¶Art,Reader,1,1 Cat. (b),1       | Law/Reader 2 {UR=2} inside 2; Art/Reader 1 {UR=1} inside 1
          Subject,Post,UR,UR PwBD,Total¶Law,Reader,2,1,2                                            | Law/Reader 2 {UR=2} inside 1
          School,Reader¶Arts,"Music: 2 (UR-1, SC-1), Dance 1 (ST)"                                  | Music/Reader 2 {UR=1, SC=1}; Dance/Reader 1 {ST=1}
          Department,Reader¶Arts,Music - 1 (UR); Dance - 1 (UR)                                     | Arts/Reader 2 {UR=2}
          Department,Subject,Post,Posts¶Arts,Music,Reader,1¶Arts,Dance,Reader,2                     | Arts/Reader 3
          Subject,Professor (Rs.) PB: 37400-67000 + AGP : 10000¶Law,"2 [UR-1, UR(PD)-1]"            | Law/Professor 2 {UR=2} inside 1
          Department,Post Code,Post,UR¶Law,0201,Reader,1¶Law,0202,Reader,1                          | Law/Reader 2 {UR=2}
          Department,Professor,,Additional Professor,¶,UR,SC,UR,SC¶ENT,1,0,0,2                      | ENT/Professor 1 {UR=1}; ENT/Additional Professor 2 {SC=2}
          Post No.,Department,Post,Category¶3,Law,Reader,SC¶4,Art,Reader,UR                         | Law/Reader 1 {SC=1}; Art/Reader 1 {UR=1}
          Subject,Reader,Subject,Reader¶Law,1,Art,2¶Gym,1,,¶Total,,,4                               | Law/Reader 1; Gym/Reader 1; Art/Reader 2
          Subject,Reader¶Law,1¶Total,1¶Important Dates,¶Last date,12/03/2020                        | Law/Reader 1
          Subject,Reader¶Sciences¶Physics,1¶Arts¶Music,2¶Posts may vary                             | Physics/Reader 1; Music/Reader 2
          विभाग,आचार्य,सह आचार्य¶भौतिकी,2,0¶संस्कृत,1,0¶योग,3,0 | भौतिकी/Professor 2; संस्कृत/Professor 1
          क्रम,विभाग,आचार्य¶1,भौतिकी,2¶2,योग,2                                                         | भौतिकी/Professor 2; योग/Professor 2
          """)
  void otherTablesOfTheSameKindsAreRead(String table, String posts) {
    assertThat(brief(file(table.split("¶", -1)), PLAIN)).isEqualTo(posts);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Assistant Professor Grade-II",
        "Assistant Professor (Grade I)",
        "Additional Professor",
        "Professor of Practice",
        "Reader",
        "Tutor/Demonstrator",
        "Director of Physical Education",
        "Scientist B"
      })
  void aCadreOfItsOwnStaysWhole(String cadre) {
    assertThat(
            read(
                "department,cadre,vacancies",
                "Law," + cadre + ",1",
                "Art," + cadre + " (Level 12),2"))
        .containsExactly("Law/" + cadre + " 1", "Art/" + cadre + " 2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Professor/Associate Professor",
        "Associate/Assistant Professor",
        "Professor & Reader",
        "Assistant Professor (Contractual)",
        "Assistant Professor Music",
        "Music - Assistant Professor",
        "Professor (2 posts)"
      })
  void aCadreWithMoreIsAskedAboutUnlessItIsKnown(String cadre) {
    Path file = file("department,cadre,vacancies", "Law," + cadre + ",1");
    assertThat(refusal(file, PLAIN)).startsWith("t, cell B2: expected");
    assertThat(read(file, corrected(Input.NEW_NAME.with(cadre))))
        .containsExactly("Law/" + cadre + " 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1 (UR) Contractual",
        "1 (UR) or SC",
        "1 (UR) and one more",
        "1 (UR) BCA-1",
        "BCA-1"
      })
  void wordsThatMayChangeThePostsAreNotPassedOver(String cell) {
    assertThat(refusal("Department,Professor", "Law," + cell)).startsWith("t, cell B2: expected");
  }

  @Test
  void sharedCategoriesMustMatchTheRowsThatShareThem() {
    assertThat(
            refusal(
                "<table><tr><td>Subject<td>Post<td>Posts<td>Category",
                "<tr><td>Law<td>Reader<td>1<td rowspan=2>UR-2,"
                    + " SC-1<tr><td>Art<td>Reader<td>1</table>"))
        .contains("cell D2: expected the categories of the 2 posts in rows 2 and 3");
  }

  @Test
  void backlogKeepsNoHalfOfItsCategories() {
    assertThat(
            refusal(
                "Department,Post,Kind,Posts",
                "Law,Reader,new,3 (SC-1)",
                "Law,Reader,backlog,2 (ST-1)"))
        .startsWith("t, row 3: expected the categories");
  }

  @Test
  void aFigureMergedOverTwoRowsIsRefused() {
    assertThat(
            refusal(
                "<table><tr><td>Department<td>Professor<tr><td>Law<td"
                    + " rowspan=2>3<tr><td>Art</table>"))
        .startsWith("t, table 1, cell B3: expected a figure of its own");
  }

  @Test
  void aSheetOrHeadingThatSaysBacklogIsAskedAbout() {
    Drawing table = Drawing.of("Department|Professor", "Law|1 SC");
    Path page = file(TableFormat.HTML.write(table.under("Special drive for backlog posts")));
    assertThat(refusal(page, PLAIN)).contains("add a column headed Kind");
    assertThat(read(page, corrected(Input.KIND.with("backlog"))))
        .containsExactly("Law/Professor BACKLOG 1 {SC=1}");

    byte[] book =
        Zips.rewrite(TableFormat.XLSX.write(table), xml -> xml.replace("'Posts'", "'Backlog'"));
    assertThat(refusal(file(book), PLAIN)).contains("add a column headed Kind");
  }

  @Test
  void theHeadingAboveATableMayNameItsCadre() {
    Drawing table = Drawing.of("Department|Posts", "Law|1").under("Associate Professor");
    assertThat(read(file(TableFormat.DOCX.write(table)), PLAIN))
        .containsExactly("Law/Associate Professor 1");
  }

  @Test
  void aRowThatMayContinueFromThePageBeforeIsAskedAbout() {
    Drawing table =
        Drawing.of("Department|Professor|Reader", "Plant|1|2", "Sciences||").paged(2, 0);
    assertThat(refusal(file(TableFormat.RULED_PDF.write(table)), PLAIN))
        .contains("row 3: this row starts a page");
  }

  @Test
  void aSplitCellOfADepartmentNeedsAPersonsWord() {
    Drawing table =
        Drawing.of("Centre||Professor", "Arts|a) for Music|1", "|b) for Dance|2", "Law||1");
    Path page =
        file(TableFormat.HTML.write(table.merge(0, 0, 0, 1).merge(1, 0, 2, 0).merge(3, 0, 3, 1)));

    assertThat(refusalOf(() -> read(page, PLAIN))).contains("A2=Arts (Music)", "A3=Arts (Dance)");
    assertThat(
            read(
                page,
                corrected(Input.CELL.with("A2=Arts (Music)"), Input.CELL.with("A3=Arts (Dance)"))))
        .containsExactly("Arts (Music)/Professor 1", "Arts (Dance)/Professor 2", "Law/Professor 1");
    assertThat(read(page, corrected(Input.COLUMN.with("B=subject"))))
        .containsExactly("Arts/Professor 3", "Law/Professor 1");
  }

  @Test
  void aStruckCellIsSettledByItsTextOrByLeavingItOut() {
    Path page =
        file(
            "<table><tr><td>Department<td>Reader<tr><td>Law<td><del>1</del>2<tr><td>Art<td>1</table>");

    assertThat(refusal(page, PLAIN)).contains("cell B2");
    assertThat(read(page, corrected(Input.CELL.with("B2=2"))))
        .containsExactly("Law/Reader 2", "Art/Reader 1");
    assertThat(read(page, corrected(Input.ROWS.with("3")))).containsExactly("Art/Reader 1");
  }

  @Test
  void aHeaderAloneOrACadreWithNoCountIsRefused() {
    assertThat(refusal("department,cadre,vacancies")).startsWith("t: expected rows of posts");
    assertThat(
            refusal(
                file("Post,Posts", "Professor,", "Reader,1"),
                corrected(Input.DEPARTMENT.with("Law"))))
        .startsWith("t, cell B2: expected the posts of \"Professor\"");
  }

  private static Path layout(String name) {
    return SAMPLES.resolve("layouts").resolve(name);
  }

  private static String brief(Path file, Options options) {
    return String.join("; ", read(file, options))
        .replace("Assistant Professor", "Asst")
        .replace("Associate Professor", "Assoc");
  }
}
