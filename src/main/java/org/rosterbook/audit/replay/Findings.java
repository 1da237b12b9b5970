package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Kind;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.Standing;
import org.rosterbook.audit.Tally;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Fraction;

/** Makes each kind of finding, with the parts and figures that its wording takes. */
final class Findings {
  private static final @Nullable String NO_CYCLE = null;

  private Findings() {}

  static Finding sourcesReplaced(int entry, NewSources other) {
    return Finding.of(Kind.SOURCES_REPLACED, entry, other.cycle(), Subject.NONE)
        .because(other.reason());
  }

  static Finding eventBesideBeacon(int entry, String cycle) {
    return Finding.of(Kind.EVENT_BESIDE_BEACON, entry, cycle, Subject.NONE);
  }

  static Finding lookAlikeName(int entry, Subject owner, int entryOfTheOther) {
    return Finding.of(Kind.LOOK_ALIKE_NAME, entry, NO_CYCLE, owner).found(entryOfTheOther);
  }

  static Finding mixedScriptName(int entry, Subject owner) {
    return Finding.of(Kind.MIXED_SCRIPT_NAME, entry, NO_CYCLE, owner);
  }

  static Finding unreservedInDoubt(int entry, String cycle, Subject category) {
    return Finding.of(Kind.UNRESERVED_IN_DOUBT, entry, cycle, category);
  }

  static Finding unreservedChanged(int entry, Subject category, String reason) {
    return Finding.of(Kind.UNRESERVED_CHANGED, entry, NO_CYCLE, category).because(reason);
  }

  static Finding lowReservation(int entry, String cycle, String cadre, Fraction reserved) {
    return Finding.of(Kind.LOW_RESERVATION, entry, cycle, Subject.ofCadre(cadre))
        .inPerCent(reserved, Rules.LEAST_USUAL_RESERVATION);
  }

  static Finding openCategoryReserved(int entry, String cycle, Subject category) {
    return Finding.of(Kind.OPEN_CATEGORY_RESERVED, entry, cycle, category);
  }

  static Finding rulesInDoubt(int entry, @Nullable String cycle, String cadre) {
    return Finding.of(Kind.RULES_IN_DOUBT, entry, cycle, Subject.ofCadre(cadre));
  }

  static Finding cadreNotDrawn(int entry, String cycle, String cadre, int posts) {
    return Finding.of(Kind.CADRE_NOT_DRAWN, entry, cycle, Subject.ofCadre(cadre)).found(posts);
  }

  static Finding noLongerKnown(int entry, Subject category, int gap) {
    return Finding.of(Kind.NO_LONGER_KNOWN, entry, NO_CYCLE, category).found(gap);
  }

  static Finding noticeUnchecked(int entry, String cycle, String cadre) {
    return Finding.of(Kind.NOTICE_UNCHECKED, entry, cycle, Subject.ofCadre(cadre));
  }

  static Finding lowerShareUsed(int entry, Subject category, Fraction own, Fraction highest) {
    return Finding.of(Kind.LOWER_SHARE_USED, entry, NO_CYCLE, category).inPerCent(own, highest);
  }

  static Finding postsReduced(int entry, Subject category, int cut) {
    return Finding.of(Kind.POSTS_REDUCED, entry, NO_CYCLE, category).found(cut);
  }

  static Finding backlogDropped(int entry, Subject category, int stated, int left) {
    return Finding.of(Kind.BACKLOG_DROPPED, entry, NO_CYCLE, category).figures(stated, left);
  }

  static Finding outcomeDropped(int entry, String cycle, Subject category, int posts) {
    return Finding.of(Kind.OUTCOME_DROPPED, entry, cycle, category).found(posts);
  }

  static Finding statementDatedAhead(int entry, String cadre, int years) {
    return Finding.of(Kind.STATEMENT_DATED_AHEAD, entry, NO_CYCLE, Subject.ofCadre(cadre))
        .found(years);
  }

  static Finding morePeopleThanPosts(int entry, Subject category, int people, int posts) {
    return Finding.of(Kind.MORE_PEOPLE_THAN_POSTS, entry, NO_CYCLE, category)
        .figures(people, posts);
  }

  static Finding cadresMayOverlap(int entry, String cadre) {
    return Finding.of(Kind.CADRES_MAY_OVERLAP, entry, NO_CYCLE, Subject.ofCadre(cadre));
  }

  static Finding shareLowered(
      int entry, String cycle, Subject category, Fraction own, Fraction highest) {
    return Finding.of(Kind.SHARE_LOWERED, entry, cycle, category).inPerCent(own, highest);
  }

  static Finding doubtfulPostWithdrawn(int entry, Withdrawal withdrawal, Posts row) {
    return Finding.of(Kind.DOUBTFUL_POST_WITHDRAWN, entry, withdrawal.cycle(), Subject.of(row))
        .found(row.count())
        .because(withdrawal.reason());
  }

