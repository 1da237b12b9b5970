package org.rosterbook.register;

import static java.util.stream.Collectors.joining;
import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.rosterbook.audit.Suggestion;
import org.rosterbook.audit.Worksheet;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.intake.name.Names;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;

/** A notice's totals by category: those that the registrar typed, or else the worksheet's. */
final class NoticeTotals {
  private static final Pattern PART = Pattern.compile("\\s*([^=\\s]+)\\s*=\\s*([0-9]{1,7})\\s*");

  private final Notice notice;
  private final MatchedTable table;
  private final Ledger ledger;

  NoticeTotals(Notice notice, MatchedTable table, Ledger ledger) {
    this.notice = notice;
    this.table = table;
    this.ledger = ledger;
  }

  /**
   * The totals of every cadre whose method needs them.
   *
   * @param typed each as CADRE:UR=5,SC=2
   */
  List<Total> resolve(List<String> typed) {
    Problems problems = new Problems();
    Map<String, List<Total>> stated = new HashMap<>();
    typed.forEach(each -> problems.attempt(() -> read(each, stated)));
    problems.throwIfAny();
    List<Total> totals = new ArrayList<>();
    for (Suggestion suggestion : ledger.suggestions(notice)) {
      List<Total> own = stated.get(suggestion.cadre());
      if (own != null) {
        totals.addAll(own);
      } else if (suggestion instanceof Worksheet worksheet) {
        totals.addAll(worksheet.totals());
      } else if (suggestion instanceof Suggestion.None none) {
        problems.add(Input.TOTALS, whyNone(none), " ", howToState(none.cadre()));
      }
    }
    problems.throwIfAny();
    return totals;
  }

  /** As "UR=5,SC=2". */
  static String spell(List<Total> totals) {
    return totals.stream().map(each -> each.category() + "=" + each.count()).collect(joining(","));
  }

  /** The answer that states what the table's own categories come to, if every post has one. */
  Optional<Input.Mention> printed(String cadre) {
    Map<String, Integer> sums = new HashMap<>();
    table.vacancies(any -> true).stream()
        .filter(vacancy -> vacancy.cadre().equals(cadre))
        .forEach(
            vacancy ->
                vacancy.published().forEach((id, posts) -> sums.merge(id, posts, Integer::sum)));
    List<Total> totals = inOrder(cadre, sums);
    return sum(totals) == notice.newPostsOf(cadre)
        ? Optional.of(Input.TOTALS.with(cadre + ":" + spell(totals)))
        : Optional.empty();
  }

  private void read(String typed, Map<String, List<Total>> stated) {
    int colon = typed.lastIndexOf(':');
    if (colon < 0) {
      throw refusal(typed, message("office.totals.form"));
    }
    String cadre = cadreNamed(typed.substring(0, colon), typed);
    List<String> categories = ledger.rules(cadre).shares().categories();
    Map<String, Integer> counts = new HashMap<>();
    for (String part : typed.substring(colon + 1).split(",", -1)) {
      Matcher figure = PART.matcher(part);
      if (!figure.matches()) {
        throw refusal(typed, message("office.totals.form"));
      }
      String category =
          categories.stream()
              .filter(figure.group(1)::equalsIgnoreCase)
              .findFirst()
              .orElseThrow(
                  () ->
                      refusal(
                          typed,
                          message(
                              "office.one-of",
                              String.join(", ", categories),
                              quote(figure.group(1)))));
      if (counts.put(category, Integer.valueOf(figure.group(2))) != null) {
        throw refusal(typed, message("office.totals.twice", category));
      }
    }
    List<Total> totals = inOrder(cadre, counts);
    if (sum(totals) != notice.newPostsOf(cadre)) {
      throw refusal(
          typed, message("office.totals.sum", cadre, notice.newPostsOf(cadre), sum(totals)));
    }
    if (stated.put(cadre, totals) != null) {
      throw refusal(typed, message("office.totals.twice", cadre));
    }
  }

  private String cadreNamed(String name, String typed) {
    List<String> cadres = notice.vacancies().stream().map(Vacancy::cadre).distinct().toList();
    String key = Names.key(Names.cadre(Text.tidy(name)));
    String cadre =
        cadres.stream()
            .filter(each -> Names.key(each).equals(key))
            .findAny()
            .orElseThrow(() -> refusal(typed, message("office.totals.cadre", quote(name), cadres)));
    Method method = ledger.rules(cadre).method();
    if (!method.statesTotals()) {
      throw refusal(typed, message("office.totals.method", cadre, method.id()));
    }
    return cadre;
  }

  /** In a worksheet's order and with no 0, so that the same totals always make the same entry. */
  private List<Total> inOrder(String cadre, Map<String, Integer> counts) {
    Rules rules = ledger.rules(cadre);
    return rules.shares().categories().stream()
        .sorted(Comparator.comparing(rules::isReserved))
        .map(category -> new Total(cadre, category, counts.getOrDefault(category, 0)))
        .filter(total -> total.count() > 0)
        .toList();
  }

  private Phrase whyNone(Suggestion.None none) {
    String cadre = none.cadre();
    LocalDate stated = none.statement() == null ? notice.date() : none.statement().date();
    return switch (none.obstacle()) {
      case NO_STATEMENT -> message("office.totals.no-statement", cadre, notice.date());
      case NO_STRENGTH -> message("office.totals.no-strength", cadre, stated);
      case NO_HOLDERS -> message("office.totals.no-holders", cadre, stated);
      case STALE -> message("office.totals.stale", cadre, stated);
      case SMALL_CADRE ->
          message(
              "office.totals.small-cadre",
              cadre,
              Input.CADRE.with(cadre),
              Input.METHOD.with(Method.BALANCED_ROSTER.id()),
              Input.ROSTER.with(BuiltInRoster.CENTRAL_14.id()));
    };
  }

  private Phrase howToState(String cadre) {
    return printed(cadre)
        .map(answer -> message("office.totals.as-printed", answer))
        .orElseGet(
            () ->
                message(
                    "office.totals.state",
                    notice.newPostsOf(cadre),
                    Input.TOTALS.with(cadre + ":" + blanks(cadre))));
  }

  private String blanks(String cadre) {
    return ledger.rules(cadre).shares().categories().stream()
        .map(id -> id + "=N")
        .collect(joining(","));
  }

  private static int sum(List<Total> totals) {
    return totals.stream().mapToInt(Total::count).sum();
  }

  private static BadInputException refusal(String typed, Phrase why) {
    return new BadInputException(List.of(new Problem(Phrase.of(Input.TOTALS.with(typed)), why)));
  }
}
