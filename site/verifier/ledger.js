"use strict";

/** @typedef {Breach & {cycle: string}} Finding */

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
    /** @type {Map<string, string>} each cycle's date */
    this.dates = new Map();
    this.lastNoticeDate = "";
    this.postsAnnounced = 0;
    /** @type {{notice: Notice, sources?: Sources} | undefined} */
    this.pending = undefined;
    /** @type {Map<string, number>} each cycle's new posts, less those withdrawn */
    this.standing = new Map();
    /** @type {Finding[]} */
    this.findings = [];
    /** @type {Set<Step>} the steps that have had anything to check */
    this.exercised = new Set(["form", "order"]);
  }

  /** @param {Entry} entry */
  async take(entry) {
    if (entry.type === "result" || entry.type === "new-sources") {
      demand(this.pending, "type", "notPending");
      match("order", "cycle", entry.cycle, this.pending.notice.cycle, "layout");
    } else {
      demand(!this.pending, "type", "pending", this.pending?.notice.cycle ?? "");
    }
    switch (entry.type) {
      case "institution":
        return this.checkRules(entry.rules);
      case "rules":
        this.cadres.replaceRules(entry);
        return this.checkRules(entry.rules);
      case "department":
        return this.directory.restate(entry);
      case "notice":
        return this.announce(entry);
      case "new-sources":
        return this.replaceSources(entry);
      case "result":
        return this.settle(entry);
      case "opening-balance":
        this.admitPosts(entry);
        return this.cadres.checkCategories(entry.posts, "posts");
      case "advertisement":
        this.checkCycle(entry);
        return this.admitPosts(entry);
      case "withdrawal":
        return this.withdraw(entry);
    }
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

  /** @param {Notice} notice */
  announce(notice) {
    const { cycle, date, sources } = notice;
    demand(!this.dates.has(cycle), "cycle", "usedBefore", cycle);
    demand(this.dates.size < LIMITS.cycles, "cycle", "limit", LIMITS.cycles);
    demand(date >= this.lastNoticeDate, "date", "earlyDate", this.lastNoticeDate);
    this.postsAnnounced += admitNotice(notice, this.directory, this.cadres);
    demand(this.postsAnnounced <= LIMITS.posts, "vacancies", "limit", LIMITS.posts);
    if (sources) {
      this.sourceLog.admit(sources, notice);
    }
    this.dates.set(cycle, date);
    this.lastNoticeDate = date;
    this.pending = { notice, sources };
  }

  /** @param {NewSources} entry */
  replaceSources(entry) {
    const pending = present(this.pending);
    demand(pending.sources, "sources", "unwanted");
    this.checkCycle(entry);
    this.sourceLog.admit(entry.sources, entry);
    pending.sources = entry.sources;
  }

  /** @param {Result} result */
  async settle(result) {
    const { notice, sources } = present(this.pending);
    const { cycle, seed, tables = [] } = result;
    await checkSeed(result, sources);
    if (sources) {
      this.exercised.add("seeds");
    }
    if (sources?.commitments) {
      this.exercised.add("commitments");
    }
    if (sources?.drand) {
      present(this.sourceLog.rounds.at(-1)).signature = result.revealed?.drand;
    }

    const periods = [...this.cadres.periods.values()];
    match("checks", "tables", tables.length, periods.length, "items");
    for (const [index, period] of periods.entries()) {
      const [table, path] = [tables[index], `tables[${index}]`];
      const vacancies = notice.vacancies?.filter((row) => row.cadre === period.cadre) ?? [];
      for (const breach of checkTable(table, path, period, vacancies)) {
        this.findings.push({ cycle, ...breach });
      }
      if (vacancies.length > 0) {
        const turn = { vacancies, order: this.directory.order, seed, pause: this.pause };
        this.award(cycle, period, await period.allocate(turn));
      }
      checkReplay(table, path, period);
      this.exercised.add("checks").add("replay");
    }
    this.pending = undefined;
  }

  /**
   * @param {string} cycle
   * @param {Period} period
   * @param {Map<string, number[]>} posts
   */
  award(cycle, period, posts) {
    period.add(posts);
    for (const [department, counts] of posts) {
      period.shares.categories.forEach((category, j) => {
        if (counts[j] > 0) {
          this.standing.set(cellKey(cycle, period.cadre, department, category), counts[j]);
        }
      });
    }
  }

  /** @param {Withdrawal} entry */
  withdraw(entry) {
    this.checkCycle(entry);
    this.admitPosts(entry);
    entry.posts.forEach(({ cadre, department, category, count }, index) => {
      const key = cellKey(entry.cycle, cadre, department, category);
      const left = this.standing.get(key) ?? 0;
      demand(count <= left, `posts[${index}].count`, "tooManyPosts", left, count);
      this.standing.set(key, left - count);
    });
  }

  /** @param {{cycle: string, date: string}} entry */
  checkCycle({ cycle, date }) {
    const announced = this.dates.get(cycle);
    demand(announced, "cycle", "unknownCycle", cycle);
    demand(date >= announced, "date", "earlyDate", announced);
  }

  /** @param {{departments?: Department[], posts: Posts[]}} entry */
  admitPosts({ departments, posts }) {
    this.directory.introduce(departments);
    this.directory.checkRows(posts, "posts", "open or closed");
  }
}
