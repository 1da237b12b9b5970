package org.rosterbook.history;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.method.Rules;
import org.rosterbook.method.Vacancy;

/**
 * An entry of a history (specification, section 1). Departments appear by id, and cadres by name.
 * Its components are its fields in the file, where an empty one is left out.
 */
@JsonInclude(JsonInclude.Include.NON_EMPTY)
@JsonPropertyOrder({"date", "cycle", "reason"})
public sealed interface Entry {
  /**
   * Switch on this, with no default, so that the compiler finds each place that a new kind needs.
   */
  default Kind kind() {
    return Arrays.stream(Kind.values())
        .filter(kind -> kind.record == getClass())
        .findAny()
        .orElseThrow();
  }

  /** The first format that can hold this entry. */
  default int formatNeeded() {
    return kind().format();
  }

  private static int formatOf(Rules rules) {
    return rules.method().placesNearest() ? 3 : 1;
  }

  /** The kinds, each with its {@code type} field, the first format that has it, and its record. */
  enum Kind {
    INSTITUTION("institution", 1, Institution.class),
    NOTICE("notice", 1, Notice.class),
    NEW_SOURCES("new-sources", 1, NewSources.class),
    RESULT("result", 1, Result.class),
    NEW_RULES("rules", 1, NewRules.class),
    DEPARTMENT_CHANGE("department", 1, DepartmentChange.class),
    OPENING_BALANCE("opening-balance", 1, OpeningBalance.class),
    WITHDRAWAL("withdrawal", 1, Withdrawal.class),
    ADVERTISEMENT("advertisement", 1, Advertisement.class),
    STAFFING("staffing", 2, Staffing.class),
    OUTCOME("outcome", 2, Outcomes.class),
    CANCELLATION("cancellation", 3, Cancellation.class);

    private final String id;
    private final int format;
    private final Class<? extends Entry> record;

    Kind(String id, int format, Class<? extends Entry> record) {
      this.id = id;
      this.format = format;
      this.record = record;
    }

    public static Optional<Kind> named(String id) {
      return Arrays.stream(values()).filter(kind -> kind.id.equals(id)).findAny();
    }

    public String id() {
      return id;
    }

    public int format() {
      return format;
    }
  }

  /** An entry that states its date. */
  sealed interface Dated extends Entry {
    LocalDate date();
  }

  /** An entry that belongs to a cycle. */
  interface OfCycle {
    String cycle();
  }

  /** An entry for which the institution gives a reason. */
  interface Explained {
    String reason();
  }

  /** The first entry: whose history it is, and the rules for every cadre until they are changed. */
  @JsonPropertyOrder({"format", "name", "demonstration", "note", "rules"})
  record Institution(
      String name,
      boolean demonstration,
      @JsonSerialize(converter = WrittenRules.From.class) Rules rules,
      @Nullable String note)
      implements Entry {
    /** The format in which a history begins. It is part of the first digest. */
    public static final int FORMAT = 1;

    @JsonProperty
    int format() {
      return FORMAT;
    }

    @Override
    public int formatNeeded() {
      return formatOf(rules);
    }
  }

  /**
   * A cycle's vacancies, published before anyone can know the outcome.
   *
   * @param departments those that are new to the history
   * @param order the departments' ids in order; empty when the order stands as it was
   * @param totals the new posts by category, in the cadres whose method states totals
   * @param sources present exactly when something is drawn
   * @param source where the figures came from
   */
  @JsonPropertyOrder({"date", "cycle", "source", "note"})
  record Notice(
      String cycle,
      LocalDate date,
      List<Department> departments,
      List<String> order,
      @JsonSerialize(contentConverter = WrittenVacancy.From.class) List<Vacancy> vacancies,
      List<Total> totals,
      List<Posts> backlog,
      List<Posts> replacements,
      List<Pwbd> pwbd,
      @Nullable Sources sources,
      @Nullable String source,
      @Nullable String note)
      implements Dated, OfCycle {
    private static final int FORMAT_OF_TOTALS = 3;

    /** A notice with no totals. */
    public Notice(
        String cycle,
        LocalDate date,
        List<Department> departments,
        List<String> order,
        List<Vacancy> vacancies,
        List<Posts> backlog,
        List<Posts> replacements,
        List<Pwbd> pwbd,
        @Nullable Sources sources,
        @Nullable String source,
        @Nullable String note) {
      this(
          cycle,
          date,
          departments,
          order,
          vacancies,
          List.of(),
          backlog,
          replacements,
          pwbd,
          sources,
          source,
          note);
    }

    public Notice withTotals(List<Total> stated) {
      return new Notice(
          cycle,
          date,
          departments,
          order,
          vacancies,
          stated,
          backlog,
          replacements,
          pwbd,
          sources,
          source,
          note);
    }

    @Override
    public int formatNeeded() {
      return totals.isEmpty() ? kind().format() : FORMAT_OF_TOTALS;
    }

    /** A cadre's totals by category id; empty if the notice states none. */
    public Map<String, Integer> totalsOf(String cadre) {
      return totals.stream()
          .filter(total -> total.cadre().equals(cadre))
          .collect(
              Collectors.toMap(Total::category, Total::count, Integer::sum, LinkedHashMap::new));
    }

    public int newPostsOf(String cadre) {
      return vacancies.stream()
          .filter(row -> row.cadre().equals(cadre))
          .mapToInt(Vacancy::posts)
          .sum();
    }

    /** Whether it has new, backlog or replacement posts in the cadre. */
    public boolean hasPostsIn(String cadre) {
      return vacancies.stream().anyMatch(row -> row.cadre().equals(cadre))
          || carried().stream().anyMatch(row -> row.cadre().equals(cadre));
    }

    public int newPosts() {
      return vacancies.stream().mapToInt(Vacancy::posts).sum();
    }

    /** The backlog and then the replacement posts, which take no roster point. */
    public List<Posts> carried() {
      return Stream.concat(backlog.stream(), replacements.stream()).toList();
    }
  }