  static Finding withdrawalMovedPosts(int entry, Withdrawal withdrawal, String cadre, int moved) {
    return Finding.of(
            Kind.WITHDRAWAL_MOVED_POSTS, entry, withdrawal.cycle(), Subject.ofCadre(cadre))
        .found(moved)
        .because(withdrawal.reason());
  }

  static Finding chosenStart(int entry, String cycle, Subject owner, int point) {
    return Finding.of(Kind.CHOSEN_START, entry, cycle, owner).found(point);
  }

  static Finding turnedUnreserved(int entry, String cycle, Subject cell, int printed, int before) {
    return Finding.of(Kind.TURNED_UNRESERVED, entry, cycle, cell).figures(printed, before);
  }

  static Finding advertisementDiffers(int entry, String cycle, Subject cell, int printed, int due) {
    return Finding.of(Kind.ADVERTISEMENT_DIFFERS, entry, cycle, cell).figures(printed, due);
  }

  static Finding notAdvertised(int entry, String cycle, Subject cell, int due) {
    return Finding.of(Kind.NOT_ADVERTISED, entry, cycle, cell).found(due);
  }

  static Finding reservedPostWithdrawn(int entry, Withdrawal withdrawal, Posts row, int owed) {
    return Finding.of(Kind.RESERVED_POST_WITHDRAWN, entry, withdrawal.cycle(), Subject.of(row))
        .figures(row.count(), owed)
        .because(withdrawal.reason());
  }

  static Finding unmatchedPosts(int entry, String cycle, Subject cell, int claimed, int accounted) {
    return Finding.of(Kind.UNMATCHED_POSTS, entry, cycle, cell).figures(claimed, accounted);
  }

  static Finding lateOpeningBalance(int entry, OpeningBalance balance, Posts row) {
    return Finding.of(Kind.LATE_OPENING_BALANCE, entry, NO_CYCLE, Subject.of(row))
        .found(row.count())
        .because(balance.reason());
  }

  static Finding lateStart(int entry, String cycle, Vacancy vacancy) {
    return Finding.of(Kind.LATE_START, entry, cycle, Subject.of(vacancy)).found(vacancy.start());
  }

  static Finding periodEnded(int entry, String cycle, String cadre, @Nullable String reason) {
    return Finding.of(Kind.PERIOD_ENDED, entry, cycle, Subject.ofCadre(cadre)).because(reason);
  }

  static List<Finding> entitlementDropped(int entry, String cycle, Map<Subject, Tally> behind) {
    return each(Kind.ENTITLEMENT_DROPPED, entry, cycle, behind);
  }

  static List<Finding> closedWithShortfall(int entry, Map<Subject, Tally> behind) {
    return each(Kind.CLOSED_WITH_SHORTFALL, entry, NO_CYCLE, behind);
  }

  static Finding outsideQuota(int entry, String cycle, Subject cell, Tally tally) {
    Kind kind = cell.department() == null ? Kind.UNIVERSITY_QUOTA : Kind.DEPARTMENT_QUOTA;
    return Finding.of(kind, entry, cycle, cell).with(tally);
  }

  static List<Finding> outsideQuotaOverAllPeriods(int entry, Standing standing) {
    return each(Kind.ALL_PERIODS_QUOTA, entry, NO_CYCLE, standing.outsideQuota());
  }

  static List<Finding> outsideQuotaNetOfWithdrawals(int entry, Standing net) {
    return each(Kind.NET_QUOTA, entry, NO_CYCLE, net.outsideQuota());
  }

  /** A category that holds fewer posts than its due, when a notice has unreserved replacements. */
  static Finding unreservedDespiteShortfall(
      int entry, String cycle, Subject category, int held, int due) {
    return Finding.of(Kind.UNRESERVED_DESPITE_SHORTFALL, entry, cycle, category).figures(held, due);
  }

  static Finding backlogNotAdvertised(
      int entry, String cycle, Subject category, int listed, int waiting) {
    return Finding.of(Kind.BACKLOG_NOT_ADVERTISED, entry, cycle, category).figures(listed, waiting);
  }

  static Finding sanctionedBelowShare(int entry, Subject category, int sanctioned, int due) {
    return Finding.of(Kind.SANCTIONED_BELOW_SHARE, entry, NO_CYCLE, category)
        .figures(sanctioned, due);
  }

  static Finding pwbdOutsideRoster(int entry, String cycle, Pwbd row) {
    Subject subject = new Subject(row.cadre(), row.department(), /* category= */ null);
    return Finding.of(Kind.PWBD_OUTSIDE_ROSTER, entry, cycle, subject).found(row.extra());
  }

  static Finding ewsCarriedForward(int entry, String cycle, Posts row) {
    return Finding.of(Kind.EWS_CARRIED_FORWARD, entry, cycle, Subject.of(row)).found(row.count());
  }

  private static List<Finding> each(
      Kind kind, int entry, @Nullable String cycle, Map<Subject, Tally> cells) {
    List<Finding> findings = new ArrayList<>();
    cells.forEach((cell, tally) -> findings.add(Finding.of(kind, entry, cycle, cell).with(tally)));
    return findings;
  }
}
