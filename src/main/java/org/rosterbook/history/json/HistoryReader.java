package org.rosterbook.history.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Problems;
import org.rosterbook.io.StrictJson;

/**
 * Reads a history: strict about content, blind to form. Every value has one accepted spelling, so
 * the digest of an entry as it is written again is the digest of the entry as it was read.
 */
public final class HistoryReader {
  private record Read(int number, Entry entry, @Nullable String previous, JsonNode json) {
    ChainedEntry<Entry> chained() {
      return ChainedEntry.read(number, entry, previous, json);
    }
  }

  private HistoryReader() {}

  /**
   * Reads the file's bytes.
   *
   * @param place the file's name or address, for messages
   */
  public static History read(byte[] content, String place) {
    JsonNode tree = StrictJson.parse(content, place);
    long format = tree.path("format").longValue();
    if (format > History.FORMAT) {
      throw new BadInputException(
          place + ", field format",
          "expected at most "
              + History.FORMAT
              + ", found "
              + format
              + ": this history needs a later Rosterbook");
    }
    Problems problems = new Problems();
    List<Field> entries = new Field(place, tree, problems).object(HistoryReader::entries);
    List<Read> read = new ArrayList<>();
    for (int number = 1; number <= entries.size(); number++) {
      Field json = entries.get(number - 1).rootedAt(place + ", entry " + number);
      Optional<Entry.Kind> kind =
          number == 1
              ? Optional.of(Entry.Kind.INSTITUTION)
              : EntryReader.laterKind(json.get("type"));
      if (kind.isPresent()) {
        String previous = number == 1 ? null : json.get("previous").digest();
        Entry entry = json.object(fields -> EntryReader.read(kind.get(), fields));
        if (problems.isEmpty()) {
          read.add(new Read(number, entry, previous, json.value()));
        }
      }
    }
    problems.throwIfAny();
    // Each entry states the digest before it, so they can all be hashed at once.
    History history =
        new History(read.parallelStream().<ChainedEntry<?>>map(Read::chained).toList());
    if (format != history.format()) {
      throw new BadInputException(
          place + ", field format",
          "expected "
              + history.format()
              + ", found "
              + format
              + ": a history has the lowest format that can hold all its entries");
    }
    return history;
  }

  private static List<Field> entries(Field json) {
    json.get("format").integer(Entry.Institution.FORMAT, History.FORMAT);
    return json.get("entries").list(Limits.ENTRIES, entry -> entry);
  }
}
