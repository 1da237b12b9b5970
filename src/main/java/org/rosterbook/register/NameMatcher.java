package org.rosterbook.register;

import static java.util.Objects.requireNonNull;
import static org.rosterbook.io.Text.quote;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.NameShapes;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.intake.figures.FigureTable;
import org.rosterbook.intake.name.Names;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Problems;
import org.rosterbook.register.NameQuestion.Subject;

/**
 * Matches typed names with the history's departments and cadres. A name that nearly matches another
 * is never guessed at: the registrar says whether it is new or the same.
 */
public final class NameMatcher {
  private static final int LONGEST_SLUG = 48;
  private static final Pattern SLUG = Pattern.compile("[a-z0-9]+(-[a-z0-9]+)*");
  private static final String NO_SLUG = "department";

  /** A name and where it was typed. */
  public record Typed(String name, String place) {}

  private final Map<String, Department> departmentsByKey = new HashMap<>();
  private final Map<String, Department> departmentsById = new HashMap<>();
  private final List<String> departmentNames = new ArrayList<>();
  private final LookAlikes departmentShapes = new LookAlikes();
  private final Map<String, String> cadresByKey = new LinkedHashMap<>();
  private final Map<String, String> keys = new HashMap<>();
  private final Set<String> confirmedNew = new HashSet<>();
  private final Map<String, String> sameAs = new HashMap<>();
  private final Map<String, String> chosenIds = new HashMap<>();
  private final List<String> answered = new ArrayList<>();
  private final List<Department> newcomers = new ArrayList<>();

  /**
   * Starts from the names that a history knows.
   *
   * @param confirmed names that are new, however much they look like others
   * @param same pairs as TYPED=KNOWN
   */
  public NameMatcher(
      Collection<Listing> departments,
      List<String> cadres,
      List<String> confirmed,
      List<String> same) {
    departments.forEach(listing -> know(listing.department(), listing.name()));
    for (Listing listing : departments) {
      listing.formerNames().forEach(name -> know(listing.department(), name));
      listing.department().names().values().forEach(name -> know(listing.department(), name));
    }
    cadres.forEach(cadre -> cadresByKey.putIfAbsent(Names.key(cadre), cadre));
    confirmed.forEach(name -> confirmedNew.add(Names.key(name)));
    answered.addAll(confirmed);
    for (String pair : same) {
      String[] sides = sides(pair, Input.SAME_NAME, "TYPED=KNOWN");
      answered.add(sides[0]);
      // Two spellings that already match need no answer.
      if (!Names.key(sides[0]).equals(Names.key(sides[1]))) {
        sameAs.put(Names.key(sides[0]), sides[1]);
      }
    }
  }

  /**
   * Gives new departments the ids that a person chose, in place of ids made from their names.
   *
   * @param pairs each as NAME=ID
   */
  public NameMatcher withIds(List<String> pairs) {
    for (String pair : pairs) {
      String[] sides = sides(pair, Input.DEPARTMENT_ID, "NAME=ID");
      String id = sides[1].strip();
      Optional<Department> known = find(sides[0]);
      if (id.length() > LONGEST_SLUG || !SLUG.matcher(id).matches()) {
        throw new BadInputException(
            Input.DEPARTMENT_ID,
            "expected an id of at most "
                + LONGEST_SLUG
                + " small English letters, digits and hyphens, found "
                + quote(id));
      }
      if (known.isPresent() && !known.get().id().equals(id)) {
        throw new BadInputException(
            Input.DEPARTMENT_ID,
            "expected a new department, found %s, whose id is %s for good"
                .formatted(quote(sides[0]), known.get().id()));
      }
      if (known.isEmpty() && (departmentsById.containsKey(id) || chosenIds.containsValue(id))) {
        throw new BadInputException(
            Input.DEPARTMENT_ID, "expected an id that no other department has, found " + id);
      }
      chosenIds.put(key(sides[0]), id);
    }
    return this;
  }

  private static String[] sides(String pair, Input input, String form) {
    String[] sides = pair.split("=", -1);
    if (sides.length != 2) {
      throw new BadInputException(input, "expected " + form + ", found " + quote(pair));
    }
    return sides;
  }

  /** The names that are whole as they stand: the known cadres, and those that a person answered. */
  public List<String> wholeNames() {
    return Stream.concat(cadresByKey.values().stream(), answered.stream()).toList();
  }

  /** The new departments whose names give no readable id, having no English letter or digit. */
  public List<Department> unreadablyAddressed() {
    return newcomers.stream()
        .filter(each -> slug(each.name()).isEmpty() && !chosenIds.containsKey(key(each.name())))
        .toList();
  }

  /** Refuses an id that was chosen for a name which is no department, as a slip in it would be. */
  void requireIdsUsed() {
    Map<String, String> unused = new HashMap<>(chosenIds);
    unused.keySet().removeAll(departmentsByKey.keySet());
    if (!unused.isEmpty()) {
      String id = Collections.min(unused.values());
      throw new BadInputException(
          Input.DEPARTMENT_ID,
          "expected the name of a department in the table for the id " + id + ", found another");
    }
  }

