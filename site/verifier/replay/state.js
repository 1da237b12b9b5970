"use strict";

/** What the entries so far imply, without the cancelled cycles. It refuses what does not fit. */
class LedgerState {
  /**
   * @param {Rules} first the first entry's
   * @param {Pause} pause
   */
  constructor(first, pause) {
    this.pause = pause;
    this.directory = new Directory();
    this.cadres = new Cadres(first);
    /** @type {Map<string, Cycle>} */
    this.cycles = new Map();
    this.lastNoticeDate = "";
    this.postsAnnounced = 0;
    /** @type {Cycle | undefined} */
    this.pending = undefined;
    this.staffing = new StaffingLog(first);
    this.findings = new FindingLog(this.cadres, this.cycles, this.staffing);
  }

  /**
   * @param {Entry} entry
   * @param {number} number its place in the history, from 1
   */
  async apply(entry, number) {
    this.findings.names.take(number, entry);
    switch (entry.type) {
      case "rules":
        this.findings.rulesStated(number, entry);
        this.cadres.replaceRules(entry);
        return this.staffing.noteRules(entry, this.cycles.size === 0);
      case "department":
        if (this.directory.restate(entry)) {
          this.findings.closed(number, entry.department.id);
        }
        return;
      case "notice":
        return this.announce(entry, number);
      case "new-sources":
        return this.replaceSources(entry, number);
      case "result":
        return this.settle(entry, number);
      case "opening-balance":
        this.admitPosts(entry);
        this.cadres.checkCategories(entry.posts, "posts");
        return this.findings.balanceDeclared(number, entry, this.cycles.size > 0);
      case "advertisement": {
        const cycle = this.cycleOf(entry);
        this.admitPosts(entry);
        return this.findings.advertised(number, entry, cycle);
      }
      case "withdrawal":
        return this.withdraw(entry, number);
      case "staffing":
        return this.staffing.admit(entry, number, this.directory, this.cadres);
      case "outcome": {
        const cycle = this.cycleOf(entry);
        return cycle.outcomes.admit(entry, number, cycle);
      }
    }
  }

  /**
   * All that is left of a cancelled cycle's entry.
   *
   * @param {Department[] | undefined} departments
   * @param {number} number
   */
  keepDepartments(departments, number) {
    this.directory.introduce(departments);
    this.findings.names.takeDepartments(number, departments);
  }

  /**
   * @param {Notice} notice
   * @param {number} number
   */
  announce(notice, number) {
    const { cycle: id, date, sources } = notice;
    demand(!this.cycles.has(id), "cycle", "usedBefore", id);
    demand(date >= this.lastNoticeDate, "date", "earlyDate", this.lastNoticeDate);
    this.postsAnnounced += admitNotice(notice, this.directory, this.cadres);
    demand(this.postsAnnounced <= LIMITS.posts, "vacancies", "limit", LIMITS.posts);
    const cycle = new Cycle(notice, number, this.cadres);
    cycle.draw = sources && { cycle: id, sources, entry: number };
    this.cycles.set(id, cycle);
    this.lastNoticeDate = date;
    this.pending = cycle;
    this.findings.announced(number, cycle);
  }

  /**
   * @param {NewSources} entry
   * @param {number} number
   */
  replaceSources(entry, number) {
    const { cycle, sources } = entry;
    const pending = present(this.pending);
    demand(pending.draw, "sources", "unwanted");
    this.cycleOf(entry);
    pending.draw = { cycle, sources, entry: number };
  }

  /**
   * @param {Result} result
   * @param {number} number
   */
  async settle(result, number) {
    const cycle = present(this.pending);
    const { seed, tables = [] } = result;
    const periods = [...this.cadres.periods.values()];
    match("checks", "tables", tables.length, periods.length, "items");
    for (const [index, period] of periods.entries()) {
      const [table, path] = [tables[index], `tables[${index}]`];
      const inCadre = (/** @type {{cadre: string}} */ row) => row.cadre === period.cadre;
      const vacancies = cycle.notice.vacancies?.filter(inCadre) ?? [];
      checkTable(table, path, period, vacancies);
      if (vacancies.length > 0) {
        const totals = cycle.notice.totals?.filter(inCadre);
        const turn = { vacancies, totals, order: this.directory.order, seed, pause: this.pause };
        period.turns.set(result.cycle, turn);
        cycle.award(period, await period.allocate(turn));
      }
      checkReplay(table, path, period);
      period.hasResult = true;
    }
    this.pending = undefined;
    this.findings.settled(number, cycle);
  }

  /**
   * @param {Withdrawal} entry
   * @param {number} number
   */
  withdraw(entry, number) {
    const cycle = this.cycleOf(entry);
    this.admitPosts(entry);
    entry.posts.forEach((row, index) => {
      const left = cycle.standing.get(row);
      demand(row.count <= left, `posts[${index}].count`, "tooManyPosts", left, row.count);
    });
    cycle.standing.add(entry.posts, -1);
    cycle.outcomes.requireRoom("posts", cycle);
    this.findings.carried.withdraw(number, entry, cycle);
  }

  /**
   * The cycle that an entry names, which must have been announced by the entry's date.
   *
   * @param {{cycle: string, date: string}} entry
   */
  cycleOf({ cycle: id, date }) {
    const cycle = this.cycles.get(id);
    demand(cycle, "cycle", "unknownCycle", id);
    demand(date >= cycle.notice.date, "date", "earlyDate", cycle.notice.date);
    return cycle;
  }

  /** @param {{departments?: Department[], posts: Posts[]}} entry */
  admitPosts({ departments, posts }) {
    this.directory.introduce(departments);
    this.directory.checkRows(posts, "posts", "open or closed");
  }
}
