package org.rosterbook.cli.output;

import java.util.List;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Matter;
import org.rosterbook.audit.Matters;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.Unexamined;
import org.rosterbook.io.Text;
import org.rosterbook.site.theme.FindingWords;

/** Findings as people read them: each matter once. JSON and {@code findings.csv} list them all. */
public final class FindingsText {
  private static final int MOST_SHOWN = 10;

  private FindingsText() {}

  /** As "2 findings". */
  public static String count(Report report) {
    return Text.counted(Matters.of(report).size(), "finding");
  }

  /** The gravest findings of the whole history, or else what was not looked at. */
  public static void all(Terminal terminal, Report report) {
    List<Matter> matters = Matters.of(report);
    print(terminal, report, matters);
    if (matters.size() < report.findings().size()) {
      terminal.say(
          "Each matter is counted once. verify --json repeats it for each cycle or department, and"
              + " so lists "
              + report.findings().size()
              + ".");
    }
    unexaminedIfNone(terminal, report);
  }

  /** The gravest findings that are new from this entry on, or that rest on such an entry. */
  public static void from(Terminal terminal, Report report, int entry) {
    print(
        terminal,
        report,
        Matters.of(report).stream()
            .filter(
                matter ->
                    matter.isNewFrom(entry)
                        || matter.finding().restsOn().stream()
                            .anyMatch(basis -> basis.entry() >= entry))
            .toList());
  }

  /** A count of no findings would be false comfort without this. */
  public static void unexaminedIfNone(Terminal terminal, Report report) {
    if (report.findings().isEmpty()) {
      terminal.say("Not looked at:");
      Unexamined.in(report).forEach(each -> terminal.say("  - " + each.wording()));
    }
  }

  private static void print(Terminal terminal, Report report, List<Matter> matters) {
    for (Matter matter : matters.stream().limit(MOST_SHOWN).toList()) {
      String label = matter.finding().kind().isInformation() ? "For information: " : "Finding: ";
      terminal.say(label + FindingWords.line(report, matter.finding()) + remark(matter));
    }
    if (matters.size() > MOST_SHOWN) {
      terminal.say(
          "... and "
              + Text.counted(matters.size() - MOST_SHOWN, "more finding")
              + "; verify --json lists them all.");
    }
    if (matters.stream()
        .anyMatch(each -> each.finding().kind() == Finding.Kind.ENTITLEMENT_DROPPED)) {
      terminal.say(
          "New rules give a finding for each reserved category that was behind, even by part of a"
              + " post.");
    }
  }

  private static String remark(Matter matter) {
    if (matter.side() == null) {
      return "";
    }
    String side = matter.side() == Matter.Side.TOO_FEW ? "too few" : "too many";
    return " (" + side + (matter.closed() ? "; a later cycle closed this gap)" : ")");
  }
}
