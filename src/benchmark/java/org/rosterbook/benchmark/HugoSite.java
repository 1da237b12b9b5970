package org.rosterbook.benchmark;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** A Hugo site with the same pages and table cells as a built one, from ready-made JSON. */
record HugoSite(Path folder, int pages, long cells) {
  private static final String CONFIG =
      """
      baseURL = "https://example.org/"
      disableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap", "robotsTXT", "404"]
      """;
  private static final String LAYOUT =
      """
      <!DOCTYPE html><html lang="en"><meta charset="utf-8"><title>{{ .Title }}</title><h1>{{ .Title }}</h1>
      {{ range .Params.tables }}<table>{{ range . }}<tr>{{ range . }}<td>{{ . }}</td>{{ end }}</tr>
      {{ end }}</table>{{ end }}</html>
      """;

  static HugoSite mirror(Path site, Path folder) throws IOException {
    Files.writeString(Files.createDirectories(folder).resolve("config.toml"), CONFIG);
    Files.writeString(
        Files.createDirectories(folder.resolve("layouts/_default")).resolve("single.html"), LAYOUT);
    Path content = Files.createDirectories(folder.resolve("content"));
    ObjectMapper json = new ObjectMapper();
    int pages = 0;
    long cells = 0;
    try (Stream<Path> files = Files.walk(site)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".html")).toList()) {
        Document page = Jsoup.parse(file);
        List<List<List<String>>> tables =
            page.select("table").stream()
                .map(
                    table ->
                        table.select("tr").stream()
                            .map(row -> row.children().stream().map(Element::text).toList())
                            .toList())
                .toList();
        cells += tables.stream().flatMap(List::stream).mapToLong(List::size).sum();
        Files.writeString(
            content.resolve("page-" + ++pages + ".md"),
            json.writeValueAsString(Map.of("title", page.title(), "tables", tables)) + "\n");
      }
    }
    return new HugoSite(folder, pages, cells);
  }
}
