package org.rosterbook.intake.file.office;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.rosterbook.io.Limits;

/** Parses the XML in an archive within the limits. No entity is expanded, and none is fetched. */
final class XmlParts {
  /** LibreOffice repeats some attributes here, under the same local names and with other values. */
  private static final String EXTENSIONS = "urn:org:documentfoundation:names:experimental";

  /** A cell of a Word table, of an .ods sheet or of an .xlsx sheet, and a shared string. */
  private static final Set<String> CELLS = Set.of("tc", "table-cell", "c", "si");

  /** Pictures that stand in the XML itself, as long text. */
  private static final Set<String> PICTURES = Set.of("binary-data", "binData");

  private static final int NO_CELL = -1;

  private final OfficeArchive archive;
  private int elements;
  private long characters;

  XmlParts(OfficeArchive archive) {
    this.archive = archive;
  }

  String source() {
    return archive.source();
  }

  boolean has(String part) {
    return archive.has(part);
  }

  /** The root of a part, or {@link XmlElement#NONE} if the archive has no such part. */
  XmlElement optional(String part) throws IOException {
    return archive.has(part) ? required(part) : XmlElement.NONE;
  }

  XmlElement required(String part) throws IOException {
    List<XmlElement> roots = new ArrayList<>();
    forEach(part, name -> true, roots::add);
    return roots.get(0);
  }

  /** Hands over the wanted elements one by one, so that a large part is never held whole. */
  void forEach(String part, Predicate<String> wanted, Consumer<XmlElement> visit)
      throws IOException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    try {
      // Given bytes, the parser would print its own complaint about a bad one.
      XMLStreamReader xml = factory.createXMLStreamReader(archive.text(part));
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT && wanted.test(xml.getLocalName())) {
          elements = 0;
          visit.accept(element(xml, 1, NO_CELL));
        }
      }
    } catch (XMLStreamException malformed) {
      throw new IOException(malformed);
    }
  }

  /**
   * The parts that a part refers to: for each relationship, under its id and under the last word of
   * its type, such as {@code styles}. The empty name stands for the archive itself.
   */
  Map<String, String> related(String part) throws IOException {
    int name = part.lastIndexOf('/') + 1;
    String folder = part.substring(0, name);
    Map<String, String> parts = new HashMap<>();
    for (XmlElement link :
        optional(folder + "_rels/" + part.substring(name) + ".rels").children("Relationship")) {
      String target = link.attribute("Target");
      String path = target.startsWith("/") ? target.substring(1) : folder + target;
      String type = link.attribute("Type");
      parts.put(link.attribute("Id"), path);
      parts.putIfAbsent(type.substring(type.lastIndexOf('/') + 1), path);
    }
    return parts;
  }

  /**
   * @param outerCellStart the count of characters at which the cell that holds this element began
   */
  private XmlElement element(XMLStreamReader xml, int depth, long outerCellStart)
      throws XMLStreamException {
    Limits.require(depth, Limits.DOCUMENT_NESTING, "levels of nesting", archive.source());
    Limits.require(++elements, Limits.DOCUMENT_ELEMENTS, "XML elements", archive.source());
    String name = xml.getLocalName();
    Map<String, String> attributes = new HashMap<>();
    for (int at = 0; at < xml.getAttributeCount(); at++) {
      if (!Objects.requireNonNullElse(xml.getAttributeNamespace(at), "").startsWith(EXTENSIONS)) {
        attributes.put(xml.getAttributeLocalName(at), xml.getAttributeValue(at));
      }
    }
    List<XmlElement> children = new ArrayList<>();
    boolean beginsCell = CELLS.contains(name) || (name.equals("p") && outerCellStart == NO_CELL);
    long cellStart = beginsCell ? characters : outerCellStart;
    StringBuilder text = new StringBuilder();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        endText(text, children);
        children.add(element(xml, depth + 1, cellStart));
      } else if (xml.isCharacters() && !PICTURES.contains(name)) {
        // The parser gives a long text in pieces, so it is refused before it is whole.
        characters += xml.getTextLength();
        long inCell = cellStart == NO_CELL ? text.length() : characters - cellStart;
        Limits.require(
            inCell, Limits.CELL_CHARACTERS, "characters in a cell or a paragraph", source());
        text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
      }
    }
    endText(text, children);
    // The cells of an inner table do not count towards the cell that holds it.
    characters = beginsCell ? cellStart : characters;
    return new XmlElement(name, Map.copyOf(attributes), List.copyOf(children), "");
  }

  private static void endText(StringBuilder text, List<XmlElement> children) {
    if (!text.isEmpty()) {
      children.add(new XmlElement("", Map.of(), List.of(), text.toString()));
      text.setLength(0);
    }
  }
}
