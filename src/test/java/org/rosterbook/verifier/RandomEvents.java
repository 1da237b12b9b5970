package org.rosterbook.verifier;

import static org.rosterbook.testing.Script.DATE;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.History;
import org.rosterbook.history.Sources;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;

/** Seeded histories with every kind of entry, in so few cells that their effects meet. */
final class RandomEvents {
  private static final int EVENTS = 25;
  private static final List<String> CADRES = List.of("Professor", "Reader", "Lecturer");
  private static final List<String> DEPARTMENTS = List.of("botany", "law", "urdu");
  private static final List<Shares> SHARES =
      List.of(
          Shares.parse("UR=50%,SC=1/6,OBC=1/3"),
          Shares.parse("SC=37.5%,UR=62.5%"),
          Shares.parse("UR=3/7,ST=1/7,SC=3/7"),
          Shares.parse("UR=5/6,SC=1/6"));

  private final Random random;
  private final Script script;

  private RandomEvents(long seed) {
    random = new Random(seed);
    script = new Script("Events " + seed, rules());
    List<Department> departments = DEPARTMENTS.stream().map(RandomEvents::department).toList();
    script.append(new OpeningBalance(DATE, "Opening", departments, posts()));
  }

  /** About half of these histories end with a cycle that waits for its result. */
  static History history(long seed) {
    RandomEvents events = new RandomEvents(seed);
    events.announce().draw();
    IntStream.range(0, EVENTS).forEach(events::happen);
    return (events.random.nextBoolean() ? events.announce() : events.script).history();
  }

  private void happen(int number) {
    String reason = "Reason " + number;
    Cycle cycle = pick(script.ledger.report().cycles());
    switch (random.nextInt(12)) {
      case 0 -> changeRules(reason);
      case 1 -> script.append(new OpeningBalance(DATE, reason, List.of(), posts()));
      case 2 -> closeAndReopen(reason);
      case 3, 4 -> withdraw(cycle, reason);
      case 5, 6 -> script.append(new Advertisement(cycle.id(), DATE, reason, List.of(), posts()));
      case 7 -> correct(reason);
      case 8 -> announce().cancel();
      case 9 -> cancelNewest();
      default -> announce().draw();
    }
  }

  /** The first cycle stays, so that there is always one to name. */
  private void cancelNewest() {
    if (script.ledger.cancellable().isPresent() && script.ledger.report().cycles().size() > 1) {
      script.cancel();
    }
  }

  private Script announce() {
    List<Vacancy> vacancies = new ArrayList<>();
    for (String cadre : CADRES) {
      for (String department : DEPARTMENTS) {
        if (random.nextInt(3) == 0) {
          vacancies.add(vacancy(cadre, department));
        }
      }
    }
    script.announce(vacancies, posts(), posts(), List.of(), null);
    Cycle pending = script.ledger.pending().orElseThrow();
    if (pending.sources() != null && random.nextInt(4) == 0) {
      Sources other = new Sources(List.of(script.commit("Dean")), null, null);
      script.append(new NewSources(pending.id(), DATE, "Lost", other));
    }
    return script;
  }

  private Vacancy vacancy(String cadre, String department) {
    Rules rules = script.ledger.rules(cadre);
    int count = 1 + random.nextInt(4);
    Map<String, Integer> published =
        rules.method().keepsPublished()
            ? Map.of(pick(rules.shares().categories()), count)
            : Map.of();
    boolean isFirst =
        script.ledger.report().cycles().stream()
            .flatMap(cycle -> cycle.notice().entry().vacancies().stream())
            .noneMatch(row -> row.cadre().equals(cadre) && row.department().equals(department));
    int start = isFirst && rules.method().allowsOwnStarts() ? random.nextInt(4) : 0;
    return new Vacancy(cadre, department, count, published, start);
  }

  private void changeRules(String reason) {
    String cadre = random.nextBoolean() ? pick(CADRES) : null;
    Rules rules = rules();
    if (!rules.sameAs(script.ledger.rules(cadre))) {
      script.append(new NewRules(DATE, reason, cadre, rules, /* correction= */ false));
    }
  }

  /** Takes the other category for the unreserved one, in one cadre or in all, where that may be. */
  private void correct(String reason) {
    String cadre = random.nextBoolean() ? pick(CADRES) : null;
    Rules before = script.ledger.rules(cadre);
    Rules after = before.withUnreserved(before.isReserved("UR") ? "UR" : "SC");
    if (script.ledger.restates(cadre, after)
        && (after.roster() == null || !after.roster().model())) {
      script.append(new NewRules(DATE, reason, cadre, after, /* correction= */ true));
    }
  }

  private void closeAndReopen(String reason) {
    String id = pick(DEPARTMENTS);
    script.append(new DepartmentChange(DATE, reason, department(id), true));
    Department renamed = new Department(id, "Former " + id, Map.of());
    script.append(new DepartmentChange(DATE, reason, renamed, true));
    script.append(new DepartmentChange(DATE, reason, department(id), false));
  }

  private void withdraw(Cycle cycle, String reason) {
    PostCounts left = new PostCounts();
    cycle.allocations().forEach(each -> left.add(each.cadre(), each.posts()));
    cycle.withdrawals().forEach(each -> left.subtract(each.entry().posts()));
    List<Posts> posts = new ArrayList<>();
    for (PostCounts.Cell cell : left.cells()) {
      int count = random.nextInt(left.get(cell) + 1);
      if (count > 0) {
        posts.add(new Posts(cell.cadre(), cell.department(), cell.category(), count));
      }
    }
    if (!posts.isEmpty()) {
      script.append(new Withdrawal(cycle.id(), DATE, reason, posts));
    }
  }

  /** At least one row, all in one cadre. */
  private List<Posts> posts() {
    String cadre = pick(CADRES);
    List<Posts> posts = new ArrayList<>();
    for (String department : DEPARTMENTS) {
      for (String category : script.ledger.categories()) {
        if (posts.isEmpty() || random.nextInt(3) == 0) {
          posts.add(new Posts(cadre, department, category, 1 + random.nextInt(2)));
        }
      }
    }
    return posts;
  }

  private Rules rules() {
    FixedRoster own =
        new FixedRoster(List.of("UR", "SC", "UR"), 1 + random.nextInt(2), /* model= */ false);
    return Rules.of(
        pick(List.of(Method.values())),
        pick(SHARES),
        pick(List.of("UR", "SC")),
        random.nextBoolean() ? own : null);
  }

  private static Department department(String id) {
    return new Department(id, id, Map.of());
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
