import assert from "node:assert/strict";
import { test } from "node:test";
import { assertSayable } from "./messages.mjs";
import { flipped } from "./seeded.mjs";
import { newWitness, rootOf } from "./signer.mjs";
import { noPause, readText, verifier } from "./verifier.mjs";

const { canonical, hearWitness, originOf, readWitnessKey, treeOf, verifyHistory } = verifier;

const ORIGIN = "example.edu/roster";
const WITNESS = newWitness("teachers.example");
const ENTRIES = [{ type: "institution" }, { type: "notice" }, { type: "result" }];
const DRAW = { cycle: "C1", entry: 2, sources: { drand: 1000 } };
const ROUND_TIME = Date.parse("2023-08-23T15:59:24Z") / 1000;

function textOf(entries, origin = ORIGIN) {
  const root = rootOf(entries.map((entry) => Buffer.from(canonical(entry))));
  return `${origin}\n${entries.length}\n${root.toString("base64")}\n`;
}

const cosigned = (text, time, witness = WITNESS) => `${text}\n${witness.cosign(text, time)}`;
const seen = (size, time) => cosigned(textOf(ENTRIES.slice(0, size)), time);
const IN_TIME = seen(2, ROUND_TIME - 1);

/** The outcome, each checkpoint's state and each draw's state, as one line. */
async function heard(files, draws = [DRAW]) {
  const witness = { key: readWitnessKey(WITNESS.key), origin: ORIGIN };
  const named = files.map((file) => ({ name: "file", bytes: Buffer.from(file) }));
  const testimony = await hearWitness(witness, named, await treeOf(ENTRIES, noPause), draws, noPause);
  const states = (list) => list.map(({ state }) => state).join(" ");
  assertSayable(`witness.${testimony.outcome}`, [witness.key.name]);
  testimony.draws.forEach((each) => assertSayable(`witness.draw.${each.state}`, [each.secondsEarly]));
  testimony.evidence
    .filter(({ state }) => state !== "valid")
    .forEach((each) => assertSayable(`witness.file.${each.state}`, [each.origin]));
  return `${testimony.outcome}: ${states(testimony.evidence)}; ${states(testimony.draws)}`;
}

test("a cosignature is in time until the second before the round", async () => {
  assert.equal(await heard([IN_TIME]), "witnessed: valid; inTime");
  assert.equal(await heard([seen(2, ROUND_TIME)]), "notAll: valid; late");
});

test("a cosignature must cover the entry that names the round", async () => {
  assert.equal(await heard([seen(1, ROUND_TIME - 9)]), "notAll: valid; unseen");
  const files = [seen(1, ROUND_TIME - 9), seen(3, ROUND_TIME + 9)];
  assert.equal(await heard(files), "notAll: valid valid; late");
  assert.equal(await heard([...files, IN_TIME]), "witnessed: valid valid valid; inTime");
});

test("a draw from secrets alone, or with a public event, is never in time", async () => {
  const secrets = { ...DRAW, sources: { commitments: [{}] } };
  const event = { ...DRAW, sources: { drand: 1000, event: { digits: 2 } } };
  assert.equal(await heard([IN_TIME], [DRAW, secrets, event]), "notAll: valid; inTime noRound event");
});

test("nothing passes for want of anything to check", async () => {
  assert.equal(await heard([], []), "nothing: ; ");
  assert.equal(await heard([IN_TIME], []), "witnessed: valid; ");
  const empty = `${ORIGIN}\n0\n47DEQpj8HBSa+/TImW+5JCeuQeRkm5NMpJWZG3hSuFU=\n`;
  assert.equal(await heard([cosigned(empty, 1)], []), "nothing: valid; ");
});

test("every checkpoint of a file is judged, and so is whatever else it holds", async () => {
  assert.equal(await heard([seen(1, 1) + IN_TIME]), "witnessed: valid valid; inTime");
  assert.equal(await heard([`${IN_TIME}more\n`, ""]), "contradicted: valid malformed malformed; inTime");
});

test("another origin's cosignature, or another key's, counts for nothing", async () => {
  const elsewhere = cosigned(textOf(ENTRIES, `${ORIGIN}/2`), 1);
  const namesake = cosigned(textOf(ENTRIES), 1, newWitness("teachers.example", "the registrar"));
  assert.equal(await heard([elsewhere, namesake]), "nothing: otherOrigin otherKey; unseen");
});

test("lines of unknown keys, and extension lines, are passed over", async () => {
  const text = `${textOf(ENTRIES)}an extension\n`;
  const file = cosigned(text, 1, newWitness("other.example")) + WITNESS.cosign(text, 1);
  assert.equal(await heard([file]), "witnessed: valid; inTime");
});

test("a reworded notice is contradicted by the notice that the witness saw", async () => {
  const fork = cosigned(textOf([ENTRIES[0], { type: "notice", note: "first" }]), ROUND_TIME - 9);
  assert.equal(await heard([fork]), "contradicted: otherHistory; unseen");
  assert.equal(await heard([fork, IN_TIME]), "contradicted: otherHistory valid; inTime");
});

test("a history that was cut short is contradicted", async () => {
  const longer = cosigned(textOf([...ENTRIES, { type: "notice" }]), ROUND_TIME + 9);
  assert.equal(await heard([IN_TIME, longer]), "contradicted: valid longer; inTime");
});

test("one false line of the witness spoils its file, as does a time after the year 9999", async () => {
  assert.equal(await heard([IN_TIME + WITNESS.cosign("other\n", 1)]), "contradicted: forged; unseen");
  assert.equal(await heard([seen(2, 253402300800)]), "contradicted: forged; unseen");
});

test("no checkpoint counts once any byte of it is changed", async () => {
  const bytes = Buffer.from(IN_TIME);
  for (let at = 0; at < bytes.length; at++) {
    assert.match(await heard([flipped(bytes, at)]), /: (malformed|forged|otherKey); unseen$/);
  }
});

test("a draw whose sources were replaced is timed from the entry that replaced them", async () => {
  const file = readText("src/test/resources/format-1/every-kind-of-entry.json");
  const { contents, ledger } = await verifyHistory(Buffer.from(file), noPause);
  const index = contents.entries.findIndex(({ type }) => type === "new-sources");
  const { cycle, sources } = contents.entries[index];
  const draws = ledger.draws().filter((draw) => draw.cycle === cycle);
  assert.deepEqual(draws, [{ cycle, sources, entry: index + 1 }]);
});

test("a cycle that waits for its result has a draw too", async () => {
  const file = readText("src/test/resources/format-1/every-kind-of-entry.json");
  const { contents, ledger } = await verifyHistory(Buffer.from(file), noPause);
  assert.equal(ledger.draws().at(-1).entry, contents.entries.length);
});

test("an origin is an address without its scheme or last slash", () => {
  for (const address of [`https://${ORIGIN}/`, `HTTP://user@${ORIGIN}//`, ORIGIN]) {
    assert.equal(originOf(address), ORIGIN);
  }
});
