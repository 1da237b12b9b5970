package org.rosterbook.register;

import static org.rosterbook.io.Phrase.message;
import static org.rosterbook.io.Text.quote;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.history.Entry.NewRules;
import org.rosterbook.history.Entry.OpeningBalance;
import org.rosterbook.history.Entry.Posts;
import org.rosterbook.history.Entry.Staffing;
import org.rosterbook.history.StaffRow;
import org.rosterbook.intake.name.Names;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.io.Problems;

/**
 * Where a register that is already running stands on the day that its record begins. It appends
 * each cadre's rules, an opening balance for the backlog to match, and any staffing statement. It
 * gives the number of entries.
 *
 * @param backlog reserved posts that wait to be advertised again, by department, cadre and category
 * @param source where the figures came from
 */
public record SetUpRequest(
    String date,
    List<Cadre> cadres,
    @Nullable TableSource backlog,
    @Nullable TableSource staffing,
    @Nullable String source)
    implements Request<Integer> {
  private static final String RUNNING = "The register was already running when this record began.";

  /** A cadre. A part that is null stays as the general rules have it. */
  public record Cadre(String name, @Nullable String shares, @Nullable Integer nextPoint) {}

  /**
   * The cadres that typed answers name.
   *
   * @param nextPoints each as Professor=87
   * @param shares each as Professor:UR=77.5%,SC=15%,ST=7.5%
   */
  public static List<Cadre> cadres(List<String> nextPoints, List<String> shares) {
    Problems problems = new Problems();
    Map<String, String> points = byCadre(nextPoints, '=', Input.NEXT_POINT, problems);
    Map<String, String> own = byCadre(shares, ':', Input.CADRE_SHARES, problems);
    List<Cadre> cadres = new ArrayList<>();
    for (String name :
        Stream.concat(points.keySet().stream(), own.keySet().stream()).distinct().toList()) {
      String typed = points.get(name);
      OptionalInt point = typed == null ? OptionalInt.empty() : NumberParser.number(typed.strip());
      if (typed != null && point.isEmpty()) {
        problems.add(
            problem(
                Input.NEXT_POINT.with(name + "=" + typed),
                message("office.set-up.point", quote(typed))));
      }
      cadres.add(new Cadre(name, own.get(name), point.isPresent() ? point.getAsInt() : null));
    }
    problems.throwIfAny();
    return cadres;
  }

  private static Map<String, String> byCadre(
      List<String> answers, char sign, Input input, Problems problems) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String typed : answers) {
      int at = typed.lastIndexOf(sign);
      if (at < 0) {
        problems.add(problem(input.with(typed), message("office.set-up.form", sign)));
      } else if (values.put(typed.substring(0, at), typed.substring(at + 1)) != null) {
        problems.add(
            problem(
                input.with(typed),
                message("office.set-up.cadre-twice", quote(typed.substring(0, at)))));
      }
    }
    return values;
  }

  private static Problem problem(Input.Mention place, Phrase what) {
    return new Problem(Phrase.of(place), what);
  }

  @Override
  public Integer applyTo(Draft draft) {
    Ledger ledger = draft.ledger();
    Optional<Cycle> last = ledger.report().lastCycle();
    if (last.isPresent()) {
      throw new BadInputException(
          draft.folder().toString(), message("office.set-up.late", quote(last.get().id())));
    }
    int before = ledger.history().entries().size();
    LocalDate day = Answers.date(date);
    Problems problems = new Problems();
    Set<String> seen = new HashSet<>();
    for (Cadre cadre : cadres) {
      if (seen.add(Names.key(Names.cadre(cadre.name())))) {
        problems.attempt(() -> stateRules(cadre, draft));
      } else {
        problems.add(Input.CADRE, message("office.set-up.cadre-twice", quote(cadre.name())));
      }
    }
    problems.throwIfAny();
    List<Posts> waiting = backlog == null ? List.of() : openBalance(backlog, day, draft);
    if (staffing != null) {
      List<StaffRow> rows = withBacklog(staffRows(staffing, draft), waiting);
      ledger.append(
          new Staffing(
              day,
              Answers.optionalText(source, Input.SOURCE_OF_FIGURES),
              /* note= */ null,
              /* replaces= */ null,
              rows));
    }
    return ledger.history().entries().size() - before;
  }

  @Override
  public Map<String, Input> inputs() {
    return Map.of("posts", Input.BACKLOG, "rows", Input.STAFFING);
  }

  private void stateRules(Cadre cadre, Draft draft) {
    RulesRequest asked =
        new RulesRequest(
            /* method= */ null,
            cadre.shares(),
            /* unreserved= */ null,
            /* roster= */ null,
            cadre.nextPoint());
    // Cadres that are listed side by side are meant to differ, however alike their names are.
    List<String> confirmed = cadres.stream().map(Cadre::name).toList();
    try {
      NewRules change =
          new NewRulesRequest(date, RUNNING, cadre.name(), confirmed, asked)
              .compose(draft.ledger());
      if (!draft.ledger().restates(change.cadre(), change.rules())) {
        draft.ledger().append(change);
      }
    } catch (BadInputException refused) {
      throw new BadInputException(
          refused.problems().stream().map(problem -> laidOn(cadre, problem)).toList());
    }
  }

  private static Problem laidOn(Cadre cadre, Problem problem) {
    Input input =
        problem.where().mentions().map(Input.Mention::input).findFirst().orElse(Input.CADRE);
    Input.Mention place =
        switch (input) {
          case START -> Input.NEXT_POINT.with(cadre.name() + "=" + cadre.nextPoint());
          case SHARES, ROSTER -> Input.CADRE_SHARES.with(cadre.name() + ":" + cadre.shares());
          default -> Input.CADRE.with(cadre.name());
        };
    return new Problem(Phrase.of(place), problem.what(), problem.detail());
  }

  private static List<Posts> openBalance(TableSource table, LocalDate day, Draft draft) {
    MatchedTable read = draft.read(table);
    List<Posts> posts = read.allPosts();
    if (new WaitingBacklog(draft.ledger().report()).wasDeclared()) {
      throw new BadInputException(Input.BACKLOG, message("office.set-up.backlog-twice"));
    }
    for (Posts row : posts) {
      if (!draft.ledger().rules(row.cadre()).isReserved(row.category())) {
        throw new BadInputException(
            table.name(), message("office.set-up.not-backlog", row.category(), row.cadre()));
      }
    }
    draft
        .ledger()
        .append(new OpeningBalance(day, WaitingBacklog.REASON, read.names().newcomers(), posts));
    return posts;
  }

  /** Read on a ledger of their own, since the backlog must join them in one statement. */
  private List<StaffRow> staffRows(TableSource table, Draft draft) {
    Ledger trial = Ledger.replay(draft.ledger().history());
    new StaffingRequest(table, date, source, /* note= */ null, /* replaces= */ null)
        .applyTo(new Draft(trial, draft.folder(), draft.now()));
    return trial.history().last().as(Staffing.class).entry().rows();
  }

  /**
   * The rows, each with its backlog. The backlog makes no row of its own: such a statement would
   * hide the cadre's true one of an earlier date.
   */
  private static List<StaffRow> withBacklog(List<StaffRow> stated, List<Posts> waiting) {
    Map<List<String>, Integer> sums = new HashMap<>();
    waiting.forEach(
        each -> sums.merge(List.of(each.cadre(), each.category()), each.count(), Integer::sum));
    List<StaffRow> rows = new ArrayList<>();
    for (StaffRow row : stated) {
      Integer posts = sums.get(List.of(row.cadre(), row.label()));
      rows.add(posts == null ? row : withBacklog(row, posts));
    }
    return rows;
  }

  private static StaffRow withBacklog(StaffRow row, int posts) {
    Integer stated = row.backlog();
    if (stated != null && stated != posts) {
      throw new BadInputException(
          Input.BACKLOG,
          message("office.set-up.backlog-differs", row.cadre(), row.label(), stated, posts));
    }
    return new StaffRow(
        row.cadre(),
        row.category(),
        row.pwbd(),
        row.sanctioned(),
        row.filled(),
        row.vacantAlone(),
        row.byReservation(),
        posts);
  }
}
