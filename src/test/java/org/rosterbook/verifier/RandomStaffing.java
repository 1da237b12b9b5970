package org.rosterbook.verifier;

import static org.rosterbook.testing.StaffRows.staffRow;
import static org.rosterbook.testing.StaffRows.withBacklog;
import static org.rosterbook.testing.StaffRows.withByReservation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Cancellation;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;

/**
 * Seeded histories of formats 2 and 3, in so few cells and days that statements and outcomes meet.
 */
final class RandomStaffing {
  private static final int EVENTS = 40;
  private static final List<String> CADRES = List.of("Professor", "All faculty");
  private static final List<String> DEPARTMENTS = List.of("law", "urdu");
  private static final List<String> CATEGORIES = List.of("UR", "SC", "EWS");
  private static final List<Shares> SHARES =
      Stream.of("UR=50%,SC=1/3,EWS=1/6", "UR=60%,SC=40%", "UR=30%,SC=60%,GEN=10%")
          .map(Shares::parse)
          .toList();
  private static final List<Method> METHODS =
      List.of(Method.UNIVERSITY_ROSTER, Method.BALANCED_ROSTER, Method.POST_BASED);

  private final Random random;
  private final Script script;

  /** Whether it has the methods, the cancellations and the unknown figures of format 3. */
  private final boolean formatThree;

  /** Each entry that the ledger refused, after the history before it. */
  private final List<History> refused = new ArrayList<>();

  private LocalDate today = Script.DATE;

  private RandomStaffing(long seed) {
    random = new Random(seed);
    formatThree = seed % 3 > 0;
    script = new Script("Staffing " + seed, Rules.of(method(), SHARES.get(0), "UR", null));
  }

  /** A history that verifies, and then some that end with an entry that the ledger refuses. */
  static List<History> histories(long seed) {
    RandomStaffing events = new RandomStaffing(seed);
    events.changeRules();
    events.announce();
    IntStream.range(0, EVENTS).forEach(event -> events.happen());
    List<History> all = new ArrayList<>(List.of(events.script.history()));
    all.addAll(events.refused);
    return all;
  }

  private void happen() {
    switch (random.nextInt(18)) {
      case 0 -> changeRules();
      case 1 -> offer(new OpeningBalance(day(), "Held", List.of(), posts(12)));
      case 2 -> offer(new Withdrawal(cycle().id(), today, "Lapsed", posts(1)));
      case 3, 4 -> announce();
      case 5, 6, 7, 8 ->
          offer(new Staffing(statementDay(), null, null, replaces(), staffRows(pick(CADRES))));
      case 9 -> renameCadre();
      case 10 -> cancel();
      case 11 -> correct();
      default -> offer(new Outcomes(cycle().id(), day(), null, null, replaces(), outcomeRows()));
    }
  }

  /** A ledger is of no use after a failure, so the entry is first tried on another. */
  private void offer(Entry entry) {
    History longer = script.history().append(entry);
    try {
      Ledger.replay(longer);
      script.append(entry);
    } catch (FailureException failure) {
      refused.add(longer);
    }
  }

  private void changeRules() {
    // A correction cannot keep a model roster, which depends on the unreserved category.
    FixedRoster own = new FixedRoster(List.of("UR", "SC", "UR"), 1, /* model= */ false);
    Rules rules =
        Rules.of(
            method(),
            pick(SHARES),
            random.nextInt(8) == 0 ? "SC" : "UR",
            random.nextBoolean() ? own : null);
    offer(
        new NewRules(
            day(),
            "Ordered",
            random.nextBoolean() ? pick(CADRES) : null,
            rules,
            /* correction= */ false));
  }

  private Method method() {
    return formatThree ? pick(METHODS) : Method.UNIVERSITY_ROSTER;
  }

  private void correct() {
    String cadre = pick(CADRES);
    Rules before = script.ledger.rules(cadre);
    Rules after = before.withUnreserved(before.isReserved("UR") ? "UR" : "SC");
    if (after.roster() == null || !after.roster().model()) {
      offer(new NewRules(day(), "Corrected", cadre, after, /* correction= */ true));
    }
  }

  /** The first cycle stays, so that there is always one to name. */
  private void cancel() {
    if (formatThree && script.ledger.report().cycles().size() > 1) {
      offer(new Cancellation(cycle().id(), day(), "Mistyped"));
    }
  }

