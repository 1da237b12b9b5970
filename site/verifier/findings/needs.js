"use strict";

// Section 11, "Needs and room".

/**
 * The categories whose new posts count towards a year's ceiling.
 *
 * @param {Rules} rules
 */
function underCeiling(rules) {
  return reservedBy(rules).filter((category) => !isEws(category));
}

/**
 * The most of a year's posts that may go to the categories under the ceiling.
 *
 * @param {Rules} rules
 * @param {number} posts
 */
function ceilingOn(rules, posts) {
  const capped = underCeiling(rules);
  const shares = perCent(rules, (category) => capped.includes(category));
  return percentageOf(posts, highestOf([shares, new Fraction(50)]));
}

/**
 * @param {Cycle[]} cycles oldest first
 * @param {Map<string, CadreStatements>} byCadre
 * @returns {Finding[]}
 */
function needFindings(cycles, byCadre) {
  /** @type {Map<string, {posts: number, reserved: number}>} so far, by cadre and calendar year */
  const years = new Map();
  return cycles.flatMap((cycle) =>
    [...cycle.vacancies].flatMap(([cadre, vacancies]) => {
      const rules = present(cycle.rules.get(cadre));
      const key = cellKey(cadre, String(yearOf(cycle)));
      const earlier = years.get(key) ?? { posts: 0, reserved: 0 };
      const reserved = sum(underCeiling(rules).map((category) => cycle.newPostsOf(cadre, category)));
      const year = { posts: earlier.posts + vacancies, reserved: earlier.reserved + reserved };
      years.set(key, year);
      const limit = ceilingOn(rules, year.posts);
      const room = Math.max(0, limit - earlier.reserved);

      /** @type {Omit<Finding, "entry">[]} */
      const findings = [];
      if (METHODS[rules.method].statesTotals && reserved > room) {
        findings.push({ kind: "over-ceiling", found: year.reserved, expected: limit });
      }
      const statement = byCadre.get(cadre)?.inUseAt(cycle);
      if (statement?.givesDues && !isStale(statement, cycle, cycles)) {
        const couldReserveMore = reserved < room && cycle.newPostsOf(cadre, rules.unreserved) > 0;
        findings.push(...againstDues(statement, cycle, couldReserveMore));
      }
      return findings.map((each) => ({
        ...each,
        entry: cycle.entry,
        cycle: cycle.notice.cycle,
        cadre,
      }));
    }),
  );
}

/**
 * Whether another notice offered posts in the cadre between a statement and a cycle.
 *
 * @param {Statement} statement
 * @param {Cycle} cycle
 * @param {Cycle[]} cycles
 */
function isStale(statement, cycle, cycles) {
  return cycles.some(
    (other) =>
      other.entry < cycle.entry &&
      inTime(statement, other) < 0 &&
      other.cadresWithPosts.has(statement.cadre),
  );
}

/**
 * @param {Statement} statement one that serves
 * @param {Cycle} cycle
 * @param {boolean} couldReserveMore
 */
function againstDues(statement, cycle, couldReserveMore) {
  const { cadre, strength } = statement;
  const rules = present(cycle.rules.get(cadre));
  const restsOn = [statement.entry];
  /** @type {Omit<Finding, "entry">[]} */
  const findings = [];
  for (const category of reservedBy(rules)) {
    const figures = statement.of(category);
    const due = dueIn(weigh(rules.shares), category, strength);
    const newPosts = cycle.newPostsOf(cadre, category);
    const need = due - figures.held - cycle.carriedOf(cadre, category);
    if (couldReserveMore && !isEws(category) && newPosts < need) {
      findings.push({ kind: "shortfall-left", category, found: newPosts, expected: need, restsOn });
    }
    const found = reservedAfter(cycle, cadre, category, figures);
    if (found >= due + 2) {
      findings.push({ kind: "reserved-above-due", category, found, expected: due, restsOn });
    }
  }
  return findings;
}

/**
 * The posts that a category would hold by reservation once a cycle's were filled. Only a new post
 * can cause a surplus, so with none this is unknown.
 *
 * @param {Cycle} cycle
 * @param {string} cadre
 * @param {string} category
 * @param {Figures} figures
 */
function reservedAfter(cycle, cadre, category, { byReservation }) {
  const newPosts = cycle.newPostsOf(cadre, category);
  return newPosts > 0 ? byReservation + cycle.carriedOf(cadre, category) + newPosts : UNKNOWN;
}
