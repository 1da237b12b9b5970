package org.rosterbook.register;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.list.Lists;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problems;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.rounding.Shares;

/** Rules as a registrar asks for them. A part left out is kept from the rules in force. */
public record RulesRequest(
    @Nullable String method,
    @Nullable String shares,
    @Nullable String unreserved,
    @Nullable TableFile roster,
    @Nullable Integer start) {
  /** The rules where none are in force: the central shares on the model roster, unless asked. */
  public Rules overDefaults() {
    return over(
        new Rules(
            Method.UNIVERSITY_ROSTER, Shares.CENTRAL, "UR", /* roster= */ null, /* book= */ null));
  }

  public Rules over(Rules inForce) {
    Problems problems = new Problems();
    Method chosen = method == null ? inForce.method() : Method.named(method).orElse(null);
    if (chosen == null) {
      problems.add(
          Input.METHOD,
          message("office.one-of", String.join(", ", Method.ids()), quote(String.valueOf(method))));
    } else if (!chosen.usesFixedRoster() && (roster != null || start != null)) {
      problems.add(
          roster != null ? Input.ROSTER : Input.START,
          message("office.needs-roster-method", methodsWithARoster(), chosen.id()));
    }
    Shares scheme = inForce.shares();
    try {
      scheme = shares == null ? scheme : Shares.parse(shares);
    } catch (IllegalArgumentException invalid) {
      problems.add(Input.SHARES, message("office.shares", String.valueOf(invalid.getMessage())));
    }
    problems.throwIfAny();
    String open = unreservedOf(scheme, inForce);
    return Rules.of(
        requireNonNull(chosen),
        scheme,
        open,
        chosen.usesFixedRoster() ? rosterOf(chosen, scheme, open, inForce) : null);
  }

  private static String methodsWithARoster() {
    return Stream.of(Method.values())
        .filter(Method::usesFixedRoster)
        .map(Method::id)
        .collect(joining(", "));
  }

  private String unreservedOf(Shares scheme, Rules inForce) {
    List<String> ids = scheme.categories();
    if (unreserved != null) {
      if (!ids.contains(unreserved)) {
        throw new BadInputException(
            Input.UNRESERVED, message("office.one-of", String.join(", ", ids), quote(unreserved)));
      }
      return unreserved;
    }
    // The commands print the choice. It decides the model roster and some findings, and no lottery.
    return ids.stream()
        .filter(inForce.unreserved()::equals)
        .findFirst()
        .or(() -> ids.stream().filter(Rules::isUsuallyUnreserved).findFirst())
        .or(() -> ids.stream().max(Comparator.comparing(id -> scheme.weight(ids.indexOf(id)))))
        .orElseThrow();
  }

  private FixedRoster rosterOf(Method next, Shares scheme, String open, Rules inForce) {
    FixedRoster kept = inForce.roster();
    FixedRoster chosen;
    if (roster != null) {
      chosen =
          new FixedRoster(Lists.roster(roster, scheme.categories(), open), 1, /* model= */ false);
    } else if (kept != null
        && scheme.sameAs(inForce.shares())
        && (!kept.model() || open.equals(inForce.unreserved()))) {
      // The point at which one method's register stood means nothing to the other.
      chosen = next == inForce.method() ? kept : new FixedRoster(kept.points(), 1, kept.model());
    } else if (kept != null && !kept.model()) {
      throw new BadInputException(Input.ROSTER, message("office.roster-for-shares"));
    } else {
      chosen = FixedRoster.modelOf(scheme, open, 1);
    }
    if (start != null && (start < 1 || start > chosen.points().size())) {
      throw new BadInputException(
          Input.START, message("office.point", chosen.points().size(), start));
    }
    return start == null ? chosen : new FixedRoster(chosen.points(), start, chosen.model());
  }
}
