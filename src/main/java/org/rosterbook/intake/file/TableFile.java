package org.rosterbook.intake.file;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Problems;

/** The bytes of a file that holds a table. Reading them writes nothing to the disk. */
public final class TableFile {
  private final String name;
  private final byte[] content;

  /** What came of opening the file, by the encoding that was named. */
  private final Map<Optional<String>, Supplier<FileTables>> opened = new HashMap<>();

  /**
   * @param name what messages call the file; the content alone decides its kind
   */
  public TableFile(String name, byte[] content) {
    Limits.require(content.length, Limits.TABLE_BYTES, "bytes", name);
    this.name = name;
    this.content = content.clone();
  }

  public static TableFile read(Path file) {
    return new TableFile(file.toString(), InputFiles.read(file, Limits.TABLE_BYTES));
  }

  public String name() {
    return name;
  }

  byte[] content() {
    return content;
  }

  /** Opens the file only once, or refuses it as before, however many topics are sought in it. */
  FileTables tables(@Nullable String encoding, Supplier<FileTables> open) {
    return opened
        .computeIfAbsent(Optional.ofNullable(encoding), unused -> new Problems().gather(open))
        .get();
  }
}
