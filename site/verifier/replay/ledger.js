"use strict";

/**
 * Takes a well-formed history entry by entry, and refuses the first that breaks a rule. It holds what
 * outlasts a cancellation, and makes the checks that a replay after one does not repeat.
 */
class Ledger {
  /**
   * @param {Institution} institution
   * @param {Pause} pause
   */
  constructor(institution, pause) {
    this.institution = institution;
    this.pause = pause;
    this.state = new LedgerState(institution.rules, pause);
    /** @type {Entry[]} */
    this.taken = [];
    this.sourceLog = new SourceLog();
    /** @type {Map<string, Ending>} by cycle */
    this.cancelled = new Map();
    /** @type {SetAside[]} */
    this.setAside = [];
    /** @type {Set<Step>} the steps that have had anything to check */
    this.exercised = new Set(["form", "order"]);
  }

  /** @param {Entry} entry */
  async take(entry) {
    const number = this.taken.push(entry);
    this.checkPlace(entry);
    if (entry.type === "cancellation") {
      return this.cancel(entry, number);
    }
    if (entry.type === "rules") {
      this.state.cadres.checkChange(entry);
    } else if (entry.type === "result") {
      await this.checkRevealed(entry);
    }
    await this.state.apply(entry, number);
    if ("rules" in entry) {
      await this.checkRules(entry.rules);
    }
    if ("sources" in entry) {
      this.sourceLog.admit(present(entry.sources), entry);
    }
    if (entry.type === "new-sources") {
      this.setAside.push({
        entry: number,
        cycle: entry.cycle,
        reason: entry.reason,
        how: "replaced",
      });
    }
    if ("tables" in entry) {
      this.exercised.add("checks").add("replay");
    }
  }

  /** Every draw so far, a pending one too, but none that was cancelled. */
  draws() {
    return [...this.state.cycles.values()].flatMap((cycle) => cycle.draw ?? []);
  }

  /** Every finding of the history so far, gravest first, and within a kind newest first. */
  async findings() {
    /** @type {(kind: FindingKind) => (ending: Ending) => Finding} */
    const findingOf =
      (kind) =>
      ({ entry, cycle, reason }) => ({ kind, entry, cycle, reason });
    const rank = (/** @type {Finding} */ { kind }) => FINDING_KINDS.indexOf(kind);
    return [
      ...this.setAside.map(findingOf("sources-replaced")),
      ...[...this.cancelled.values()].map(findingOf("cycle-cancelled")),
      ...(await this.state.findings.all(this.taken.length)),
    ].sort((a, b) => rank(a) - rank(b) || b.entry - a.entry);
  }

  /** @param {Entry} entry */
  checkPlace(entry) {
    const { pending, cycles } = this.state;
    if (entry.type === "result" || entry.type === "new-sources") {
      demand(pending, "type", "notPending");
      match("order", "cycle", entry.cycle, pending.notice.cycle, "layout");
    } else if (entry.type !== "cancellation") {
      demand(!pending, "type", "pending", pending?.notice.cycle ?? "");
    }
    if ("cycle" in entry) {
      demand(!this.cancelled.has(entry.cycle), "cycle", "cancelled", entry.cycle);
    }
    if (entry.type === "notice") {
      demand(cycles.size + this.cancelled.size < LIMITS.cycles, "cycle", "limit", LIMITS.cycles);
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

  /** @param {Result} result */
  async checkRevealed(result) {
    const { revealed, seed } = result;
    checkSeed(result, present(this.state.pending).draw?.sources);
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
  }

  /**
   * Section 11.
   *
   * @param {Cancellation} cancellation
   * @param {number} number
   */
  async cancel({ cycle, reason }, number) {
    const newest = [...this.state.cycles.values()].at(-1);
    demand(newest, "cycle", "unknownCycle", cycle);
    match("order", "cycle", cycle, newest.notice.cycle, "layout");
    const barsCancelling = (/** @type {Entry} */ entry) =>
      entry.type === "withdrawal" || entry.type === "outcome" || "seed" in entry;
    const own = this.taken.filter((entry) => "cycle" in entry && entry.cycle === cycle);
    demand(!own.some(barsCancelling), "cycle", "notCancellable", cycle);

    const ending = { entry: number, cycle, reason };
    this.cancelled.set(cycle, ending);
    if (newest.draw) {
      this.setAside.push({ ...ending, how: "cancelled" });
    }
    this.state = new LedgerState(this.institution.rules, this.pause);
    for (const [index, entry] of this.taken.entries()) {
      if ("cycle" in entry && this.cancelled.has(entry.cycle)) {
        this.state.keepDepartments("departments" in entry ? entry.departments : [], index + 1);
      } else {
        await this.state.apply(entry, index + 1);
      }
      await this.pause();
    }
  }
}
