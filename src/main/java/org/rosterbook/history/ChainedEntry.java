package org.rosterbook.history;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Json;
import org.rosterbook.seed.Sha256;

/**
 * An entry at its place in the chain.
 *
 * @param number its place, from 1
 * @param previous the digest that it states for the entry before; absent from the first
 * @param canonical its RFC 8785 form
 * @param digest the SHA-256 of that form
 */
public record ChainedEntry<E extends Entry>(
    int number, E entry, @Nullable String previous, String canonical, String digest) {
  public static <E extends Entry> ChainedEntry<E> of(
      int number, E entry, @Nullable String previous) {
    return read(number, entry, previous, tree(entry, previous));
  }

  /** An entry with the JSON that it was read from. */
  public static <E extends Entry> ChainedEntry<E> read(
      int number, E entry, @Nullable String previous, JsonNode json) {
    String canonical = Json.canonical(json);
    return new ChainedEntry<>(number, entry, previous, canonical, Sha256.of(canonical));
  }

  /** This entry as the kind that the caller knows it to be. */
  public <K extends Entry> ChainedEntry<K> as(Class<K> kind) {
    return new ChainedEntry<>(number, kind.cast(entry), previous, canonical, digest);
  }

  /** The entry's {@code type} field. */
  public String type() {
    return entry.kind().id();
  }

  /** The entry as the file holds it. */
  public JsonNode tree() {
    return tree(entry, previous);
  }

  private static JsonNode tree(Entry entry, @Nullable String previous) {
    return Json.tree(new Written(entry.kind().id(), previous, entry));
  }

  private record Written(String type, @Nullable String previous, @JsonUnwrapped Entry entry) {}
}
