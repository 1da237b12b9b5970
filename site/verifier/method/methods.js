"use strict";

// Sections 6 and 11: the methods.

/**
 * One cadre's part in one cycle. The period does not count these vacancies yet.
 *
 * @typedef {{vacancies: Vacancy[], totals?: Total[], order: string[], seed?: string,
 *   pause: Pause}} Turn
 */

/**
 * Gives each department with vacancies its new posts, by category. One serves a whole period.
 *
 * @typedef {(turn: Turn) => Promise<Map<string, number[]>>} Allocator
 */

/**
 * @typedef {object} Method
 * @property {3} [format] the first that has it, unless that is 1
 * @property {"book" | "roster"} [needs] the field that its rules must have
 * @property {Quota} [promises]
 * @property {boolean} [keepsOrder] whether the order of departments decides who gets which post
 * @property {boolean} [sharesRoster] whether the posts of all departments come from one roster
 * @property {boolean} [statesTotals] whether each notice says how many posts each category gets
 * @property {(period: Period, vacancies: Vacancy[]) => boolean} [draws]
 * @property {(period: Period) => Allocator} open
 */

/** @type {Record<string, Method>} */
const METHODS = {
  "university-roster": {
    needs: "roster",
    keepsOrder: true,
    sharesRoster: true,
    open: universityRoster,
  },
  "department-roster": { needs: "roster", open: departmentRoster },
  "department-lottery": {
    needs: "book",
    promises: "department-quota",
    draws: (period, vacancies) => vacancies.some((row) => period.vacanciesOf(row.department) === 0),
    open: departmentLottery,
  },
  "university-lottery": {
    needs: "book",
    promises: "university-quota",
    keepsOrder: true,
    sharesRoster: true,
    draws: (period) => period.total === 0,
    open: universityLottery,
  },
  "controlled-rounding": { promises: "cycle-quota", draws: () => true, open: controlledRounding },
  "balanced-lottery": {
    needs: "book",
    promises: "department-quota",
    draws: () => true,
    open: balancedLottery,
  },
  "as-published": { open: asPublished },
  "balanced-roster": {
    format: 3,
    needs: "roster",
    keepsOrder: true,
    sharesRoster: true,
    open: balancedRoster,
  },
  "post-based": { format: 3, keepsOrder: true, statesTotals: true, open: postBased },
};

/** @param {Vacancy[]} vacancies */
function inIdOrder(vacancies) {
  return [...vacancies].sort((a, b) => (a.department < b.department ? -1 : 1));
}

/** @param {Period} period */
function statedRoster({ rules, shares }) {
  const { points, start } = present(rules.roster);
  return { roster: points.map((category) => shares.categories.indexOf(category)), start };
}

/**
 * Departments take turns along one roster.
 *
 * @param {Period} period
 * @param {Turn} turn
 * @param {number[]} roster
 * @param {number} start
 */
function followTogether(period, { vacancies, order }, roster, start) {
  const counts = new Map(vacancies.map((row) => [row.department, row.count]));
  const posts = new Map();
  let skipped = start - 1 + period.total;
  for (const department of order.filter((id) => counts.has(id))) {
    const count = present(counts.get(department));
    posts.set(department, follow(period.shares, roster, skipped, count));
    skipped += count;
  }
  return posts;
}

/**
 * Each department follows a roster by itself, from where its first vacancy puts it.
 *
 * @param {Period} period
 * @param {(first: Vacancy, turn: Turn) => Promise<{roster: number[], start: number}>} place
 * @returns {Allocator}
 */
function followApart(period, place) {
  /** @type {Map<string, {roster: number[], start: number}>} */
  const places = new Map();
  return async (turn) => {
    const posts = new Map();
    for (const row of turn.vacancies) {
      const { roster, start } = places.get(row.department) ?? (await place(row, turn));
      places.set(row.department, { roster, start });
      const skipped = start - 1 + period.vacanciesOf(row.department);
      posts.set(row.department, follow(period.shares, roster, skipped, row.count));
    }
    return posts;
  };
}

/**
 * @param {Period} period
 * @param {Turn} turn
 * @param {string} use
 * @param {...string} names
 */
async function drawRoster({ shares, cadre }, { seed, pause }, use, ...names) {
  const { rosters } = await bookOf(shares, pause);
  return rosters[pickIndex(keyOf(seed, use, cadre, ...names), shares.k)];
}

/** @type {Method["open"]} */
function universityRoster(period) {
  const { roster, start } = statedRoster(period);
  return async (turn) => followTogether(period, turn, roster, start);
}

/** @type {Method["open"]} */
function departmentRoster(period) {
  const { roster, start } = statedRoster(period);
  return followApart(period, async (first) => ({ roster, start: first.start ?? start }));
}

/** @type {Method["open"]} */
function departmentLottery(period) {
  return followApart(period, async (first, turn) => ({
    roster: await drawRoster(period, turn, "department-roster", first.department),
    start: 1,
  }));
}

/** @type {Method["open"]} */
function universityLottery(period) {
  /** @type {number[] | undefined} */
  let roster;
  return async (turn) => {
    roster ??= await drawRoster(period, turn, "university-roster");
    return followTogether(period, turn, roster, 1);
  };
}

/** @type {Method["open"]} */
function controlledRounding({ shares: { k, weights }, cadre }) {
  return async ({ vacancies, seed }) => {
    const rows = inIdOrder(vacancies);
    const total = sum(rows.map((row) => row.count));
    const n = weights.length;
    const network = new Network(n + rows.length + 1);
    rows.forEach((row, i) => weights.forEach((w, j) => network.add(n + i, j, row.count * w)));
    weights.forEach((w, j) => network.add(n + rows.length, j, (k - ((total * w) % k)) % k));
    const rounded = network.round(k, new Stream(keyOf(seed, "rounding", cadre)));
    return new Map(rows.map((row, i) => [row.department, rounded.slice(i * n, (i + 1) * n)]));
  };
}

/** @type {Method["open"]} */
function asPublished({ shares: { categories } }) {
  return async ({ vacancies }) =>
    new Map(
      vacancies.map((row) => [
        row.department,
        categories.map((category) => present(row.published)[category] ?? 0),
      ]),
    );
}
