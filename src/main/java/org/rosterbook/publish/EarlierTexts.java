package org.rosterbook.publish;

import java.lang.module.ModuleDescriptor.Version;
import java.util.List;
import org.rosterbook.seed.Sha256;

/** The texts that earlier releases wrote into a repository, known by their digests. */
final class EarlierTexts {
  private record ReleasedText(Version release, String digest, String path) {}

  private final List<ReleasedText> texts =
      Release.resource("earlier.txt")
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> line.split(" ", -1))
          .map(words -> new ReleasedText(Version.parse(words[0]), words[1], words[2]))
          .toList();

  /** Other line ends alone are no edit. */
  boolean isUnedited(String path, String text) {
    String digest = Sha256.of(text.replace("\r\n", "\n"));
    return texts.stream().anyMatch(each -> each.path.equals(path) && each.digest.equals(digest));
  }

  /** Whether that release, or one before it, wrote such a file. */
  boolean hadFile(Version release, String path) {
    return texts.stream()
        .anyMatch(each -> each.path.equals(path) && each.release.compareTo(release) <= 0);
  }
}
