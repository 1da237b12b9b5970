package org.rosterbook.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import nu.validator.client.EmbeddedValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.seed.Quicknet;
import org.rosterbook.seed.Secrets;
import org.rosterbook.testing.Beacon;
import org.rosterbook.testing.LocalServer;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.MerkleTree;
import org.rosterbook.witness.SigningKey;

/** Every task, with awkward text: the pages are valid, and the shown commands do the same. */
class DeskCommandsIT {
  private static final String NAME = "राजस्थान \"केंद्रीय\" विश्वविद्यालय's $HOME `x` \\";
  private static final long ROUND = 657_413;

  @TempDir Path scratch;
  private final List<String> commands = new ArrayList<>();
  private Visitor clerk;

  @Test
  void aRosterRecord() throws Exception {
    try (OpenDesk open = new OpenDesk(scratch)) {
      clerk = new Visitor(open);
      clerk.open("").follow("Start").type("institution", NAME).type("shares", "UR=50%, SC=50%");
      clerk.next().tick("method", "university-roster", true).next();
      give("our roster.csv", "point,category\n1,UR\n2,SC\n").type("start", "3").next();
      assertThat(clerk.text(".mistakes a[href=#start]")).contains("from 1 to 2");
      clerk.type("start", "2").next();
      record("Start the record").follow("Announce");
      give(
              "-it's \"new\".csv",
              "विभाग,पद,रिक्तियाँ\nहिंदी,Professor,2\nLaw,Professor,?\nArt,Professor,1\n")
          .next();
      clerk.type("cell-C3", "2").tick("leave", "4", true).next();
      clerk.type("cycle", "पहला  चक्र").type("date", "10/01/2030").type("note", "--dry-run").next();
      record("Record the cycle").open("").follow("Record an advertisement");
      give("printed.csv", "department,cadre,UR,SC\nहिंदी,Professor,2,0\nLaw,Professor,1,1\n")
          .next()
          .next();
      clerk.type("date", "2030-02-01").type("reference", "No. 1 & 2; *").next();
      assertThat(clerk.text(".findings")).contains("differs");
      record("Record the advertisement").open("").follow("Record an outcome");
      give(
              "outcome.csv",
              "cadre,category,appointed,none suitable,no applicant\nProfessor,SC,1,1,0\n")
          .next()
          .next();
      clerk.type("date", "2030-06-01").next();
      assertThat(clerk.text(".fact")).contains("format 2");
      record("Record the outcome").open("").follow("Record a staffing");
      give("staff.csv", "cadre,category,sanctioned,X\nProfessor,UR,10,9\nProfessor,SC,10,4\n")
          .next();
      assertThat(clerk.type("column-D", "filled").press("Apply").text(".totals"))
          .contains("Sanctioned 20 Filled 13");
      clerk.next().type("date", "2030-07-01").type("source-of-figures", "@report").next();
      record("Record the statement").follow("Publish");
      clerk
          .open("")
          .follow("Compare")
          .attach("advert.csv", "department,cadre,UR,SC\nLaw,Professor,3,1")
          .next()
          .next();
      clerk.open("no-such-page");
      requireValidPages();
      open.requireSameHistoryFrom(commands);
    }
  }

  @Test
  void aLotteryWithAWitness() throws Exception {
    byte[] reply =
        ("{\"round\":" + ROUND + ",\"signature\":\"" + Beacon.signature(ROUND) + "\"}")
            .getBytes(UTF_8);
    try (LocalServer relay =
            new LocalServer("/", exchange -> LocalServer.reply(exchange, 200, reply));
        OpenDesk open = new OpenDesk(scratch, relay.address())) {
      clerk = new Visitor(open);
      String commitment =
          clerk.open("").follow("Make a secret").press("Make the secret").text("#commitment");
      String secret = new Visitor(open).open("secret-file?commitment=" + commitment).body();
      clerk.open("").follow("Start").type("institution", "Test").tick("demonstration", "yes", true);
      clerk.tick("method", "department-lottery", true).next().next();
      record("Start the record").follow("Announce");
      give("posts.csv", "department,cadre,vacancies\nLaw,Professor,5\n").next().next();
      clerk.type("cycle", "1").type("date", "2023-09-12").next().next();
      assertThat(clerk.text(".mistakes a[href=#drand-time]")).contains("Time of the drand value");
      clerk
          .type("drand-time", Quicknet.timeOf(ROUND).toString())
          .type("commitment", "शिक्षक संघ=" + commitment + "\r\n")
          .next();
      record("Record the cycle").open("").follow("Add a witness");

      SigningKey witness = SigningKey.generate("teachers.example", "key");
      History history = new HistoryFile(open.record).read();
      String note =
          Cosignature.sign(
                  witness,
                  MerkleTree.of(history).checkpoint("university.example"),
                  Quicknet.timeOf(ROUND - 1000))
              .note();
      give("cosigned.txt", note).type("witness", "teachers").next();
      assertThat(clerk.text(".mistakes a[href=#witness]")).isNotEmpty();
      clerk.type("witness", witness.publicKey().toString()).next();
      assertThat(record("Add the file").text(".panel")).contains("New signatures: 1");

      clerk.open("").follow("Run the draw").attach("wrong.secret", Secrets.generate()).next();
      assertThat(clerk.press("हिन्दी").text(".mistakes a[href^=#secret]"))
          .startsWith("शिक्षक संघ का गुप्त मान: ")
          .doesNotContain("expected");
      clerk.press("English");
      assertThat(give("union.secret", secret).next().page.select("table, .findings")).isEmpty();
      assertThat(clerk.seen)
          .noneMatch(page -> (page.uri() + new String(page.body(), UTF_8)).contains(secret));
      assertThat(record("Record the result").text("tfoot")).endsWith(" 5");
      requireValidPages();
      open.requireSameHistoryFrom(commands);
    }
  }

