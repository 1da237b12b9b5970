"use strict";

// Section 1: the form of the file.

const NAME = textUpTo(200);
const TEXT = textUpTo(2_000);
const DATE = shape(isDate, "date");
const HEX = matching(/[0-9a-f]{64}/);
const BOOLEAN = oneOf(true, false);
const DEPARTMENT_ID = matching(/[a-z0-9][a-z0-9-]{0,63}/);
const CATEGORY = matching(/[A-Za-z][A-Za-z0-9_-]{0,19}/);
const COUNT = wholeNumber(1, 10_000);
const ROW = { cadre: NAME, department: DEPARTMENT_ID };
const POSTS = listOf(objectOf({ ...ROW, category: CATEGORY, count: COUNT }), LIMITS.rows);
const DEPARTMENT = objectOf(
  { id: DEPARTMENT_ID, name: NAME },
  { names: mapOf(matching(/[a-z]{2,3}(-[A-Za-z0-9]{2,8}){0,2}/), NAME) },
);
const DEPARTMENTS = listOf(DEPARTMENT, LIMITS.departments);
const VACANCY = objectOf(
  { ...ROW, count: COUNT },
  { published: mapOf(CATEGORY, COUNT), start: COUNT },
);
const TOTAL = objectOf({ cadre: NAME, category: CATEGORY, count: wholeNumber(1, LIMITS.posts) });
const PWBD = objectOf({ ...ROW, inside: wholeNumber(0, 10_000), extra: wholeNumber(0, 10_000) });
const SOURCES = notEmpty(
  objectOf(
    {},
    {
      commitments: listOf(objectOf({ party: NAME, sha256: HEX }), LIMITS.parties),
      drand: wholeNumber(1, 10_000_000_000),
      event: objectOf({ description: TEXT, digits: wholeNumber(1, 1_000) }),
    },
  ),
);
const REVEALED = objectOf(
  {},
  {
    secrets: listOf(HEX, LIMITS.parties),
    drand: matching(/[0-9a-f]{96}/),
    event: matching(/[0-9]{1,1000}/),
  },
);
const FIGURES = listOf(wholeNumber(0, LIMITS.posts), LIMITS.categories);
const TABLE = objectOf({
  cadre: NAME,
  categories: listOf(CATEGORY, LIMITS.categories),
  rows: listOf(objectOf({ department: DEPARTMENT_ID, cumulative: FIGURES }), LIMITS.departments),
});
const SHARE = objectOf({ category: CATEGORY, share: shape(isShare, "share") });
const RULES_FIELDS = objectOf(
  {
    method: oneOf(...Object.keys(METHODS)),
    version: oneOf(1),
    shares: listOf(SHARE, LIMITS.categories, 2),
    unreserved: CATEGORY,
  },
  {
    book: HEX,
    roster: objectOf({ model: BOOLEAN, start: COUNT, points: listOf(CATEGORY, LIMITS.points) }),
  },
);

/** @type {Shape} */
const RULES = (value, path) => {
  RULES_FIELDS(value, path);
  const rules = /** @type {Rules} */ (value);
  const category = oneOf(...weigh(rules.shares).categories);
  category(rules.unreserved, `${path}.unreserved`);
  for (const field of ["book", "roster"]) {
    const needed = METHODS[rules.method].needs === field;
    if (field in rules !== needed) {
      throw malformed(within(path, field), needed ? "missing" : "unwanted");
    }
  }
  if (rules.roster) {
    listOf(category, LIMITS.points)(rules.roster.points, `${path}.roster.points`);
    wholeNumber(1, rules.roster.points.length)(rules.roster.start, `${path}.roster.start`);
  }
};

const FIGURE = wholeNumber(0, LIMITS.posts);
const STAFF_FIGURES = ["sanctioned", "filled", "vacant", "by-reservation", "backlog"];
const STAFF_FIELDS = objectOf(
  { cadre: NAME },
  {
    category: CATEGORY,
    pwbd: oneOf("inside", "extra"),
    ...Object.fromEntries(STAFF_FIGURES.map((figure) => [figure, FIGURE])),
  },
);
const OUTCOME_FIELDS = objectOf(
  { cadre: NAME, appointed: FIGURE, "none-suitable": FIGURE, "no-applicant": FIGURE, other: FIGURE },
  { department: DEPARTMENT_ID, category: CATEGORY, pwbd: oneOf("extra") },
);

/** @type {Shape} */
const STAFF_ROW = (value, path) => {
  STAFF_FIELDS(value, path);
  const row = fieldsOf(value, path);
  if ("category" in row && "pwbd" in row) {
    throw malformed(within(path, "category"), "unwanted");
  }
  if ("vacant" in row && ("sanctioned" in row || "filled" in row)) {
    throw malformed(within(path, "vacant"), "unwanted");
  }
  if (!STAFF_FIGURES.some((figure) => figure in row)) {
    throw malformed(path, "noFigure");
  }
};

