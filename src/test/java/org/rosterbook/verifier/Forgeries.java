package org.rosterbook.verifier;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.rosterbook.history.History;
import org.rosterbook.testing.Forger;

/** Alters a history's JSON as a forger would, recomputing every later digest. */
final class Forgeries {
  private static final int LONG_LIST = 12;

  private final JsonNode original;
  private final Map<JsonPointer, JsonNode> fields = new LinkedHashMap<>();
  private final Map<String, byte[]> forged = new LinkedHashMap<>();

  private Forgeries(History history) {
    original = Forger.tree(history);
    collect(JsonPointer.empty(), original);
  }

  /** Every small change to each field, list and entry in turn, by its description. */
  static Map<String, byte[]> sweep(History history) {
    Forgeries forgeries = new Forgeries(history);
    forgeries.fields.forEach(forgeries::alter);
    return forgeries.forged;
  }

  static byte[] forge(History history, Consumer<JsonNode> change) {
    JsonNode file = Forger.tree(history);
    change.accept(file);
    return rechain(file, 1);
  }

  /** A null value removes the field. */
  static void put(JsonNode file, JsonPointer path, JsonNode value) {
    JsonNode parent = file.at(path.head());
    JsonPointer last = path.last();
    if (parent instanceof ArrayNode list && value == null) {
      list.remove(last.getMatchingIndex());
    } else if (parent instanceof ArrayNode list) {
      list.set(last.getMatchingIndex(), value);
    } else if (value == null) {
      ((ObjectNode) parent).remove(last.getMatchingProperty());
    } else {
      ((ObjectNode) parent).set(last.getMatchingProperty(), value);
    }
  }

  /** Of a long list, which is a roster, only the two ends are taken. */
  private void collect(JsonPointer path, JsonNode node) {
    node.properties().forEach(each -> visit(path.appendProperty(each.getKey()), each.getValue()));
    for (int index = 0; node.isArray() && index < node.size(); index++) {
      boolean atAnEnd = index == 0 || index == node.size() - 1;
      if (atAnEnd || node.size() <= LONG_LIST || !node.get(index).isTextual()) {
        visit(path.appendIndex(index), node.get(index));
      }
    }
  }

  private void visit(JsonPointer path, JsonNode node) {
    fields.put(path, node);
    collect(path, node);
  }

  private void alter(JsonPointer path, JsonNode node) {
    add(path, "removed", null);
    for (JsonNode value : nearValues(node)) {
      add(path, "set to " + value, value);
    }
    List<JsonNode> peers = peers(path, node);
    peers.stream()
        .filter(JsonNode::isValueNode)
        .limit(2)
        .forEach(peer -> add(path, "set to " + peer, peer));
    for (JsonNode peer : node.isObject() ? peers : List.<JsonNode>of()) {
      if (peer.path("type").equals(node.path("type"))) {
        peer.properties().stream()
            .filter(field -> !node.has(field.getKey()))
            .forEach(field -> add(path.appendProperty(field.getKey()), "added", field.getValue()));
      }
    }
    if (original.at(path.head()) instanceof ArrayNode list) {
      int index = path.last().getMatchingIndex();
      add(path.head(), "with " + index + " twice", list.deepCopy().insert(index, node.deepCopy()));
      if (index > 0) {
        ArrayNode swapped = list.deepCopy();
        add(
            path.head(),
            "with " + index + " early",
            swapped.insert(index - 1, swapped.remove(index)));
      }
    }
  }

  private static List<JsonNode> nearValues(JsonNode node) {
    if (node.isNumber()) {
      return List.of(LongNode.valueOf(node.asLong() + 1), LongNode.valueOf(node.asLong() - 1));
    }
    if (node.isBoolean()) {
      return List.of(BooleanNode.valueOf(!node.asBoolean()));
    }
    if (!node.isTextual()) {
      return List.of();
    }
    String text = node.asText();
    if (text.matches("[0-9]{4}-[0-9]{2}-[0-9]{2}")) {
      return List.of(TextNode.valueOf("2001-01-01"), TextNode.valueOf("2031-01-01"));
    }
    return List.of(TextNode.valueOf((text.startsWith("a") ? "b" : "a") + text.substring(1)));
  }

  /** The other values that fields of this name have, which are the likeliest to be well formed. */
  private List<JsonNode> peers(JsonPointer path, JsonNode node) {
    List<JsonNode> peers = new ArrayList<>();
    fields.forEach(
        (other, value) -> {
          if (name(other).equals(name(path)) && !value.equals(node) && !peers.contains(value)) {
            peers.add(value);
          }
        });
    return node.isNumber() ? List.of() : peers;
  }

  private static String name(JsonPointer path) {
    return path.last().mayMatchElement() ? name(path.head()) + "[]" : path.last().toString();
  }

  private void add(JsonPointer path, String change, JsonNode value) {
    JsonNode file = original.deepCopy();
    put(file, path, value == null ? null : value.deepCopy());
    boolean breaksChain = name(path).equals("/previous");
    int from = breaksChain ? path.head().last().getMatchingIndex() + 1 : 1;
    forged.put(path + " " + change, rechain(file, from));
  }

  private static byte[] rechain(JsonNode file, int from) {
    JsonNode entries = file.path("entries");
    for (int index = from; index < entries.size(); index++) {
      if (entries.get(index) instanceof ObjectNode entry && entry.has("previous")) {
        entry.put("previous", Forger.digest(entries.get(index - 1)));
      }
    }
    return file.toString().getBytes(UTF_8);
  }
}
