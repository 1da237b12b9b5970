package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rosterbook.audit.Cycle;
import org.rosterbook.audit.Offer;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.context.SiteContext;
import org.rosterbook.site.download.Csv;
import org.rosterbook.site.theme.Messages;

/**
 * The office's two papers as files for a spreadsheet, with the figures and the words of their
 * pages. A cycle's id is written as "Cycle 2031-01", because a spreadsheet would take the id alone
 * for a date.
 */
public final class Spreadsheets {
  private Spreadsheets() {}

  /** The way to make each file, by path. Each lies beside its page, in every language. */
  public static Map<String, Supplier<byte[]>> files(SiteContext site) {
    Map<Route, Function<PageContext, List<List<?>>>> papers = new LinkedHashMap<>();
    for (Cycle cycle : site.completedCycles()) {
      papers.put(Route.cycle(cycle.number()), context -> advertisement(context, cycle));
    }
    site.registers.forEach(
        (cadre, route) -> papers.put(route, context -> register(context, cadre)));
    Map<String, Supplier<byte[]>> files = new LinkedHashMap<>();
    for (Messages messages : site.languages) {
      papers.forEach(
          (route, rows) ->
              files.put(
                  messages.folder() + route.spreadsheet(),
                  () -> Csv.forSpreadsheet(rows.apply(new PageContext(site, messages, route)))));
    }
    return files;
  }

  /** A row for each department and kind of post. A cadre's last row is the sum of its others. */
  private static List<List<?>> advertisement(PageContext context, Cycle cycle) {
    Messages messages = context.messages;
    List<String> categories =
        cycle.offers().stream().flatMap(offer -> offer.categories().stream()).distinct().toList();
    List<List<?>> rows = new ArrayList<>();
    rows.add(
        joined(
            List.of(
                messages.say("column.cycle"),
                messages.say("column.cadre"),
                messages.say("column.department"),
                messages.say("column.kind")),
            categories,
            List.of(
                messages.say("kind.pwbd-extra"),
                messages.say("column.total"),
                messages.say("kind.pwbd-inside"))));
    String title = messages.say("cycle.title", cycle.id());
    for (Offer offer : cycle.offers()) {
      String cadre = context.cadre(offer.cadre());
      BiConsumer<String, Offer.Line> addRow =
          (kind, line) -> {
            String id = line.department();
            String department =
                id.isEmpty() ? messages.say("all-departments") : context.department(id).text();
            rows.add(
                joined(
                    List.of(title, cadre, department, kind),
                    categories.stream()
                        .map(
                            each ->
                                line.posts().isEmpty() ? "" : OpenPosts.count(offer, line, each))
                        .toList(),
                    List.of(line.pwbdExtra(), line.total(), line.pwbdInside())));
          };
      OfferTable.byKind(context, cycle, offer)
          .forEach((kind, lines) -> lines.forEach(line -> addRow.accept(kind, line)));
      addRow.accept(messages.say("offer.all"), offer.total());
    }
    return rows;
  }

  /** Year after year, as the page has them. */
  private static List<List<?>> register(PageContext context, String cadre) {
    Messages messages = context.messages;
    RegisterPage page = RegisterPage.of(context, cadre);
    List<List<?>> rows = new ArrayList<>();
    rows.add(List.of(messages.say("register.title", page.cadre()), context.institution()));
    List<String> yearHeading = List.of(messages.say("column.year"));
    for (RegisterPage.Year year : page.years()) {
      if (!year.points().isEmpty()) {
        rows.add(List.of());
        rows.add(joined(yearHeading, List.of(messages.say("column.point")), page.pointColumns()));
        year.points()
            .forEach(row -> rows.add(joined(List.of(year.name(), row.heading()), row.cells())));
      }
      rows.add(List.of());
      rows.add(
          joined(
              yearHeading,
              List.of(messages.say("column.posts")),
              year.categories(),
              List.of(messages.say("column.total"))));
      year.account()
          .forEach(row -> rows.add(joined(List.of(year.name(), row.heading()), row.cells())));
      page.signatories().forEach(signatory -> rows.add(List.of(year.name(), signatory)));
    }
    return rows;
  }

  private static List<?> joined(List<?>... parts) {
    List<Object> row = new ArrayList<>();
    for (List<?> part : parts) {
      row.addAll(part);
    }
    return row;
  }
}
