package org.rosterbook.desk.task;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.desk.http.Form;

/**
 * A task with the answers so far.
 *
 * @param ledger the history that the folder holds, or null if it has none
 * @param report that ledger's, which is slow to make
 */
public record Journey(
    Task task, Form answers, Workplace place, @Nullable Ledger ledger, @Nullable Report report) {
  /** The page after the questions, where the answers are checked or the methods compared. */
  public static final String LAST = "check";

  /** Among the answers once a person has left the last page to change one. */
  public static final String RETURNING = "returning";

  private static final String AFRESH = "afresh";

  /** A question and the page that asks it. */
  public record Asked(Step step, Question question) {}

  public Journey(Task task, Form answers, Workplace place, @Nullable Ledger ledger) {
    this(task, answers, place, ledger, ledger == null ? null : ledger.report());
  }

  /** Another task on the same history, with no answers yet. */
  public Journey turnedTo(Task other) {
    return new Journey(other, Form.EMPTY, place, ledger, report);
  }

  /** Whether the desk offers the task for this history, or for a folder with none. */
  public boolean isPossible() {
    return (ledger == null || report == null) ? task.needsNoRecord() : task.suits(ledger, report);
  }

  public List<Step> steps() {
    return new Steps(place, ledger, report, answers).of(task);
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
    return new Journey(task, others, place, ledger, report);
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
    return new Steps(place, ledger, report, answers).cycle();
  }
}
