package org.rosterbook.history;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.draw.Sha256;
import org.rosterbook.history.Entry.Institution;

/** The entries of a history, well formed but not yet verified. */
public record History(List<Link> links) {
  public static final int FORMAT = 1;

  public History {
    links = List.copyOf(links);
  }

  /**
   * An entry in its place.
   *
   * @param number its place, from 1
   * @param previous the digest that it states for the entry before; absent from the first
   * @param digest the SHA-256 of its RFC 8785 form
   */
  public record Link(int number, Entry entry, @Nullable String previous, String digest) {
    static Link of(int number, Entry entry, @Nullable String previous) {
      String canonical = JsonText.canonical(EntryWriter.tree(entry, previous));
      return new Link(number, entry, previous, Sha256.of(canonical));
    }

    /** The RFC 8785 form, whose digest this link holds. */
    public String canonical() {
      return JsonText.canonical(tree());
    }

    /** The entry as JSON: maps, lists, strings, numbers and booleans. */
    public Map<String, Object> tree() {
      return EntryWriter.tree(entry, previous);
    }

    /** The entry's {@code type} field. */
    public String type() {
      return EntryWriter.type(entry);
    }
  }

  public static History begin(Institution institution) {
    return new History(List.of(Link.of(1, institution, null)));
  }

  public History append(Entry entry) {
    List<Link> longer = new ArrayList<>(links);
    longer.add(Link.of(links.size() + 1, entry, digest()));
    return new History(longer);
  }

  public Institution institution() {
    return (Institution) links.get(0).entry();
  }

  public Link last() {
    return links.get(links.size() - 1);
  }

  /** The last entry's digest, which stands for the whole history. */
  public String digest() {
    return last().digest();
  }

  /** The file's one written form. */
  public String text() {
    List<Map<String, Object>> entries = links.stream().map(Link::tree).toList();
    return JsonText.readable(new JsonObject().put("format", FORMAT).put("entries", entries).map());
  }
}
