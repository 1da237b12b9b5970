package org.rosterbook.witness;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The witnesses that a record lists. The list proves nothing by itself: the registrar could have
 * made the keys.
 *
 * @param all in the order in which they were added
 */
public record Witnesses(List<Witness> all) {
  public static final Witnesses NONE = new Witnesses(List.of());

  private static final Comparator<Cosignature> OLDEST_FIRST =
      Comparator.comparing(Cosignature::time).thenComparing(Cosignature::note);

  /**
   * One witness.
   *
   * @param address where it publishes its cosignatures
   */
  public record Witness(WitnessKey key, @Nullable String address, List<Cosignature> cosignatures) {
    public Witness {
      cosignatures = cosignatures.stream().sorted(OLDEST_FIRST).toList();
    }
  }

  public Witnesses {
    all = List.copyOf(all);
  }

  public List<WitnessKey> keys() {
    return all.stream().map(Witness::key).toList();
  }

  public List<Cosignature> cosignatures() {
    return all.stream().flatMap(witness -> witness.cosignatures().stream()).toList();
  }

  /**
   * Adds a cosignature on this history, unless one that is here implies it. None is ever taken out,
   * so the earliest that covers a notice stays.
   */
  public Witnesses with(Cosignature added) {
    if (cosignatures().stream().anyMatch(kept -> kept.implies(added))) {
      return this;
    }
    return changing(
        added.key(),
        witness ->
            new Witness(
                witness.key(),
                witness.address(),
                Stream.concat(witness.cosignatures().stream(), Stream.of(added)).toList()));
  }

  public Witnesses withAddress(WitnessKey key, String address) {
    return changing(key, witness -> new Witness(key, address, witness.cosignatures()));
  }

  private Witnesses changing(WitnessKey key, UnaryOperator<Witness> change) {
    List<Witness> changed = new ArrayList<>(all);
    if (all.stream().noneMatch(witness -> witness.key().equals(key))) {
      changed.add(new Witness(key, null, List.of()));
    }
    changed.replaceAll(witness -> witness.key().equals(key) ? change.apply(witness) : witness);
    return new Witnesses(changed);
  }
}
