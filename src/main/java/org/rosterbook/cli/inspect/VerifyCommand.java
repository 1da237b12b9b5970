package org.rosterbook.cli.inspect;

import static java.util.Objects.requireNonNull;
import static org.rosterbook.io.Text.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Continuity;
import org.rosterbook.audit.Failure;
import org.rosterbook.audit.FailureException;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.WitnessCheck;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.cli.option.NetworkOptions;
import org.rosterbook.cli.option.OriginOption;
import org.rosterbook.cli.option.WitnessOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Progress;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.cli.output.VerdictJson;
import org.rosterbook.cli.output.VerifyReport;
import org.rosterbook.cli.output.WitnessReport;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Download;
import org.rosterbook.publish.GitVersions;
import org.rosterbook.publish.SiteCheck;
import org.rosterbook.publish.VerifyTarget;
import org.rosterbook.seed.Sha256;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description =
        "Check a history and, for a site, that every page shows what the history implies.",
    footer = {
      "  rosterbook verify https://example.org/roster/ --against saved/history.json",
      "  rosterbook verify https://example.org/roster/ --witness KEY",
      "  rosterbook verify history.json --expect DIGEST --json"
    })
public final class VerifyCommand implements Action {
  @Parameters(
      arity = "0..1",
      paramLabel = "DIR|FILE|URL",
      description = "A history, its folder, or a site's folder or address. Default: data.")
  String target = "data";

  @Option(
      names = "--against",
      paramLabel = "OLDER",
      description = "A copy saved earlier, which the history must only extend.")
  @Nullable String older;

  @Option(
      names = "--against-git",
      paramLabel = "COMMIT",
      description = "The same, for the history's versions in git up to this commit.")
  @Nullable String commit;

  @Option(
      names = "--expect",
      paramLabel = "DIGEST",
      description = "A printed digest, which some entry must have.")
  List<String> digests = new ArrayList<>();

  @Mixin WitnessOptions witnesses;

  @Mixin OriginOption origin;

  @Option(names = "--json", description = "Print JSON in place of words.")
  boolean json;

  @Option(
      names = "--strict",
      description =
          "Exit with 1 on any finding, or if a site replaces built-in files or is from another"
              + " release.")
  boolean strict;

  @Mixin NetworkOptions network;

  private final List<String> comparisons = new ArrayList<>();
  private int kept;
  private boolean firstPush;
  private boolean historyVerifies;

  @Override
  public int run(Terminal terminal) {
    VerifyReport verdict;
    try (Progress progress = new Progress(terminal, "Verifying the history")) {
      verdict = verify(terminal, progress);
    } catch (FailureException failed) {
      print(VerdictJson.of(failed), terminal);
      throw failed;
    } catch (BadInputException refused) {
      print(VerdictJson.of(refused, historyVerifies), terminal);
      if (historyVerifies) {
        terminal.warn("The history verifies, but the site's other files could not be checked:");
      }
      throw refused;
    }
    if (json) {
      print(VerdictJson.of(verdict), terminal);
    } else {
      verdict.print(terminal);
    }
    if (!verdict.failures().isEmpty()) {
      verdict.warnOfFailures(terminal);
      return FAILURE;
    }
    if (strict && !verdict.passesStrictly()) {
      terminal.warn(
          "With --strict, findings, replaced built-in files and the pages of another release give"
              + " exit 1.");
      return FAILURE;
    }
    return FINE;
  }

  private void print(VerdictJson verdict, Terminal terminal) {
    if (json) {
      terminal.print(verdict);
    }
  }

  private VerifyReport verify(Terminal terminal, Progress progress) {
    Supplier<Download> download = () -> network.download(terminal);
    List<String> expected = digests.stream().map(VerifyCommand::digest).toList();
    VerifyTarget published = VerifyTarget.at(target, download);
    boolean keysGiven = !witnesses.keys().isEmpty();
    String siteOrigin = keysGiven ? origin.require(published) : origin.of(published).orElse(null);
    History history = published.history();
    Progress.warnIfLarge(terminal, history);
    if (older != null) {
      // First, because the older copy can name the field that was changed, and the chain cannot.
      requireExtends(VerifyTarget.at(older, download).history(), history, "the older copy");
    }
    Report report = Ledger.replay(history).report().with(published.witnesses(history, keysGiven));
    if (commit != null) {
      requireExtendsGit(published, commit, history);
    }
    expected.forEach(digest -> requireEntryWith(digest, history));
    WitnessCheck check =
        keysGiven ? witnesses.check(report, requireNonNull(siteOrigin), download) : null;
    kept = Math.max(kept, check == null ? 0 : check.entriesSeen());
    historyVerifies = true;
    progress.stage("Checking the site's files", 0);
    SiteCheck site = published.isSite() ? SiteCheck.of(published, report, progress::step) : null;
    return new VerifyReport(
        report,
        site,
        published.isOnTheWeb(),
        kept,
        comparisons,
        firstPush,
        new WitnessReport(report, siteOrigin, check));
  }

  private void requireExtendsGit(VerifyTarget published, String upTo, History history) {
    Optional<Path> file = published.historyFile();
    if (file.isEmpty()) {
      throw new BadInputException(
          "--against-git", "expected a history on this machine, found an address");
    }
    Optional<History> version = new GitVersions(file.get()).check(upTo, history);
    firstPush = version.isEmpty();
    version.ifPresent(last -> requireExtends(last, history, "its last good version in git"));
  }

  private void requireEntryWith(String digest, History history) {
    ChainedEntry<?> chained = history.find(digest).orElse(null);
    if (chained == null) {
      String cause = "that entry, or one before it, was changed or cut";
      throw new FailureException(
          Failure.at("--expect", "no entry has the digest " + digest + "; " + cause));
    }
    kept = Math.max(kept, chained.number());
    comparisons.add(
        "Entry %s (%s) has the expected digest, so it and all before it are unchanged."
            .formatted(chained.number(), chained.type()));
  }

  private void requireExtends(History copy, History history, String what) {
    Continuity.requireExtends(copy, history);
    kept = Math.max(kept, copy.entries().size());
    comparisons.add(
        "The history only extends %s, which ends at entry %s."
            .formatted(what, copy.entries().size()));
  }

  /** A printed digest may be in groups, or in capitals. */
  private static String digest(String typed) {
    String digest = typed.replaceAll("\\s", "").toLowerCase(Locale.ROOT);
    if (!Sha256.HEX.matcher(digest).matches()) {
      throw new BadInputException("--expect", "expected 64 hex digits, found " + quote(typed));
    }
    return digest;
  }
}
