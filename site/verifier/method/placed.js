"use strict";

// Section 11: the methods that make a list of posts, and place it nearest.

/** @type {Method["open"]} */
function balancedRoster(period) {
  const { roster, start } = statedRoster(period);
  return async (turn) => {
    const skipped = start - 1 + period.total;
    const length = sum(turn.vacancies.map((row) => row.count));
    const list = Array.from({ length }, (_, post) => roster[(skipped + post) % roster.length]);
    return placeList(list, period, period.shares, turn);
  };
}

/** @type {Method["open"]} */
function postBased(period) {
  return async (turn) => {
    const stated = new Map(turn.totals?.map(({ category, count }) => [category, count]));
    const totals = period.shares.categories.map((category) => stated.get(category) ?? 0);
    const withThisCycle = period.totals.map((before, j) => before + totals[j]);
    return placeList(
      spreadEvenly(totals),
      period,
      sharesOfTotals(period.shares, withThisCycle),
      turn,
    );
  };
}

/**
 * The list of some totals. Multiplying across compares two values (2r - 1) / 2n exactly.
 *
 * @param {number[]} totals by category
 */
function spreadEvenly(totals) {
  return totals
    .flatMap((n, category) =>
      Array.from({ length: n }, (_, before) => ({ category, over: 2 * before + 1, n })),
    )
    .sort((a, b) => a.over * b.n - b.over * a.n || a.category - b.category)
    .map(({ category }) => category);
}

/**
 * Totals that stand in for the shares. With no post, every share is 0.
 *
 * @param {Weights} shares
 * @param {number[]} totals
 * @returns {Weights}
 */
function sharesOfTotals({ categories }, totals) {
  return { k: Math.max(1, sum(totals)), categories, weights: totals };
}

/**
 * @param {number[]} list
 * @param {Period} period
 * @param {Weights} shares those of the entitlements
 * @param {Turn} turn
 */
async function placeList(list, period, { k, weights }, { vacancies, order, pause }) {
  const counts = new Map(vacancies.map((row) => [row.department, row.count]));
  const departments = order.filter((id) => counts.has(id));
  const takers = departments.map((id) => {
    const [before, added] = [period.countsOf(id), present(counts.get(id))];
    const inPeriod = sum(before) + added;
    return { vacancies: added, gaps: before.map((posts, j) => posts * k - weights[j] * inPeriod) };
  });
  const posts = departments.map(() => weights.map(() => 0));
  const placed = list.length > 0 ? await placeNearest(list, takers, k, pause) : [];
  placed.forEach((taker, post) => posts[taker][list[post]]++);
  return new Map(departments.map((id, taker) => [id, posts[taker]]));
}
