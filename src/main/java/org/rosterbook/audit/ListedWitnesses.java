package org.rosterbook.audit;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rosterbook.history.History;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.InputFiles;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.MerkleTree;
import org.rosterbook.witness.WitnessFiles;
import org.rosterbook.witness.WitnessKey;
import org.rosterbook.witness.Witnesses;

/**
 * Reads the cosignatures that a record keeps beside its history. Each must be genuine, and must be
 * on that history: a record that contradicts its own witnesses does not verify.
 */
public final class ListedWitnesses {
  private ListedWitnesses() {}

  public static Witnesses in(Path folder, History history) {
    return read(
        path ->
            Optional.of(folder.resolve(path))
                .filter(Files::exists)
                .map(file -> InputFiles.read(file, WitnessFiles.MOST_BYTES)),
        history);
  }

  /**
   * Reads them from anywhere.
   *
   * @param files gives a file by its path from the history's folder, if there is one
   */
  public static Witnesses read(Function<String, Optional<byte[]>> files, History history) {
    Optional<byte[]> index = files.apply(WitnessFiles.INDEX);
    if (index.isEmpty()) {
      return Witnesses.NONE;
    }
    MerkleTree tree = MerkleTree.of(history);
    List<Witnesses.Witness> witnesses = new ArrayList<>();
    for (WitnessFiles.Listed listed : failing(() -> WitnessFiles.parseIndex(index.get()))) {
      WitnessKey key = WitnessKey.parse(listed.key(), WitnessFiles.INDEX);
      List<Cosignature> cosignatures = new ArrayList<>();
      for (WitnessFiles.ListedFile file : listed.checkpoints()) {
        String path = file.path();
        byte[] content =
            files
                .apply(path)
                .orElseThrow(() -> new FailureException(Failure.at(path, "the file is missing")));
        Cosignature cosignature = failing(() -> WitnessFiles.parseCheckpoint(path, content, key));
        requireFit(cosignature, tree, path);
        cosignatures.add(cosignature);
      }
      witnesses.add(new Witnesses.Witness(key, listed.address(), cosignatures));
    }
    return new Witnesses(witnesses);
  }

  /** Fails unless the cosignature is on the tree's history, or on its first entries. */
  public static void requireFit(Cosignature cosignature, MerkleTree tree, String place) {
    Optional<String> misfit = tree.misfit(cosignature.checkpoint());
    if (misfit.isPresent()) {
      throw new FailureException(
          Failure.at(
              place,
              "on %s, %s saw at %s %s"
                  .formatted(
                      cosignature.time(),
                      cosignature.key().name(),
                      cosignature.origin(),
                      misfit.get())));
    }
  }

  /** Runs a reader of evidence. Evidence that it refuses is a failure, and not a user's slip. */
  public static <T> T failing(Supplier<T> reader) {
    try {
      return reader.get();
    } catch (BadInputException refused) {
      throw new FailureException(
          refused.problems().stream()
              .map(problem -> Failure.at(problem.place(), problem.message()))
              .toList());
    }
  }
}
