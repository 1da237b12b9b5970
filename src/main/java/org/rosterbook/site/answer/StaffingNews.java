package org.rosterbook.site.answer;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement;
import org.rosterbook.audit.Statement.Line;
import org.rosterbook.history.StaffTotals;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/**
 * What one date's statements say, in sentences. Vacant posts, people below the due and the
 * shortfall are three measures, and each has its own sentence. Bad news comes first, and a figure
 * that is not known is never taken for 0.
 */
final class StaffingNews {
  /** What a date's figures come to, in the order in which they should lead a page. */
  enum News {
    SHORTAGE,
    UNKNOWN,
    NO_SHORTAGE
  }

  /**
   * One measure.
   *
   * @param lead a short sentence with one figure
   * @param underLead its figures, for a reader who has just read the lead
   * @param alone its figures, for a reader who has not
   */
  private record Measure(News news, String lead, String underLead, String alone) {}

  private final PageContext context;
  private final Messages messages;
  private final StaffingDay day;
  private final List<Measure> measures = new ArrayList<>();
  private final List<String> notGiven = new ArrayList<>();
  private final List<String> aboutDues = new ArrayList<>();

  private StaffingNews(PageContext context, StaffingDay day) {
    this.context = context;
    this.messages = context.messages;
    this.day = day;
  }

  static StaffingNews ofReserved(PageContext context, StaffingDay day) {
    StaffingNews news = new StaffingNews(context, day);
    news.tellOfReserved();
    news.tellOfUnknownDues();
    return news;
  }

  /** Each of the day's statements must have a line for the category. */
  static StaffingNews ofCategory(PageContext context, StaffingDay day, String id) {
    StaffingNews news = new StaffingNews(context, day);
    news.tellOfCategory(id);
    news.tellOfUnknownDues();
    return news;
  }

  News news() {
    return measures.get(0).news;
  }

  String lead() {
    return measures.get(0).lead;
  }

  /** What bears out the lead, and what it leaves out. */
  List<String> figures() {
    return Stream.concat(Stream.of(measures.get(0).underLead), notGiven.stream()).toList();
  }

  List<String> otherMeasures() {
    return Stream.concat(measures.stream().skip(1).map(Measure::alone), aboutDues.stream())
        .toList();
  }

  /** All the news, for a date that does not lead. */
  List<String> standingAlone() {
    return Stream.of(List.of(measures.get(0).alone), notGiven, otherMeasures())
        .flatMap(List::stream)
        .toList();
  }

  private void tellOfReserved() {
    List<Line> reserved = day.statements().stream().flatMap(StaffingNews::reserved).toList();
    List<Line> counted = having(reserved, Staff::vacant);
    int vacant = total(counted, Staff::vacant);
    if (vacant > 0) {
      tellOfVacant(counted, messages.say("reserved-posts", vacant));
    }
    int belowDue = total(reserved, Staff::belowDue);
    if (belowDue > 0) {
      add(
          News.SHORTAGE,
          messages.say("staffing.lead.below-due", posts(belowDue)),
          messages.say(
              "staffing.below-due",
              by(reserved, Staff::belowDue),
              split(reserved, Staff::belowDue)));
    }
    if (shortfallSaysMore(reserved)) {
      add(
          News.SHORTAGE,
          messages.say("staffing.lead.shortfall", posts(total(reserved, Staff::shortfall))),
          messages.say(
              "staffing.shortfall",
              by(reserved, Staff::shortfall),
              split(reserved, Staff::shortfall)));
    }
    int backlog = total(reserved, Staff::backlog);
    if (backlog > 0 && vacant == 0) {
      add(
          News.SHORTAGE,
          messages.say("staffing.lead.backlog", posts(backlog)),
          messages.say(
              "staffing.backlog", by(reserved, Staff::backlog), split(reserved, Staff::backlog)));
    }
    tellOfUnknownVacant();
    if (vacant == 0 && !counted.isEmpty()) {
      add(
          News.NO_SHORTAGE,
          messages.say("staffing.lead.none-vacant"),
          messages.say("staffing.none-vacant", by(counted, Staff::vacant)));
    }
    if (belowDue == 0
        && day.statements().stream().allMatch(Statement::givesDue)
        && reserved.stream().allMatch(line -> line.due() == null || line.belowDue() != null)) {
      aboutDues.add(messages.say("staffing.none-below-due"));
    }
  }

  private void tellOfVacant(List<Line> counted, String posts) {
    String source = by(counted, Staff::vacant);
    String split = split(counted, Staff::vacant);
    Integer sanctioned = Staff.sum(counted).sanctioned();
    String lead = messages.say("staffing.lead.vacant", posts);
    measures.add(
        sanctioned == null
            ? new Measure(
                News.SHORTAGE,
                lead,
                messages.say("staffing.vacant-were", source, split),
                messages.say("staffing.vacant-alone", source, posts, split))
            : new Measure(
                News.SHORTAGE,
                lead,
                messages.say(
                    "staffing.vacant-among",
                    source,
                    messages.say("reserved-posts", sanctioned),
                    split),
                messages.say("staffing.vacant", source, posts, sanctioned, split)));
  }

