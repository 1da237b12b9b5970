"use strict";

/** @typedef {{entry: number, date: string}} Moment an entry's place in time */

/**
 * Section 10's order of time: by date, and within a day by number.
 *
 * @param {Moment} a
 * @param {Moment} b
 */
function inTime(a, b) {
  return a.date === b.date ? a.entry - b.entry : a.date < b.date ? -1 : 1;
}

/** @param {Moment} moment */
function yearOf({ date }) {
  return Number(date.slice(0, 4));
}

/** The staffing entries, and what each must satisfy (sections 10 and 12). */
class StaffingLog {
  /** @param {Rules} first the first entry's */
  constructor(first) {
    this.first = first;
    /** @type {{change: NewRules, founding: boolean}[]} */
    this.changes = [];
    /** @type {Map<number, Statement[]>} by the entry's number, replaced or not */
    this.entries = new Map();
    /** @type {Map<number, number>} for each replaced entry, the entry that replaced it */
    this.replacedBy = new Map();
  }

  /**
   * @param {NewRules} change
   * @param {boolean} beforeAnyNotice
   */
  noteRules(change, beforeAnyNotice) {
    this.changes.push({ change, founding: beforeAnyNotice && this.entries.size === 0 });
  }

  /**
   * @param {string} date
   * @param {string} cadre
   */
  rulesOn(date, cadre) {
    return this.changes.reduce((rules, { change, founding }) => {
      const corrects = change.correction && sameRules(change.rules, rules);
      const holds = founding || change.date <= date || corrects;
      return holds && (change.cadre ?? cadre) === cadre ? change.rules : rules;
    }, this.first);
  }

  /**
   * @param {Staffing} staffing
   * @param {number} entry
   * @param {Directory} directory
   * @param {Cadres} cadres
   */
  admit({ date, replaces, rows }, entry, directory, cadres) {
    const seen = new Set();
    rows.forEach((row, index) => {
      const { cadre, category } = row;
      const path = `rows[${index}]`;
      directory.admitCadre(cadre, `${path}.cadre`);
      const key = cellKey(cadre, category ?? "", row.pwbd ? "pwbd" : "");
      demand(!seen.has(key), `${path}.category`, "repeatedRow");
      seen.add(key);
      if (category) {
        demand(cadres.categories.has(category), `${path}.category`, "unknownCategory", category);
      }
      checkStaffFigures(row, path);
    });
    const statements = [...new Set(rows.map((row) => row.cadre))].map((cadre) => {
      const own = rows.filter((row) => row.cadre === cadre);
      checkWholeRow(own, rows);
      return new Statement({ entry, date }, cadre, this.rulesOn(date, cadre), own);
    });
    if (replaces !== undefined) {
      const stands = this.entries.has(replaces) && !this.replacedBy.has(replaces);
      demand(stands, "replaces", "notReplaceable", replaces);
      this.replacedBy.set(replaces, entry);
    }
    this.entries.set(entry, statements);
  }

  /** Every cadre that has been stated. */
  cadres() {
    return [...new Set([...this.entries.values()].flat().map((each) => each.cadre))];
  }

  /** @param {string} cadre its statements come in order of time, whether or not they stand */
  statementsOf(cadre) {
    const all = [...this.entries.values()].flat();
    return all.filter((each) => each.cadre === cadre).sort(inTime);
  }

  /** @param {Statement[]} statements one cadre's, in order of time */
  standingAmong(statements) {
    return statements
      .filter(({ entry }) => !this.replacedBy.has(entry))
      .filter(({ date }, index, kept) => kept[index + 1]?.date !== date);
  }

  /** @param {number} entry gives the entry that replaced it, the one that replaced that, and so on */
  replacersOf(entry) {
    const chain = [];
    for (let next = this.replacedBy.get(entry); next; next = this.replacedBy.get(next)) {
      chain.push(next);
    }
    return chain;
  }
}

/**
 * @param {StaffRow} row
 * @param {string} path
 */
function checkStaffFigures(row, path) {
  const { filled, byReservation, backlog, open } = figuresOf(row);
  // Negated, so that an unknown figure passes.
  demand(!(byReservation > filled), `${path}.by-reservation`, "tooManyPosts", filled, byReservation);
  demand(!(backlog > open), `${path}.backlog`, "tooManyPosts", open, backlog);
}

/**
 * @param {StaffRow[]} own one cadre's rows
 * @param {StaffRow[]} rows the entry's
 */
function checkWholeRow(own, rows) {
  const whole = own.find(isWholeRow);
  if (!whole) {
    return;
  }
  for (const figure of /** @type {const} */ (["sanctioned", "filled", "by-reservation", "backlog"])) {
    const ofParts = sum(own.filter(isPart).map((row) => row[figure] ?? 0));
    const stated = whole[figure] ?? ofParts;
    demand(
      stated >= ofParts,
      `rows[${rows.indexOf(whole)}].${figure}`,
      "belowParts",
      ofParts,
      stated,
    );
  }
}
