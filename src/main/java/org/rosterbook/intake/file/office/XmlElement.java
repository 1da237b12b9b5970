package org.rosterbook.intake.file.office;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * An element of an office file, known by its local name. Namespaces are left out, since they are
 * all that tells Strict Office Open XML from the usual kind. A piece of text is a nameless child.
 */
record XmlElement(
    String name, Map<String, String> attributes, List<XmlElement> children, String text) {
  /** Stands for an element that is absent, so that a path can be followed without checks. */
  static final XmlElement NONE = new XmlElement("", Map.of(), List.of(), "");

  boolean is(String wanted) {
    return name.equals(wanted);
  }

  boolean exists() {
    return !name.isEmpty();
  }

  XmlElement or(XmlElement otherwise) {
    return exists() ? this : otherwise;
  }

  /** The attribute's value; empty if there is none. */
  String attribute(String wanted) {
    return attributes.getOrDefault(wanted, "");
  }

  int number(String attribute, int otherwise) {
    return attribute(attribute).isEmpty() ? otherwise : Integer.parseInt(attribute(attribute));
  }

  boolean flag(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  /** Whether a switch such as {@code <strike/>} is present and not turned off. */
  boolean isOn() {
    return exists() && !List.of("0", "false", "off").contains(attribute("val"));
  }

  XmlElement child(String wanted) {
    for (XmlElement child : children) {
      if (child.is(wanted)) {
        return child;
      }
    }
    return NONE;
  }

  List<XmlElement> children(String wanted) {
    return children.stream().filter(child -> child.is(wanted)).toList();
  }

  /** The outermost elements of these names, however they are wrapped or grouped. */
  List<XmlElement> find(String... names) {
    List<XmlElement> found = new ArrayList<>();
    collect(List.of(names), found);
    return found;
  }

  /** The text that stands directly in this element. */
  String ownText() {
    StringBuilder joined = new StringBuilder();
    children.forEach(child -> joined.append(child.text));
    return joined.toString();
  }

  private void collect(List<String> names, List<XmlElement> found) {
    for (XmlElement child : children) {
      if (names.contains(child.name)) {
        found.add(child);
      } else {
        child.collect(names, found);
      }
    }
  }
}
