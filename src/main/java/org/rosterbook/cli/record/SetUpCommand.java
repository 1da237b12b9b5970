package org.rosterbook.cli.record;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.option.EntryOptions;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Summary;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.intake.file.TableFile;
import org.rosterbook.io.Input;
import org.rosterbook.register.Register;
import org.rosterbook.register.SetUpRequest;
import org.rosterbook.register.TableSource;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "set-up",
    description = "Before the first notice, record where a running register stands.",
    footer = {
      "  rosterbook set-up record --date 2031-01-05 --next-point \"Assistant Professor=87\" \\",
      "      --next-point Professor=12 --backlog backlog.csv"
    })
public final class SetUpCommand implements Action {
  @Mixin EntryOptions entry;

  @Option(
      names = "--next-point",
      paramLabel = "CADRE=POINT",
      description = "The roster point that a cadre's next new post takes.")
  List<String> nextPoints = new ArrayList<>();

  @Option(
      names = "--cadre-shares",
      paramLabel = "CADRE:SHARES",
      description = "A cadre's own shares, as in Professor:UR=77.5%%,SC=15%%,ST=7.5%%.")
  List<String> shares = new ArrayList<>();

  @Option(
      names = "--backlog",
      paramLabel = "TABLE",
      description = "The reserved posts that wait, by department, cadre and category.")
  @Nullable Path backlog;

  @Option(
      names = "--staffing",
      paramLabel = "TABLE",
      description = "The posts sanctioned and filled, as for the staffing command.")
  @Nullable Path staffing;

  @Option(
      names = "--source",
      paramLabel = "TEXT",
      description = "Where the staffing and the backlog came from, for the site.")
  @Nullable String source;

  @Option(
      names = "--new",
      paramLabel = "NAME",
      description = "Confirm a new department or cadre whose name is like another's.")
  List<String> confirmed = new ArrayList<>();

  @Option(
      names = "--same",
      paramLabel = "TYPED=KNOWN",
      description = "Read a name in a table as one that is known.")
  List<String> same = new ArrayList<>();

  @Override
  public int run(Terminal terminal) {
    Register.Recorded<Integer> recorded =
        entry.record(
            new SetUpRequest(
                entry.date,
                SetUpRequest.cadres(nextPoints, shares),
                table(backlog),
                table(staffing),
                source),
            terminal);
    if (recorded.outcome() == 0) {
      terminal.say("Nothing to record: the register starts as its first entry says.");
      return FINE;
    }
    Summary.positions(terminal, recorded.ledger());
    return entry.finish(recorded, terminal);
  }

  private @Nullable TableSource table(@Nullable Path file) {
    if (file == null) {
      return null;
    }
    List<Input.Mention> answers =
        Stream.concat(
                confirmed.stream().map(Input.NEW_NAME::with),
                same.stream().map(Input.SAME_NAME::with))
            .toList();
    String hint =
        "set-up corrects no cells; mend the table, or write it plainly with rosterbook read --out";
    return new TableSource(
        file.toString(), () -> TableFile.read(file), answers, grid -> Optional.of(hint));
  }
}
