package org.rosterbook.publish;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.rosterbook.io.Text.quote;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.Report;
import org.rosterbook.site.Press;
import org.rosterbook.site.SiteBuilder;
import org.rosterbook.site.theme.Theme;

/**
 * A published site, compared byte for byte with what its own history and sources give.
 *
 * @param files how many were compared
 * @param overrides the institution's replacements of built-in files, which could show anything
 * @param release the release that the site says built it, which anyone can write; null if it has no
 *     manifest
 * @param failures each file that differs, is missing or was added
 */
public record SiteCheck(
    int files, List<String> overrides, @Nullable String release, List<Failure> failures) {
  private static final int EXCERPT_BEFORE = 40;
  private static final int EXCERPT_AFTER = 40;
  private static final int MOST_SOURCES = 1_000;
  private static final String NOT_IMPLIED = "the history implies no such file";

  /** Only the release that built a site gives its pages again. Any gives the lasting downloads. */
  public static SiteCheck of(VerifyTarget site, Report report, Runnable afterEachFile) {
    Optional<Manifest> found = site.manifest();
    if (found.isEmpty()) {
      Failure missing =
          Failure.at(Manifest.PATH, "the file is missing, so the pages cannot be checked");
      return new SiteCheck(0, List.of(), null, List.of(missing));
    }
    Manifest manifest = found.get();
    Set<String> expected = ConcurrentHashMap.newKeySet();
    Map<String, String> faults = new ConcurrentSkipListMap<>();
    BiConsumer<String, byte[]> compare =
        (path, content) -> {
          expected.add(path);
          fault(content, site.read(path)).ifPresent(fault -> faults.put(path, fault));
          afterEachFile.run();
        };
    Stream<String> published = site.files().stream();
    if (manifest.version().equals(Release.VERSION)) {
      rebuilt(site, manifest, report).render(compare);
    } else {
      LastingDownloads.of(report).forEach(compare);
      published =
          Stream.concat(published, manifest.files().stream()).filter(LastingDownloads::includes);
    }
    published
        .filter(path -> !expected.contains(path))
        .forEach(path -> faults.put(quote(path), NOT_IMPLIED));
    return new SiteCheck(
        expected.size(),
        sources(manifest).values().stream().filter(Theme::changesPresentation).sorted().toList(),
        manifest.version(),
        faults.entrySet().stream()
            .map(each -> Failure.at(each.getKey(), each.getValue()))
            .toList());
  }

  public boolean pagesChecked() {
    return Release.VERSION.equals(release);
  }

  /** The failures under {@code data/}. A host has no reason to change those files. */
  public List<Failure> inDownloads() {
    return failures.stream().filter(SiteCheck::isInDownload).toList();
  }

  /** The failures in pages, and in the styles, scripts and feeds that go with them. */
  public List<Failure> inPages() {
    return failures.stream().filter(failure -> !isInDownload(failure)).toList();
  }

  private static boolean isInDownload(Failure failure) {
    return failure.field().startsWith("data/") || failure.field().startsWith("\"data/");
  }

  /** The key of each of the institution's sources, by the path of its published copy. */
  private static Map<String, String> sources(Manifest manifest) {
    Map<String, String> keys = new TreeMap<>();
    for (String path : manifest.files()) {
      if (keys.size() < MOST_SOURCES) {
        SiteFiles.sourceKey(path).ifPresent(key -> keys.put(path, key));
      }
    }
    return keys;
  }

  private static SiteFiles rebuilt(VerifyTarget site, Manifest manifest, Report report) {
    SortedMap<String, byte[]> overrides = new TreeMap<>();
    sources(manifest)
        .forEach(
            (path, key) ->
                site.read(path, Manifest.MOST_BYTES)
                    .ifPresent(content -> overrides.put(key, content)));
    String baseUrl =
        manifest.baseUrl() == null
            ? null
            : SiteBuilder.baseUrl(manifest.baseUrl(), site.place(Manifest.PATH));
    return new SiteFiles(report, Press.of(Theme.of(overrides)), baseUrl);
  }

  private static Optional<String> fault(byte[] expected, Optional<byte[]> published) {
    if (published.isEmpty()) {
      return Optional.of("the file is missing");
    }
    int at = Arrays.mismatch(expected, published.get());
    if (at < 0) {
      return Optional.empty();
    }
    long line = 1 + IntStream.range(0, at).filter(index -> expected[index] == '\n').count();
    return Optional.of(
        "line "
            + line
            + " should read "
            + excerpt(expected, at)
            + " but reads "
            + excerpt(published.get(), at));
  }

  private static String excerpt(byte[] content, int at) {
    int from = at;
    while (from > 0 && at - from < EXCERPT_BEFORE && content[from - 1] != '\n') {
      from--;
    }
    String text =
        new String(content, from, Math.min(content.length, at + EXCERPT_AFTER) - from, UTF_8);
    return quote(text.replace("\uFFFD", "").lines().findFirst().orElse(""));
  }
}
