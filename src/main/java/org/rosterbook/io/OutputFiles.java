package org.rosterbook.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/** Writes that must not be lost, and the wording of those that fail. */
public final class OutputFiles {
  private OutputFiles() {}

  /**
   * Creates the file, which must not exist, and returns once its content is on the disk. A write
   * that fails, as on a full disk, leaves no file.
   */
  public static void createSynced(Path file, byte[] content, FileAttribute<?>... attributes)
      throws IOException {
    FileChannel out =
        FileChannel.open(
            file, Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE), attributes);
    try (out) {
      ByteBuffer rest = ByteBuffer.wrap(content);
      while (rest.hasRemaining()) {
        out.write(rest);
      }
      out.force(true);
    } catch (IOException failure) {
      Files.deleteIfExists(file);
      throw failure;
    }
  }

  /**
   * Writes a new file that only its owner can read.
   *
   * @param what the content as a refusal names it, such as "a secret"
   */
  public static void createPrivate(Path file, byte[] content, String what) {
    FileAttribute<?>[] ownerOnly =
        isPosix(file)
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    try {
      createSynced(file, content, ownerOnly);
    } catch (FileAlreadyExistsException exists) {
      throw new BadInputException(
          file.toString(), "expected a new file, found one; " + what + " is never overwritten");
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }

  /**
   * Writes a draft, syncs it and renames it over the file, so a crash leaves the old content or the
   * new. The draft's name is fixed, so the caller must hold a lock.
   */
  public static void replace(Path file, byte[] content) throws IOException {
    replace(file, content, "." + file.getFileName() + ".draft");
  }

  public static void replace(Path file, byte[] content, String draftName) throws IOException {
    Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    Path draft = target.resolveSibling(draftName);
    Files.deleteIfExists(draft);
    try {
      createSynced(draft, content);
      if (isPosix(target) && Files.exists(target)) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    confirmRenamed(target);
  }

  /** As {@link #replace}, with the folders above the file, and with a failure as bad input. */
  public static void write(Path file, byte[] content) {
    try {
      createFoldersSynced(file.toAbsolutePath().resolveSibling(""));
      replace(file, content);
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }

  public static void remove(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException failure) {
      throw unwritable(file, failure);
    }
  }

  /** By now the new content is in place, so a failure must not read as if nothing had changed. */
  static void confirmRenamed(Path target) {
    try {
      syncParent(target);
    } catch (IOException failure) {
      throw BadInputException.afterChanging(
          target.toString(),
          "was written, but the disk did not confirm it: "
              + InputFiles.cause(failure)
              + ". A power cut could still undo it; look at the file before you try again");
    }
  }

  /** Creates a folder and those above it, and returns once their names are on the disk. */
  public static void createFoldersSynced(Path folder) throws IOException {
    Path absolute = folder.toAbsolutePath();
    Path parent = absolute.getParent();
    if (parent != null && !Files.isDirectory(absolute)) {
      createFoldersSynced(parent);
      Files.createDirectories(absolute);
      syncParent(absolute);
    }
  }

  /** A new name is durable only once its folder is synced. Windows cannot open a folder. */
  private static void syncParent(Path absolute) throws IOException {
    if (isPosix(absolute)) {
      try (FileChannel parent =
          FileChannel.open(absolute.resolveSibling(""), StandardOpenOption.READ)) {
        parent.force(true);
      }
    }
  }

  private static boolean isPosix(Path path) {
    return path.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  public static BadInputException unwritable(Path place, IOException failure) {
    return new BadInputException(
        place.toString(), "cannot be written: " + InputFiles.cause(failure));
  }
}
