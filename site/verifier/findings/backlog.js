"use strict";

// Sections 10 and 13: the backlog that waits, followed in order of time.

/** @param {string} category */
function isEws(category) {
  return category.toUpperCase() === "EWS";
}

/** The backlog of one cadre and category. */
class Waiting {
  /**
   * @param {string} cadre
   * @param {string} category
   */
  constructor(cadre, category) {
    this.cadre = cadre;
    this.category = category;
    this.posts = 0;
    /** @type {number[]} the entries that have changed it since it was last 0, or was stated */
    this.restsOn = [];
    /** @type {Moment | undefined} the last statement that gave a figure for it */
    this.stated = undefined;
    /** The posts held, by the last statement that gave them. */
    this.held = UNKNOWN;
  }

  /**
   * @param {number} posts
   * @param {number} entry
   */
  change(posts, entry) {
    this.restsOn = this.posts === 0 ? [entry] : [...this.restsOn, entry];
    this.posts = Math.max(0, posts);
  }
}

/**
 * Section 13: a row that leaves less backlog than the posts filled can explain.
 *
 * @param {Waiting} account before the row
 * @param {Figures} figures
 */
function dropIn({ posts, held }, figures) {
  const found = knownOr(figures.backlog, Math.min(posts, knownOr(figures.vacant, posts)));
  const unfilled = Math.min(posts - riseIn(held, figures.held), knownOr(figures.open, posts));
  const expected = figures.backlog < unfilled ? unfilled : posts - figures.sanctioned;
  return found < expected ? { found, expected } : undefined;
}

class Backlog {
  constructor() {
    /** @type {Map<string, Waiting>} */
    this.accounts = new Map();
    /** @type {Finding[]} */
    this.findings = [];
  }

  /**
   * @param {string} cadre
   * @param {string} category
   */
  of(cadre, category) {
    const account = this.accounts.get(cellKey(cadre, category)) ?? new Waiting(cadre, category);
    this.accounts.set(cellKey(cadre, category), account);
    return account;
  }

  /** @param {Statement} statement */
  state(statement) {
    const { entry, cadre, rules } = statement;
    for (const [category, figures] of statement.figures) {
      const { backlog, vacant, held } = figures;
      const account = this.of(cadre, category);
      const drop = dropIn(account, figures);
      if (drop && category !== rules.unreserved && !isEws(category)) {
        const { restsOn } = account;
        this.findings.push({ kind: "backlog-dropped", entry, cadre, category, ...drop, restsOn });
      }
      if (isKnown(backlog)) {
        Object.assign(account, { posts: backlog, restsOn: [entry], stated: statement });
      } else if (vacant < account.posts) {
        account.change(vacant, entry);
      }
      account.held = knownOr(held, account.held);
    }
  }

  /**
   * @param {Cycle} cycle
   * @param {Moment & {rows: OutcomeRow[]}} outcomes
   * @param {StandingRows} standing the cycle's rows before this entry
   */
  select(cycle, { entry, rows }, standing) {
    /** @type {Map<Waiting, {unfilled: number, decided: number}>} */
    const growth = new Map();
    for (const row of rows) {
      const superseded = standing.put(row);
      if (row.category !== undefined) {
        const account = this.of(row.cadre, row.category);
        const { unfilled, decided } = growth.get(account) ?? { unfilled: 0, decided: 0 };
        growth.set(account, {
          unfilled: unfilled + unfilledIn(row) - sum(superseded.map(unfilledIn)),
          decided: decided + outcomesIn(row) - sum(superseded.map(outcomesIn)),
        });
      }
    }
    for (const [account, { unfilled, decided }] of growth) {
      // A statement made while the cycle was open may have counted these posts already.
      const mayBeCounted = account.stated && inTime(account.stated, cycle) > 0;
      const kept = Math.max(0, account.posts - (mayBeCounted ? Math.max(0, decided) : 0));
      if (unfilled !== 0 || kept !== account.posts) {
        account.change(kept + unfilled, entry);
      }
    }
  }

  /** @param {Cycle} cycle */
  announce({ entry, notice, rules, cadresWithPosts }) {
    const { cycle, backlog = [] } = notice;
    for (const account of this.accounts.values()) {
      const { cadre, category, posts: expected, restsOn } = account;
      const isCarried = category !== rules.get(cadre)?.unreserved && !isEws(category);
      if (cadresWithPosts.has(cadre) && isCarried) {
        const listed = backlog.filter((row) => row.cadre === cadre && row.category === category);
        const found = sum(listed.map((row) => row.count));
        if (found < expected) {
          const kind = "backlog-not-advertised";
          this.findings.push({ kind, entry, cycle, cadre, category, found, expected, restsOn });
        }
        account.posts = Math.max(0, expected - found);
      }
    }
  }
}

/**
 * @param {Cycle[]} cycles
 * @param {Statement[]} statements those that stand
 */
function backlogFindings(cycles, statements) {
  const backlog = new Backlog();
  /** @type {{when: Moment, step: () => void}[]} */
  const events = statements.map((each) => ({ when: each, step: () => backlog.state(each) }));
  for (const cycle of cycles) {
    events.push({ when: cycle, step: () => backlog.announce(cycle) });
    const standing = new StandingRows();
    for (const each of cycle.outcomes.inOrder()) {
      events.push({ when: each, step: () => backlog.select(cycle, each, standing) });
    }
  }
  events.sort((a, b) => inTime(a.when, b.when)).forEach(({ step }) => step());
  return backlog.findings;
}
