"use strict";

// Section 8, "Names that look alike". Every class is a list of code points, and none is a property
// of Unicode, so that the browser's version of Unicode cannot change a finding.
/* eslint no-misleading-character-class: "off" -- The classes list marks and joiners one by one. */

const COMPOSED = /[\u00A0-\u024F\u0400-\u04FF\u1E00-\u1EFF\u2160-\u217F\uFB00-\uFB06\uFF01-\uFF5E]/gu;
const UNSEEN = new RegExp(
  String.raw`[\u00AD\u0300-\u036F\u061C\u0640\u0951-\u0954\u115F\u1160\u17B4\u17B5\u180B-\u180F` +
    String.raw`\u1AB0-\u1AFF\u1DC0-\u1DFF\u200B-\u200F\u2060-\u206F\u20D0-\u20FF\u3164\uFE00-\uFE0F` +
    String.raw`\uFE20-\uFE2F\uFFA0\uFFF0-\uFFFC\u{1BCA0}-\u{1BCA3}\u{1D173}-\u{1D17A}\u{E0000}-\u{E0FFF}]`,
  "gu",
);
const GAPS =
  /[ !"&'()*,\-./:;?[\\\]_`{|}\u00B7\u02B9-\u02BF\u0964\u0965\u0970\u1680\u2000-\u205F\u2212\u2800\u3000]/gu;
const REPEATED_SIGN = /([\u0901\u0902\u093C\u0941-\u0948\u094D])\1+/gu;
const FOREIGN =
  String.raw`[^\u0020-\u017F\u03B1-\u03C9\u0900-\u0DFF\u20A0-\u20CF\u2116\u2122\u2600-\u27BF` +
  String.raw`\u3040-\u9FFF\uAC00-\uD7AF\u{1F300}-\u{1FAFF}]`;
const DISGUISE =
  String.raw`[\u0250-\u02AF\u13A0-\u167F\u1D00-\u1DBF\u2C80-\u2CFF\uA4D0-\uA4FF\uAB70-\uABBF` +
  String.raw`\u{10280}-\u{1052F}\u{1D400}-\u{1D7FF}]`;
const MIXED_SCRIPTS = new RegExp(`[A-Za-z]${FOREIGN}|${FOREIGN}[A-Za-z]|${DISGUISE}`, "u");
const INDIAN_RUN = /[\u0900-\u0DFF]+/gu;
const INDIAN_BLOCK = 128;

/** Each English letter, and the characters that pass for it. */
const IMITATIONS = {
  A: "\u0391\u0410",
  B: "\u0392\u0412",
  C: "\u0421",
  E: "\u0395\u0415",
  H: "\u0397\u041D",
  I: "\u0399\u0406\u04C0",
  J: "\u0408",
  K: "\u039A\u041A",
  M: "\u039C\u041C",
  N: "\u039D",
  O: "\u039F\u041E",
  P: "\u03A1\u0420",
  Q: "\u051A",
  S: "\u0405",
  T: "\u03A4\u0422",
  W: "\u051C",
  X: "\u03A7\u0425",
  Y: "\u03A5\u0423\u04AE",
  Z: "\u0396",
  a: "\u0251\u03B1\u0430",
  c: "\u0441",
  d: "\u0501",
  e: "\u0435",
  g: "\u0261",
  h: "\u04BA\u04BB\u0570",
  i: "\u0131\u03B9\u0456",
  j: "\u0237\u0458",
  k: "\u03BA",
  l: "\u01C0\u04CF",
  n: "\u0578",
  o: "\u03BF\u043E\u0585\u0966\u09E6\u0A66\u0AE6\u0B20\u0B66\u0BE6\u0C66\u0CE6\u0D20\u0D66",
  p: "\u03C1\u0440",
  q: "\u051B",
  s: "\u0455",
  u: "\u03C5\u057D",
  v: "\u03BD",
  w: "\u051D",
  x: "\u0445",
  y: "\u0443\u04AF",
};
const IMITATED = new Map(
  Object.entries(IMITATIONS).flatMap(([letter, others]) => [...others].map((each) => [each, letter])),
);

/** Devanagari vowels typed in two parts, which print as one. The order matters. */
const SPLIT_VOWELS = [
  ["\u093E\u0947", "\u094B"],
  ["\u093E\u0948", "\u094C"],
  ["\u093E\u0945", "\u0949"],
  ["\u0905\u093E", "\u0906"],
  ["\u0905\u094B", "\u0913"],
  ["\u0905\u094C", "\u0914"],
  ["\u0905\u0949", "\u0911"],
  ["\u090F\u0947", "\u0910"],
];

/** @param {string} name */
function wordsOfName(name) {
  const split = name.replace(COMPOSED, (each) => each.normalize("NFKD"));
  return split.replace(UNSEEN, "").replace(GAPS, " ");
}

/**
 * Two names look alike if they share one of these.
 *
 * @param {string} name
 */
function shapesOfName(name) {
  const letters = [...wordsOfName(name).replaceAll(" ", "")].map((each) => IMITATED.get(each) ?? each);
  const plain = SPLIT_VOWELS.reduce(
    (text, [parts, whole]) => text.replaceAll(parts, whole),
    letters.join("").replace(REPEATED_SIGN, "$1"),
  );
  const anyCase = plain.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
  const ownCase = plain.replaceAll("I", "l").replaceAll("rn", "m");
  return plain === "" ? [] : [`any case ${anyCase}`, `own case ${ownCase}`];
}

/** @param {string} name */
function mixesScripts(name) {
  const words = wordsOfName(name);
  const blocks = (/** @type {string} */ run) =>
    new Set([...run].map((each) => Math.floor(each.charCodeAt(0) / INDIAN_BLOCK)));
  const indianRuns = words.match(INDIAN_RUN) ?? [];
  return MIXED_SCRIPTS.test(words) || indianRuns.some((run) => blocks(run).size > 1);
}

/** The names of departments, or of cadres, as the history brings them in. */
class NameLog {
  /** @param {"department" | "cadre"} part the part of a finding that says whose name it is */
  constructor(part) {
    this.part = part;
    /** @type {Map<string, {owner: string, entry: number}>} who had each shape first */
    this.firsts = new Map();
    /** @type {Map<string, Finding>} the first of each kind for each owner */
    this.findings = new Map();
  }

  /**
   * @param {number} entry
   * @param {string} owner
   * @param {string[]} names
   */
  meet(entry, owner, names) {
    let earliest = Infinity;
    for (const shape of names.flatMap(shapesOfName)) {
      const first = this.firsts.get(shape) ?? { owner, entry };
      this.firsts.set(shape, first);
      earliest = first.owner === owner ? earliest : Math.min(earliest, first.entry);
    }
    if (earliest < Infinity) {
      this.keep(owner, { kind: "look-alike-name", entry, found: earliest });
    }
    if (names.some(mixesScripts)) {
      this.keep(owner, { kind: "mixed-script-name", entry });
    }
  }

  /**
   * @param {string} owner
   * @param {Finding} finding
   */
  keep(owner, finding) {
    const key = cellKey(finding.kind, owner);
    if (!this.findings.has(key)) {
      this.findings.set(key, { ...finding, [this.part]: owner });
    }
  }
}

/**
 * The departments that an entry names, and its cadres if it can bring in a new one.
 *
 * @param {Entry} entry
 * @returns {{departments?: Department[], rows?: {cadre?: string}[]}}
 */
function namedBy(entry) {
  switch (entry.type) {
    case "notice": {
      const { departments, vacancies = [], backlog = [], replacements = [], pwbd = [] } = entry;
      return { departments, rows: [...vacancies, ...backlog, ...replacements, ...pwbd] };
    }
    case "opening-balance":
    case "advertisement":
      return { departments: entry.departments, rows: entry.posts };
    case "department":
      return { departments: [entry.department] };
    case "rules":
      return { rows: [entry] };
    case "staffing":
      return { rows: entry.rows };
    default:
      return {};
  }
}

/** Finds a department or a cadre that could pass for another. */
class NameFindings {
  constructor() {
    this.departments = new NameLog("department");
    this.cadres = new NameLog("cadre");
  }

  /**
   * @param {number} number
   * @param {Entry} entry
   */
  take(number, entry) {
    const { departments, rows = [] } = namedBy(entry);
    this.takeDepartments(number, departments);
    for (const cadre of new Set(rows.flatMap((row) => row.cadre ?? []))) {
      this.cadres.meet(number, cadre, [cadre]);
    }
  }

  /**
   * @param {number} number
   * @param {Department[]} departments
   */
  takeDepartments(number, departments = []) {
    for (const { id, name, names = {} } of departments) {
      this.departments.meet(number, id, [name, ...Object.values(names)]);
    }
  }

  all() {
    return [...this.departments.findings.values(), ...this.cadres.findings.values()];
  }
}
