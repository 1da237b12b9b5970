package org.rosterbook.audit.replay;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Finding.Subject;
import org.rosterbook.audit.NameShapes;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.History;
import org.rosterbook.history.StaffRow;
import org.rosterbook.method.Vacancy;

/**
 * Finds a department or a cadre that could pass for another, and so start its roster again unseen
 * (specification, "Names that look alike").
 */
final class NameChecks {
  /** The department or cadre that had a shape first, and the entry that gave it. */
  private record First(Subject owner, int entry) {}

  private final Map<String, First> firstByShape = new HashMap<>();
  private final Set<Map.Entry<Subject, String>> seen = new HashSet<>();
  private final Set<Subject> alike = new HashSet<>();
  private final Set<Subject> mixed = new HashSet<>();
  private final List<Finding> findings = new ArrayList<>();

  private NameChecks() {}

  /** A cancelled cycle names no cadre, but its departments stay known. */
  static List<Finding> findings(History history, Set<String> cancelled) {
    NameChecks departments = new NameChecks();
    NameChecks cadres = new NameChecks();
    for (ChainedEntry<?> chained : history.entries()) {
      for (Department department : departmentsOf(chained)) {
        Subject owner = new Subject(/* cadre= */ null, department.id(), /* category= */ null);
        List<String> names = new ArrayList<>(department.names().values());
        names.add(department.name());
        departments.meet(owner, names, chained.number());
      }
      if (chained.entry() instanceof Entry.OfCycle member && cancelled.contains(member.cycle())) {
        continue;
      }
      cadresOf(chained)
          .distinct()
          .forEach(cadre -> cadres.meet(Subject.ofCadre(cadre), List.of(cadre), chained.number()));
    }
    return Stream.concat(departments.findings.stream(), cadres.findings.stream()).toList();
  }

  /** An owner has at most one finding of each kind, at the first entry that gives cause. */
  private void meet(Subject owner, List<String> names, int entry) {
    List<String> fresh = names.stream().filter(name -> seen.add(Map.entry(owner, name))).toList();
    OptionalInt earlier =
        fresh.stream()
            .flatMap(name -> NameShapes.of(name).stream())
            .map(shape -> firstByShape.computeIfAbsent(shape, unused -> new First(owner, entry)))
            .filter(first -> !first.owner.equals(owner))
            .mapToInt(First::entry)
            .min();
    if (earlier.isPresent() && alike.add(owner)) {
      findings.add(Findings.lookAlikeName(entry, owner, earlier.getAsInt()));
    }
    if (fresh.stream().anyMatch(NameShapes::mixesScripts) && mixed.add(owner)) {
      findings.add(Findings.mixedScriptName(entry, owner));
    }
  }

  private static List<Department> departmentsOf(ChainedEntry<?> chained) {
    return switch (chained.entry().kind()) {
      case NOTICE -> chained.as(Notice.class).entry().departments();
      case OPENING_BALANCE -> chained.as(OpeningBalance.class).entry().departments();
      case ADVERTISEMENT -> chained.as(Advertisement.class).entry().departments();
      case DEPARTMENT_CHANGE -> List.of(chained.as(DepartmentChange.class).entry().department());
      case INSTITUTION,
          NEW_SOURCES,
          RESULT,
          NEW_RULES,
          WITHDRAWAL,
          STAFFING,
          OUTCOME,
          CANCELLATION ->
          List.of();
    };
  }

  /** The cadres that an entry names, if it is of a kind that can bring in a new one. */
  private static Stream<String> cadresOf(ChainedEntry<?> chained) {
    return switch (chained.entry().kind()) {
      case NOTICE -> cadresOf(chained.as(Notice.class).entry());
      case NEW_RULES -> Stream.ofNullable(chained.as(NewRules.class).entry().cadre());
      case OPENING_BALANCE ->
          chained.as(OpeningBalance.class).entry().posts().stream().map(Posts::cadre);
      case ADVERTISEMENT -> chained.as(Advertisement.class).entry().cadres().stream();
      case STAFFING -> chained.as(Staffing.class).entry().rows().stream().map(StaffRow::cadre);
      case INSTITUTION, NEW_SOURCES, RESULT, DEPARTMENT_CHANGE, WITHDRAWAL, OUTCOME, CANCELLATION ->
          Stream.empty();
    };
  }

  private static Stream<String> cadresOf(Notice notice) {
    return Stream.of(
            notice.vacancies().stream().map(Vacancy::cadre),
            notice.carried().stream().map(Posts::cadre),
            notice.pwbd().stream().map(Pwbd::cadre))
        .flatMap(cadres -> cadres);
  }
}
