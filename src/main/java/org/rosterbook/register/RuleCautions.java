package org.rosterbook.register;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Period;
import org.rosterbook.audit.Tally;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.io.Input;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Rules.FixedRoster;
import org.rosterbook.register.Caution.Kind;
import org.rosterbook.rounding.Shares;

/** What a registrar should know about the rules that were just stated, or are in force. */
final class RuleCautions {
  private RuleCautions() {}

  /** Choices that are probably slips, or that the site will point out once they have a vacancy. */
  static List<Caution> onChoices(Rules rules) {
    List<Caution> cautions = new ArrayList<>();
    if (rules.method().isLottery()) {
      cautions.add(Kind.LOTTERY.with());
    }
    if (rules.unreservedIsInDoubt()) {
      cautions.add(Kind.UNRESERVED_IN_DOUBT.with(rules.unreserved(), Input.UNRESERVED));
    }
    if (rules.reservesLittle()) {
      cautions.add(
          Kind.LOW_RESERVATION.with(
              Shares.spell(rules.reservedShare()), Shares.spell(Rules.LEAST_USUAL_RESERVATION)));
    }
    if (rules.roster() != null) {
      cautions.addAll(onRoster(rules.roster(), rules.shares()));
    }
    return cautions;
  }

  private static List<Caution> onRoster(FixedRoster roster, Shares shares) {
    List<Caution> cautions = new ArrayList<>();
    if (roster.model()) {
      cautions.add(Kind.MODEL_ROSTER.with());
    } else if (roster.builtIn().isPresent() && shares.sameAs(Shares.CENTRAL)) {
      cautions.add(Kind.BUILT_IN_ROSTER.with());
    } else {
      cautions.addAll(onOwnRoster(roster, shares));
    }
    if (roster.start() != 1) {
      cautions.add(Kind.CHOSEN_START.with());
    }
    return cautions;
  }

  /** Where an institution's roster does not give its shares. */
  private static List<Caution> onOwnRoster(FixedRoster roster, Shares shares) {
    List<Caution> cautions = new ArrayList<>();
    for (int category = 0; category < shares.size(); category++) {
      String id = shares.categories().get(category);
      Tally tally =
          new Tally(
              Collections.frequency(roster.points(), id),
              shares.entitlement(category, roster.points().size()));
      if (!tally.isWithinQuota()) {
        cautions.add(Kind.ROSTER_OFF_SHARE.with(tally.posts(), id, tally.entitlement()));
      }
    }
    return cautions;
  }

  /** Which running periods a change of rules, for a cadre or for all, will end. */
  static List<Caution> onPeriods(Ledger ledger, @Nullable String cadre) {
    List<Caution> cautions = new ArrayList<>();
    for (Period period : CadrePosition.running(ledger.report())) {
      if (cadre == null || cadre.equals(period.cadre())) {
        boolean goesOn = period.rules().sameAs(ledger.rules(period.cadre()));
        cautions.add((goesOn ? Kind.PERIOD_GOES_ON : Kind.PERIOD_ENDS).with(period.cadre()));
        if (!goesOn) {
          onRestart(period, ledger.rules(period.cadre())).ifPresent(cautions::add);
        }
      }
    }
    cautions.addAll(onUnreserved(ledger));
    return cautions;
  }

  /**
   * A roster's first points are unreserved, so a register that starts again loses reserved posts.
   */
  private static Optional<Caution> onRestart(Period ending, Rules next) {
    if (!CadrePosition.sharesARoster(ending.rules()) || !CadrePosition.sharesARoster(next)) {
      return Optional.empty();
    }
    int point = CadrePosition.pointAfter(ending);
    String cadre = ending.cadre();
    return next.fixedRoster().start() == 1 && point != 1
        ? Optional.of(
            Kind.ROSTER_STARTS_AGAIN.with(
                cadre, point, Input.CADRE.with(cadre), Input.START.with(String.valueOf(point))))
        : Optional.empty();
  }

  /** Each period that goes on with another unreserved category than the rules in force have. */
  static List<Caution> onUnreserved(Ledger ledger) {
    List<Caution> cautions = new ArrayList<>();
    for (Period period : CadrePosition.running(ledger.report())) {
      Rules inForce = ledger.rules(period.cadre());
      if (period.rules().sameAs(inForce) && period.rules().isReserved(inForce.unreserved())) {
        cautions.add(
            Kind.PERIOD_KEEPS_UNRESERVED.with(
                period.cadre(),
                period.rules().unreserved(),
                Input.CADRE.with(period.cadre()),
                Input.UNRESERVED.with(inForce.unreserved())));
      }
    }
    return cautions;
  }
}
