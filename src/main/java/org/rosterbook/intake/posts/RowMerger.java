package org.rosterbook.intake.posts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column;
import org.rosterbook.intake.layout.Context;
import org.rosterbook.intake.layout.Doubt;
import org.rosterbook.intake.layout.Header;
import org.rosterbook.intake.layout.Placeholder;
import org.rosterbook.intake.layout.TableLayout.Owner;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.posts.Account.Item;
import org.rosterbook.intake.posts.VacancyTable.Row;
import org.rosterbook.intake.words.Kind;
import org.rosterbook.intake.words.Label;
import org.rosterbook.intake.words.Part;
import org.rosterbook.io.Input;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;

/** Gathers the posts of all rows by department, cadre and kind. */
final class RowMerger {
  private final Context context;
  private final Map<String, String> departments = new HashMap<>();
  private final Map<String, String> cadres = new HashMap<>();
  private final Map<List<?>, Account> accounts = new LinkedHashMap<>();

  /** Each department and cadre that a row lists, by their keys, as a row with no posts. */
  private final Map<List<String>, Row> listed = new LinkedHashMap<>();

  private @Nullable Doubt uncategorised;

  /** Whether the table gives each post a row, so that rows repeat as a rule. */
  private boolean rowPerPost = true;

  private long posts;

  RowMerger(Context context) {
    this.context = context;
  }

  /** Adds a row's posts, whose labels all have a cadre and a kind. */
  void add(GridRow row, Header header, Owner owner, List<Part> parts, boolean forWomen) {
    int added = 0;
    for (Part part : parts) {
      boolean ownDepartment = header.isBySchool() && !part.subject().isEmpty();
      String department = ownDepartment ? part.subject() : owner.department();
      String subject = Names.key(owner.subject() + part.subject()) + (forWomen ? " women" : "");
      Item item = new Item(row, withRest(part), subject, column(header, row, part));
      account(department, part.label()).items().add(item);
      added += part.posts();
    }
    posts += added;
    Stream.concat(
            owner.cadres().stream(),
            header.counts().stream().flatMap(column -> Stream.ofNullable(column.label().cadre())))
        .forEach(cadre -> list(owner.department(), cadre, row));
    rowPerPost &= header.has(Column.Meaning.CATEGORY) && added <= 1;
  }

  private void list(String department, String cadre, GridRow row) {
    listed.computeIfAbsent(
        List.of(Names.key(department), Names.key(cadre)),
        unused -> new Row(department, cadre, Kind.NEW, 0, Map.of(), 0, 0, row.place(), null));
  }

  /** The account for posts, under the first spelling of each name. */
  private Account account(String typed, Label label) {
    String department = firstSpelling(departments, typed);
    String cadre = firstSpelling(cadres, Objects.requireNonNull(label.cadre()));
    Kind kind = Objects.requireNonNull(label.kind());
    return accounts.computeIfAbsent(
        List.of(department, cadre, kind),
        unused -> new Account(department, cadre, kind, new ArrayList<>()));
  }

  /** The column that gives a part: one that names its kind, or else any that could hold it. */
  private static int column(Header header, GridRow row, Part part) {
    return header.counts().stream()
        .filter(column -> column.label().covers(part.label()) && !column.label().isPwbd())
        .min(
            Comparator.comparing((Column column) -> row.own(column.index()).isEmpty())
                .thenComparing(column -> column.label().kind() == null)
                .thenComparing(column -> column.label().category() == null))
        .orElse(header.counts().get(0))
        .index();
  }

  /** Gives the reason why some rows have only a number, although the table names categories. */
  void lacksCategories(Doubt reason) {
    if (uncategorised == null) {
      uncategorised = reason;
      context.note("Only the numbers of posts were read: " + reason.cause() + ".");
    }
  }

