package org.rosterbook.cli.draw;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Report;
import org.rosterbook.audit.replay.Ledger;
import org.rosterbook.cli.option.NetworkOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.history.json.HistoryFile;
import org.rosterbook.io.Shell;
import org.rosterbook.register.Register;
import org.rosterbook.register.RevealRequest;
import org.rosterbook.register.SecretFile;
import org.rosterbook.seed.Quicknet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    description = "Reveal the sources' values, and record the pending cycle's result.",
    footer = {
      "  rosterbook draw record --drand-fetch",
      "  rosterbook draw record --drand-fetch --if-due",
      "  rosterbook draw record --reveal Registrar=2031.secret --public-value 415926"
    })
public final class DrawCommand implements Action {
  @Parameters(paramLabel = "DIR", description = "The folder that holds history.json.")
  Path folder;

  @Option(names = "--reveal", paramLabel = "PARTY=FILE", description = "A party's secret.")
  List<String> reveals = new ArrayList<>();

  @Option(
      names = "--drand-signature",
      paramLabel = "HEX",
      description = "The round's signature, or drand's JSON reply.")
  @Nullable String signature;

  @Option(
      names = "--drand-reply",
      paramLabel = "FILE",
      description = "A file that holds drand's JSON reply.")
  @Nullable Path reply;

  @Option(
      names = "--drand-fetch",
      description = "Fetch the round from a relay. Its signature is checked all the same.")
  boolean fetch;

  @Option(
      names = "--drand-relay",
      paramLabel = "URL",
      description =
          "A relay to fetch from. Repeat it to try several in order. Default: "
              + Quicknet.RELAY
              + ", and then drand's other public relays.")
  List<String> relays = new ArrayList<>();

  @Option(
      names = "--if-due",
      description = "Do nothing, and exit with 0, unless the pending cycle's round is past.")
  boolean ifDue;

  @Option(
      names = "--public-value",
      paramLabel = "DIGITS",
      description = "The public event's digits.")
  @Nullable String digits;

  @Option(
      names = "--dry-run",
      description = "Check the values and show them as understood, without the result.")
  boolean dryRun;

  @Mixin NetworkOptions network;

  @Override
  public int run(Terminal terminal) {
    List<String> toAsk = relays.isEmpty() ? Quicknet.RELAYS : relays;
    RevealRequest request =
        new RevealRequest(
            reveals,
            signature,
            reply,
            fetch ? toAsk : List.of(),
            digits,
            () -> network.download(terminal),
            SecretFile::read);
    if (ifDue) {
      Ledger ledger = Ledger.replay(new HistoryFile(folder).read());
      Optional<String> reason = request.reasonToWait(ledger, terminal.clock().instant());
      if (reason.isPresent()) {
        terminal.say("Nothing was drawn: " + reason.get() + ".");
        return FINE;
      }
    }
    Register register = new Register(folder, terminal.clock());
    Register.Recorded<Boolean> recorded =
        dryRun ? register.dryRun(request) : register.record(request);
    Report report = recorded.ledger().report();
    Cycle last = report.lastCycle().orElseThrow();
    boolean wasPending = recorded.outcome();
    if (!wasPending) {
      terminal.say(
          "Nothing to draw: cycle " + last.id() + " needed no seed, and had its result at once.");
      terminal.say("Next: rosterbook build " + Shell.word(folder));
      return FINE;
    }
    if (digits != null) {
      terminal.say(
          "The public event's digits, which only its witnesses can check: " + digits.strip());
    }
    if (dryRun) {
      terminal.say(
          "The values fit the notice. Dry run: nothing was written. Next: if they are right, run it"
              + " again without --dry-run.");
      return FINE;
    }
    String seed = requireNonNull(last.result()).entry().seed();
    terminal.say(
        "Cycle "
            + last.id()
            + (seed == null ? " has its result:" : " is drawn, with the seed " + seed));
    Summary.offers(terminal, report, last);
    return Summary.appended(terminal, recorded, folder, dryRun);
  }
}
