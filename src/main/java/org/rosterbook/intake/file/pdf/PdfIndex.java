package org.rosterbook.intake.file.pdf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Mends the faults in a PDF's index that lose nothing: bytes before or after the file, and wrong
 * offsets (ISO 32000-1, section 7.5). The library's own repair also passes over objects that are
 * missing, and unpacks streams without limit.
 */
final class PdfIndex {
  private static final String END = "%%EOF";
  private static final Pattern OBJECT = Pattern.compile("(?<!\\d)(\\d{1,9}) (\\d{1,5}) obj\\b");
  private static final Pattern SECTION = Pattern.compile("(?<=\\s)xref(?=\\s)|/Type ?/XRef\\b");

  /** An entry of a table, or the number of the object with which the next entries start. */
  private static final Pattern LINE =
      Pattern.compile("\\G\\s*+(?:(\\d{10}) \\d{5} ([nf])|(\\d{1,9}) \\d{1,9})");

  private PdfIndex() {}

  /** Such a file would open as it was before its last change. */
  static boolean endsInUnfinishedUpdate(byte[] content) {
    String file = new String(content, ISO_8859_1);
    return OBJECT.matcher(file).find(Math.max(file.lastIndexOf("startxref"), 0));
  }

  /** The file with an index that leads to its newest objects, if it still has an index. */
  static Optional<byte[]> mended(byte[] content) {
    String whole = new String(content, ISO_8859_1);
    int start = whole.indexOf("%PDF");
    int end = whole.lastIndexOf("startxref");
    if (start < 0 || end < start) {
      return Optional.empty();
    }
    StringBuilder file = new StringBuilder(whole.substring(start, end));
    List<MatchResult> sections = SECTION.matcher(file.toString()).results().toList();
    // Each revision has one ending. With more endings than sections, the newest may be lost.
    if (sections.size() <= Pattern.compile("startxref").matcher(file).results().count()) {
      return Optional.empty();
    }
    // A linearized file is entered by its first section (annex F).
    boolean linearized = sections.size() == 2 && file.lastIndexOf("/Linearized", 1024) >= 0;
    MatchResult newest = sections.get(linearized ? 0 : sections.size() - 1);
    boolean isTable = newest.group().equals("xref");
    if (isTable && sections.size() == 1) {
      correctOffsets(file, newest.end());
    }
    int offset = isTable ? newest.start() : objectAround(file, newest.start());
    return Optional.of(
        file.append("startxref\n" + offset + "\n" + END + "\n").toString().getBytes(ISO_8859_1));
  }

  private static int objectAround(CharSequence file, int position) {
    Matcher objects = OBJECT.matcher(file).region(0, position);
    return objects.results().mapToInt(MatchResult::start).max().orElse(0);
  }

  /** An object that is missing, or is there twice, gets an offset that the parser refuses. */
  private static void correctOffsets(StringBuilder file, int table) {
    String text = file.toString();
    Map<Integer, Integer> offsets = new HashMap<>();
    for (Matcher object = OBJECT.matcher(text); object.find(); ) {
      offsets.merge(Integer.valueOf(object.group(1)), object.start(), (one, other) -> table);
    }
    int number = 0;
    for (Matcher line = LINE.matcher(text).region(table, text.length()); line.find(); ) {
      if (line.group(3) != null) {
        number = Integer.parseInt(line.group(3));
        continue;
      }
      if (line.group(2).equals("n")) {
        String offset = String.format(Locale.ROOT, "%010d", offsets.getOrDefault(number, table));
        file.replace(line.start(1), line.end(1), offset);
      }
      number++;
    }
  }
}
