"use strict";

// Section 13, "Gaps": what a statement shows to be missing, and whether later ones still tell.

/** @typedef {"vacant" | "sanctioned" | "held" | "reservation" | "backlog"} Gap */

/** @type {Gap[]} a tie goes to the first */
const GAP_KINDS = ["vacant", "sanctioned", "held", "reservation", "backlog"];

/**
 * Whether an id reads like a name for unreserved posts.
 *
 * @param {string} category
 */
function isOpen(category) {
  const id = category.toUpperCase();
  return !id.includes("EWS") && USUALLY_UNRESERVED.includes(id.split(/[0-9_-]/)[0]);
}

/**
 * @param {Figures} figures
 * @param {number} due
 * @returns {Record<Gap, number>} each is unknown unless the figures give it
 */
function gapsBy({ sanctioned, held, byReservation, vacant, backlog }, due) {
  return {
    vacant,
    sanctioned: due - sanctioned === 1 ? 0 : Math.max(0, due - sanctioned),
    held: Math.max(0, due - held),
    reservation: Math.max(0, due - byReservation),
    backlog: knownOr(backlog, vacant === 0 ? 0 : UNKNOWN),
  };
}

/**
 * One category in one statement.
 *
 * @typedef {{statement: Statement, figures: Figures, due: number, gaps: Record<Gap, number>}} GapLine
 */

/**
 * @param {Statement} statement
 * @returns {Map<string, GapLine>} for the categories that can have gaps
 */
function gapLinesOf(statement) {
  const lines = new Map();
  /** @type {(category: string, figures: Figures, due: number) => void} */
  const add = (category, figures, due) => {
    lines.set(category, { statement, figures, due, gaps: gapsBy(figures, due) });
  };
  statement.figures.forEach((figures, category) => {
    if (!isOpen(category) && category !== statement.rules.unreserved) {
      add(category, figures, statement.dueOf(category));
    }
  });
  const pwbd = statement.rows.find((row) => row.pwbd);
  if (pwbd && !statement.figures.has("PwBD")) {
    add("PwBD", figuresOf(pwbd), UNKNOWN);
  }
  return lines;
}

/**
 * Whether a cycle's posts take a category 2 or more above its due.
 *
 * @param {GapLine} line
 * @param {string} category
 * @param {Cycle} cycle
 */
function hasSurplus({ statement, figures, due }, category, cycle) {
  return reservedAfter(cycle, statement.cadre, category, figures) >= due + 2;
}

/** All that was ever stated of one cadre, as the history stands at its end. */
class CadreStatements {
  /**
   * @param {string} cadre
   * @param {StaffingLog} log
   */
  constructor(cadre, log) {
    this.cadre = cadre;
    this.log = log;
    /** In order of time, as is every list here. */
    this.all = log.statementsOf(cadre);
    this.standing = log.standingAmong(this.all);
    this.stands = new Set(this.standing);
    this.latest = this.standing.at(-1);
    /** @type {Map<string, GapLine[]>} by category */
    this.lines = new Map();
    for (const [category, line] of this.all.flatMap((each) => [...gapLinesOf(each)])) {
      const lines = this.lines.get(category) ?? [];
      lines.push(line);
      this.lines.set(category, lines);
    }
  }

  /** @param {Moment} [notice] none for the end of the history */
  inUseAt(notice) {
    return this.standing.filter((each) => !notice || inTime(each, notice) < 0).at(-1);
  }

  /**
   * @param {string} category
   * @param {Gap} gap
   * @param {Cycle} [cycle] whose notice is the moment; none for the end of the history
   * @returns {GapLine[]} the last words that are lost, latest first
   */
  lostWords(category, gap, cycle) {
    const isOfConcern = (/** @type {GapLine} */ line) =>
      line.gaps[gap] > 0 || (gap === "reservation" && cycle && hasSurplus(line, category, cycle));
    const candidates = present(this.lines.get(category))
      .filter(({ statement, gaps }) => isKnown(gaps[gap]) && (!cycle || inTime(statement, cycle) < 0))
      .filter((line) => this.stands.has(line.statement) || isOfConcern(line));
    const byEntry = new Map(candidates.map(({ statement }) => [statement.entry, statement]));
    const isLeft = (/** @type {GapLine} */ line) =>
      !this.log
        .replacersOf(line.statement.entry)
        .some((entry) => this.takesPlaceOf(line.statement, byEntry.get(entry))) &&
      (cycle !== undefined || !this.wasRenamed(line, category, gap));
    const isLost = (/** @type {GapLine} */ line, /** @type {GapLine | undefined} */ next) => {
      const stands = this.stands.has(line.statement);
      if (next) {
        return !stands && !accountsFor(next, line, gap);
      }
      return (
        isOfConcern(line) && line.statement !== this.inUseAt(cycle) && !(gap === "backlog" && stands)
      );
    };
    const left = candidates.filter(isLeft);
    return left.filter((line, index) => isLost(line, left[index + 1])).reverse();
  }

