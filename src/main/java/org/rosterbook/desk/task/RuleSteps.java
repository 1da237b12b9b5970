package org.rosterbook.desk.task;

import static org.rosterbook.desk.task.Question.optional;
import static org.rosterbook.desk.task.Question.required;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.desk.task.Question.Choice;
import org.rosterbook.desk.task.Question.Control;
import org.rosterbook.io.Input;
import org.rosterbook.method.BuiltInRoster;
import org.rosterbook.method.Method;

/** The pages that ask for rules: at the start, for a register that is running, and later. */
final class RuleSteps {
  static final List<String> USUAL_CADRES =
      List.of("Professor", "Associate Professor", "Assistant Professor");

  /** The options of the set-up's own command. */
  static final List<Input> OF_THE_SET_UP =
      List.of(
          Input.DATE,
          Input.NEXT_POINT,
          Input.CADRE_SHARES,
          Input.BACKLOG,
          Input.STAFFING,
          Input.NEW_NAME);

  /** The id of the page that asks where a running register stands. */
  static final String RUNNING = "running";

  /** The methods that need no lottery and keep each department near its share come first. */
  private static final List<String> FIRST_METHODS =
      List.of("post-based", "balanced-roster", "university-roster", "as-published");

  private static final List<String> BUILT_IN_ROSTERS =
      Stream.of(BuiltInRoster.values()).map(BuiltInRoster::id).toList();
  private static final String OWN_ROSTER = "own";
  private static final String WHICH_ROSTER = "which-roster";

  private static final Question SHARES = optional(Input.SHARES, Control.TEXT);
  private static final Question UNRESERVED = optional(Input.UNRESERVED, Control.SHORT_TEXT);
  private static final Question START = optional(Input.START, Control.SHORT_TEXT);
  private static final Question METHOD =
      Question.choice(
          Input.METHOD,
          Stream.concat(FIRST_METHODS.stream(), Method.ids().stream()).distinct().toList());

  private RuleSteps() {}

  static List<Step> ofAStart(Form answers) {
    Step name =
        new Step(
                "name",
                required(Input.INSTITUTION, Control.TEXT),
                optional(Input.DEMONSTRATION, Control.CHECKBOX),
                SHARES,
                METHOD)
            .andRarely(UNRESERVED, optional(Input.NOTE, Control.TEXT));
    Method method = Method.named(answers.get(METHOD.name())).orElse(Method.AS_PUBLISHED);
    Step running = running(method, answers);
    if (!method.usesFixedRoster()) {
      return List.of(name, running);
    }
    boolean centralShares = SHARES.values(answers).isEmpty();
    List<Question> usual = new ArrayList<>();
    if (centralShares) {
      usual.add(whichRoster().requiredIf(true).startingAs(BUILT_IN_ROSTERS.get(0)));
    }
    usual.add(rosterFile(answers));
    usual.addAll(running.usual());
    return List.of(name, new Step(running.id(), usual, running.rare()).andRarely(START));
  }

  /** Where a register stands that was kept before this record began. */
  static Step running(Method method, Form answers) {
    boolean byPoints = method.usesFixedRoster() && method.poolsDepartments();
    Question staffing = optional(Input.STAFFING, Control.ROWS);
    List<Question> usual = new ArrayList<>();
    List<Question> rare = new ArrayList<>();
    if (byPoints) {
      usual.addAll(forUsualCadres(optional(Input.NEXT_POINT, Control.SHORT_TEXT)));
      rare.add(optional(Input.NEXT_POINT, Control.LINES).called("other-points"));
    }
    (method.statesTotals() ? usual : rare).add(staffing);
    usual.add(optional(Input.BACKLOG, Control.ROWS));
    rare.addAll(forUsualCadres(optional(Input.CADRE_SHARES, Control.TEXT)));
    rare.add(optional(Input.CADRE_SHARES, Control.LINES).called("other-shares"));
    rare.add(optional(Input.NEW_NAME, Control.LINES));
    boolean anyAnswered =
        Stream.concat(usual.stream(), rare.stream())
            .anyMatch(question -> !question.values(answers).isEmpty());
    usual.add(optional(Input.DATE, Control.SHORT_TEXT).called("as-on").requiredIf(anyAnswered));
    return new Step(RUNNING, usual, rare);
  }

  static Step ofAChange(Ledger ledger, Form answers) {
    List<String> cadres =
        Stream.concat(ledger.cadres().stream(), USUAL_CADRES.stream()).distinct().toList();
    return new Step(
            "details",
            Question.choice(Input.CADRE, cadres).requiredIf(false),
            SHARES,
            METHOD.requiredIf(false),
            required(Input.DATE, Control.SHORT_TEXT),
            required(Input.REASON, Control.TEXT))
        .andRarely(
            whichRoster(),
            rosterFile(answers),
            START,
            UNRESERVED,
            optional(Input.CADRE, Control.SHORT_TEXT).called("other-cadre"),
            optional(Input.NEW_NAME, Control.SHORT_TEXT).called("new-cadre"));
  }

  private static Question whichRoster() {
    List<Choice> choices = new ArrayList<>(Choice.among(Input.ROSTER, BUILT_IN_ROSTERS));
    choices.add(Choice.silent(OWN_ROSTER));
    return optional(Input.ROSTER, Control.RADIOS).called(WHICH_ROSTER).offering(choices);
  }

  private static Question rosterFile(Form answers) {
    return optional(Input.ROSTER, Control.FILE)
        .called("own-roster")
        .requiredIf(answers.get(WHICH_ROSTER).equals(OWN_ROSTER));
  }

  private static List<Question> forUsualCadres(Question question) {
    return USUAL_CADRES.stream().map(question::about).toList();
  }
}
