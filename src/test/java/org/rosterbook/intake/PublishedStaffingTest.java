package org.rosterbook.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.Input;

/** Statements that say only a part of what they could. In these tables a semicolon ends a row. */
class PublishedStaffingTest {
  private static final String HEADER = "cadre,category,sanctioned,filled";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +;Professor,SC,6,                                                     | Professor,SC,6
          +;Professor,SC,6,NA;Professor,ST,3,1                                  | Professor,SC,6,,;Professor,ST,3,1,2
          +;Professor,SC,,;Professor,ST,3,1                                     | Professor,ST,3,1,2
          +;Professor,,20,12;Professor,SC,3,1;Reader,,5,                        | Professor,,20,12,8;Professor,SC,3,1,2;Reader,,5,,
          +;Professor,UR,5,4;Professor,SC,3,1;Professor,Total,8,5               | Professor,UR,5,4,1;Professor,SC,3,1,2
          +;Professor,UR,,4;,SC,,1;Total,,8,5                                   | Professor,,8,5,3;Professor,UR,,4,;Professor,SC,,1,
          +;Professor,UR,,4;,Total,8,4;Reader,UR,,2;,Total,3,2;Total,,11,6      | Professor,,8,4,4;Professor,UR,,4,;Reader,,3,2,1;Reader,UR,,2,
          +;Professor,UR,,4;Reader,UR,,2;,Total,11,6                            | Professor,UR,4;Reader,UR,2
          Post,Sanctioned,Filled,,;,,UR,SC,Total;Professor,20,9,3,12            | Professor,,20,12,8;Professor,UR,,9,;Professor,SC,,3,
          Post,Sanctioned,Filled (Regular);Professor,20,12;Reader,5,5;Total,25,17 | Professor,,20,12,8;Reader,,5,5,0
          Department,Post,Sanctioned,Filled;Law,Professor,2,1;Art,Professor,3,3 | Professor,,5,4,1
          Department,Post,Sanctioned,Filled;Law,Professor,2,1;Art,Professor,3,  | Professor,,5
          Vacant posts;Post,SC,ST,Total;Professor,6,4,10                        | Professor,SC,6;Professor,ST,4
          Strength of Assistant Professors in 2031;Category,Sanctioned,Filled;SC,6,2 | Assistant Professor,SC,6,2,4
          Post,Sanctioned,Filled,,,;,,Male,Female,Others,Total;Professor,9,4,2,0,6 | Professor,,9,6,3
          ,Reader,,;,Male,Female,Total;Sanctioned,10,,;Recruited,4,2,6;Yet to Recruit,4,, | Reader,,10,6,4
          ,Reader,,;,Male,Female,Total;Sanctioned,10,10,10;Recruited,4,2,       | Reader,,10,6,4
          Post,Sanctioned,Filled;Tutor,1,1;Reader,2,1;Professor,3,2             | Tutor,,1,1,0;Reader,,2,1,1;Professor,,3,2,1
          ,Teaching,Non-teaching;Sanctioned,9,20;Filled,6,15                    | Teaching,,9,6,3;Non-Teaching,,20,15,5
          """)
  void recordsWhatIsKnownAndReadsItBack(String table, String rows) {
    List<List<String>> plain = examine(table).table().plain();

    assertThat(joined(plain.subList(1, plain.size()))).isEqualTo(rows);
    assertThat(examine(joined(plain)).table().plain()).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          +;Professor,,4,1;Professor,SC,6,1                                | expected at least the 6 (sanctioned)
          +;Professor,UR,,4;Professor,SC,,1;Professor,Total,8,6            | the table leaves out, add [cell] B4=
          +;Professor,UR,9,4;Professor,SC,,1;Professor,Total,8,5           | expected at least 9
          +;Professor,UR,,4;,Total,8,4;Reader,UR,,2;,Total,3,2;Total,,12,6 | cell C6: expected 11
          +;Professor,,4,1;Professor,,3,1;Reader,,2,1;Reader,,2,2          | add [add repeats]
          cadre,category,vacant;Professor,SC,-1                            | expected 0 or more
          Post,Sanctioned,Filled,,;,,Male,Female,Total;Professor,9,4,2,7   | expected 6, the sum of the genders
          Post,Sanctioned,Filled,,;,,Male,Female,Total;Professor,9,4,,     | expected 4, the sum of the genders
          Post,Sanctioned,Filled,,;,,Male,Female,Total;Professor,9,4,4,4   | expected 8, the sum of the genders
          Post,Sanctioned,Filled;Professor,9,4;Reader,5,5;Teaching staff,14,9 | row 4: the figures of "Teaching staff" are the sums
          Post,Sanctioned,Filled;Faculty,14,9;Professor,9,4;Reader,5,5     | row 2: the figures of "Faculty" are the sums
          Category,Proffessor,;,Sanctioned,Filled;SC,4,1                   | add [cell] B1=Professor
          Post,Sanctioned,Filled (Contract);Professor,9,4                  | expected a heading such as
          Department,Post,Category,Filled;Law,Reader,SC,1;Art,Reader,,3    | cannot be added up
          Post,Sanctioned,Filled,Vacant;Professor,9,4,2;Reader,9,4,1       | 2 rows do not agree with column D
          """)
  void refusesFiguresThatDisagree(String table, String message) {
    assertThat(examine(table).marked().problems()).singleElement().asString().contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "University,Post,Sanctioned,Filled;Hill University,Reader,9,4;Lake"
            + " University,Reader,5,3;,Professor,2,1;Total,,16,8",
        "Institute,Post,Sanctioned,Filled;Hill University,Reader,9,4;,Total,9,4;Lake"
            + " University,Reader,5,3;,Professor,2,1;,Total,7,4;,Total,16,8",
        "Name,Post,Sanctioned,Filled;Hill University,Reader,9,4;Lake"
            + " University,Reader,5,3;,Professor,2,1",
        "Hill University;Post,Sanctioned,Filled;Reader,9,4;Lake"
            + " University;Reader,5,3;Professor,2,1;Grand Total,16,8"
      })
  void readsOneOfSeveralInstitutions(String table) {
    List<Remedy> choices = examine(table).marked().doubts().get(0).remedies();

    assertThat(choices.get(0).corrections())
        .containsExactly(Input.TABLE_INSTITUTION.with("Hill University"));
    assertThat(joined(examine(table, choices.get(0).corrections().get(0)).table().plain()))
        .endsWith("vacant;Reader,,9,4,5");
    assertThat(joined(examine(table, choices.get(1).corrections().get(0)).table().plain()))
        .endsWith("vacant;Reader,,5,3,2;Professor,,2,1,1");
    assertThat(examine(table, Input.TABLE_INSTITUTION.with("Sea University")).marked().problems())
        .singleElement()
        .asString()
        .contains("found \"Sea University\"", "Lake University");
  }

  @Test
  void aTotalIsNeverTakenForACadreThatHasNoRows() {
    Input.Mention other = Input.CADRE.with("Professor");

    assertThat(joined(examine("+;Reader,SC,6,2;Total,,6,2", other).table().plain()))
        .endsWith("vacant;Reader,SC,6,2,4");
    assertThat(examine("+;Reader,SC,6,2;Total,,7,2", other).marked().problems())
        .singleElement()
        .asString()
        .contains("expected 6");
  }

  @Test
  void aPersonTooManyInOneCategoryFillsNoPostInAnother() {
    assertThat(examine("+;Professor,UR,5,7;Professor,SC,6,2").table().totals())
        .isEqualTo(Map.of(Measure.SANCTIONED, 11, Measure.FILLED, 9, Measure.VACANT, 4));
    assertThat(examine("cadre,category,vacant;Professor,SC,6").table().totals())
        .isEqualTo(Map.of(Measure.VACANT, 6));
  }

  private static FigureReading examine(String table, Input.Mention... corrections) {
    byte[] content = table.replace("+", HEADER).replace(';', '\n').getBytes(UTF_8);
    return TableReader.examineFigures(
        new TableFile("t", content), Topic.STAFFING, TableFixture.corrected(corrections));
  }

  private static String joined(List<List<String>> rows) {
    return rows.stream().map(cells -> String.join(",", cells)).collect(Collectors.joining(";"));
  }
}