  /** Takes in these names, making a department or a cadre of each that is plainly new. */
  public void admit(List<Typed> departments, List<Typed> cadres) {
    Problems problems = new Problems();
    List<Typed> unknown = unknown(departments, departmentsByKey.keySet(), problems);
    List<String> fresh = unknown.stream().map(Typed::name).toList();
    List<String> doubtful =
        fresh.stream().filter(name -> !confirmedNew.contains(key(name))).toList();
    Map<String, String> alike = new HashMap<>(Names.bracketMisses(doubtful, departmentNames));
    alike.putAll(
        Names.nearMisses(
            doubtful, Stream.concat(departmentNames.stream(), fresh.stream()).toList()));
    for (Typed typed : unknown) {
      String other =
          confirmedNew.contains(key(typed.name()))
              ? null
              : departmentShapes.first(typed.name()).orElse(alike.get(typed.name()));
      if (other != null && departmentsByKey.containsKey(key(other))) {
        ask(typed, other, Subject.DEPARTMENT, problems);
      }
      Department department = new Department(freeId(typed.name()), typed.name(), Map.of());
      newcomers.add(department);
      know(department, typed.name());
    }
    for (Typed typed : unknown(cadres, cadresByKey.keySet(), problems)) {
      String name = typed.name();
      if (!confirmedNew.contains(key(name))) {
        cadresByKey.values().stream()
            .filter(other -> NameShapes.lookAlike(name, other) || Names.nearMiss(name, other))
            .findFirst()
            .ifPresent(other -> ask(typed, other, Subject.CADRE, problems));
      }
      cadresByKey.put(key(name), name);
    }
    problems.throwIfAny();
  }

  /** Takes in the names in a table of staffing or of outcomes. */
  public void admit(FigureTable table) {
    List<Typed> departments = new ArrayList<>();
    List<Typed> cadres = new ArrayList<>();
    for (FigureTable.Row row : table.rows()) {
      if (row.department() != null) {
        departments.add(new Typed(row.department(), row.place()));
      }
      cadres.add(new Typed(row.cadre(), row.place()));
    }
    admit(departments, cadres);
  }

  public Optional<Department> find(String name) {
    return Optional.ofNullable(departmentsByKey.get(key(name)));
  }

  /** A department that has had a name which looks just like this one. */
  Optional<Department> findLookAlike(String name) {
    return departmentShapes.first(name).flatMap(this::find);
  }

  /** The id of a name that has been admitted. */
  public String departmentId(String name) {
    return find(name).orElseThrow().id();
  }

  public String departmentName(String id) {
    return requireNonNull(departmentsById.get(id)).name();
  }

  /** The history's spelling of a cadre that has been admitted. */
  public String cadre(String name) {
    return requireNonNull(cadresByKey.get(key(name)));
  }

  public List<Department> newcomers() {
    return List.copyOf(newcomers);
  }

  private List<Typed> unknown(List<Typed> names, Set<String> known, Problems problems) {
    Map<String, Typed> unknown = new LinkedHashMap<>();
    names.stream()
        .filter(
            typed ->
                !known.contains(key(typed.name())) && !sameAs.containsKey(ownKey(typed.name())))
        .forEach(typed -> unknown.putIfAbsent(key(typed.name()), typed));
    for (Typed typed : names) {
      if (!known.contains(key(typed.name())) && !unknown.containsKey(key(typed.name()))) {
        problems.add(
            Input.SAME_NAME,
            "expected a known name for "
                + quote(typed.name())
                + ", found "
                + quote(String.valueOf(sameAs.get(ownKey(typed.name())))));
      }
    }
    return List.copyOf(unknown.values());
  }

  private static void ask(Typed typed, String known, Subject subject, Problems problems) {
    problems.add(new NameQuestion(subject, typed.name(), known).problem(typed.place()));
  }

  private void know(Department department, String name) {
    departmentsByKey.putIfAbsent(ownKey(name), department);
    departmentsById.put(department.id(), department);
    departmentNames.add(name);
    departmentShapes.add(name);
  }

  private String key(String name) {
    String own = ownKey(name);
    return sameAs.containsKey(own) ? ownKey(sameAs.get(own)) : own;
  }

  private String ownKey(String name) {
    return keys.computeIfAbsent(name, Names::key);
  }

  private String freeId(String name) {
    String chosen = chosenIds.get(key(name));
    if (chosen != null) {
      return chosen;
    }
    String slug = slug(name);
    String base = slug.isEmpty() ? NO_SLUG : slug;
    String id = base;
    for (int copy = 2; departmentsById.containsKey(id) || chosenIds.containsValue(id); copy++) {
      id = base + "-" + copy;
    }
    return id;
  }

  private static String slug(String name) {
    StringBuilder slug = new StringBuilder();
    for (char c :
        Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT).toCharArray()) {
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        slug.append(c);
      } else if (Character.getType(c) != Character.NON_SPACING_MARK
          && !slug.isEmpty()
          && slug.charAt(slug.length() - 1) != '-') {
        slug.append('-');
      }
    }
    slug.setLength(Math.min(slug.length(), LONGEST_SLUG));
    return slug.toString().replaceFirst("-$", "");
  }
}
