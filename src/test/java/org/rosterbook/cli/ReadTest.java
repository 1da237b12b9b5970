package org.rosterbook.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.testing.Tools;

/** The read command, and the table options of the others. In these tables a ¶ ends a line. */
class ReadTest {
  private static final Path LAYOUTS = Path.of("src/test/resources/tables/layouts");
  private static final Pattern SHELL_WORD = Pattern.compile("'([^']*)'|\"([^\"]*)\"|(\\S+)");

  @TempDir Path scratch;
  private Cli cli;

  @BeforeEach
  void start() {
    cli = new Cli(scratch);
  }

  /**
   * Each remedy is taken from the printed text, with a person's words for those in capitals. The
   * last field has the posts that each remedy gives, or a dash where its condition is false of the
   * table.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Department,Professor¶Law,2* SC                                | --cell 'B2=2 SC'             | 2 2 7
          Department,Professor¶Law,two                                  | --cell B2=2                  | 2 7
          Department,Professor¶Law,1 (SC) (BV)                          | --cell 'B2=1 (SC)'           | 1 7
          Department,Reader¶Law,2¶Application fee,500                   | --rows 1-2,4-                | 2 502
          Department,Reader,Remarks¶Law,2,¶Art,1,Post withdrawn         | --rows 1-2,4-                | 2 3
          Department,Post,UR,SC (BV)¶Law,Reader,1,2                     | --column 'D=SC backlog'      | 3 3 1
          Department,Reader¶Law,1¶Art,2¶G.T.,3                          | --cell A4=Total              | 3 6
          विभाग,आचार्य¶भौतिकी,2¶संस्कृत,1¶योग,3                                  | --cell A4=Total              | 6 3
          Department,Professor¶Law*,2                                   | --cell A2=Law                | 2 2
          Department,Professor¶Law,2¶Art,¶Gym,1                         | --cell B3=POSTS              | 10 3
          Department,Post,Posts¶Law,Reader,¶Art,Reader,1                | --cell C2=0                  | 1 8
          Department,Post,Posts¶Law,Reader,1¶,Professor,2               | --cell A3=Law                | 3
          Department,Reader¶Law,1¶Art,2¶,4                              | --rows 1-3,5-                | 7 3
          Department,Post,Posts¶Law,Reader,1¶Art,Reader,2¶Total,,4      | --cell C4=3                  | - 3
          Department,Post,Posts¶Law,Reader,1¶Total posts: 2             | --cell 'A3=Total: 1'         | - 1
          Department,Post,Posts¶Law,Reader,1¶Law,Reader,2               | --add-repeats                | 3 1
          Department,Post,Posts¶Law,Professor (Contractual),1           | --cell B2=Professor          | 1 1
          Department,Post,Posts¶Law,Reader,1¶Art;Reader;2               | --cell A3=                   | 1
          Department,Post,SC,Kind¶Law,Reader,1,old                      | --cell D2=new                | 1 1
          Department,Post,SC,Remarks¶Law,Reader,1,backlog               | --column D=kind              | 1 1
          Department,Post,UR,SC*¶Law,Reader,1,2                         | --column D=SC                | 3 1
          Department,Post,UR,Misc¶Law,Reader,1,2                        | --column D=CATEGORY          | 3 3 1
          Department,Openings,Others¶,Professor,Reader¶Law,1,-          | --column B=Professor         | 1 -
          Department,Post,Strength¶Law,Reader,4                         | --column C=vacancies         | 4 4 -
          Department,Post,UR,Gen¶Law,Reader,1,2                         | --column D=ignore            | 3 1 2
          Department,Post,UR,PwBD¶Law,Reader,2,1                        | --column 'D=pwbd inside'     | 2 3
          Department,Post,Posts,Backlog¶Law,Reader,3,1 SC               | --column 'C=vacancies new'   | 4
          Department,Post,SC,Total¶Law,Reader,1,3                       | --rest-unreserved            | 3 - - 1
          Department,Professor¶Law,1 UR¶Art,2                           | --rest-unreserved            | - 3
          Department,Professor,Reader,PwBD,Total¶Law,1,1,1,2            | --column D=ignore            | 2 2
          Department,Professor¶Law,1¶Art,2¶Total Humanities,3           | --cell A4=Total              | 3 6
          Department,Posts¶Law,1                                        | --cadre NAME                 | 1
          Post,Posts¶Reader,1                                           | --department NAME            | 1
          Wing,Post,Posts¶Law,Reader,2                                  | --column A=department        | 2 2
          துறை,பதவி,இடங்கள்¶Law,Reader,2¶Art,Reader,1                     | --column B=cadre             | 3
          Law,Reader,2¶Art,Reader,1                                     | --column C=vacancies         | 3
          Art,Reader,2¶department,cadre,posts¶Law,Reader,1              | --rows 2-                    | 1
          Drive for backlog¶Department,Reader¶Law,1 SC                  | --cell A1=backlog            | 1 1
          Backlog¶Department,Reader¶Law,1 SC¶Others¶Art,1 SC            | --cell A4=new                | 2 2
          Professor¶Department,Posts¶Law,1¶Visiting Fellow¶Art,1        | --cell A4=CADRE              | 2 2
          Department,SC¶Professor¶Backlog¶Law,1¶Reader¶Art,1            | --cell 'A5=Reader backlog'   | 2 2
          विभाग,पद,रिक्तियां¶भौतिकी,आचार्य,2¶योग,आचार्य,2                       | --cell A3=Total              | 4 2
          """)
  void thePrintedOptionSettlesTheRefusal(String table, String option, String postsByRemedy) {
    Path file = table(table);
    Tools.Run refused = Cli.run("read", file);
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.err()).contains(option);

    List<String> posts = new ArrayList<>();
    for (String line : refused.err().lines().filter(each -> each.startsWith("  If ")).toList()) {
      Tools.Run again = Cli.run("read", file, "--json", arguments(line));
      posts.add(again.exit() == 0 ? Integer.toString(posts(again.out())) : "-");
    }
    assertThat(String.join(" ", posts)).isEqualTo(postsByRemedy);
  }

  @Test
  void aPlaceholderThatIsCopiedAsPrintedIsRefused() {
    Path file = table("Department,Posts¶Law,1");
    assertThat(cli.refused("read", file, "--cadre", "NAME"))
        .contains("--cadre: expected your own words in place of NAME");
    assertThat(cli.refused("read", file, "--cadre", "Reader", "--cell", "A2=TEXT"))
        .contains("--cell: expected your own words in place of TEXT");
  }

  @Test
  void rowsThatNameMeasuresAreShownAsSuch() {
    Path file = LAYOUTS.resolve("staffing-by-gender.html");
    assertThat(Cli.fine("read", file))
        .contains("[measure]", "for no one category: rows 3, 4 and 5.")
        .isEqualTo(Cli.fine("read", file, "--column", "A=measure"));
  }

  @Test
  void aRefusedTableThatMayBeStaffingSaysHowToReadItSo() {
    Path file = table("Department,Post,Sanctioned,Filled,Vacant¶Law,Reader,4,3,1");
    assertThat(Cli.run("read", file).err()).contains("add --as staffing");
    assertThat(Cli.run("read", file, "--as", "vacancies").err()).doesNotContain("--as");
    assertThat(Cli.fine("read", file, "--as", "staffing")).containsPattern("Reader +4 +3 +1");
  }

  @Test
  void staffingByDepartmentIsKnownThoughARowIsInDoubt() {
    Path file = table("Department,Post,Sanctioned,Filled¶Law,Reader,4*,3");
    assertThat(Cli.run("read", file).out()).contains("[sanctioned]", "[filled]");
  }

  @Test
  void showsEveryRowAndThePosts() {
    assertThat(
            Cli.fine(
                "read", table("Posts of 2031¶Subject,Professor¶Law,\"2 (UR-1, SC-1)\"¶Total,2")))
        .isEqualTo(
            """
                         A              B
              1  title   Posts of 2031
                         [department]   [Professor]
              2  header  Subject        Professor
              3  posts   Law            2 (UR-1, SC-1)
              4  total   Total          2

            Row 1 gives no posts, and was skipped: "Posts of 2031".
            The header is in row 2.
            The totals in row 4 agree with the other rows, and were not counted.

              department  cadre      kind  UR  SC  posts
              Law         Professor  new    1   1      2
            2 posts in 1 department.
            """);
  }

  @Test
  void aRefusedTableIsStillShownAndWrittenToBeMended() throws IOException {
    Path out = scratch.resolve("out.csv");
    Path file = table("Subject,Professor¶¶=Law\u001B,2*");
    Tools.Run run = Cli.run("read", file, "--out", out);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).contains("? =Law<U+001B>");
    assertThat(run.out() + run.err()).doesNotContain("\u001B");
    assertThat(Files.readAllLines(out)).hasSize(3).endsWith(" =Law\u001B,2*");
    assertThat(cli.refused("read", file, "--out", file)).contains("a file other than");
  }

  @Test
  void jsonGivesEachProblemWithItsCellAndItsArguments() {
    JsonNode json = Cli.json(Cli.run("read", table("Subject,Professor¶Law,2*"), "--json").out());

    assertThat(json.at("/verdict").asText()).isEqualTo("refused");
    assertThat(json.at("/rows/1/kind").asText()).isEqualTo("posts");
    assertThat(json.at("/columns/0/meaning").asText()).isEqualTo("department");
    assertThat(json.at("/problems/0/column").asText() + json.at("/problems/0/row")).isEqualTo("B2");
    assertThat(json.at("/problems/0/remedies/0/arguments").toString())
        .isEqualTo("[\"--cell\",\"B2=2\"]");
    assertThat(Cli.json(Cli.run("read", scratch.resolve("none"), "--json").out()).at("/problems"))
        .hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "layouts/new-row-with-total-only.csv", "layouts/subjects-in-cell.csv",
            "layouts/heading-cadre.csv",
        "adverts/delhi-university-2025.csv", "adverts/cu-jharkhand-2018.csv",
            "typed/hindi-headers.txt"
      })
  void thePlainTableReadsAsItsSourceDid(String name) {
    Path out = scratch.resolve("plain.csv");
    JsonNode source =
        Cli.json(Cli.fine("read", LAYOUTS.resolveSibling(name), "--json", "--out", out));

    assertThat(Cli.json(Cli.fine("read", out, "--json")).get("posts"))
        .isEqualTo(source.get("posts"));
  }

  @Test
  void headersAndHeadingsGovernTheChosenRows() {
    Path file = table("Subject,Posts¶Professor¶Law,1¶Art,x¶Reader¶Gym,2¶Total,9");

    JsonNode posts = Cli.json(Cli.fine("read", file, "--json", "--rows", "3,6")).get("posts");
    assertThat(posts.findValuesAsText("cadre")).containsExactly("Professor", "Reader");
    assertThat(
            cli.refused("read", table("Backlog¶Subject,Reader¶Law,1¶Others¶Art,1"), "--rows", "5"))
        .contains("row 4: \"Others\" may end the kind");
  }

  @ParameterizedTest
  @CsvSource({
    "--column, 2=cadre",
    "--column, B=what",
    "--column, Z=ignore",
    "--rows, 4-2",
    "--rows, all",
    "--cell, B=1",
    "--kind, old",
    "--department, *"
  })
  void aMalformedOptionIsNamed(String option, String value) {
    assertThat(cli.refused("read", table("Subject,Reader¶Law,1"), option, value))
        .startsWith(option + ": expected");
  }

  @Test
  void everyCommandThatReadsATableTakesTheOptions() {
    Path file = table("Post,x,UR¶Reader,1*,9¶Tutor,5,5");
    Object[] options = {
      "--department",
      "Law",
      "--column",
      "B=SC",
      "--column",
      "C=ignore",
      "--cell",
      "B2=1",
      "--rows",
      "2"
    };
    cli.init("as-published");

    Cli.fine(cli.change("opening-balance", file, options));
    Cli.fine("announce", cli.record, file, "--cycle", "1", "--date", "2030-01-01", options);
    Cli.fine(
        "advertised",
        cli.record,
        file,
        "--cycle",
        "1",
        "--date",
        "2030-01-01",
        "--reference",
        "1",
        options);
    assertThat(cli.posts(1, "law")).isEqualTo("SC");
    Cli.fine(
        "withdraw",
        cli.record,
        file,
        "--cycle",
        "1",
        "--date",
        "2030-01-01",
        "--reason",
        "Lapsed",
        options);
    assertThat(Cli.fine("compare", file, options)).contains("Reader").doesNotContain("Tutor");
    assertThat(cli.refused("compare", file, file, options))
        .startsWith("--cell: expected one table");
  }

  @Test
  void aRefusalGivesItsFirstCauseAndWhatWasUnderstood() {
    cli.init("as-published");

    assertThat(cli.refused(cli.announceTable("1", "Subject,Post,UR,Misc,Total\nLaw,Reader,1,1,2")))
        .contains("cell D2", "A department, B cadre, C UR, D ignore, E total")
        .doesNotContain("add up to");
  }

  @Test
  void asPublishedSaysOnceWhyItCannotTakeATable() {
    cli.init("as-published");

    assertThat(cli.refused(cli.announce("1", "Law,Reader,1\nArt,Reader,2")))
        .containsOnlyOnce("found only their total")
        .contains("--method");
    assertThat(cli.refused(announce("pooled-reservation.html")))
        .contains("belong to rows 2, 3 and 4 together");
    assertThat(cli.refused(announce("only-reserved-named.csv"))).contains("add --rest-unreserved");
    Cli.fine(announce("only-reserved-named.csv"), "--rest-unreserved");
    assertThat(cli.posts(1, "drama")).isIn("UR SC", "OBC");
  }

  @Test
  void backlogWithNoCategoryCanBeComparedButNotRecorded() {
    cli.init("university-roster");

    assertThat(cli.refused(announce("heading-abbreviation.csv"), "--cadre", "Reader"))
        .contains("cell C3: the backlog posts of \"Dance\" have no category", "--cell C3=POSTS");
    assertThat(
            cli.refused("read", LAYOUTS.resolve("heading-abbreviation.csv"), "--cadre", "Reader"))
        .contains("cell C3: the backlog posts of \"Dance\" have no category");
    Cli.fine(
        "read",
        LAYOUTS.resolve("heading-abbreviation.csv"),
        "--cadre",
        "Reader",
        "--cell",
        "C3=1 SC");
    Cli.fine("compare", LAYOUTS.resolve("heading-abbreviation.csv"), "--cadre", "Reader");
    Cli.fine(announce("heading-abbreviation.csv"), "--cadre", "Reader", "--cell", "C3=1 SC");
  }

  @Test
  void aCadreThatTheHistoryKnowsIsNeverSplit() {
    cli.init("university-roster");
    Cli.fine(cli.announce("1", "Law,Professor (Music),1", "--new", "Professor (Music)"));

    assertThat(Cli.fine(cli.announce("2", "Law,Professor (Music),1", "--dry-run")))
        .contains("Professor (Music)  new");
  }

  @Test
  void aNeedlessSameIsHarmless() {
    cli.init("university-roster");
    Cli.fine(
        cli.announce("1", "Computer Engg.,Reader,1", "--same", "Computer Engg=Computer Engg."));

    assertThat(cli.text()).contains("\"Computer Engg.\"");
  }

  @Test
  void aDepartmentNamedInHindiMayTakeAReadableId() {
    cli.init("university-roster");
    String rows = "भौतिकी,Reader,1\nसंस्कृत,Reader,1";

    assertThat(cli.refused(cli.announce("1", rows, "--id", "भौतिकी=../x")))
        .startsWith("--id: expected an id");
    assertThat(cli.refused(cli.announce("1", rows, "--id", "गणित=maths")))
        .startsWith("--id: expected the name");
    assertThat(Cli.fine(cli.announce("1", rows, "--id", "भौतिकी=physics")))
        .contains("--id 'संस्कृत=ID'");
    assertThat(cli.report().department("physics").name()).isEqualTo("भौतिकी");
    assertThat(cli.report().department("department").name()).isEqualTo("संस्कृत");
    assertThat(cli.refused(cli.announce("2", rows, "--id", "संस्कृत=sanskrit")))
        .contains("for good");
  }

  private Path table(String lines) {
    return cli.file(lines.replace('¶', '\n') + "\n");
  }

  private Object[] announce(String layout) {
    return new Object[] {
      "announce", cli.record, LAYOUTS.resolve(layout), "--cycle", "1", "--date", "2030-01-01"
    };
  }

  private static Object[] arguments(String remedy) {
    return SHELL_WORD
        .matcher(remedy.substring(remedy.indexOf(", add --") + ", add ".length()))
        .results()
        .map(
            word ->
                word.group(3) == null
                    ? word.group().substring(1, word.group().length() - 1)
                    : word.group())
        .map(
            word ->
                word.replace("POSTS", "7")
                    .replace("NAME", "Tutor")
                    .replace("CATEGORY", "SC")
                    .replace("MEANING", "ST")
                    .replace("CADRE", "Reader"))
        .toArray();
  }

  private static int posts(String json) {
    int posts = 0;
    for (JsonNode row : Cli.json(json).get("posts")) {
      posts += row.get("posts").asInt() + row.get("pwbdExtra").asInt();
    }
    return posts;
  }
}
