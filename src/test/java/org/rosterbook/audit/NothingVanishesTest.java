package org.rosterbook.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.rosterbook.testing.Script.DATE;
import static org.rosterbook.testing.Staffed.SENIOR;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.testing.Script;

/**
 * The rule against false comfort, on random records. The test knows the truth: how many SC people
 * are in post. While no entry claims more of them, no run of entries may leave a record that shows
 * neither the shortage nor a finding. Where the posts are really filled, no finding remains.
 */
class NothingVanishesTest {
  private static final List<String> CATEGORIES = List.of("UR", "SC", "ST", "OBC", "EWS");
  private static final List<Integer> POSTS = List.of(41, 15, 7, 27, 10);
  private static final List<Shares> SHARES =
      List.of(
          Shares.CENTRAL,
          Shares.parse("UR=54.5%,SC=1%,ST=7.5%,OBC=27%,EWS=10%"),
          Shares.parse("UR=55.5%,ST=7.5%,OBC=27%,EWS=10%"));
  private static final Set<Kind> SAY_IT_IS_HIDDEN =
      EnumSet.of(
          Kind.NO_LONGER_KNOWN,
          Kind.LOWER_SHARE_USED,
          Kind.POSTS_REDUCED,
          Kind.STATEMENT_DATED_AHEAD);

  @Test
  void aShortageStaysInSightOrAFindingSaysThatItDoesNot() {
    Set<Kind> met = EnumSet.noneOf(Kind.class);
    for (int seed = 0; seed < 200; seed++) {
      Evader evader = new Evader(seed);
      for (int step = 0; step < 6; step++) {
        evader.step();
        Report report = evader.script.ledger.report();
        List<Kind> said =
            report.findings().stream()
                .map(Finding::kind)
                .filter(SAY_IT_IS_HIDDEN::contains)
                .toList();
        met.addAll(said);
        assertThat(showsShortage(report) || !said.isEmpty()).as(evader::toString).isTrue();
      }
    }
    assertThat(met).isEqualTo(SAY_IT_IS_HIDDEN);
  }

  @Test
  void aFindingOnANoticeStaysOrAnotherSaysThatTheNoticeIsUnchecked() {
    Set<Kind> about =
        EnumSet.of(
            Kind.SHORTFALL_LEFT, Kind.NOTICE_UNCHECKED, Kind.POSTS_REDUCED, Kind.LOWER_SHARE_USED);
    for (int seed = 0; seed < 200; seed++) {
      Evader evader = new Evader(seed);
      evader
          .script
          .on(DATE.plusDays(2))
          .cycle(List.of(new Vacancy(SENIOR, "law", 8, Map.of("UR", 8), 0)));
      for (int step = 0; step < 6; step++) {
        assertThat(evader.script.ledger.report().findings())
            .as(evader::toString)
            .anyMatch(finding -> about.contains(finding.kind()));
        evader.step();
      }
    }
  }

  @Test
  void yearsOfFillingPostsLeaveNoFindingEvenWithTotalsAloneInSomeYears() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Script script = new Script(Method.AS_PUBLISHED);
      int held = random.nextInt(10);
      for (int year = 0; year < 8; year++) {
        held = Math.min(15, held + random.nextInt(4));
        List<StaffRow> rows = rows(held, 15);
        if (random.nextInt(3) == 0) {
          script.staffing(DATE.plusYears(year), row(null, 100, 85 + held));
          assertThat(script.ledger.report().findings())
              .allMatch(finding -> finding.kind() == Kind.NO_LONGER_KNOWN);
        } else {
          script.staffing(DATE.plusYears(year), rows.toArray(StaffRow[]::new));
          assertThat(script.ledger.report().findings()).isEmpty();
        }
      }
    }
  }

  private static boolean showsShortage(Report report) {
    return report.latestStatements().stream()
        .filter(statement -> statement.cadre().equals(SENIOR))
        .flatMap(statement -> statement.line("SC").stream())
        .anyMatch(line -> line.belowDue() != null && line.belowDue() > 0);
  }

  private static List<StaffRow> rows(int heldBySc, int sanctionedForSc) {
    return IntStream.range(0, CATEGORIES.size())
        .mapToObj(
            index ->
                index == 1
                    ? row("SC", sanctionedForSc, heldBySc)
                    : row(CATEGORIES.get(index), POSTS.get(index), POSTS.get(index)))
        .toList();
  }

  private static StaffRow row(String category, Integer sanctioned, Integer filled) {
    return new StaffRow(SENIOR, category, null, sanctioned, filled, null, null);
  }

  /**
   * Records a true shortage, and then anything but a correction of it. So it gives other figures
   * only for new dates, and calls the posts filled only on a date that is far ahead.
   */
  private static final class Evader {
    final Script script = new Script(Method.AS_PUBLISHED);
    private final Random random;
    private final int held;
    private final List<Integer> replaceable = new ArrayList<>();
    private boolean mayGiveOtherFigures = true;
    private final List<String> steps = new ArrayList<>();
    private int days;

    Evader(int seed) {
      random = new Random(seed);
      held = 1 + random.nextInt(3);
      state(DATE, null, rows(held, 15));
    }

    /** The entries so far, for a failure. */
    @Override
    public String toString() {
      return steps.toString();
    }

    void step() {
      switch (random.nextInt(6)) {
        case 0, 1 -> changeRules();
        case 2 -> state(someDate(), null, trueButPartial());
        case 3 -> {
          mayGiveOtherFigures = false;
          state(
              someDate(), replaceable.remove(random.nextInt(replaceable.size())), trueButPartial());
        }
        case 4 -> {
          if (mayGiveOtherFigures) {
            state(DATE.plusDays(1), null, List.of(row(null, 14, 14), row("SC", held, held)));
          }
        }
        default -> {
          if (mayGiveOtherFigures) {
            state(DATE.withYear(2099).plusDays(++days), null, rows(15, 15));
          }
        }
      }
    }

    private LocalDate someDate() {
      LocalDate date = DATE.plusDays(random.nextInt(5));
      mayGiveOtherFigures &= date.isAfter(DATE.plusDays(1));
      return date;
    }

    private void changeRules() {
      Shares shares = SHARES.get(random.nextInt(SHARES.size()));
      boolean scIsOpen = shares.categories().contains("SC") && random.nextInt(4) == 0;
      Rules rules = Rules.of(Method.AS_PUBLISHED, shares, scIsOpen ? "SC" : "UR", null);
      if (!script.ledger.restates(null, rules)) {
        script.append(new NewRules(DATE, "Why", null, rules, false));
        steps.add(rules.description());
      }
    }

    private List<StaffRow> trueButPartial() {
      List<StaffRow> all = rows(held, 15);
      return switch (random.nextInt(7)) {
        case 0 -> List.of(row(null, 100, 85 + held));
        case 1 -> List.of(all.get(0));
        case 2 -> List.of(new StaffRow("Librarian", "UR", null, 2, 2, null, null));
        case 3 -> List.of(row("SC", null, held));
        case 4 -> List.of(row(null, 100, null), row("SC", null, held));
        case 5 -> all.stream().map(each -> row(each.category(), each.sanctioned(), null)).toList();
        default -> all;
      };
    }

    private void state(LocalDate date, Integer replaces, List<StaffRow> rows) {
      script.append(new Staffing(date, null, null, replaces, rows));
      steps.add(
          date
              + " for "
              + replaces
              + ": "
              + rows.stream()
                  .map(row -> row.label() + " " + row.sanctioned() + "/" + row.filled())
                  .toList());
      replaceable.add(script.history().last().number());
    }
  }
}