  /**
   * An earlier date can hide a statement behind an older one, with no figure changed.
   *
   * @param {Statement} replaced
   * @param {Statement} [replacer]
   */
  takesPlaceOf(replaced, replacer) {
    return (
      replacer !== undefined &&
      !this.standing.some((each) => replacer.date < each.date && each.date < replaced.date)
    );
  }

  /**
   * Whether the entry that replaced a statement keeps its gap in sight under another cadre's name.
   *
   * @param {GapLine} line
   * @param {string} category
   * @param {Gap} gap
   */
  wasRenamed({ statement, gaps }, category, gap) {
    const { entries, replacedBy } = this.log;
    const named = present(entries.get(statement.entry)).map(({ cadre }) => cadre);
    return (entries.get(replacedBy.get(statement.entry) ?? 0) ?? []).some(
      (other) =>
        !named.includes(other.cadre) &&
        (gapLinesOf(other).get(category)?.gaps[gap] ?? UNKNOWN) >= gaps[gap] &&
        !this.log
          .statementsOf(other.cadre)
          .some(({ entry, date }) => entry < other.entry && date >= other.date),
    );
  }
}

/**
 * Whether a statement explains what became of a gap in an earlier one that was set aside.
 *
 * @param {GapLine} next
 * @param {GapLine} earlier
 * @param {Gap} gap
 */
function accountsFor(next, earlier, gap) {
  const years = yearOf(next.statement) - yearOf(earlier.statement);
  const fall = earlier.gaps[gap] - next.gaps[gap];
  const isExplained = years <= 5 && fall <= riseIn(earlier.figures.held, next.figures.held);
  return isExplained || next.statement.date === earlier.statement.date;
}

/**
 * The first of those with the highest `found`.
 *
 * @template {{found: number}} T
 * @param {T[]} cases
 * @returns {T[]} one, or none if there are none
 */
function largestOf(cases) {
  return [...cases].sort((a, b) => b.found - a.found).slice(0, 1);
}

/**
 * @param {CadreStatements} stated
 * @returns {Finding[]}
 */
function noLongerKnown(stated) {
  const { cadre, latest, log } = stated;
  return [...stated.lines.keys()].flatMap((category) => {
    const lost = GAP_KINDS.flatMap((gap) =>
      stated
        .lostWords(category, gap)
        .map((word) => ({ found: word.gaps[gap], basis: word.statement.entry })),
    );
    return largestOf(lost).map(({ found, basis }) => ({
      kind: "no-longer-known",
      entry: Math.max(latest?.entry ?? 0, log.replacedBy.get(basis) ?? 0),
      cadre,
      category,
      found,
      restsOn: [basis],
    }));
  });
}

/**
 * @param {CadreStatements} stated
 * @param {Cycle[]} cycles oldest first
 * @returns {Finding[]}
 */
function noticesUnchecked(stated, cycles) {
  const { cadre } = stated;
  /** @type {Gap[]} */
  const checked = ["held", "reservation", "backlog"];
  const offering = cycles.filter((cycle) => cycle.cadresWithPosts.has(cadre));
  return offering.flatMap((cycle) => {
    const bases = [...stated.lines.keys()].flatMap((category) =>
      checked.flatMap((gap) => stated.lostWords(category, gap, cycle).map((word) => word.statement)),
    );
    const inUse = stated.inUseAt(cycle);
    if (inUse && (measuresOtherwise(inUse, cycle) || isSpent(inUse, cycle, offering))) {
      bases.push(inUse);
    }
    const restsOn = [...new Set(bases)].sort(inTime).map(({ entry }) => entry);
    const { entry, notice } = cycle;
    return restsOn.length > 0
      ? [{ kind: "notice-unchecked", entry, cycle: notice.cycle, cadre, restsOn }]
      : [];
  });
}

/**
 * Whether a statement's dues are by other shares than a cycle's.
 *
 * @param {Statement} statement
 * @param {Cycle} cycle
 */
function measuresOtherwise({ cadre, givesDues, rules, shares }, cycle) {
  const inCycle = present(cycle.rules.get(cadre));
  const sameShares = canonical(shares) === canonical(weigh(inCycle.shares));
  return givesDues && (!sameShares || rules.unreserved !== inCycle.unreserved);
}

/**
 * Whether a statement has something to say of a cycle's new posts, but served an earlier notice.
 *
 * @param {Statement} statement
 * @param {Cycle} cycle
 * @param {Cycle[]} cycles
 */
function isSpent(statement, cycle, cycles) {
  return (
    cycle.vacancies.has(statement.cadre) &&
    isStale(statement, cycle, cycles) &&
    [...gapLinesOf(statement)].some(
      ([category, line]) =>
        hasSurplus(line, category, cycle) || (line.gaps.held > 0 && !isEws(category)),
    )
  );
}
