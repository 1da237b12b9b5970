package org.rosterbook.publish;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.InputFiles;

/**
 * What brings an institution's repository to this release, and keeps all its own edits. In a
 * witness's repository, only the tools change.
 */
public final class Upgrade {
  private static final String VERSION_IN_JAR = "org/rosterbook/publish/version.txt";
  private static final Version FIRST_RELEASE = Version.parse("1.0.0");
  private static final int MOST_VERSION_BYTES = 100;

  public enum Treatment {
    ADDED,
    REPLACED,
    /** The institution's own list of ignored files gains the lines that this release needs. */
    EXTENDED,
    /** The institution edited or deleted the file, so this release's text goes beside it. */
    KEPT
  }

  public record Change(String path, Treatment treatment) {
    public String beside() {
      return path + "." + Release.VERSION;
    }
  }

  private final Path folder;
  private final Version installed;
  private final EarlierTexts earlier = new EarlierTexts();
  private final List<Change> changes = new ArrayList<>();
  private final SortedMap<String, byte[]> writes = new TreeMap<>();

  /** Works out the changes, and writes nothing. */
  public static Upgrade of(Path folder) {
    return new Upgrade(folder, Toolkit.files());
  }

  Upgrade(Path folder, Map<String, byte[]> tools) {
    this.folder = folder;
    Path jar = folder.resolve(Toolkit.JAR);
    installed = releaseOf(jar);
    if (installed.compareTo(Version.parse(Release.VERSION)) > 0) {
      throw new BadInputException(
          jar.toString(),
          "expected release " + Release.VERSION + " or an earlier one, found " + installed);
    }
    SortedMap<String, byte[]> wanted = new TreeMap<>(tools);
    if (!WitnessRepository.isAt(folder)) {
      Repository.institutionsTexts()
          .forEach((path, text) -> wanted.put(path, text.getBytes(UTF_8)));
    }
    if (!Files.exists(folder.resolve(Repository.WORKFLOW))) {
      wanted.remove(Repository.WAKING_WORKFLOW);
    }
    wanted.forEach(this::plan);
  }

  public List<Change> changes() {
    return List.copyOf(changes);
  }

  public void write() {
    new FileBatch(folder).write(writes);
  }

  private void plan(String path, byte[] content) {
    Path file = folder.resolve(path);
    if (Repository.holds(file, content)) {
      return;
    }
    if (!Files.exists(file)) {
      // No workflow can run without its launcher, so a missing one always comes back.
      boolean deleted = earlier.hadFile(installed, path) && !path.equals(Toolkit.LAUNCHER);
      note(path, deleted ? Treatment.KEPT : Treatment.ADDED, content);
      return;
    }
    // Latin-1 keeps every byte, whatever encoding the institution's editor chose.
    String own = new String(InputFiles.read(file, Toolkit.MOST_FILE_BYTES), ISO_8859_1);
    if (path.equals(Toolkit.JAR) || earlier.isUnedited(path, own)) {
      note(path, Treatment.REPLACED, content);
    } else if (path.equals(Repository.IGNORED)) {
      extend(own, new String(content, ISO_8859_1));
    } else {
      note(path, Treatment.KEPT, content);
    }
  }

  /** Never adds the line that ignores everything: that would hide the institution's other files. */
  private void extend(String own, String ours) {
    List<String> present = own.lines().map(String::strip).toList();
    List<String> missing =
        ours.lines()
            .filter(line -> !line.startsWith("#") && !line.equals("/*") && !present.contains(line))
            .toList();
    if (!missing.isEmpty()) {
      String text = own + (own.endsWith("\n") ? "" : "\n") + String.join("\n", missing) + "\n";
      note(Repository.IGNORED, Treatment.EXTENDED, text.getBytes(ISO_8859_1));
    }
  }

  private void note(String path, Treatment treatment, byte[] content) {
    Change change = new Change(path, treatment);
    changes.add(change);
    if (treatment != Treatment.KEPT) {
      writes.put(path, content);
    } else if (!Files.exists(folder.resolve(change.beside()))) {
      // A copy from an earlier run may hold the edits that someone is carrying over.
      writes.put(change.beside(), content);
    }
  }

  private static Version releaseOf(Path jar) {
    if (!Files.isRegularFile(jar)) {
      throw new BadInputException(
          jar.toString(),
          "expected the jar of an institution's repository, found no such file; name the folder"
              + " that init made");
    }
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      ZipEntry entry = zip.getEntry(VERSION_IN_JAR);
      if (entry == null) {
        throw new BadInputException(jar.toString(), "expected Rosterbook's jar, found another");
      }
      try (InputStream in = zip.getInputStream(entry)) {
        return Version.parse(new String(in.readNBytes(MOST_VERSION_BYTES), UTF_8).strip());
      }
    } catch (IOException | IllegalArgumentException damaged) {
      // A jar that a full disk cut short is no release, and is best replaced.
      return FIRST_RELEASE;
    }
  }
}
