package org.rosterbook.site;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells which of people's texts are safe to make into links. */
final class Addresses {
  private static final Pattern EMAIL = Pattern.compile("[\\w.+-]+@[\\w-]+\\.[\\w.-]+");

  private Addresses() {}

  static Optional<URI> web(String text) {
    try {
      return Optional.of(new URI(text))
          .filter(uri -> uri.getHost() != null)
          .filter(uri -> "https".equals(uri.getScheme()) || "http".equals(uri.getScheme()));
    } catch (URISyntaxException notAnAddress) {
      return Optional.empty();
    }
  }

  static Optional<String> mail(String text) {
    return Optional.of("mailto:" + text).filter(link -> EMAIL.matcher(text).matches());
  }

  /** The text, as a link if the whole of it is a web or e-mail address. */
  static Fact fact(String label, String text) {
    return new Fact(
        label, text, mail(text).or(() -> web(text).map(URI::toASCIIString)).orElse(null), false);
  }
}
