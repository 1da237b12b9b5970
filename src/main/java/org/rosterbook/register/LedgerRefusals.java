package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.Report;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.History;
import org.rosterbook.history.OutcomeRow;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Phrase;

/**
 * The ledger's commonest objections, as a registrar should hear them: in any language, and with the
 * way forward. The ledger alone decides what is refused.
 */
final class LedgerRefusals {
  private static final Pattern SECRET = Pattern.compile("revealed\\.secrets\\[(\\d+)]");
  private static final Pattern ROW = Pattern.compile("rows\\[(\\d+)]");

  private LedgerRefusals() {}

  /**
   * Words an objection.
   *
   * @param before the history without the request's entries
   * @param refused the history as far as the request took it
   */
  static Phrase word(Failure failure, Report before, History refused) {
    Entry entry = refused.last().entry();
    Matcher secret = SECRET.matcher(failure.field());
    Optional<Phrase> words = Optional.empty();
    if (secret.matches()) {
      words = wrongSecret(before, Integer.parseInt(secret.group(1)));
    } else if (failure.field().equals("revealed.drand")) {
      words =
          before
              .pending()
              .map(Cycle::sources)
              .map(Sources::drandRound)
              .map(round -> message("office.wrong-signature", round));
    } else if (failure.entry() == refused.last().number()) {
      words =
          switch (failure.field()) {
            case "cycle" -> onCycle(entry, before);
            case "date" -> onDate(entry, before);
            case "rules" -> Optional.of(message("office.same-rules"));
            default -> onOutcomeRow(failure.field(), entry, before);
          };
    }
    return words.orElseGet(() -> Phrase.of(failure.message()));
  }

  private static Optional<Phrase> wrongSecret(Report before, int index) {
    return before
        .pending()
        .map(Cycle::sources)
        .map(sources -> sources.commitments().get(index))
        .map(own -> message("office.wrong-secret", quote(own.party()), own.sha256()));
  }

  private static Optional<Phrase> onCycle(Entry entry, Report before) {
    if (!(entry instanceof Entry.OfCycle own)) {
      return Optional.empty();
    }
    boolean announced =
        before.history().entries().stream()
            .anyMatch(
                each ->
                    each.entry() instanceof Notice notice && notice.cycle().equals(own.cycle()));
    if (entry instanceof Notice) {
      return announced
          ? Optional.of(message("office.cycle-used", quote(own.cycle())))
          : Optional.empty();
    }
    if (!announced) {
      List<String> cycles = before.cycles().stream().map(Cycle::id).toList();
      return Optional.of(message("office.cycle-unknown", quote(own.cycle()), cycles));
    }
    Optional<Cycle> named = before.cycle(own.cycle());
    if (named.isEmpty()) {
      return Optional.of(message("office.cycle-cancelled", quote(own.cycle())));
    }
    return entry instanceof Entry.Cancellation
        ? Optional.of(notCancellable(named.get(), before))
        : Optional.empty();
  }

  private static Phrase notCancellable(Cycle cycle, Report before) {
    String newest = before.lastCycle().orElseThrow().id();
    return newest.equals(cycle.id())
        ? message("office.cancel.too-late", quote(cycle.id()))
        : message("office.cancel.not-newest", quote(cycle.id()), quote(newest));
  }

  private static Optional<Phrase> onOutcomeRow(String field, Entry entry, Report before) {
    Matcher index = ROW.matcher(field);
    if (!(entry instanceof Entry.Outcomes outcomes && index.matches())) {
      return Optional.empty();
    }
    OutcomeRow row = outcomes.rows().get(Integer.parseInt(index.group(1)));
    return before.cycle(outcomes.cycle()).stream()
        .flatMap(cycle -> CyclePosts.toFill(cycle).rows().stream())
        .filter(posts -> posts.cadre().equals(row.cadre()))
        .filter(posts -> posts.department().equals(row.department()))
        .filter(posts -> posts.category().equals(row.category()))
        .filter(posts -> posts.count() > 0 && posts.count() < row.total())
        .findAny()
        .map(
            posts ->
                message(
                    "office.too-many-outcomes",
                    posts.count(),
                    posts.category(),
                    posts.cadre(),
                    before.department(posts.department()).name(),
                    row.total()));
  }

  private static Optional<Phrase> onDate(Entry entry, Report before) {
    if (!(entry instanceof Entry.Dated dated && entry instanceof Entry.OfCycle own)) {
      return Optional.empty();
    }
    boolean isNotice = entry instanceof Notice;
    return (isNotice ? before.lastCycle() : before.cycle(own.cycle()))
        .map(cycle -> cycle.notice().entry())
        .filter(notice -> dated.date().isBefore(notice.date()))
        .map(
            notice ->
                isNotice
                    ? message(
                        "office.before-last-notice",
                        notice.date(),
                        dated.date(),
                        quote(notice.cycle()))
                    : message("office.before-own-notice", notice.date(), dated.date()));
  }
}
