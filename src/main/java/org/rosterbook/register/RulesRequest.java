package org.rosterbook.register;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.list.Lists;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problems;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.rounding.Shares;

/**
 * Rules as a registrar asks for them. A part left out is kept from the rules in force.
 *
 * @param builtInRoster the name of a roster that needs no file; used if {@code roster} is null
 */
public record RulesRequest(
    @Nullable String method,
    @Nullable String shares,
    @Nullable String unreserved,
    @Nullable TableFile roster,
    @Nullable Integer start,
    @Nullable String builtInRoster) {

  public RulesRequest(
      @Nullable String method,
      @Nullable String shares,
      @Nullable String unreserved,
      @Nullable TableFile roster,
      @Nullable Integer start) {
    this(method, shares, unreserved, roster, start, /* builtInRoster= */ null);
  }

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
    } else if (!chosen.usesFixedRoster() && (namesARoster() || start != null)) {
      problems.add(
          namesARoster() ? Input.ROSTER : Input.START,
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

  private boolean namesARoster() {
    return roster != null || builtInRoster != null;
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
    FixedRoster chosen =
        namesARoster() ? namedRoster(scheme, open) : defaultRoster(next, scheme, open, inForce);
    if (start != null && (start < 1 || start > chosen.points().size())) {
      throw new BadInputException(
          Input.START, message("office.point", chosen.points().size(), start));
    }
    return start == null ? chosen : new FixedRoster(chosen.points(), start, chosen.model());
  }

  private FixedRoster namedRoster(Shares scheme, String open) {
    if (roster != null) {
      return new FixedRoster(
          Lists.roster(roster, scheme.categories(), open), 1, /* model= */ false);
    }
    String name = requireNonNull(builtInRoster);
    Optional<BuiltInRoster> builtIn = BuiltInRoster.named(name);
    if (builtIn.isEmpty()) {
      String names =
          Stream.of(BuiltInRoster.values()).map(BuiltInRoster::id).collect(joining(", "));
      throw new BadInputException(Input.ROSTER, message("office.one-of", names, quote(name)));
    }
    if (!scheme.sameAs(Shares.CENTRAL)) {
      throw new BadInputException(Input.ROSTER, message("office.roster-is-central", name, scheme));
    }
    return FixedRoster.of(builtIn.get(), 1);
  }

  /** The methods that are older than the built-in rosters keep the model as their default. */
  private static FixedRoster defaultRoster(Method next, Shares scheme, String open, Rules inForce) {
    FixedRoster kept = inForce.roster();
    boolean balanced = next == Method.BALANCED_ROSTER;
    if (kept != null && !kept.model()) {
      if (scheme.sameAs(inForce.shares())) {
        return carriedOver(kept, next, inForce);
      }
      if (!balanced || kept.builtIn().isEmpty()) {
        throw new BadInputException(Input.ROSTER, message("office.roster-for-shares"));
      }
    }
    if (balanced && scheme.sameAs(Shares.CENTRAL)) {
      return FixedRoster.of(BuiltInRoster.CENTRAL_200, 1);
    }
    return kept != null && scheme.sameAs(inForce.shares()) && open.equals(inForce.unreserved())
        ? carriedOver(kept, next, inForce)
        : FixedRoster.modelOf(scheme, open, 1);
  }

  /** One method's starting point is no starting point for another. */
  private static FixedRoster carriedOver(FixedRoster kept, Method next, Rules inForce) {
    return next == inForce.method() ? kept : new FixedRoster(kept.points(), 1, kept.model());
  }
}
