package org.rosterbook.io;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;

/** The white space of readable JSON, for one tree that Jackson is writing. */
final class JsonLayout extends MinimalPrettyPrinter {
  /** For each open object or list, innermost first: whether it stays on one line. */
  private final Deque<Boolean> onOneLine = new ArrayDeque<>();

  @Override
  public void writeStartObject(JsonGenerator out) throws IOException {
    JsonNode object = (JsonNode) out.currentValue();
    // The items of an outermost list, such as a history's entries, are never rows.
    boolean inInnerList = onOneLine.size() > 2 && out.getOutputContext().getParent().inArray();
    open(out, '{', object.isEmpty() || (inInnerList && isRow(object)));
  }

  @Override
  public void writeStartArray(JsonGenerator out) throws IOException {
    open(out, '[', isFlat((JsonNode) out.currentValue()));
  }

  @Override
  public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(": ");
  }

  @Override
  public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
    writeArrayValueSeparator(out);
  }

  @Override
  public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
    out.writeRaw(onOneLine.getFirst() ? ", " : "," + newLine());
  }

  @Override
  public void writeEndObject(JsonGenerator out, int fields) throws IOException {
    out.writeRaw(onOneLine.pop() ? "}" : newLine() + "}");
  }

  @Override
  public void writeEndArray(JsonGenerator out, int items) throws IOException {
    out.writeRaw(onOneLine.pop() ? "]" : newLine() + "]");
  }

  private void open(JsonGenerator out, char bracket, boolean small) throws IOException {
    onOneLine.push(small || Boolean.TRUE.equals(onOneLine.peek()));
    out.writeRaw(bracket + (onOneLine.getFirst() ? "" : newLine()));
  }

  private String newLine() {
    return "\n" + "  ".repeat(onOneLine.size());
  }

  private static boolean isRow(JsonNode object) {
    for (JsonNode value : object) {
      if (!isFlat(value)) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFlat(JsonNode node) {
    for (JsonNode value : node) {
      if (value.isContainerNode()) {
        return false;
      }
    }
    return true;
  }
}
