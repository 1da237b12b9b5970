package org.rosterbook.site;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.rosterbook.audit.CancelledCycle;
import org.rosterbook.audit.Cycle;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.context.Route;
import org.rosterbook.site.context.SiteContext;
import org.rosterbook.site.download.CycleOdds;
import org.rosterbook.site.download.Figures;
import org.rosterbook.site.download.Game;
import org.rosterbook.site.markdown.MarkdownFiles;
import org.rosterbook.site.markdown.WrittenPages;
import org.rosterbook.site.page.BookPage;
import org.rosterbook.site.page.CancelledPage;
import org.rosterbook.site.page.CategoriesPage;
import org.rosterbook.site.page.CategoryPage;
import org.rosterbook.site.page.ChecksPage;
import org.rosterbook.site.page.ComparisonPage;
import org.rosterbook.site.page.CyclePage;
import org.rosterbook.site.page.CyclesPage;
import org.rosterbook.site.page.DepartmentIndex;
import org.rosterbook.site.page.DepartmentPage;
import org.rosterbook.site.page.DepartmentsPage;
import org.rosterbook.site.page.DeviationsPage;
import org.rosterbook.site.page.DownloadsPage;
import org.rosterbook.site.page.DrawPage;
import org.rosterbook.site.page.EntriesPage;
import org.rosterbook.site.page.LimitsPage;
import org.rosterbook.site.page.OddsPage;
import org.rosterbook.site.page.OverviewPage;
import org.rosterbook.site.page.RegisterPage;
import org.rosterbook.site.page.RosterPage;
import org.rosterbook.site.page.RulesPage;
import org.rosterbook.site.page.StaffingPage;
import org.rosterbook.site.page.TotalsPage;
import org.rosterbook.site.page.VerifierPage;

/** The list of every page: its address, its template and the record that the template sees. */
final class Pages {
  /** The pages in the main navigation. The message {@code page.<name>} names each. */
  static final List<String> TABS =
      List.of("index", "staffing", "categories", "departments", "cycles", "checks");

  /** The pages that the footer links to. A site that lacks one leaves it out. */
  static final List<String> FOOTER =
      List.of(
          "totals",
          "deviations",
          "comparison",
          "odds",
          "downloads",
          "checking",
          "verifier",
          "methods",
          "limits",
          "rules",
          "entries",
          "glossary");

  /** The template of the one page that is a whole document, and has no layout. */
  static final String VERIFIER = "verifier";

  /**
   * A template's name in {@code templates/pages/}, and the way to make what it sees as {@code
   * page}.
   */
  record Page(String template, Function<PageContext, Record> figures) {}

  private final Map<Route, Page> pages = new LinkedHashMap<>();

  private Pages() {}

  /** In the order in which they are built and the sitemap lists them. */
  static Map<Route, Page> of(
      SiteContext site,
      Figures figures,
      MarkdownFiles markdown,
      Set<String> downloads,
      Workers workers) {
    Pages list = new Pages();
    list.addRecord(site, workers);
    list.addAnalyses(site, figures);
    list.addWritten(site, markdown, downloads, workers);
    return list.pages;
  }

  /** The pages that need nothing but the report. */
  private void addRecord(SiteContext site, Workers workers) {
    add("staffing", StaffingPage::of);
    add("cycles", CyclesPage::of);
    for (Cycle cycle : site.report.cycles()) {
      add(Route.cycle(cycle.number()), "cycle", context -> CyclePage.of(context, cycle));
      if (cycle.sources() != null) {
        add(Route.draw(cycle.number()), "draw", context -> DrawPage.of(context, cycle));
      }
    }
    for (CancelledCycle cancelled : site.report.cancelled()) {
      int number = cancelled.cycle().number();
      add(Route.cycle(number), "cancelled", context -> CancelledPage.ofCycle(context, cancelled));
      if (cancelled.awaitedDraw()) {
        add(
            Route.draw(number),
            "cancelled-draw",
            context -> CancelledPage.ofDraw(context, cancelled));
      }
    }
    site.registers.forEach(
        (cadre, route) -> add(route, "register", context -> RegisterPage.of(context, cadre)));
    DepartmentIndex index = new DepartmentIndex(site.report, site.matters);
    add("departments", context -> DepartmentsPage.of(context, index));
    for (String id : site.report.departments().keySet()) {
      add(Route.department(id), "department", context -> DepartmentPage.of(context, index, id));
    }
    add("categories", CategoriesPage::of);
    site.routes
        .categories()
        .forEach((id, route) -> add(route, "category", context -> CategoryPage.of(context, id)));
    add("rules", RulesPage::of);
    site.routes
        .rosters()
        .forEach(
            (route, rules) -> {
              if (rules.book() == null) {
                add(route, "roster", context -> RosterPage.of(context, rules));
              } else {
                add(route, "book", context -> BookPage.of(context, rules));
              }
            });
    add("totals", TotalsPage::of);
    add("deviations", DeviationsPage::of);
    add("checks", ChecksPage::of);
    add("entries", EntriesPage::of);
    add("downloads", DownloadsPage::of);
    Supplier<String> history = workers.supply(() -> VerifierPage.embedded(site.report.history()));
    add(VERIFIER, context -> VerifierPage.of(context, history.get()));
  }

  /** The pages that wait for slow work. */
  private void addAnalyses(SiteContext site, Figures figures) {
    add("limits", context -> LimitsPage.of(Game.ALL));
    add("comparison", context -> ComparisonPage.of(context, figures.comparisons().get()));
    if (CycleOdds.anyIn(site.report)) {
      add("odds", context -> OddsPage.of(context, figures.odds().get()));
    }
  }

  /** The pages that hold Markdown, which may link to any page, themselves included. */
  private void addWritten(
      SiteContext site, MarkdownFiles files, Set<String> downloads, Workers workers) {
    Set<Route> targets = new HashSet<>(pages.keySet());
    targets.add(Route.OVERVIEW);
    files.pageSlugs().forEach(slug -> targets.add(Route.written(slug)));
    Supplier<WrittenPages> written =
        workers.supply(() -> new WrittenPages(site, files, targets, downloads));
    add(
        Route.OVERVIEW,
        "overview",
        context -> OverviewPage.of(context, written.get().introduction(context)));
    for (String slug : files.pageSlugs()) {
      add(Route.written(slug), "written", context -> written.get().page(context, slug));
    }
  }

  /** The page {@code <name>.html}, whose template has the same name. */
  private void add(String name, Function<PageContext, Record> figures) {
    add(Route.top(name), name, figures);
  }

  private void add(Route route, String template, Function<PageContext, Record> figures) {
    pages.put(route, new Page(template, figures));
  }
}
