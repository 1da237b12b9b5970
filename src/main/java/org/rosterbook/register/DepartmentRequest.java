package org.rosterbook.register;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Listing;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;

/**
 * A change to a department, as a registrar asks for it.
 *
 * @param name its present or a former name
 * @param translations its names in other languages, by language tag
 * @param closed whether it is closed from now on, or null to leave that as it is
 */
public record DepartmentRequest(
    String date,
    String reason,
    String name,
    @Nullable String newName,
    Map<String, String> translations,
    @Nullable Boolean closed)
    implements Request<DepartmentChange> {
  @Override
  public DepartmentChange applyTo(Draft draft) {
    Map<String, Listing> listings = draft.ledger().departments();
    NameMatcher known = new NameMatcher(listings.values(), List.of(), List.of(), List.of());
    Optional<Department> found = known.find(name);
    if (found.isEmpty()) {
      throw new BadInputException(
          Input.CHANGED_DEPARTMENT, message("office.department-unknown", quote(name)));
    }
    Department before = found.get();
    Map<String, String> names = new TreeMap<>(newName == null ? before.names() : Map.of());
    translations.forEach(
        (language, typed) -> {
          if (!Department.LANGUAGE.matcher(language).matches()) {
            throw new BadInputException(
                Input.TRANSLATION, "expected a language tag such as hi, found " + quote(language));
          }
          names.put(language, own(typed, Input.TRANSLATION, before, known));
        });
    String nameAfter =
        newName == null ? before.name() : own(newName, Input.RENAMING, before, known);
    Department after = new Department(before.id(), nameAfter, names);
    boolean wasClosed = requireNonNull(listings.get(before.id())).closed();
    DepartmentChange change =
        new DepartmentChange(
            Answers.date(date),
            Answers.text(reason, Input.REASON),
            after,
            requireNonNullElse(closed, wasClosed));
    draft.ledger().append(change);
    return change;
  }

  /** Taking another department's name would hand it that department's posts. */
  private static String own(String typed, Input input, Department department, NameMatcher known) {
    String accepted = Answers.name(typed, input);
    if (known.find(accepted).filter(owner -> !owner.id().equals(department.id())).isPresent()) {
      throw new BadInputException(input, message("office.department-name-taken", quote(accepted)));
    }
    Optional<Department> alike =
        known.findLookAlike(accepted).filter(owner -> !owner.id().equals(department.id()));
    if (alike.isPresent()) {
      throw new BadInputException(
          input,
          "expected a name that looks like no other department's, found "
              + quote(accepted)
              + ", which could pass for a name of "
              + quote(alike.get().name()));
    }
    return accepted;
  }
}
