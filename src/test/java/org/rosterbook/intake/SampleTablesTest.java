package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.posts.VacancyTable.Row;

class SampleTablesTest extends TableFixture {
  @ParameterizedTest
  @CsvSource({
    "jipmer-karaikal-2019, 60, 0, 0",
    "esic-2022, 491, 0, 0",
    "esic-2025, 243, 0, 0",
    "cu-jharkhand-2017, 54, 1, 0",
    "cu-jharkhand-2018, 29, 3, 0",
    "cu-punjab-2016, 68, 0, 0",
    "delhi-university-2025, 52, 0, 4"
  })
  void anAdvertisementHasThePostsThatItPrints(String name, int posts, int inside, int extra) {
    List<Row> rows = vacancies(SAMPLES.resolve("adverts/" + name + ".csv"), PLAIN).rows();

    assertThat(rows.stream().mapToInt(Row::posts).sum()).isEqualTo(posts);
    assertThat(rows.stream().mapToInt(Row::pwbdInside).sum()).isEqualTo(inside);
    assertThat(rows.stream().mapToInt(Row::pwbdExtra).sum()).isEqualTo(extra);
    List<String> departments = rows.stream().map(Row::department).toList();
    assertThat(Names.nearMisses(departments, departments)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "title-and-totals.csv, jipmer-karaikal-2019",
    "two-row-header.csv, jipmer-karaikal-2019",
    "hindi-headers.txt, jipmer-karaikal-2019",
    "worded-cells.csv, cu-punjab-2016",
    "row-per-post.csv, cu-punjab-2016"
  })
  void aTypedTableReadsAsTheCleanOneInEveryKindOfFile(String typed, String clean)
      throws IOException {
    List<String> expected = contents(SAMPLES.resolve("adverts/" + clean + ".csv"));

    inEveryKindOfFile(typed, file -> assertThat(contents(file)).isEqualTo(expected));
  }

  @Test
  void rowsThatDoNotAddUpAreAllNamedWithBothFigures() throws IOException {
    inEveryKindOfFile(
        "rows-do-not-add-up.csv",
        file ->
            assertThat(
                    refusal(file, PLAIN)
                        .lines()
                        .map(line -> line.replaceAll(".*cell |; correct.*", "")))
                .containsExactly(
                    "H2: the posts of \"English\" add up to 2, but the total says 4",
                    "H3: the posts of \"Economics\" add up to 3 (4 with PwBD), but the total says"
                        + " 5",
                    "H13: the posts of \"Chemistry\" add up to 4 (5 with PwBD), but the total says"
                        + " 7",
                    "H15: the posts of \"Botany\" add up to 2, but the total says 1"));
  }

  @Test
  void theNotesSayWhatWasSkippedAndChecked() {
    Path file = SAMPLES.resolve("typed/title-and-totals.csv");
    VacancyTable table = vacancies(file, PLAIN);

    assertThat(table.notes())
        .containsExactly(
            "Row 1 gives no posts, and was skipped: \"Recruitment to faculty posts\".",
            "The header is in row 3.",
            "The totals in row 30 agree with the other rows, and were not counted.");
    assertThat(table.rows().get(0).place()).isEqualTo(file + ", row 4");
    assertThat(describe(table.rows().get(1)))
        .isEqualTo("ANAESTHESIOLOGY/Assistant Professor 4 {UR=1, SC=1, OBC=1, EWS=1}");
  }

  private void inEveryKindOfFile(String typed, Consumer<Path> check) throws IOException {
    List<List<String>> cells = cells(sample("typed/" + typed));
    check.accept(SAMPLES.resolve("typed/" + typed));
    check.accept(file(workbook(book -> fill(book.newWorksheet("Posts"), cells))));
    check.accept(file("<!DOCTYPE html><title>Posts</title>" + htmlTable(cells)));
  }
}
