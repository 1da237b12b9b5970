package org.rosterbook.audit;

import static org.rosterbook.io.Text.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.rosterbook.witness.Cosignature;
import org.rosterbook.witness.CosignedFile;
import org.rosterbook.witness.DrawTiming;
import org.rosterbook.witness.MerkleTree;
import org.rosterbook.witness.WitnessKey;

/**
 * Proof that each key the checker trusts witnessed every draw in time (specification, section 9). A
 * draw that is still awaited counts as a draw.
 *
 * @param cosignatures by those keys for this origin, each on this history
 * @param direct those of them that came from the witnesses and not from the record
 * @param checked the draws that were witnessed in time
 * @param leftOut the earlier draws, which the checker chose not to check
 */
public record WitnessCheck(
    List<WitnessKey> keys,
    String origin,
    List<Cosignature> cosignatures,
    List<Cosignature> direct,
    List<Cycle> checked,
    List<Cycle> leftOut) {

  /**
   * Checks the draws.
   *
   * @param firstCycle the number of the first cycle to check
   * @param fromWitnesses files that the checker got from the witnesses themselves
   * @throws FailureException with each draw that was not witnessed in time, or with the first
   *     cosignature that is false or is on another history
   */
  public static WitnessCheck of(
      Report report,
      List<WitnessKey> keys,
      String origin,
      int firstCycle,
      List<CosignedFile> fromWitnesses) {
    MerkleTree tree = MerkleTree.of(report.history());
    List<Cosignature> direct =
        fromWitnesses.stream().flatMap(file -> heard(file, keys, origin, tree).stream()).toList();
    List<Cosignature> listed = report.witnesses().cosignatures();
    List<Cosignature> trusted =
        Stream.concat(listed.stream().filter(each -> counts(each, keys, origin)), direct.stream())
            .toList();
    WitnessCheck check =
        new WitnessCheck(
            keys,
            origin,
            trusted,
            direct,
            report.draws().stream().filter(draw -> draw.number() >= firstCycle).toList(),
            report.draws().stream().filter(draw -> draw.number() < firstCycle).toList());
    List<Failure> failures =
        keys.stream().flatMap(key -> check.failures(key, listed).stream()).toList();
    if (!failures.isEmpty()) {
      throw new FailureException(failures);
    }
    return check;
  }

  /** How many entries some witness vouches for. */
  public int entriesSeen() {
    return keys.stream().mapToInt(this::entriesSeenBy).max().orElse(0);
  }

  /** How many entries the witness had seen, at the last. */
  public int entriesSeenBy(WitnessKey key) {
    return by(key).stream().mapToInt(each -> (int) each.checkpoint().size()).max().orElse(0);
  }

  /** Whether the witness was asked itself, so that the record could hide nothing that it signed. */
  public boolean heardDirectly(WitnessKey key) {
    return direct.stream().anyMatch(each -> each.key().equals(key));
  }

  /** A checkpoint of no entries fits every history, and so says nothing of this one. */
  private static boolean counts(Cosignature cosignature, List<WitnessKey> keys, String origin) {
    return keys.contains(cosignature.key())
        && cosignature.origin().equals(origin)
        && cosignature.covers(1);
  }

  private static List<Cosignature> heard(
      CosignedFile file, List<WitnessKey> keys, String origin, MerkleTree tree) {
    List<Cosignature> all =
        ListedWitnesses.failing(() -> keys.stream().flatMap(key -> file.by(key).stream()).toList());
    List<Cosignature> heard = all.stream().filter(each -> counts(each, keys, origin)).toList();
    if (heard.isEmpty()) {
      throw new FailureException(
          Failure.at(
              file.place(), "it holds no cosignature by a given key" + forOrigin(origin, all)));
    }
    heard.forEach(each -> ListedWitnesses.requireFit(each, tree, file.place()));
    return heard;
  }

  private static String forOrigin(String origin, List<Cosignature> others) {
    return " for "
        + origin
        + others.stream()
            .map(Cosignature::origin)
            .filter(other -> !other.equals(origin))
            .findFirst()
            .map(other -> "; there is one for another origin, " + quote(other))
            .orElse("");
  }

  private List<Cosignature> by(WitnessKey key) {
    return cosignatures.stream().filter(each -> each.key().equals(key)).toList();
  }

  private List<Failure> failures(WitnessKey key, List<Cosignature> listed) {
    if (by(key).isEmpty()) {
      List<Cosignature> elsewhere = listed.stream().filter(each -> each.key().equals(key)).toList();
      return List.of(
          Failure.at(
              key.name(),
              "this key has no cosignature on this history" + forOrigin(origin, elsewhere)));
    }
    List<Failure> failures = new ArrayList<>();
    for (Cycle draw : checked) {
      DrawTiming timing = draw.timing(by(key), origin);
      if (timing.status() != DrawTiming.Status.IN_TIME) {
        failures.add(
            new Failure(
                draw.sourcesEntry().number(),
                "sources",
                key.name()
                    + " did not witness the draw of cycle "
                    + quote(draw.id())
                    + " in time: "
                    + timing.status().reason()
                    + timing.sightings().stream()
                        .filter(first -> !first.isBeforeRound())
                        .map(first -> " (the first is " + first.distance() + ")")
                        .findFirst()
                        .orElse("")));
      }
    }
    return failures;
  }
}
