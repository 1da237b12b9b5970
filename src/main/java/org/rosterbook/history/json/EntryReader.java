package org.rosterbook.history.json;

import static org.rosterbook.io.Limits.NAME_LENGTH;
import static org.rosterbook.io.Limits.POSTS_IN_A_HISTORY;
import static org.rosterbook.io.Limits.POSTS_IN_A_ROW;
import static org.rosterbook.io.Limits.TABLE_ROWS;
import static org.rosterbook.io.Limits.TEXT_LENGTH;
import static org.rosterbook.io.Text.quote;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Entry.Advertisement;
import org.rosterbook.history.Entry.Cancellation;
import org.rosterbook.history.Entry.ClaimedRow;
import org.rosterbook.history.Entry.ClaimedTable;
import org.rosterbook.history.Entry.Department;
import org.rosterbook.history.Entry.DepartmentChange;
import org.rosterbook.history.Entry.Institution;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.NewSources;
import org.rosterbook.history.Entry.Notice;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Outcomes;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Pwbd;
import org.rosterbook.history.Entry.Result;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.Entry.Total;
import org.rosterbook.history.Entry.Withdrawal;
import org.rosterbook.history.Revealed;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Limits;
import org.rosterbook.method.Vacancy;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Quicknet;

/** JSON trees to entries. It checks each entry's form alone, not its sense among the others. */
final class EntryReader {
  private static final Pattern DIGITS = Pattern.compile("[0-9]{1," + Limits.EVENT_DIGITS + "}");
  private static final List<String> LATER_TYPES =
      Arrays.stream(Entry.Kind.values())
          .filter(kind -> kind != Entry.Kind.INSTITUTION)
          .map(Entry.Kind::id)
          .toList();

  private EntryReader() {}

  /** The kind of an entry after the first, if its type names one. */
  static Optional<Entry.Kind> laterKind(Field type) {
    return Entry.Kind.named(type.oneOf(LATER_TYPES));
  }

  static Entry read(Entry.Kind kind, Field json) {
    return switch (kind) {
      case INSTITUTION -> institution(json);
      case NOTICE -> notice(json);
      case NEW_SOURCES ->
          new NewSources(
              cycle(json),
              date(json),
              reason(json),
              json.get("sources").object(EntryReader::sources));
      case RESULT -> result(json);
      case NEW_RULES ->
          new NewRules(
              date(json),
              reason(json),
              json.get("cadre").optionalText(NAME_LENGTH),
              json.get("rules").object(RulesReader::read),
              flag(json.get("correction")));
      case DEPARTMENT_CHANGE ->
          new DepartmentChange(
              date(json),
              reason(json),
              json.get("department").object(EntryReader::department),
              json.get("closed").truth());
      case OPENING_BALANCE ->
          new OpeningBalance(date(json), reason(json), departments(json), posts(json));
      case WITHDRAWAL -> new Withdrawal(cycle(json), date(json), reason(json), posts(json));
      case CANCELLATION -> new Cancellation(cycle(json), date(json), reason(json));
      case ADVERTISEMENT ->
          new Advertisement(
              cycle(json),
              date(json),
              json.get("reference").text(TEXT_LENGTH),
              departments(json),
              posts(json));
      case STAFFING ->
          new Staffing(
              date(json), source(json), note(json), replaces(json), rows(json, FigureRows::staff));
      case OUTCOME ->
          new Outcomes(
              cycle(json),
              date(json),
              source(json),
              note(json),
              replaces(json),
              rows(json, FigureRows::outcome));
    };
  }

  private static Institution institution(Field json) {
    String type = Entry.Kind.INSTITUTION.id();
    json.get("type").matching(Pattern.compile(type), quote(type));
    json.get("format").integer(Institution.FORMAT, Institution.FORMAT);
    return new Institution(
        json.get("name").text(NAME_LENGTH),
        json.get("demonstration").truth(),
        json.get("rules").object(RulesReader::read),
        note(json));
  }

  private static Notice notice(Field json) {
    return new Notice(
        cycle(json),
        date(json),
        departments(json),
        json.get("order").optionalList(Limits.DEPARTMENTS, Field::departmentId),
        json.get("vacancies").optionalObjects(TABLE_ROWS, EntryReader::vacancy),
        json.get("totals").optionalObjects(TABLE_ROWS, EntryReader::total),
        json.get("backlog").optionalObjects(TABLE_ROWS, EntryReader::postsRow),
        json.get("replacements").optionalObjects(TABLE_ROWS, EntryReader::postsRow),
        json.get("pwbd").optionalObjects(TABLE_ROWS, EntryReader::pwbd),
        json.get("sources").optionalObject(EntryReader::sources),
        source(json),
        note(json));
  }

