"use strict";

/** One cadre's accounts under one set of rules (section 3). */
class Period {
  /**
   * @param {string} cadre
   * @param {Rules} rules
   * @param {Period} [earlier] the period that this one ends
   */
  constructor(cadre, rules, earlier) {
    this.cadre = cadre;
    this.rules = rules;
    this.earlier = earlier;
    this.hasResult = false;
    this.method = METHODS[rules.method];
    this.shares = weigh(rules.shares);
    /** @type {Set<string>} those that have ever had a vacancy in the cadre */
    this.departments = new Set(earlier?.departments);
    /** @type {Map<string, number[]>} each department's posts so far, by category */
    this.counts = new Map();
    /** All departments' vacancies so far. The period has begun if there are any. */
    this.total = 0;
    /** All departments' posts so far, by category. */
    this.totals = this.shares.weights.map(() => 0);
    /** @type {Map<string, Turn>} by cycle, for those in which the cadre had vacancies */
    this.turns = new Map();
    /** @type {Allocator} */
    this.allocate = this.method.open(this);
  }

  /** @param {string} department */
  countsOf(department) {
    return this.counts.get(department) ?? this.shares.weights.map(() => 0);
  }

  /** @param {string} department */
  vacanciesOf(department) {
    return sum(this.countsOf(department));
  }

  /** The shares by which entitlements are worked out, as the period stands (section 11). */
  entitledShares() {
    return this.method.statesTotals ? sharesOfTotals(this.shares, this.totals) : this.shares;
  }

  /** @returns {Period[]} the cadre's periods up to this one */
  withEarlier() {
    return [...(this.earlier?.withEarlier() ?? []), this];
  }

  /** @param {Map<string, number[]>} posts a cycle's new posts */
  add(posts) {
    for (const [department, counts] of posts) {
      const before = this.countsOf(department);
      this.counts.set(
        department,
        counts.map((count, j) => before[j] + count),
      );
      this.total += sum(counts);
      counts.forEach((count, j) => (this.totals[j] += count));
    }
  }
}

/** The rules in force, and each cadre's period (section 3). */
class Cadres {
  /** @param {Rules} general */
  constructor(general) {
    /** @type {{rules: Rules, reason?: string}} */
    this.general = { rules: general };
    /** @type {Map<string, {rules: Rules, reason?: string}>} */
    this.own = new Map();
    /** @type {Map<string, Period>} in order of first appearance */
    this.periods = new Map();
    /** Those of any rules so far. */
    this.categories = new Set(general.shares.map((each) => each.category));
  }

  /** @param {string} cadre */
  rulesOf(cadre) {
    return (this.own.get(cadre) ?? this.general).rules;
  }

  /** @param {string} [cadre] none for the general rules */
  reasonOf(cadre) {
    return (this.own.get(cadre ?? "") ?? this.general).reason;
  }

  /** The general rules, and every cadre's own. */
  inForce() {
    return [this.general, ...this.own.values()].map((each) => each.rules);
  }

  /** @param {NewRules} entry */
  periodsUnder({ cadre }) {
    return [...this.periods.values()].filter((period) => (cadre ?? period.cadre) === period.cadre);
  }

  /** @param {NewRules} entry */
  periodsCorrectedBy(entry) {
    return this.periodsUnder(entry).filter(
      (period) => entry.correction && sameRules(period.rules, entry.rules),
    );
  }

  /** @param {NewRules} entry */
  checkChange(entry) {
    const { cadre, rules, correction } = entry;
    const replaced = cadre ? [this.rulesOf(cadre)] : this.inForce();
    const restates = replaced.every((each) => sameRules(each, rules));
    if (correction) {
      const before = [...replaced, ...this.periodsCorrectedBy(entry).map((period) => period.rules)];
      const corrects = before.some((each) => each.unreserved !== rules.unreserved);
      demand(restates, "correction", "unwanted");
      demand(corrects, "rules", "noChange");
    } else {
      demand(!restates, "rules", "noChange");
    }
  }

  /** @param {NewRules} entry */
  replaceRules(entry) {
    const { cadre, rules, correction } = entry;
    for (const period of this.periodsCorrectedBy(entry)) {
      period.rules = { ...period.rules, unreserved: rules.unreserved };
    }
    // A correction ends no period, so the reason for a period's end stays that of the entry before.
    const stated = { rules, reason: correction ? this.reasonOf(cadre) : entry.reason };
    if (cadre) {
      this.own.set(cadre, stated);
    } else {
      this.general = stated;
      this.own.clear();
    }
    rules.shares.forEach((each) => this.categories.add(each.category));
  }

  /** @param {Vacancy[]} vacancies a notice's */
  openPeriods(vacancies) {
    for (const cadre of new Set([...this.periods.keys(), ...vacancies.map((row) => row.cadre)])) {
      const period = this.periods.get(cadre);
      if (!period || !sameRules(period.rules, this.rulesOf(cadre))) {
        this.periods.set(cadre, new Period(cadre, this.rulesOf(cadre), period));
      }
    }
  }

  /**
   * @param {Posts[] | undefined} rows
   * @param {string} path
   */
  checkCategories(rows, path) {
    rows?.forEach(({ category }, index) => {
      const field = `${path}[${index}].category`;
      demand(this.categories.has(category), field, "unknownCategory", category);
    });
  }
}

/**
 * @param {Rules} a
 * @param {Rules} b
 */
function sameRules(a, b) {
  const essence = (/** @type {Rules} */ { method, shares, roster }) =>
    JSON.stringify([method, weigh(shares), roster?.start, roster?.points]);
  return a === b || essence(a) === essence(b);
}
