package org.rosterbook.publish;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.site.Press;
import org.rosterbook.site.SiteBuilder;
import org.rosterbook.witness.KeyText;
import org.rosterbook.witness.WitnessFiles;

/**
 * Every file of a site: the pages, downloads and cosignatures, copies of the institution's own
 * sources, and the manifest. The last two let anyone build the same bytes again.
 *
 * @param baseUrl the site's address, ending with a slash
 */
public record SiteFiles(Report report, Press press, @Nullable String baseUrl) {
  static final String BESIDE_HISTORY = "data/";

  private static final String SOURCES = "data/sources/";

  /** No server takes a copy with this ending for a page or a script. */
  private static final String INERT = ".txt";

  /** Hands each file to the sink, perhaps from several threads, and gives their number. */
  public int render(BiConsumer<String, byte[]> sink) {
    Set<String> paths = new ConcurrentSkipListSet<>();
    BiConsumer<String, byte[]> listed =
        (path, content) -> {
          paths.add(path);
          sink.accept(path, content);
        };
    Map<String, byte[]> sources = press.theme().overrides();
    sources.forEach((key, content) -> requireNothingPrivate(report, key, content));
    sources.forEach((key, content) -> listed.accept(SOURCES + key + INERT, content));
    WitnessFiles.of(report.witnesses())
        .forEach((path, content) -> listed.accept(BESIDE_HISTORY + path, content));
    SiteBuilder.render(report, press, baseUrl, listed);
    sink.accept(Manifest.PATH, new Manifest(Release.VERSION, baseUrl, List.copyOf(paths)).bytes());
    return paths.size() + 1;
  }

  /** The source that a published file is a copy of, if it is one. */
  static Optional<String> sourceKey(String path) {
    boolean plain = path.matches("[A-Za-z0-9_][A-Za-z0-9_.-]*(/[A-Za-z0-9_][A-Za-z0-9_.-]*){0,9}");
    return plain && path.startsWith(SOURCES) && path.endsWith(INERT)
        ? Optional.of(path.substring(SOURCES.length(), path.length() - INERT.length()))
        : Optional.empty();
  }

  static void requireNothingPrivate(Report report, String key, byte[] content) {
    // Without its zero bytes, UTF-16 shows ASCII as UTF-8 does.
    String text = new String(content, UTF_8).replace("\0", "");
    KeyText.requireNoPrivateKeyIn(text, key);
    report.pending().ifPresent(cycle -> cycle.requireNoSecretIn(text, key));
  }
}
