package org.rosterbook.audit.replay;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.rosterbook.io.Text.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Allocation;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.audit.replay.CadreAccount.Replay;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.ClaimedTable;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.History;
import org.rosterbook.history.Revealed;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Limits;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Table;
import org.rosterbook.seed.Seed;

/** The cycles, each from its notice to its result (specification, sections 3, 4 and 7). */
final class Cycles {
  private final Departments directory;
  private final RulesInForce rules;
  private final Accounts accounts;
  private final RowRules rows;
  private final CarriedPosts carried;
  private final List<Finding> findings;
  private final SourceLog sourceLog;
  private final Map<String, CycleLog> cycles = new LinkedHashMap<>();
  private final Set<String> cancelledIds = new HashSet<>();
  private LocalDate lastNoticeDate = LocalDate.MIN;
  private @Nullable CycleLog pending;

  Cycles(
      Departments directory,
      RulesInForce rules,
      Accounts accounts,
      RowRules rows,
      CarriedPosts carried,
      SourceLog sourceLog,
      List<Finding> findings) {
    this.directory = directory;
    this.rules = rules;
    this.accounts = accounts;
    this.rows = rows;
    this.carried = carried;
    this.sourceLog = sourceLog;
    this.findings = findings;
  }

  Collection<CycleLog> all() {
    return cycles.values();
  }

  Optional<CycleLog> pending() {
    return Optional.ofNullable(pending);
  }

  /** Works out the pending cycle's result, and gives the history with it. */
  History settle(History history, @Nullable Revealed revealed, Objections objections) {
    CycleLog cycle = requireNonNull(pending, "no cycle is pending");
    Seed seed = seed(cycle, revealed, objections);
    objections.throwIfAny();
    List<Replay> replays = accounts.replay(cycle, seed);
    List<ClaimedTable> tables =
        replays.stream()
            .map(replay -> ResultChecks.claim(replay.cadre(), replay.cumulative()))
            .toList();
    History settled =
        history.append(new Result(cycle.id(), revealed, seed == null ? null : seed.hex(), tables));
    record(cycle, settled.last().as(Result.class), replays, objections);
    objections.throwIfAny();
    return settled;
  }

  /** Only its result, or other sources, may follow a pending notice. */
  void applyToPending(CycleLog cycle, ChainedEntry<?> chained, Objections objections) {
    if (chained.entry() instanceof Result result) {
      requireCycle(cycle, result.cycle(), objections);
      Seed seed = seed(cycle, result.revealed(), objections);
      String expected = seed == null ? null : seed.hex();
      if (objections.isEmpty() && !Objects.equals(expected, result.seed())) {
        objections.expected(
            "seed",
            requireNonNullElse(expected, "none"),
            requireNonNullElse(result.seed(), "none"));
      }
      objections.throwIfAny();
      record(cycle, chained.as(Result.class), accounts.replay(cycle, seed), objections);
    } else if (chained.entry() instanceof NewSources other
        && cycle.notice.entry().sources() != null) {
      requireCycle(cycle, other.cycle(), objections);
      requireNotBefore(cycle.notice.entry().date(), other.date(), objections);
      sourceLog.admit(other.sources(), other.date(), objections);
      cycle.newSources.add(chained.as(NewSources.class));
      findings.add(Findings.sourcesReplaced(chained.number(), other));
    } else {
      objections.expected(
          "type",
          "the result of cycle " + quote(cycle.id()) + ", whose notice cannot be dropped",
          chained.type());
    }
  }

  /** Section 3, "A notice". */
  void announce(ChainedEntry<Notice> chained, StaffingLog staffing, Objections objections) {
    Notice notice = chained.entry();
    if (cycles.containsKey(notice.cycle())) {
      objections.expected("cycle", "a new cycle", quote(notice.cycle()) + " again");
    } else if (cancelledIds.contains(notice.cycle())) {
      objections.expected(
          "cycle",
          "a new cycle",
          quote(notice.cycle()) + ", which a cancelled cycle keeps as its name");
    } else if (announced() == Limits.CYCLES) {
      objections.expected("cycle", "at most " + Limits.CYCLES + " cycles", "more");
    }
    requireNotBefore(lastNoticeDate, notice.date(), objections);
    lastNoticeDate = notice.date();
    directory.add(notice.departments(), objections);
    directory.reorder(notice.order(), !accounts.orderIsFixed(rules), objections);
    rows.checkNotice(notice, objections);
    Sources sources = notice.sources();
    if (sources != null) {
      sourceLog.admit(sources, notice.date(), objections);
    }
    if (accounts.draws(notice.vacancies(), rules) != (sources != null)) {
      objections.add(
          "sources",
          sources == null
              ? "expected a source of randomness, found none"
              : "expected none, since nothing is drawn");
    }
    objections.throwIfAny();
    TotalRules.check(notice, rules, objections);
    objections.throwIfAny();

    List<Suggestion> suggestions = suggestions(notice, chained.number(), staffing);
    findings.addAll(carried.match(notice, chained.number()));
    findings.addAll(accounts.open(notice, chained.number(), rules));
    Map<String, Rules> inForce = new LinkedHashMap<>();
    accounts.all().forEach(account -> inForce.put(account.cadre(), account.rules()));
    Stream.concat(
            notice.carried().stream().map(Posts::cadre), notice.pwbd().stream().map(Pwbd::cadre))
        .forEach(cadre -> inForce.putIfAbsent(cadre, rules.of(cadre)));
    pending = new CycleLog(announced() + 1, chained, inForce, directory.order(), suggestions);
    cycles.put(notice.cycle(), pending);
  }

