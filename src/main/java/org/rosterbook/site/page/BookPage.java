package org.rosterbook.site.page;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.rosterbook.method.Books;
import org.rosterbook.method.Rules;
import org.rosterbook.rounding.RosterBook;
import org.rosterbook.rounding.Shares;
import org.rosterbook.site.chart.PointStrip;
import org.rosterbook.site.context.PageContext;
import org.rosterbook.site.download.Downloads;

/**
 * A book of rosters, and the counts that show it to be fair.
 *
 * @param samples the first points of the first rosters
 * @param columns for each point, how many rosters name each category
 * @param expected each category's share of the rosters
 */
public record BookPage(
    int size,
    String digest,
    String file,
    Caveats caveats,
    List<PointStrip> samples,
    List<String> categories,
    List<List<Integer>> columns,
    List<Integer> expected) {
  private static final int SAMPLE_ROSTERS = 3;
  private static final int SAMPLE_POINTS = 16;

  public static BookPage of(PageContext context, Rules rules) {
    Shares shares = rules.shares();
    RosterBook book = Books.of(shares);
    String digest = requireNonNull(rules.book());
    List<PointStrip> samples =
        IntStream.rangeClosed(1, Math.min(SAMPLE_ROSTERS, book.size()))
            .mapToObj(
                number -> book.roster(number).stretch(0, Math.min(SAMPLE_POINTS, book.size())))
            .map(points -> PointStrip.of(points, PointStrip.run(1, points.size(), rules), rules))
            .toList();
    return new BookPage(
        book.size(),
        digest,
        context.file(Downloads.bookPath(digest)),
        Caveats.of(List.of(rules)),
        samples,
        shares.categories(),
        IntStream.range(0, book.size()).mapToObj(book::column).toList(),
        IntStream.range(0, shares.size()).mapToObj(shares::weight).toList());
  }
}
