package org.rosterbook.desk.view;

import java.util.List;
import java.util.stream.Collectors;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.register.CadrePosition;

/**
 * Where a cadre stands.
 *
 * @param nextPoint with its category; empty unless the departments share a fixed roster
 * @param backlog as "SC 2, ST 1"; empty if none waits
 */
record Position(String cadre, String method, String nextPoint, String backlog) {
  static List<Position> all(FormWords words, Ledger ledger) {
    return CadrePosition.all(ledger).stream().map(each -> of(words, each)).toList();
  }

  private static Position of(FormWords words, CadrePosition position) {
    return new Position(
        words.term(position.cadre()),
        words.say("method." + position.rules().method().id()),
        position.nextPoint() == null
            ? ""
            : words.say("desk.point", position.nextPoint(), position.nextCategory()),
        position.backlog().entrySet().stream()
            .map(posts -> posts.getKey() + " " + posts.getValue())
            .collect(Collectors.joining(", ")));
  }
}
