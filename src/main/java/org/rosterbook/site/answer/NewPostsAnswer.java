package org.rosterbook.site.answer;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Standing;
import org.rosterbook.site.context.Balances;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.download.Reckoning;
import org.rosterbook.site.download.Reckoning.Counted;
import org.rosterbook.site.theme.Messages;

/**
 * Who is short of their share of the new posts, in sentences. Each cadre and each department is
 * counted by itself, so a post too many in one never hides a shortage in another.
 */
public final class NewPostsAnswer {
  private static final int SHORTAGES_EXPLAINED = 3;

  /**
   * One way of counting, with its first words and the shortages that it shows.
   *
   * @param given how many of the {@code posts} went to the categories in question
   */
  private record Reading(
      String scope, int posts, int given, List<Shortage> totals, List<Shortage> departments) {}

  /** One short sentence, the paragraphs that bear it out, and those that count in another way. */
  record Words(String answer, List<String> figures, List<String> otherCounts) {}

  private final PageContext context;
  private final Messages messages;

  /** Null for every reserved category. */
  private final @Nullable String category;

  /**
   * The cadres whose own totals stand in for the shares. No sentence may say that they met them.
   */
  private final List<String> stated;

  private NewPostsAnswer(PageContext context, @Nullable String category) {
    this.context = context;
    this.messages = context.messages;
    this.category = category;
    stated = context.site.reckonings.keySet().stream().filter(context.site::statesTotals).toList();
  }

  /** The answer for the reserved categories. There is none until a new post has a category. */
  static Optional<Words> ofReserved(PageContext context) {
    return new NewPostsAnswer(context, null).words();
  }

  /** The same for one category. */
  static Optional<Words> ofCategory(PageContext context, String id) {
    return new NewPostsAnswer(context, id).words();
  }

  /** A paragraph about the reserved categories in a department that has had new posts. */
  public static String ofDepartment(PageContext context, String id, boolean withdrawals) {
    NewPostsAnswer answer = new NewPostsAnswer(context, null);
    List<Shortage> shortages = new ArrayList<>();
    int posts = 0;
    boolean periods = false;
    for (Standing standing : context.report.standings()) {
      shortages.addAll(answer.wanted(standing, id));
      posts += Balances.posts(standing.departments().getOrDefault(id, List.of()));
      periods |=
          context.report.periods(standing.cadre()).stream()
                  .filter(period -> period.last().cumulative().rowOf(id) >= 0)
                  .count()
              > 1;
    }
    String scope = answer.scope(posts, periods, withdrawals);
    String sentence =
        shortages.isEmpty()
            ? context.messages.say("short.nobody-here", scope)
            : context.messages.say("short.totals", scope, answer.byCategory(shortages, true));
    return answer.stated.isEmpty() ? sentence : sentence + " " + answer.measure();
  }

  private String measure() {
    return messages.say("measure.stated", context.list(context.cadres(stated, name -> name)));
  }

  private Optional<Words> words() {
    List<Reading> readings = readings();
    if (readings.isEmpty()) {
      return Optional.empty();
    }
    Reading first = readings.get(0);
    List<String> figures = new ArrayList<>(List.of(sentence(first, /* fullNames= */ true)));
    if (!first.totals().isEmpty()) {
      figures.add(details(first));
    }
    if (!stated.isEmpty()) {
      figures.add(measure());
    }
    List<String> otherCounts = new ArrayList<>();
    readings.stream()
        .skip(1)
        .forEach(each -> otherCounts.add(sentence(each, /* fullNames= */ false)));
    otherCounts.addAll(CatchingUp.newest(context, category));
    return Optional.of(new Words(inShort(first), figures, otherCounts));
  }

  /** One short sentence, with one figure. */
  private String inShort(Reading reading) {
    if (!reading.totals().isEmpty()) {
      String posts = messages.say("posts", missing(reading.totals()));
      return category == null
          ? messages.say("headline.totals", posts)
          : messages.say("headline.category.totals", posts, category);
    }
    if (!reading.departments().isEmpty()) {
      String posts = messages.say("posts", missing(reading.departments()));
      return category == null
          ? messages.say("headline.departments", posts)
          : messages.say("headline.category.departments", posts, category);
    }
    if (!stated.isEmpty()) {
      String posts = messages.say("new-posts", reading.posts());
      return category == null
          ? messages.say("headline.stated", posts, reading.given())
          : messages.say("headline.category.stated", posts, reading.given(), category);
    }
    return category == null
        ? messages.say("headline.nobody")
        : messages.say("headline.category.nobody", category);
  }

  /** A way of counting in which somebody is short comes before one in which nobody is. */
  private List<Reading> readings() {
    if (category != null
        && context.report.standings().stream()
            .noneMatch(standing -> standing.categories().contains(category))) {
      return List.of();
    }

    List<Reading> readings = new ArrayList<>();
    for (Counted counted : Counted.values()) {
      if (anyIs(counted)) {
        readings.add(reading(counted));
      }
    }
    readings.sort(
        Comparator.comparing((Reading each) -> each.totals().isEmpty())
            .thenComparing(each -> each.totals().isEmpty() && each.departments().isEmpty()));
    return readings;
  }

