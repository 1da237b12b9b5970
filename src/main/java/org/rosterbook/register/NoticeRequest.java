package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Sources;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.list.Lists;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Problems;
import org.rosterbook.method.Vacancy;

/**
 * A notice as a registrar asks for it.
 *
 * @param order a file of departments' names in order
 * @param starts a file of the points at which departments' running registers stand
 * @param translations a file of new departments' names in other languages
 * @param totals each as CADRE:UR=5,SC=2; a cadre that needs them and has none takes its worksheet's
 */
public record NoticeRequest(
    String cycle,
    String date,
    TableSource table,
    SourcesRequest sources,
    @Nullable TableFile order,
    @Nullable TableFile starts,
    @Nullable TableFile translations,
    @Nullable String source,
    @Nullable String note,
    List<String> totals)
    implements TableRequest<NoticeRequest.Announced> {

  /** A notice and the table that it came from. */
  public record Announced(Notice notice, MatchedTable table) {
    /** The departments' names in their new order; none unless that order decides posts here. */
    public List<String> decidingOrder(Ledger ledger) {
      boolean pooled =
          notice.vacancies().stream()
              .anyMatch(each -> ledger.rules(each.cadre()).method().poolsDepartments());
      return pooled
          ? notice.order().stream().map(table.names()::departmentName).toList()
          : List.of();
    }
  }

  /**
   * What the cadres' methods will refuse in a table that reads well, before anything else is asked.
   */
  public static List<Problem> check(Ledger ledger, MatchedTable read) {
    try {
      Problems problems = new Problems();
      read.checkPublished(ledger::rules, problems);
      problems.attempt(() -> read.posts(Kind.BACKLOG, Kind.REPLACEMENT));
      problems.throwIfAny();
      return List.of();
    } catch (BadInputException refused) {
      return refused.problems();
    }
  }

  /** Appends the notice and, where nothing is drawn, its result too. */
  @Override
  public Announced applyTo(Draft draft) {
    Problems problems = new Problems();
    Supplier<String> id = problems.gather(() -> Answers.name(cycle, Input.CYCLE));
    Supplier<LocalDate> day = problems.gather(() -> Answers.date(date));
    Supplier<Sources> named = problems.gather(() -> sources.resolve(draft));
    Supplier<MatchedTable> read = problems.gather(() -> draft.read(table));
    Ledger ledger = draft.ledger();
    Notice posts = compose(id.get(), day.get(), read.get(), named.get(), ledger);
    Notice notice = posts.withTotals(new NoticeTotals(posts, read.get(), ledger).resolve(totals));
    if (notice.sources() != null) {
      draft.requireNotPast(notice.date());
      ledger.append(notice);
    } else {
      ledger.requireUsable(named.get(), notice.date());
      ledger.append(notice);
      ledger.settle(null);
      if (!named.get().isEmpty()) {
        draft.cautions().add(Caution.Kind.SOURCES_UNUSED.with());
      }
    }
    return new Announced(notice, read.get());
  }

  @Override
  public Map<String, Input> inputs() {
    Map<String, Input> inputs = new HashMap<>(sources.inputs());
    inputs.put("order", Input.ORDER);
    inputs.put("totals", Input.TOTALS);
    return inputs;
  }

  /** The notice names the sources only if something is drawn. */
  private Notice compose(
      String id, LocalDate day, MatchedTable read, Sources named, Ledger ledger) {
    Problems problems = new Problems();
    read.checkPublished(ledger::rules, problems);
    problems.throwIfAny();
    List<Vacancy> vacancies =
        withStarts(
            read.vacancies(cadre -> ledger.rules(cadre).method().keepsPublished()), read.names());
    boolean draws = ledger.draws(vacancies);
    if (draws && named.isEmpty()) {
      throw new BadInputException(
          "cycle " + quote(id),
          message(
              "office.no-source",
              Input.DRAND_TIME,
              Input.DRAND_ROUND,
              Input.COMMITMENT,
              Input.EVENT,
              Input.EVENT_LENGTH));
    }
    List<String> inOrder = DepartmentOrder.given(read.names(), ledger.order(), order, vacancies);
    return new Notice(
        id,
        day,
        newcomers(read.names()),
        inOrder.equals(ledger.order()) ? List.of() : inOrder,
        vacancies,
        read.posts(Kind.BACKLOG),
        read.posts(Kind.REPLACEMENT),
        read.pwbd(),
        draws ? named : null,
        Answers.optionalText(source, Input.SOURCE_OF_FIGURES),
        Answers.optionalText(note, Input.NOTE));
  }

  private List<Vacancy> withStarts(List<Vacancy> vacancies, NameMatcher known) {
    if (starts == null) {
      return vacancies;
    }
    Problems problems = new Problems();
    Map<List<String>, Vacancy> byRow = new LinkedHashMap<>();
    vacancies.forEach(each -> byRow.put(List.of(Names.key(each.cadre()), each.department()), each));
    for (Lists.Start start : Lists.starts(starts)) {
      List<String> row =
          List.of(
              Names.key(start.cadre()),
              known.find(start.department()).map(Department::id).orElse(""));
      Vacancy vacancy = byRow.get(row);
      if (vacancy == null) {
        problems.add(
            start.place(),
            "expected a department and cadre with a vacancy in this cycle, found "
                + quote(start.department() + ", " + start.cadre()));
      } else {
        byRow.put(
            row,
            new Vacancy(
                vacancy.cadre(),
                vacancy.department(),
                vacancy.posts(),
                vacancy.published(),
                start.point()));
      }
    }
    problems.throwIfAny();
    return List.copyOf(byRow.values());
  }

  /** Rows for other departments are passed over, so that one file can serve every cycle. */
  private List<Department> newcomers(NameMatcher known) {
    Problems problems = new Problems();
    Map<String, Map<String, String>> names = new HashMap<>();
    for (Lists.Translation row :
        translations == null ? List.<Lists.Translation>of() : Lists.translations(translations)) {
      if (!Department.LANGUAGE.matcher(row.language()).matches()) {
        problems.add(
            row.place(), "expected a language tag such as hi, found " + quote(row.language()));
      }
      Optional<Department> department = known.find(row.department());
      if (department.isPresent()
          && names
                  .computeIfAbsent(department.get().id(), id -> new TreeMap<>())
                  .put(row.language(), row.name())
              != null) {
        problems.add(
            row.place(),
            "expected one name in each language, found a second for " + quote(row.department()));
      }
    }
    problems.throwIfAny();
    return known.newcomers().stream()
        .map(
            each -> new Department(each.id(), each.name(), names.getOrDefault(each.id(), Map.of())))
        .toList();
  }
}
