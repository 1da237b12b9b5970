package org.rosterbook.history.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.rosterbook.io.Problems;
import org.rosterbook.io.Text;
import org.rosterbook.rounding.Shares;
import org.rosterbook.seed.Sha256;

/**
 * A place in a JSON tree, read strictly. A value of the wrong form is noted as a problem and gives
 * a placeholder, so that one pass finds every problem.
 */
final class Field {
  private static final Pattern DEPARTMENT_ID = Pattern.compile("[a-z0-9][a-z0-9-]{0,63}");
  private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");

  private final @Nullable Field parent;

  /** A key, an index, or at the root the description of the place. */
  private final Object name;

  private final JsonNode value;
  private final Problems problems;
  private final List<String> keysRead = new ArrayList<>();

  Field(String place, JsonNode value, Problems problems) {
    this(null, place, value, problems);
  }

  private Field(@Nullable Field parent, Object name, JsonNode value, Problems problems) {
    this.parent = parent;
    this.name = name;
    this.value = value;
    this.problems = problems;
  }

  /** The same value, as the root of the places that its problems name. */
  Field rootedAt(String place) {
    return new Field(null, place, value, problems);
  }

  Field get(String key) {
    keysRead.add(key);
    return new Field(this, key, value.path(key), problems);
  }

  JsonNode value() {
    return value;
  }

  boolean isPresent() {
    return !value.isMissingNode();
  }

  /** Reads an object, and refuses each field that the reader did not ask for. */
  <T> T object(Function<Field, T> reader) {
    if (!value.isObject()) {
      expected("an object");
      return reader.apply(new Field("", MissingNode.getInstance(), new Problems()));
    }
    T read = reader.apply(this);
    for (Map.Entry<String, JsonNode> field : value.properties()) {
      String key = field.getKey();
      if (!keysRead.contains(key)) {
        refuse(
            "expected only "
                + String.join(", ", keysRead)
                + ", found the field "
                + Text.quote(key));
      }
    }
    return read;
  }

  /** What the reader makes of the value, or null if the field is left out. */
  <T> @Nullable T optional(Function<Field, T> reader) {
    return isPresent() ? reader.apply(this) : null;
  }

  <T> @Nullable T optionalObject(Function<Field, T> reader) {
    return isPresent() ? object(reader) : null;
  }

  /** An empty list is spelled by leaving the field out, so a list that is there has an item. */
  <T> List<T> list(int most, Function<Field, T> reader) {
    if (!value.isArray() || value.isEmpty() || value.size() > most) {
      expected("a list of 1 to " + most + " items");
      return List.of();
    }
    List<T> read = new ArrayList<>(value.size());
    for (int index = 0; index < value.size(); index++) {
      read.add(reader.apply(new Field(this, index, value.get(index), problems)));
    }
    return List.copyOf(read);
  }

  <T> List<T> optionalList(int most, Function<Field, T> reader) {
    return isPresent() ? list(most, reader) : List.of();
  }

  <T> List<T> objects(int most, Function<Field, T> reader) {
    return list(most, item -> item.object(reader));
  }

  <T> List<T> optionalObjects(int most, Function<Field, T> reader) {
    return isPresent() ? objects(most, reader) : List.of();
  }

  <T> Map<String, T> optionalMap(Pattern keys, String keysAre, Function<Field, T> reader) {
    if (!isPresent()) {
      return Map.of();
    }
    Map<String, T> read = new TreeMap<>();
    if (value.isObject() && !value.isEmpty()) {
      for (Map.Entry<String, JsonNode> field : value.properties()) {
        String key = field.getKey();
        if (keys.matcher(key).matches()) {
          read.put(key, reader.apply(get(key)));
        } else {
          refuse("expected " + keysAre + " as a key, found " + Text.quote(key));
        }
      }
    } else {
      expected("an object with at least one field");
    }
    return Collections.unmodifiableMap(read);
  }

  String text(int longest) {
    if (value.isTextual()) {
      Text.fault(value.textValue(), longest).ifPresent(this::refuse);
      return value.textValue();
    }
    expected("text");
    return "";
  }

  @Nullable String optionalText(int longest) {
    return isPresent() ? text(longest) : null;
  }

  String matching(Pattern form, String description) {
    if (isText(form)) {
      return value.textValue();
    }
    expected(description);
    return "";
  }

  String oneOf(List<String> allowed) {
    if (value.isTextual() && allowed.contains(value.textValue())) {
      return value.textValue();
    }
    expected("one of " + String.join(", ", allowed));
    return "";
  }

  String category() {
    return matching(Shares.CATEGORY_ID, "a category id");
  }

  String departmentId() {
    return matching(DEPARTMENT_ID, "an id of up to 64 lower-case letters, digits and hyphens");
  }

  String digest() {
    return matching(Sha256.HEX, "64 lower-case hex digits");
  }

  long integer(long least, long most) {
    if (value.isLong() && value.longValue() >= least && value.longValue() <= most) {
      return value.longValue();
    }
    expected("a whole number from " + least + " to " + most);
    return least;
  }

  int count(int least, int most) {
    return (int) integer(least, most);
  }

  /** From 1 up, or 0 if the field is left out. */
  int optionalCount(int most) {
    return isPresent() ? count(1, most) : 0;
  }

  boolean truth() {
    if (!value.isBoolean()) {
      expected("true or false");
    }
    return value.booleanValue();
  }

  LocalDate date() {
    try {
      return LocalDate.parse(isText(DATE) ? value.textValue() : "");
    } catch (DateTimeParseException impossibleDay) {
      expected("a date as YYYY-MM-DD");
      return LocalDate.EPOCH;
    }
  }

  void expected(String what) {
    refuse("expected " + what + ", found " + describe(value));
  }

  void refuse(String message) {
    problems.add(place(), message);
  }

  private boolean isText(Pattern form) {
    return value.isTextual() && form.matcher(value.textValue()).matches();
  }

  private String place() {
    if (parent == null) {
      return name.toString();
    }
    if (name instanceof Integer) {
      return parent.place() + "[" + name + "]";
    }
    return parent.place() + (parent.parent == null ? ", field " : ".") + name;
  }

  static String describe(JsonNode value) {
    return switch (value.getNodeType()) {
      case STRING -> Text.quote(value.textValue());
      case ARRAY -> "a list of " + value.size();
      case OBJECT -> "an object";
      case MISSING -> "nothing";
      case BINARY, BOOLEAN, NULL, NUMBER, POJO -> value.asText();
    };
  }
}
