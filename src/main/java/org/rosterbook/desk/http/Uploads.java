package org.rosterbook.desk.http;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.rosterbook.io.BadInputException;
import org.rosterbook.io.Limits;
import org.rosterbook.io.Phrase;
import org.rosterbook.io.Text;

/**
 * The files being read. They stay in memory, so none is ever left on the disk. A form refers to one
 * by a ticket, which is a number, a slash and the file's name.
 */
public final class Uploads {
  private static final long MOST_BYTES = 3L * Limits.TABLE_BYTES;
  private static final int MOST_FILES = 2 * Limits.PARTIES;

  /**
   * A file's bytes, and what a form needs to show it again.
   *
   * @param rows the cells that were typed, with the headings first; none for any other file
   * @param pasted the text that was pasted; empty for any other file
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared or changed.
  public record Held(byte[] content, List<List<String>> rows, String pasted) {}

  private final Map<String, Held> held = new LinkedHashMap<>();
  private final Set<String> recorded = new HashSet<>();
  private long issued;

  public String add(String sentName, byte[] content) {
    return add(sentName, new Held(content, List.of(), ""));
  }

  /** Holds a file and gives its ticket. The oldest files make room for it. */
  public synchronized String add(String sentName, Held file) {
    String ticket = ++issued + "/" + nameIn(sentName);
    held.put(ticket, file);
    while (held.size() > MOST_FILES
        || held.values().stream().mapToLong(each -> each.content().length).sum() > MOST_BYTES) {
      held.remove(held.keySet().iterator().next());
    }
    return ticket;
  }

  public synchronized byte[] content(String ticket) {
    if (recorded.contains(ticket)) {
      throw new Refusal(Refusal.Reason.RECORDED);
    }
    return find(ticket)
        .orElseThrow(
            () -> new BadInputException(nameIn(ticket), Phrase.message("desk.file.forgotten")))
        .content();
  }

  public synchronized Optional<Held> find(String ticket) {
    return Optional.ofNullable(held.get(ticket));
  }

  /** Drops a file that is now recorded. A page that still refers to it is told so. */
  public synchronized void forget(String ticket) {
    recorded.add(ticket);
    held.remove(ticket);
  }

  /** A file's name, without its folders and without anything that could steer a terminal. */
  public static String nameIn(String sent) {
    String name = sent.substring(Math.max(sent.lastIndexOf('/'), sent.lastIndexOf('\\')) + 1);
    boolean printable =
        Text.fault(Text.tidy(name), 255).isEmpty() && !name.matches("(?s).*\\p{Cc}.*");
    return printable ? name : "file";
  }
}
