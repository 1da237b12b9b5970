package org.rosterbook.site.render;

import java.util.List;
import org.rosterbook.site.render.Figure.Panel;
import org.rosterbook.site.render.Grid.Column;

/** The markup that repeats too often for a template: a table's rows and a chart's panels. */
final class Markup {
  /** A wider drawing scrolls on a phone, since its labels would shrink past reading. */
  private static final int WIDEST_TO_SHRINK = 360;

  private Markup() {}

  static void columns(List<?> columns, Output out) {
    for (Object each : columns) {
      Column column = (Column) each;
      out.raw(column.numeric() ? "<th scope=\"col\">" : "<th scope=\"col\" class=\"text\">")
          .text(column.text())
          .raw("</th>");
    }
  }

  static void rows(List<?> rows, Output out) {
    for (Object row : rows) {
      boolean header = true;
      for (Object cell : (List<?>) row) {
        cell(out, (Cell) cell, header);
        header = false;
      }
      out.raw("</tr>");
    }
  }

  static void panels(List<?> panels, Output out) {
    for (Object each : panels) {
      Panel panel = (Panel) each;
      out.raw(
          panel.width() > WIDEST_TO_SHRINK ? "\n<div class=\"scroll\" tabindex=\"0\">" : "\n<div>");
      if (panel.heading() != null) {
        out.raw("<b>").text(panel.heading()).raw("</b>");
      }
      out.raw("<svg role=\"img\" aria-label=\"").text(panel.alternative());
      out.raw("\" width=\"").raw(panel.width()).raw("\" height=\"").raw(panel.height());
      out.raw("\" viewBox=\"0 0 ").raw(panel.width()).raw(" ").raw(panel.height()).raw("\">");
      for (Mark mark : panel.marks()) {
        out.raw(mark.start());
        if (mark.text() != null) {
          out.text(mark.text()).raw("</text>");
        }
      }
      out.raw("</svg></div>");
    }
  }

  private static void cell(Output out, Cell cell, boolean header) {
    if (cell.style().isEmpty()) {
      out.raw(header ? "\n<tr><th scope=\"row\">" : "<td>");
    } else {
      out.raw(header ? "\n<tr><th scope=\"row\" class=\"" : "<td class=\"")
          .text(cell.style())
          .raw("\">");
    }
    if (cell.href() == null) {
      out.text(cell.text());
    } else {
      out.raw("<a href=\"").text(cell.href()).raw("\">").text(cell.text()).raw("</a>");
    }
    if (cell.note() != null) {
      out.raw(" <small>").text(cell.note()).raw("</small>");
    }
    out.raw(header ? "</th>" : "</td>");
  }
}
