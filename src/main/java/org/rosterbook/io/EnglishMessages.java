package org.rosterbook.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;

/** The English of refusals and cautions. Each bundle is read when it is first needed. */
final class EnglishMessages {
  private static final Map<String, Properties> BUNDLES = new ConcurrentHashMap<>();

  private EnglishMessages() {}

  /** A key's first word names its bundle. */
  static Optional<String> find(String key) {
    String bundle = key.substring(0, key.indexOf('.'));
    return Optional.ofNullable(
        BUNDLES.computeIfAbsent(bundle, EnglishMessages::read).getProperty(key));
  }

  private static Properties read(String bundle) {
    String path = "org/rosterbook/site/messages/en/" + bundle + ".properties";
    try (InputStream in = EnglishMessages.class.getModule().getResourceAsStream(path)) {
      Properties messages = new Properties();
      messages.load(new InputStreamReader(requireNonNull(in, path), UTF_8));
      return messages;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
