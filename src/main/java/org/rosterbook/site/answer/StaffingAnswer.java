package org.rosterbook.site.answer;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Statement.Line;
import org.rosterbook.history.StaffTotals;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/**
 * What the latest staffing statements say: one short sentence, and then the figures of each date.
 * Vacant posts, people below the due and the shortfall are three measures, and each has its own
 * sentence. Bad news comes first, and a figure that is not known is never taken for 0.
 */
final class StaffingAnswer {
  /** What a date's figures come to, in the order in which they should lead a page. */
  private enum News {
    SHORTAGE,
    UNKNOWN,
    NO_SHORTAGE
  }

  private final PageContext context;
  private final Messages messages;
  private final List<Statement> statements;
  private final String source;
  private final List<String> sentences = new ArrayList<>();
  private News news = News.NO_SHORTAGE;
  private @Nullable String lead;

  private StaffingAnswer(PageContext context, LocalDate date, List<Statement> statements) {
    this.context = context;
    this.messages = context.messages;
    this.statements = statements;
    Report report = context.report;
    boolean everyCadre =
        statements.size() == report.latestStatements().size()
            && report.cadresWithoutStatement().isEmpty();
    source =
        everyCadre
            ? messages.say("staffing.by", date)
            : messages.say("staffing.by-cadres", date, cadres(statement -> true));
  }

  /** Paragraphs about the reserved categories. The first is one short sentence. */
  static List<String> ofReserved(PageContext context) {
    return paragraphs(
        context,
        doubts(context.report).findAny().isPresent(),
        StaffingDay.latest(context.report).stream()
            .map(day -> new StaffingAnswer(context, day.date(), day.statements()).aboutReserved())
            .toList());
  }

  /** The same about one category. There are none if no latest statement tells of it. */
  static List<String> ofCategory(PageContext context, String id) {
    List<StaffingAnswer> days = new ArrayList<>();
    for (StaffingDay day : StaffingDay.latest(context.report)) {
      List<Statement> own =
          day.statements().stream().filter(each -> each.line(id).isPresent()).toList();
      if (!own.isEmpty()) {
        days.add(new StaffingAnswer(context, day.date(), own).aboutCategory(id));
      }
    }
    boolean inDoubt =
        doubts(context.report)
            .map(finding -> requireNonNullElse(finding.subject().category(), id))
            .anyMatch(id::equals);
    return paragraphs(context, inDoubt, days);
  }

  private StaffingAnswer aboutReserved() {
    List<Line> reserved = statements.stream().flatMap(each -> reserved(each).stream()).toList();
    List<Line> counted = reserved.stream().filter(line -> line.row().empty() != null).toList();
    int vacant = total(counted, Staff::vacant);
    if (vacant > 0) {
      String posts = messages.say("reserved-posts", vacant);
      String split = byCategory(counted, Staff::vacant);
      Integer sanctioned = Staff.sum(counted).sanctioned();
      lead(News.SHORTAGE, messages.say("staffing.lead.vacant", posts));
      sentences.add(
          sanctioned == null
              ? messages.say("staffing.vacant-alone", opening(), posts, split)
              : messages.say("staffing.vacant", opening(), posts, sanctioned, split));
    }
    int belowDue = total(reserved, Staff::belowDue);
    if (belowDue > 0) {
      lead(News.SHORTAGE, messages.say("staffing.lead.below-due", posts(belowDue)));
      sentences.add(
          messages.say("staffing.below-due", opening(), byCategory(reserved, Staff::belowDue)));
    }
    int shortfall = total(reserved, Staff::shortfall);
    if (shortfall > 0) {
      lead(News.SHORTAGE, messages.say("staffing.lead.shortfall", posts(shortfall)));
      sentences.add(
          messages.say("staffing.shortfall", opening(), byCategory(reserved, Staff::shortfall)));
    }
    int backlog = total(reserved, Staff::backlog);
    if (backlog > 0 && vacant == 0) {
      lead(News.SHORTAGE, messages.say("staffing.lead.backlog", posts(backlog)));
      sentences.add(
          messages.say("staffing.backlog", opening(), byCategory(reserved, Staff::backlog)));
    }
    addWhatIsNotGiven();
    if (vacant == 0 && !counted.isEmpty()) {
      sentences.add(messages.say("staffing.none-vacant", opening()));
    }
    if (belowDue == 0
        && statements.stream().allMatch(Statement::givesDue)
        && reserved.stream().allMatch(line -> line.due() == null || line.belowDue() != null)) {
      sentences.add(messages.say("staffing.none-below-due"));
    }
    lead(News.NO_SHORTAGE, messages.say("staffing.lead.none-vacant"));
    return ending();
  }

