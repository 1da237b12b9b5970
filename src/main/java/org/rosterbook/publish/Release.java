package org.rosterbook.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** This release of Rosterbook. */
public final class Release {
  public static final String VERSION = resource("version.txt").strip();

  private Release() {}

  static String resource(String name) {
    try (InputStream in = requireNonNull(Release.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
