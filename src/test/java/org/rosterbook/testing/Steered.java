package org.rosterbook.testing;

import java.util.List;
import java.util.Map;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.History;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;

/** Histories in which a registrar steers the posts within the rules of the format. */
public final class Steered {
  private Steered() {}

  /** A double of a name, low shares, a chosen start, a false vacancy and a wrong unreserved. */
  public static History eventful() {
    FixedRoster roster = new FixedRoster(List.of("UR", "SC", "UR", "OBC"), 2, /* model= */ false);
    Rules mistaken = Rules.of(Method.UNIVERSITY_ROSTER, Shares.CENTRAL, "SC", roster);
    Rules low = Rules.of(Method.DEPARTMENT_ROSTER, Shares.parse("UR=29/30,SC=1/30"), "UR", null);
    List<Posts> gone = List.of(new Posts("Professor", "art", "SC", 1));
    return new Script("Steered University", mistaken)
        .append(new NewRules(Script.DATE, "Senior posts", "Reader", low, /* correction= */ false))
        .department("art", "Art", Map.of())
        .department("law", "Law", Map.of("hi", "विधि"))
        .department("l-w", "L\u0430w", Map.of())
        .cycle(
            List.of(
                new Vacancy("Professor", "art", 1),
                new Vacancy("Professor", "law", 2),
                new Vacancy("Professor", "l-w", 2),
                new Vacancy("Reader", "law", 1, Map.of(), 7)))
        .append(new Withdrawal("C1", Script.DATE, "Sanction lapsed", gone))
        .append(
            new NewRules(
                Script.DATE,
                "A slip",
                "Professor",
                mistaken.withUnreserved("UR"),
                /* correction= */ true))
        .cycle(
            List.of(
                new Vacancy("Pr\u043Ef\u0435ssor", "law", 1), new Vacancy("Professor", "law", 3)))
        .history();
  }
}
