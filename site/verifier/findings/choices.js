"use strict";

// Section 8, "Choices that decide the posts", and the findings of section 13 on rules.

const USUALLY_UNRESERVED = ["UR", "OPEN", "OC", "GM", "GEN", "GENERAL", "UNRESERVED"];
const USUALLY_RESERVED = ["SC", "ST", "OBC", "EWS"];
const SAME_IN_EVERY_CADRE = ["SC", "ST"];
const LEAST_USUAL_RESERVATION = new Fraction(45, 2);

/**
 * Whether the category has a share in these rules, and is reserved.
 *
 * @param {Rules} rules
 * @param {string} category
 */
function reserves({ shares, unreserved }, category) {
  return category !== unreserved && shares.some((each) => each.category === category);
}

/**
 * The shares of the chosen categories together, in per cent.
 *
 * @param {Rules} rules
 * @param {(category: string) => boolean} chosen
 */
function perCent(rules, chosen) {
  const { k, categories, weights } = weigh(rules.shares);
  return new Fraction(100 * sum(weights.filter((_, j) => chosen(categories[j]))), k);
}

/**
 * Some per cent of some posts, with the fraction dropped.
 *
 * @param {number} posts
 * @param {Fraction} share
 */
function percentageOf(posts, { over, under }) {
  return Number((BigInt(posts) * over) / (100n * under));
}

/**
 * @param {Fraction} a
 * @param {Fraction} b
 */
function isLess(a, b) {
  return a.over * b.under < b.over * a.under;
}

/** @param {Fraction[]} fractions at least one */
function highestOf(fractions) {
  return fractions.reduce((most, each) => (isLess(most, each) ? each : most));
}

/**
 * What is doubtful in some rules, taken by themselves.
 *
 * @param {Rules} rules
 * @returns {Omit<Finding, "entry">[]}
 */
function doubtsAbout(rules) {
  /** @type {Omit<Finding, "entry">[]} */
  const findings = [];
  const { shares, unreserved } = rules;
  const isUsual = (/** @type {string} */ id) => USUALLY_UNRESERVED.includes(id.toUpperCase());
  const passesOver = !isUsual(unreserved) && shares.some((each) => isUsual(each.category));
  if (passesOver || USUALLY_RESERVED.includes(unreserved.toUpperCase())) {
    findings.push({ kind: "unreserved-in-doubt", category: unreserved });
  } else {
    for (const category of reservedBy(rules).filter(isOpen)) {
      findings.push({ kind: "open-category-reserved", category });
    }
  }
  const reserved = perCent(rules, (id) => id !== unreserved);
  if (isLess(reserved, LEAST_USUAL_RESERVATION)) {
    findings.push({ kind: "low-reservation", found: reserved, expected: LEAST_USUAL_RESERVATION });
  }
  return findings;
}

/**
 * The findings on a period's rules, at the notice of its first vacancy.
 *
 * @param {Rules} rules
 * @param {Rules[]} inForce the general rules and every cadre's own
 * @returns {Omit<Finding, "entry">[]}
 */
function choicesIn(rules, inForce) {
  const findings = doubtsAbout(rules);
  const { roster } = rules;
  for (const category of SAME_IN_EVERY_CADRE) {
    const shareIn = (/** @type {Rules} */ each) => perCent(each, (id) => id === category);
    const found = shareIn(rules);
    const expected = highestOf(inForce.map(shareIn));
    if (isLess(found, expected)) {
      findings.push({ kind: "share-lowered", category, found, expected });
    }
  }
  if (roster && roster.start !== 1) {
    findings.push({ kind: "chosen-start", found: roster.start });
  }
  return findings;
}

/**
 * Doubtful rules that measure posts, where no first vacancy has brought them to light.
 *
 * @param {Statement[]} latest each cadre's
 * @param {Cycle[]} cycles oldest first
 * @returns {Finding[]}
 */
