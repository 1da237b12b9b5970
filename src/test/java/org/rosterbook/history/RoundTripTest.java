package org.rosterbook.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Stream;
import org.erdtman.jcs.JsonCanonicalizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.json.HistoryReader;
import org.rosterbook.seed.Sha256;
import org.rosterbook.testing.Evasive;
import org.rosterbook.testing.Histories;
import org.rosterbook.testing.Staffed;
import org.rosterbook.testing.Steered;

class RoundTripTest {
  private static final History HISTORY = Histories.eventful();
  private static final ObjectMapper JSON = new ObjectMapper();

  @Test
  void aWrittenHistoryReadsBackTheSame() {
    assertThat(HistoryReader.read(HISTORY.text().getBytes(UTF_8), "h")).isEqualTo(HISTORY);
    History staffed = Staffed.eventful();
    assertThat(HistoryReader.read(staffed.text().getBytes(UTF_8), "h")).isEqualTo(staffed);
    History corrected = Steered.eventful();
    assertThat(HistoryReader.read(corrected.text().getBytes(UTF_8), "h")).isEqualTo(corrected);
    History evasive = Evasive.eventful();
    assertThat(HistoryReader.read(evasive.text().getBytes(UTF_8), "h")).isEqualTo(evasive);
  }

  @Test
  void eachDigestIsThatOfTheFilesEntryUnderAnotherRfc8785Library() throws IOException {
    JsonNode entries = JSON.readTree(HISTORY.text()).get("entries");
    for (ChainedEntry<?> chained : HISTORY.entries()) {
      String canonical =
          new JsonCanonicalizer(entries.get(chained.number() - 1).toString()).getEncodedString();
      assertThat(chained.digest()).isEqualTo(Sha256.of(canonical));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void formDoesNotCount(String encoding) throws IOException {
    String sorted = new JsonCanonicalizer(HISTORY.text()).getEncodedString();
    for (String text :
        List.of(
            sorted, "\uFEFF" + HISTORY.text().replace("\n", "\r\n\t").replace("भ", "\\u092d"))) {
      assertThat(HistoryReader.read(text.getBytes(Charset.forName(encoding)), "h"))
          .isEqualTo(HISTORY);
    }
  }

  @Test
  void eachRecordOfAnEntryHasItsKind() {
    List<Entry> entries =
        Stream.of(HISTORY, Staffed.eventful(), Evasive.eventful())
            .flatMap(history -> history.entries().stream())
            .<Entry>map(ChainedEntry::entry)
            .toList();
    List<Class<?>> records =
        Stream.of(Entry.class, Entry.Dated.class)
            .flatMap(type -> Stream.of(type.getPermittedSubclasses()))
            .filter(Class::isRecord)
            .toList();
    assertThat(entries).<Class<?>>extracting(Entry::getClass).hasSameElementsAs(records);
    assertThat(entries).extracting(Entry::kind).containsOnly(Entry.Kind.values());
  }

  @Test
  void theEventfulHistoriesVerifyAndHaveEveryKindOfFinding() {
    assertThat(List.of(HISTORY, Staffed.eventful(), Steered.eventful(), Evasive.eventful()))
        .flatMap(history -> Ledger.replay(history).report().findings())
        .extracting(Finding::kind)
        .contains(Finding.Kind.values());
  }
}
