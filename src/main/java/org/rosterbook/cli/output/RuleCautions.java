package org.rosterbook.cli.output;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Tally;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.io.Shell;
import org.rosterbook.io.Text;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.rounding.Shares;

/** What a registrar should know about the rules that were just stated, or are in force. */
public final class RuleCautions {
  private static final String SHOWN = " The site will show this as a finding.";

  private RuleCautions() {}

  /** Choices that are probably slips, or that will be findings once the rules have a vacancy. */
  public static void onChoices(Terminal terminal, Rules rules) {
    onRoster(terminal, rules);
    if (rules.unreservedIsInDoubt()) {
      terminal.say(
          "Caution: these rules call "
              + rules.unreserved()
              + " unreserved, which is unusual. If that is a slip, correct it with rules"
              + " --unreserved."
              + SHOWN);
    }
    if (rules.reservesLittle()) {
      terminal.say(
          "Caution: these rules reserve "
              + Shares.spell(rules.reservedShare())
              + " of posts. The central shares of SC and ST alone come to "
              + Shares.spell(Rules.LEAST_USUAL_RESERVATION)
              + "."
              + SHOWN);
    }
    if (rules.roster() != null && rules.roster().start() != 1) {
      terminal.say(
          "Caution: the starting point decides which posts are reserved, and a reader cannot check"
              + " it. Publish the register that it comes from."
              + SHOWN);
    }
  }

  /** Says where an institution's roster does not give its shares. */
  private static void onRoster(Terminal terminal, Rules rules) {
    FixedRoster roster = rules.roster();
    for (int category = 0; roster != null && category < rules.shares().size(); category++) {
      String id = rules.shares().categories().get(category);
      Tally tally =
          new Tally(
              Collections.frequency(roster.points(), id),
              rules.shares().entitlement(category, roster.points().size()));
      if (!tally.isWithinQuota()) {
        terminal.say(
            "Caution: the roster gives %s %s, where its share comes to %s."
                .formatted(id, Text.counted(tally.posts(), "point"), tally.entitlement()));
      }
    }
  }

  /** Says which running periods a change of rules will end, and which will go on. */
  public static void onPeriods(Terminal terminal, Ledger ledger, @Nullable String cadre) {
    for (Period period : running(ledger.report())) {
      if (cadre == null || cadre.equals(period.cadre())) {
        terminal.say(
            period.rules().sameAs(ledger.rules(period.cadre()))
                ? "The period of " + period.cadre() + " goes on, and keeps its counts."
                : "The period of "
                    + period.cadre()
                    + " ends at the next notice: its counts start again at zero, and the site shows"
                    + " the entitlement that it drops.");
      }
    }
    onUnreserved(terminal, ledger);
  }

  /** Says where a period that goes on has another unreserved category than the rules in force. */
  public static void onUnreserved(Terminal terminal, Ledger ledger) {
    for (Period period : running(ledger.report())) {
      Rules inForce = ledger.rules(period.cadre());
      if (period.rules().sameAs(inForce) && period.rules().isReserved(inForce.unreserved())) {
        terminal.say(
            "Caution: the period of "
                + period.cadre()
                + " still has "
                + period.rules().unreserved()
                + " as unreserved. To correct that, run rules with --cadre "
                + Shell.word(period.cadre())
                + " --unreserved "
                + inForce.unreserved()
                + ".");
      }
    }
  }

  private static List<Period> running(Report report) {
    return report.standings().stream()
        .map(standing -> report.periods(standing.cadre()))
        .map(periods -> periods.get(periods.size() - 1))
        .toList();
  }
}
