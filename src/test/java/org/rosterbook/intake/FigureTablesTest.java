package org.rosterbook.intake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.Corrections;
import org.rosterbook.io.Input;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;

/** In the tables here, a semicolon ends a row. */
class FigureTablesTest {
  private static final String PLAIN = "cadre,category,sanctioned,filled;";
  private static final String STAFF =
      "cadre,category,sanctioned,filled,vacant;Professor,UR,17,19,-2;Professor,SC,6,2,4";

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN + "Professor,General,17,19;Professor,SC,6,2",
        STAFF,
        "Post,Category,Sanctioned,Existing,Vacant;Professor,GEN,17,19,0;,SC,6,2,4;Total,,23,21,4",
        "Post,Category,Sanctioned,In position,Vacant;Prof.,UR,17,19,Nil;,SC,6,2,4;,Total,23,21,2",
        "cadre,category,sanctioned,vacant;Professor,UR,17,\u22122;Professor,SC,6,4",
        "cadre,category,filled,vacant;Professor,UR,19,(-2);Professor,SC,2,4",
        "संवर्ग,श्रेणी,स्वीकृत पद,भरे गए पद,रिक्त पद;प्रोफेसर,अनारक्षित,१७,१९,-२;प्रोफेसर,अनुसूचित"
            + " जाति,६,२,४",
        "As on 1.4.2026;Name of Post,Sanctioned,,,Existing,,;,GEN,SC,Total,GEN,SC,Total;"
            + "Professor,17,6,23,19,2,21;Total,17,6,23,19,2,21;Source: annual report",
        "Post,UR,,SC,;,Sanctioned,Filled,Sanctioned,Filled;Professor,17,19,6,2",
        "Post,UR sanctioned,UR filled,SC sanctioned,SC filled;Professor,17,19,6,2",
        "Post,Status,UR,SC,Total;Professor,Sanctioned,17,6,23;,Filled,19,2,21",
        "Post,Status,UR,SC,Total;Professor,Total sanctioned,17,6,23;,Filled,19,2,21",
        "Post,Total sanctioned,,,Filled,;,UR,SC,Total,UR,SC;Professor,17,6,23,19,2",
        "Category,Professor,;,Sanctioned,Filled;UR,17,19;SC,6,2",
        "Professor;Category,Total sanctioned (A),No. of posts filled (B),%"
            + " vacant;UR,17,19,0;SC,6,2,66.7",
        "Sanctioned posts;Post,UR,SC;Professor,17,6;Filled posts;Post,UR,SC;Professor,19,2",
        "S.No.,Post,Category,Sanctioned,Filled as on 01.04.2026;1,2,3,4,5;1,Professor,UR,17,19;"
            + "2,Professor,SC,6,2;Total,,,23,21",
        "department,cadre,category,sanctioned,filled;Law,Professor,UR,10,12;Law,Professor,SC,6,2;"
            + "Urdu,Professor,UR,7,7",
        "Post,Sanctioned,,,Filled,,;,UR,SC,EWS,UR,SC,EWS;Professor,17,6,NA,19,2,",
      })
  void readsTheSameStaffingInEachLayout(String table) {
    assertThat(read(Topic.STAFFING, table)).isEqualTo(STAFF);
  }

  @ParameterizedTest
  @EnumSource
  void readsAMergedHeaderInEachKindOfFile(TableFormat format) {
    Drawing drawing =
        Drawing.of("Post|Sanctioned||Existing|", "|GEN|SC|GEN|SC", "Professor|17|6|19|2")
            .merge(0, 0, 1, 0)
            .merge(0, 1, 0, 2)
            .merge(0, 3, 0, 4);
    assertThat(plain(examine(Topic.STAFFING, format.write(drawing)))).isEqualTo(STAFF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cadre,category,sanctioned,filled,vacant;Professor,SC,6,2,3 | cell E2: Professor SC: expected 4 vacant, from 6 sanctioned and 2 filled, found 3
          cadre,category,sanctioned,vacant;Professor,SC,6,7          | expected at most the 6 posts sanctioned, found 7
          category,sanctioned,filled;SC,6,2                          | add [cadre] NAME
          cadre,category,posts,filled;Professor,SC,6,2               | add [column] C=MEANING
          cadre,category,sanctioned,filled,women;Professor,SC,6,2,1  | add [column] E=ignore
          Post,UR,SC;Professor,17,6                                  | says what it counts
          +Professor,SC,6,-1                                         | expected 0 or more
          +Professor,SC,6,2*                                         | expected a whole number
          +Professor,SC,6,1.5                                        | expected a whole number
          +Professor,SC,6,2000000                                    | expected a whole number
          +Professor,SC/ST,6,2                                       | expected one of the categories
          +Professor,SC*,6,2                                         | expected one of the categories
          +Professor,Minority,6,2                                    | add [rows] 1,3-
          +Professor (Law),SC,6,2                                    | expected a cadre and nothing else
          +Professor,SC,6,2;Professor,SC,3,1                         | add [add repeats]
          +Professor,SC,6,2;Professor,ST,3,1;Total,,10,3             | cell C4: expected 9
          +Professor,SC,6,2;Professor,ST,3,1;,,9,3                   | cell A4: expected a label
          Professor;category,sanctioned,filled;SC,6,2;ST;,6,2       | cell A5: expected a label
          +Professor,SC,6,2;Total teaching,SC,6,2                    | which may be either
          +Professor,SC,6,2;On contract;Lecturer,SC,3,1              | row 3: expected figures, or a heading
          +                                                          | expected figures under headings
          """)
  void refusesWhatItCannotBeSureOf(String table, String message) {
    assertThat(read(Topic.STAFFING, table.replaceFirst("^\\+", PLAIN))).contains(message);
  }

  @Test
  void aHeadingEndsTheRunOfTheCadreAboveIt() {
    assertThat(read(Topic.STAFFING, PLAIN + "Professor,SC,6,2;Associate Professor;,ST,3,1"))
        .endsWith("Professor,SC,6,2,4;Associate Professor,ST,3,1,2");
  }

  @Test
  void correctionsSettleAnyTable() {
    assertThat(
            read(
                Topic.STAFFING,
                "Group,Allowed,Serving,Women;UR,17,19*,3;SC,6,2,1;Foreign,1,1,0",
                Input.CADRE.with("Professor"),
                Input.COLUMN.with("A=category"),
                Input.COLUMN.with("B=sanctioned"),
                Input.COLUMN.with("C=filled"),
                Input.COLUMN.with("D=ignore"),
                Input.CELL.with("C2=19"),
                Input.ROWS.with("2-3")))
        .isEqualTo(STAFF);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PwD,1,0;,Total,7,2 | PwBD (extra)
          PwD,1,0;,Total,6,2 | PwBD (inside)
          PwBD,1,0           | PwBD (extra)
          PwBD (inside),1,0  | PwBD (inside)
          """)
  void theTotalOrTheLabelTellsWherePwbdPostsStand(String rows, String label) {
    assertThat(read(Topic.STAFFING, PLAIN + "Professor,SC,6,2;Professor," + rows))
        .endsWith("Professor," + label + ",1,0,1");
  }

  @Test
  void thePlainTableKeepsTheOptionalFiguresAndReadsAsItself() {
    String plain =
        "cadre,category,sanctioned,filled,vacant,by reservation,backlog;"
            + "Professor,UR,17,17,0,,;Professor,SC,6,3,3,2,1";
    assertThat(read(Topic.STAFFING, plain)).isEqualTo(plain);
    assertThat(
            read(
                Topic.STAFFING,
                "Post,Category,Sanctioned,Filled,Filled by reservation,Backlog vacancies;"
                    + "Professor,UR,17,17,,;Professor,SC,6,3,2,1"))
        .isEqualTo(plain);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "cadre,department,category,appointed,none_suitable,no_applicant,other;Professor,Law,OBC,1,2,0,1",
        "Department,Post,Category,Advertised,Filled,NFS,No applicants,Others,Total;"
            + "Law,Professor,Other Backward Classes,5,1,2,,1,4",
        "विभाग,पद,श्रेणी,नियुक्त,कोई उपयुक्त नहीं,कोई आवेदक नहीं,अन्य;Law,प्रोफेसर,अन्य पिछड़ा"
            + " वर्ग,1,2,-,1",
      })
  void readsOutcomes(String table) {
    assertThat(read(Topic.OUTCOME, table))
        .isEqualTo(
            "cadre,department,category,appointed,none suitable,no"
                + " applicant,other;Professor,Law,OBC,1,2,0,1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          cadre,category,advertised,appointed,NFS;Professor,SC,2,1,2    | expected at most 2 outcomes
          cadre,category,appointed,NFS,total;Professor,SC,1,2,4         | expected 3
          cadre,category,appointed,NFS;Professor,SC,NA,2                | add [cell] C2=POSTS
          cadre,category,No. applicants,appointed;Professor,SC,9,1      | expected a heading such as
          cadre,category,No. of applicants,appointed;Professor,SC,9,1   | expected a heading such as
          cadre,category,not filled,appointed;Professor,SC,9,1          | expected a heading such as
          cadre,category,to be filled,NFS;Professor,SC,1,2              | expected at most 1 outcomes
          cadre,department,category,appointed;Professor,Law,SC,1;Professor,,ST,1 | may mean the one above or all
          """)
  void refusesDoubtfulOutcomes(String table, String message) {
    assertThat(read(Topic.OUTCOME, table)).contains(message);
  }

  private static String read(Topic topic, String table, Input.Mention... corrections) {
    return plain(examine(topic, table.replace(';', '\n').getBytes(UTF_8), corrections));
  }

  private static FigureReading examine(Topic topic, byte[] content, Input.Mention... corrections) {
    return TableReader.examineFigures(
        new TableFile("t", content),
        topic,
        new TableReader.Options(
            Shares.CENTRAL.categories(), "UR", new Corrections(List.of(corrections)), null, null));
  }

  /** The plain table, or else the refusals. */
  private static String plain(FigureReading reading) {
    Stream<String> lines =
        reading.marked().doubts().isEmpty()
            ? reading.table().plain().stream().map(cells -> String.join(",", cells))
            : reading.marked().problems().stream().map(Object::toString);
    return lines.collect(Collectors.joining(";"));
  }
}
