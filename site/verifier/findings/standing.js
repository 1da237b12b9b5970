"use strict";

// Section 8: posts beside their entitlements.

/** @typedef {{department?: string, category: string, found: number, expected: Fraction}} Tally */

/**
 * @param {Weights} shares
 * @param {number[]} counts they add up to the vacancies
 * @param {string} [department] none for the university
 * @returns {Tally[]}
 */
function talliesOf({ k, categories, weights }, counts, department) {
  const vacancies = sum(counts);
  return categories.map((category, j) => ({
    department,
    category,
    found: counts[j],
    expected: new Fraction(weights[j] * vacancies, k),
  }));
}

/** @param {Tally} tally */
function isOutsideQuota({ found, expected }) {
  return !(expected.isAbove(found - 1) && expected.isBelow(found + 1));
}

/**
 * The reserved categories that have fewer posts than their entitlement.
 *
 * @param {Period} period
 * @param {string} [department] none for the university
 */
function shortfalls(period, department) {
  const counts = department === undefined ? period.totals : period.countsOf(department);
  return talliesOf(period.entitledShares(), counts, department)
    .filter(({ category }) => category !== period.rules.unreserved)
    .filter(({ found, expected }) => expected.isAbove(found));
}

/** A cadre's posts and entitlements, each summed over some periods. */
class Standing {
  /** @param {Period[]} periods */
  constructor(periods) {
    /** @type {Map<string, Tally>} */
    this.tallies = new Map();
    for (const period of periods) {
      const shares = period.entitledShares();
      period.counts.forEach((counts, department) => this.add(shares, counts, department));
    }
  }

  /**
   * Takes out posts, and the vacancies that they answered.
   *
   * @param {Posts} posts
   * @param {Weights} shares those of the entitlements of their period
   */
  remove({ department, category, count }, shares) {
    const counts = shares.categories.map((each) => (each === category ? -count : 0));
    this.add(shares, counts, department);
  }

  /**
   * @param {Weights} shares
   * @param {number[]} counts
   * @param {string} department
   */
  add(shares, counts, department) {
    for (const tally of [...talliesOf(shares, counts), ...talliesOf(shares, counts, department)]) {
      const key = cellKey(tally.department ?? "", tally.category);
      const before = this.tallies.get(key) ?? { found: 0, expected: new Fraction(0) };
      const [found, expected] = [before.found + tally.found, before.expected.plus(tally.expected)];
      this.tallies.set(key, { ...tally, found, expected });
    }
  }

  outsideQuota() {
    return [...this.tallies.values()].filter(isOutsideQuota);
  }
}
