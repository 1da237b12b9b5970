"use strict";

/** Gravest first. Each kind has two messages: finding.KIND and finding.KIND.text. */
const FINDING_KINDS = /** @type {const} */ ([
  "sources-replaced",
  "event-beside-beacon",
  "cycle-cancelled",
  "look-alike-name",
  "mixed-script-name",
  "unreserved-in-doubt",
  "unreserved-changed",
  "low-reservation",
  "open-category-reserved",
  "rules-in-doubt",
  "share-lowered",
  "cadre-not-drawn",
  "turned-unreserved",
  "advertisement-differs",
  "not-advertised",
  "reserved-post-withdrawn",
  "doubtful-post-withdrawn",
  "withdrawal-moved-posts",
  "shortfall-left",
  "unreserved-despite-shortfall",
  "backlog-not-advertised",
  "sanctioned-below-share",
  "lower-share-used",
  "posts-reduced",
  "backlog-dropped",
  "outcome-dropped",
  "statement-dated-ahead",
  "no-longer-known",
  "more-people-than-posts",
  "over-ceiling",
  "reserved-above-due",
  "pwbd-outside-roster",
  "ews-carried-forward",
  "unmatched-posts",
  "late-opening-balance",
  "late-start",
  "cadres-may-overlap",
  "notice-unchecked",
  "chosen-start",
  "period-ended",
  "entitlement-dropped",
  "closed-with-shortfall",
  "university-quota",
  "department-quota",
  "all-periods-quota",
  "net-quota",
]);

/**
 * @typedef {typeof FINDING_KINDS[number]} FindingKind
 *
 * @typedef {object} Finding
 * @property {FindingKind} kind
 * @property {number} entry
 * @property {string} [cycle]
 * @property {string} [cadre]
 * @property {string} [department] with a cadre and no department, it is about the university
 * @property {string} [category]
 * @property {number | Fraction} [found]
 * @property {number | Fraction} [expected]
 * @property {string} [reason] the institution's own words
 * @property {number[]} [restsOn] the entries that its figures come from (section 10)
 */

/** Works out the findings. The ledger tells it of each entry that it has accepted. */
class FindingLog {
  /**
   * @param {Cadres} cadres
   * @param {Map<string, Cycle>} cycles
   * @param {StaffingLog} staffing
   */
  constructor(cadres, cycles, staffing) {
    this.cadres = cadres;
    this.cycles = cycles;
    this.staffing = staffing;
    /** @type {Balance[]} */
    this.balances = [];
    this.carried = new CarriedPosts();
    this.names = new NameFindings();
    /** @type {Map<Cycle, Advertisements>} for the cycles that have any */
    this.advertisements = new Map();
    /** @type {Finding[]} those that no later entry changes */
    this.lasting = [];
  }

  /**
   * @param {FindingKind} kind
   * @param {Omit<Finding, "kind">} shared
   * @param {Partial<Finding>[]} cases a finding is made for each
   */
  add(kind, shared, cases = [{}]) {
    cases.forEach((each) => this.lasting.push({ kind, ...shared, ...each }));
  }

  /**
   * @param {number} entry
   * @param {Cycle} cycle
   */
  announced(entry, cycle) {
    const { cycle: id, vacancies = [] } = cycle.notice;
    this.carried.match(entry, cycle).forEach((each) => this.lasting.push(each));
    for (const { cadre, earlier, hasResult } of this.cadres.periods.values()) {
      // A period with no result yet was opened by this notice.
      if (earlier && !hasResult) {
        const place = { entry, cycle: id, cadre };
        this.add("period-ended", { ...place, reason: this.cadres.reasonOf(cadre) });
        for (const department of [undefined, ...earlier.counts.keys()]) {
          this.add("entitlement-dropped", place, shortfalls(earlier, department));
        }
      }
    }
    for (const cadre of new Set(vacancies.map((row) => row.cadre))) {
      const { rules, total } = present(this.cadres.periods.get(cadre));
      const choices = total === 0 ? choicesIn(rules, this.cadres.inForce()) : [];
      choices.forEach((each) => this.lasting.push({ ...each, entry, cycle: id, cadre }));
    }
    for (const { cadre, department, start } of vacancies) {
      const { rules, total } = present(this.cadres.periods.get(cadre));
      if (start !== undefined && (total > 0 || start !== rules.roster?.start)) {
        const kind = total > 0 ? "late-start" : "chosen-start";
        this.add(kind, { entry, cycle: id, cadre, department, found: start });
      }
    }
  }

