import assert from "node:assert/strict";
import { test } from "node:test";
import { seededBytes } from "./seeded.mjs";
import { noPause, verifier } from "./verifier.mjs";

const { placeNearest } = verifier;

/** The definition, word for word: tries every way, earliest departments first, in BigInt. */
function searchEveryWay(list, takers, k) {
  const gaps = takers.map((taker) => taker.gaps.map(BigInt));
  const room = takers.map((taker) => taker.vacancies);
  let best;
  const extend = (way) => {
    if (way.length === list.length) {
      const squares = gaps.flat().reduce((total, gap) => total + gap * gap, 0n);
      best = best && best.squares <= squares ? best : { squares, way };
      return;
    }
    for (const taker of [...room.keys()].filter((each) => room[each] > 0)) {
      room[taker]--;
      gaps[taker][list[way.length]] += BigInt(k);
      extend([...way, taker]);
      gaps[taker][list[way.length]] -= BigInt(k);
      room[taker]++;
    }
  };
  extend([]);
  return best.way;
}

/** A cycle of up to 8 posts. `gapOf` turns a byte and a category into a gap. */
function smallCycle(seed, gapOf) {
  const bytes = seededBytes(seed, 64).values();
  const below = (bound) => bytes.next().value % bound;
  const categories = 2 + below(4);
  const departments = 1 + below(5);
  const takers = Array.from({ length: departments }, () => ({
    vacancies: 1,
    gaps: Array.from({ length: categories }, (_, j) => gapOf(below(256), j)),
  }));
  for (let more = below(4); more > 0; more--) {
    takers[below(departments)].vacancies++;
  }
  const list = takers.flatMap(({ vacancies }) =>
    Array.from({ length: vacancies }, () => below(categories)),
  );
  return { list, takers };
}

const CASES = [
  ["where most ways tie", 2, (byte) => (byte % 3) - 1],
  ["where few ways tie", 200, (byte) => 3 * byte - 400],
  [
    "where the sums pass 2^53 and differ by little",
    10 ** 6,
    (byte, j) => (j % 2) * 10 ** 12 - (byte % 4),
  ],
];

for (const [name, k, gapOf] of CASES) {
  test(`the nearest placing is that of a full search, ${name}`, async () => {
    for (let seed = 0; seed < 400; seed++) {
      const { list, takers } = smallCycle(`${name} ${seed}`, gapOf);
      const placed = await placeNearest(list, takers, k, noPause);
      assert.deepEqual(placed, searchEveryWay(list, takers, k), JSON.stringify({ list, takers }));
    }
  });
}
