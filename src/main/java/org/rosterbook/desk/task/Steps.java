package org.rosterbook.desk.task;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.rosterbook.desk.task.Question.optional;
import static org.rosterbook.desk.task.Question.required;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Listing;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.task.Question.Choice;
import org.rosterbook.desk.task.Question.Control;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Input;
import org.rosterbook.publish.SiteSettings;

/** Each task's pages, which may depend on the history and on earlier answers. */
final class Steps {
  /** Among the answers: each cadre of the table whose totals the notice must state. */
  static final String BY_POSTS = "by-posts";

  /** Among the answers if a copy would replace entries of the record in hand. */
  static final String DIFFERS = "differs";

  static final Question PRINTED_TOTAL = optional(Input.PRINTED_TOTAL, Control.SHORT_TEXT);

  private static final Question DATE = required(Input.DATE, Control.SHORT_TEXT);
  private static final Question REASON = required(Input.REASON, Control.TEXT);
  private static final Question SOURCE = optional(Input.SOURCE_OF_FIGURES, Control.TEXT);
  private static final Question NOTE = optional(Input.NOTE, Control.TEXT);
  private static final Step POSTS = new Step(Step.FILE, Step.TABLE_FILE, PRINTED_TOTAL);
  private static final Step FIGURES = new Step(Step.FILE, Step.TABLE_FILE);
  private static final Step SOURCES =
      new Step(
          "sources",
          optional(Input.DRAND_TIME, Control.SHORT_TEXT),
          optional(Input.COMMITMENT, Control.LINES),
          optional(Input.EVENT, Control.TEXT),
          optional(Input.EVENT_LENGTH, Control.SHORT_TEXT));

  private final Workplace place;
  private final @Nullable Ledger history;
  private final @Nullable Report report;
  private final Form answers;

  Steps(Workplace place, @Nullable Ledger history, @Nullable Report report, Form answers) {
    this.report = report;
    this.place = place;
    this.history = history;
    this.answers = answers;
  }

  List<Step> of(Task task) {
    return switch (task) {
      case START -> RuleSteps.ofAStart(answers);
      case SETUP -> List.of(RuleSteps.running(ledger().rules(null).method(), answers));
      case RULES -> List.of(RuleSteps.ofAChange(ledger(), answers));
      case CYCLE -> notice();
      case DRAW -> List.of(draw());
      case SOURCES -> List.of(details(DATE, REASON), SOURCES);
      case ADVERTISEMENT -> advertisement();
      case OUTCOME ->
          ofACycle(
              FIGURES,
              details(DATE, SOURCE, NOTE)
                  .andRarely(
                      replacing(cycle().stream().flatMap(each -> each.outcomes().stream()))));
      case WITHDRAWAL -> ofACycle(POSTS, details(DATE, REASON));
      case STAFFING ->
          List.of(
              FIGURES,
              Step.TABLE,
              details(DATE, SOURCE, NOTE)
                  .andRarely(
                      replacing(
                          ledger().history().entries().stream()
                              .filter(each -> each.entry() instanceof Entry.Staffing))));
      case BALANCE -> List.of(POSTS, Step.TABLE, details(DATE, REASON));
      case DEPARTMENT -> List.of(department());
      case CANCEL -> {
        String id = ledger().cancellable().orElseThrow().id();
        yield List.of(details(Question.choice(Input.CYCLE, List.of(id)), DATE, REASON));
      }
      case UNDO, PRACTICE -> List.of();
      case RESTORE -> restoring();
      case SETTINGS -> List.of(settings());
      case WITNESS ->
          List.of(
              new Step(
                  Step.FILE,
                  Question.operand("cosigned", Control.FILE),
                  required(Input.WITNESS, Control.TEXT)));
      case COMPARE ->
          List.of(
              new Step(Step.FILE, Step.TABLE_FILE, optional(Input.SHARES, Control.TEXT)),
              Step.TABLE);
    };
  }

  /** The cycle that was chosen, or the only one. */
  Optional<Cycle> cycle() {
    List<Cycle> cycles = requireNonNull(report).cycles();
    return cycles.size() == 1
        ? Optional.of(cycles.get(0))
        : requireNonNull(report).cycle(answers.get(Question.idOf(Input.CYCLE)));
  }

  private Ledger ledger() {
    return requireNonNull(history);
  }

  private static Step details(Question... questions) {
    return new Step("details", questions);
  }

