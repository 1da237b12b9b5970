"use strict";

// Section 13: shares, posts and dates that move the measure of a shortfall.

/**
 * @param {CadreStatements} stated
 * @param {Cycle[]} cycles
 * @param {Cadres} cadres
 * @returns {Finding[]}
 */
function lowerSharesUsed({ cadre, all, standing, stands, latest }, cycles, cadres) {
  const everUsed = new Set([
    ...all.map((statement) => statement.rules),
    ...cycles.flatMap((cycle) => cycle.rules.get(cadre) ?? []),
    cadres.rulesOf(cadre),
  ]);
  const setAside = all.filter((statement) => !stands.has(statement));
  /** @type {(statement: Statement, category: string) => Rules[]} */
  const measuresFor = (statement, category) =>
    statement === latest
      ? [...everUsed, ...(SAME_IN_EVERY_CADRE.includes(category) ? cadres.inForce() : [])]
      : setAside.filter(({ entry }) => entry < statement.entry).map(({ rules }) => rules);
  const categories = [...cadres.categories].filter((category) => !isOpen(category));
  return standing
    .filter((statement) => statement.givesDues)
    .flatMap((statement) =>
      categories.flatMap((category) =>
        lowerShareUsed(statement, category, measuresFor(statement, category)),
      ),
    );
}

/**
 * @param {Statement} statement
 * @param {string} category
 * @param {Rules[]} measures other rules by which the statement might have been measured
 * @returns {Finding[]}
 */
function lowerShareUsed(statement, category, measures) {
  const { entry, cadre, strength } = statement;
  const shareIn = (/** @type {Rules} */ rules) =>
    perCent(rules, (id) => id === category && id !== rules.unreserved);
  const found = shareIn(statement.rules);
  const expected = highestOf([found, ...measures.map(shareIn)]);
  const due = percentageOf(strength, expected);
  const { held, sanctioned } = statement.of(category);
  const mayBeShort = !isKnown(held) || held < due || due - sanctioned >= 2;
  return due > percentageOf(strength, found) && mayBeShort
    ? [{ kind: "lower-share-used", entry, cadre, category, found, expected, restsOn: [entry] }]
    : [];
}

/**
 * @param {CadreStatements} stated
 * @returns {Finding[]}
 */
function postsReduced({ cadre, lines, stands }) {
  return [...lines].flatMap(([category, all]) => {
    /** @type {Map<Gap, GapLine>} the last line so far that gives each gap */
    const lastGiven = new Map();
    return all
      .filter(({ statement }) => stands.has(statement))
      .flatMap((line) => {
        const given = GAP_KINDS.filter((gap) => gap !== "backlog" && isKnown(line.gaps[gap]));
        const cuts = given.flatMap((gap) => {
          const before = lastGiven.get(gap);
          lastGiven.set(gap, line);
          return before && before.gaps[gap] > 0 ? cutBetween(before, line, category, gap) : [];
        });
        const { entry } = line.statement;
        return largestOf(cuts).map((cut) => ({
          kind: "posts-reduced",
          entry,
          cadre,
          category,
          ...cut,
        }));
      });
  });
}

/**
 * How much of a gap went only because posts went, if that is enough to count.
 *
 * @param {GapLine} before
 * @param {GapLine} after
 * @param {string} category
 * @param {Gap} gap
 */
function cutBetween(before, after, category, gap) {
  const vacant = Math.max(0, before.figures.sanctioned - after.figures.filled);
  const due = dueIn(after.statement.shares, category, before.statement.strength);
  const found = gapsBy({ ...after.figures, vacant }, due)[gap] - after.gaps[gap];
  const counts = found >= 2 || (found === 1 && after.gaps[gap] === 0);
  return counts ? [{ found, restsOn: [before.statement.entry] }] : [];
}

/**
 * @param {CadreStatements} stated
 * @param {Cycle[]} cycles oldest first
 * @returns {Finding[]}
 */
function statementsDatedAhead({ cadre, standing, latest }, cycles) {
  if (!latest) {
    return [];
  }
  const lastNotice = cycles.at(-1);
  const today = gapLinesOf(latest);
  const firstWorse = standing.findIndex((statement) =>
    [...gapLinesOf(statement)].some(([category, { gaps }]) =>
      GAP_KINDS.some((gap) => knownOr(today.get(category)?.gaps[gap] ?? UNKNOWN, 0) < gaps[gap]),
    ),
  );
  const suspects = firstWorse < 0 ? [] : standing.slice(firstWorse);
  return suspects.slice(1).flatMap((after, index) => {
    const before = suspects[index];
    const found = yearOf(after) - Math.max(yearOf(before), lastNotice ? yearOf(lastNotice) : 0);
    return found > (before.entry > after.entry ? 2 : 5)
      ? [{ kind: "statement-dated-ahead", entry: after.entry, cadre, found, restsOn: [before.entry] }]
      : [];
  });
}
