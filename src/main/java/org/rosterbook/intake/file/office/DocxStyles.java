package org.rosterbook.intake.file.office;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.rosterbook.intake.file.found.TextStyle;
import org.rosterbook.io.Limits;

/** The formats of a Word document's text, with what they inherit from named styles. */
final class DocxStyles {
  /** Word raises text by half points; less than two points is only a nudge. */
  private static final Pattern RAISED_BY = Pattern.compile("[4-9]|[1-9]\\d++");

  private final Map<String, XmlElement> styles = new HashMap<>();
  private final Map<List<String>, XmlElement> inherited = new HashMap<>();

  DocxStyles(XmlElement part) {
    part.children("style").forEach(style -> styles.put(style.attribute("styleId"), style));
  }

  /** The style of a run, given its own properties and the name of its paragraph's style. */
  TextStyle ofRun(XmlElement properties, String paragraphStyle) {
    Function<String, XmlElement> property =
        name ->
            properties
                .child(name)
                .or(inherited(properties.child("rStyle").attribute("val"), "rPr", name))
                .or(inherited(paragraphStyle, "rPr", name));
    TextStyle.Position position =
        RAISED_BY.matcher(property.apply("position").attribute("val")).matches()
            ? TextStyle.Position.RAISED
            : TextStyle.Position.named(property.apply("vertAlign").attribute("val"));
    return new TextStyle(
        position,
        Stream.of("vanish", "strike", "dstrike").map(property).anyMatch(XmlElement::isOn));
  }

  /** The list that a paragraph with these properties belongs to, if any. */
  XmlElement listOf(XmlElement properties) {
    String style = properties.child("pStyle").attribute("val");
    return properties.child("numPr").or(inherited(style, "pPr", "numPr"));
  }

  private XmlElement inherited(String styleId, String group, String name) {
    return inherited.computeIfAbsent(
        List.of(styleId, group, name), unused -> lookUp(styleId, group, name));
  }

  /** The bound ends a circle of styles that are based on each other. */
  private XmlElement lookUp(String styleId, String group, String name) {
    XmlElement style = styles.get(styleId);
    for (int depth = 0; style != null && depth < Limits.DOCUMENT_NESTING; depth++) {
      if (style.child(group).child(name).exists()) {
        return style.child(group).child(name);
      }
      style = styles.get(style.child("basedOn").attribute("val"));
    }
    return XmlElement.NONE;
  }
}
