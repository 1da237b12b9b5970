package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.rosterbook.audit.Ledger;
import org.rosterbook.audit.Report;
import org.rosterbook.history.History;

/** A site rendered in memory. */
record Built(Report report, Map<String, byte[]> files) {
  static final String BASE = "https://example.edu/roster/";

  static Built of(History history) {
    return of(history, Map.of());
  }

  static Built of(History history, Map<String, String> overrides) {
    SortedMap<String, byte[]> sources = new TreeMap<>();
    overrides.forEach((key, text) -> sources.put(key, text.getBytes(UTF_8)));
    return of(history, SiteSources.of(sources), BASE);
  }

  static Built of(History history, SiteSources sources, String baseUrl) {
    Report report = Ledger.replay(history).report();
    Map<String, byte[]> files = new ConcurrentSkipListMap<>();
    Site.render(report, sources, baseUrl, files::put);
    return new Built(report, files);
  }

  String text(String path) {
    assertThat(files.keySet()).contains(path);
    return new String(files.get(path), UTF_8);
  }

  Document page(String path) {
    return Jsoup.parse(text(path));
  }
}
