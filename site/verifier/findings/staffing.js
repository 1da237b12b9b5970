"use strict";

// Section 10: the findings about who holds the posts.

/** @typedef {{entry: number, posts: Posts[]}} Balance */

/**
 * Those of sections 10 to 13 that concern staffing or outcomes.
 *
 * @param {Cycle[]} cycles oldest first
 * @param {StaffingLog} log
 * @param {Balance[]} balances
 * @param {Cadres} cadres
 * @returns {Finding[]}
 */
function staffingFindings(cycles, log, balances, cadres) {
  const byCadre = new Map(log.cadres().map((cadre) => [cadre, new CadreStatements(cadre, log)]));
  const stated = [...byCadre.values()];
  const standing = stated.flatMap((each) => each.standing);
  const latest = stated.flatMap((each) => each.latest ?? []);
  return [
    ...latest.flatMap(sanctionedBelowShare),
    ...cycles.flatMap(ewsCarriedForward),
    ...cycles.flatMap(pwbdOutsideRoster),
    ...cycles.flatMap((cycle, index) =>
      unreservedDespiteShortfall(cycle, cycles.slice(0, index), byCadre, balances),
    ),
    ...needFindings(cycles, byCadre),
    ...backlogFindings(cycles, standing),
    ...stated.flatMap((each) => [
      ...noLongerKnown(each),
      ...noticesUnchecked(each, cycles),
      ...lowerSharesUsed(each, cycles, cadres),
      ...postsReduced(each),
      ...statementsDatedAhead(each, cycles),
    ]),
    ...cycles.flatMap(outcomesDropped),
    ...outcomesMovedPast(cycles),
    ...rulesInDoubt(latest, cycles),
    ...standing.flatMap(morePeopleThanPosts),
    ...cadresMayOverlap(latest),
  ];
}

/**
 * The categories that have a share, and are not the unreserved one.
 *
 * @param {Rules} rules
 */
function reservedBy({ shares, unreserved }) {
  return shares.map((each) => each.category).filter((category) => category !== unreserved);
}

/**
 * @param {Statement} statement
 * @returns {Finding[]}
 */
function sanctionedBelowShare(statement) {
  const { entry, cadre, rules } = statement;
  return reservedBy(rules).flatMap((category) => {
    const [found, expected] = [statement.of(category).sanctioned, statement.dueOf(category)];
    return expected - found >= 2
      ? [
          {
            kind: "sanctioned-below-share",
            entry,
            cadre,
            category,
            found,
            expected,
            restsOn: [entry],
          },
        ]
      : [];
  });
}

/**
 * @param {Cycle} cycle
 * @returns {Finding[]}
 */
function ewsCarriedForward({ entry, notice: { cycle, backlog = [] } }) {
  return backlog
    .filter((row) => isEws(row.category))
    .map(({ count, ...cell }) => ({
      kind: "ews-carried-forward",
      entry,
      cycle,
      ...cell,
      found: count,
    }));
}

/**
 * @param {Cycle} cycle
 * @returns {Finding[]}
 */
function pwbdOutsideRoster({ entry, rules, notice: { cycle, pwbd = [] } }) {
  return pwbd
    .filter((row) => row.extra > 0 && rules.get(row.cadre)?.method !== "as-published")
    .map(({ cadre, department, extra }) => ({
      kind: "pwbd-outside-roster",
      entry,
      cycle,
      cadre,
      department,
      found: extra,
    }));
}

/**
 * @param {Cycle} cycle
 * @param {Cycle[]} earlier
 * @param {Map<string, CadreStatements>} byCadre
 * @param {Balance[]} balances
 * @returns {Finding[]}
 */
function unreservedDespiteShortfall(cycle, earlier, byCadre, balances) {
  const { entry, notice } = cycle;
  const rulesOf = (/** @type {string} */ cadre) => present(cycle.rules.get(cadre));
  const refilled = (notice.replacements ?? [])
    .filter((row) => row.category === rulesOf(row.cadre).unreserved)
    .map((row) => row.cadre);
  return [...new Set(refilled)].flatMap((cadre) => {
    const last = byCadre.get(cadre)?.inUseAt(cycle);
    const byBalance = shortByBalance(cadre, rulesOf(cadre), balances, earlier);
    const short = last?.givesDues ? shortByStatement(last, byBalance) : byBalance;
    const kind = /** @type {const} */ ("unreserved-despite-shortfall");
    return short.map((each) => ({ kind, entry, cycle: notice.cycle, cadre, ...each }));
  });
}

/**
 * @param {Statement} statement
 * @param {ReturnType<typeof shortByBalance>} byBalance it stands where the posts held are unknown
 */
function shortByStatement(statement, byBalance) {
  return reservedBy(statement.rules).flatMap((category) => {
    const [found, expected] = [statement.of(category).held, statement.dueOf(category)];
    if (!isKnown(found)) {
      return byBalance.filter((each) => each.category === category);
    }
    return found < expected ? [{ category, found, expected, restsOn: [statement.entry] }] : [];
  });
}

/**
 * A category must be short by the balance, and still short with the posts given since.
 *
 * @param {string} cadre
 * @param {Rules} rules
 * @param {Balance[]} balances
 * @param {Cycle[]} earlier
 */
function shortByBalance(cadre, rules, balances, earlier) {
  const isOwn = (/** @type {Posts} */ row) => row.cadre === cadre;
  const count = (/** @type {Posts[]} */ rows) => sum(rows.map((row) => row.count));
  const shortIn = (/** @type {Posts[]} */ rows) =>
    reservedBy(rules)
      .map((category) => {
        const found = count(rows.filter((row) => row.category === category));
        return { category, found, expected: dueIn(weigh(rules.shares), category, count(rows)) };
      })
      .filter(({ found, expected }) => found < expected);
  const opening = balances.flatMap(({ posts }) => posts.filter(isOwn));
  const since = earlier.flatMap((cycle) => cycle.standing.rows().filter(isOwn));
  const stillShort = new Set(shortIn([...opening, ...since]).map((each) => each.category));
  const restsOn = balances.filter(({ posts }) => posts.some(isOwn)).map(({ entry }) => entry);
  return shortIn(opening)
    .filter(({ category }) => stillShort.has(category))
    .map((each) => ({ ...each, restsOn }));
}
