package org.rosterbook.audit.replay;

import static org.rosterbook.io.Text.quote;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.rosterbook.audit.Listing;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.io.Limits;

/**
 * The departments and their order (specification, section 3, "Departments"). An id is permanent,
 * and a name never passes to another id.
 */
final class Departments {
  private final SortedMap<String, Listing> listings = new TreeMap<>();
  private final Map<String, String> idsByAnyName = new HashMap<>();
  private List<String> order = List.of();

  SortedMap<String, Listing> listings() {
    return Collections.unmodifiableSortedMap(new TreeMap<>(listings));
  }

  List<String> order() {
    return order;
  }

  String name(String id) {
    Listing listing = listings.get(id);
    return listing == null ? id : listing.name();
  }

  void add(List<Department> newcomers, Objections objections) {
    for (int index = 0; index < newcomers.size(); index++) {
      Department department = newcomers.get(index);
      String field = "departments[" + index + "]";
      if (listings.putIfAbsent(
              department.id(), new Listing(department, /* closed= */ false, List.of(), List.of()))
          != null) {
        objections.expected(field + ".id", "a new id", department.id() + " again");
      }
      claimName(department, field + ".name", objections);
    }
    if (listings.size() > Limits.DEPARTMENTS) {
      objections.expected(
          "departments", "at most " + Limits.DEPARTMENTS + " departments", listings.size());
    }
  }

  /** Applies the change, and says whether it closes a department that was open. */
  boolean change(ChainedEntry<DepartmentChange> chained, Objections objections) {
    DepartmentChange change = chained.entry();
    Department department = change.department();
    Listing before = listings.get(department.id());
    if (before == null) {
      objections.expected("department.id", "a known department", department.id());
      return false;
    }
    if (before.department().equals(department) && before.closed() == change.closed()) {
      objections.expected("department", "a change to " + before.name(), "none");
    }
    claimName(department, "department.name", objections);
    List<String> formerNames =
        Stream.concat(before.formerNames().stream(), Stream.of(before.name()))
            .filter(name -> !name.equals(department.name()))
            .toList();
    List<ChainedEntry<DepartmentChange>> changes =
        Stream.concat(before.changes().stream(), Stream.of(chained)).toList();
    listings.put(department.id(), new Listing(department, change.closed(), formerNames, changes));
    return change.closed() && !before.closed();
  }

  /**
   * Takes a notice's order (section 3, rule 2 of a notice). Newcomers may go anywhere; the others
   * may move only if allowed.
   */
  void reorder(List<String> stated, boolean mayMove, Objections objections) {
    if (stated.isEmpty()) {
      return;
    }
    Set<String> seen = new HashSet<>();
    for (int index = 0; index < stated.size(); index++) {
      String id = stated.get(index);
      if (!listings.containsKey(id) || !seen.add(id)) {
        objections.expected("order[" + index + "]", "a known department, once", id);
      }
    }
    Set<String> earlier = Set.copyOf(order);
    if (!seen.containsAll(earlier)) {
      List<String> missing =
          order.stream().filter(id -> !seen.contains(id)).map(this::name).toList();
      objections.expected(
          "order",
          "every department of the earlier order",
          "no place for " + String.join(", ", missing));
    } else if (!mayMove && !stated.stream().filter(earlier::contains).toList().equals(order)) {
      objections.add(
          "order",
          "the order of departments is fixed while they share one roster; only newcomers may be"
              + " placed");
    }
    order = stated;
  }

  void requireKnown(String id, boolean open, Supplier<String> field, Objections objections) {
    Listing listing = listings.get(id);
    if (listing == null) {
      objections.expected(field.get(), "a known department", id);
    } else if (open && listing.closed()) {
      objections.expected(
          field.get(), "an open department", listing.name() + ", which is closed; reopen it first");
    }
  }

  private void claimName(Department department, String field, Objections objections) {
    String owner = idsByAnyName.computeIfAbsent(department.name(), name -> department.id());
    if (!owner.equals(department.id())) {
      objections.expected(
          field, "a name that no other department has had", quote(department.name()));
    }
  }
}
