package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosterbook.testing.Tools;

/** Made-up tables with the shapes of real ones, as the read command takes them. */
class LayoutSamplesTest {
  private static final Path LAYOUTS = Path.of("src/test/resources/tables/layouts");

  @TempDir Path scratch;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          staffing-department-named-like-a-total.csv | | Professor,SC,2,0,2
          staffing-recruited-rows.html               | | Professor,,10,6,4; Assistant Professor,,40,31,9
          staffing-by-gender.html                    | | Professor,,10,6,4; Assistant Professor,,40,31,9
          staffing-without-categories.csv            | | Professor,,20,12,8; Assistant Professor,,60,45,15
          staffing-filled-by-category-only.csv       | | Faculty,,200,150,50; Faculty,UR,,131,; Faculty,SC,,7,; Faculty,ST,,1,; Faculty,OBC,,11,; Faculty,EWS,,0,
          staffing-vacant-only.csv                   | | Professor,SC,6; Professor,ST,4
          staffing-two-groups.html                   | | Faculty,UR,20,15,5; Non-Faculty,UR,100,70,30; Faculty,SC,6,2,4; Non-Faculty,SC,30,20,10
          outcome-selected.csv                       | | Professor,SC,1,2,0,0
          cadre-in-title-row.html                    | | Pottery,Assistant Professor,3; Glaciology,Assistant Professor,2
          cadre-in-sentence-above.html               | | Pottery,Assistant Professor,3; Glaciology,Assistant Professor,2
          cadre-with-bare-pay.csv                    | | Pottery,Professor,2,1,0,0,0,3; Pottery,Assistant Professor,1,0,0,0,0,1
          narrow-column-elsewhere.pdf                | | Pottery,Professor,2; Glaciology,Professor,1
          second-table-without-counts.html           | | Pottery,Professor,1,0,0,0,0,1; Pottery,Assistant Professor,0,1,0,0,0,1; Glaciology,Assistant Professor,0,0,0,1,0,1
          cadre-heading-with-count.html              | | Pottery,Professor,1,0,0,0,0,1; Glaciology,Professor,0,1,0,0,0,1; Pottery,Associate Professor,1,0,0,1,0,2; Falconry,Associate Professor,0,0,1,0,0,1
          staffing-many-institutions.csv             | --institution=Lake University | Professor,UR,20,15,5; Professor,SC,6,2,4
          staffing-misspelt-cadre.csv                | --cell=A2=Assistant Professor | Assistant Professor,SC,4,1,3
          other-post-as-department.html              | --cadre=Assistant Professor;--rows=1-5,7- | Pottery,Assistant Professor,3; Glaciology,Assistant Professor,2
          disability-columns-taken-for-totals.csv    | --column=F=pwbd;--column=G=pwbd;--column=H=pwbd | Pottery,Professor,4,1,0,0,0,1,5; Glaciology,Professor,1,1,0,0,0,1,2; Falconry,Professor,3,0,0,0,0,0,3
          """)
  void isReadAndItsPlainTableReadsTheSame(String name, String options, String rows)
      throws IOException {
    Path plain = scratch.resolve("plain.csv");
    Path again = scratch.resolve("again.csv");
    Cli.fine("read", LAYOUTS.resolve(name), split(options), "--out", plain);
    Cli.fine("read", plain, "--out", again);

    assertThat(Files.readAllLines(plain).stream().skip(1)).containsExactly(rows.split("; "));
    assertThat(again).hasSameTextualContentAs(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          row-split-by-a-page.pdf                 |                   | B17=Associate Professor
          staffing-misspelt-cadre.csv             |                   | "Assistant Proffessor" may be misspelt
          staffing-many-institutions.csv          |                   | --institution 'North Hill University'
          staffing-recruited-rows.html            | --as=vacancies    | this is a staffing statement
          other-post-as-department.html           | --cadre=Professor | "DMO-RSO" seems to be a post
          disability-columns-taken-for-totals.csv |                   | columns F to H
          blank-form-taken-for-posts.html         |                   | no table gives posts
          totals-said-to-agree.csv                |                   | the rows add up to 3, but the total says 4
          pooled-over-departments-and-cadres.html |                   | does not divide these posts by department or cadre
          advice-erases-backlog.csv               | --cadre=Professor;--column=B=ST backlog | --column 'D=backlog separate'
          """)
  void isRefusedWithOneQuestion(String name, String options, String words) {
    Tools.Run run = Cli.run("read", LAYOUTS.resolve(name), split(options));

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(words).containsOnlyOnce(name);
    assertThat(run.out()).doesNotContain("agree with the other rows");
  }

  @Test
  void aNoteSaysWhereTheCadreWasFound() {
    assertThat(Cli.fine("read", LAYOUTS.resolve("cadre-in-title-row.html")))
        .contains("taken from the words above the table: \"Asst Professor Openings 2031\"");
  }

  @Test
  void aStrengthAndThePostsFilledByCategoryGiveTheDue() {
    Cli cli = new Cli(scratch).init("as-published");
    Path table = LAYOUTS.resolve("staffing-filled-by-category-only.csv");

    assertThat(Cli.fine("staffing", cli.record, table, "--date", "2030-01-01"))
        .containsPattern("SC\\D+7\\D+30\\b");
  }

  private static Object[] split(String options) {
    return options == null ? new Object[0] : options.split(";");
  }
}
