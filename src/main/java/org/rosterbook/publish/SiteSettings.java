package org.rosterbook.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.OutputFiles;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;
import org.rosterbook.site.theme.Theme;

/**
 * The name, contact and logo that a site shows, as a registrar asks for them. They are no entries,
 * so they can change at any time. A part that is null stays as it is, and empty text clears it.
 */
public record SiteSettings(@Nullable String name, @Nullable String contact, @Nullable Logo logo) {
  private static final String FILE = "site/settings.properties";
  private static final Pattern IMAGE = Pattern.compile(".*\\.(png|jpe?g|svg|webp)");

  /** An image file. Only its name's ending is kept. */
  public static final class Logo {
    public static final int MOST_BYTES = 1 << 20;

    private final String fileName;
    private final byte[] content;

    public Logo(String name, byte[] content) {
      Matcher image = IMAGE.matcher(name.toLowerCase(Locale.ROOT));
      if (!image.matches() || content.length == 0 || content.length > MOST_BYTES) {
        throw new BadInputException(Input.LOGO, message("office.logo", quote(name)));
      }
      this.fileName = "logo." + image.group(1);
      this.content = content.clone();
    }
  }

  /** The name and the contact that a folder's site has now. */
  public static SiteSettings in(Path folder) {
    Map<String, String> values = Theme.beside(folder).properties(FILE);
    return new SiteSettings(
        values.getOrDefault("name", ""), values.getOrDefault("contact", ""), /* logo= */ null);
  }

  /** Refuses all that {@link #saveIn} would refuse in the answers, and writes nothing. */
  public void check() {
    writtenInto("");
  }

  /** Writes them. The file's other lines stay as they are. */
  public void saveIn(Path folder) {
    Theme theme = Theme.beside(folder);
    String text = writtenInto(theme.overrides(FILE) ? theme.text(FILE) : "");
    if (logo != null) {
      OutputFiles.write(folder.resolve("site").resolve(logo.fileName), logo.content);
    }
    OutputFiles.write(folder.resolve(FILE), text.getBytes(UTF_8));
  }

  private String writtenInto(String before) {
    String text = before;
    if (name != null) {
      text = with(text, "name", accept(name, Limits.NAME_LENGTH, Input.SITE_NAME));
    }
    if (contact != null) {
      text = with(text, "contact", accept(contact, Limits.TEXT_LENGTH, Input.CONTACT));
    }
    return logo == null ? text : with(text, "logo", logo.fileName);
  }

  private static String accept(String typed, int longest, Input input) {
    return typed.isBlank()
        ? ""
        : Problems.reading(input, place -> Text.accept(typed, longest, place));
  }

  /** The text with a key's line, and any lines that continue it, taken out and written anew. */
  private static String with(String text, String key, String value) {
    String others = text.replaceAll("(?m)^[ \\t]*" + key + "(?=[ \\t=:]|$)(.*\\\\\\n)*.*\\n?", "");
    String ended = others.isEmpty() || others.endsWith("\n") ? others : others + "\n";
    return value.isEmpty() ? ended : ended + key + "=" + value.replace("\\", "\\\\") + "\n";
  }
}
