package org.rosterbook.testing;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.Revealed;
import org.rosterbook.history.Sources;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Secrets;
import org.rosterbook.seed.Sha256;

/** Writes a history entry by entry, through the ledger, with made-up secrets. */
public final class Script {
  public static final LocalDate DATE = LocalDate.of(2023, 8, 1);

  public final Ledger ledger;
  private final Map<String, String> secrets = new HashMap<>();
  private final String salt;
  private final List<Department> newcomers = new ArrayList<>();
  private List<Total> totals;
  private int cycles;
  private LocalDate date = DATE;

  public Script(String name, Rules rules) {
    ledger = Ledger.replay(History.begin(new Institution(name, true, rules, null)));
    salt = name;
  }

  public Script(Method method) {
    this("Test University", Rules.of(method, Shares.CENTRAL, "UR", null));
  }

  /** Names a department that the next notice introduces. One not named takes its id as its name. */
  public Script department(String id, String name, Map<String, String> names) {
    newcomers.add(new Department(id, name, names));
    return this;
  }

  public Sources.Commitment commit(String party) {
    String secret = Sha256.of(salt + " " + secrets.size());
    secrets.put(Secrets.commitment(secret), secret);
    return new Sources.Commitment(party, Secrets.commitment(secret));
  }

  /** Announces and draws a cycle, with one party's secret if it needs a seed. */
  public Script cycle(List<Vacancy> vacancies) {
    return announce(vacancies, List.of(), List.of(), List.of(), null).draw();
  }

  /** Announces a cycle. With no sources given, one party commits if a seed is needed. */
  public Script announce(
      List<Vacancy> vacancies,
      List<Posts> backlog,
      List<Posts> replacements,
      List<Pwbd> pwbd,
      Sources sources) {
    Set<String> order = new LinkedHashSet<>(ledger.order());
    Set<String> known = new HashSet<>(ledger.departments().keySet());
    newcomers.forEach(department -> known.add(department.id()));
    for (Vacancy vacancy : vacancies) {
      order.add(vacancy.department());
      if (known.add(vacancy.department())) {
        department(vacancy.department(), vacancy.department(), Map.of());
      }
    }
    Sources used =
        sources == null && ledger.draws(vacancies)
            ? new Sources(List.of(commit("Registrar")), null, null)
            : sources;
    List<String> stated = order.size() == ledger.order().size() ? List.of() : List.copyOf(order);
    ledger.append(
        new Notice(
            "C" + ++cycles,
            date,
            List.copyOf(newcomers),
            stated,
            vacancies,
            totals(vacancies),
            backlog,
            replacements,
            pwbd,
            used,
            null,
            null));
    newcomers.clear();
    return this;
  }

  /** Gives the next notice these totals. */
  public Script totals(Total... stated) {
    totals = List.of(stated);
    return this;
  }

  /** Those given or else, where the method needs totals, made-up ones. */
  private List<Total> totals(List<Vacancy> vacancies) {
    List<Total> given = totals;
    totals = null;
    if (given != null) {
      return given;
    }
    Random random = new Random(salt.hashCode() + cycles);
    Map<List<String>, Integer> counts = new LinkedHashMap<>();
    for (Vacancy vacancy : vacancies) {
      Rules rules = ledger.rules(vacancy.cadre());
      List<String> ids = rules.shares().categories();
      for (int post = 0; post < vacancy.posts() && rules.method().statesTotals(); post++) {
        String id = random.nextBoolean() ? rules.unreserved() : ids.get(random.nextInt(ids.size()));
        counts.merge(List.of(vacancy.cadre(), id), 1, Integer::sum);
      }
    }
    return counts.entrySet().stream()
        .map(each -> new Total(each.getKey().get(0), each.getKey().get(1), each.getValue()))
        .toList();
  }

  /** Cancels the newest cycle that stands. */
  public Script cancel() {
    return append(
        new Entry.Cancellation(
            ledger.report().lastCycle().orElseThrow().id(), date, "A wrong count"));
  }

  public Script draw() {
    Sources sources = ledger.pending().orElseThrow().sources();
    ledger.settle(
        sources == null
            ? null
            : new Revealed(
                sources.commitments().stream().map(each -> secrets.get(each.sha256())).toList(),
                sources.drandRound() == null ? null : Beacon.signature(sources.drandRound()),
                sources.event() == null
                    ? null
                    : "0471".repeat(250).substring(0, sources.event().digits())));
    return this;
  }

  public Script staffing(LocalDate date, StaffRow... rows) {
    return append(new Entry.Staffing(date, "Annual report", null, null, List.of(rows)));
  }

  /** Records outcomes of the last cycle. */
  public Script outcome(LocalDate date, OutcomeRow... rows) {
    return append(new Entry.Outcomes("C" + cycles, date, null, null, null, List.of(rows)));
  }

  /** Gives the notices from now on this date. */
  public Script on(LocalDate day) {
    date = day;
    return this;
  }

  public Script append(Entry entry) {
    ledger.append(entry);
    return this;
  }

  public History history() {
    return ledger.history();
  }
}
