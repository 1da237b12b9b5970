package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.list.Lists;
import org.rosterbook.io.Limits;

class TableLimitsTest extends TableFixture {
  private static final String HEADER = "department,cadre,vacancies";

  @Test
  void departmentsAndCadres() {
    atAndPast(Limits.DEPARTMENTS, at -> "D" + at + ",Professor,1", "at most 5000 departments");
    atAndPast(Limits.CADRES, at -> "Law,Grade " + at + ",1", "at most 50 cadres");
    assertThat(
            refusalOf(
                () ->
                    Lists.names(
                        TableFile.read(file(rows(Limits.DEPARTMENTS + 1, at -> "D" + at))))))
        .contains("1 to 5000 departments");
  }

  @Test
  void posts() {
    assertThat(refusal(HEADER, "Law,Professor,10001"))
        .isEqualTo("t, row 2: expected at most 10000 posts in a row, found 10001");
    atAndPast(100, at -> "D" + at + ",Professor," + Limits.POSTS_IN_A_ROW, "at most 1000000 posts");
  }

  @Test
  void namesAndPoints() {
    assertThat(read(HEADER, "a".repeat(Limits.NAME_LENGTH) + ",Professor,1")).hasSize(1);
    assertThat(refusal(HEADER, "a".repeat(Limits.NAME_LENGTH + 1) + ",Professor,1"))
        .contains("cell A2: expected 1 to 200 characters");
    assertThat(
            Lists.roster(
                TableFile.read(file(rows(Limits.ROSTER_POINTS, at -> at + ",UR"))), CENTRAL, "UR"))
        .hasSize(Limits.ROSTER_POINTS);
    assertThat(
            refusalOf(
                () ->
                    Lists.roster(
                        TableFile.read(file("point,category", "10001,UR")), CENTRAL, "UR")))
        .contains("a point from 1 to 10000");
  }

  private void atAndPast(int limit, IntFunction<String> row, String cause) {
    assertThat(read(HEADER, rows(limit, row))).hasSize(limit);
    assertThat(refusal(HEADER, rows(limit + 1, row))).contains(cause);
  }

  private static String rows(int count, IntFunction<String> row) {
    return IntStream.rangeClosed(1, count).mapToObj(row).collect(Collectors.joining("\n"));
  }
}
