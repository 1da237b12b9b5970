package org.rosterbook.cli.output;

import java.math.RoundingMode;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.rosterbook.io.Text;
import org.rosterbook.method.Method;
import org.rosterbook.method.Property;
import org.rosterbook.odds.Comparison;
import org.rosterbook.odds.Odds;
import org.rosterbook.odds.Performance;
import org.rosterbook.odds.Spread;
import org.rosterbook.rounding.Fraction;

/** Comparisons as tables for a terminal. */
public final class ComparisonText {
  private static final int MOST_NAMED = 6;

  private final Terminal terminal;
  private final UnaryOperator<String> departmentName;

  public ComparisonText(Terminal terminal, UnaryOperator<String> departmentName) {
    this.terminal = terminal;
    this.departmentName = departmentName;
  }

  public void print(List<Comparison> comparisons) {
    comparisons.forEach(this::print);
    terminal.say(
        """
        Posts are the university's totals after the last cycle; a lottery shows the range that holds \
        at least 9 outcomes in 10.
        Deviation is posts minus entitlement, over every cycle. A lottery's worst is that of its worst \
        outcome, however unlikely.
        balanced-lottery's university figures are over one deal of its tickets; other seeds could be worse.
        "Left out" counts departments with no post for a category that is owed one; for a lottery, \
        the expected count.
        Every method is monotonic. Every lottery gives each entitlement exactly, on average.
        Next: rosterbook simulate, to see the methods over many futures.\
        """);
  }

  /** Rounded down, so that a deviation within quota never reads as 1. */
  public static String worst(Spread spread) {
    return spread.worst().rounded(3, RoundingMode.FLOOR).toPlainString();
  }

  private void print(Comparison comparison) {
    terminal.say(
        comparison.cadre()
            + (comparison.period() > 1 ? ", period " + comparison.period() : "")
            + ": "
            + Text.counted(comparison.vacancies(), "post")
            + " in "
            + Text.counted(comparison.departments(), "department")
            + " over "
            + Text.counted(comparison.cycles(), "cycle")
            + ". Shares: "
            + comparison.shares()
            + ".");
    terminal.say(
        "The roster methods run "
            + comparison
                .roster()
                .builtIn()
                .map(builtIn -> builtIn.id() + " (" + builtIn.source() + ")")
                .orElse(
                    comparison.roster().model()
                        ? "a model roster, not an official one"
                        : "the institution's roster")
            + ", from point "
            + comparison.roster().start()
            + ".\n");
    TextTable posts =
        new TextTable(2)
            .row("Posts", "basis", comparison.shares().categories(), "left out")
            .row("(entitlement)", "", comparison.entitlements(), "");
    TextTable deviations =
        new TextTable(3)
            .row(
                "Deviation",
                "department quota",
                "university quota",
                "dept worst",
                "dept RMS",
                "univ worst",
                "univ RMS");
    for (Performance each : comparison.contenders()) {
      posts.row(
          label(each),
          basis(each.basis()),
          each.posts().stream().map(ComparisonText::range).toList(),
          expected(each.expectedLeftOut()));
      deviations.row(
          label(each),
          quota(each, Property.DEPARTMENT_QUOTA, each.departments()),
          quota(each, Property.UNIVERSITY_QUOTA, each.university()),
          worst(each.departments()),
          each.departments().rms(2),
          worst(each.university()),
          each.university().rms(2));
    }
    posts.print(terminal);
    terminal.say("");
    deviations.print(terminal);
    terminal.say("");
    comparison.contenders().forEach(this::printLeftOut);
  }

  private static String label(Performance performance) {
    Method method = performance.method();
    return performance.recorded() && !method.keepsPublished() ? "(on record)" : method.id();
  }

  private void printLeftOut(Performance performance) {
    List<Performance.LeftOut> leftOut = performance.leftOut();
    if (performance.basis() == Performance.Basis.CERTAIN && !leftOut.isEmpty()) {
      String some =
          leftOut.stream().limit(MOST_NAMED).map(this::owed).collect(Collectors.joining("; "));
      String end = leftOut.size() > MOST_NAMED ? "; more in --json." : ".";
      terminal.say("  Left out under " + label(performance) + ": " + some + end + "\n");
    }
  }

  private String owed(Performance.LeftOut each) {
    String name = departmentName.apply(each.department());
    return name + " (" + each.category() + ", owed " + each.entitlement() + ")";
  }

  private static String basis(Performance.Basis basis) {
    return switch (basis) {
      case CERTAIN -> "certain";
      case EXACT -> "exact odds";
      case REAL_TICKETS -> "the real tickets";
      case SIMULATED -> "simulated";
    };
  }

  private static String quota(Performance performance, Property property, Spread spread) {
    if (performance.method().promises(property)) {
      return "promised";
    }
    if (spread.isWithinQuota()) {
      return performance.basis().coversEveryOutcome() ? "holds here" : "held on these tickets";
    }
    return performance.basis() == Performance.Basis.CERTAIN ? "fails" : "can fail";
  }

  private static String range(Odds odds) {
    return odds.likelyLeast()
        + (odds.likelyMost() == odds.likelyLeast() ? "" : "-" + odds.likelyMost());
  }

  private static String expected(Fraction count) {
    String rounded = count.rounded(2, RoundingMode.HALF_UP).stripTrailingZeros().toPlainString();
    return count.signum() > 0 && rounded.equals("0") ? "<0.01" : rounded;
  }
}
