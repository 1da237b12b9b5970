package org.rosterbook.desk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.rosterbook.history.History;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.Limits;

class DeskGuardsIT {
  private static final String TABLE = "department,cadre,vacancies\nLaw,Professor,2\n";

  @TempDir Path scratch;
  private OpenDesk open;
  private Visitor clerk;

  @BeforeEach
  void start() {
    open = new OpenDesk(scratch).started("university-roster");
    clerk = new Visitor(open);
  }

  @AfterEach
  void stop() {
    open.close();
  }

  @Test
  void listensOnLoopbackOnly() {
    assertThat(open.desk.socket().getAddress().isLoopbackAddress()).isTrue();
    assertThat(clerk.home).matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/");
  }

  @Test
  void answersOnlyUnderItsOwnHostName() throws IOException {
    URI home = URI.create(clerk.home);
    assertThat(raw(home.getPath(), home.getAuthority())).startsWith("HTTP/1.1 200");
    for (String host : List.of("rebound.invalid:" + home.getPort(), "127.0.0.1", "")) {
      assertThat(raw(home.getPath(), host))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("Test University", token());
    }
  }

  @Test
  void answersOnlyWithItsToken() throws IOException {
    String other;
    try (OpenDesk second = new OpenDesk(scratch)) {
      other = URI.create(second.desk.address()).getPath();
    }
    for (String path :
        List.of("/", "/site.zip", other, "/" + token().substring(1) + "/", "/" + token() + "0/")) {
      assertThat(raw(path, URI.create(clerk.home).getAuthority()))
          .startsWith("HTTP/1.1 403")
          .doesNotContain("Test University", token());
    }
  }

  @Test
  void refusesAFormFromAnotherOrigin() throws IOException {
    String before = open.history();
    HttpRequest.Builder form = clerk.giveVacancies(TABLE).nameCycle("1").submission("Record");
    for (String origin : List.of("https://other.invalid", "null", "http://127.0.0.1")) {
      assertThat(clerk.send(form.copy().header("Origin", origin)).status()).isEqualTo(403);
    }
    assertThat(clerk.send(form.copy().header("Sec-Fetch-Site", "same-site")).status())
        .isEqualTo(403);
    assertThat(open.history()).isEqualTo(before);
    String own = "http://" + URI.create(clerk.home).getAuthority();
    assertThat(clerk.send(form.header("Origin", own)).text("h1")).isEqualTo("Recorded");
  }

  @Test
  void aFormSentTwiceRecordsOnceAndBothClicksShowTheResult() throws IOException {
    HttpRequest.Builder form = clerk.giveVacancies(TABLE).nameCycle("1").submission("Record");
    List<CompletableFuture<Visitor>> clicks =
        Stream.of(new Visitor(open), new Visitor(open))
            .map(each -> CompletableFuture.supplyAsync(() -> each.send(form.copy())))
            .toList();
    List<String> pages = clicks.stream().map(click -> click.join().text("main")).toList();
    History once = new HistoryFile(open.record).read();
    assertThat(once.entries()).hasSize(3);
    assertThat(pages)
        .allSatisfy(
            page -> assertThat(page).contains(once.entries().get(1).digest(), "Law Professor New"));

    HttpRequest.Builder undo = clerk.open("").follow("Undo").submission("Undo");
    clerk.send(undo.copy());
    assertThat(clerk.send(undo).text("h1")).isEqualTo("The step is undone");
    assertThat(new HistoryFile(open.record).read().entries()).hasSize(1);
  }

  @Test
  void aPageThatIsOutOfDateRecordsNothing() throws IOException {
    clerk.giveVacancies(TABLE).nameCycle("1");
    new Visitor(open).giveVacancies(TABLE).nameCycle("2").press("Record");
    String before = open.history();
    assertThat(clerk.press("Record").status()).isEqualTo(409);
    assertThat(clerk.text("main")).contains("The record has changed since that page was shown");
    assertThat(open.history()).isEqualTo(before);
  }

  @Test
  void anUploadHasTheReadersLimitsAndLeavesNoFile() throws IOException {
    List<Path> before = files();
    for (int size : List.of(Limits.TABLE_BYTES + 1, Limits.TABLE_BYTES + (2 << 20))) {
      clerk.open("").follow("Announce").attach("large.csv", "a".repeat(size)).next();
      assertThat(clerk.status()).isEqualTo(413);
      assertThat(clerk.text(".mistakes a")).isEqualTo("The file must be no larger than 16 MB");
    }
    assertThat(
            clerk
                .giveVacancies("a,".repeat(Limits.TABLE_COLUMNS + 1) + "\n" + TABLE)
                .text(".mistakes"))
        .contains("at most " + Limits.TABLE_COLUMNS);
    clerk.open("").follow("Announce").attach("../../posts.csv", TABLE).next();
    assertThat(clerk.command()).endsWith(" posts.csv");
    assertThat(files()).isEqualTo(before);
  }

