package org.rosterbook.history;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Builds a JSON object whose fields keep their order, and in which an absent value is no field. */
public final class JsonObject {
  private final Map<String, Object> fields = new LinkedHashMap<>();

  public JsonObject put(String key, @Nullable Object value) {
    if (value != null) {
      fields.put(key, value instanceof JsonObject object ? object.fields : value);
    }
    return this;
  }

  public <T> JsonObject putAll(String key, List<T> items, Function<T, JsonObject> form) {
    return put(key, items.stream().map(item -> form.apply(item).fields).toList());
  }

  <T> JsonObject putUnlessEmpty(String key, List<T> items, Function<T, JsonObject> form) {
    return items.isEmpty() ? this : putAll(key, items, form);
  }

  public Map<String, Object> map() {
    return fields;
  }
}
