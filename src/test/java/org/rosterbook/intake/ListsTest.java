package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.list.Lists;

/** In the lists of these tests, a ¶ ends a line. */
class ListsTest extends TableFixture {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "point,category¶1,UR¶2,OBC¶3,SC",
        "Model roster¶Category;Roster Point;Remarks¶S.C.;03;¶Gen.;01;first¶OBC-NCL;02;",
        "1\tUR¶2\tobc¶३\tअनुसूचित जाति",
        "<table><tr><th>Point<th>Category<tr><td>1.<td>UR<tr><td>2.<td>OBC<tr><td>3.<td>SC"
      })
  void aRosterIsReadByPoint(String list) {
    assertThat(Lists.roster(TableFile.read(file(list.split("¶", -1))), CENTRAL, "UR"))
        .containsExactly("UR", "OBC", "SC");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          1,UR¶3,SC      | t: expected a row for point 2
          1,UR¶1,SC      | t, cell A3: expected each point once
          0,UR           | t, cell A2: expected a point from 1
          1,XY           | t, cell B2: expected one of UR, SC, ST, OBC, EWS
          1,SC*          | t, cell B2: expected one of
          1,UR (PwBD)    | t, cell B2: expected one of
          1,UR,2,SC      | t, row 2: expected no more cells than the header has
          ,              | t: expected a row for point 1
          """)
  void aFaultyRosterIsRefused(String rows, String message) {
    assertThat(
            refusalOf(
                () ->
                    Lists.roster(
                        TableFile.read(file(("point,category¶" + rows).split("¶", -1))),
                        CENTRAL,
                        "UR")))
        .startsWith(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Law¶Music, Dance & Drama¶3D Design",
        "Department¶Law¶¶Music, Dance & Drama¶3D Design",
        "Law,,¶\"Music, Dance & Drama\",,¶3D Design,,",
        "1. Law¶2. Music, Dance & Drama¶3. 3D Design",
        "1,Law¶2,Music, Dance & Drama¶3,3D Design",
        "1,Law¶2,\"Music, Dance & Drama\"¶3,3D Design",
        "Order of departments¶S.No.;Name of the Department;Code¶1;Law;7¶2;Music, Dance &"
            + " Drama;8¶3;3D Design;9"
      })
  void namesMayHoldCommas(String list) {
    assertThat(Lists.names(TableFile.read(file(list.split("¶", -1)))))
        .containsExactly("Law", "Music, Dance & Drama", "3D Design");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Law¶Art¶LAW                   | t, row 3: row 1 already lists
          2. Law¶1. Art                 | t, row 1: expected the serial number 1
          2,Law¶1,Art                   | t, row 1: expected the serial number 1
          No,Department¶2,Law¶1,Art     | t, row 2: expected the serial number 1
          No,Department¶1,Music, Dance  | t, row 2: expected no more cells
          Law¶Art¶Department¶Music      | t, row 3: expected this heading above all the names
          Department                    | t: expected 1 to 5000 departments
          """)
  void aDoubtfulListOfNamesIsRefused(String list, String message) {
    assertThat(refusalOf(() -> Lists.names(TableFile.read(file(list.split("¶", -1))))))
        .startsWith(message);
  }

  @Test
  void listsComeFromWorkbooksToo() throws IOException {
    List<List<String>> cells = cells("Department,Cadre,Point\nLaw,Asst. Prof.,14");
    Path book = file(workbook(empty -> fill(empty.newWorksheet("A"), cells)));

    assertThat(Lists.names(TableFile.read(book))).containsExactly("Law");
    assertThat(Lists.starts(TableFile.read(book)))
        .containsExactly(
            new Lists.Start("Law", "Assistant Professor", 14, book + ", sheet \"A\", row 2"));
  }

  @Test
  void aStartIsGivenOnce() {
    assertThat(
            refusalOf(
                () ->
                    Lists.starts(
                        TableFile.read(
                            file("department,cadre,point", "Law,Professor,1", "LAW,Prof.,2")))))
        .startsWith("t, row 3: row 2 already gives this department and cadre");
  }
}
