"use strict";

/** Takes a well-formed history entry by entry, and refuses the first that breaks sections 3 to 7. */
class Ledger {
  /**
   * @param {Institution} institution
   * @param {Pause} pause
   */
  constructor(institution, pause) {
    this.pause = pause;
    this.directory = new Directory();
    this.cadres = new Cadres(institution.rules);
    this.sourceLog = new SourceLog();
    /** @type {Map<string, Cycle>} */
    this.cycles = new Map();
    /** @type {SetAside[]} */
    this.setAside = [];
    this.lastNoticeDate = "";
    this.postsAnnounced = 0;
    /** @type {Cycle | undefined} */
    this.pending = undefined;
    this.staffing = new StaffingLog(institution.rules);
    this.findings = new FindingLog(this.cadres, this.cycles, this.staffing);
    /** @type {Set<Step>} the steps that have had anything to check */
    this.exercised = new Set(["form", "order"]);
  }

  /**
   * @param {Entry} entry
   * @param {number} number its place in the history, from 1
   */
  async take(entry, number) {
    if (entry.type === "result" || entry.type === "new-sources") {
      demand(this.pending, "type", "notPending");
      match("order", "cycle", entry.cycle, this.pending.notice.cycle, "layout");
    } else {
      demand(!this.pending, "type", "pending", this.pending?.notice.cycle ?? "");
    }
    this.findings.names.take(number, entry);
    switch (entry.type) {
      case "institution":
        return this.checkRules(entry.rules);
      case "rules":
        this.findings.rulesStated(number, entry);
        this.cadres.replaceRules(entry);
        this.staffing.noteRules(entry, this.cycles.size === 0);
        return this.checkRules(entry.rules);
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

  /** Every draw so far, a pending one too. */
  draws() {
    return [...this.cycles.values()].flatMap((cycle) => cycle.draw ?? []);
  }

  /** @param {Rules} rules */
  async checkRules({ shares, unreserved, book, roster }) {
    if (book) {
      this.exercised.add("book");
      match("book", "rules.book", book, (await bookOf(weigh(shares), this.pause)).digest, "book");
    }
    if (roster?.model) {
      this.exercised.add("book");
      if (roster.points.join() !== modelRoster(weigh(shares), unreserved).join()) {
        throw new Refusal("book", "rules.roster.points", "modelRoster");
      }
    }
  }

  /**
   * @param {Notice} notice
   * @param {number} number
   */
  announce(notice, number) {
    const { cycle: id, date, sources } = notice;
    demand(!this.cycles.has(id), "cycle", "usedBefore", id);
    demand(this.cycles.size < LIMITS.cycles, "cycle", "limit", LIMITS.cycles);
    demand(date >= this.lastNoticeDate, "date", "earlyDate", this.lastNoticeDate);
    this.postsAnnounced += admitNotice(notice, this.directory, this.cadres);
    demand(this.postsAnnounced <= LIMITS.posts, "vacancies", "limit", LIMITS.posts);
    if (sources) {
      this.sourceLog.admit(sources, notice);
    }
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
    const { cycle, sources, reason } = entry;
    const pending = present(this.pending);
    demand(pending.draw, "sources", "unwanted");
    this.cycleOf(entry);
    this.sourceLog.admit(sources, entry);
    pending.draw = { cycle, sources, entry: number };
    this.setAside.push({ cycle, how: "replaced" });
    this.findings.add("sources-replaced", { entry: number, cycle, reason });
  }

  /**
   * @param {Result} result
   * @param {number} number
   */
  async settle(result, number) {
    const cycle = present(this.pending);
    const { revealed, seed, tables = [] } = result;
    checkSeed(result, cycle.draw?.sources);
    if (seed) {
      this.exercised.add("seeds");
    }
    if (revealed?.secrets) {
      this.exercised.add("commitments");
    }
    if (revealed?.drand) {
      this.exercised.add("drand");
      this.sourceLog.useRound(revealed.drand);
    }
    await this.pause();

    const periods = [...this.cadres.periods.values()];
    match("checks", "tables", tables.length, periods.length, "items");
    for (const [index, period] of periods.entries()) {
      const [table, path] = [tables[index], `tables[${index}]`];
      const vacancies = cycle.notice.vacancies?.filter((row) => row.cadre === period.cadre) ?? [];
      checkTable(table, path, period, vacancies);
      if (vacancies.length > 0) {
        const turn = { vacancies, order: this.directory.order, seed, pause: this.pause };
        cycle.award(period, await period.allocate(turn));
      }
      checkReplay(table, path, period);
      period.hasResult = true;
      this.exercised.add("checks").add("replay");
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
