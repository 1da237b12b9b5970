// The values printed in docs/test-vectors.md.
import assert from "node:assert/strict";
import { test } from "node:test";
import { noPause, readText, verifier } from "./verifier.mjs";

const { METHODS, Stream, bookOf, checkSeed, keyOf, modelRoster, pickIndex } = verifier;
const { placeNearest, sha, spreadEvenly, verifyHistory, weigh } = verifier;

/**
 * The lines of each block under a heading.
 *
 * @param {string} heading
 */
function blocks(heading) {
  const sections = readText("docs/test-vectors.md").split(/^## /m);
  const section = sections.find((each) => each.startsWith(`${heading}\n`));
  return [...section.matchAll(/^```\w+\n(.*?)\n```$/gms)].map(([, block]) => block.split("\n"));
}

/**
 * The values of a section's first block, by their labels.
 *
 * @param {string} heading
 */
function labelled(heading) {
  return Object.fromEntries(blocks(heading)[0].map((line) => line.split(/ {2,}/)));
}

/** @param {string} shares as on the command line */
function weightsOf(shares) {
  const pairs = shares.split(",").map((pair) => pair.split("="));
  return weigh(pairs.map(([category, share]) => ({ category, share })));
}

const SMALL = weightsOf("UR=50%,SC=1/6,OBC=1/3");
const { seed } = labelled("A seed");

test("a commitment", () => {
  const { secret, sha256 } = labelled("A commitment");
  assert.equal(sha(secret), sha256);
});

test("a seed is accepted, and another seed is not", () => {
  const { previous, drand, event, ...rest } = labelled("A seed");
  const secrets = [rest["secrets[0]"], rest["secrets[1]"]];
  const digests = secrets.map(sha);
  const commitments = digests.map((sha256) => ({ party: sha256, sha256 }));
  const sources = { commitments, drand: 1000, event: { digits: 3 } };
  const result = { previous, revealed: { secrets, drand, event }, seed };
  checkSeed(result, sources);
  assert.throws(() => checkSeed({ ...result, seed: previous }, sources), {
    values: [seed, previous],
  });
});

test("a pick", () => {
  const [, key, , pick] = blocks("A pick")[0].map((line) => line.trim());
  assert.equal(keyOf(seed, "department-roster", "Professor", "physics"), key);
  assert.equal(pickIndex(key, 200) + 1, Number(pick));
});

test("a stream", () => {
  for (const bound of [65536, 40000, 6]) {
    const stream = new Stream(keyOf(seed, "shuffle", "Professor", "physics"));
    for (const word of labelled("A stream")[`below(${bound})`].split(" ")) {
      assert.equal(stream.below(bound), Number(word));
    }
  }
});

test("a small book", async () => {
  const [lines, [digest]] = blocks("A small book");
  const book = await bookOf(SMALL, noPause);
  const spelled = book.rosters.map((roster) => roster.map((j) => SMALL.categories[j]).join(" "));
  assert.deepEqual(spelled, lines);
  assert.equal(book.digest, digest);
});

test("the central book", async () => {
  const { shares, digest } = labelled("The central book");
  assert.equal((await bookOf(weightsOf(shares), noPause)).digest, digest);
});

test("a model roster", () => {
  const { shares, unreserved, points } = labelled("A model roster");
  assert.equal(modelRoster(weightsOf(shares), unreserved).join(" "), points);
});

test("a controlled rounding", async () => {
  const rows = blocks("A controlled rounding")[0].map((line) => line.split(/ +/));
  const vacancies = rows.map(([department, , count]) => ({ department, count: Number(count) }));
  const allocate = METHODS["controlled-rounding"].open({ shares: SMALL, cadre: "Professor" });
  const posts = await allocate({ vacancies, seed });
  for (const [department, , , , ...printed] of rows) {
    const given = SMALL.categories.map((category, j) => `${category}=${posts.get(department)[j]}`);
    assert.deepEqual(given, printed.sort());
  }
});

test("a whole history", async () => {
  const [file, digests] = blocks("A whole history");
  const { refusal, contents } = await verifyHistory(Buffer.from(file.join("\n")), noPause);
  assert.equal(refusal, undefined);
  assert.deepEqual(
    contents.digests.map((digest, index) => `entry ${index + 1}  ${digest}`),
    digests,
  );
});

/**
 * A history's last digest, and the findings that rest on other entries, as the page prints them.
 *
 * @param {string[]} file
 */
async function resultsOf(file) {
  const { contents, findings } = await verifyHistory(Buffer.from(file.join("\n")), noPause);
  const lines = findings
    .filter(({ restsOn }) => restsOn)
    .map(({ kind, entry, category, found, expected, restsOn }) => {
      const figures = `found ${found}  expected ${expected}`;
      return `${kind}  entry ${entry}  ${category}  ${figures}  rests on ${restsOn.join(" ")}`;
    });
  return [`digest  ${contents.digests.at(-1)}`, ...lines.sort()];
}

/** @param {string} line gives each post of the list as its category and its department */
const postsIn = (line) =>
  line
    .split(/ +/)
    .slice(1)
    .map((post) => post.split(":"));

test("a history of format 2", async () => {
  const [file, printed] = blocks("A history of format 2");
  assert.deepEqual(await resultsOf(file), printed);
});

test("a nearest placing", async () => {
  const { k, categories, weights } = weightsOf(labelled("The central book").shares);
  const departments = ["botany", "law", "urdu"];
  const gaps = departments.map(() => weights.map(() => 0));
  for (const posts of blocks("A nearest placing")[0].map(postsIn)) {
    const takers = departments.map((department, index) => {
      const vacancies = posts.filter(([, taker]) => taker === department).length;
      weights.forEach((weight, j) => (gaps[index][j] -= weight * vacancies));
      return { vacancies, gaps: gaps[index] };
    });
    const list = posts.map(([category]) => categories.indexOf(category));
    const placed = await placeNearest(list, takers, k, noPause);
    assert.deepEqual(
      placed.map((taker) => departments[taker]),
      posts.map(([, department]) => department),
    );
    placed.forEach((taker, post) => (gaps[taker][list[post]] += k));
  }
});

test("a history of format 3", async () => {
  const [file, [placing, ...printed]] = blocks("A history of format 3");
  assert.deepEqual(await resultsOf(file), printed);
  const list = postsIn(placing).map(([category]) => SMALL.categories.indexOf(category));
  const totals = SMALL.categories.map((_, j) => list.filter((category) => category === j).length);
  assert.deepEqual(spreadEvenly(totals), list);
});
