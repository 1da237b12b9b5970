package org.rosterbook.witness;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Decoding;
import org.rosterbook.io.Download;
import org.rosterbook.io.InputFiles;

/** Cosigned checkpoints as a witness hands them over: one, or many in a row. */
public final class CosignedFile {
  static final int MOST_BYTES = 16 << 20;

  private final String place;
  private final byte[] content;
  private final boolean fetched;

  /** The place is what messages call the file. */
  public CosignedFile(String place, byte[] content) {
    this(place, content, false);
  }

  private CosignedFile(String place, byte[] content, boolean fetched) {
    this.place = place;
    this.content = content.clone();
    this.fetched = fetched;
  }

  /** Reads a file, or fetches an address. */
  public static CosignedFile at(String fileOrAddress, Supplier<Download> download) {
    KeyText.requireNoPrivateKeyIn(fileOrAddress, "the name of the cosignatures' file");
    if (!Download.isAddress(fileOrAddress)) {
      return new CosignedFile(fileOrAddress, InputFiles.read(Path.of(fileOrAddress), MOST_BYTES));
    }
    Optional<byte[]> content =
        download.get().get(Download.address(fileOrAddress, fileOrAddress), MOST_BYTES);
    if (content.isEmpty()) {
      throw new BadInputException(
          fileOrAddress, "expected a witness's cosignatures, found no such file");
    }
    return new CosignedFile(fileOrAddress, content.get(), /* fetched= */ true);
  }

  /** Where the file was fetched from, if it was. */
  public Optional<String> address() {
    return fetched ? Optional.of(place) : Optional.empty();
  }

  public String place() {
    return place;
  }

  /** Refuses a file that is something else. No signature is checked. */
  public void requireWellFormed() {
    List<SignedNote> notes = notes();
    if (notes.isEmpty()) {
      throw new BadInputException(place, "expected a cosigned checkpoint, found an empty file");
    }
    notes.forEach(note -> Checkpoint.parse(note.text(), place));
  }

  /** The key's cosignatures, each checked. */
  public List<Cosignature> by(WitnessKey key) {
    return notes().stream().flatMap(note -> Cosignature.open(note, key, place).stream()).toList();
  }

  /** Mail and Windows change a file's encoding and line endings, so those are put back first. */
  private List<SignedNote> notes() {
    return SignedNote.parseAll(Decoding.unicode(content, place).replace("\r\n", "\n"), place);
  }
}
