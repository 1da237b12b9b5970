"use strict";

// Section 11: the nearest placing.
//
// A gap is held in units of 1/k, and so is a whole number of at most 10^12 either way. The sum of
// squared gaps would outgrow a Number, and is never formed. Only its changes are compared, and a
// chain of 24 exchanges keeps those below 2^53.

/**
 * @typedef {object} Taker a department with vacancies
 * @property {number} vacancies
 * @property {number[]} gaps by category, times k, before it gets any of this cycle's posts
 */

/**
 * Gives out a list of posts so that the sum of squared gaps is least, and among such ways gives
 * each post in turn to the earliest department that can take it.
 *
 * @param {number[]} list each post's category
 * @param {Taker[]} takers in the order of departments
 * @param {number} k
 * @param {Pause} pause
 * @returns {Promise<number[]>} each post's taker, as an index
 */
async function placeNearest(list, takers, k, pause) {
  const placing = new Placing(takers, k);
  const surplus = takers[0].gaps.map((_, j) => sum(placing.loose.map((posts) => posts[j])));
  list.forEach((category) => surplus[category]--);
  // The cheapest chain leaves the placing the nearest one for its new totals.
  while (surplus.some((posts) => posts > 0)) {
    const from = surplus.findIndex((posts) => posts > 0);
    const to = surplus.findIndex((posts) => posts < 0);
    placing.follow(placing.chainsFrom(from), to);
    surplus[from]--;
    surplus[to]++;
    await pause();
  }
  // A department that cannot take a category now never can, since fixing a post only takes ways away.
  const earliest = surplus.map(() => 0);
  return list.map((category) => {
    while (!placing.obtain(earliest[category], category)) {
      earliest[category]++;
    }
    placing.fix(earliest[category], category);
    return earliest[category];
  });
}

/**
 * The cheapest chains of exchanges that turn a post of one category into a post of each other.
 *
 * @typedef {object} Chains
 * @property {number} from
 * @property {number[]} costs by the category in which the chain ends
 * @property {number[]} before the category that the chain's last exchange gives up
 */

/** Posts in departments, always placed nearest for their totals by category. */
class Placing {
  /**
   * Each department starts with the posts that would suit it best.
   *
   * @param {Taker[]} takers
   * @param {number} k
   */
  constructor(takers, k) {
    this.k = k;
    this.categories = [...takers[0].gaps.keys()];
    this.gaps = takers.map(({ gaps }) => [...gaps]);
    /** Each department's posts that may still be exchanged, by category. */
    this.loose = takers.map(({ gaps }) => gaps.map(() => 0));
    /** Each department's cost of an exchange, by the category given up and the category taken. */
    this.offers = this.categories.map(() => this.categories.map(() => new Offers(takers.length)));
    takers.forEach(({ vacancies }, taker) => {
      const gaps = this.gaps[taker];
      for (let post = 0; post < vacancies; post++) {
        this.add(taker, gaps.indexOf(Math.min(...gaps)), 1);
      }
      this.categories.forEach((given) => this.offer(taker, given));
    });
  }

  /**
   * What an exchange adds to the sum of squared gaps, divided by 2k.
   *
   * @param {number} taker
   * @param {number} given
   * @param {number} taken
   */
  cost(taker, given, taken) {
    const gaps = this.gaps[taker];
    return this.loose[taker][given] > 0 ? gaps[taken] - gaps[given] + this.k : Infinity;
  }

  /**
   * Bellman and Ford's search. It ends because no circle of exchanges lowers a nearest placing.
   *
   * @param {number} from
   * @returns {Chains}
   */
  chainsFrom(from) {
    const costs = this.categories.map((category) => (category === from ? 0 : Infinity));
    const before = this.categories.map(() => from);
    const waiting = [from];
    for (const given of waiting) {
      for (const taken of this.categories) {
        const cost = costs[given] + this.offers[given][taken].least();
        if (cost < costs[taken]) {
          costs[taken] = cost;
          before[taken] = given;
          waiting.push(taken);
        }
      }
    }
    return { from, costs, before };
  }

  /**
   * Makes one chain's exchanges. Each alters the offers, so all their departments are chosen first.
   *
   * @param {Chains} chains
   * @param {number} to
   */
  follow({ from, before }, to) {
    const exchanges = [];
    for (let taken = to; taken !== from; taken = before[taken]) {
      const given = before[taken];
      exchanges.push({ taker: this.offers[given][taken].cheapest(), given, taken });
    }
    exchanges.forEach(({ taker, given, taken }) => this.exchange(taker, given, taken));
  }

  /**
   * Gets a department a loose post of a category, if a circle of exchanges does that at no cost.
   *
   * @param {number} taker
   * @param {number} taken
   * @returns {boolean} whether it now has one
   */
  obtain(taker, taken) {
    const loose = this.loose[taker];
    if (loose[taken] === 0 && loose.some((posts) => posts > 0)) {
      const chains = this.chainsFrom(taken);
      const given = chains.costs.findIndex((cost, j) => cost + this.cost(taker, j, taken) === 0);
      if (given >= 0) {
        this.follow(chains, given);
        this.exchange(taker, given, taken);
      }
    }
    return loose[taken] > 0;
  }

  /**
   * Makes a loose post the department's for good.
   *
   * @param {number} taker
   * @param {number} category
   */
  fix(taker, category) {
    if (--this.loose[taker][category] === 0) {
      this.offer(taker, category);
    }
  }

  /**
   * @param {number} taker
   * @param {number} given
   * @param {number} taken
   */
  exchange(taker, given, taken) {
    this.add(taker, given, -1);
    this.add(taker, taken, 1);
    this.categories.forEach((category) => this.offer(taker, category));
  }

  /**
   * @param {number} taker
   * @param {number} category
   * @param {1 | -1} posts
   */
  add(taker, category, posts) {
    this.loose[taker][category] += posts;
    this.gaps[taker][category] += posts * this.k;
  }

  /**
   * Brings up to date a department's costs of giving up a post of one category.
   *
   * @param {number} taker
   * @param {number} given
   */
  offer(taker, given) {
    for (const taken of this.categories) {
      this.offers[given][taken].set(taker, this.cost(taker, given, taken));
    }
  }
}

/** A cost for each department, in a binary tree whose every node holds the least cost below it. */
class Offers {
  /** @param {number} takers */
  constructor(takers) {
    this.firstLeaf = takers;
    /** The root is node 1, and the children of node n are 2n and 2n + 1. */
    this.nodes = new Float64Array(2 * takers).fill(Infinity);
  }

  /**
   * @param {number} taker
   * @param {number} cost
   */
  set(taker, cost) {
    const { nodes } = this;
    let least = cost;
    for (let node = this.firstLeaf + taker; node > 0 && nodes[node] !== least; node >>= 1) {
      nodes[node] = least;
      least = Math.min(least, nodes[node ^ 1]);
    }
  }

  least() {
    return this.nodes[1];
  }

  /** A department whose cost is the least. */
  cheapest() {
    let node = 1;
    while (node < this.firstLeaf) {
      node = 2 * node + (this.nodes[2 * node] === this.least() ? 0 : 1);
    }
    return node - this.firstLeaf;
  }
}
