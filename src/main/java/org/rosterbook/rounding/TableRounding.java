package org.rosterbook.rounding;

/** Cox's controlled rounding (Theorem 4): unbiased, and within quota in every cell and column. */
public final class TableRounding {
  private TableRounding() {}

  /** Posts by row and category, for rows with these numbers of vacancies. */
  public static int[][] round(Shares shares, int[] vacancies, Chance chance) {
    int rows = vacancies.length;
    int columns = shares.size();
    int unit = shares.denominator();
    int[] byId = shares.inIdOrder();
    int[] tails = new int[(rows + 1) * columns];
    int[] heads = new int[tails.length];
    int[] flow = new int[tails.length];
    for (int column = 0; column < columns; column++) {
      long total = 0;
      for (int row = 0; row <= rows; row++) {
        int edge = row * columns + column;
        tails[edge] = row;
        heads[edge] = rows + 1 + column;
        // The extra last row tops each column up to a whole number; a whole one gets nothing.
        flow[edge] =
            row < rows
                ? Math.multiplyExact(vacancies[row], shares.weight(byId[column]))
                : Math.floorMod(-total, unit);
        total += flow[edge];
      }
    }
    int[] rounded = new FlowNetwork(rows + 1 + columns, tails, heads).round(flow, unit, chance);
    int[][] posts = new int[rows][columns];
    for (int edge = 0; edge < rows * columns; edge++) {
      posts[edge / columns][byId[edge % columns]] = rounded[edge];
    }
    return posts;
  }
}
