package org.rosterbook.site;

import java.util.ArrayList;
import java.util.List;
import org.rosterbook.site.data.Downloads;

/** Every file that can be downloaded, with what it holds. */
final class DownloadsPage {
  private DownloadsPage() {}

  record File(String name, String href, String description) {}

  static Content of(View view) {
    List<File> record =
        new ArrayList<>(List.of(file(view, Downloads.HISTORY, "downloads.history")));
    Downloads.books(view.site.rules)
        .keySet()
        .forEach(digest -> record.add(file(view, Downloads.bookPath(digest), "downloads.book")));
    if (view.site.baseUrl != null) {
      record.add(file(view, Feeds.atomPath(view.words), "downloads.feed"));
    }
    List<File> tables =
        new ArrayList<>(List.of(file(view, Downloads.PACKAGE, "downloads.package")));
    Downloads.datasets(view.site.rules)
        .forEach(dataset -> tables.add(file(view, dataset.path(), "data." + dataset.id())));
    String citation =
        view.say(
                "downloads.citation",
                view.institution(),
                view.report.history().links().size(),
                view.report.history().digest())
            + (view.site.baseUrl == null ? "" : " " + view.site.baseUrl);
    return view.content(
        new Body()
            .heading("record", view.say("downloads.record"))
            .add("files", record)
            .heading("tables", view.say("downloads.tables"))
            .text(view.say("downloads.cells"))
            .add("files", tables)
            .heading("cite", view.say("downloads.cite"))
            .text(view.say("downloads.cite.text"))
            .note("callout citation", citation, null));
  }

  private static File file(View view, String path, String description) {
    return new File(
        path.substring(path.lastIndexOf('/') + 1).replaceFirst("(?<=[0-9a-f]{8})[0-9a-f]{56}", "…"),
        view.file(path),
        view.say(description));
  }
}
