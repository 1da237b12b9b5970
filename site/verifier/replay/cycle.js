"use strict";

/**
 * @typedef {Row & {category: string}} Cell
 *
 * @typedef {object} Draw
 * @property {string} cycle
 * @property {Sources} sources those in force
 * @property {number} entry the number of the entry that named them
 *
 * @typedef {{entry: number, cycle: string, reason: string}} Ending of a cycle, or of its sources
 * @typedef {Ending & {how: "replaced" | "cancelled"}} SetAside
 *   Sources that were named and never used. Whoever set them aside may have known their values.
 */

/**
 * Adds up the counts of the rows that have the same key.
 *
 * @template {{count: number}} T
 * @param {T[]} rows
 * @param {(row: T) => string} keyOfRow
 */
function countsBy(rows, keyOfRow) {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const row of rows) {
    const key = keyOfRow(row);
    counts.set(key, (counts.get(key) ?? 0) + row.count);
  }
  return counts;
}

/** Numbers of posts by cadre, department and category. */
class PostCounts {
  /** @param {Posts[]} rows */
  constructor(rows = []) {
    /** @type {Map<string, Posts>} */
    this.cells = new Map();
    this.add(rows);
  }

  /** @param {Cell} cell */
  get({ cadre, department, category }) {
    return this.cells.get(cellKey(cadre, department, category))?.count ?? 0;
  }

  /**
   * @param {Posts[]} rows
   * @param {1 | -1} sign
   */
  add(rows, sign = 1) {
    for (const row of rows) {
      const count = this.get(row) + sign * row.count;
      this.cells.set(cellKey(row.cadre, row.department, row.category), { ...row, count });
    }
  }

  /** One row for each cell that was ever counted. */
  rows() {
    return [...this.cells.values()];
  }
}

/** A notice, and what has followed from it so far. */
class Cycle {
  /**
   * @param {Notice} notice
   * @param {number} entry the notice's number
   * @param {Cadres} cadres once the notice has opened its periods
   */
  constructor(notice, entry, cadres) {
    const { vacancies = [], backlog = [], replacements = [], pwbd = [] } = notice;
    this.notice = notice;
    this.entry = entry;
    this.date = notice.date;
    this.outcomes = new OutcomeLog();
    /** @type {Draw | undefined} */
    this.draw = undefined;
    /** Its backlog and replacement posts together. */
    this.carried = new PostCounts([...backlog, ...replacements]);
    /** Its new posts, less those withdrawn. */
    this.standing = new PostCounts();
    /** @type {Map<string, number>} its new posts by cadre and category, withdrawn or not */
    this.newPosts = new Map();
    this.carriedByCategory = countsBy(this.carried.rows(), (row) => cellKey(row.cadre, row.category));
    /** By cadre. */
    this.vacancies = countsBy(vacancies, (row) => row.cadre);
    /** Those with vacancies, backlog or replacements. */
    this.cadresWithPosts = new Set(
      [...vacancies, ...backlog, ...replacements].map((row) => row.cadre),
    );
    /** @type {Map<string, Rules>} each cadre's rules in this cycle (section 8) */
    this.rules = new Map();
    for (const { cadre } of [...this.carried.rows(), ...pwbd]) {
      this.rules.set(cadre, cadres.rulesOf(cadre));
    }
    cadres.periods.forEach((period, cadre) => this.rules.set(cadre, period.rules));
  }

  /**
   * @param {string} cadre
   * @param {string} category
   */
  newPostsOf(cadre, category) {
    return this.newPosts.get(cellKey(cadre, category)) ?? 0;
  }

  /**
   * @param {string} cadre
   * @param {string} category
   */
  carriedOf(cadre, category) {
    return this.carriedByCategory.get(cellKey(cadre, category)) ?? 0;
  }

  /**
   * Counts a cadre's new posts, in this cycle and in its period.
   *
   * @param {Period} period
   * @param {Map<string, number[]>} posts by department
   */
  award(period, posts) {
    const { cadre, shares } = period;
    period.add(posts);
    shares.categories.forEach((category, j) => {
      this.newPosts.set(
        cellKey(cadre, category),
        sum([...posts.values()].map((counts) => counts[j])),
      );
    });
    for (const [department, counts] of posts) {
      shares.categories.forEach((category, j) => {
        if (counts[j] > 0) {
          this.standing.add([{ cadre, department, category, count: counts[j] }]);
        }
      });
    }
  }
}