  VacancyTable table(String source) {
    refusePast(departments.size(), Limits.DEPARTMENTS, "departments", source);
    refusePast(cadres.size(), Limits.CADRES, "cadres", source);
    List<Row> rows = new ArrayList<>();
    if (!refusePast(posts, Limits.POSTS_IN_A_HISTORY, "posts", source)) {
      Stream.of(Kind.values()).forEach(this::checkCategories);
      if (!rowPerPost) {
        accounts.values().forEach(account -> account.checkRepeats(context));
      }
      for (Account account : accounts.values()) {
        rows.add(account.row(context, uncategorised == null || account.kind() != Kind.NEW));
      }
    }
    if (rowPerPost && !rows.isEmpty()) {
      context.note("Each row is one post, so rows that repeat were added up.");
    }
    notePwbd(rows);
    rows.forEach(
        row -> listed.remove(List.of(Names.key(row.department()), Names.key(row.cadre()))));
    return new VacancyTable(rows, context.notes(), uncategorised, List.copyOf(listed.values()));
  }

  private static String firstSpelling(Map<String, String> spellings, String name) {
    return spellings.computeIfAbsent(Names.key(name), unused -> name);
  }

  private Part withRest(Part part) {
    return context.corrections().restIsUnreserved()
            && part.isBare()
            && part.label().kind() == Kind.NEW
        ? part.withCategory(context.vocabulary().unreserved())
        : part;
  }

  /** Among posts with categories, those without have lost them, unless none is unreserved. */
  private void checkCategories(Kind kind) {
    List<Item> items =
        accounts.values().stream()
            .filter(account -> account.kind() == kind)
            .flatMap(account -> account.items().stream())
            .toList();
    Set<String> named =
        items.stream()
            .map(item -> item.part().label().category())
            .filter(Objects::nonNull)
            .collect(Collectors.toSet());
    List<Item> bare = items.stream().filter(item -> item.part().isBare()).toList();
    if (named.isEmpty() || bare.isEmpty() || (kind == Kind.NEW && uncategorised != null)) {
      return;
    }
    if (kind != Kind.NEW && haveColumnsOfTheirOwn(bare, items)) {
      // Their rows say that they lack categories, which only a notice needs.
      return;
    }
    Item first = bare.get(0);
    if (kind == Kind.NEW && context.corrections().separates(first.column())) {
      context.ask(
          offerRest(
              Doubt.inCell(first.row(), first.column(), Phrase.message("tables.bare-column"))
                  .offerColumn(
                      Phrase.message("tables.if.one-category"), Placeholder.CATEGORY.name())));
      return;
    }
    if (kind == Kind.NEW && !named.contains(context.vocabulary().unreserved())) {
      String cause = "the table names the reserved posts, and no category for the rest";
      lacksCategories(offerRest(Doubt.inRow(first.row(), cause)));
      return;
    }
    for (Item item : bare) {
      String expected = "expected the categories of the " + item.part().label().cadre() + " posts";
      Doubt doubt =
          Doubt.inRow(item.row(), expected + ", as other rows give them, found only a number")
              .offer(Phrase.message("tables.if.all-known"), item.correction());
      context.ask(kind == Kind.NEW ? offerRest(doubt) : doubt);
    }
  }

  private static boolean haveColumnsOfTheirOwn(List<Item> bare, List<Item> all) {
    Set<Integer> columns = bare.stream().map(Item::column).collect(Collectors.toSet());
    return all.stream()
        .filter(item -> item.part().label().category() != null)
        .noneMatch(item -> columns.contains(item.column()));
  }

  private static Doubt offerRest(Doubt doubt) {
    return doubt.offerFlag(Phrase.message("tables.if.rest-unreserved"), Input.REST_UNRESERVED);
  }

  private void notePwbd(List<Row> rows) {
    List<Row> inside = rows.stream().filter(row -> row.pwbdInside() > 0).toList();
    List<Row> extra = rows.stream().filter(row -> row.pwbdExtra() > 0).toList();
    if (!inside.isEmpty() && !extra.isEmpty()) {
      context.note(
          ("PwBD posts are among the others in some rows (" + inside.get(0).place() + ")")
              + (" and extra in some (" + extra.get(0).place() + ").")
              + " That is unusual; check those rows' figures.");
    } else if (!inside.isEmpty()) {
      context.note("PwBD posts are among the other posts.");
    } else if (!extra.isEmpty()) {
      context.note("PwBD posts are extra to the other posts.");
    }
  }

  private boolean refusePast(long found, int most, String things, String source) {
    if (found > most) {
      context.ask(
          Doubt.inTable(source, "expected at most " + most + " " + things + ", found " + found));
    }
    return found > most;
  }
}
