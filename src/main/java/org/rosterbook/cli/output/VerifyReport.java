package org.rosterbook.cli.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.Report;
import org.rosterbook.history.Sources;
import org.rosterbook.io.Text;
import org.rosterbook.publish.SiteCheck;

/**
 * What {@code verify} established, and what it did not.
 *
 * @param site null unless a site's files were checked
 * @param kept how many entries an outsider's copy, digest or cosignature vouches for
 * @param comparisons a sentence on each comparison with what an outsider kept
 * @param firstPush whether git was asked for an earlier version, and had none
 */
public record VerifyReport(
    Report report,
    @Nullable SiteCheck site,
    boolean onTheWeb,
    int kept,
    List<String> comparisons,
    boolean firstPush,
    WitnessReport witnesses) {
  public boolean passesStrictly() {
    return report.findings().isEmpty()
        && (site == null || (site.pagesChecked() && site.overrides().isEmpty()));
  }

  /** What is wrong with the site's files. A history that fails has no report. */
  public List<Failure> failures() {
    return site == null ? List.of() : site.failures();
  }

  public void print(Terminal terminal) {
    terminal.say(Summary.heading(report));
    terminal.say("The history's digest is " + report.history().digest());
    if (site != null) {
      terminal.say("The history verifies.");
      new SiteVerdict(site).summary().forEach(terminal::say);
    }
    terminal.say("Proved:");
    proved().forEach(line -> terminal.say("  - " + line));
    terminal.say("Not proved:");
    notProved().forEach(line -> terminal.say("  - " + line));
    if (!report.draws().isEmpty()) {
      terminal.say("Witnesses:");
      witnesses.drawLines().forEach(terminal::say);
    }
    StaffingText.latest(terminal, report);
    FindingsText.all(terminal, report);
    if (!failures().isEmpty()) {
      return;
    }
    String scope = site == null || site.pagesChecked() ? "" : " The pages were not checked.";
    terminal.say("No failure, " + FindingsText.count(report) + "." + scope);
    terminal.say(
        "Next: keep a copy of the history, and give it to --against when you verify again.");
  }

  public void warnOfFailures(Terminal terminal) {
    terminal.warnOfFailures(failures());
    if (site != null) {
      terminal.warn(new SiteVerdict(site).conclusion());
    }
  }

  List<String> proved() {
    List<String> lines =
        new ArrayList<>(List.of("Each entry after the first holds the digest of the one before."));
    List<Sources> drawn = drawn();
    if (!drawn.isEmpty()) {
      int secrets = drawn.stream().mapToInt(each -> each.commitments().size()).sum();
      long rounds = drawn.stream().filter(each -> each.drandRound() != null).count();
      lines.add(
          "Each seed follows from its notice and its sources' values ("
              + Text.counted(drawn.size(), "draw")
              + "; checked "
              + Text.counted(secrets, "commitment")
              + " and "
              + Text.counted(rounds, "drand signature")
              + ").");
    }
    if (!report.periods().isEmpty()) {
      lines.add(
          "Replay gives every recorded table. Each adds up, is monotonic, and keeps any quota that"
              + " its method promises.");
    }
    if (hasStaffing()) {
      lines.add(
          "Where a staffing row gives the figures, it has no more people appointed by reservation"
              + " than in post, and no more backlog than open posts.");
    }
    if (hasOutcomes()) {
      lines.add("No cycle has more outcomes than posts.");
    }
    if (site != null) {
      lines.addAll(new SiteVerdict(site).proved());
    }
    lines.addAll(comparisons);
    lines.addAll(witnesses.proved());
    return lines;
  }

  private boolean hasStaffing() {
    return !report.statements().isEmpty();
  }

  private boolean hasOutcomes() {
    return report.cycles().stream().anyMatch(cycle -> !cycle.outcomes().isEmpty());
  }

  List<String> notProved() {
    List<String> lines = new ArrayList<>();
    if (site != null) {
      lines.addAll(new SiteVerdict(site).notProved());
    }
    if (firstPush) {
      lines.add(
          "That the history only grew: git has no earlier version, so there is nothing to compare"
              + " with.");
    }
    lines.add(
        kept == 0
            ? "That the history was not cut short or written anew: nothing holds its last digest."
                + " Only a copy saved earlier (--against) or a printed digest (--expect) shows"
                + " that."
            : "That nothing after entry " + kept + " was cut or written anew.");
    lines.add("That the vacancies are the real ones, or that anyone was appointed to them.");
    lines.addAll(new MethodLimits(report).notProved());
    if (hasStaffing() || hasOutcomes()) {
      lines.add(
          "That the figures on who holds the posts, or on who was appointed, are true: the history"
              + " only states them.");
    }
    StaffingText.unstated(report)
        .ifPresent(gap -> lines.add("Who holds the posts, or how many are vacant: " + gap + "."));
    lines.addAll(witnesses.notProved());
    if (drawn().stream().anyMatch(each -> each.event() != null)) {
      lines.add(
          "That a public event gave the digits recorded: that rests on its witnesses. Whoever"
              + " reported the digits had the last move, however many digits there are.");
    }
    if (drawn().stream().anyMatch(Sources::isShortEvent)) {
      lines.add(
          "That a draw from fewer than "
              + Sources.SAFE_DIGITS
              + " public digits was not steered: a notice's wording can be searched until most of"
              + " so few outcomes suit.");
    }
    if (drawn().stream().anyMatch(each -> each.drandRound() == null && each.event() == null)) {
      lines.add(
          "That a draw from secrets alone was unforeseen: that needs one party who kept its secret"
              + " from the registrar.");
    }
    report
        .pending()
        .ifPresent(
            cycle -> lines.add("Any result for cycle " + cycle.id() + ", which awaits its draw."));
    if (site != null && onTheWeb) {
      lines.add("That the server holds no other pages, or shows these to everyone.");
    }
    return lines;
  }

  private List<Sources> drawn() {
    return report.cycles().stream()
        .filter(cycle -> cycle.result() != null)
        .map(Cycle::sources)
        .filter(Objects::nonNull)
        .toList();
  }
}
