package org.rosterbook.intake.layout;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.rosterbook.intake.file.GridRow;
import org.rosterbook.intake.layout.Column.Meaning;
import org.rosterbook.intake.words.NumberParser;
import org.rosterbook.intake.words.Role;

/**
 * The columns of one table. What every row asks about them is worked out once.
 *
 * @param figures the columns that give posts or sum them, from the left
 * @param counts the columns that give posts
 * @param totals the columns that only sum others
 * @param firsts the index of the first column that has each meaning
 * @param isBySchool whether the rows are schools, so that a subject in a cell names the department
 */
public record Header(
    List<Column> columns,
    List<Column> figures,
    List<Column> counts,
    List<Column> totals,
    Map<Meaning, Integer> firsts,
    boolean isBySchool) {
  static Header of(List<Column> columns) {
    Map<Meaning, Integer> firsts = new EnumMap<>(Meaning.class);
    columns.forEach(column -> firsts.putIfAbsent(column.meaning(), column.index()));
    return new Header(
        columns,
        columns.stream().filter(each -> each.givesPosts() || each.is(Meaning.TOTAL)).toList(),
        columns.stream().filter(Column::givesPosts).toList(),
        columns.stream().filter(each -> each.is(Meaning.TOTAL)).toList(),
        Collections.unmodifiableMap(firsts),
        columns.stream()
            .filter(each -> each.is(Meaning.DEPARTMENT) && !each.given())
            .anyMatch(each -> Role.of(each.heading()) == Role.SCHOOL));
  }

  /** The first column that has the meaning, or -1, where every row is blank. */
  public int column(Meaning meaning) {
    return firsts.getOrDefault(meaning, -1);
  }

  public boolean has(Meaning meaning) {
    return firsts.containsKey(meaning);
  }

  public int department() {
    return column(Meaning.DEPARTMENT);
  }

  /** The column that tells one row from the next, or -1. */
  public int names() {
    if (has(Meaning.DEPARTMENT)) {
      return department();
    }
    return column(has(Meaning.CADRE) ? Meaning.CADRE : Meaning.ROW_LABEL);
  }

  /** The columns that say whose figures a row gives, from the left. */
  public List<Column> labels() {
    return columns.stream().filter(Column::labelsRows).toList();
  }

  boolean hasSerialNumber(GridRow row) {
    return NumberParser.number(row.own(column(Meaning.SERIAL))).isPresent();
  }

  public boolean hasCadreColumns() {
    return figures.stream().anyMatch(column -> column.label().cadre() != null);
  }

  boolean namesCadres() {
    return has(Meaning.CADRE) || hasCadreColumns();
  }

  boolean namesKinds() {
    return has(Meaning.KIND) || figures.stream().anyMatch(column -> column.label().kind() != null);
  }

  /** Whether a row's posts stand in one cell, so that a blank there cannot mean "none". */
  public boolean hasOneCount() {
    return counts.size() == 1
        && counts.get(0).label().cadre() == null
        && counts.get(0).label().category() == null;
  }

  /** The header for rows that share their categories, and have only a total of their own. */
  public Header withTotalsOnly() {
    return of(
        columns.stream()
            .map(column -> column.givesPosts() ? column.as(Meaning.IGNORED) : column)
            .map(column -> column.is(Meaning.TOTAL) ? column.as(Meaning.POSTS) : column)
            .toList());
  }
}
