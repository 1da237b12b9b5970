package org.rosterbook.packaged;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.rosterbook.packaged.Installed.fine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualIT {
  @TempDir Path folder;

  /** Each page starts in a folder that holds only a copy of the examples, in data. */
  @ParameterizedTest
  @MethodSource("pagesThatShowOutput")
  void eachCommandPrintsWhatItsPageShows(Path page) throws IOException {
    Transcript transcript = Transcript.of(Files.readString(page));
    transcript.requireShownIn(fine(folder, "cp -R \"$PROJECT/data\" data\n" + transcript.script()));
  }

  static List<Path> pagesThatShowOutput() throws IOException {
    List<Path> pages = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page : Stream.concat(Stream.of(Path.of("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && Files.readString(page).contains("```console\n")) {
          pages.add(page);
        }
      }
    }
    assertThat(pages).contains(Path.of("docs/registrar.md"));
    return pages;
  }

  @Test
  void aPageThatShowsOtherOutputFails() {
    Transcript page = Transcript.of("```console\n$ seq 10 13\n1...\n...\n14\n```\n");
    String printed = fine(folder, page.script());
    page.requireShownIn(printed.replace("13", "14"));
    assertThatThrownBy(() -> page.requireShownIn(printed)).isInstanceOf(AssertionError.class);
  }

  @Test
  void theExamplesAreWhatTheCommandsMakeAndEachBuilds() throws IOException {
    fine(
        folder,
        Map.of("ROSTERBOOK", Installed.HOME.resolve("rosterbook").toString()),
        "\"$PROJECT/data/make.sh\" made");
    List<String> examples = new ArrayList<>(List.of("."));
    Stream.of(Path.of("data/examples").toFile().list())
        .sorted()
        .forEach(name -> examples.add("examples/" + name));
    for (String example : examples) {
      assertThat(folder.resolve("made/" + example + "/history.json"))
          .hasSameBinaryContentAs(Path.of("data", example, "history.json"));
      fine(
          folder,
          "rosterbook build \"$PROJECT/data/"
              + example
              + "\" --out sites/site-"
              + example.replace('/', '-'));
    }
    // Each run makes a new key for the fictional witness, which verify does not print.
    assertThat(fine(folder, "rosterbook verify made"))
        .contains("fictional-witness.example")
        .isEqualTo(fine(folder, "rosterbook verify \"$PROJECT/data\""));
    assertThat(Files.readString(folder.resolve("sites/site-examples-cu-jharkhand/index.html")))
        .contains("advertisements overlap", "breach of law");
  }

  @Test
  void everyLinkInTheManualLeadsSomewhere() throws IOException {
    try (Stream<Path> pages = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(
                  Stream.of(Path.of("./README.md")),
                  pages.filter(each -> each.toString().endsWith(".md")))
              .toList()) {
        Matcher link =
            Pattern.compile("\\]\\((?!http)([^)#]*)(?:#([^)]*))?\\)")
                .matcher(Files.readString(page).replaceAll("`[^`]*`", ""));
        while (link.find()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          assertThat(target).as(page.toString()).exists();
          if (link.group(2) != null) {
            assertThat(
                    Files.readAllLines(target).stream()
                        .filter(line -> line.startsWith("#"))
                        .map(
                            line ->
                                line.toLowerCase(Locale.ROOT)
                                    .replaceAll("[^a-z0-9 -]", "")
                                    .strip()
                                    .replace(' ', '-')))
                .as(page.toString())
                .contains(link.group(2));
          }
        }
      }
    }
  }
}
