package org.rosterbook.register;

import static org.rosterbook.io.Text.quote;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.intake.list.Lists;
import org.rosterbook.io.Problems;
import org.rosterbook.method.Vacancy;

/** The order in which departments take a shared roster's points. */
final class DepartmentOrder {
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
  private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036F]");

  private DepartmentOrder() {}

  /** The order that the file gives or, with no file, the earlier one with the newcomers placed. */
  static List<String> given(
      NameMatcher names, List<String> earlier, @Nullable TableFile file, List<Vacancy> vacancies) {
    List<String> needed = vacancies.stream().map(Vacancy::department).distinct().toList();
    if (file == null) {
      return extended(earlier, needed, names::departmentName);
    }
    List<String> listed = Lists.names(file);
    names.admit(
        listed.stream().map(name -> new NameMatcher.Typed(name, file.name())).toList(), List.of());
    Problems problems = new Problems();
    Set<String> stated = new LinkedHashSet<>();
    for (String name : listed) {
      if (!stated.add(names.departmentId(name))) {
        problems.add(file.name(), "expected each department once, found " + quote(name) + " again");
      }
    }
    for (String id : Stream.concat(earlier.stream(), needed.stream()).distinct().toList()) {
      if (!stated.contains(id)) {
        problems.add(
            file.name(), "expected every department, found no " + quote(names.departmentName(id)));
      }
    }
    problems.throwIfAny();
    return List.copyOf(stated);
  }

  /**
   * The order with each newcomer before the first department that follows it in the English
   * alphabet, word by word. From nothing, that gives plain alphabetical order.
   */
  private static List<String> extended(
      List<String> order, Collection<String> ids, UnaryOperator<String> nameOf) {
    Map<String, String> keys = new HashMap<>();
    Comparator<String> alphabet =
        Comparator.comparing(
                (String id) -> keys.computeIfAbsent(id, each -> sortKey(nameOf.apply(each))))
            .thenComparing(id -> id);
    Set<String> placed = Set.copyOf(order);
    Deque<String> newcomers =
        new ArrayDeque<>(
            ids.stream().distinct().filter(id -> !placed.contains(id)).sorted(alphabet).toList());
    List<String> extended = new ArrayList<>();
    for (String id : order) {
      while (!newcomers.isEmpty() && alphabet.compare(newcomers.getFirst(), id) < 0) {
        extended.add(newcomers.removeFirst());
      }
      extended.add(id);
    }
    extended.addAll(newcomers);
    return List.copyOf(extended);
  }

  private static String sortKey(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFD)).replaceAll("");
    return GAPS.matcher(plain.toLowerCase(Locale.ROOT).replace("&", " and "))
        .replaceAll(" ")
        .strip();
  }
}
