package org.rosterbook.history;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes trees of maps, lists, strings, numbers and booleans as JSON. */
public final class JsonText {
  private final StringBuilder out = new StringBuilder();
  private final boolean canonical;

  private JsonText(boolean canonical) {
    this.canonical = canonical;
  }

  /** RFC 8785, for what a history may hold: integers, and text without control characters. */
  static String canonical(Object tree) {
    return new JsonText(true).value(tree, 0, true).out.toString();
  }

  /** A field a line, but a table's row on one line, so that a diff reads like a table. */
  public static String readable(Object tree) {
    return new JsonText(false).value(tree, 0, false).out.append('\n').toString();
  }

  private JsonText value(Object value, int depth, boolean oneLine) {
    if (value instanceof String text) {
      out.append('"');
      JsonStringEncoder.getInstance().quoteAsString(text, out);
      out.append('"');
    } else if (value instanceof Map<?, ?> fields) {
      object(canonical ? new TreeMap<>(fields) : fields, depth, oneLine || fields.isEmpty());
    } else if (value instanceof List<?> items) {
      array(items, depth, oneLine || isFlat(items));
    } else {
      out.append(value);
    }
    return this;
  }

  private void object(Map<?, ?> fields, int depth, boolean oneLine) {
    out.append('{');
    boolean first = true;
    for (Map.Entry<?, ?> field : fields.entrySet()) {
      separate(first, depth + 1, oneLine);
      value(field.getKey(), 0, true).out.append(canonical ? ":" : ": ");
      value(field.getValue(), depth + 1, oneLine);
      first = false;
    }
    separate(true, depth, oneLine);
    out.append('}');
  }

  private void array(List<?> items, int depth, boolean oneLine) {
    out.append('[');
    for (int index = 0; index < items.size(); index++) {
      Object item = items.get(index);
      separate(index == 0, depth + 1, oneLine);
      value(item, depth + 1, oneLine || (depth > 1 && isRow(item)));
    }
    separate(true, depth, oneLine);
    out.append(']');
  }

  private void separate(boolean first, int depth, boolean oneLine) {
    out.append(first ? "" : ",");
    if (!oneLine) {
      out.append('\n').append("  ".repeat(depth));
    } else if (!first && !canonical) {
      out.append(' ');
    }
  }

  private static boolean isRow(Object item) {
    if (!(item instanceof Map<?, ?> fields)) {
      return false;
    }
    for (Object value : fields.values()) {
      if ((value instanceof List<?> items && !isFlat(items))
          || (value instanceof Map<?, ?> inner && !isFlat(inner.values()))) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFlat(Collection<?> values) {
    for (Object value : values) {
      if (value instanceof Map || value instanceof List) {
        return false;
      }
    }
    return true;
  }
}
