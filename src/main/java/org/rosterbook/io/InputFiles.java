package org.rosterbook.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;

/** Reads whole files within a size limit, and words the file system's errors. */
public final class InputFiles {
  private InputFiles() {}

  public static byte[] read(Path file, int mostBytes) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(file.toString(), "expected a file, found a folder");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, mostBytes, file.toString());
    } catch (IOException failure) {
      throw new BadInputException(file.toString(), "cannot be read: " + cause(failure));
    }
  }

  public static byte[] read(InputStream in, int mostBytes, String place) throws IOException {
    byte[] content = in.readNBytes(mostBytes + 1);
    Limits.require(content.length, mostBytes, "bytes", place);
    return content;
  }

  public static String cause(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException exists) {
      return exists.getFile() + " already exists";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return Objects.requireNonNullElse(reason, "input or output failed");
  }
}
