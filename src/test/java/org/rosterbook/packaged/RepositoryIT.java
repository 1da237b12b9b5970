package org.rosterbook.packaged;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.packaged.Installed.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.FirstRelease;
import org.rosterbook.testing.LocalServer;
import org.rosterbook.testing.SecondRelease;
import org.rosterbook.testing.Tools;
import org.rosterbook.testing.Trees;

/** Runs an institution's workflow on a local repository, with a relay on loopback. */
class RepositoryIT {
  private static final String TABLE = "printf 'department,cadre,vacancies\\nLaw,Professor,%s\\n'";

  @TempDir Path folder;
  private Path clerk;
  private Path origin;
  private LocalServer relay;
  private volatile int relayStatus = 200;
  private String before = "0".repeat(40);

  @BeforeEach
  void startARelayAndAnEmptyOrigin() throws IOException {
    Tools.require("git", "bash", "curl");
    byte[] round =
        ("{\"round\":1000,\"signature\":\"" + Beacon.signature(1000) + "\"}").getBytes(UTF_8);
    relay = new LocalServer("/", exchange -> LocalServer.reply(exchange, relayStatus, round));
    fine(folder, "git init -q --bare -b main origin; git init -q -b main clerk");
    origin = folder.resolve("origin");
    clerk = folder.resolve("clerk");
  }

  @AfterEach
  void stopTheRelay() {
    relay.close();
  }

  private Workflow run(String event) throws IOException {
    return Workflow.run(
        origin,
        "pages.yml",
        Map.of(
            "github.event_name",
            event,
            "github.event.before",
            event.equals("push") ? before : "",
            "vars.DRAND_RELAY",
            relay.address()));
  }

  private Workflow push(String change) throws IOException {
    fine(clerk, change + "; git add -A; git commit -q --allow-empty -m change");
    fine(clerk, "git push -qf ../origin main");
    Workflow run = run("push");
    before = fine(origin, "git rev-parse main").strip();
    return run;
  }

  private static String passed(Workflow run) {
    assertThat(run.failed()).as(run.log()).isFalse();
    return run.log();
  }

  private static String failed(Workflow run) {
    assertThat(run.failed()).as(run.log()).isTrue();
    return run.log();
  }

  private static String announce(String cycle, int posts) {
    return TABLE.formatted(posts)
        + " > posts.csv; tools/rosterbook announce . posts.csv --date 2023-08-23 --cycle "
        + cycle;
  }

  @Test
  void aNewCyclePassesAndARewrittenOneFailsUntilItIsPutBack() throws IOException {
    Workflow first =
        push(
            "rosterbook init . --name U --method university-roster --repository;"
                + " rosterbook secret key; cp history.json empty");
    assertThat(passed(first)).contains("nothing to compare with", "Deployed");
    assertThat(fine(clerk, "git ls-files").lines())
        .containsExactly(
            ".gitattributes",
            ".github/workflows/pages.yml",
            ".github/workflows/wake.yml",
            ".gitignore",
            "README.md",
            "history.json",
            "tools/rosterbook",
            "tools/rosterbook.cmd",
            "tools/rosterbook.jar");
    for (String tool : List.of("rosterbook", "rosterbook.cmd", "rosterbook.jar")) {
      assertThat(Files.mismatch(clerk.resolve("tools/" + tool), Installed.HOME.resolve(tool)))
          .isEqualTo(-1);
    }
    assertThat(passed(push(announce("1", 4) + "; cp history.json good")))
        .contains("only extends its last good version in git", "Deployed");

    Map<String, String> site = Trees.digests(folder.resolve("live"));
    assertThat(failed(push("cp empty history.json; " + announce("1", 3))))
        .contains(
            "entry 2, field vacancies[0].count: the older copy has 4, and this history has 3");
    failed(push(announce("2", 1)));
    failed(run("schedule"));
    assertThat(Trees.digests(folder.resolve("live"))).isEqualTo(site);

    passed(push("cp good history.json; " + announce("2", 2)));
    String rewrittenWithinOnePush =
        "cp history.json good; "
            + announce("3", 1)
            + "; git commit -qam first; cp history.json committed; cp good history.json; "
            + announce("3", 2);
    failed(push(rewrittenWithinOnePush));
    passed(push("cp committed history.json"));

    before = "1".repeat(40);
    assertThat(failed(push("git reset -q --hard $(git rev-list --max-parents=0 main)")))
        .contains("expected a commit of the repository");
    assertThat(failed(run("schedule"))).contains("the older copy has 7 entries");
  }