  private static Result result(Field json) {
    Field seed = json.get("seed");
    return new Result(
        cycle(json),
        json.get("revealed").optionalObject(EntryReader::revealed),
        seed.optional(Field::digest),
        json.get("tables").optionalObjects(Limits.CADRES, EntryReader::table));
  }

  private static Sources sources(Field json) {
    Field round = json.get("drand");
    Sources sources =
        new Sources(
            json.get("commitments").optionalObjects(Limits.PARTIES, EntryReader::commitment),
            round.optional(given -> given.integer(1, Quicknet.LAST_ROUND)),
            json.get("event").optionalObject(EntryReader::event));
    if (sources.isEmpty()) {
      json.refuse("expected commitments, drand or event, found none");
    }
    return sources;
  }

  private static Sources.Commitment commitment(Field json) {
    return new Sources.Commitment(json.get("party").text(NAME_LENGTH), json.get("sha256").digest());
  }

  private static Sources.Event event(Field json) {
    return new Sources.Event(
        json.get("description").text(TEXT_LENGTH),
        json.get("digits").count(1, Limits.EVENT_DIGITS));
  }

  private static Revealed revealed(Field json) {
    Field signature = json.get("drand");
    Field digits = json.get("event");
    return new Revealed(
        json.get("secrets").optionalList(Limits.PARTIES, Field::digest),
        signature.optional(hex -> hex.matching(Quicknet.SIGNATURE, "96 lower-case hex digits")),
        digits.optional(text -> text.matching(DIGITS, "decimal digits, as text")));
  }

  private static ClaimedTable table(Field json) {
    return new ClaimedTable(
        cadre(json),
        json.get("categories").list(Limits.CATEGORIES, Field::category),
        json.get("rows").objects(Limits.DEPARTMENTS, EntryReader::claimedRow));
  }

  private static ClaimedRow claimedRow(Field json) {
    return new ClaimedRow(
        departmentOf(json),
        json.get("cumulative").list(Limits.CATEGORIES, each -> each.count(0, POSTS_IN_A_HISTORY)));
  }

  private static Vacancy vacancy(Field json) {
    return new Vacancy(
        cadre(json),
        departmentOf(json),
        json.get("count").count(1, POSTS_IN_A_ROW),
        json.get("published")
            .optionalMap(
                Shares.CATEGORY_ID, "a category id", each -> each.count(1, POSTS_IN_A_ROW)),
        json.get("start").optionalCount(Limits.ROSTER_POINTS));
  }

  private static Total total(Field json) {
    return new Total(
        cadre(json),
        json.get("category").category(),
        json.get("count").count(1, POSTS_IN_A_HISTORY));
  }

  private static Pwbd pwbd(Field json) {
    return new Pwbd(
        cadre(json),
        departmentOf(json),
        json.get("inside").count(0, POSTS_IN_A_ROW),
        json.get("extra").count(0, POSTS_IN_A_ROW));
  }

  private static List<Posts> posts(Field json) {
    return json.get("posts").objects(TABLE_ROWS, EntryReader::postsRow);
  }

  private static Posts postsRow(Field json) {
    return new Posts(
        cadre(json),
        departmentOf(json),
        json.get("category").category(),
        json.get("count").count(1, POSTS_IN_A_ROW));
  }

  private static List<Department> departments(Field json) {
    return json.get("departments").optionalObjects(Limits.DEPARTMENTS, EntryReader::department);
  }

  private static Department department(Field json) {
    return new Department(
        json.get("id").departmentId(),
        json.get("name").text(NAME_LENGTH),
        json.get("names")
            .optionalMap(Department.LANGUAGE, "a language tag", each -> each.text(NAME_LENGTH)));
  }

  private static <T> List<T> rows(Field json, Function<Field, T> reader) {
    return json.get("rows").objects(TABLE_ROWS, reader);
  }

  private static @Nullable Integer replaces(Field json) {
    return json.get("replaces").optional(number -> number.count(1, Limits.ENTRIES));
  }

  private static @Nullable String source(Field json) {
    return json.get("source").optionalText(TEXT_LENGTH);
  }

  private static @Nullable String note(Field json) {
    return json.get("note").optionalText(TEXT_LENGTH);
  }

  private static LocalDate date(Field json) {
    return json.get("date").date();
  }

  private static String cycle(Field json) {
    return json.get("cycle").text(NAME_LENGTH);
  }

  private static String cadre(Field json) {
    return json.get("cadre").text(NAME_LENGTH);
  }

  /** A field that is left out when false, so that each entry has one spelling. */
  private static boolean flag(Field json) {
    if (json.isPresent() && !json.value().booleanValue()) {
      json.expected("true, or no such field");
    }
    return json.isPresent();
  }

  private static String reason(Field json) {
    return json.get("reason").text(TEXT_LENGTH);
  }

  private static String departmentOf(Field json) {
    return json.get("department").departmentId();
  }
}