  @Test
  void aRunningRegisterAndEveryRarerChange() throws Exception {
    try (OpenDesk open = new OpenDesk(scratch)) {
      clerk = new Visitor(open);
      clerk.open("").follow("Start").type("institution", "Test").tick("demonstration", "yes", true);
      clerk.tick("method", "balanced-roster", true).next().fill("Next point for Professor", "12");
      clerk.type("other-points", "Librarian=3").row("backlog", 2, "Law", "Professor", "1");
      clerk.type("as-on", "2030-01-01");
      keepRows("backlog.csv");
      record("Start the record").follow("Announce");
      clerk.row("table", 3, "Art", "Professor", "4").row("table", 4, "Urdu", "Professor", "2");
      keepRows("rows.csv");
      clerk.type("cycle", "1").type("date", "2030-01-10");
      Files.writeString(scratch.resolve("-order.txt"), "Urdu\nLaw\nArt\n");
      clerk.attach("-order.txt", "Urdu\nLaw\nArt\n").next();
      record("Record the cycle").open("").follow("Cancel the newest");
      clerk.type("date", "2030-01-11").type("reason", "A wrong count").next();
      record("Cancel the cycle").open("").follow("Announce");
      give("posts.csv", "department,cadre,vacancies\nArt,Professor,3\n").next().nameCycle("2");
      record("Record the cycle").open("").follow("Withdraw posts");
      give("gone.csv", "department,cadre,UR\nArt,Professor,1\n").next().next();
      clerk.type("date", "2030-02-01").type("reason", "Sanction lapsed").next();
      record("Record the withdrawal").open("").follow("Rename or close");
      clerk.tick("changed-department", "Art", true).type("renaming", "Fine Art");
      clerk.fill("Name in Hindi", "ललित कला").tick("close", "close", true);
      clerk.type("date", "2030-02-02").type("reason", "Statute amended").next();
      record("Record the change").open("").follow("Declare posts");
      give("held.csv", "department,cadre,ST\nLaw,Professor,1\n").next().next();
      clerk.type("date", "2030-02-03").type("reason", "The old register").next();
      record("Record the posts").open("").follow("Change the rules");
      clerk.tick("cadre", "Librarian", true).tick("which-roster", "central-14", true);
      clerk.type("date", "2030-02-04").type("reason", "A small cadre").next();
      record("Record the new rules");
      for (String filled : List.of("9", "8")) {
        clerk.open("").follow("Record a staffing");
        give(filled + ".csv", "cadre,category,sanctioned,filled\nProfessor,UR,10," + filled);
        clerk.next().next().type("date", "2030-03-01");
        if (filled.equals("8")) {
          clerk
              .page
              .select("[name=replaced-entry]")
              .removeAttr("checked")
              .last()
              .attr("checked", true);
        }
        clerk.next();
        record("Record the statement");
      }
      assertThat(open.history()).contains("ललित कला", "\"replaces\"", "\"closed\": true");
      requireValidPages();
      open.requireSameHistoryFrom(commands);
    }
  }

  /** Sends the form, and saves its typed rows as the file that the command names. */
  private void keepRows(String name) throws IOException {
    URI next = clerk.next().last().uri();
    String rows = clerk.back().follow("Download this table").body();
    Files.writeString(scratch.resolve(name), rows);
    clerk.seen.remove(clerk.last());
    clerk.send(HttpRequest.newBuilder(next));
  }

  private Visitor give(String name, String content) throws IOException {
    Files.writeString(scratch.resolve(name), content);
    return clerk.attach(name, content);
  }

  private Visitor record(String button) {
    commands.add(clerk.command());
    assertThat(clerk.press(button).text(".panel h1")).as(clerk.text("main")).isNotEmpty();
    return clerk;
  }

  private void requireValidPages() throws Exception {
    EmbeddedValidator checker = new EmbeddedValidator();
    checker.setOutputFormat(EmbeddedValidator.OutputFormat.GNU);
    for (HttpResponse<byte[]> page : clerk.seen) {
      assertThat(checker.validate(new ByteArrayInputStream(page.body())).lines())
          .as(page.uri().toString())
          .noneMatch(line -> line.contains("error"));
    }
  }
}
