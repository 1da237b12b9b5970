"use strict";

/** @param {OutcomeRow} row */
function unfilledIn(row) {
  return row["none-suitable"] + row["no-applicant"];
}

/** @param {OutcomeRow} row */
function outcomesIn(row) {
  return row.appointed + unfilledIn(row) + row.other;
}

/** A cycle's rows of outcomes, where a row supersedes those that it overlaps (section 10). */
class StandingRows {
  constructor() {
    /** @type {Map<string, Map<string, OutcomeRow>>} by cadre and category, then by department */
    this.groups = new Map();
  }

  /**
   * @param {OutcomeRow} row
   * @returns {OutcomeRow[]} the rows that it supersedes
   */
  put(row) {
    const { cadre, category = "", department = "" } = row;
    const group = this.groups.get(cellKey(cadre, category)) ?? new Map();
    this.groups.set(cellKey(cadre, category), group);
    const overlapped = department === "" ? [...group.keys()] : ["", department];
    const superseded = overlapped.flatMap((each) => group.get(each) ?? []);
    overlapped.forEach((each) => group.delete(each));
    group.set(department, row);
    return superseded;
  }

  rows() {
    return [...this.groups.values()].flatMap((group) => [...group.values()]);
  }
}

/** @typedef {Moment & {replaces?: number, rows: OutcomeRow[]}} RecordedOutcomes */

/** One cycle's outcome entries, and what each must satisfy (section 10). */
class OutcomeLog {
  constructor() {
    /** @type {RecordedOutcomes[]} replaced or not, in the order of the history */
    this.all = [];
    /** @type {Map<number, RecordedOutcomes>} those that are not replaced, by number */
    this.entries = new Map();
  }

  /** Those that stand, in order of time. */
  inOrder() {
    return [...this.entries.values()].sort(inTime);
  }

  /** The rows that are neither replaced nor superseded. */
  standingRows() {
    const standing = new StandingRows();
    this.inOrder().forEach(({ rows }) => rows.forEach((row) => standing.put(row)));
    return standing.rows();
  }

  /**
   * @param {Outcomes} outcomes
   * @param {number} entry
   * @param {Cycle} cycle
   */
  admit({ date, replaces, rows }, entry, cycle) {
    if (replaces !== undefined) {
      demand(this.entries.delete(replaces), "replaces", "notReplaceable", replaces);
    }
    const recorded = { entry, date, replaces, rows };
    this.all.push(recorded);
    this.entries.set(entry, recorded);
    const postsOf = postsForOutcomes(cycle);
    const seen = new StandingRows();
    rows.forEach((row, index) => {
      const [path, posts] = [`rows[${index}]`, postsOf(row)];
      demand(seen.put(row).length === 0, path, "repeatedRow");
      demand(posts > 0, path, "noSuchPosts");
      demand(outcomesIn(row) <= posts, path, "tooManyPosts", posts, outcomesIn(row));
    });
    this.requireRoom("replaces", cycle);
  }

  /**
   * A withdrawal takes posts away, and a replacement can bring an older row back.
   *
   * @param {string} field
   * @param {Cycle} cycle
   */
  requireRoom(field, cycle) {
    const postsOf = postsForOutcomes(cycle);
    for (const row of this.standingRows()) {
      const [posts, outcomes] = [postsOf(row), outcomesIn(row)];
      demand(outcomes <= posts, field, "outcomesLeft", posts, outcomes);
    }
  }
}

/**
 * @param {Cycle} cycle
 * @returns {(row: OutcomeRow) => number} the cycle's posts that a row is about
 */
function postsForOutcomes({ notice, standing, carried }) {
  const extra = (notice.pwbd ?? []).map((row) => ({ ...row, category: "", count: row.extra }));
  /** @type {Map<string, number>} */
  const posts = new Map();
  for (const row of [...standing.rows(), ...carried.rows(), ...extra]) {
    for (const department of [row.department, ""]) {
      const key = cellKey(row.cadre, department, row.category);
      posts.set(key, (posts.get(key) ?? 0) + row.count);
    }
  }
  return ({ cadre, department = "", category = "" }) =>
    posts.get(cellKey(cadre, department, category)) ?? 0;
}
