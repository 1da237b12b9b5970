"use strict";

// Sections 10 and 12: what a staffing entry says of one cadre.

const LEAST_STRENGTH = 14;

/** A figure that is left out. Arithmetic with it gives it again, and no comparison with it holds. */
const UNKNOWN = NaN;

/** @param {number} figure */
function isKnown(figure) {
  return !Number.isNaN(figure);
}

/**
 * @param {number} figure
 * @param {number} otherwise
 */
function knownOr(figure, otherwise) {
  return isKnown(figure) ? figure : otherwise;
}

/**
 * How much a figure rose. That is 0 if it fell, or if either is unknown.
 *
 * @param {number} before
 * @param {number} after
 */
function riseIn(before, after) {
  return after > before ? after - before : 0;
}

/**
 * A row's figures, any of which may be unknown.
 *
 * @typedef {object} Figures
 * @property {number} sanctioned
 * @property {number} filled
 * @property {number} byReservation
 * @property {number} backlog
 * @property {number} held the most posts that the category can hold by reservation
 * @property {number} vacant
 * @property {number} open the most posts that can be backlog
 */

/**
 * @param {Partial<StaffRow>} row
 * @returns {Figures}
 */
function figuresOf(row) {
  const { sanctioned = UNKNOWN, filled = UNKNOWN, backlog = UNKNOWN } = row;
  const byReservation = row["by-reservation"] ?? UNKNOWN;
  const held = knownOr(byReservation, filled);
  const vacant = row.vacant ?? Math.max(0, sanctioned - filled);
  const notHeld = Math.max(0, sanctioned - knownOr(held, 0));
  const open = knownOr(notHeld, isKnown(byReservation) ? UNKNOWN : vacant);
  return { sanctioned, filled, byReservation, backlog, held, vacant, open };
}

/** @param {StaffRow} row */
function isWholeRow({ category, pwbd }) {
  return category === undefined && pwbd === undefined;
}

/** @param {StaffRow} row */
function isPart(row) {
  return !isWholeRow(row) && row.pwbd !== "inside";
}

/**
 * A category's due in a cadre of some strength. It is unknown if the cadre is small, or if the
 * category has no share.
 *
 * @param {Weights} shares
 * @param {string} category
 * @param {number} strength
 */
function dueIn({ k, categories, weights }, category, strength) {
  const scaled = strength * (weights[categories.indexOf(category)] ?? UNKNOWN);
  return strength >= LEAST_STRENGTH ? (scaled - (scaled % k)) / k : UNKNOWN;
}

/** One entry's rows for one cadre. */
class Statement {
  /**
   * @param {Moment} moment
   * @param {string} cadre
   * @param {Rules} rules
   * @param {StaffRow[]} rows
   */
  constructor({ entry, date }, cadre, rules, rows) {
    this.entry = entry;
    this.date = date;
    this.cadre = cadre;
    this.rules = rules;
    this.shares = weigh(rules.shares);
    this.rows = rows;
    /** @type {Map<string, Figures>} by category */
    this.figures = new Map(
      rows.flatMap((row) => (row.category ? [[row.category, figuresOf(row)]] : [])),
    );
    const hasEveryCategory = this.shares.categories.every((category) => this.figures.has(category));
    const ofParts = sum(rows.filter(isPart).map((row) => row.sanctioned ?? UNKNOWN));
    this.strength = rows.find(isWholeRow)?.sanctioned ?? (hasEveryCategory ? ofParts : UNKNOWN);
    this.givesDues = this.strength >= LEAST_STRENGTH;
  }

  /** @param {string} category with no row, its figures are all unknown */
  of(category) {
    return this.figures.get(category) ?? figuresOf({});
  }

  /** @param {string} category */
  dueOf(category) {
    return dueIn(this.shares, category, this.strength);
  }
}
