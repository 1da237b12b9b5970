package org.rosterbook.desk.task;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;
import org.rosterbook.io.Input;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Problem;
import org.rosterbook.method.Rules;
import org.rosterbook.register.RulesRequest;

/**
 * A task with the answers so far.
 *
 * @param ledger the history that the folder holds, or null if it has none
 */
public record Journey(Task task, Form answers, Workplace place, @Nullable Ledger ledger) {
  /** The page after the questions, where the answers are checked or the methods compared. */
  public static final String LAST = "check";

  /** Among the answers once a person has left the last page to change one. */
  public static final String RETURNING = "returning";

  private static final String AFRESH = "afresh";

  /** A question and the page that asks it. */
  public record Asked(Step step, Question question) {}

  public List<Step> steps() {
    return new Steps(place, ledger, answers).of(task);
  }

  public Optional<Step> step(String id) {
    return steps().stream().filter(step -> step.id().equals(id)).findFirst();
  }

  public List<Asked> asked() {
    return steps().stream()
        .flatMap(step -> step.questions().stream().map(question -> new Asked(step, question)))
        .toList();
  }

  public Journey with(Form others) {
    return new Journey(task, others, place, ledger);
  }

  /** The address of one of the task's pages. */
  public String at(String page) {
    return answers.at(task.id() + "-" + page);
  }

  /** The address of a page whose form is not to show what was last sent from it. */
  public String afresh(String page) {
    return with(answers.with(AFRESH, answers.get(AFRESH) + "1")).at(page);
  }

  public String start() {
    return at(steps().stream().map(Step::id).findFirst().orElse(LAST));
  }

  /** A changed answer leads back to the last page, unless the next pages depend on it. */
  public String after(String page) {
    List<String> ids = steps().stream().map(Step::id).toList();
    int next = ids.indexOf(page) + 1;
    boolean returns =
        answers.has(RETURNING) && next > 0 && next < ids.size() && !leadsOn(ids.get(next));
    return at(returns || next == ids.size() ? LAST : ids.get(next));
  }

  private static boolean leadsOn(String nextPage) {
    return List.of(Step.FILE, Step.TABLE.id(), RuleSteps.RUNNING).contains(nextPage);
  }

  /** The address of the page before this one, unless this is the first. */
  public Optional<String> before(String page) {
    return stepsBefore(page).reduce((earlier, later) -> later).map(step -> at(step.id()));
  }

  /** The first page before this one that lacks an answer which it needs. */
  public Optional<Step> unansweredBefore(String page) {
    return stepsBefore(page)
        .filter(step -> step.questions().stream().anyMatch(each -> each.isMissingFrom(answers)))
        .findFirst();
  }

  private Stream<Step> stepsBefore(String page) {
    return steps().stream().takeWhile(step -> !step.id().equals(page));
  }

  /** The digest of the history, or empty text. A form that records says which one it was shown. */
  public String digest() {
    return ledger == null ? "" : ledger.history().digest();
  }

  /** The cycle that the task is about, once that is known. */
  public Optional<Cycle> cycle() {
    return new Steps(place, ledger, answers).cycle();
  }

  /** The general rules or, in a folder with no record, the categories that the answers give. */
  public Rules rules() {
    if (ledger != null) {
      return ledger.rules(null);
    }
    Invocation given = invocation();
    return new RulesRequest(
            null, given.optional(Input.SHARES), given.optional(Input.UNRESERVED), null, null, null)
        .overDefaults();
  }

  /** The question that a problem is about: by its place or, failing that, by its advice. */
  public Optional<Asked> blamed(Problem problem) {
    return naming(problem.where(), problem)
        .or(() -> asked().stream().filter(each -> isInFileOf(each.question(), problem)).findFirst())
        .or(() -> naming(problem.what(), problem));
  }

  /**
   * Of the questions for one input, that with a subject comes first, and then one with an answer.
   */
  private Optional<Asked> naming(Phrase phrase, Problem problem) {
    Comparator<Asked> likeliest =
        Comparator.comparingInt((Asked each) -> -each.question().subject().length())
            .thenComparing(each -> each.question().values(answers).isEmpty());
    List<Asked> asked = asked();
    return phrase
        .mentions()
        .flatMap(
            mention ->
                asked.stream()
                    .filter(each -> isNamed(each.question(), mention, problem))
                    .sorted(likeliest))
        .findFirst();
  }

  private static boolean isNamed(Question question, Input.Mention mention, Problem problem) {
    Input input = mention.input() == Input.DRAND_FETCH ? Input.DRAND_SIGNATURE : mention.input();
    String subject = question.subject();
    if (question.input() != input || subject.isEmpty() || input == Input.TRANSLATION) {
      return question.input() == input;
    }
    String value = mention.value();
    return value == null
        ? problem.message().contains(subject)
        : value.startsWith(subject + Question.separator(input));
  }

  private boolean isInFileOf(Question question, Problem problem) {
    return question.isFile()
        && question.values(answers).stream().anyMatch(problem.place()::startsWith);
  }

  /** The lines to show. A start with a running register is two commands. */
  public List<Invocation> commands() {
    Invocation given = invocation();
    if (task != Task.START || !given.setsUp()) {
      return List.of(given.without(task == Task.START ? RuleSteps.OF_THE_SET_UP : List.of()));
    }
    return List.of(
        given.without(RuleSteps.OF_THE_SET_UP),
        given.only(Task.SETUP.command, RuleSteps.OF_THE_SET_UP));
  }

  /** The command that the answers make. */
  public Invocation invocation() {
    List<String> operands = new ArrayList<>();
    List<Input.Mention> options = new ArrayList<>();
    Map<String, String> tickets = new HashMap<>();
    if (task != Task.COMPARE) {
      operands.add(place.folder().toString());
    }
    for (Step step : steps()) {
      for (Question question : step.questions()) {
        Input input = question.input();
        for (String value : question.values(answers)) {
          String given =
              question.isFile() ? enter(value, answers.get(question.name()), tickets) : value;
          if (input == null) {
            operands.add(given);
          } else {
            question.options(input, given).forEach(options::add);
          }
        }
        if (input != null && question.values(answers).isEmpty()) {
          options.addAll(whenBlank(input, question));
        }
      }
      if (step.isTable()) {
        options.addAll(TableEdits.madeIn(answers));
      }
    }
    if (task == Task.UNDO && ledger != null && ledger.report().cycles().isEmpty()) {
      options.add(new Input.Mention(Input.FIRST_ENTRY, null));
    }
    return new Invocation(task.command, operands, options, tickets);
  }

  /** A drand value that is not given is fetched, and a setting that was emptied is cleared. */
  private List<Input.Mention> whenBlank(Input input, Question question) {
    if (input == Input.DRAND_SIGNATURE) {
      return Stream.concat(
              Stream.of(new Input.Mention(Input.DRAND_FETCH, null)),
              place.relays().stream().map(Input.DRAND_RELAY::with))
          .toList();
    }
    return task == Task.SETTINGS && !question.preset().isEmpty()
        ? List.of(input.with(""))
        : List.of();
  }

  /** Two parties may give their secrets one name. The command then needs each in its own folder. */
  private static String enter(String name, String ticket, Map<String, String> tickets) {
    String unique = tickets.containsKey(name) ? (tickets.size() + 1) + "/" + name : name;
    tickets.put(unique, ticket);
    return unique;
  }
}
