package org.rosterbook.intake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Remedy;
import org.rosterbook.io.Input;
import org.rosterbook.testing.tables.CutPdf;
import org.rosterbook.testing.tables.CutPdf.Style;
import org.rosterbook.testing.tables.CutPdf.Tags;
import org.rosterbook.testing.tables.Drawing;
import org.rosterbook.testing.tables.TableFormat;

/** A page may break a table after any line. The truth is what the table gives as a web page. */
class PageBreaksTest {
  private static final int TRIALS = Integer.getInteger("trials", 2);
  private static final List<String> DEPARTMENTS =
      List.of(
          "Law",
          "Pottery",
          "Civil\nEngineering",
          "Centre for\nComparative\nLiterature",
          "Art and\nCraft",
          "Marine\nStudies");
  private static final List<String> CADRES =
      List.of("Professor", "Associate\nProfessor", "Assistant\nProfessor");

  private final Random random = new Random(2031);

  enum Layout {
    COUNTS,
    NUMBERED,
    ONE_COUNT,
    SPARSE,
    WORDED,
    SECTIONS,
    MERGED_DEPARTMENTS
  }

  @ParameterizedTest
  @EnumSource
  void everyBreakGivesTheTruePostsOrAQuestionThatLeadsToThem(Layout layout) {
    List<String> misread = new ArrayList<>();
    int unasked = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Drawing table = draw(layout);
      List<String> truth =
          posts(read(new TableFile("t", TableFormat.HTML.write(table)), List.of()));
      for (Tags tags : Tags.values()) {
        Style style = new Style(tags, trial % 2 == 1, random.nextBoolean(), random.nextBoolean());
        CutPdf whole = new CutPdf(table, style);
        for (int cut = whole.firstLineOfBody(); cut < whole.lines(); cut++) {
          TableFile file = new TableFile("t", new CutPdf(table, style).write(cut));
          Reading reading = read(file, List.of());
          unasked += reading.doubts().isEmpty() ? 1 : 0;
          if (!outcomes(file, reading).toList().contains(truth)) {
            misread.add(
                style
                    + " "
                    + reading.marked().problems()
                    + "\n"
                    + PlainTable.of(reading.marked().grid()));
          }
        }
      }
    }
    assertThat(misread).isEmpty();
    assertThat(unasked).isGreaterThan(4 * TRIALS);
  }

  @ParameterizedTest
  @EnumSource
  void aBreakBetweenRowsOfFiguresIsNotAskedAbout(Tags tags) {
    Drawing table =
        Drawing.of(
                "Department|Post|UR|SC|Total",
                "Law|Professor|1||1",
                "Backlog||||",
                "Art|Professor||2|2",
                "Music|Professor|3||3",
                "Total||4|2|6")
            .merge(2, 0, 2, 4);
    for (int cut = 1; cut < 6; cut++) {
      byte[] file = new CutPdf(table, new Style(tags, false, true, true)).write(cut);
      assertThat(read(new TableFile("t", file), List.of()).doubts()).as("line " + cut).isEmpty();
    }
  }

  @Test
  void theRestOfACadreIsNoHeadingInStaffingEither() {
    Drawing table =
        Drawing.of(
            "Post|Category|Sanctioned|Filled", "Associate\nProfessor|UR|5|4", "Professor|UR|3|1");
    byte[] file = new CutPdf(table, new Style(Tags.NONE, false, true, false)).write(2);

    List<Doubt> doubts =
        TableReader.examineFigures(new TableFile("t", file), Topic.STAFFING, TableFixture.PLAIN)
            .marked()
            .doubts();

    assertThat(doubts).hasSize(1);
    assertThat(doubts.get(0).remedies().get(0).corrections())
        .map(Input.Mention::value)
        .containsExactly("A2=Associate Professor", "A3=");
  }

  /** The posts that are read unasked, or else those to which some remedy leads. */
  private static Stream<List<String>> outcomes(TableFile file, Reading reading) {
    if (reading.doubts().isEmpty()) {
      return Stream.of(posts(reading));
    }
    return reading.doubts().get(0).remedies().stream()
        .map(Remedy::corrections)
        .filter(
            answer -> answer.stream().noneMatch(each -> each.toString().matches(".*=[A-Z]{4,}")))
        .map(answer -> read(file, answer))
        .filter(answered -> answered.doubts().isEmpty())
        .map(PageBreaksTest::posts);
  }

  private static Reading read(TableFile file, List<Input.Mention> answers) {
    return TableReader.examine(file, TableFixture.corrected(answers.toArray(Input.Mention[]::new)));
  }

  private static List<String> posts(Reading reading) {
    return PlainTable.of(PostsTable.of(reading.table(), List.of())).lines().toList();
  }

  private Drawing draw(Layout layout) {
    List<String> names = new ArrayList<>(DEPARTMENTS);
    Collections.shuffle(names, random);
    List<String> rows = new ArrayList<>();
    List<Drawing.Range> merges = new ArrayList<>();
    rows.add(
        switch (layout) {
          case COUNTS, SPARSE -> "Department|Post|UR|SC|Total";
          case NUMBERED, MERGED_DEPARTMENTS -> "S. No.|Department|Post|UR|SC";
          case ONE_COUNT -> "Post|Department|No. of\nposts";
          case WORDED -> "S. No.|Department|Professor|Assistant\nProfessor";
          case SECTIONS -> "Department|UR|SC";
        });
    for (int at = 0; at < 4; at++) {
      String name = names.get(at);
      String cadre = CADRES.get(random.nextInt(CADRES.size()));
      String serial = at + 1 + ".|";
      int open = 1 + random.nextInt(3);
      int reserved = random.nextInt(3);
      switch (layout) {
        case COUNTS ->
            rows.add(name + "|" + cadre + "|" + open + "|" + reserved + "|" + (open + reserved));
        case NUMBERED -> rows.add(serial + name + "|" + cadre + "|" + open + "|" + reserved);
        case ONE_COUNT -> rows.add(cadre + "|" + name + "|" + open);
        case SPARSE ->
            rows.add(
                name + "|" + cadre + (reserved > 0 ? "||" + open + "|" : "|" + open + "||") + open);
        case WORDED ->
            rows.add(serial + name + "|" + open + " UR\n1 SC|" + (reserved > 0 ? "1 OBC" : "-"));
        case SECTIONS -> {
          if (at % 2 == 0) {
            merges.add(new Drawing.Range(rows.size(), 0, rows.size(), 2));
            rows.add(CADRES.get(1 + at / 2) + "||");
          }
          rows.add(name + "|" + open + "|" + reserved);
        }
        case MERGED_DEPARTMENTS -> {
          merges.add(new Drawing.Range(rows.size(), 0, rows.size() + 1, 0));
          merges.add(new Drawing.Range(rows.size(), 1, rows.size() + 1, 1));
          rows.add(serial + name + "|Professor|" + open + "|0");
          rows.add("||Assistant\nProfessor|1|" + reserved);
        }
      }
    }
    return new Drawing(Drawing.of(rows.toArray(String[]::new)).rows(), merges, List.of(), 0, 0);
  }
}
