package org.rosterbook.desk.task;

import java.util.Locale;
import java.util.Optional;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.intake.figures.Topic;

/** Something that can be done at the desk, with the command that does the same. */
public enum Task {
  START("init", Group.USUAL),
  CYCLE("announce", Group.USUAL),
  DRAW("draw", Group.USUAL),
  SETUP("set-up", Group.USUAL),
  ADVERTISEMENT("advertised", Group.USUAL),
  OUTCOME("outcome", Group.USUAL),
  STAFFING("staffing", Group.USUAL),
  UNDO("undo", Group.MISTAKE),
  CANCEL("cancel", Group.MISTAKE),
  DEPARTMENT("department", Group.MISTAKE),
  RESTORE("open-copy", Group.COPY),
  PRACTICE("end-practice", Group.COPY),
  SETTINGS("settings", Group.RARE),
  RULES("rules", Group.RARE),
  WITHDRAWAL("withdraw", Group.RARE),
  BALANCE("opening-balance", Group.RARE),
  SOURCES("replace-sources", Group.RARE),
  WITNESS("witnessed", Group.RARE),
  COMPARE("compare", Group.RARE);

  /** Where the first page offers a task. */
  public enum Group {
    USUAL,
    MISTAKE,
    COPY,
    RARE
  }

  final String command;
  private final Group group;

  Task(String command, Group group) {
    this.command = command;
    this.group = group;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public Group group() {
    return group;
  }

  boolean needsNoRecord() {
    return this == START || this == RESTORE || this == COMPARE;
  }

  boolean suits(Ledger ledger, Report report) {
    boolean pending = ledger.pending().isPresent();
    return switch (this) {
      case START -> false;
      case DRAW, SOURCES -> pending;
      case CYCLE, STAFFING, RULES, BALANCE -> !pending;
      case SETUP -> ledger.history().entries().size() == 1;
      case ADVERTISEMENT, OUTCOME, WITHDRAWAL -> !pending && !report.cycles().isEmpty();
      case DEPARTMENT -> !pending && !ledger.departments().isEmpty();
      case CANCEL -> ledger.cancellable().isPresent();
      case PRACTICE -> ledger.history().institution().demonstration();
      case UNDO, RESTORE, SETTINGS, WITNESS, COMPARE -> true;
    };
  }

  /** Whether it adds entries to the history. */
  public boolean appends() {
    return switch (this) {
      case UNDO, RESTORE, PRACTICE, SETTINGS, WITNESS, COMPARE -> false;
      default -> true;
    };
  }

  /** What its table counts, unless that is posts. */
  public Optional<Topic> topic() {
    return Optional.ofNullable(
        this == STAFFING ? Topic.STAFFING : this == OUTCOME ? Topic.OUTCOME : null);
  }
}