  /** A cadre that cannot be counted in that way counts over all its periods. */
  private Reading reading(Counted counted) {
    List<Shortage> totals = new ArrayList<>();
    List<Shortage> departments = new ArrayList<>();
    int posts = 0;
    int given = 0;
    for (List<Reckoning> ways : context.site.reckonings.values()) {
      Standing standing =
          ways.stream()
              .filter(way -> way.counted() == counted)
              .findAny()
              .orElse(ways.get(0))
              .standing();
      posts += Balances.posts(standing.university());
      for (int index = 0; index < standing.categories().size(); index++) {
        if (isInQuestion(standing.cadre(), standing.categories().get(index))) {
          given += standing.university().get(index).posts();
        }
      }
      totals.addAll(wanted(standing, null));
      standing.departments().keySet().forEach(id -> departments.addAll(wanted(standing, id)));
    }
    String scope =
        switch (counted) {
          case ALL_PERIODS -> scope(posts, anyIs(Counted.CURRENT_PERIOD), anyIs(Counted.NET));
          case CURRENT_PERIOD -> messages.say("scope.current-period");
          case NET -> messages.say("scope.net");
        };
    return new Reading(scope, posts, given, totals, departments);
  }

  private boolean anyIs(Counted counted) {
    return context.site.reckonings.values().stream()
        .flatMap(List::stream)
        .anyMatch(way -> way.counted() == counted);
  }

  private List<Shortage> wanted(Standing standing, @Nullable String department) {
    return Shortage.in(
        context.site, standing, department, id -> isInQuestion(standing.cadre(), id));
  }

  private boolean isInQuestion(String cadre, String id) {
    return category == null ? context.report.isReserved(cadre, id) : category.equals(id);
  }

  /** A sentence's first words, as "Counting the 12 new posts on record". */
  private String scope(int posts, boolean periods, boolean withdrawals) {
    String counted = messages.say("new-posts", posts);
    if (periods) {
      return withdrawals
          ? messages.say("scope.periods-withdrawals", counted)
          : messages.say("scope.periods", counted);
    }
    return withdrawals
        ? messages.say("scope.withdrawals", counted)
        : messages.say("scope.plain", counted);
  }

  private String sentence(Reading reading, boolean fullNames) {
    String scope = reading.scope();
    if (!reading.totals().isEmpty()) {
      return messages.say("short.totals", scope, byCategory(reading.totals(), fullNames));
    }
    if (!stated.isEmpty()) {
      return reading.departments().isEmpty()
          ? messages.say("short.no-department", scope)
          : messages.say("short.totals", scope, byCategory(reading.departments(), false));
    }
    if (!reading.departments().isEmpty()) {
      return messages.say("short.departments", scope, byCategory(reading.departments(), false));
    }
    return category == null
        ? messages.say("short.nobody", scope)
        : messages.say("short.not-category", scope, category);
  }

  /** The figures behind the widest shortages in the totals, and then those of departments. */
  private String details(Reading reading) {
    List<String> sentences = new ArrayList<>();
    List<Shortage> widest =
        reading.totals().stream()
            .sorted(Comparator.comparing(each -> each.tally().deviation()))
            .limit(SHORTAGES_EXPLAINED)
            .toList();
    for (Shortage each : widest) {
      sentences.add(
          messages.say(
              "short.figures",
              each.category(),
              each.tally().posts(),
              messages.say("posts", each.newPosts()),
              context.cadre(each.cadre()),
              each.tally().entitlement()));
    }
    if (category == null && stated.isEmpty()) {
      sentences.add(messages.say("short.nobody-else"));
    }
    if (!reading.departments().isEmpty()) {
      sentences.add(messages.say("short.also", byCategory(reading.departments(), false)));
    }
    return String.join(" ", sentences);
  }

  /** As "OBC fell 2 posts short and ST fell 1 post short", widest first. */
  private String byCategory(List<Shortage> shortages, boolean fullNames) {
    return context.list(
        shortages.stream()
            .collect(groupingBy(Shortage::category, LinkedHashMap::new, toList()))
            .values()
            .stream()
            .sorted(Comparator.comparing(NewPostsAnswer::missing).reversed())
            .map(own -> clause(own, fullNames))
            .toList());
  }

  private String clause(List<Shortage> own, boolean fullName) {
    String id = own.get(0).category();
    String name = fullName ? context.category(id).title() : id;
    String posts = messages.say("posts", missing(own));
    String department = own.get(0).department();
    if (department == null || context.route.equals(Route.department(department))) {
      return messages.say("short.by", name, posts);
    }
    int departments = (int) own.stream().map(Shortage::department).distinct().count();
    return departments == 1
        ? messages.say("short.by-in", name, posts, context.department(department).text())
        : messages.say("short.by-across", name, posts, messages.say("departments", departments));
  }

  private static int missing(List<Shortage> shortages) {
    return shortages.stream().mapToInt(Shortage::posts).sum();
  }
}