  @Test
  void aScheduledRunDrawsAndPublishesOnceTheRoundIsOut() throws IOException {
    relayStatus = 404;
    Workflow notice =
        push(
            "rosterbook init . --name U --method balanced-lottery --demonstration --repository; "
                + announce("1", 4)
                + " --drand-round 1000");
    assertThat(failed(notice)).contains("no relay gave round 1000", "Deployed", "::error::");

    relayStatus = 200;
    Path outage = Files.createFile(folder.resolve("outage"));
    assertThat(failed(run("schedule"))).contains("is drawn").doesNotContain("Deployed");
    Path dropping = Files.move(outage, folder.resolve("dropping"));
    assertThat(failed(run("schedule"))).contains("does not count as published");
    assertThat(fine(origin, "git rev-parse rosterbook-published"))
        .isEqualToIgnoringNewLines(before);
    Files.delete(dropping);
    assertThat(passed(run("schedule"))).contains("no cycle awaits its draw", "Deployed");
    assertThat(fine(origin, "git diff --name-only main^ main")).isEqualTo("history.json\n");
    assertThat(fine(folder, "rosterbook verify live"))
        .contains("1 drand signature", "byte for byte");

    String refs = fine(origin, "git show-ref");
    assertThat(passed(run("schedule"))).doesNotContain("Wrote", "Deployed");
    assertThat(passed(run("workflow_dispatch"))).contains("Wrote");
    assertThat(fine(origin, "git show-ref")).isEqualTo(refs);
  }

  @Test
  void anUpgradedRepositoryOfTheFirstReleaseDrawsAndDeploys() throws IOException {
    fine(
        clerk,
        "rosterbook init . --name U --method balanced-lottery --demonstration --repository; "
            + announce("1", 4)
            + " --drand-round 1000; rm tools/rosterbook tools/*.cmd .github/workflows/*");
    SecondRelease.writeJar(clerk, "1.0.0");
    Files.copy(
        FirstRelease.FOLDER.resolve("repository/pages.yml"),
        clerk.resolve(".github/workflows/pages.yml"));
    assertUpgradeDrawsAndDeploys();
  }

  @Test
  void anUpgradedRepositoryOfTheSecondReleaseDrawsAndDeploys() throws IOException {
    SecondRelease.repositoryIn(clerk);
    assertUpgradeDrawsAndDeploys();
  }

  private void assertUpgradeDrawsAndDeploys() throws IOException {
    Map<String, String> first = Trees.digests(clerk);
    assertThat(fine(clerk, "rosterbook upgrade . --dry-run"))
        .contains("pages.yml: replaced")
        .doesNotContain("NOT UPDATED");
    assertThat(Trees.digests(clerk)).isEqualTo(first);
    assertThat(passed(push("rosterbook upgrade ."))).containsSubsequence("is drawn", "Deployed");
    assertThat(fine(folder, "git -C origin show main:history.json | cmp - live/data/history.json"))
        .isEmpty();
    assertThat(fine(clerk, "tools/rosterbook upgrade .")).contains("up to date");
  }

  @Test
  void aScheduledRunCollectsAndPublishesNewCosignatures() throws IOException {
    String cosign = "rosterbook witness live --origin example.org/record --key key --keep kept";
    passed(push("rosterbook init . --name U --method university-roster --repository"));
    String key = fine(folder, "rosterbook witness-key key --name teachers").strip();
    fine(folder, cosign);
    try (LocalServer witness = LocalServer.of(folder.resolve("kept"))) {
      String listed =
          "rosterbook witnessed . " + witness.address() + "cosignatures.txt --witness " + key;
      passed(push(listed + "; " + announce("1", 4)));
      fine(folder, cosign);
      assertThat(passed(run("schedule"))).containsSubsequence("Kept 1 cosignature", "Deployed");
    }
    assertThat(fine(origin, "git ls-tree --name-only main:witnesses").lines())
        .hasSize(2)
        .containsExactlyInAnyOrder(folder.resolve("live/data/witnesses").toFile().list());
  }

  @Test
  void aNewRepositoryReplacesNothing() {
    String init =
        "echo mine > README.md; rosterbook init . --name U --method as-published --repository";
    assertThat(Installed.shell(clerk, Map.of(), init).err()).contains("replaces nothing");
    assertThat(clerk.toFile().list()).containsOnly(".git", "README.md");
  }

  @Test
  void thisRepositorysWorkflowBuildsEveryExample() throws IOException {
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
        .hasSize(1 + Path.of("data/examples").toFile().list().length)
        .allMatch(link -> Files.exists(folder.resolve("public/" + link + "index.html")));
  }
}
