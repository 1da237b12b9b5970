package org.rosterbook.register;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.rosterbook.history.ChainedEntry;
import org.rosterbook.history.Entry;
import org.rosterbook.history.History;
import org.rosterbook.io.InputFiles;
import org.rosterbook.io.Limits;
import org.rosterbook.io.OutputFiles;

/**
 * What the office knows of its entries that the history does not say. It is kept beside the
 * history, as a line for each mark and digest, and is never published.
 */
public final class Marks {
  public static final String NAME = ".history.marks";

  private static final String HANDED_OUT = "handed-out ";
  private static final String JOINED = "joined ";

  private final Path file;
  private final Set<String> lines = new LinkedHashSet<>();

  public Marks(Path folder) {
    file = folder.resolve(NAME);
    if (Files.exists(file)) {
      new String(InputFiles.read(file, Limits.HISTORY_BYTES), UTF_8).lines().forEach(lines::add);
    }
  }

  /** Notes that these entries have left the office to be published, so none may be undone. */
  public void handOut(History history) {
    add(HANDED_OUT, history.entries());
  }

  /** Takes over the marks in another folder's file, as far as they are on this history. */
  public void adopt(byte[] otherFile, History history) {
    Set<String> others = new String(otherFile, UTF_8).lines().collect(Collectors.toSet());
    for (String mark : List.of(HANDED_OUT, JOINED)) {
      add(
          mark,
          history.entries().stream()
              .filter(each -> others.contains(mark + each.digest()))
              .toList());
    }
  }

  /** How many entries were handed out that this history lacks, since a copy took their place. */
  public int handedOutButMissingFrom(History history) {
    return missingFrom(history).size();
  }

  /** For when a site without those entries has been handed out too. */
  public void forgetMissingFrom(History history) {
    if (lines.removeAll(missingFrom(history))) {
      save();
    }
  }

  private Set<String> missingFrom(History history) {
    Set<String> missing = new HashSet<>(lines);
    missing.removeIf(line -> !line.startsWith(HANDED_OUT));
    history.entries().forEach(entry -> missing.remove(HANDED_OUT + entry.digest()));
    return missing;
  }

  public boolean isHandedOut(ChainedEntry<?> entry) {
    return lines.contains(HANDED_OUT + entry.digest());
  }

  /** Notes that one command appends the entries from this number on. */
  void joinFrom(int first, History history) {
    List<ChainedEntry<?>> step = history.entries().subList(first - 1, history.entries().size());
    // An entry that was undone can come back with the same digest, as a step of its own.
    if (!step.isEmpty() && lines.remove(JOINED + step.get(0).digest())) {
      save();
    }
    add(JOINED, step.stream().skip(1).filter(each -> !isJoined(each)).toList());
  }

  /** Whether the command that appended this entry also appended the entry before it. */
  boolean isJoined(ChainedEntry<?> entry) {
    return (entry.entry() instanceof Entry.Result result && result.revealed() == null)
        || lines.contains(JOINED + entry.digest());
  }

  private void add(String mark, List<ChainedEntry<?>> entries) {
    if (lines.addAll(entries.stream().map(each -> mark + each.digest()).toList())) {
      save();
    }
  }

  private void save() {
    OutputFiles.write(file, (String.join("\n", lines) + "\n").getBytes(UTF_8));
  }
}
