package org.rosterbook.desk.view;

import java.util.List;
import org.rosterbook.audit.Cycle;
import org.rosterbook.history.History;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.context.Routes;

/**
 * A page of the site that the office prints, and its spreadsheet, by their paths in the preview.
 */
record Paper(String name, String page, String spreadsheet) {
  private static Paper at(FormWords words, String name, Route route) {
    String folder = words.messages().folder();
    return new Paper(name, folder + route.path(), folder + route.spreadsheet());
  }

  static List<Paper> registers(FormWords words, History history) {
    return Routes.registers(history).entrySet().stream()
        .map(
            each ->
                at(
                    words,
                    words.say("desk.paper.register", words.term(each.getKey())),
                    each.getValue()))
        .toList();
  }

  /** For a cycle that has its result. */
  static Paper advertisement(FormWords words, Cycle cycle) {
    return at(
        words, words.say("desk.paper.advertisement", cycle.id()), Route.cycle(cycle.number()));
  }
}
