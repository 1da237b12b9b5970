package org.rosterbook.site.theme;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.thymeleaf.util.IWritableCharSequence;

/**
 * What a template wrote. Most of a large page is cells that {@link CellsDialect} has already
 * encoded. They stay bytes all the way to the file, so that nothing scans or encodes them again.
 */
public final class Html implements IWritableCharSequence {
  /**
   * New markup for the characters of {@link #withoutCells} from {@code start} up to {@code end}.
   */
  public record Edit(int start, int end, String markup) {}

  /** The markup before each run of cells, and last the markup after them all. */
  private final List<String> texts;

  private final List<byte[]> cells;

  private Html(List<String> texts, List<byte[]> cells) {
    this.texts = texts;
    this.cells = cells;
  }

  public static Html of(String text) {
    return new Html(List.of(text), List.of());
  }

  static Html ofCells(List<byte[]> encoded) {
    return new Html(List.of("", ""), List.of(join(encoded)));
  }

  /** The markup outside the cells. */
  public String withoutCells() {
    return String.join("", texts);
  }

  /** Makes the edits, which do not overlap, and keeps every cell. */
  public Html edited(List<Edit> edits) {
    List<Edit> lastFirst =
        edits.stream().sorted(Comparator.comparingInt(Edit::start).reversed()).toList();
    List<String> changed = new ArrayList<>();
    int offset = 0;
    for (String text : texts) {
      int end = offset + text.length();
      StringBuilder edited = new StringBuilder(text);
      for (Edit edit : lastFirst) {
        if (edit.start() < end && edit.end() >= offset) {
          // An edit that reaches across cells puts its markup before them.
          String markup = edit.start() >= offset ? edit.markup() : "";
          edited.replace(
              Math.max(edit.start(), offset) - offset, Math.min(edit.end(), end) - offset, markup);
        }
      }
      changed.add(edited.toString());
      offset = end;
    }
    return new Html(changed, cells);
  }

  /** All of it, in UTF-8. */
  public byte[] bytes() {
    List<byte[]> pieces = new ArrayList<>(List.of(texts.get(0).getBytes(UTF_8)));
    for (int run = 0; run < cells.size(); run++) {
      pieces.add(cells.get(run));
      pieces.add(texts.get(run + 1).getBytes(UTF_8));
    }
    return join(pieces);
  }

  @Override
  public void write(Writer writer) throws IOException {
    if (writer instanceof Collector collector) {
      collector.add(this);
    } else {
      writer.write(toString());
    }
  }

  @Override
  public String toString() {
    return cells.isEmpty() ? texts.get(0) : new String(bytes(), UTF_8);
  }

  @Override
  public int length() {
    return toString().length();
  }

  @Override
  public char charAt(int index) {
    return toString().charAt(index);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return toString().substring(start, end);
  }

  private static byte[] join(List<byte[]> pieces) {
    int length = 0;
    for (byte[] piece : pieces) {
      length = Math.addExact(length, piece.length);
    }
    byte[] whole = new byte[length];
    int at = 0;
    for (byte[] piece : pieces) {
      System.arraycopy(piece, 0, whole, at, piece.length);
      at += piece.length;
    }
    return whole;
  }

  /** The writer that Thymeleaf is given. */
  static final class Collector extends Writer {
    private final List<String> texts = new ArrayList<>();
    private final List<byte[]> cells = new ArrayList<>();
    private final StringBuilder text = new StringBuilder();

    Html finish() {
      texts.add(text.toString());
      return new Html(texts, cells);
    }

    private void add(Html html) {
      text.append(html.texts.get(0));
      for (int run = 0; run < html.cells.size(); run++) {
        texts.add(text.toString());
        cells.add(html.cells.get(run));
        text.setLength(0);
        text.append(html.texts.get(run + 1));
      }
    }

    @Override
    public void write(int letter) {
      text.append((char) letter);
    }

    @Override
    public void write(String letters) {
      text.append(letters);
    }

    @Override
    public void write(char[] letters, int offset, int length) {
      text.append(letters, offset, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
  }
}
