package org.rosterbook.site.page;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.rosterbook.audit.Standing;
import org.rosterbook.site.answer.Headline;
import org.rosterbook.site.chart.StaffingChart;
import org.rosterbook.site.context.Balance;
import org.rosterbook.site.context.CategoryLink;
import org.rosterbook.site.context.PageContext;

/** The list of categories, with each one's balance by cadre. */
public record CategoriesPage(
    Headline headline,
    @Nullable String note,
    StaffingChart staffing,
    List<String> cadres,
    List<Row<CategoryLink, Balance>> categories) {
  public static CategoriesPage of(PageContext context) {
    List<Standing> standings = context.report.standings();
    List<Row<CategoryLink, Balance>> rows = new ArrayList<>();
    for (String id : context.site.routes.categories().keySet()) {
      rows.add(
          Row.across(
              context.category(id), standings, each -> context.site.balance(each, null, id)));
    }
    return new CategoriesPage(
        Headline.of(context),
        context.report.institution().note(),
        StaffingChart.of(context),
        context.cadres(standings, Standing::cadre),
        rows);
  }
}
