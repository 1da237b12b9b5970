package org.rosterbook.cli.witness;

import static org.rosterbook.io.Text.quote;

import java.nio.file.Path;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.rosterbook.cli.option.NetworkOptions;
import org.rosterbook.cli.option.OriginOption;
import org.rosterbook.cli.output.Action;
import org.rosterbook.cli.output.Terminal;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Decoding;
import org.rosterbook.io.Input;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Times;
import org.rosterbook.publish.VerifyTarget;
import org.rosterbook.publish.WitnessRun;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.KeptFolder;
import org.rosterbook.witness.KeyText;
import org.rosterbook.witness.SigningKey;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "witness",
    description = "Cosign a site's history, if it verifies and extends the last one that you saw.",
    footer = "  rosterbook witness https://example.org/roster/ --key ~/witness.key --keep kept")
public final class WitnessCommand implements Action {
  private static final int MOST_KEY_BYTES = 1 << 12;

  @Parameters(
      paramLabel = "SITE",
      description = "A site's address or, with --origin, a site's folder or a history.")
  String site;

  @Option(
      names = "--key",
      required = true,
      paramLabel = "FILE",
      description = "The private key that witness-key wrote.")
  Path keyFile;

  @Option(
      names = "--keep",
      required = true,
      paramLabel = "FOLDER",
      description = "Where the witness remembers what it signed. Use one folder for a key, always.")
  Path keep;

  @Mixin OriginOption origin;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Sign with this time in place of the present. Only for a demonstration.")
  @Nullable String time;

  @Mixin NetworkOptions network;

  @Override
  public int run(Terminal terminal) {
    VerifyTarget target = VerifyTarget.at(site, () -> network.download(terminal));
    WitnessRun run =
        new WitnessRun(
            key(), new KeptFolder(keep), origin.require(target), terminal.clock(), givenTime());
    WitnessRun.Ending ending = run.visit(target::history);
    if (ending instanceof WitnessRun.Rejected rejected) {
      rejected.failures().forEach(failure -> terminal.warn("FAILURE: " + failure));
      terminal.warn(
          "Nothing was signed. This history, and the last one that you signed for "
              + run.origin()
              + " if there is one, are kept as evidence in "
              + rejected.evidence()
              + ". Next: ask the registrar for the reason, and publish the evidence.");
      return FAILURE;
    }
    Cosignature cosignature = ((WitnessRun.Signed) ending).cosignature();
    terminal.out().print(cosignature.note());
    terminal.warn(
        "Cosigned the history of %s up to entry %s. Next: publish %s, or send it to the registrar."
            .formatted(
                run.origin(),
                cosignature.checkpoint().size(),
                keep.resolve(KeptFolder.COSIGNATURES)));
    return FINE;
  }

  private SigningKey key() {
    String place = keyFile.toString();
    KeyText.requireNoPrivateKeyIn(place, "--key, which should name a file,");
    return SigningKey.parse(
        Decoding.unicode(InputFiles.read(keyFile, MOST_KEY_BYTES), place), place);
  }

  private @Nullable Instant givenTime() {
    if (time == null) {
      return null;
    }
    Instant given = Times.parse(time, Input.WITNESS_TIME);
    if (given.isBefore(Instant.EPOCH) || given.isAfter(Cosignature.LAST_TIME)) {
      throw new BadInputException(
          Input.WITNESS_TIME, "expected a year from 1970 to 9999, found " + quote(time));
    }
    return given;
  }
}
