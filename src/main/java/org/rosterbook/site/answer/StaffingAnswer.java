package org.rosterbook.site.answer;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Statement.Line;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.theme.Messages;

/**
 * What the latest staffing statements say, in sentences. Vacant posts, people below the due and the
 * shortfall are three measures, and each has its own sentence. Bad news comes first.
 */
final class StaffingAnswer {
  private final PageContext context;
  private final Messages messages;
  private final List<Line> lines;
  private final String source;
  private final List<String> sentences = new ArrayList<>();

  private StaffingAnswer(PageContext context, LocalDate date, List<Line> lines) {
    this.context = context;
    this.messages = context.messages;
    this.lines = lines;
    Report report = context.report;
    List<String> cadres = cadres(lines);
    boolean everyCadre =
        cadres.size() == report.latestStatements().size()
            && report.cadresWithoutStatement().isEmpty();
    source =
        everyCadre
            ? messages.say("staffing.by", date)
            : messages.say("staffing.by-cadres", date, context.list(cadres));
  }

  /** Paragraphs about the reserved categories. The first is a single sentence. */
  static List<String> ofReserved(PageContext context) {
    List<List<String>> days = new ArrayList<>();
    for (StaffingDay day : StaffingDay.latest(context.report)) {
      days.add(new StaffingAnswer(context, day.date(), day.lines()).aboutReserved());
    }
    return paragraphs(days);
  }

  /** Paragraphs about one category. There are none if no latest statement names it. */
  static List<String> ofCategory(PageContext context, String id) {
    List<List<String>> days = new ArrayList<>();
    for (StaffingDay day : StaffingDay.latest(context.report)) {
      List<Line> own =
          day.lines().stream().filter(line -> id.equals(line.row().category())).toList();
      if (!own.isEmpty()) {
        days.add(new StaffingAnswer(context, day.date(), own).aboutCategory(id));
      }
    }
    return paragraphs(days);
  }

  private List<String> aboutReserved() {
    // PwBD posts inside the categories are already among those categories' posts.
    List<Line> reserved =
        lines.stream().filter(line -> line.reserved() && line.row().addsToTotal()).toList();
    int vacant = total(reserved, Staff::vacant);
    if (vacant > 0) {
      sentences.add(
          messages.say(
              "staffing.vacant",
              opening(),
              messages.say("reserved-posts", vacant),
              total(reserved, Staff::sanctioned),
              byCategory(reserved, Staff::vacant)));
    }
    int belowDue = total(reserved, Staff::belowDue);
    if (belowDue > 0) {
      sentences.add(
          messages.say("staffing.below-due", opening(), byCategory(reserved, Staff::belowDue)));
    }
    if (total(reserved, Staff::shortfall) > 0) {
      sentences.add(
          messages.say("staffing.shortfall", opening(), byCategory(reserved, Staff::shortfall)));
    }
    if (vacant == 0) {
      sentences.add(messages.say("staffing.none-vacant", opening()));
    }
    List<String> noDue = cadresWithNoDue();
    if (belowDue == 0 && noDue.isEmpty()) {
      sentences.add(messages.say("staffing.none-below-due"));
    }
    return ending(noDue);
  }

  private List<String> aboutCategory(String id) {
    int sanctioned = total(lines, Staff::sanctioned);
    int vacant = total(lines, Staff::vacant);
    if (vacant > 0) {
      sentences.add(
          messages.say("staffing.category.vacant", opening(), id, posts(vacant), sanctioned));
    }
    int belowDue = total(lines, Staff::belowDue);
    if (belowDue > 0) {
      sentences.add(messages.say("staffing.category.below-due", opening(), id, posts(belowDue)));
    }
    int shortfall = total(lines, Staff::shortfall);
    if (shortfall > 0) {
      sentences.add(messages.say("staffing.category.shortfall", opening(), id, posts(shortfall)));
    }
    if (vacant == 0) {
      sentences.add(
          messages.say("staffing.category.none-vacant", opening(), id, posts(sanctioned)));
    }
    if (belowDue == 0 && lines.stream().allMatch(line -> Staff.of(line).belowDue() != null)) {
      sentences.add(messages.say("staffing.category.not-below-due", id));
    }
    return ending(cadresWithNoDue());
  }

  private List<String> ending(List<String> cadresWithNoDue) {
    if (!cadresWithNoDue.isEmpty()) {
      sentences.add(messages.say("staffing.no-due", context.list(cadresWithNoDue)));
    }
    return sentences;
  }

  /** The first words of the next sentence, which say whose figures it gives. */
  private String opening() {
    return sentences.isEmpty() ? source : messages.say("staffing.by-same");
  }

  /** Each category's sum of the figure. The first sentence spells out the names. */
  private String byCategory(List<Line> counted, Function<Staff, @Nullable Integer> figure) {
    Map<String, Integer> sums = new LinkedHashMap<>();
    for (Line line : counted) {
      sums.merge(line.row().label(), total(List.of(line), figure), Integer::sum);
    }
    return largestFirst(context, sums, /* fullNames= */ sentences.isEmpty());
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

  private List<String> cadresWithNoDue() {
    Set<String> withDue =
        lines.stream()
            .filter(line -> line.due() != null)
            .map(line -> line.row().cadre())
            .collect(Collectors.toSet());
    return cadres(lines.stream().filter(line -> !withDue.contains(line.row().cadre())).toList());
  }

  private List<String> cadres(List<Line> of) {
    return of.stream().map(line -> line.row().cadre()).distinct().map(context::cadre).toList();
  }

  private String posts(int count) {
    return messages.say("posts", count);
  }

  /** The sum over the lines that have the figure. */
  private static int total(List<Line> lines, Function<Staff, @Nullable Integer> figure) {
    return lines.stream()
        .mapToInt(line -> requireNonNullElse(figure.apply(Staff.of(line)), 0))
        .sum();
  }

  /** A paragraph for each day, with the very first sentence set apart. */
  private static List<String> paragraphs(List<List<String>> days) {
    List<String> paragraphs = new ArrayList<>();
    for (List<String> day : days) {
      List<String> rest = day;
      if (paragraphs.isEmpty()) {
        paragraphs.add(day.get(0));
        rest = day.subList(1, day.size());
      }
      if (!rest.isEmpty()) {
        paragraphs.add(String.join(" ", rest));
      }
    }
    return paragraphs;
  }
}