  /** Other sources for a notice whose own have failed. */
  record NewSources(String cycle, LocalDate date, String reason, Sources sources)
      implements Dated, OfCycle, Explained {}

  /** The revealed values and the seed, where something was drawn, and the tables claimed. */
  record Result(
      String cycle, @Nullable Revealed revealed, @Nullable String seed, List<ClaimedTable> tables)
      implements Entry, OfCycle {}

  /**
   * New rules from the next notice on, for one cadre or, with none named, for all.
   *
   * @param correction whether they only correct which category is unreserved, in running periods
   *     too
   */
  record NewRules(
      LocalDate date,
      String reason,
      @Nullable String cadre,
      @JsonSerialize(converter = WrittenRules.From.class) Rules rules,
      @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean correction)
      implements Dated, Explained {
    private static final int FORMAT_OF_A_CORRECTION = 2;

    /** Whether they are the rules of this cadre from now on. */
    public boolean covers(String other) {
      return cadre == null || cadre.equals(other);
    }

    @Override
    public int formatNeeded() {
      return Math.max(formatOf(rules), correction ? FORMAT_OF_A_CORRECTION : kind().format());
    }
  }

  /** A department as it stands from now on: renamed, closed or reopened. Its id never changes. */
  record DepartmentChange(LocalDate date, String reason, Department department, boolean closed)
      implements Dated, Explained {}

  /** Posts given before the history began, which backlog and replacement posts may match. */
  record OpeningBalance(
      LocalDate date, String reason, List<Department> departments, List<Posts> posts)
      implements Dated, Explained {}

  /** New posts of a cycle that will not be filled. They keep their points. */
  record Withdrawal(String cycle, LocalDate date, String reason, List<Posts> posts)
      implements Dated, OfCycle, Explained {}

  /** Sets the newest cycle aside, as if it had never been announced (specification, section 11). */
  record Cancellation(String cycle, LocalDate date, String reason)
      implements Dated, OfCycle, Explained {}

  /** All that an advertisement printed for the cadres that it names. */
  record Advertisement(
      String cycle,
      LocalDate date,
      String reference,
      List<Department> departments,
      List<Posts> posts)
      implements Dated, OfCycle {
    public Set<String> cadres() {
      return posts.stream().map(Posts::cadre).collect(Collectors.toCollection(LinkedHashSet::new));
    }
  }

  /**
   * The posts sanctioned and filled in the cadres that it names (specification, section 10).
   *
   * @param date the day that the figures describe, which may be long before they are recorded
   * @param source where the figures came from
   * @param replaces the number of a staffing entry that was wrong, and is set aside
   */
  record Staffing(
      LocalDate date,
      @Nullable String source,
      @Nullable String note,
      @Nullable Integer replaces,
      List<StaffRow> rows)
      implements Dated {
    @Override
    public int formatNeeded() {
      return rows.stream().mapToInt(StaffRow::formatNeeded).max().orElse(kind().format());
    }
  }

  /**
   * What became of some or all of a cycle's posts (specification, section 10).
   *
   * @param date the day that the figures describe
   * @param source where the figures came from
   * @param replaces the number of an outcome entry of this cycle that was wrong, and is set aside
   */
  record Outcomes(
      String cycle,
      LocalDate date,
      @Nullable String source,
      @Nullable String note,
      @Nullable Integer replaces,
      List<OutcomeRow> rows)
      implements Dated, OfCycle {}

  /**
   * A department under its permanent id.
   *
   * @param names its name in other languages, by language tag
   */
  record Department(
      String id,
      String name,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) @JsonPropertyOrder(alphabetic = true)
          Map<String, String> names) {
    public static final Pattern LANGUAGE = Pattern.compile("[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}");
  }

  /** Posts of one category in one department and cadre. */
  record Posts(String cadre, String department, String category, int count) {}

  /** A cadre's new posts of one category, in all departments together. */
  record Total(String cadre, String category, int count) {}

  /** Posts for persons with benchmark disabilities: inside the categories, or extra to them. */
  record Pwbd(String cadre, String department, int inside, int extra) {}

  /** A cadre's cumulative posts in its period, as a result states them. */
  record ClaimedTable(String cadre, List<String> categories, List<ClaimedRow> rows) {}

  /** One department's counts, in the order of the table's categories. */
  record ClaimedRow(String department, List<Integer> cumulative) {}
}
