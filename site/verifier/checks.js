"use strict";

// Section 7: the checks on one table of a result.

/**
 * @typedef {"department-quota" | "university-quota" | "cycle-quota"} Quota
 *
 * @typedef {object} Breach a count that is 1 or more from its entitlement
 * @property {Quota} check
 * @property {string} cadre
 * @property {string} department empty for the university
 * @property {string} category
 * @property {number} count
 * @property {number} vacancies
 * @property {string} share
 */

/**
 * Checks the recorded figures by themselves, before any method is run.
 *
 * @param {Table} table
 * @param {string} path
 * @param {Period} period as it stood before this cycle
 * @param {Vacancy[]} vacancies the cadre's, in this cycle
 * @returns {Breach[]} the findings
 */
function checkTable(table, path, period, vacancies) {
  checkLayout(table, path, period);
  const added = new Map(vacancies.map((row) => [row.department, row.count]));
  const columns = columnsOf(table, period);
  const cumulative = table.rows.map((row) => row.cumulative);
  const fresh = table.rows.map(({ department, cumulative: figures }, index) => {
    const field = `${path}.rows[${index}].cumulative`;
    const due = period.vacanciesOf(department) + (added.get(department) ?? 0);
    match("checks", field, sum(figures), due, "addsUp");
    const before = period.countsOf(department);
    return figures.map((figure, column) => {
      const last = before[columns[column]];
      if (figure < last) {
        throw new Refusal("checks", `${field}[${column}]`, "monotonic", last, figure);
      }
      return figure - last;
    });
  });

  /**
   * @param {Quota} check
   * @param {number[]} counts they add up to the vacancies, as was just checked
   * @param {number} [row] none for the university
   * @returns {Breach[]}
   */
  const breaches = (check, counts, row) => {
    const total = sum(counts);
    return counts.flatMap((count, column) => {
      if (withinQuota(period.shares, columns[column], count, total)) {
        return [];
      }
      const { category, share } = period.rules.shares[column];
      if (check === period.method.promises) {
        const field = `${path}.rows${row === undefined ? "" : `[${row}].cumulative[${column}]`}`;
        throw new Refusal("checks", field, "quota", category, count, share, total);
      }
      const department = row === undefined ? "" : table.rows[row].department;
      return [{ check, cadre: table.cadre, department, category, count, vacancies: total, share }];
    });
  };
  /** @param {number[][]} rows */
  const columnSums = (rows) => columns.map((_, column) => sum(rows.map((row) => row[column])));

  if (period.method.promises === "cycle-quota") {
    fresh.forEach((counts, row) => breaches("cycle-quota", counts, row));
    breaches("cycle-quota", columnSums(fresh));
  }
  return [
    ...cumulative.flatMap((counts, row) => breaches("department-quota", counts, row)),
    ...breaches("university-quota", columnSums(cumulative)),
  ];
}

/**
 * @param {Table} table
 * @param {string} path
 * @param {Period} period
 */
function checkLayout({ cadre, categories, rows }, path, period) {
  const expected = period.rules.shares.map((each) => each.category);
  const departments = [...period.departments].sort();
  match("checks", `${path}.cadre`, cadre, period.cadre, "layout");
  match("checks", `${path}.categories`, categories.join(", "), expected.join(", "), "layout");
  match("checks", `${path}.rows`, rows.length, departments.length, "items");
  rows.forEach(({ department, cumulative }, index) => {
    const row = `${path}.rows[${index}]`;
    match("checks", `${row}.department`, department, departments[index], "layout");
    match("checks", `${row}.cumulative`, cumulative.length, expected.length, "items");
  });
}

/**
 * Each column's place in id order.
 *
 * @param {Table} table
 * @param {Period} period
 */
function columnsOf(table, period) {
  return table.categories.map((category) => period.shares.categories.indexOf(category));
}

/**
 * @param {Table} table
 * @param {string} path
 * @param {Period} period once the method has added this cycle's posts
 */
function checkReplay(table, path, period) {
  const columns = columnsOf(table, period);
  table.rows.forEach(({ department, cumulative }, index) => {
    const counts = period.countsOf(department);
    cumulative.forEach((figure, column) => {
      const field = `${path}.rows[${index}].cumulative[${column}]`;
      const expected = counts[columns[column]];
      if (figure !== expected) {
        const category = table.categories[column];
        throw new Refusal("replay", field, "replay", expected, figure, category, department);
      }
    });
  });
}
