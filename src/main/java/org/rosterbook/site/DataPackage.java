package org.rosterbook.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.history.JsonText;
import org.rosterbook.site.data.Dataset;
import org.rosterbook.site.data.Downloads;

/** The downloads' description, as a Frictionless Data Package (version 1), in English. */
final class DataPackage {
  private static final String COLUMNS = "site/columns.properties";

  private DataPackage() {}

  static byte[] of(Publication site) {
    Words english = site.languages.get(0);
    Map<String, String> columns = site.sources.properties(COLUMNS);
    List<Object> resources = new ArrayList<>();
    for (Dataset dataset : Downloads.datasets(site.rules)) {
      List<Object> fields =
          dataset.columns().stream().<Object>map(name -> field(name, columns)).toList();
      resources.add(
          object(
              "name",
              dataset.id(),
              "path",
              dataset.id() + ".csv",
              "description",
              english.say("data." + dataset.id()),
              "profile",
              "tabular-data-resource",
              "format",
              "csv",
              "mediatype",
              "text/csv",
              "encoding",
              "utf-8",
              "dialect",
              object("delimiter", ",", "doubleQuote", true, "lineTerminator", "\n"),
              "schema",
              object("fields", fields)));
    }
    Map<String, Object> whole =
        object(
            "profile", "tabular-data-package",
            "name", "reservation-roster",
            "title", english.say("overview.title", site.report.institution().name()),
            "description", english.say("downloads.cells"),
            "demonstration", site.report.institution().demonstration(),
            "historyDigest", site.report.history().digest(),
            "resources", resources);
    return JsonText.readable(whole).getBytes(UTF_8);
  }

  private static Map<String, Object> field(String name, Map<String, String> columns) {
    String[] parts = requireNonNull(columns.get(name), name).split(": ", 2);
    return object("name", name, "type", parts[0], "description", parts[1]);
  }

  private static Map<String, Object> object(Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int index = 0; index < namesAndValues.length; index += 2) {
      object.put((String) namesAndValues[index], namesAndValues[index + 1]);
    }
    return object;
  }
}
