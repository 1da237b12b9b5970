package org.rosterbook.publish;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.register.Register;
import org.rosterbook.site.Press;
import org.rosterbook.site.theme.Theme;
import org.rosterbook.site.theme.ThemeNotes;
import org.rosterbook.witness.WitnessFiles;

/** A folder's site in memory. It is built again only when the folder's files have changed. */
public final class LiveSite {
  /**
   * One build.
   *
   * @param notes what the institution should be told about its own files
   */
  public record Build(SortedMap<String, byte[]> files, List<String> notes) {}

  private final Path folder;
  private String builtFrom = "";
  private @Nullable Press press;
  private Build build = new Build(new TreeMap<>(), List.of());

  public LiveSite(Path folder) {
    this.folder = folder;
  }

  /**
   * The site as the folder now stands. It throws while that cannot be built, and is never stale.
   */
  public synchronized Build current() {
    String seen = fingerprint();
    if (!seen.equals(builtFrom)) {
      NavigableMap<String, byte[]> files = new ConcurrentSkipListMap<>();
      Report report = Register.verified(folder);
      Theme theme = Theme.beside(folder);
      press = press == null ? Press.of(theme) : press.orOneFor(theme);
      new SiteFiles(report, press, null).render(files::put);
      build = new Build(Collections.unmodifiableSortedMap(files), ThemeNotes.of(theme));
      builtFrom = seen;
    }
    return build;
  }

  /** Text that changes whenever a file that the site is built from does. */
  String fingerprint() {
    StringBuilder state = new StringBuilder("files");
    for (String name :
        Stream.concat(Stream.of(HistoryFile.NAME, WitnessFiles.INDEX), Theme.FOLDERS.stream())
            .toList()) {
      try (Stream<Path> tree = Files.walk(folder.resolve(name))) {
        tree.sorted()
            .map(Path::toFile)
            .forEach(file -> state.append(List.of(file, file.length(), file.lastModified())));
      } catch (IOException | UncheckedIOException absentOrChanging) {
        state.append(" no ").append(name);
      }
    }
    return state.toString();
  }
}
