package org.rosterbook.cli.output;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.Finding;
import org.rosterbook.audit.Report;
import org.rosterbook.cli.output.SiteVerdict.Outcome;
import org.rosterbook.io.BadInputException;
import org.rosterbook.publish.SiteCheck;
import org.rosterbook.site.theme.FindingWords;

/** What {@code verify --json} prints: one record for each way in which it can end. */
public sealed interface VerdictJson {
  /** The history verifies, though its site may not. A field that does not apply is left out. */
  record Verifies(
      String verdict,
      Parts parts,
      String institution,
      boolean demonstration,
      int entries,
      String digest,
      @Nullable String pending,
      int entriesVouchedFor,
      @Nullable Site site,
      List<String> proved,
      List<String> notProved,
      List<Failed> failures,
      List<Found> findings,
      WitnessReport.@Nullable WitnessesJson witnesses)
      implements VerdictJson {}

  record Site(int files, List<String> overrides, @Nullable String release) {}

  /** The verdict on each part. Only a site has downloads and pages. */
  record Parts(Outcome history, @Nullable Outcome downloads, @Nullable Outcome pages) {}

  record Fails(String verdict, Parts parts, List<Failed> failures) implements VerdictJson {}

  record BadInput(String verdict, @Nullable Parts parts, List<Refused> problems)
      implements VerdictJson {}

  /** A finding. Its figures are exact, and so are text. */
  record Found(
      String kind,
      int entry,
      @Nullable String cycle,
      @Nullable String cadre,
      @Nullable String department,
      @Nullable String category,
      @Nullable String found,
      @Nullable String expected,
      @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Integer> restsOn,
      String message) {}

  record Failed(@Nullable Integer entry, String field, String message) {}

  record Refused(String place, String message) {}

  static VerdictJson of(VerifyReport verified) {
    Report report = verified.report();
    SiteCheck site = verified.site();
    return new Verifies(
        verified.failures().isEmpty() ? "verifies" : "failure",
        site == null
            ? new Parts(Outcome.VERIFIES, null, null)
            : new Parts(
                Outcome.VERIFIES, new SiteVerdict(site).downloads(), new SiteVerdict(site).pages()),
        report.institution().name(),
        report.institution().demonstration(),
        report.history().last().number(),
        report.history().digest(),
        report.pending().map(Cycle::id).orElse(null),
        verified.kept(),
        site == null ? null : new Site(site.files(), site.overrides(), site.release()),
        verified.proved(),
        verified.notProved(),
        failed(verified.failures()),
        report.findings().stream().map(finding -> found(finding, report)).toList(),
        verified.witnesses().json());
  }

  static VerdictJson of(FailureException failed) {
    return new Fails("failure", new Parts(Outcome.FAILURE, null, null), failed(failed.failures()));
  }

  /** The site's files may be unreadable even though its history verified. */
  static VerdictJson of(BadInputException refused, boolean historyVerifies) {
    return new BadInput(
        "bad-input",
        historyVerifies
            ? new Parts(Outcome.VERIFIES, Outcome.NOT_CHECKED, Outcome.NOT_CHECKED)
            : null,
        refused.problems().stream()
            .map(each -> new Refused(OptionNames.word(each.where()), OptionNames.word(each.what())))
            .toList());
  }

  private static List<Failed> failed(List<Failure> failures) {
    return failures.stream()
        .map(
            each ->
                new Failed(each.entry() == 0 ? null : each.entry(), each.field(), each.message()))
        .toList();
  }

  private static Found found(Finding finding, Report report) {
    String department = finding.subject().department();
    return new Found(
        finding.kind().id(),
        finding.entry(),
        finding.cycle(),
        finding.subject().cadre(),
        department == null ? null : report.department(department).name(),
        finding.subject().category(),
        Objects.toString(finding.found(), null),
        Objects.toString(finding.expected(), null),
        finding.restsOn().stream().map(Finding.Basis::entry).toList(),
        FindingWords.forPrograms(report, finding));
  }
}
