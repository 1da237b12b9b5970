package org.rosterbook.desk.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.PwbdPlace;
import org.rosterbook.intake.Reading;
import org.rosterbook.intake.figures.FigureReading;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.figures.Topic;
import org.rosterbook.intake.layout.MarkedGrid;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Measure;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Problem;
import org.rosterbook.register.Known;
import org.rosterbook.register.MatchedTable;
import org.rosterbook.register.NameMatcher;
import org.rosterbook.register.StaffingRequest;
import org.rosterbook.register.TableSource;

/**
 * A table as it was understood, whether or not it can be recorded yet.
 *
 * @param marked null if the file gave no grid
 * @param problems why it gave none, or else what is wrong with its names and categories
 * @param totals by category or by what is counted, with the words of {@code meanings}
 * @param meanings the words that can be given for a column
 */
public record Examined(
    @Nullable MarkedGrid marked,
    List<Problem> problems,
    Map<String, Integer> totals,
    List<String> notes,
    List<String> meanings) {

  private static final List<String> USUAL_CADRES =
      List.of("Professor", "Associate Professor", "Assistant Professor");

  public boolean isSettled() {
    return marked != null && marked.doubts().isEmpty() && problems.isEmpty();
  }

  static Examined of(TableSource table, @Nullable Topic topic, Known known) {
    try {
      NameMatcher names = table.names(known);
      return topic == null
          ? ofPosts(table.examine(known, names.wholeNames()), names, known)
          : ofFigures(table.examineFigures(topic, known, names.wholeNames()), names, known);
    } catch (BadInputException refused) {
      return new Examined(null, refused.problems(), Map.of(), List.of(), List.of());
    }
  }

  private static Examined ofPosts(Reading reading, NameMatcher names, Known known) {
    List<VacancyTable.Row> rows = reading.counted().rows();
    Map<String, Integer> totals = new LinkedHashMap<>();
    totals.put("total", rows.stream().mapToInt(row -> row.posts() + row.pwbdExtra()).sum());
    rows.forEach(row -> totals.merge(row.cadre(), row.posts() + row.pwbdExtra(), Integer::sum));
    known.categories().forEach(category -> totals.put(category, 0));
    rows.forEach(
        row -> row.categories().forEach((id, posts) -> totals.merge(id, posts, Integer::sum)));
    totals.put("pwbd extra", rows.stream().mapToInt(VacancyTable.Row::pwbdExtra).sum());
    totals.entrySet().removeIf(total -> total.getValue() == 0 && !total.getKey().equals("total"));
    List<String> meanings =
        Stream.of(
                List.of("department", "subject", "cadre", "kind", "category", "vacancies"),
                known.categories(),
                USUAL_CADRES,
                known.cadres(),
                List.of("backlog", "pwbd inside", "pwbd extra", "total", "ignore"))
            .flatMap(List::stream)
            .distinct()
            .toList();
    List<Problem> questions =
        reading.doubts().isEmpty()
            ? refusalsOf(() -> new MatchedTable(reading.table(), names))
            : List.of();
    return new Examined(reading.marked(), questions, totals, reading.counted().notes(), meanings);
  }

  private static Examined ofFigures(FigureReading reading, NameMatcher names, Known known) {
    FigureTable table = reading.counted();
    Map<String, Integer> totals = new LinkedHashMap<>();

    for (FigureTable.Row row : table.rows()) {
      for (Measure measure : table.topic().measures()) {
        if (row.figures().containsKey(measure) && row.pwbd() != PwbdPlace.INSIDE) {
          totals.merge(measure.word(), row.figure(measure), Integer::sum);
        }
      }
    }
    List<String> meanings =
        Stream.of(
                List.of("cadre", "department", "category"),
                table.topic().measures().stream().map(Measure::word).toList(),
                known.categories(),
                List.of("total", "ignore"))
            .flatMap(List::stream)
            .toList();
    List<Problem> questions = new ArrayList<>(refusalsOf(() -> names.admit(table)));
    if (table.topic() == Topic.STAFFING) {
      questions.addAll(
          refusalsOf(() -> StaffingRequest.requireKnownCategories(table, known.categories())));
    }
    return new Examined(reading.marked(), questions, totals, table.notes(), meanings);
  }

  private static List<Problem> refusalsOf(Runnable step) {
    try {
      step.run();
      return List.of();
    } catch (BadInputException refused) {
      return refused.problems();
    }
  }
}
