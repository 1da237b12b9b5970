"use strict";

/**
 * @typedef {object} Contents a well-formed history, which may yet fail
 * @property {[Institution, ...Entry[]]} entries
 * @property {string[]} digests each entry's
 *
 * @typedef {{contents: Contents, ledger: Ledger, findings: Finding[], refusal?: undefined}
 *   | {contents?: Contents, refusal: Refusal}} Verdict
 *   There is a ledger only if every entry went through every step.
 */

/**
 * Checks everything in the specification that needs the history alone. An error that says nothing
 * about the history is thrown, never made into a verdict.
 *
 * @param {Uint8Array} bytes
 * @param {(entry: number, entries: number) => Promise<void> | void} progress may throw to stop the run
 * @returns {Promise<Verdict>}
 */
async function verifyHistory(bytes, progress) {
  let contents;
  let at = 0;
  try {
    const entries = readEntries(bytes);
    const pause = () => progress(at, entries.length);
    const digests = [];
    for (const entry of entries) {
      digests.push(sha(canonical(entry)));
      await pause();
    }
    contents = { entries, digests };
    const ledger = new Ledger(entries[0], pause);
    for (const entry of entries) {
      at++;
      if (entry.type !== "institution") {
        match("chain", "previous", entry.previous, digests[at - 2], "chain");
        ledger.exercised.add("chain");
      }
      await ledger.take(entry);
      await pause();
    }
    return { contents, ledger, findings: await ledger.findings() };
  } catch (error) {
    if (!(error instanceof Refusal)) {
      throw error;
    }
    error.entry ||= at;
    return { contents, refusal: error };
  }
}
