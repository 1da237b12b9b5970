package org.rosterbook.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The archives that release 1.1.0 made, which are never made again. */
public final class SecondRelease {
  private static final Path FOLDER = Path.of("src/test/resources/release-1.1.0");

  private SecondRelease() {}

  public static SortedMap<String, byte[]> theme() throws IOException {
    return read("theme.zip");
  }

  public static Path siteIn(Path folder) throws IOException {
    return unpack("site.zip", folder);
  }

  /** Its jar is too large to keep, so one that holds only the version stands in. */
  public static Path repositoryIn(Path folder) throws IOException {
    unpack("repository.zip", folder);
    writeJar(folder, "1.1.0");
    return folder;
  }

  /** Gives a repository a jar that holds only its version. */
  public static void writeJar(Path repository, String version) throws IOException {
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(repository.resolve("tools/rosterbook.jar")))) {
      jar.putNextEntry(new ZipEntry("org/rosterbook/publish/version.txt"));
      jar.write((version + "\n").getBytes(UTF_8));
    }
  }

  private static Path unpack(String archive, Path folder) throws IOException {
    for (var file : read(archive).entrySet()) {
      Path copy = folder.resolve(file.getKey());
      Files.createDirectories(copy.getParent());
      Files.write(copy, file.getValue());
    }
    return folder;
  }

  private static SortedMap<String, byte[]> read(String archive) throws IOException {
    SortedMap<String, byte[]> files = new TreeMap<>();
    try (ZipFile zip = new ZipFile(FOLDER.resolve(archive).toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    return files;
  }
}