  /** For each cadre of a notice, not yet taken, whose method states totals. */
  List<Suggestion> suggestions(Notice notice, int entry, StaffingLog staffing) {
    return notice.vacancies().stream()
        .map(Vacancy::cadre)
        .distinct()
        .filter(cadre -> rules.of(cadre).method().statesTotals())
        .map(
            cadre -> {
              Optional<CadreAccount> period = accounts.continuing(cadre, rules);
              return Worksheets.suggest(
                  cadre,
                  period.map(CadreAccount::rules).orElse(rules.of(cadre)),
                  notice,
                  entry,
                  List.copyOf(all()),
                  staffing.statements(),
                  period.map(CadreAccount::postsInPeriod).orElse(Map.of()));
            })
        .toList();
  }

  /** Takes what outlasts a cancelled cycle from one of its entries (section 11, "Cancellation"). */
  void passOver(ChainedEntry<?> chained, Objections objections) {
    if (chained.entry() instanceof Notice notice) {
      cancelledIds.add(notice.cycle());
      directory.add(notice.departments(), objections);
      sourceLog.spend(notice.sources());
    } else if (chained.entry() instanceof NewSources other) {
      sourceLog.spend(other.sources());
      findings.add(Findings.sourcesReplaced(chained.number(), other));
    } else if (chained.entry() instanceof Advertisement printed) {
      directory.add(printed.departments(), objections);
    }
  }

  private int announced() {
    return cycles.size() + cancelledIds.size();
  }

  /** Section 7. */
  private void record(
      CycleLog cycle, ChainedEntry<Result> result, List<Replay> replays, Objections objections) {
    List<ClaimedTable> claims = result.entry().tables();
    if (claims.size() != replays.size()) {
      objections.expected("tables", replays.size() + " tables, one for each cadre", claims.size());
      return;
    }
    List<Allocation> allocations = new ArrayList<>();
    int index = 0;
    for (CadreAccount account : accounts.all()) {
      String field = "tables[" + index + "]";
      Replay replay = replays.get(index);
      Optional<Table> recorded =
          ResultChecks.read(
              claims.get(index++), account.cadre(), replay.cumulative(), field, objections);
      if (recorded.isPresent()) {
        Allocation allocation = account.record(cycle.number, replay, recorded.get());
        findings.addAll(ResultChecks.judge(allocation, cycle.id(), field, directory, objections));
        allocations.add(allocation);
      }
    }
    cycle.result = result;
    cycle.allocations = List.copyOf(allocations);
    pending = null;
  }

  /** The cycle that a withdrawal or an advertisement names (section 3, "Other entries"). */
  CycleLog completed(String id, LocalDate date, Objections objections) {
    CycleLog cycle = cycles.get(id);
    if (cycle == null) {
      objections.expected(
          "cycle",
          "one of the cycles " + cycles.keySet(),
          quote(id) + (cancelledIds.contains(id) ? ", which was cancelled" : ""));
      throw objections.refusal();
    }
    requireNotBefore(cycle.notice.entry().date(), date, objections);
    return cycle;
  }

  /** Section 4. */
  private @Nullable Seed seed(CycleLog log, @Nullable Revealed revealed, Objections objections) {
    Cycle cycle = log.snapshot();
    Sources sources = cycle.sources();
    if (sources != null && revealed != null) {
      sourceLog.checkRevealed(sources, revealed, objections);
      return revealed.seed(cycle.sourcesEntry().digest());
    }
    if (sources != null || revealed != null) {
      objections.add(
          "revealed",
          sources == null
              ? "expected none, since nothing is drawn"
              : "expected the sources' values, found none");
    }
    return null;
  }

  private static void requireCycle(CycleLog pending, String stated, Objections objections) {
    if (!stated.equals(pending.id())) {
      objections.expected("cycle", quote(pending.id()), quote(stated));
    }
  }

  private static void requireNotBefore(LocalDate earliest, LocalDate date, Objections objections) {
    if (date.isBefore(earliest)) {
      objections.expected("date", "a date on or after the notice of " + earliest, date);
    }
  }
}
