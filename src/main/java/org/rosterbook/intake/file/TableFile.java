package org.rosterbook.intake.file;

import java.nio.file.Path;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Limits;

/** The bytes of a file that holds a table. Reading them writes nothing to the disk. */
public final class TableFile {
  private final String name;
  private final byte[] content;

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
}
