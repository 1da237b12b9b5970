package org.rosterbook.register;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.rosterbook.audit.NameShapes;

/** Known names, found by how they look. */
final class LookAlikes {
  private final Map<String, String> namesByShape = new HashMap<>();

  void add(String name) {
    NameShapes.of(name).forEach(shape -> namesByShape.putIfAbsent(shape, name));
  }

  Optional<String> first(String name) {
    return NameShapes.of(name).stream().map(namesByShape::get).filter(Objects::nonNull).findFirst();
  }
}
