package org.rosterbook.site.render;

import java.util.List;
import org.rosterbook.site.render.Figure.Panel;
import org.unbescape.html.HtmlEscape;

/** The markup that repeats too often for a template: a table's rows and a chart's panels. */
final class Markup {
  /** A wider drawing scrolls on a phone, since its labels would shrink past reading. */
  private static final int WIDEST_TO_SHRINK = 360;

  private Markup() {}

  static String rows(List<?> rows) {
    StringBuilder out = new StringBuilder(rows.size() * 256);
    for (Object row : rows) {
      out.append("\n<tr>");
      boolean header = true;
      for (Object cell : (List<?>) row) {
        cell(out, (Cell) cell, header);
        header = false;
      }
      out.append("</tr>");
    }
    return out.toString();
  }

  static String panels(List<?> panels) {
    StringBuilder out = new StringBuilder(panels.size() * 1024);
    for (Object each : panels) {
      Panel panel = (Panel) each;
      out.append(
          panel.width() > WIDEST_TO_SHRINK ? "\n<div class=\"scroll\" tabindex=\"0\">" : "\n<div>");
      if (panel.heading() != null) {
        escape(out.append("<b>"), panel.heading()).append("</b>");
      }
      attribute(out.append("<svg role=\"img\""), "aria-label", panel.alternative());
      out.append(" width=\"").append(panel.width()).append("\" height=\"").append(panel.height());
      out.append("\" viewBox=\"0 0 ")
          .append(panel.width())
          .append(' ')
          .append(panel.height())
          .append("\">");
      panel.marks().forEach(mark -> mark(out, mark));
      out.append("</svg></div>");
    }
    return out.toString();
  }

  private static void mark(StringBuilder out, Mark mark) {
    out.append('<').append(mark.element());
    attribute(out, "class", mark.style());
    out.append(' ').append(mark.geometry());
    if (mark.text().isEmpty()) {
      out.append("/>");
    } else {
      escape(out.append('>'), mark.text()).append("</").append(mark.element()).append('>');
    }
  }

  private static void cell(StringBuilder out, Cell cell, boolean header) {
    out.append(header ? "<th scope=\"row\"" : "<td");
    attribute(out, "class", cell.style());
    out.append('>');
    if (cell.href() == null) {
      escape(out, cell.text());
    } else {
      attribute(out.append("<a"), "href", cell.href());
      escape(out.append('>'), cell.text()).append("</a>");
    }
    if (cell.note() != null) {
      escape(out.append(" <small>"), cell.note()).append("</small>");
    }
    out.append(header ? "</th>" : "</td>");
  }

  private static void attribute(StringBuilder out, String name, String value) {
    if (!value.isEmpty()) {
      escape(out.append(' ').append(name).append("=\""), value).append('"');
    }
  }

  private static StringBuilder escape(StringBuilder out, String text) {
    return out.append(HtmlEscape.escapeHtml4Xml(text));
  }
}
