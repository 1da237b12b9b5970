package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.PostCounts;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.posts.VacancyTable;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;

/**
 * A request to record what an advertisement or a corrigendum printed. It gives the table as read.
 *
 * @param changesOnly whether a department that the table leaves out keeps its posts; otherwise the
 *     table is all that is printed for its cadres
 */
record AdvertisementRequest(
    TableSource table, String cycle, String date, String reference, boolean changesOnly)
    implements TableRequest<MatchedTable> {

  @Override
  public MatchedTable applyTo(Draft draft) {
    MatchedTable read = draft.read(table);
    String id = Answers.name(cycle, Input.CYCLE);
    Report report = draft.ledger().report();
    Optional<Cycle> advertised = report.cycle(id);
    Map<String, Set<String>> named = departmentsByCadre(read, draft.ledger());
    List<Posts> printedBefore = advertised.map(CyclePosts::asPrinted).orElse(List.of());
    List<Posts> leftOut =
        printedBefore.stream()
            .filter(row -> named.containsKey(row.cadre()))
            .filter(row -> !named.getOrDefault(row.cadre(), Set.of()).contains(row.department()))
            .toList();
    List<Posts> posts =
        changesOnly ? withTheRest(read, leftOut, printedBefore, named.keySet()) : read.allPosts();
    Advertisement printed =
        new Advertisement(
            id,
            Answers.date(date),
            Answers.text(reference, Input.REFERENCE),
            read.names().newcomers(),
            posts);
    draft.ledger().append(printed);
    if (!changesOnly) {
      advertised.orElseThrow().advertisements().stream()
          .flatMap(earlier -> earlier.entry().cadres().stream())
          .distinct()
          .filter(printed.cadres()::contains)
          .flatMap(cadre -> onLeftOut(cadre, leftOut, report).stream())
          .forEach(draft.cautions()::add);
    }
    return read;
  }

  /** A row of zeros names its department too, if the history knows it. */
  private static Map<String, Set<String>> departmentsByCadre(MatchedTable read, Ledger ledger) {
    Map<String, Set<String>> named = new LinkedHashMap<>();
    for (VacancyTable.Row row : read.table().rows()) {
      named
          .computeIfAbsent(read.names().cadre(row.cadre()), cadre -> new HashSet<>())
          .add(read.names().departmentId(row.department()));
    }
    for (VacancyTable.Row zeros : read.table().emptyRows()) {
      Optional<Entry.Department> department = read.names().find(zeros.department());
      for (String cadre : ledger.cadres()) {
        if (department.isPresent() && Names.key(cadre).equals(Names.key(zeros.cadre()))) {
          named.computeIfAbsent(cadre, absent -> new HashSet<>()).add(department.get().id());
        }
      }
    }
    return named;
  }

  private List<Posts> withTheRest(
      MatchedTable read, List<Posts> rest, List<Posts> before, Set<String> cadres) {
    List<Posts> posts = new PostCounts().add(read.posts(Kind.values())).add(rest).rows();
    for (String cadre : cadres) {
      Predicate<Posts> inCadre = row -> row.cadre().equals(cadre);
      if (before.stream().anyMatch(inCadre) && posts.stream().noneMatch(inCadre)) {
        throw new BadInputException(table.name(), message("office.corrigendum.empty", cadre));
      }
    }
    return posts;
  }

  private static Optional<Caution> onLeftOut(String cadre, List<Posts> leftOut, Report report) {
    List<String> names =
        leftOut.stream()
            .filter(row -> row.cadre().equals(cadre))
            .map(row -> report.department(row.department()).name())
            .distinct()
            .toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Caution.Kind.DEPARTMENTS_LEFT_OUT.with(
                cadre, String.join("; ", names), Input.CHANGES_ONLY));
  }
}