  /** For the cadres whose vacant reserved posts are not all known, their totals and that fact. */
  private void addWhatIsNotGiven() {
    List<Statement> silent = statements.stream().filter(each -> !givesVacant(each)).toList();
    if (silent.isEmpty()) {
      return;
    }
    Staff total = Staff.total(silent);
    String cadres = cadres(silent::contains);
    if (total.vacant() != null && total.sanctioned() != null) {
      String posts = posts(total.vacant());
      if (total.vacant() > 0) {
        lead(News.UNKNOWN, messages.say("staffing.lead.vacant", posts));
      }
      sentences.add(
          messages.say("staffing.whole-vacant", opening(), posts, total.sanctioned(), cadres));
    }
    lead(News.UNKNOWN, messages.say("staffing.lead.unknown"));
    sentences.add(
        silent.stream().anyMatch(Statement::byCategory)
            ? messages.say("staffing.vacant-unknown", opening(), cadres)
            : messages.say("staffing.no-categories", cadres));
  }

  private StaffingAnswer aboutCategory(String id) {
    List<Line> lines = statements.stream().flatMap(each -> each.line(id).stream()).toList();
    Staff sum = Staff.sum(lines);
    int vacant = total(lines, Staff::vacant);
    if (vacant > 0) {
      lead(News.SHORTAGE, messages.say("staffing.category.lead.vacant", id, posts(vacant)));
      sentences.add(
          sum.sanctioned() == null || sum.vacant() == null
              ? messages.say("staffing.category.vacant-alone", opening(), id, posts(vacant))
              : messages.say(
                  "staffing.category.vacant", opening(), id, posts(vacant), sum.sanctioned()));
    }
    int belowDue = total(lines, Staff::belowDue);
    if (belowDue > 0) {
      lead(News.SHORTAGE, messages.say("staffing.category.lead.below-due", id, posts(belowDue)));
      sentences.add(messages.say("staffing.category.below-due", opening(), id, posts(belowDue)));
    }
    int shortfall = total(lines, Staff::shortfall);
    if (shortfall > 0) {
      lead(News.SHORTAGE, messages.say("staffing.category.lead.shortfall", id, posts(shortfall)));
      sentences.add(messages.say("staffing.category.shortfall", opening(), id, posts(shortfall)));
    }
    if (sum.vacant() == null) {
      lead(News.UNKNOWN, messages.say("staffing.category.lead.unknown", id));
      String cadres = cadres(each -> each.row(id).filter(row -> row.empty() != null).isEmpty());
      sentences.add(messages.say("staffing.category.vacant-unknown", opening(), id, cadres));
    } else if (vacant == 0) {
      sentences.add(
          sum.sanctioned() == null
              ? messages.say("staffing.category.vacant-alone", opening(), id, posts(0))
              : messages.say(
                  "staffing.category.none-vacant", opening(), id, posts(sum.sanctioned())));
    }
    if (belowDue == 0 && sum.belowDue() != null) {
      sentences.add(messages.say("staffing.category.not-below-due", id));
    }
    lead(News.NO_SHORTAGE, messages.say("staffing.category.lead.none-vacant", id));
    return ending();
  }

