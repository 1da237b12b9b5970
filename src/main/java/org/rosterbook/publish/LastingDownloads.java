package org.rosterbook.publish;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.rosterbook.audit.Report;
import org.rosterbook.site.download.Downloads;
import org.rosterbook.site.download.Figures;
import org.rosterbook.site.download.StatedRules;
import org.rosterbook.site.theme.Messages;
import org.rosterbook.site.theme.Theme;

/** The downloads that every release writes with the same bytes, so that any can check them. */
final class LastingDownloads {
  private LastingDownloads() {}

  static boolean includes(String path) {
    return path.equals("data/allocations.csv")
        || path.equals("data/tickets.csv")
        || path.startsWith("data/books/");
  }

  /** The content of each that the history has, by path. */
  static SortedMap<String, byte[]> of(Report report) {
    // None of them needs a comparison, odds or a theme.
    Figures figures = new Figures(report, StatedRules.of(report.history()), List::of, List::of);
    Theme theme = Theme.builtIn();
    SortedMap<String, byte[]> files = new TreeMap<>();
    Downloads.files(figures, theme, Messages.all(theme).get(0))
        .forEach(
            (path, maker) -> {
              if (includes(path)) {
                files.put(path, maker.get());
              }
            });
    return files;
  }
}
