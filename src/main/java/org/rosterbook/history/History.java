package org.rosterbook.history;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.io.Json;

/** The entries of a history, well formed but not yet verified. */
public record History(List<ChainedEntry<?>> entries) {
  /** The newest format that this release reads. */
  public static final int FORMAT = 3;

  public History {
    entries = List.copyOf(entries);
  }

  public static History begin(Institution institution) {
    return new History(List.of(ChainedEntry.of(1, institution, null)));
  }

  public History append(Entry entry) {
    List<ChainedEntry<?>> longer = new ArrayList<>(entries);
    longer.add(ChainedEntry.of(entries.size() + 1, entry, digest()));
    return new History(longer);
  }

  public Institution institution() {
    return (Institution) entries.get(0).entry();
  }

  public ChainedEntry<?> last() {
    return entries.get(entries.size() - 1);
  }

  /** The last entry's digest, which stands for the whole history. */
  public String digest() {
    return last().digest();
  }

  /** The entry that has this digest. */
  public Optional<ChainedEntry<?>> find(String digest) {
    return entries.stream().filter(chained -> chained.digest().equals(digest)).findFirst();
  }

  /** The oldest format that has all these entries, so that older verifiers work while they can. */
  public int format() {
    return entries.stream().mapToInt(chained -> chained.entry().formatNeeded()).max().orElseThrow();
  }

  /** The file's one written form. */
  public String text() {
    ObjectNode file = JsonNodeFactory.instance.objectNode().put("format", format());
    file.putArray("entries").addAll(entries.stream().map(ChainedEntry::tree).toList());
    return Json.readable(file);
  }
}