  private StaffingAnswer ending() {
    if (!statements.stream().allMatch(Statement::givesDue)) {
      sentences.add(messages.say("staffing.no-due", cadres(each -> !each.givesDue())));
    }
    return this;
  }

  /** The first news that a date has is its gravest. */
  private void lead(News kind, String sentence) {
    if (lead == null) {
      news = kind;
      lead = sentence;
    }
  }

  /** PwBD posts inside the categories are already among those categories' posts. */
  private static List<Line> reserved(Statement statement) {
    return statement.categoryLines().stream()
        .filter(line -> line.reserved() && line.row().addsToTotal())
        .toList();
  }

  private static boolean givesVacant(Statement statement) {
    return StaffTotals.sum(reserved(statement), line -> line.row().empty()) != null;
  }

  /** The first words of the next sentence, which say whose figures it gives. */
  private String opening() {
    return sentences.isEmpty() ? source : messages.say("staffing.by-same");
  }

  /** Each category's sum of the figure. */
  private String byCategory(List<Line> counted, Function<Staff, @Nullable Integer> figure) {
    Map<String, Integer> sums = new LinkedHashMap<>();
    for (Line line : counted) {
      sums.merge(line.row().label(), total(List.of(line), figure), Integer::sum);
    }
    return largestFirst(context, sums, /* fullNames= */ false);
  }

  /** As "20 for OBC and 13 for SC". At least one category's count must be above 0. */
  static String largestFirst(PageContext context, Map<String, Integer> counts, boolean fullNames) {
    UnaryOperator<String> name = id -> fullNames ? context.category(id).title() : id;
    return context.list(
        counts.entrySet().stream()
            .filter(each -> each.getValue() > 0)
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(
                each ->
                    context.messages.say(
                        "staffing.for", each.getValue(), name.apply(each.getKey())))
            .toList());
  }

  private String cadres(Predicate<Statement> wanted) {
    return context.list(
        statements.stream().filter(wanted).map(each -> context.cadre(each.cadre())).toList());
  }

  private String posts(int count) {
    return messages.say("posts", count);
  }

  /** The sum over the lines that have the figure. */
  private static int total(List<Line> lines, Function<Staff, @Nullable Integer> figure) {
    return StaffTotals.sumOfKnown(lines, line -> figure.apply(Staff.of(line)));
  }

  /** The findings that say why today's figures may look better than they are. */
  private static Stream<Finding> doubts(Report report) {
    Set<Integer> latest =
        report.latestStatements().stream().map(each -> each.entry().number()).collect(toSet());
    return report.findings().stream()
        .filter(
            finding ->
                switch (finding.kind()) {
                  case NO_LONGER_KNOWN, STATEMENT_DATED_AHEAD -> true;
                  case LOWER_SHARE_USED,
                      RULES_IN_DOUBT,
                      POSTS_REDUCED,
                      BACKLOG_DROPPED,
                      MORE_PEOPLE_THAN_POSTS ->
                      latest.contains(finding.entry());
                  default -> false;
                });
  }

  /** Neither a healthy cadre with a newer date, nor good news that is in doubt, takes the lead. */
  private static List<String> paragraphs(
      PageContext context, boolean inDoubt, List<StaffingAnswer> newestFirst) {
    if (newestFirst.isEmpty()) {
      return List.of();
    }
    List<StaffingAnswer> days =
        newestFirst.stream().sorted(Comparator.comparing(day -> day.news)).toList();
    StaffingAnswer gravest = days.get(0);
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        inDoubt && gravest.news == News.NO_SHORTAGE
            ? context.messages.say("staffing.lead.in-doubt")
            : requireNonNull(gravest.lead));
    days.forEach(day -> paragraphs.addAll(day.sentences));
    if (inDoubt) {
      paragraphs.add(context.messages.say("staffing.in-doubt"));
    }
    return paragraphs;
  }
}