  @Test
  void servesNothingButTheSite() throws IOException {
    Files.createDirectories(open.record.resolve("site"));
    for (String name : List.of("observer.secret", "site/witness.key", "../outside.txt")) {
      Files.writeString(open.record.resolve(name), "keep this private");
    }
    URI home = URI.create(clerk.home);
    for (String path :
        List.of(
            "history.json",
            "observer.secret",
            "preview/observer.secret",
            "preview/site/witness.key",
            "preview/data/sources/site/witness.key.txt",
            "preview/../../outside.txt",
            "preview/%2e%2e%2foutside.txt",
            "preview/" + scratch.resolve("outside.txt"))) {
      assertThat(raw(home.getPath() + path, home.getAuthority()))
          .as(path)
          .startsWith("HTTP/1.1 404");
    }
    SortedMap<String, String> zip =
        OpenDesk.unzip(clerk.open("").follow("Publish").follow("Download").last().body());
    assertThat(zip.get("data/history.json")).isEqualTo(open.history());
    assertThat(zip.values())
        .noneMatch(text -> text.contains("keep this private") || text.contains(token()));
  }

  @Test
  void anInstitutionsOwnFilesCannotReachTheDesk() throws IOException {
    Files.createDirectories(open.record.resolve("templates/desk"));
    for (String name : List.of("footer.html", "desk/layout.html")) {
      Files.writeString(open.record.resolve("templates").resolve(name), "<script>own()</script>");
    }
    assertThat(clerk.open("").follow("Publish").page.select("script")).isEmpty();
    assertThat(clerk.header("Content-Security-Policy"))
        .startsWith("default-src 'none'")
        .doesNotContain("script");
    assertThat(clerk.header("Referrer-Policy")).isEqualTo("same-origin");
    assertThat(clerk.follow("Preview").body()).contains("<script>own()</script>");
    assertThat(clerk.header("Content-Security-Policy")).startsWith("sandbox allow-downloads;");
    assertThat(clerk.header("Referrer-Policy")).isEqualTo("no-referrer");
  }

  @Test
  void usersTextStaysText() {
    String text = "<img src=x>\"'[[${1+1}]]";
    clerk
        .open("")
        .follow("Announce")
        .attach("<img>.csv", TABLE.replace("Law", "Law <img src=x>"))
        .next();
    assertThat(clerk.press("Edit row 2").page.expectFirst("#cell-A2").val())
        .isEqualTo("Law <img src=x>");
    assertThat(clerk.nameCycle(text).press("Record").text(".panel")).contains(text);
    assertThat(
            clerk
                .follow("Go to")
                .follow("Record an outcome")
                .attach("a.csv", text)
                .next()
                .text("#grid"))
        .contains("img");
    assertThat(clerk.seen).noneMatch(page -> new String(page.body(), UTF_8).contains("<img"));
  }

  @Test
  void aHistoryThatFailsIsExplainedAndOnlyACopyCanReplaceIt() throws IOException {
    clerk.giveVacancies(TABLE).nameCycle("1").press("Record");
    assertThat(clerk.open("site.zip").status()).isEqualTo(200);
    String sound = open.history();
    Files.writeString(open.record.resolve("history.json"), sound.replace("Law", "Botany"));
    for (String path : List.of("", "site.zip", "site.zip", "preview/")) {
      assertThat(clerk.open(path).text("h1")).isEqualTo("The record’s folder cannot be used");
    }
    clerk.open("").follow("Open a copy").attach("history.json", sound).next();
    clerk.tick("replace", "yes", true).next().press("Open the copy");
    assertThat(open.history()).isEqualTo(sound);
  }

  private String token() {
    return URI.create(clerk.home).getPath().replace("/", "");
  }

  private List<Path> files() throws IOException {
    try (Stream<Path> tree = Files.walk(scratch)) {
      return tree.sorted().toList();
    }
  }

  /** Java's client would tidy the path, and lets nobody choose the Host. */
  private String raw(String path, String host) throws IOException {
    try (Socket socket = new Socket()) {
      socket.connect(open.desk.socket());
      String request =
          "GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new String(socket.getInputStream().readAllBytes(), UTF_8);
    }
  }
}
