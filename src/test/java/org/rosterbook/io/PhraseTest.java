package org.rosterbook.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.register.Caution;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.testing.Trees;

class PhraseTest {
  private static final Pattern NAMED = Pattern.compile("\\bmessage\\(\\s*\"([\\w.-]+)\"\\s*[,)]");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");

  @Test
  void aMessageIsWordedInEitherLanguageWithItsInputs() {
    Phrase phrase =
        Phrase.message("office.event-alone", Input.EVENT.with("{1} $1"), Input.EVENT_LENGTH);
    assertThat(phrase)
        .hasToString("expected [event] {1} $1 and [event length] together, found one alone");
    assertThat(Messages.ofTheDesk().get(1).say(phrase, mention -> mention.input().name()))
        .isEqualTo("EVENT और EVENT_LENGTH दोनों दें");
    assertThat(phrase.mentions().map(Input.Mention::input))
        .containsExactly(Input.EVENT, Input.EVENT_LENGTH);
    assertThat(phrase.isTranslatable()).isTrue();
    assertThat(Phrase.of(phrase, " and more").isTranslatable()).isFalse();
  }

  @Test
  void theKeysInTheCodeAreThoseInTheBundles() throws IOException {
    Set<String> named = new TreeSet<>();
    Stream.of(Caution.Kind.values()).forEach(kind -> named.add("office.caution." + kind.id()));
    for (String source : Trees.read(Path.of("src/main/java")).values()) {
      NAMED.matcher(source).results().forEach(found -> named.add(found.group(1)));
    }
    Set<String> english = new TreeSet<>();
    for (String bundle : List.of("office", "tables", "files", "desk")) {
      bundle("en", bundle).keySet().forEach(key -> english.add(key.replaceFirst("\\.one$", "")));
    }
    assertThat(english).containsAll(named);
    assertThat(named)
        .containsAll(english.stream().filter(key -> key.startsWith("office.")).toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"office", "tables", "files", "desk"})
  void hindiHasTheSameKeysAndPlaceholders(String bundle) {
    assertThat(placeholders(bundle("hi", bundle))).isEqualTo(placeholders(bundle("en", bundle)));
  }

  private static Map<String, String> bundle(String language, String name) {
    return Theme.builtIn().properties("site/messages/" + language + "/" + name + ".properties");
  }

  private static Map<String, Set<String>> placeholders(Map<String, String> bundle) {
    Map<String, Set<String>> found = new TreeMap<>();
    bundle.forEach(
        (key, text) ->
            found.put(
                key,
                PLACEHOLDER
                    .matcher(text)
                    .results()
                    .map(MatchResult::group)
                    .collect(Collectors.toSet())));
    return found;
  }
}
