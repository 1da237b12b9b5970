package org.rosterbook.site.theme;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.io.BadInputException;

/** The kinds of file that a theme has, by keys such as {@code templates/pages/cycle.html}. */
final class ThemeFiles {
  static final int MOST_FILES = 500;
  static final int FILE_BYTES = 1 << 20;
  static final int TOTAL_BYTES = 16 << 20;

  private static final String SLUG = "[a-z0-9][a-z0-9-]{0,63}";
  private static final String LANGUAGE = "(?<language>" + Department.LANGUAGE.pattern() + ")";

  static final String SETTINGS = "site/settings.properties";
  static final Pattern LOGO =
      Pattern.compile("site/[A-Za-z0-9][\\w-]{0,63}\\.(png|jpe?g|svg|webp)");
  static final Pattern MARKDOWN =
      Pattern.compile("site/pages/" + LANGUAGE + "/(?<slug>" + SLUG + ")\\.md");
  static final Pattern MESSAGES =
      Pattern.compile(
          "site/messages/" + LANGUAGE + "/(site|findings|staffing|verifier)\\.properties");
  static final Pattern STYLE_OR_SCRIPT = Pattern.compile("site/assets/" + SLUG + "\\.(css|js)");
  static final Pattern IMAGE_OR_FONT =
      Pattern.compile(
          "site/assets/("
              + SLUG
              + "/)?[A-Za-z0-9][\\w-]{0,63}\\.(png|jpe?g|svg|webp|avif|gif|ico|woff2?|ttf|otf)");
  static final Pattern TEMPLATE =
      Pattern.compile("templates/((pages/|fragments/)?" + SLUG + "\\.html|" + SLUG + "\\.xml)");
  static final Pattern VERIFIER = Pattern.compile("site/verifier/" + SLUG + "\\.(css|js)");

  private ThemeFiles() {}

  static boolean isUsed(String key) {
    return key.equals(SETTINGS)
        || Stream.of(LOGO, MARKDOWN, MESSAGES, STYLE_OR_SCRIPT, IMAGE_OR_FONT, TEMPLATE, VERIFIER)
            .anyMatch(kind -> kind.matcher(key).matches());
  }

  /** Rosterbook's own file, from the jar. */
  static Optional<byte[]> builtIn(String key) {
    if (key.contains("..")) {
      return Optional.empty();
    }
    // Asked through the class, Java would first search all its own modules.
    try (InputStream in =
        ThemeFiles.class.getModule().getResourceAsStream("org/rosterbook/" + key)) {
      return in == null ? Optional.empty() : Optional.of(in.readAllBytes());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static long bytes(Map<String, byte[]> files) {
    return files.values().stream().mapToLong(content -> content.length).sum();
  }

  static void checkSize(Map<String, byte[]> files) {
    if (files.size() > MOST_FILES || bytes(files) > TOTAL_BYTES) {
      throw new BadInputException(
          "site/ and templates/",
          "expected at most " + MOST_FILES + " files and " + TOTAL_BYTES + " bytes, found more");
    }
  }
}
