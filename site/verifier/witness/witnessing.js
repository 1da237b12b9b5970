"use strict";

// Section 9: what one witness's cosignatures show about a history.

/**
 * @typedef {{key: VerifierKey, origin: string}} Witness
 *
 * @typedef {{state: "valid", size: number, time: number}} Sighting
 *   The witness had seen this many entries of this history by this time.
 * @typedef {Sighting | {state: "otherOrigin", origin: string}
 *   | {state: "otherKey" | "malformed" | "forged" | "longer" | "otherHistory"}} Evidence
 *
 * @typedef {{state: "inTime", secondsEarly: number}
 *   | {state: "late" | "unseen" | "noRound" | "event"}} Timing
 *
 * @typedef {object} Testimony
 * @property {"witnessed" | "notAll" | "nothing" | "contradicted"} outcome
 * @property {({file: string} & Evidence)[]} evidence one for each checkpoint
 * @property {({cycle: string} & Timing)[]} draws
 */

/** A checkpoint for another key or another site says nothing for or against this history. */
const CONTRADICTIONS = ["malformed", "forged", "longer", "otherHistory"];

/**
 * A site's address without its scheme or last slash.
 *
 * @param {string} address
 */
function originOf(address) {
  return address.replace(/^https?:\/\/([^/]*@)?/i, "").replace(/\/+$/, "");
}

/**
 * @param {Entry[]} entries
 * @param {Pause} pause
 */
async function treeOf(entries, pause) {
  const leafHashes = [];
  for (const entry of entries) {
    leafHashes.push(MerkleTree.hashLeaf(utf8(canonical(entry))));
    await pause();
  }
  return new MerkleTree(leafHashes);
}

/**
 * @param {Witness} witness
 * @param {{name: string, bytes: Uint8Array}[]} files of cosigned checkpoints
 * @param {MerkleTree} tree of a history that verifies
 * @param {Draw[]} draws
 * @param {Pause} pause
 * @returns {Promise<Testimony>}
 */
async function hearWitness(witness, files, tree, draws, pause) {
  /** @type {Testimony["evidence"]} */
  const evidence = [];
  for (const { name, bytes } of files) {
    const notes = notesIn(bytes);
    if (notes.length === 0) {
      evidence.push({ file: name, state: "malformed" });
    }
    for (const note of notes) {
      evidence.push({ file: name, ...weighCheckpoint(witness, note, tree) });
      await pause();
    }
  }
  const sightings = evidence.filter((each) => each.state === "valid");
  const timings = draws.map((draw) => ({ cycle: draw.cycle, ...timingOf(draw, sightings) }));
  return { outcome: outcomeOf(evidence, timings), evidence, draws: timings };
}

/**
 * @param {Evidence[]} evidence
 * @param {Timing[]} timings
 * @returns {Testimony["outcome"]}
 */
function outcomeOf(evidence, timings) {
  if (evidence.some(({ state }) => CONTRADICTIONS.includes(state))) {
    return "contradicted";
  }
  // A checkpoint of no entries fits every history.
  if (!evidence.some((each) => each.state === "valid" && each.size > 0)) {
    return "nothing";
  }
  return timings.every(({ state }) => state === "inTime") ? "witnessed" : "notAll";
}

/**
 * @param {Witness} witness
 * @param {string} note
 * @param {MerkleTree} tree
 * @returns {Evidence}
 */
function weighCheckpoint({ key, origin }, note, tree) {
  const checkpoint = readCheckpoint(note);
  if (!checkpoint) {
    return { state: "malformed" };
  }
  const times = checkpoint.signatures
    .filter(({ name, id }) => name === key.name && id === key.id)
    .map(({ signature }) => cosignedTime(key, checkpoint.text, signature));
  if (times.length === 0) {
    return { state: "otherKey" };
  }
  if (!times.every((time) => time !== undefined)) {
    return { state: "forged" };
  }
  if (checkpoint.origin !== origin) {
    return { state: "otherOrigin", origin: checkpoint.origin };
  }
  if (checkpoint.size > tree.leafHashes.length) {
    return { state: "longer" };
  }
  const size = Number(checkpoint.size);
  return toBase64(tree.root(size)) === checkpoint.root
    ? { state: "valid", size, time: Math.min(...times) }
    : { state: "otherHistory" };
}

/**
 * @param {Draw} draw
 * @param {Sighting[]} sightings
 * @returns {Timing}
 */
function timingOf({ entry, sources }, sightings) {
  if (sources.drand === undefined) {
    return { state: "noRound" };
  }
  if (sources.event) {
    return { state: "event" };
  }
  const times = sightings.filter(({ size }) => size >= entry).map(({ time }) => time);
  if (times.length === 0) {
    return { state: "unseen" };
  }
  const secondsEarly = timeOfRound(sources.drand) - times.reduce((a, b) => Math.min(a, b));
  return secondsEarly > 0 ? { state: "inTime", secondsEarly } : { state: "late" };
}