/** @type {Shape} */
const OUTCOME_ROW = (value, path) => {
  OUTCOME_FIELDS(value, path);
  const { category, pwbd } = fieldsOf(value, path);
  if ((category === undefined) === (pwbd === undefined)) {
    throw malformed(within(path, "category"), pwbd === undefined ? "missing" : "unwanted");
  }
};

const STAFF_ROWS = listOf(STAFF_ROW, LIMITS.rows);
const OUTCOME_ROWS = listOf(OUTCOME_ROW, LIMITS.rows);
const ABOUT_FIGURES = { source: TEXT, note: TEXT, replaces: wholeNumber(1, LIMITS.entries) };

const FIRST_ENTRY = objectOf(
  { type: oneOf("institution"), format: oneOf(1), name: NAME, demonstration: BOOLEAN, rules: RULES },
  { note: TEXT },
);
const LINKED = { type: NAME, previous: HEX };
const REASONED = { ...LINKED, date: DATE, reason: TEXT };

/** @type {Record<string, Shape>} */
const LATER_ENTRIES = {
  notice: objectOf(
    { ...LINKED, date: DATE, cycle: NAME },
    {
      source: TEXT,
      note: TEXT,
      departments: DEPARTMENTS,
      order: listOf(DEPARTMENT_ID, LIMITS.departments),
      vacancies: listOf(VACANCY, LIMITS.rows),
      totals: listOf(TOTAL, LIMITS.rows),
      backlog: POSTS,
      replacements: POSTS,
      pwbd: listOf(PWBD, LIMITS.rows),
      sources: SOURCES,
    },
  ),
  "new-sources": objectOf({ ...REASONED, cycle: NAME, sources: SOURCES }),
  result: objectOf(
    { ...LINKED, cycle: NAME },
    { revealed: REVEALED, seed: HEX, tables: listOf(TABLE, LIMITS.cadres) },
  ),
  rules: objectOf({ ...REASONED, rules: RULES }, { cadre: NAME, correction: oneOf(true) }),
  department: objectOf({ ...REASONED, department: DEPARTMENT, closed: BOOLEAN }),
  "opening-balance": objectOf({ ...REASONED, posts: POSTS }, { departments: DEPARTMENTS }),
  withdrawal: objectOf({ ...REASONED, cycle: NAME, posts: POSTS }),
  advertisement: objectOf(
    { ...LINKED, date: DATE, cycle: NAME, reference: TEXT, posts: POSTS },
    { departments: DEPARTMENTS },
  ),
  staffing: objectOf({ ...LINKED, date: DATE, rows: STAFF_ROWS }, ABOUT_FIGURES),
  outcome: objectOf({ ...LINKED, date: DATE, cycle: NAME, rows: OUTCOME_ROWS }, ABOUT_FIGURES),
  cancellation: objectOf({ ...REASONED, cycle: NAME }),
};

/**
 * The first format that can hold an entry.
 *
 * @param {Entry} entry
 */
function formatNeeded(entry) {
  switch (entry.type) {
    case "staffing":
      return entry.rows.some((row) => isWholeRow(row) || !("sanctioned" in row && "filled" in row))
        ? 3
        : 2;
    case "outcome":
      return 2;
    case "institution":
    case "rules":
      return METHODS[entry.rules.method].format ?? ("correction" in entry ? 2 : 1);
    case "notice":
      return entry.totals ? 3 : 1;
    case "cancellation":
      return 3;
    default:
      return 1;
  }
}

/**
 * @param {Uint8Array} bytes
 * @returns {[Institution, ...Entry[]]}
 */
function readEntries(bytes) {
  if (bytes.length > LIMITS.bytes) {
    throw malformed("", "size", LIMITS.bytes >> 20);
  }
  const file = new JsonReader(decode(bytes)).document();
  objectOf({ format: oneOf(1, 2, 3), entries: listOf(() => {}, LIMITS.entries) })(file, "");
  const { format, entries } = /** @type {{format: number, entries: [Institution, ...Entry[]]}} */ (
    file
  );
  entries.forEach((entry, index) => {
    try {
      const { type } = fieldsOf(entry, "");
      oneOf(...(index === 0 ? ["institution"] : Object.keys(LATER_ENTRIES)))(type, "type");
      (index === 0 ? FIRST_ENTRY : LATER_ENTRIES[entry.type])(entry, "");
    } catch (error) {
      throw error instanceof Refusal ? Object.assign(error, { entry: index + 1 }) : error;
    }
  });
  oneOf(Math.max(...entries.map(formatNeeded)))(format, "format");
  return entries;
}
