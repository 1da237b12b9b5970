package org.rosterbook.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.packaged.Installed.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.testing.Tools;
import org.rosterbook.testing.Trees;

/** Runs the generated workflow's own commands on a local repository. */
class RepositoryIT {
  private static final String NO_COMMIT = "0".repeat(40);

  @TempDir Path folder;
  private String before = NO_COMMIT;

  private Tools.Run push(String change) throws IOException {
    fine(folder, change + "; git add -A; git commit -q --allow-empty -m change");
    String steps =
        Files.readAllLines(folder.resolve(".github/workflows/pages.yml")).stream()
            .map(String::strip)
            .filter(line -> line.startsWith("run: "))
            .map(line -> line.substring(5))
            .collect(Collectors.joining("\n"));
    Tools.Run run =
        Installed.shell(
            folder, Map.of("BEFORE", before, "BASE_URL", "https://example.org/record"), steps);
    before = fine(folder, "git rev-parse HEAD").strip();
    return run;
  }

  private static String announce(String cycle, int posts) {
    return "printf 'department,cadre,vacancies\\nLaw,Professor,"
        + posts
        + "\\n' > posts.csv; rosterbook announce . posts.csv --date 2024-01-01 --cycle "
        + cycle;
  }

  @Test
  void aNewCyclePassesAndARewrittenOneFailsUntilItIsPutBack() throws IOException {
    Tools.require("git");
    Tools.Run first =
        push(
            "rosterbook init . --name U --method university-roster --repository; git init -q;"
                + " rosterbook secret key; cp history.json empty");
    assertThat(first.out()).contains("nothing to compare with", "Wrote");
    assertThat(fine(folder, "git ls-files").lines())
        .containsExactly(
            ".gitattributes",
            ".github/workflows/pages.yml",
            ".gitignore",
            "README.md",
            "history.json",
            "tools/rosterbook.jar");
    assertThat(push(announce("1", 4) + "; cp history.json good").out())
        .contains("only extends its last good version in git", "Wrote");

    Map<String, String> site = Trees.digests(folder.resolve("public"));
    Tools.Run rewritten = push("cp empty history.json; " + announce("1", 3));
    assertThat(rewritten.exit()).isEqualTo(1);
    assertThat(rewritten.err())
        .contains(
            "entry 2, field vacancies[0].count: the older copy has 4, and this history has 3");
    assertThat(push(announce("2", 1)).exit()).as("a second push does not launder it").isEqualTo(1);
    assertThat(Trees.digests(folder.resolve("public"))).isEqualTo(site);

    assertThat(push("cp good history.json; " + announce("2", 2)).exit()).isZero();
    String corrected =
        "cp history.json good; "
            + announce("3", 1)
            + "; git commit -qam first; cp history.json committed; cp good history.json; "
            + announce("3", 2);
    assertThat(push(corrected).exit()).as("a rewrite within one push").isEqualTo(1);
    assertThat(push("cp committed history.json").exit()).isZero();
    before = "1".repeat(40);
    assertThat(push("true").err()).contains("expected a commit of the repository");
    assertThat(
            Installed.shell(
                    folder,
                    Map.of(),
                    "rosterbook init . --name U --method as-published --repository")
                .err())
        .contains("--repository replaces nothing");
  }

  @Test
  void thisRepositorysWorkflowBuildsEveryExample() throws IOException {
    Tools.require("git");
    String steps =
        Pattern.compile("run: \\|\n((?: {10}.*\n)+)")
            .matcher(Files.readString(Path.of(".github/workflows/pages.yml")))
            .results()
            .map(step -> step.group(1))
            .collect(Collectors.joining());
    fine(
        folder,
        "cp -R \"$PROJECT/data\" \"$PROJECT/.github\" .; ln -s \"$(command -v rosterbook)\" .; git"
            + " init -q; git add data; git commit -q -m data");
    assertThat(fine(folder, Map.of("BEFORE", "HEAD", "BASE_URL", "https://example.org"), steps))
        .contains("only extends");
    assertThat(Jsoup.parse(folder.resolve("public/index.html")).select("a").eachAttr("href"))
        .hasSize(4)
        .allMatch(link -> Files.exists(folder.resolve("public/" + link + "index.html")));
  }
}