  /** Restates the last entry under another cadre's name, if it is a staffing entry. */
  private void renameCadre() {
    ChainedEntry<?> last = script.history().last();
    if (last.entry() instanceof Staffing stated) {
      String cadre = pick(List.of("Reader", "Library", "Teaching staff"));
      List<StaffRow> rows =
          stated.rows().stream()
              .map(
                  row ->
                      new StaffRow(
                          cadre,
                          row.category(),
                          row.pwbd(),
                          row.sanctioned(),
                          row.filled(),
                          row.vacantAlone(),
                          row.byReservation(),
                          row.backlog()))
              .toList();
      offer(new Staffing(stated.date(), null, null, last.number(), rows));
    }
  }

  private void announce() {
    today = random.nextInt(8) == 0 ? today.plusYears(1) : today.plusDays(random.nextInt(3));
    String cadre = pick(CADRES);
    if (random.nextBoolean()) {
      offer(new Staffing(today, null, null, null, staffRows(cadre)));
    }
    List<Vacancy> vacancies =
        DEPARTMENTS.stream()
            .map(id -> new Vacancy(cadre, id, 2 + random.nextInt(9), Map.of(), 0))
            .toList();
    List<Pwbd> pwbd = List.of(new Pwbd(cadre, pick(DEPARTMENTS), 1, random.nextInt(3)));
    script.on(today).announce(vacancies, posts(2), posts(2), pwbd, null).draw();
  }

  private List<Posts> posts(int most) {
    return List.of(
        new Posts(pick(CADRES), pick(DEPARTMENTS), pick(CATEGORIES), 1 + random.nextInt(most)));
  }

  private List<StaffRow> staffRows(String cadre) {
    List<StaffRow> rows = new ArrayList<>();
    rows.add(
        new StaffRow(
            cadre, null, pick(List.of(PwbdPlace.values())), random.nextInt(3), 0, null, null));
    for (String category : CATEGORIES) {
      StaffRow row = staffRow(cadre, category, 2 + random.nextInt(8), random.nextInt(8));
      row = random.nextBoolean() ? withByReservation(row, random.nextInt(row.filled() + 2)) : row;
      row = random.nextInt(3) == 0 ? withBacklog(row, random.nextInt(4)) : row;
      if (random.nextInt(8) > 0) {
        rows.add(formatThree && random.nextBoolean() ? withFewerFigures(row) : row);
      }
    }
    if (formatThree && random.nextInt(3) == 0) {
      rows.add(
          withFewerFigures(staffRow(cadre, null, 14 + random.nextInt(20), 8 + random.nextInt(9))));
    }
    return rows;
  }

  private StaffRow withFewerFigures(StaffRow row) {
    Integer sanctioned = random.nextBoolean() ? row.sanctioned() : null;
    Integer filled = random.nextBoolean() ? row.filled() : null;
    Integer vacant = sanctioned == null && filled == null ? row.empty() : null;
    return new StaffRow(
        row.cadre(),
        row.category(),
        null,
        sanctioned,
        filled,
        vacant,
        row.byReservation(),
        row.backlog());
  }

  private List<OutcomeRow> outcomeRows() {
    String cadre = pick(CADRES);
    return IntStream.rangeClosed(0, random.nextInt(4) / 3)
        .mapToObj(
            index ->
                new OutcomeRow(
                    cadre,
                    random.nextBoolean() ? pick(DEPARTMENTS) : null,
                    random.nextInt(8) == 0 ? null : pick(List.of("SC", "SC", "UR", "EWS")),
                    random.nextInt(2),
                    random.nextInt(2),
                    random.nextInt(3) / 2,
                    random.nextInt(4) / 3))
        .toList();
  }

  private Integer replaces() {
    return random.nextInt(5) == 0
        ? Math.max(1, script.history().last().number() - random.nextInt(2))
        : null;
  }

  private LocalDate statementDay() {
    return random.nextInt(12) == 0 ? today.plusYears(2 + random.nextInt(6)) : day();
  }

  private LocalDate day() {
    return today.plusDays(random.nextInt(4) - 1);
  }

  /** One of the last two, so that a cycle gets several entries. */
  private Cycle cycle() {
    List<Cycle> cycles = script.ledger.report().cycles();
    return cycles.get(Math.max(0, cycles.size() - 1 - random.nextInt(2)));
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
