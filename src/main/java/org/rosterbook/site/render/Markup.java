package org.rosterbook.site.render;

import java.util.List;
import org.unbescape.html.HtmlEscape;

/** The markup that repeats too often for a template: a table's rows and a chart's marks. */
final class Markup {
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

  static String marks(List<?> marks) {
    StringBuilder out = new StringBuilder(marks.size() * 64);
    for (Object each : marks) {
      Mark mark = (Mark) each;
      out.append('<').append(mark.element());
      attribute(out, "class", mark.style());
      out.append(' ').append(mark.geometry());
      if (mark.text().isEmpty()) {
        out.append("/>");
      } else {
        escape(out.append('>'), mark.text()).append("</").append(mark.element()).append('>');
      }
    }
    return out.toString();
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
