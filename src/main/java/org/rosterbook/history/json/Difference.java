package org.rosterbook.history.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.history.ChainedEntry;

/** The first field in which two entries differ, with both values described. */
public record Difference(String field, String expected, String found) {
  public static Optional<Difference> between(ChainedEntry<?> expected, ChainedEntry<?> found) {
    return between("", expected.tree(), found.tree());
  }

  private static Optional<Difference> between(String path, JsonNode expected, JsonNode found) {
    if (expected.equals(found)) {
      return Optional.empty();
    }
    if (expected.isObject() && found.isObject()) {
      String prefix = path.isEmpty() ? "" : path + ".";
      return Stream.concat(expected.propertyStream(), found.propertyStream())
          .map(Map.Entry::getKey)
          .flatMap(key -> between(prefix + key, expected.path(key), found.path(key)).stream())
          .findFirst();
    }
    if (expected.isArray() && found.isArray()) {
      return IntStream.range(0, Math.max(expected.size(), found.size()))
          .boxed()
          .flatMap(at -> between(path + "[" + at + "]", expected.path(at), found.path(at)).stream())
          .findFirst();
    }
    return Optional.of(new Difference(path, Field.describe(expected), Field.describe(found)));
  }
}