  /** For the cadres whose vacant reserved posts are not all known: that fact, and their totals. */
  private void tellOfUnknownVacant() {
    Predicate<Statement> isSilent =
        each -> StaffTotals.sum(reserved(each).toList(), line -> line.row().empty()) == null;
    List<Statement> silent = day.statements().stream().filter(isSilent).toList();
    if (silent.isEmpty()) {
      return;
    }
    String source = by(isSilent);
    String unknown = messages.say("staffing.vacant-unknown", source);
    boolean noCategories = silent.stream().noneMatch(Statement::byCategory);
    if (noCategories) {
      notGiven.add(messages.say("staffing.no-categories", cadres(isSilent)));
    }
    Staff total = Staff.total(silent);
    if (total.vacant() != null && total.vacant() > 0 && total.sanctioned() != null) {
      String posts = posts(total.vacant());
      measures.add(
          new Measure(
              News.UNKNOWN,
              messages.say("staffing.lead.vacant", posts),
              messages.say("staffing.whole-posts", source, posts(total.sanctioned())),
              messages.say("staffing.whole-vacant", source, posts, total.sanctioned())));
      if (noCategories) {
        return;
      }
    }
    add(News.UNKNOWN, messages.say("staffing.lead.unknown"), unknown);
  }

  private void tellOfCategory(String id) {
    List<Line> lines = day.statements().stream().flatMap(each -> each.line(id).stream()).toList();
    List<Line> counted = having(lines, Staff::vacant);
    int vacant = total(counted, Staff::vacant);
    if (vacant > 0) {
      add(
          News.SHORTAGE,
          messages.say("staffing.category.lead.vacant", id, posts(vacant)),
          vacantIn(id, counted));
    }
    int belowDue = total(lines, Staff::belowDue);
    if (belowDue > 0) {
      add(
          News.SHORTAGE,
          messages.say("staffing.category.lead.below-due", id, posts(belowDue)),
          messages.say(
              "staffing.category.below-due", by(lines, Staff::belowDue), id, posts(belowDue)));
    }
    if (shortfallSaysMore(lines)) {
      String shortfall = posts(total(lines, Staff::shortfall));
      add(
          News.SHORTAGE,
          messages.say("staffing.category.lead.shortfall", id, shortfall),
          messages.say("staffing.category.shortfall", by(lines, Staff::shortfall), id, shortfall));
    }
    if (counted.size() < lines.size()) {
      String silent = by(each -> each.line(id).filter(counted::contains).isEmpty());
      add(
          News.UNKNOWN,
          messages.say("staffing.category.lead.unknown", id),
          messages.say("staffing.category.vacant-unknown", silent, id));
    }
    if (vacant == 0 && !counted.isEmpty()) {
      add(
          News.NO_SHORTAGE,
          messages.say("staffing.category.lead.none-vacant", id),
          vacantIn(id, counted));
    }
    if (belowDue == 0 && having(lines, Staff::belowDue).size() == lines.size()) {
      aboutDues.add(messages.say("staffing.category.not-below-due", id));
    }
  }

  private String vacantIn(String id, List<Line> counted) {
    String source = by(counted, Staff::vacant);
    int vacant = total(counted, Staff::vacant);
    Integer sanctioned = Staff.sum(counted).sanctioned();
    if (sanctioned == null) {
      return messages.say("staffing.category.vacant-alone", source, id, posts(vacant));
    }
    return vacant == 0
        ? messages.say("staffing.category.none-vacant", source, id, posts(sanctioned))
        : messages.say("staffing.category.vacant", source, id, posts(vacant), sanctioned);
  }

  private void tellOfUnknownDues() {
    if (!day.statements().stream().allMatch(Statement::givesDue)) {
      aboutDues.add(messages.say("staffing.no-due", cadres(each -> !each.givesDue())));
    }
  }

  private void add(News news, String lead, String figures) {
    measures.add(new Measure(news, lead, figures, figures));
  }

  /** Where nobody was appointed on merit, the shortfall only repeats the people below the due. */
  private static boolean shortfallSaysMore(List<Line> lines) {
    return having(lines, Staff::shortfall).stream()
        .anyMatch(line -> requireNonNull(line.shortfall()) > total(List.of(line), Staff::belowDue));
  }

  /** PwBD posts inside the categories are already among those categories' posts. */
  private static Stream<Line> reserved(Statement statement) {
    return statement.categoryLines().stream()
        .filter(line -> line.reserved() && line.row().addsToTotal());
  }

  /** The first words of a sentence about the cadres that give the figure. */
  private String by(List<Line> lines, Function<Staff, @Nullable Integer> figure) {
    List<String> giving = having(lines, figure).stream().map(line -> line.row().cadre()).toList();
    return by(statement -> giving.contains(statement.cadre()));
  }

  /** The first words of a sentence, which name its cadres unless it covers every cadre. */
  private String by(Predicate<Statement> covered) {
    Report report = context.report;
    boolean everyCadre =
        day.statements().stream().filter(covered).count() == report.latestStatements().size()
            && report.cadresWithoutStatement().isEmpty();
    return everyCadre
        ? messages.say("staffing.by", day.date())
        : messages.say("staffing.by-cadres", day.date(), cadres(covered));
  }

  private String cadres(Predicate<Statement> wanted) {
    return context.list(
        day.statements().stream().filter(wanted).map(each -> context.cadre(each.cadre())).toList());
  }

  /** Each category's sum of the figure. */
  private String split(List<Line> lines, Function<Staff, @Nullable Integer> figure) {
    Map<String, Integer> sums = new LinkedHashMap<>();
    for (Line line : lines) {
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

  private String posts(int count) {
    return messages.say("posts", count);
  }

  private static List<Line> having(List<Line> lines, Function<Staff, @Nullable Integer> figure) {
    return lines.stream().filter(line -> figure.apply(Staff.of(line)) != null).toList();
  }

  /** The sum over the lines that have the figure. */
  private static int total(List<Line> lines, Function<Staff, @Nullable Integer> figure) {
    return StaffTotals.sumOfKnown(lines, line -> figure.apply(Staff.of(line)));
  }
}
