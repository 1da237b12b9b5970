package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.http.Uploads;
import org.rosterbook.intake.PostsTable;
import org.rosterbook.intake.PostsTable.Column;
import org.rosterbook.intake.Reading;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.file.CellAddress;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problem;
import org.rosterbook.register.Known;
import org.rosterbook.register.MatchedTable;
import org.rosterbook.register.NameMatcher;
import org.rosterbook.register.NoticeRequest;
import org.rosterbook.register.TableSource;

/**
 * A table as it was understood, whether or not it can be recorded yet.
 *
 * @param marked null if the file gave no grid
 * @param problems why it gave none, or else what would stop its entry
 * @param totals by cadre, by category or by what is counted, with the words of {@code meanings}
 * @param meanings the words that can be given for a column
 * @param posts a notice's vacancies, if they were read whole and with no doubt; otherwise null
 * @param cadres of those vacancies, under the record's names
 * @param categoriesUnused whether the table gives new posts categories that the method will not use
 */
public record Examined(
    @Nullable MarkedGrid marked,
    List<Problem> problems,
    Map<String, Integer> totals,
    List<String> notes,
    List<String> meanings,
    @Nullable VacancyTable posts,
    List<String> cadres,
    boolean categoriesUnused) {

  /** Reads the journey's table with the names and categories that its request will use. */
  public static Examined of(Journey journey, Uploads uploads) {
    Ledger ledger = journey.task() == Task.COMPARE ? null : journey.ledger();
    try {
      Requests requests = new Requests(journey, uploads);
      Known known = ledger == null ? Known.in(requests.rules().overDefaults()) : Known.in(ledger);
      TableSource table = requests.table();
      NameMatcher names = table.names(known);
      Optional<Topic> topic = journey.task().topic();
      return topic.isPresent()
          ? ofFigures(
              journey, uploads, table.examineFigures(topic.get(), known, names.wholeNames()), known)
          : ofPosts(journey, uploads, table.examine(known, names.wholeNames()), names, known);
    } catch (BadInputException refused) {
      return new Examined(
          null, refused.problems(), Map.of(), List.of(), List.of(), null, List.of(), false);
    }
  }

  /** What the file itself has in each corrected cell, by address. Empty cells are left out. */
  public static Map<String, String> replacedCells(Journey journey, Uploads uploads) {
    String cells = Question.idOf(Input.CELL);
    MarkedGrid marked =
        journey.answers().has(cells)
            ? of(journey.with(journey.answers().without(cells)), uploads).marked()
            : null;
    if (marked == null) {
      return Map.of();
    }
    List<CellAddress> corrected =
        journey.answers().all(cells).stream()
            .flatMap(correction -> CellAddress.parse(correction.split("=", 2)[0]).stream())
            .toList();
    Map<String, String> replaced = new HashMap<>();
    for (GridRow line : marked.grid().lines()) {
      corrected.stream()
          .filter(cell -> cell.row() == line.number() && !line.text(cell.column()).isEmpty())
          .forEach(cell -> replaced.put(cell.toString(), line.text(cell.column())));
    }
    return replaced;
  }

  public boolean isSettled() {
    return marked != null && marked.doubts().isEmpty() && problems.isEmpty();
  }

  /** The address after the grid. The pages from there on know which cadres need totals. */
  public String onwardFrom(Journey journey) {
    Form answers = journey.answers().without(Steps.BY_POSTS);
    for (String cadre : cadres) {
      if (requireNonNull(journey.ledger()).rules(cadre).method().statesTotals()) {
        answers = answers.plus(Steps.BY_POSTS, cadre);
      }
    }
    return journey.with(answers).after(Step.TABLE.id());
  }

  private static Examined ofPosts(
      Journey journey, Uploads uploads, Reading reading, NameMatcher names, Known known) {
    Ledger noticed = journey.task() == Task.CYCLE ? journey.ledger() : null;
    PostsTable asRead = PostsTable.of(reading.counted(), known.categories());
    PostsTable counted =
        asRead.leavingToMethod(
            cadre -> noticed != null && !noticed.rules(cadre).method().keepsPublished());
    List<Problem> problems = new ArrayList<>();
    List<String> cadres = List.of();
    if (reading.doubts().isEmpty()) {
      try {
        MatchedTable matched = new MatchedTable(reading.table(), names, known.categories());
        if (noticed == null) {
          problems.addAll(new Clerk(journey, uploads).problemsInTheTable());
        } else {
          problems.addAll(NoticeRequest.check(noticed, matched));
          cadres =
              matched.shown().only(Kind.NEW).lines().stream()
                  .filter(line -> line.posts() > 0)
                  .map(PostsTable.Line::cadre)
                  .distinct()
                  .toList();
        }
      } catch (BadInputException refused) {
        problems.addAll(refused.problems());
      }
    }
    boolean whole =
        noticed != null
            && reading.doubts().isEmpty()
            && counted.lines().stream()
                .noneMatch(line -> line.kind() != Kind.NEW && line.lacksCategories());
    List<String> meanings =
        Stream.of(
                List.of("department", "subject", "cadre", "kind", "category", "vacancies"),
                known.categories(),
                Sheets.cadres(journey),
                List.of("backlog", "pwbd inside", "pwbd extra", "total", "ignore"))
            .flatMap(List::stream)
            .distinct()
            .toList();
    return new Examined(
        reading.marked(),
        problems,
        totals(counted),
        reading.counted().notes(),
        meanings,
        whole ? reading.table() : null,
        cadres,
        !counted.equals(asRead));
  }

  /** A category has a total only if every post has a category. */
  private static Map<String, Integer> totals(PostsTable table) {
    Map<String, Integer> totals = new LinkedHashMap<>();
    totals.put("total", table.sum(Column.TOTAL));
    table
        .lines()
        .forEach(line -> totals.merge(line.cadre(), line.posts() + line.pwbdExtra(), Integer::sum));
    for (String category : table.categories()) {
      Optional.ofNullable(table.foot(Column.ofCategory(category)))
          .ifPresent(sum -> totals.put(category, sum));
    }
    totals.put("backlog", table.only(Kind.BACKLOG).sum(Column.POSTS));
    totals.put("replacement", table.only(Kind.REPLACEMENT).sum(Column.POSTS));
    totals.put("pwbd extra", table.sum(Column.PWBD_EXTRA));
    totals.entrySet().removeIf(total -> total.getValue() == 0 && !total.getKey().equals("total"));
    return totals;
  }

  private static Examined ofFigures(
      Journey journey, Uploads uploads, FigureReading reading, Known known) {
    FigureTable table = reading.counted();
    Map<String, Integer> totals = new LinkedHashMap<>();
    table.totals().forEach((measure, sum) -> totals.put(measure.word(), sum));
    List<String> meanings =
        Stream.of(
                List.of("cadre", "department", "category"),
                table.topic().measures().stream().map(Measure::word).toList(),
                known.categories(),
                List.of("total", "ignore"))
            .flatMap(List::stream)
            .toList();
    List<Problem> problems =
        reading.marked().doubts().isEmpty()
            ? new Clerk(journey, uploads).problemsInTheTable()
            : List.of();
    return new Examined(
        reading.marked(), problems, totals, table.notes(), meanings, null, List.of(), false);
  }
}
