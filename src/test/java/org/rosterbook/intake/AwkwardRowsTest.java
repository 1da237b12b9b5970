package org.rosterbook.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.io.BadInputException;

/** The same rows in a table of vacancies, of staffing and of outcomes. A ¶ ends a line. */
class AwkwardRowsTest {
  private enum TableKind {
    VACANCIES("Vacancies"),
    STAFFING("Sanctioned"),
    OUTCOME("Appointed");

    final String heading;

    TableKind(String heading) {
      this.heading = heading;
    }
  }

  /** The answer is the sum of the last column, or words of the question. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,हिंदी,Professor,SC,1¶2,योग,Professor,SC,1                      | 2
          1,हिंदी,Professor,SC,1¶2,Law,Professor,SC,2¶,योग,,,3             | 3
          1,Law,Professor,SC,1¶2,Total Quality Management,Professor,SC,1  | 2
          1,Law,Professor,SC,1¶2,Art,Professor,SC,2¶Total,,,,3            | 3
          1,Law,Professor,SC,1¶2,Art,Professor,SC,2¶,Total of Arts,,,3    | 3
          (1),(2),(3),(4),(5)¶1,Law,Professor,SC,2                        | 2
          1,Law,Professor,SC,1¶2,Art,-do-,SC,2                            | 3
          1,Law,Prof. (Level 14),SC,1¶2,Art,प्रोफेसर,SC,२                  | 3
          1,Law,Professor,SC,1¶Page 1 of 2¶@¶2,Art,Professor,SC,2         | 3
          Professor¶1,Law,,SC,1¶2,Art,,SC,2                               | 3
          1,Law,Professor,SC,1¶* Subject to approval¶Registrar            | 1
          1,Law,Proffessor,SC,1                                           | may be misspelt
          1,Law,Professor (Contractual),SC,1                              | a cadre and nothing else
          1,Law,Professor,SC,2¶,of which women,Professor,SC,1             | another row already has
          1,Law,Professor,SC,2¶,Law,जिनमें महिलाएँ,SC,1                      | another row already has
          1,Law*,Professor,SC,1                                           | a mark means
          1,Law,Professor,SC,1*¶2,Art,Professor,SC,2*                     | 2 cells have this mark
          1,Law,Professor,SC,1¶2;Art;Professor;SC;2                       | a row of posts in one cell
          1,Law,Professor,SC,1¶2,Application fee,Professor,SC,500         | expected a department
          1,Law,Professor,SC,1¶2,Art,Professor,SC,2¶Total,,,,4            | another figure is wrong
          """)
  void everyKindOfTableTakesThemAlike(String rows, String answer) {
    for (TableKind kind : TableKind.values()) {
      String header = "S.No.,Department,Cadre,Category," + kind.heading;
      String table = (header + "¶" + rows.replace("@", header)).replace('¶', '\n');
      String read = read(kind, new TableFile("t", table.getBytes(UTF_8)));
      if (answer.matches("\\d+")) {
        assertThat(read).as("%s", kind).isEqualTo(answer + " of [Professor]");
      } else {
        assertThat(read).as("%s", kind).contains(answer);
      }
    }
  }

  private static String read(TableKind kind, TableFile file) {
    try {
      if (kind == TableKind.VACANCIES) {
        List<VacancyTable.Row> rows = TableReader.examine(file, TableFixture.PLAIN).table().rows();
        return rows.stream().mapToInt(VacancyTable.Row::posts).sum()
            + " of "
            + rows.stream().map(VacancyTable.Row::cadre).distinct().toList();
      }
      Topic topic = Topic.valueOf(kind.name());
      FigureTable table = TableReader.examineFigures(file, topic, TableFixture.PLAIN).table();
      return table.totals().get(topic.measures().get(0))
          + " of "
          + table.rows().stream().map(FigureTable.Row::cadre).distinct().toList();
    } catch (BadInputException refused) {
      return refused.getMessage();
    }
  }
}
