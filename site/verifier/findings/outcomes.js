"use strict";

/**
 * Section 13: unfilled posts that left a cycle's outcomes, though nobody was appointed to them.
 *
 * @param {Cycle} cycle
 * @returns {Finding[]}
 */
function outcomesDropped({ notice, rules, outcomes }) {
  const standing = outcomes.standingRows();
  const stands = new Set(standing);
  /** @type {Map<string, Finding & {found: number}>} by cadre and category */
  const largest = new Map();
  for (const recorded of outcomes.all) {
    for (const row of recorded.rows.filter((each) => !stands.has(each))) {
      const { cadre, category } = row;
      const isReserved = category !== undefined && category !== rules.get(cadre)?.unreserved;
      if (!isReserved || wasCorrected(row, recorded, outcomes.all)) {
        continue;
      }
      const now = standing.filter((other) => covers(other, row) || covers(row, other));
      const unfilledLost = unfilledIn(row) - sum(now.map(unfilledIn));
      const appointedSince = sum(now.map((other) => other.appointed)) - row.appointed;
      const found = unfilledLost - Math.max(0, appointedSince);
      const key = cellKey(cadre, category);
      if (found >= (largest.get(key)?.found ?? 1)) {
        const place = {
          entry: present(outcomes.all.at(-1)).entry,
          cycle: notice.cycle,
          cadre,
          category,
        };
        largest.set(key, { kind: "outcome-dropped", ...place, found, restsOn: [recorded.entry] });
      }
    }
  }
  return [...largest.values()];
}

/**
 * Whether one row is about all the posts that another is about.
 *
 * @param {OutcomeRow} wider
 * @param {OutcomeRow} row
 */
function covers({ cadre, category, department }, row) {
  const inDepartment = department === undefined || department === row.department;
  return cadre === row.cadre && category === row.category && inDepartment;
}

/**
 * @param {OutcomeRow} row
 * @param {RecordedOutcomes} recorded the row's entry
 * @param {RecordedOutcomes[]} all the cycle's entries
 */
function wasCorrected(row, { entry, date }, all) {
  return all
    .filter((later) => later.entry > entry && (later.date === date || later.replaces === entry))
    .some((later) => later.rows.some((other) => covers(other, row) && outcomesIn(other) >= outcomesIn(row)));
}

/**
 * Section 13: the notices that no longer see a backlog, because its outcome was given a later date.
 *
 * @param {Cycle[]} cycles
 * @returns {Finding[]}
 */
function outcomesMovedPast(cycles) {
  const all = cycles.flatMap(({ outcomes }) => outcomes.all).sort(inTime);
  const replacerOf = new Map(all.map((each) => [each.replaces, each]));
  return cycles.flatMap((cycle) => {
    const moved = all.filter((each) => {
      const replacer = replacerOf.get(each.entry);
      return replacer && inTime(each, cycle) < 0 && inTime(cycle, replacer) < 0;
    });
    return [...cycle.cadresWithPosts].flatMap((cadre) => {
      const { unreserved } = present(cycle.rules.get(cadre));
      const leavesBacklog = (/** @type {OutcomeRow} */ row) =>
        row.cadre === cadre &&
        unfilledIn(row) > 0 &&
        row.category !== undefined &&
        row.category !== unreserved &&
        !isEws(row.category);
      const restsOn = moved.filter(({ rows }) => rows.some(leavesBacklog)).map(({ entry }) => entry);
      const place = { entry: cycle.entry, cycle: cycle.notice.cycle, cadre };
      return restsOn.length > 0 ? [{ kind: "notice-unchecked", ...place, restsOn }] : [];
    });
  });
}
