"use strict";

// The form that checks a witness's cosignatures against the history that is shown.

const WITNESS_RUNS = new Runs();
const WITNESS_TONES = {
  witnessed: "good",
  noDraws: "good",
  doubts: "warn",
  notAll: "warn",
  nothing: "warn",
  contradicted: "bad",
};
const SECONDS_IN = { day: 86_400, hour: 3_600, minute: 60, second: 1 };

/** An institution's own template may leave the form out. */
function witnessForm() {
  return document.getElementById("witness-form");
}

/**
 * @param {Entry[]} entries
 * @param {Ledger} ledger
 * @param {string[]} listedKeys of the witnesses that the history's own site lists
 */
function offerWitnessCheck(entries, ledger, listedKeys) {
  const form = witnessForm();
  if (!form) {
    return;
  }
  // An answer must not stay beside a history, a key or files that it was not given for.
  const forget = () => {
    WITNESS_RUNS.begin();
    byId("testimony").replaceChildren();
  };
  form.oninput = forget;
  form.onsubmit = (event) => {
    event.preventDefault();
    checkWitness(entries, ledger, listedKeys);
  };
  forget();
}

/**
 * @param {Entry[]} entries
 * @param {Ledger} ledger
 * @param {string[]} listedKeys
 */
async function checkWitness(entries, ledger, listedKeys) {
  const run = WITNESS_RUNS.begin();
  const typedKey = inputById("witness-key").value.trim();
  const key = readWitnessKey(typedKey);
  const origin = originOf(inputById("witness-origin").value.trim());
  if (!key || origin === "") {
    showWitnessAnswer("warn", element("p", say(key ? "witness.noOrigin" : "witness.badKey")));
    return;
  }
  showWitnessAnswer("plain", element("p", say("witness.running")));
  try {
    const chosen = [...present(inputById("witness-files").files)].map(async (file) => ({
      name: file.name,
      bytes: await bytesOf(file, NOTE_LIMITS.fileBytes),
    }));
    const files = [...siteCheckpoints(), ...(await Promise.all(chosen))];
    const tree = await treeOf(entries, run.pause);
    const hear = (/** @type {VerifierKey} */ each) =>
      hearWitness({ key: each, origin }, files, tree, ledger.draws(), run.pause);
    const testimony = await hear(key);
    const doubts = setAsideWarnings(ledger);
    for (const other of listedKeys.filter((each) => each !== typedKey)) {
      const otherKey = present(readWitnessKey(other));
      doubts.push(...absenceWarnings(otherKey.name, await hear(otherKey)));
    }
    run.stopIfSuperseded();
    showTestimony(testimony, key.name, entries.length, doubts);
  } catch (error) {
    if (run.isCurrent()) {
      showWitnessAnswer("warn", element("p", say("notRun.error", code(String(error)))));
    }
  }
}

/**
 * A warning for each cycle whose sources were named and never used.
 *
 * @param {Ledger} ledger
 * @returns {Node[]}
 */
function setAsideWarnings({ setAside }) {
  const distinct = new Map(setAside.map((each) => [cellKey(each.cycle, each.how), each]));
  return [...distinct.values()].map(({ cycle, how }) => say(`witness.${how}`, cycle));
}

/**
 * A warning for each notice that another listed witness has not signed.
 *
 * @param {string} witness
 * @param {Testimony} testimony
 */
function absenceWarnings(witness, { draws }) {
  return draws
    .filter(({ state }) => state === "unseen")
    .map(({ cycle }) => {
      const who = element("strong", say("cycle", cycle), ", ", shown(witness), ":");
      return element("span", who, " ", say("witness.absent"), " ", say("witness.absent.detail"));
    });
}

/**
 * The keys that the build put in the page, if any.
 *
 * @returns {string[]}
 */
function siteWitnessKeys() {
  return JSON.parse(document.getElementById("witness-keys")?.textContent ?? "[]");
}

/** The checkpoints that the build put in the page, if any: a JSON object of texts by file name. */
function siteCheckpoints() {
  /** @type {Record<string, string>} */
  const texts = JSON.parse(document.getElementById("checkpoints")?.textContent ?? "{}");
  return Object.entries(texts).map(([name, text]) => ({ name, bytes: utf8(text) }));
}

/**
 * @param {Testimony} testimony
 * @param {string} witness
 * @param {number} entries how many the history has
 * @param {Node[]} doubts signs that the institution may have had another draw to choose from
 */
function showTestimony({ outcome, evidence, draws }, witness, entries, doubts) {
  const seen = evidence.reduce((most, each) => Math.max(most, "size" in each ? each.size : 0), 0);
  const unused = unusedRows(evidence);
  const timings = draws.map((draw) => {
    const early = "secondsEarly" in draw ? duration(draw.secondsEarly) : "";
    return fact(say("cycle", draw.cycle), say(`witness.draw.${draw.state}`, early));
  });
  // Once the witness is contradicted, a draw that it saw in time may be one of several versions.
  const rows = outcome === "contradicted" || outcome === "nothing" ? unused : [...timings, ...unused];
  const passed = doubts.length > 0 ? "doubts" : draws.length > 0 ? "witnessed" : "noDraws";
  const headline = outcome === "witnessed" ? passed : outcome;
  const caveats = draws.length > 0 ? [...doubts, say("witness.alone")] : doubts;
  showWitnessAnswer(
    WITNESS_TONES[headline],
    element("h3", say(`witness.${headline}`, witness)),
    ...(seen > 0 ? [element("p", say("witness.covers", seen, entries))] : []),
    ...(rows.length > 0 ? [Object.assign(element("dl", ...rows), { className: "facts" })] : []),
    ...caveats.map((caveat) => element("p", caveat)),
  );
}

/**
 * Why checkpoints did not count. A file may hold many, so it has one row for each reason.
 *
 * @param {Testimony["evidence"]} evidence
 */
function unusedRows(evidence) {
  const unused = evidence.filter(({ state }) => state !== "valid");
  const distinct = new Map(unused.map((each) => [JSON.stringify(each), each]));
  return [...distinct.values()].map((each) =>
    fact(shown(each.file), say(`witness.file.${each.state}`, "origin" in each ? each.origin : "")),
  );
}

/**
 * @param {string} tone
 * @param {...Node} parts
 */
function showWitnessAnswer(tone, ...parts) {
  const answer = Object.assign(element("div", ...parts), { className: `callout ${tone}` });
  byId("testimony").replaceChildren(answer);
}

/**
 * A time in its largest whole unit, rounded down, in the page's language.
 *
 * @param {number} seconds at least 1
 */
function duration(seconds) {
  const [unit, length] = present(Object.entries(SECONDS_IN).find(([, each]) => seconds >= each));
  return Math.floor(seconds / length).toLocaleString(document.documentElement.lang, {
    style: "unit",
    unit,
    unitDisplay: "long",
    numberingSystem: "latn",
  });
}
