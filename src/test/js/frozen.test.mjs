import assert from "node:assert/strict";
import { test } from "node:test";
import { noPause, readText, verifier } from "./verifier.mjs";

const { hearWitness, readWitnessKey, treeOf, verifyHistory } = verifier;

/** @param {string} path */
const frozen = (path) => readText(`src/test/resources/${path}`);

/** @param {string} name */
const verified = (name) => verifyHistory(Buffer.from(frozen(`${name}.json`)), noPause);

/** @param {Finding} finding */
const describe = ({ kind, entry, cycle, cadre, category, found, expected, restsOn }) =>
  [kind, entry, cycle, cadre, category, found, expected, restsOn].join("|");

const histories = [
  ["format-2", "staffing-and-outcomes"],
  ["format-2", "correction"],
  ["format-2", "witnessed"],
  ["format-3", "balanced-roster"],
  ["format-3", "post-based"],
  ["format-3", "cancelled-draw"],
  ["format-3", "false-comfort"],
];

for (const [format, name] of histories) {
  test(`the frozen history ${name} keeps its digest and its findings`, async () => {
    const verdict = JSON.parse(frozen(`${format}/verdicts/${name}.json`));
    const kinds = frozen(`${format}/finding-kinds.txt`).split("\n");
    const { contents, findings } = await verified(`${format}/${name}`);
    assert.equal(contents.digests.at(-1), verdict.digest);
    const known = findings.filter(({ kind }) => kinds.includes(kind));
    assert.deepEqual(known.map(describe).sort(), verdict.findings.map(describe).sort());
  });
}

test("the frozen witness saw the first draw late, and the second in time", async () => {
  const { contents, ledger } = await verified("format-2/witnessed");
  const key = readWitnessKey(frozen("format-2/witnessed/key.txt").trim());
  const file = { name: "file", bytes: Buffer.from(frozen("format-2/witnessed/cosignatures.txt")) };
  const witness = { key, origin: "example.edu/roster" };
  const tree = await treeOf(contents.entries, noPause);
  const { draws } = await hearWitness(witness, [file], tree, ledger.draws(), noPause);
  const states = draws.map(({ state }) => state);
  assert.deepEqual(states, ["late", "inTime"]);
});