  /**
   * Called before the rules take effect, since a correction changes the periods.
   *
   * @param {number} entry
   * @param {NewRules} change
   */
  rulesStated(entry, change) {
    const { rules: after, reason } = change;
    for (const { cadre, rules: before } of this.cadres.periodsUnder(change)) {
      if (reserves(before, after.unreserved) || reserves(after, before.unreserved)) {
        this.add("unreserved-changed", { entry, cadre, category: after.unreserved, reason });
      }
    }
  }

  /**
   * A promised quota that does not hold has already failed the history, so it never comes here.
   *
   * @param {number} entry
   * @param {Cycle} cycle
   */
  settled(entry, cycle) {
    this.carried.given.add(cycle.standing.rows());
    for (const period of this.cadres.periods.values()) {
      const place = { entry, cycle: cycle.notice.cycle, cadre: period.cadre };
      const shares = period.entitledShares();
      /** @type {(counts: number[], department?: string) => Tally[]} */
      const outside = (counts, department) =>
        talliesOf(shares, counts, department).filter(isOutsideQuota);
      this.add("university-quota", place, outside(period.totals));
      period.counts.forEach((counts, id) => this.add("department-quota", place, outside(counts, id)));
    }
  }

  /**
   * @param {number} entry
   * @param {OpeningBalance} balance
   * @param {boolean} late whether a notice came before it
   */
  balanceDeclared(entry, { posts, reason }, late) {
    this.carried.given.add(posts);
    this.balances.push({ entry, posts });
    if (late) {
      const rows = posts.map(({ count, ...cell }) => ({ ...cell, found: count }));
      this.add("late-opening-balance", { entry, reason }, rows);
    }
  }

  /**
   * @param {number} entry
   * @param {string} department
   */
  closed(entry, department) {
    for (const [cadre, period] of this.cadres.periods) {
      this.add("closed-with-shortfall", { entry, cadre }, shortfalls(period, department));
    }
  }

  /**
   * @param {number} entry
   * @param {Advertisement} advertisement
   * @param {Cycle} cycle
   */
  advertised(entry, advertisement, cycle) {
    const earlier = this.advertisements.get(cycle) ?? new Advertisements(cycle);
    this.advertisements.set(cycle, earlier);
    earlier.compare(entry, advertisement, this.cadres).forEach((each) => this.lasting.push(each));
  }

  /**
   * Every finding but those that outlast a cancellation, which the ledger holds.
   *
   * @param {number} lastEntry
   */
  async all(lastEntry) {
    const moved = [];
    for (const period of [...this.cadres.periods.values()].flatMap((each) => each.withEarlier())) {
      moved.push(...(await postsMoved(period, this.carried.withdrawn)));
    }
    return [
      ...this.lasting,
      ...staffingFindings([...this.cycles.values()], this.staffing, this.balances, this.cadres),
      ...this.names.all(),
      ...[...this.cycles.values()].flatMap(eventBesideBeacon),
      ...[...this.cycles.values()].flatMap(cadresNotDrawn),
      ...this.carried.reservedPostsWithdrawn(),
      ...doubtfulPostsWithdrawn(this.carried.withdrawn, this.cadres),
      ...moved,
      ...[...this.advertisements.values()].flatMap((each) => each.notAdvertised()),
      ...[...this.cadres.periods.values()].flatMap((each) => this.overAllPeriods(lastEntry, each)),
    ];
  }

  /**
   * @param {number} entry
   * @param {Period} newest
   * @returns {Finding[]}
   */
  overAllPeriods(entry, newest) {
    const { cadre } = newest;
    const periods = newest.withEarlier().filter((period) => period.hasResult);
    const standing = new Standing(periods);
    const outside = (/** @type {FindingKind} */ kind) =>
      standing.outsideQuota().map((tally) => ({ kind, entry, cadre, ...tally }));
    const gross = periods.length > 1 ? outside("all-periods-quota") : [];
    const lost = this.carried.owedIn(cadre);
    for (const { row, owed, withdrawal } of lost) {
      const period = present(periods.find(({ turns }) => turns.has(withdrawal.cycle)));
      standing.remove({ ...row, count: owed }, period.entitledShares());
    }
    return lost.length > 0 ? [...gross, ...outside("net-quota")] : gross;
  }
}