  private List<Step> notice() {
    Ledger ledger = ledger();
    List<Step> steps = new ArrayList<>(List.of(POSTS, Step.TABLE));
    steps.add(
        details(required(Input.CYCLE, Control.SHORT_TEXT), DATE, SOURCE, NOTE)
            .andRarely(
                optional(Input.ORDER, Control.FILE),
                optional(Input.STARTS, Control.FILE),
                optional(Input.TRANSLATIONS, Control.FILE)));
    if (answers.has(BY_POSTS)) {
      steps.add(
          new Step("totals", answers.all(BY_POSTS).stream().map(this::totals).toList(), List.of()));
    }
    if (ledger.rules(null).method().isLottery()
        || ledger.cadres().stream().anyMatch(cadre -> ledger.rules(cadre).method().isLottery())) {
      steps.add(SOURCES);
    }
    return steps;
  }

  private Question totals(String cadre) {
    return optional(Input.TOTALS, Control.COUNTS)
        .about(cadre)
        .offering(
            ledger().rules(cadre).shares().categories().stream().map(Choice::silent).toList());
  }

  private List<Step> advertisement() {
    Question reference = required(Input.REFERENCE, Control.TEXT);
    if (cycle().filter(cycle -> !cycle.advertisements().isEmpty()).isEmpty()) {
      return ofACycle(POSTS, details(DATE, reference));
    }
    Question leftOut =
        required(Input.CHANGES_ONLY, Control.RADIOS)
            .offering(List.of(Choice.flag("kept", Input.CHANGES_ONLY), Choice.silent("dropped")))
            .startingAs("kept");
    return ofACycle(POSTS, details(DATE, reference, leftOut));
  }

  /** The table starts from the cycle's posts, so a choice among cycles has to come before it. */
  private List<Step> ofACycle(Step table, Step details) {
    List<String> ids =
        new ArrayList<>(requireNonNull(report).cycles().stream().map(Cycle::id).toList());
    Collections.reverse(ids);
    Question cycle = Question.choice(Input.CYCLE, ids);
    if (ids.size() > 1) {
      return List.of(new Step("cycle", cycle), table, Step.TABLE, details);
    }
    List<Question> usual = Stream.concat(Stream.of(cycle), details.usual().stream()).toList();
    return List.of(table, Step.TABLE, new Step(details.id(), usual, details.rare()));
  }

  /** Asks which of these entries was wrong, if there are any. */
  private static Question[] replacing(Stream<? extends ChainedEntry<?>> earlier) {
    List<String> numbers = earlier.map(each -> Integer.toString(each.number())).toList();
    return numbers.isEmpty()
        ? new Question[0]
        : new Question[] {
          Question.choice(Input.REPLACED_ENTRY, numbers).requiredIf(false).startingAs("")
        };
  }

  private Step department() {
    List<String> names =
        ledger().departments().values().stream().map(Listing::name).sorted().toList();
    return details(
        Question.choice(Input.CHANGED_DEPARTMENT, names),
        optional(Input.RENAMING, Control.TEXT),
        optional(Input.TRANSLATION, Control.TEXT).about("hi"),
        optional(Input.CLOSE, Control.RADIOS)
            .offering(
                List.of(Choice.flag("close", Input.CLOSE), Choice.flag("reopen", Input.REOPEN))),
        DATE,
        REASON);
  }

  private Step settings() {
    SiteSettings now = SiteSettings.in(place.folder());
    return details(
        optional(Input.SITE_NAME, Control.TEXT).startingAs(requireNonNullElse(now.name(), "")),
        optional(Input.CONTACT, Control.TEXT).startingAs(requireNonNullElse(now.contact(), "")),
        optional(Input.LOGO, Control.FILE));
  }

  private Step draw() {
    List<Question> questions = new ArrayList<>();
    Sources sources = ledger().pending().orElseThrow().sources();
    if (sources != null) {
      for (Sources.Commitment each : sources.commitments()) {
        questions.add(required(Input.SECRET, Control.FILE).about(each.party()));
      }
      if (sources.drandRound() != null) {
        questions.add(optional(Input.DRAND_SIGNATURE, Control.TEXT));
      }
      if (sources.event() != null) {
        questions.add(required(Input.EVENT_DIGITS, Control.TEXT));
      }
    }
    return new Step("values", questions, List.of());
  }

  private List<Step> restoring() {
    Step file = new Step(Step.FILE, Question.operand("copy", Control.FILE));
    return answers.has(DIFFERS)
        ? List.of(file, new Step("consent", required(Input.REPLACE, Control.CHECKBOX)))
        : List.of(file);
  }
}
