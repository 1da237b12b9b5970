package org.rosterbook.site.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.Finding;
import org.rosterbook.history.Entry;
import org.rosterbook.method.Method;
import org.rosterbook.method.Property;
import org.rosterbook.odds.Performance;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.download.Dataset;
import org.rosterbook.site.download.OtherPosts;
import org.rosterbook.site.download.Reckoning;
import org.rosterbook.testing.FirstRelease;
import org.rosterbook.testing.SecondRelease;

class MessagesTest {
  private static final Theme JAR = Theme.builtIn();
  private static final Set<String> KEYS =
      Stream.of("site", "findings", "staffing")
          .flatMap(
              file -> JAR.properties("site/messages/en/" + file + ".properties").keySet().stream())
          .collect(Collectors.toSet());
  private static final Pattern SAID =
      Pattern.compile("(?:\\.say|messages\\.find)\\(\\s*\"([\\w.-]+)\"\\s*[,)]");

  @ParameterizedTest
  @ValueSource(strings = {"site", "findings", "staffing", "verifier"})
  void everyLanguageHasTheSameKeysAndPlaceholders(String file) {
    Map<String, String> english = JAR.properties("site/messages/en/" + file + ".properties");

    for (Messages messages : Messages.all(JAR).stream().skip(1).toList()) {
      Map<String, String> own =
          JAR.properties("site/messages/" + messages.language() + "/" + file + ".properties");
      assertThat(own.keySet()).containsExactlyInAnyOrderElementsOf(english.keySet());
      own.forEach(
          (key, message) ->
              assertThat(Messages.placeholders(message))
                  .as(key)
                  .isEqualTo(Messages.placeholders(english.get(key))));
    }
  }

  /**
   * A use is {@code #{key}} in a template, {@code say("key")} in Java, or a key built from an id.
   */
  @Test
  void noKeyIsUnused() throws IOException {
    Set<String> used = new HashSet<>(keysNamedInFull());
    used.addAll(keysBuiltFromIds());

    assertThat(KEYS)
        .filteredOn(key -> !key.matches("(category|cadre)\\.[A-Z].*"))
        .filteredOn(
            key -> !used.contains(key) && !used.contains(key.replaceFirst("\\.(one|other)$", "")))
        .isEmpty();
  }

  @Test
  void noKeyIsMissingEvenWhereNoTestRendersIt() throws IOException {
    Messages english = Messages.all(JAR).get(0);
    assertThat(Stream.concat(keysNamedInFull().stream(), keysBuiltFromIds().stream()))
        .filteredOn(key -> english.find(key).or(() -> english.find(key + ".other")).isEmpty())
        .isEmpty();
  }

  @Test
  void aKeyOfAnEarlierReleaseIsKeptOrRetired() throws IOException {
    Stream<Theme> released =
        Stream.of(
            Theme.beside(FirstRelease.FOLDER.resolve("theme")), Theme.of(SecondRelease.theme()));
    Messages english = Messages.all(JAR).get(0);
    assertThat(
            released
                .flatMap(
                    theme ->
                        Stream.of("site", "verifier")
                            .map(
                                name ->
                                    theme.overridingProperties(
                                        "site/messages/en/" + name + ".properties")))
                .flatMap(messages -> messages.keySet().stream())
                .distinct()
                .filter(key -> english.find(key).isEmpty()))
        .as("the keys that have gone, which site/messages/retired.txt must list")
        .containsExactlyInAnyOrderElementsOf(Messages.retired(JAR));
  }

  @Test
  void anArgumentIsNeverReadAsAPlaceholder() {
    assertThat(Messages.all(JAR).get(0).say("period", "{1} $0 \\", 100_000))
        .isEqualTo("{1} $0 \\, period 1,00,000");
  }

  private static List<String> keysNamedInFull() throws IOException {
    List<String> keys = new ArrayList<>();
    try (Stream<Path> java = Files.walk(Path.of("src/main/java"));
        Stream<Path> templates = Files.walk(Path.of("templates"))) {
      for (Path file : Stream.concat(java, templates).filter(Files::isRegularFile).toList()) {
        String text = Files.readString(file);
        if (file.startsWith("templates")) {
          Messages.keysIn(text).forEach(keys::add);
        } else if (text.contains("org.rosterbook.site")) {
          SAID.matcher(text).results().forEach(found -> keys.add(found.group(1)));
        }
      }
    }
    keys.removeIf(key -> key.startsWith("desk.")); // DeskMessagesTest checks those.
    return keys;
  }

  private static List<String> keysBuiltFromIds() {
    return Stream.of(
            IntStream.rangeClosed(1, 12).mapToObj(month -> "month." + month),
            Stream.of(Method.values()).map(each -> "method." + each.id()),
            Stream.of(Method.values())
                .filter(Method::isLottery)
                .map(each -> "foreseen." + each.id()),
            Stream.of(Finding.Kind.values())
                .flatMap(
                    each -> Stream.of("finding." + each.id(), "finding." + each.id() + ".text")),
            Stream.of(Property.values())
                .flatMap(each -> Stream.of("check." + each.id(), "check." + each.id() + ".text")),
            Stream.of(Performance.Basis.values()).map(each -> "basis." + each.id()),
            Stream.of(Reckoning.Counted.values()).map(each -> "counted." + each.id()),
            Stream.of(OtherPosts.Kind.values())
                .filter(each -> each != OtherPosts.Kind.ADVERTISED)
                .map(each -> "kind." + each),
            Stream.of(Entry.Kind.values()).map(each -> "entry." + each.id()),
            Dataset.ALL.stream().map(each -> "data." + each.id()),
            Route.WRITTEN.stream()
                .flatMap(slug -> Stream.of("page." + slug, "page." + slug + ".summary")),
            Stream.of("page." + Route.OVERVIEW.section()))
        .flatMap(family -> family)
        .toList();
  }
}