function rulesInDoubt(latest, cycles) {
  const kind = "rules-in-doubt";
  /** @type {Finding[]} */
  const findings = latest
    .filter(({ rules }) => doubtsAbout(rules).length > 0)
    .map(({ entry, cadre }) => ({ kind, entry, cadre, restsOn: [entry] }));
  const hadVacancy = new Set();
  for (const cycle of cycles) {
    cycle.vacancies.forEach((_, cadre) => hadVacancy.add(cadre));
    for (const cadre of cycle.cadresWithPosts) {
      if (!hadVacancy.has(cadre) && doubtsAbout(present(cycle.rules.get(cadre))).length > 0) {
        findings.push({ kind, entry: cycle.entry, cycle: cycle.notice.cycle, cadre });
      }
    }
  }
  return findings;
}

/**
 * @param {Cycle} cycle
 * @returns {Finding[]}
 */
function cadresNotDrawn({ entry, notice: { cycle }, rules, vacancies }) {
  const undrawn = [...vacancies].filter(
    ([cadre]) => !METHODS[present(rules.get(cadre)).method].draws,
  );
  return undrawn.length < vacancies.size
    ? undrawn.map(([cadre, found]) => ({ kind: "cadre-not-drawn", entry, cycle, cadre, found }))
    : [];
}

/**
 * @param {Cycle} cycle
 * @returns {Finding[]}
 */
function eventBesideBeacon({ draw }) {
  return draw?.sources.event && draw.sources.drand
    ? [{ kind: "event-beside-beacon", entry: draw.entry, cycle: draw.cycle }]
    : [];
}

/**
 * Withdrawn posts that were unreserved by their cycle's rules, and are reserved by today's.
 *
 * @param {Withdrawn[]} withdrawn
 * @param {Cadres} cadres
 * @returns {Finding[]}
 */
function doubtfulPostsWithdrawn(withdrawn, cadres) {
  return withdrawn
    .filter(({ row, rules }) => row.category === rules.unreserved)
    .filter(({ row }) => reserves(cadres.rulesOf(row.cadre), row.category))
    .map(({ entry, withdrawal: { cycle, reason }, row: { count, ...cell } }) => ({
      kind: "doubtful-post-withdrawn",
      entry,
      cycle,
      ...cell,
      found: count,
      reason,
    }));
}

/**
 * Runs a period of a shared roster again, without the withdrawn vacancies.
 *
 * @param {Period} period
 * @param {Withdrawn[]} withdrawn oldest first
 * @returns {Promise<Finding[]>}
 */
async function postsMoved(period, withdrawn) {
  const { cadre, rules, shares, turns } = period;
  const own = withdrawn.filter(
    (each) => each.row.cadre === cadre && turns.has(each.withdrawal.cycle),
  );
  const last = own.at(-1);
  if (!period.method.sharesRoster || !last) {
    return [];
  }
  const rows = own.map(({ withdrawal, row }) => ({ ...row, cycle: withdrawal.cycle }));
  const gone = countsBy(rows, (row) => cellKey(row.cycle, row.department));
  const again = new Period(cadre, rules);
  for (const [cycle, turn] of turns) {
    const vacancies = turn.vacancies
      .map((row) => ({ ...row, count: row.count - (gone.get(cellKey(cycle, row.department)) ?? 0) }))
      .filter((row) => row.count > 0);
    again.add(await again.allocate({ ...turn, vacancies }));
  }
  const gained = [...again.counts].flatMap(([department, counts]) =>
    counts
      .map((count, j) => count - period.countsOf(department)[j])
      .filter((more, j) => more > 0 && reserves(rules, shares.categories[j])),
  );
  const found = sum(gained);
  const { cycle, reason } = last.withdrawal;
  return found > 0
    ? [{ kind: "withdrawal-moved-posts", entry: last.entry, cycle, cadre, found, reason }]
    : [];
}
