package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.rosterbook.cli.Cli.fine;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.PostsTable.Column;
import org.rosterbook.intake.Reading;
import org.rosterbook.intake.file.TypedRows;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.BadInputException;
import org.rosterbook.register.Known;
import org.rosterbook.register.NameMatcher;
import org.rosterbook.register.NameQuestion;
import org.rosterbook.register.TableSource;

/** Rows with no file, the total that checks them, and the values in which they are shown. */
class TypedPostsTest {
  private static final Known KNOWN =
      new Known(List.of("UR", "SC", "ST", "OBC", "EWS"), "UR", List.of(), List.of());
  private static final List<String> HEADER = List.of("department", "cadre", "vacancies");

  @TempDir Path folder;

  private static Reading read(String text) {
    return TableSource.typed("typed rows", text, List.of()).examine(KNOWN, List.of());
  }

  private static PostsTable posts(String text) {
    return PostsTable.of(read(text).table(), KNOWN.categories());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Law\tProfessor\t2\r\nArt, Craft, Dance, Music, Film\tProfessor\t1\r\n",
        "\nLaw, Professor, 2\n\"Art, Craft, Dance, Music, Film\", Professor, 1",
        "Law   Professor  2\nArt, Craft, Dance, Music, Film  Professor  1",
        "Post|Subject|No. of posts\nProfessor|Law|2\nProfessor|Art, Craft, Dance, Music, Film|1"
      })
  void pastedRowsAreReadWithOrWithoutTheirHeader(String text) {
    assertThat(posts(TypedRows.pasted(text, HEADER)).lines())
        .map(line -> line.department() + "/" + line.cadre() + "/" + line.posts())
        .containsExactly("Law/Professor/2", "Art, Craft, Dance, Music, Film/Professor/1");
  }

  @Test
  void bareRowsOfAnotherWidthAreNotGuessedAt() {
    assertThat(read(TypedRows.pasted("Law,Professor,2,1", HEADER)).doubts()).isNotEmpty();
  }

  @Test
  void aMethodTakesOverOnlyTheCategoriesOfNewPosts() {
    PostsTable posts =
        posts(
                "department,cadre,kind,UR,SC,ST,PwBD (extra)\n"
                    + "Law,Professor,backlog,0,0,1,0\nLaw,Professor,new,2,1,0,1")
            .leavingToMethod("Professor"::equals);

    assertThat(posts.columns())
        .map(Column::heading)
        .containsExactly("ST", "posts", "PwBD extra", "total");
    assertThat(posts.columns()).map(posts::foot).containsExactly(null, 4, 1, 5);
    assertThat(posts.columns()).map(posts.only(Kind.BACKLOG)::foot).containsExactly(1, 1, 0, 1);
  }

  @Test
  void aPrintedTotalChecksTheRows() {
    Path table =
        Cli.write(folder.resolve("t.csv"), "department,cadre,UR,PwBD (extra)\nLaw,Professor,4,1");

    assertThat(fine("read", table, "--printed-total", 5)).contains("printed total of 5.");
    assertThat(fine("read", table, "--printed-total", 4)).contains("of 4, without the extra PwBD");
    assertThat(Cli.run("read", table, "--printed-total", 6).err())
        .contains("the rows add up to 5, but the printed total is 6");
    assertThat(Cli.run("read", table, "--printed-total", "six").err())
        .contains("a number of posts");
  }

  @Test
  void aNameThatTookInItsNeighboursBracketIsAskedAboutLater() {
    String wrong = "Centre for Farming (Food Processing) (Trade)";
    NameMatcher names = new NameMatcher(List.of(), List.of(), List.of(), List.of());
    names.admit(List.of(new NameMatcher.Typed(wrong, "B4")), List.of());
    List<NameMatcher.Typed> later =
        List.of(
            new NameMatcher.Typed("Centre for Farming (Food Processing)", "B3"),
            new NameMatcher.Typed("Farming (Trade)", "B4"));

    BadInputException asked =
        catchThrowableOfType(BadInputException.class, () -> names.admit(later, List.of()));

    assertThat(asked.problems())
        .map(problem -> problem.detail(NameQuestion.class).orElseThrow())
        .containsExactly(
            new NameQuestion(NameQuestion.Subject.DEPARTMENT, "Farming (Trade)", wrong));
  }
}
