package org.rosterbook.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.list.Lists;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.io.BadInputException;

class DamagedTablesIT extends TableFixture {
  private static final String STRAYS = "0123456789,,;;\t\n\n\"\"()-*#. +aUS<>/=१\0";
  private static final int TRIALS = Integer.getInteger("trials", 300);

  private final Random random = new Random(2019);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "typed/title-and-totals.csv", "typed/two-row-header.csv", "typed/hindi-headers.txt",
        "typed/worded-cells.csv", "typed/row-per-post.csv", "adverts/delhi-university-2025.csv"
      })
  void damageIsReadOrRefusedAndNeverCrashes(String name) throws IOException {
    String table = sample(name);
    List<String> forms = List.of(table, table, htmlTable(cells(table)));
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      String text = forms.get(trial % forms.size());
      for (int slips = 1 + random.nextInt(4); slips > 0; slips--) {
        text = damage(text, random.nextBoolean() ? 150 : text.length());
      }
      Path file = file(text);
      Optional<VacancyTable> read = unlessRefused(() -> vacancies(file, PLAIN));
      refused += read.isEmpty() ? 1 : 0;
      for (VacancyTable.Row row : read.map(VacancyTable::rows).orElse(List.of())) {
        assertThat(row.categories().values().stream().mapToInt(count -> count).sum())
            .isIn(0, row.posts());
      }
    }
    assertThat(refused).isBetween(1, TRIALS - 1);
  }

  /** Every figure of this table is under a row's total and a column's. */
  @Test
  void oneSlipNeverChangesACountThatTotalsCover() throws IOException {
    String table = sample("typed/title-and-totals.csv");
    List<String> expected = counts(vacancies(file(table), PLAIN));
    int read = 0;
    for (int trial = 0; trial < 5 * TRIALS; trial++) {
      String text = trial % 10 == 0 ? dropOrRepeatALine(table) : damage(table, table.length());
      Optional<VacancyTable> found = unlessRefused(() -> vacancies(file(text), PLAIN));
      if (found.isPresent()) {
        assertThat(counts(found.get())).as(text).isEqualTo(expected);
        read++;
      }
    }
    assertThat(read).isPositive();
  }

  /** A slip in a row's number moves the row, so only the order may change. */
  @Test
  void aDamagedWorkbookIsRefusedOrKeepsItsCounts() throws IOException {
    List<List<String>> cells = cells(sample("typed/title-and-totals.csv"));
    byte[] book =
        workbook(empty -> fill(empty.newWorksheet("Posts"), cells).range(0, 0, 0, 8).merge());
    List<String> expected = counts(vacancies(file(book), PLAIN));
    for (int trial = 0; trial < TRIALS; trial++) {
      byte[] damaged = book.clone();
      damaged[random.nextInt(damaged.length)] = (byte) random.nextInt();
      Path file =
          file(
              trial % 2 == 0
                  ? damaged
                  : rewrite(book, xml -> random.nextInt(4) == 0 ? damage(xml, xml.length()) : xml));
      assertThat(unlessRefused(() -> counts(vacancies(file, PLAIN))).orElse(expected))
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void aDamagedRosterHasItsOwnCategoriesOrIsRefused() {
    String roster = "point,category\n1,UR\n2,SC\n3,UR\n4,OBC\n";
    for (int trial = 0; trial < TRIALS; trial++) {
      Path file = file(damage(roster, roster.length()).getBytes(UTF_8));
      unlessRefused(() -> Lists.roster(TableFile.read(file), CENTRAL, "UR"))
          .ifPresent(read -> assertThat(read).containsExactly("UR", "SC", "UR", "OBC"));
      unlessRefused(() -> Lists.names(TableFile.read(file)))
          .ifPresent(names -> assertThat(names).isNotEmpty());
    }
  }

  private static List<String> counts(VacancyTable table) {
    return table.rows().stream()
        .map(row -> row.kind() + " " + row.posts() + " " + row.categories() + row.pwbdExtra())
        .toList();
  }

  private static <T> Optional<T> unlessRefused(Supplier<T> reading) {
    try {
      return Optional.of(reading.get());
    } catch (BadInputException refused) {
      return Optional.empty();
    }
  }

  /** Drops, adds or changes one character among the first so many. */
  private String damage(String text, int reach) {
    int at = random.nextInt(Math.min(reach, text.length()));
    int way = random.nextInt(3);
    String stray = way == 0 ? "" : String.valueOf(STRAYS.charAt(random.nextInt(STRAYS.length())));
    return text.substring(0, at) + stray + text.substring(way == 1 ? at : at + 1);
  }

  private String dropOrRepeatALine(String text) {
    List<String> lines = text.lines().toList();
    String line = lines.get(random.nextInt(lines.size()));
    return text.replace(line, random.nextBoolean() ? "" : line + "\n" + line);
  }
}
